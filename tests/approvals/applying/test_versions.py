import pytest
from django.core.files.base import ContentFile
from django.db import DatabaseError, transaction

from accounts import audit
from approvals.models import Application, Draft, Version
from approvals.selectors.drafts import Review, has_unsubmitted_changes
from approvals.selectors.versions import differences
from approvals.services.applications import create_application
from approvals.services.drafts import attach_drawing, remove_drawing, save_answers
from approvals.services.queries import ask
from approvals.services.starting import open_draft, start_application
from approvals.services.versions import submit
from homologa.demo import applying
from web.db import unguarded
from web.errors import Conflict, Invalid


@pytest.fixture
def queried(cast):
    application = applying.submitted(cast.manufacturer, "r83-02")
    ask(cast.officer, application, question="Is this mass right?", fact="unladen_mass_kg")
    return application


def modification_of(cast, approved):
    application = create_application(
        cast.manufacturer, approved.vehicle_type, approved.regime, kind=Application.Kind.MODIFICATION
    )
    open_draft(cast.manufacturer, application, approved_version=approved.versions.get())
    return application


def test_submitting_freezes_a_version_and_hands_the_case_to_the_authority(cast):
    application = applying.submitted(cast.manufacturer, "r83-02", unladen_mass_kg="1 180,5")

    version = application.version
    assert (application.state, version.number, version.previous) == ("submitted", 1, None)
    assert version.dossier["vehicle"]["unladen_mass_kg"] == "1180.5"
    assert [drawing.fact for drawing in version.drawings.all()] == ["combustion_chamber"]
    with pytest.raises(DatabaseError), transaction.atomic():
        Version.objects.update(answers={})
    with unguarded():
        version.drawings.update(fact="air_filter")
    assert len(list(audit.faults())) == 1


def test_an_incomplete_draft_is_refused_with_every_problem(cast):
    application = start_application(cast.manufacturer, "72-306", {"make": "A", "type": "B", "cylinders": "x"})

    with pytest.raises(Invalid) as refusal:
        submit(cast.manufacturer, application)

    errors = {error["path"]: error["message"] for error in refusal.value.errors}
    assert (
        errors["answers.engine_capacity_cm3"] == "Engine capacity (Appendix 1, item 3.2.1.3): Give an answer."
    )
    assert "whole number" in errors["answers.cylinders"]
    assert not Version.objects.exists()


def test_a_colleagues_later_edit_is_not_submitted_unseen(cast):
    application = applying.draft(cast.other_manufacturer, "r83-02")
    checked = Draft.objects.get().revision
    save_answers(cast.representative, application, {"seats": 4}, base=checked)

    with pytest.raises(Conflict, match="Demo Representative changed the draft"):
        submit(cast.other_manufacturer, application, revision=checked)


def test_a_new_version_shows_exactly_what_changed(cast, queried):
    old = queried.draft.drawings.get()
    remove_drawing(cast.manufacturer, queried, old)
    attach_drawing(cast.manufacturer, queried, old.fact, ContentFile(b"<svg/>", old.attachment.name))
    assert has_unsubmitted_changes(queried)

    second = applying.change(cast.manufacturer, queried, unladen_mass_kg="1120", seats=" 5 ")

    mass, drawing = differences(None, second)
    assert (second.number, second.previous.answers["unladen_mass_kg"]) == (2, "1100")
    assert (mass.fact, mass.before, mass.after) == ("unladen_mass_kg", "1100 kg", "1120 kg")
    assert drawing.drawings_added == drawing.drawings_removed == ["combustion-chamber.svg"]
    assert second.previous.drawings.get().attachment == old.attachment
    assert not has_unsubmitted_changes(queried)


def test_no_version_is_made_when_nothing_changed(cast, queried):
    with pytest.raises(Conflict, match="Nothing has changed since version 1"):
        submit(cast.manufacturer, queried)


def test_a_slip_in_the_name_is_put_right_unless_other_applications_share_the_type(cast, queried):
    applying.change(cast.manufacturer, queried, type="EX-2")
    assert queried.vehicle_type.name == "EX-2"

    start_application(cast.manufacturer, "r83-01", {}, copy_of=queried)
    applying.change(cast.manufacturer, queried, type="EX-3")
    assert queried.vehicle_type.name == "EX-2"


def test_a_modification_starts_from_the_approved_version(cast):
    approved = applying.submitted(cast.manufacturer, "r83-02", fuel="diesel", category="N1", seats=3)
    modification = modification_of(cast, approved)
    assert Review(modification.draft).changes == []

    version = applying.change(cast.manufacturer, modification, category="N2", max_mass_kg="3900")

    assert version.previous == approved.version
    assert [each.fact for each in differences(None, version)] == ["category", "max_mass_kg"]


def test_a_modification_is_not_asked_for_what_the_approved_version_did_without(cast):
    approved = applying.submitted(cast.manufacturer, "r83-02")
    answers = {name: value for name, value in approved.version.answers.items() if name != "mark_position"}
    with unguarded():
        Version.objects.update(answers=answers)
    modification = modification_of(cast, approved)

    draft = save_answers(cast.manufacturer, modification, {"tyre_dimensions": None}, base=1)

    assert [problem.path for problem in Review(draft).problems] == ["answers.tyre_dimensions"]
