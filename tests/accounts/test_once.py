from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection
from django.urls import reverse

from accounts.models import ApiToken, Reply

FORM = {"name": "Script", "days": 30, "once": "abc"}


def test_the_same_key_gets_the_first_answer(cast, api_as):
    api = api_as(cast.officer)
    first, second = (
        api.post(reverse("api:token-list"), {"name": "Script"}, headers={"Idempotency-Key": "k"})
        for _ in range(2)
    )
    assert (second.status_code, second.json()) == (201, first.json())
    assert ApiToken.objects.filter(name="Script").count() == 1
    assert first.json()["secret"] not in Reply.objects.get().response


def test_the_same_key_for_another_request_is_refused(cast, api_as):
    api = api_as(cast.officer)
    answers = [
        api.post(reverse("api:token-list"), {"name": name}, headers={"Idempotency-Key": "k"}) for name in "ab"
    ]
    assert [answer.status_code for answer in answers] == [201, 422]


def test_a_refused_request_does_not_use_up_its_key(cast, api_as):
    api = api_as(cast.officer)
    answers = [
        api.post(reverse("api:token-list"), {"name": n}, headers={"Idempotency-Key": "k"}) for n in ("", "a")
    ]
    assert [answer.status_code for answer in answers] == [400, 201]


def test_a_key_is_the_callers_own(cast, api_as):
    for user in (cast.officer, cast.approver):
        made = api_as(user).post(reverse("api:token-list"), {"name": "a"}, headers={"Idempotency-Key": "k"})
        assert made.json()["token"]["user"] == user.pk


def test_a_form_that_is_changed_and_sent_again_acts_again(cast, client_as):
    page = client_as(cast.officer)
    for name in ("First", "First", "Second"):
        page.post(reverse("accounts:create-token"), {**FORM, "name": name})
    assert sorted(ApiToken.objects.values_list("name", flat=True)) == ["First", "Second"]


@pytest.mark.django_db(transaction=True)
def test_clicks_at_the_same_moment_act_once(cast, client_as):
    def click(page):
        try:
            return page.post(reverse("accounts:create-token"), FORM).content
        finally:
            connection.close()

    with ThreadPoolExecutor(6) as pool:
        pages = set(pool.map(click, [client_as(cast.officer) for _ in range(6)]))
    assert (len(pages), ApiToken.objects.count()) == (1, 1)
