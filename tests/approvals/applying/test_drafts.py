import pytest
from django.core.files.base import ContentFile

from approvals.models import Draft
from approvals.selectors.drafts import Review
from approvals.services.drafts import attach_drawing, save_answers
from approvals.services.versions import submit
from homologa.demo import applying
from web.errors import Conflict, Forbidden, Invalid


@pytest.fixture
def application(cast):
    return applying.draft(cast.other_manufacturer, "r83-02")


def stored(application):
    return Draft.objects.get(application=application)


def save(user, application, **answers):
    return save_answers(user, application, answers, base=stored(application).revision)


def problems(application):
    return {problem.path: problem.message for problem in Review(stored(application)).problems}


def test_a_draft_keeps_wrong_answers_and_lists_them_with_what_is_missing(cast, application):
    save(cast.other_manufacturer, application, seats="five", tyre_dimensions=None, max_power_kw="66000")

    assert stored(application).answers["seats"] == "five"
    assert list(problems(application)) == ["answers.seats", "answers.tyre_dimensions", "answers.max_power_kw"]


@pytest.mark.parametrize(
    ("answers", "path"),
    [
        ({"max_mass_kg": "900"}, "answers.max_mass_kg"),
        ({"category": "N3", "max_mass_kg": "18000"}, "answers.category"),
        ({"route": "under_1400_cm3"}, "answers.route"),
        (
            {"basis": "us_federal", "annual_production": "10000", "evidence_reference": "1", "evidence": "2"},
            "answers.annual_production",
        ),
    ],
)
def test_what_the_engine_refuses_stands_at_its_item(cast, application, answers, path):
    save(cast.other_manufacturer, application, **answers)
    assert list(problems(application)) == [path]


def test_a_vehicle_that_would_fail_is_warned_of_but_may_be_applied_for(cast, application):
    review = Review(save(cast.other_manufacturer, application, filler_inlet="neither"))

    assert review.problems == []
    assert len(review.warnings) == 1


def test_answers_that_stop_applying_are_kept_in_the_draft_and_left_out_of_the_version(cast, application):
    save(cast.other_manufacturer, application, carburettor_count="many", carburettor_make="Sample")

    version = submit(cast.other_manufacturer, application)

    assert "carburettor_make" not in version.answers
    assert stored(application).answers["carburettor_make"] == "Sample"


def test_two_people_may_edit_different_items_from_one_revision(cast, application):
    revision = stored(application).revision

    save_answers(cast.other_manufacturer, application, {"seats": 4}, base=revision)
    draft = save_answers(cast.representative, application, {"max_mass_kg": 1700, "seats": "4"}, base=revision)

    assert (draft.answers["seats"], draft.answers["max_mass_kg"]) == ("4", "1700")


def test_the_second_of_two_edits_of_one_item_is_refused_whole_and_names_the_first(cast, application):
    revision = stored(application).revision
    save_answers(cast.other_manufacturer, application, {"seats": 4}, base=revision)

    with pytest.raises(Conflict, match="Demo Other Manufacturer changed this to “4”") as refusal:
        save_answers(cast.representative, application, {"seats": 7, "max_mass_kg": 1700}, base=revision)

    assert [error["path"] for error in refusal.value.errors] == ["answers.seats"]
    assert (stored(application).answers["seats"], stored(application).answers["max_mass_kg"]) == ("4", "1600")


def test_only_the_applicants_side_edits_and_only_until_it_submits(cast, application):
    for stranger in (cast.manufacturer, cast.officer):
        with pytest.raises(Forbidden):
            save(stranger, application, seats=4)
    submit(cast.representative, application)
    with pytest.raises(Conflict):
        save(cast.other_manufacturer, application, seats=4)


@pytest.mark.parametrize(
    ("fact", "name", "path"),
    [("seats", "a.pdf", "fact"), ("nothing", "a.pdf", "fact"), ("air_filter", "a.exe", "file")],
)
def test_a_file_needs_an_item_that_takes_one_and_a_known_kind(cast, application, fact, name, path):
    with pytest.raises(Invalid) as refusal:
        attach_drawing(cast.other_manufacturer, application, fact, ContentFile(b"%PDF-1.4", name))
    assert refusal.value.errors[0]["path"] == path


def test_the_same_file_sent_twice_is_attached_once(cast, application):
    for _ in range(2):
        attach_drawing(cast.other_manufacturer, application, "air_filter", ContentFile(b"%PDF-1.4", "a.pdf"))
    assert stored(application).drawings.filter(fact="air_filter").count() == 1
