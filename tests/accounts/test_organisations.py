import io
from datetime import date

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from PIL import Image

from accounts import audit, selectors
from accounts.models import Mandate
from accounts.services import appointments, organisations, people
from accounts.services.authority import change_logo
from web.errors import Conflict, Forbidden, Invalid


def test_another_organisation_is_not_found(cast, client_as, api_as):
    other = cast.other_manufacturer
    assert client_as(cast.manufacturer).get(reverse("accounts:person", args=[other.pk])).status_code == 404
    listed = api_as(cast.manufacturer).get(reverse("api:organisation-list")).json()["results"]
    assert [row["name"] for row in listed] == [cast.manufacturer.organisation.name]


def test_a_suspended_organisation_is_shut_out_at_once(cast, client_as, api_as):
    page, api = client_as(cast.engineer), api_as(cast.engineer)
    organisations.suspend(cast.administrator, cast.engineer.organisation, reason="Accreditation lapsed")
    assert page.get(reverse("accounts:profile")).status_code == 302
    assert api.get(reverse("api:me")).status_code == 401
    organisations.reinstate(cast.administrator, cast.engineer.organisation)
    assert api.get(reverse("api:me")).status_code == 200


@pytest.mark.parametrize("change", [{"is_active": False}, {"roles": ["officer"]}])
def test_the_last_administrator_stays(cast, change):
    with pytest.raises(Conflict, match="must keep an administrator"):
        people.change_person(cast.administrator, cast.administrator, **change)
    cast.administrator.refresh_from_db()
    assert cast.administrator.is_active
    assert cast.administrator.roles == ["administrator"]


def test_a_person_changes_their_name_but_not_their_roles(cast):
    people.change_person(cast.officer, cast.officer, name="Senior Officer")
    assert audit.history(cast.officer.organisation)[0].details == {
        "name": {"from": "Demo Officer", "to": "Senior Officer"}
    }
    with pytest.raises(Forbidden):
        people.change_person(cast.officer, cast.officer, roles=["officer", "approver"])


def test_a_firm_changes_its_address_but_not_its_name(cast, api_as):
    url = reverse("api:organisation-detail", args=[cast.manufacturer.organisation_id])
    api = api_as(cast.manufacturer)
    assert api.patch(url, {"name": "Another Firm"}).status_code == 403
    changed = api.patch(url, {"address": "New Road"}).json()
    assert (changed["name"], changed["address"]) == ("Example Motors Ltd", "New Road")


@pytest.mark.parametrize(
    ("regime", "day", "covered"),
    [
        ("r83-02", date(2020, 2, 29), False),
        ("r83-02", date(2020, 3, 1), True),
        ("r83-02", date(2021, 6, 30), True),
        ("r83-02", date(2021, 7, 1), False),
        ("r83-01", date(2021, 1, 1), False),
    ],
)
def test_a_designation_covers_its_first_and_last_day(cast, regime, day, covered):
    service = organisations.create_organisation(
        cast.administrator, kind="technical_service", name="Lab", address="1"
    )
    (designation,) = appointments.designate(
        cast.administrator, service, regimes=["r83-02"], first_day=date(2020, 3, 1)
    )
    appointments.end_designation(cast.administrator, designation, last_day=date(2021, 6, 30))
    assert (service in selectors.designated(regime, day)) is covered


def test_a_representative_acts_only_while_the_mandate_runs(cast):
    firm, agent = cast.manufacturer.organisation, cast.representative
    appointments.appoint_representative(cast.manufacturer, firm, representative=agent.organisation)
    assert firm in selectors.manufacturers_of(agent)
    appointments.end_mandate(agent, Mandate.objects.get(manufacturer=firm))
    assert firm not in selectors.manufacturers_of(agent)


def test_an_ended_mandate_does_not_name_the_representative(cast):
    firm = cast.other_manufacturer.organisation
    appointments.appoint_representative(
        cast.manufacturer, cast.manufacturer.organisation, representative=cast.representative.organisation
    )
    appointments.end_mandate(cast.other_manufacturer, Mandate.objects.get(manufacturer=firm))
    assert selectors.representative_of(firm) is None


def test_the_authority_chooses_its_open_regimes(cast, api_as):
    url = reverse("api:authority")
    assert api_as(cast.officer).patch(url, {"open_regimes": []}).status_code == 403
    api_as(cast.administrator).patch(url, {"open_regimes": ["r83-02"]})
    assert api_as(cast.manufacturer).get(url).json()["open_regimes"] == ["r83-02"]


@pytest.mark.parametrize("kind", ["png", "jpeg"])
def test_a_logo_must_be_a_whole_picture(cast, monkeypatch, kind):
    # As it is once WeasyPrint has been imported.
    monkeypatch.setattr("PIL.ImageFile.LOAD_TRUNCATED_IMAGES", True)
    picture, name = io.BytesIO(), f"logo.{kind}"
    Image.effect_noise((60, 60), 50).save(picture, kind)
    with pytest.raises(Invalid, match="damaged"):
        change_logo(cast.administrator, SimpleUploadedFile(name, picture.getvalue()[:800]))
    assert change_logo(cast.administrator, SimpleUploadedFile(name, picture.getvalue())).logo.name == name
