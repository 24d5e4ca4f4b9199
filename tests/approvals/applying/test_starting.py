import pytest
from django.urls import reverse

from accounts.models import Authority
from approvals.models import Application, VehicleType
from approvals.selectors.drafts import Review
from approvals.services.starting import start_application
from homologa.demo import applying
from tests.fixtures.errors import paths
from web.errors import Forbidden, Invalid

NAMES = {"make": "Example", "type": "EX-1"}


def test_one_vehicle_type_takes_applications_under_several_regimes(cast):
    first = start_application(cast.manufacturer, "r83-02", {"make": "Škoda", "type": "EX 1"})
    second = start_application(cast.manufacturer, "72-306", {"make": "šKODA", "type": " ex  1"})
    foreign = start_application(cast.other_manufacturer, "r83-02", {"make": "Škoda", "type": "EX 1"})

    assert first.vehicle_type == second.vehicle_type != foreign.vehicle_type
    assert first.draft.answers["manufacturer_name"] == "Example Motors Ltd"


def test_every_fault_of_a_start_is_told_at_once_and_nothing_is_stored(cast):
    with pytest.raises(Invalid) as refusal:
        start_application(cast.manufacturer, "r83-02", {"make": "A", "seatz": 5, "direct_injection": True})

    assert paths(refusal) == ["answers.seatz", "answers.direct_injection", "answers.type"]
    assert "Did you mean seats?" in str(refusal.value)
    assert not VehicleType.objects.exists()


def test_only_open_regimes_are_offered_and_taken(cast, client_as):
    Authority.objects.update(open_regimes=["72-306"])

    page = client_as(cast.manufacturer).get(reverse("approvals:start"))

    assert [value for value, _ in page.context["form"].fields["regime"].choices] == ["72-306"]
    with pytest.raises(Invalid) as refusal:
        start_application(cast.manufacturer, "r83-02", NAMES)
    assert paths(refusal) == ["regime"]


def test_a_representative_applies_only_for_its_manufacturer(cast):
    application = start_application(cast.representative, "r83-02", NAMES)

    assert application.manufacturer == cast.other_manufacturer.organisation
    assert application.applicant == cast.representative.organisation
    assert application.draft.answers["representative_name"] == "Sample Import Agency"
    with pytest.raises(Invalid):
        start_application(cast.representative, "r83-02", NAMES, manufacturer=cast.manufacturer.organisation)
    with pytest.raises(Forbidden):
        start_application(cast.officer, "r83-02", NAMES)


def test_a_copy_to_another_regime_lacks_only_what_that_regime_adds(cast):
    diesel = applying.submitted(cast.manufacturer, "r83-02", fuel="diesel", engine_capacity_cm3=1896)

    copy = start_application(cast.manufacturer, "72-306", {}, copy_of=diesel)

    review = Review(copy.draft)
    assert copy.vehicle_type == diesel.vehicle_type
    assert review.dossier["vehicle"]["engine_capacity_cm3"] == "1896"
    assert [drawing.fact for drawing in review.drawings] == ["combustion_chamber"]
    assert review.reading.missing == {"assembly_plants", "cold_start_device", "symbol_location"}
    assert review.reading.wrong == {}


def test_a_copy_does_not_inherit_the_evidence_of_another_application(cast):
    converted = applying.submitted(cast.manufacturer, "r83-02", fuel="leaded_petrol", basis="r15")

    copy = start_application(cast.manufacturer, "r83-02", {"type": "EX-2"}, copy_of=converted)

    assert "evidence" not in Review(copy.draft).dossier
    assert copy.vehicle_type != converted.vehicle_type


def test_another_manufacturers_application_cannot_be_copied(cast, client_as):
    foreign = applying.draft(cast.other_manufacturer, "r83-02")
    client = client_as(cast.manufacturer)

    with pytest.raises(Invalid):
        start_application(cast.manufacturer, "r83-02", NAMES, copy_of=foreign)
    assert client.get(reverse("approvals:start"), {"copy_of": foreign.pk}).status_code == 404


@pytest.mark.parametrize("text", ["[]", "{", '{"vehicle": {"fuel": "\\u0000"}}'])
def test_an_unreadable_hand_over_is_refused(cast, client_as, text):
    sent = NAMES | {"regime": "r83-02", "dossier": text}
    assert "cannot be read" in client_as(cast.manufacturer).post(reverse("approvals:start"), sent).text
    assert not Application.objects.exists()


def test_the_start_page_takes_the_names_from_a_copy_and_otherwise_asks_for_them(cast, client_as):
    source = start_application(cast.manufacturer, "72-306", NAMES)
    client = client_as(cast.manufacturer)

    empty = client.post(reverse("approvals:start"), {})
    client.post(reverse("approvals:start"), {"regime": "r83-02", "copy_of": source.pk})

    copy = Application.objects.get(regime="r83-02")
    assert set(empty.context["form"].errors) == {"make", "type", "regime"}
    assert (copy.vehicle_type, copy.draft.answers["fuel"]) == (source.vehicle_type, "diesel")
