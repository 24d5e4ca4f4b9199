from datetime import timedelta

import pytest
from django.urls import reverse

from accounts.models import Authority, Invitation, Organisation, User
from accounts.services.authority import change_settings, setup_key
from accounts.services.invitations import accept_invitation, invite, revoke_invitation
from approvals.models import SealKey
from web import clock
from web.errors import Conflict

PASSWORD = "plain words in a row"
ACCOUNT = {"name": "New Person", "password": PASSWORD, "password_again": PASSWORD}
SET_UP = {
    **ACCOUNT,
    "authority_name": "Vehicle Authority",
    "address": "1 Road",
    "place": "Accra",
    "national_prefix": "gh",
    "email": "First@Authority.example",
    "other_roles": ["officer"],
}
FIRM = {"kind": "manufacturer", "name": "New Motors", "address": "2 Road", "email": "first@new.example"}


def secret_of(link):
    return link.rstrip("/").rpartition("/")[2]


def test_the_set_up_link_makes_the_authority_and_works_once(db, client):
    url = reverse("set-up", args=[setup_key()])
    assert client.post(url, SET_UP).status_code == 302
    user = User.objects.get()
    assert (user.email, user.roles) == ("first@authority.example", ["administrator", "officer"])
    assert SealKey.objects.count() == 1
    assert Authority.objects.get().national_prefix == "GH"
    assert client.get(reverse("accounts:settings")).status_code == 200

    client.post(url, {**SET_UP, "email": "second@authority.example"})
    assert User.objects.count() == 1
    assert client.get(url).status_code == 404


def test_a_wrong_set_up_link_opens_nothing(db, client):
    client.post(reverse("set-up", args=["0" * 32]), SET_UP)
    assert not Authority.objects.exists()


def test_set_up_reports_every_error_at_once_and_keeps_what_was_typed(db, client):
    typed = {**SET_UP, "national_prefix": "", "password": "short", "email": "nobody"}
    page = client.post(reverse("set-up", args=[setup_key()]), typed)
    assert set(page.context["form"].errors) == {
        "distinguishing_number",
        "email",
        "password",
        "password_again",
    }
    assert 'value="Vehicle Authority"' in page.text


def test_an_invitation_is_mailed_and_opens_one_account(cast, client, client_as, run_jobs, mailoutbox):
    laboratory = cast.engineer.organisation
    invitation = {"email": "new@lab.example", "roles": ["engineer"]}
    link = (
        client_as(cast.engineer)
        .post(reverse("accounts:invite", args=[laboratory.pk]), invitation)
        .context["secret"]
    )
    run_jobs()
    assert link in mailoutbox[0].body
    assert secret_of(link) not in str(Invitation.objects.values())

    client.post(link, ACCOUNT)
    user = User.objects.get(email="new@lab.example")
    assert (user.organisation, user.roles) == (laboratory, ["engineer"])
    assert user.check_password(PASSWORD)
    assert client.get(link).status_code == 404


@pytest.mark.parametrize("end", ["revoked", "expired", "replaced"])
def test_an_invitation_that_has_ended_opens_nothing(cast, end):
    details = {"email": "new@lab.example", "roles": ["engineer"]}
    invitation, link = invite(cast.administrator, cast.engineer.organisation, **details)
    if end == "revoked":
        revoke_invitation(cast.administrator, invitation)
    if end == "replaced":
        invite(cast.administrator, cast.engineer.organisation, **details)
    with clock.at(clock.now() + timedelta(days=15 if end == "expired" else 0)), pytest.raises(Conflict):
        accept_invitation(secret_of(link), name="New", password=PASSWORD)


def test_nobody_is_invited_to_a_role_of_another_kind_of_organisation(cast, api_as):
    url = reverse("api:organisation-invite", args=[cast.manufacturer.organisation_id])
    answer = api_as(cast.manufacturer).post(url, {"email": cast.officer.email, "roles": ["approver"]})
    assert [error["path"] for error in answer.json()["errors"]] == ["email", "roles"]


def test_a_manufacturer_registers_and_is_confirmed(cast, client, api_as):
    for _ in range(2):
        firm = client.post(reverse("api:registrations"), FIRM, content_type="application/json").json()
    assert Organisation.objects.get(name="New Motors").status == "pending"

    link = (
        api_as(cast.administrator).post(reverse("api:organisation-confirm", args=[firm["id"]])).json()["link"]
    )
    acceptance = {"secret": secret_of(link), "name": "First", "password": PASSWORD}
    person = client.post(reverse("api:invitation-accept"), acceptance, content_type="application/json").json()
    assert (person["organisation"], person["roles"]) == (firm["id"], ["manufacturer", "manager"])


def test_a_declined_firm_is_told_why(cast, client, client_as, run_jobs, mailoutbox):
    client.post(reverse("accounts:register"), FIRM)
    firm = Organisation.objects.get(name="New Motors")
    client_as(cast.administrator).post(
        reverse("accounts:decline", args=[firm.pk]), {"reason": "Not a maker."}
    )
    run_jobs()
    assert [message.to for message in mailoutbox] == [[cast.administrator.email], [FIRM["email"]]]
    assert "Not a maker." in mailoutbox[1].body


def test_registration_can_be_closed(cast, client):
    change_settings(cast.administrator, open_to_registration=False)
    assert client.post(reverse("api:registrations"), FIRM, content_type="application/json").status_code == 409
