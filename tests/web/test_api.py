import json
import logging

import pytest
from django.urls import reverse

from web.logs import JSONFormatter


@pytest.fixture
def api(cast, api_as):
    return api_as(cast.administrator)


def test_every_error_comes_at_once_with_its_path(api):
    answer = api.post(
        reverse("api:organisation-list"), {"kind": "shop", "nmae": "X", "regimes": ["r83-02", "x"]}
    )
    assert {error["path"] for error in answer.json()["errors"]} == {
        "kind",
        "nmae",
        "name",
        "address",
        "regimes.1",
    }


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (b"{", "cannot be read as JSON"),
        (b"\xff\xfe{", "cannot be read as JSON"),
        (b'{"name": "a", "name": "b"}', "stands twice"),
        (b'{"name": "\\u0000"}', "null character"),
        (b'{"name": "\\ud800"}', "surrogates"),
        (b"[" * 5000, "nested"),
        (b"[]", "Expected a dictionary"),
    ],
    ids=range(7),
)
def test_a_body_that_cannot_be_used_names_the_cause(api, body, cause):
    answer = api.post(reverse("api:token-list"), body, content_type="application/json")
    assert answer.status_code == 400
    assert cause in answer.json()["errors"][0]["message"]


def test_a_body_past_the_limit_is_refused_unread(api, settings):
    settings.DATA_UPLOAD_MAX_MEMORY_SIZE = 2**20
    assert api.post(reverse("api:token-list"), {"name": "x" * 2**20}).status_code == 413


@pytest.mark.parametrize(
    ("path", "status"),
    [
        ("nothing/", 404),
        ("people/99999999999999999999999/", 404),
        ("applications/99999999999999999999999/draft/", 404),
        ("people/?changed_since=x", 400),
        ("people/?changed_since=0001-01-01T00:00:00%2B02:00", 400),
        ("decisions/?changed_since=9999-12-31T23:00:00-02:00", 400),
        ("register/?changed_since=0001-01-01T00:00:00%2B02:00", 400),
        ("me/?a=%00", 400),
    ],
)
def test_errors_outside_a_body_have_the_same_form(api, path, status):
    answer = api.get(f"/api/v1/{path}")
    assert (answer.status_code, list(answer.json())) == (status, ["errors"])


def test_a_time_may_have_any_offset(api):
    answer = api.get(reverse("api:person-list"), {"changed_since": "2001-01-01T00:00:00+20:04"})
    assert len(answer.json()["results"]) == 9


def test_a_cursor_walks_the_whole_list(api):
    url, seen = reverse("api:person-list") + "?page_size=4", []
    while url:
        page = api.get(url).json()
        seen += [person["email"] for person in page["results"]]
        url = page["next"]
    assert len(seen) == len(set(seen)) == 9


def test_an_unchanged_record_is_not_sent_again(api):
    etag = api.get(reverse("api:authority"))["ETag"]
    assert api.get(reverse("api:authority"), headers={"If-None-Match": etag}).status_code == 304
    api.patch(reverse("api:authority"), {"place": "Elsewhere"})
    assert api.get(reverse("api:authority"), headers={"If-None-Match": etag}).status_code == 200


def test_a_change_on_top_of_an_older_version_is_refused(api):
    url = reverse("api:authority")
    read = {"If-Match": api.get(url)["ETag"]}
    assert api.patch(url, {"place": "First"}, headers=read).status_code == 200
    assert api.patch(url, {"place": "Second"}, headers=read).status_code == 412
    assert api.get(url).json()["place"] == "First"


def test_a_log_line_has_the_request_id_and_no_secret_of_the_path(db, client, caplog):
    caplog.set_level(logging.INFO, "homologa.requests")
    caplog.handler.setFormatter(JSONFormatter())
    answer = client.get(reverse("accounts:accept-invitation", args=["top-secret"]))
    line = json.loads(caplog.text.splitlines()[-1])
    assert (line["request_id"], line["status"]) == (answer["X-Request-ID"], 404)
    assert "top-secret" not in caplog.text
