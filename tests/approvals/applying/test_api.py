import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

import limits
from approvals.services.queries import ask
from homologa.demo import applying
from tests.fixtures.errors import reply_paths


@pytest.fixture
def api(cast, api_as):
    return api_as(cast.manufacturer)


@pytest.mark.parametrize("regime", limits.RULEBOOK.ids)
def test_a_program_applies_with_nothing_but_what_the_api_tells_it(api, client, regime):
    document = client.get(f"/api/v1/information-documents/{regime}/").json()
    fact = next(item["fact"] for item in document["items"] if item["takes_drawings"])

    case = api.post("/api/v1/applications/", {"regime": regime, "answers": document["example"]}).json()
    upload = {"fact": fact, "file": SimpleUploadedFile("car.pdf", b"%PDF-1.4")}
    api.post(f"{case['url']}draft/drawings/", upload, format="multipart")
    draft = api.get(f"{case['url']}draft/").json()
    version = api.post(f"{case['url']}submit/", {"revision": draft["revision"]}).json()

    assert draft["problems"] == []
    assert draft["required_tests"][0] == ("smoke" if regime == "72-306" else "type_1")
    assert api.get(case["url"]).json()["state"] == "submitted"
    assert api.get(version["drawings"][0]["url"]).content == b"%PDF-1.4"


def test_answers_are_kept_exactly_and_every_problem_has_its_path(cast, api):
    url = f"/api/v1/applications/{applying.draft(cast.manufacturer, 'r83-02').pk}/"
    body = '{"revision": 2, "answers": {"max_power_kw": 66.10, "seats": "five", "engine_code": null}}'

    draft = api.patch(f"{url}draft/", body, content_type="application/json").json()
    refusal = api.post(f"{url}submit/")

    assert (draft["answers"]["max_power_kw"], draft["required_tests"]) == ("66.10", None)
    assert [(each["path"], each["missing"]) for each in draft["problems"]] == [
        ("answers.seats", False),
        ("answers.engine_code", True),
    ]
    assert reply_paths(refusal) == ["answers.seats", "answers.engine_code"]


def test_a_change_must_say_what_it_was_made_on(cast, api):
    url = f"/api/v1/applications/{applying.draft(cast.manufacturer, 'r83-02').pk}/draft/"
    read = api.get(url)

    blind = api.patch(url, {"answers": {"seats": 4}})
    first = api.patch(url, {"answers": {"seats": 4}}, headers={"If-Match": read["ETag"]})
    stale = api.patch(url, {"answers": {"seats": 7}}, headers={"If-Match": read["ETag"]})
    clash = api.patch(url, {"answers": {"seats": 7}, "revision": read.json()["revision"]})

    assert [reply.status_code for reply in (blind, first, stale, clash)] == [400, 200, 412, 409]
    assert (reply_paths(blind), reply_paths(clash, 409)) == (["revision"], ["answers.seats"])


@pytest.mark.parametrize("answer", [{"a": 1}, [[1]], "x" * 20_001])
def test_what_is_no_answer_at_all_is_refused(cast, api, answer):
    url = f"/api/v1/applications/{applying.draft(cast.manufacturer, 'r83-02').pk}/draft/"
    assert reply_paths(api.patch(url, {"revision": 2, "answers": {"make": answer}})) == ["answers.make"]


def test_versions_and_their_differences_are_read_by_the_parties_alone(cast, api, api_as):
    application = applying.submitted(cast.manufacturer, "r83-02")
    ask(cast.officer, application, question="Seats?", fact="seats")
    applying.change(cast.manufacturer, application, seats=4)
    officer, rival = api_as(cast.officer), api_as(cast.other_manufacturer)

    second, first = officer.get(f"/api/v1/applications/{application.pk}/versions/").json()["results"]
    comparison = officer.get(second["differences_url"]).json()

    assert comparison["against"] == first["id"]
    assert [(each["fact"], each["before"], each["after"]) for each in comparison["differences"]] == [
        ("seats", "5", "4")
    ]
    assert officer.get(second["differences_url"], {"against": second["id"]}).json()["differences"] == []
    for url in (second["url"], second["differences_url"], second["drawings"][0]["url"]):
        assert rival.get(url).status_code == 404
    assert officer.get(f"/api/v1/applications/{application.pk}/draft/").status_code == 404
    assert [each["type"] for each in api.get("/api/v1/vehicle-types/?search=ex").json()["results"]] == [
        "EX-1"
    ]
    assert rival.get("/api/v1/vehicle-types/").json()["results"] == []
