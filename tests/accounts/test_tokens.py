from datetime import timedelta

import pytest
from django.urls import reverse

from accounts.models import ApiToken
from accounts.selectors.directory import open_invitations
from accounts.services.invitations import invite
from accounts.services.people import change_person
from accounts.services.tokens import create_token, revoke_token
from web import clock


def me(client, secret):
    return client.get(reverse("api:me"), headers={"Authorization": f"Bearer {secret}"})


def test_a_token_is_shown_once_and_stored_as_a_hash(cast, client, client_as):
    page = client_as(cast.officer).post(reverse("accounts:create-token"), {"name": "Script", "days": 30})
    secret = page.context["secret"]
    assert me(client, secret).json()["email"] == cast.officer.email
    assert secret not in str(list(ApiToken.objects.values()))
    assert page["Cache-Control"] == "no-store"


def test_a_token_expires(cast, client):
    _, secret = create_token(cast.officer, name="Script", days=1)
    with clock.at(clock.now() + timedelta(hours=25)):
        assert me(client, secret).status_code == 401


def test_a_revoked_token_stops(cast, client):
    token, secret = create_token(cast.officer, name="Script")
    revoke_token(cast.administrator, token)
    assert me(client, secret).status_code == 401


@pytest.mark.parametrize("secret", ["", "wrong", "ÿ two words"])
def test_a_bad_token_gets_the_error_form(cast, client, secret):
    answer = me(client, secret)
    assert (answer.status_code, list(answer.json()["errors"][0])) == (401, ["path", "message"])


def test_a_session_does_not_open_the_api(cast, client_as):
    assert client_as(cast.officer).get(reverse("api:me")).status_code == 401


def test_a_read_only_token_reads_and_does_not_act(cast, api_as):
    api = api_as(cast.officer, read_only=True)
    assert api.get(reverse("api:token-list")).status_code == 200
    assert api.post(reverse("api:token-list"), {"name": "Another"}).status_code == 403


def test_a_token_cannot_make_one_that_outlives_it(cast, api_as):
    api_as(cast.officer, days=2).post(reverse("api:token-list"), {"name": "Child", "days": 300})
    parent, child = ApiToken.objects.order_by("id")
    assert child.expires_at == parent.expires_at


def test_opening_a_closed_account_again_revives_no_token_and_no_invitation(cast, client):
    _, secret = create_token(cast.engineer, name="Rig")
    invite(cast.engineer, cast.engineer.organisation, email="friend@example.org", roles=["engineer"])

    for is_active in (False, True):
        change_person(cast.administrator, cast.engineer, is_active=is_active)
        assert me(client, secret).status_code == 401
    assert not open_invitations().exists()
