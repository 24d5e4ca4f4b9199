from datetime import date, timedelta

import pytest
from django.db import DatabaseError, transaction

import engine
import limits
from accounts import audit
from accounts.models import Designation
from homologa.demo.readings import WORKED_EXAMPLE
from homologa.demo.testing import enter_tests, sample_dossier, sample_report, signed_report
from measurements.models import Entry, TestReport
from measurements.selectors.assessment import assess
from measurements.selectors.reports import reports
from measurements.services.entries import add_entry, correct_entry, void_entry
from measurements.services.reports import abandon_report, correct_report, redescribe_report, sign_report
from tests.fixtures.errors import paths
from web import clock
from web.errors import Conflict, Forbidden, Invalid


def sign(cast, report, **options):
    report.refresh_from_db()
    return sign_report(cast.engineer, report, revision=report.revision, **options)


VEHICLES = [(regime.id, {}) for regime in limits.regimes()] + [
    ("r83-02", {"fuel": "diesel"}),
    ("r83-02", {"fuel": "leaded_petrol"}),
    ("70-220-euro4", {"fuel": "diesel"}),
    ("70-220-euro4", {"second_fuel": "lpg"}),
    ("70-220-euro3", {"fuel": "ng"}),
]


@pytest.mark.parametrize(("regime", "vehicle"), VEHICLES)
def test_a_signed_report_holds_a_dossier_that_gives_its_result_again(cast, regime, vehicle):
    report = TestReport.objects.get(pk=signed_report(cast, regime, **vehicle).pk)
    assert report.verdict == "pass"
    assert engine.evaluate(report.dossier) == report.result
    assert list(audit.faults()) == []


def test_the_worked_example_passes_approval_a_in_one_test(cast):
    report = sample_report(cast, fuel="leaded_petrol", unladen_mass_kg="900")
    enter_tests(cast.engineer, report, {"type_1": {"runs": [WORKED_EXAMPLE]}})
    type_1 = assess(report).result["tests"]["type_1"]
    assert (type_1["verdict"], type_1["runs_used"]) == ("pass", 1)
    assert float(type_1["runs"][0]["measured"]["co"]) == pytest.approx(30.5, abs=0.05)


def test_the_database_refuses_any_change_to_a_signed_report_or_its_entries(cast):
    report = signed_report(cast)
    rows, entries = TestReport.objects.filter(pk=report.pk), Entry.objects.filter(report=report)
    for change in (lambda: rows.update(verdict="fail"), lambda: entries.update(readings={}), entries.delete):
        with pytest.raises(DatabaseError), transaction.atomic():
            change()


def test_a_signed_report_takes_no_further_act(cast):
    report = signed_report(cast)
    entry = report.entries.first()
    for act in (
        lambda: sign(cast, report),
        lambda: void_entry(cast.engineer, entry, reason="Wrong"),
        lambda: correct_entry(cast.engineer, entry, revision=1, readings={}, reason="Wrong"),
        lambda: add_entry(cast.engineer, report, part="type_1.runs", readings={}, unfinished=True),
        lambda: abandon_report(cast.officer, report),
    ):
        with pytest.raises(Conflict, match="is signed"):
            act()


def test_an_undecided_report_is_signed_only_on_purpose_and_with_remarks(cast):
    report = sample_report(cast)
    with pytest.raises(Invalid) as refusal:
        sign(cast, report)
    assert paths(refusal) == ["accept_undecided", "remarks"]
    assert sign(cast, report, accept_undecided=True, remarks="The engine seized.").verdict == "incomplete"


def test_signing_demands_the_conditions_of_which_the_engine_only_warns(cast):
    report = sample_report(cast, fuel="diesel")
    readings = {"results": {"co": "0.6", "hc_nox": "0.5", "pm": "0.05"}}
    add_entry(cast.engineer, report, part="type_1.runs", readings=readings, tested_on=clock.today())
    enter_tests(cast.engineer, report, {"type_5": {"method": "fixed"}})
    assert assess(report).verdict == "pass"
    with pytest.raises(Conflict, match="Type I, run 1: Not recorded"):
        sign(cast, report)


def test_unfinished_work_stops_the_signing_until_it_is_voided(cast):
    report = sample_report(cast)
    enter_tests(cast.engineer, report)
    started = add_entry(cast.engineer, report, part="type_1.runs", readings={"bags": "?"}, unfinished=True)
    with pytest.raises(Conflict, match="unfinished"):
        sign(cast, report)
    void_entry(cast.engineer, started, reason="Not needed")
    voided = [entry["voided"] for entry in sign(cast, report).record["entries"] if entry["voided"]]
    assert [each["reason"] for each in voided] == ["Not needed"]


def test_nobody_signs_what_changed_after_they_read_it(cast):
    report = sample_report(cast)
    read = report.revision
    enter_tests(cast.engineer, report)
    with pytest.raises(Conflict, match="changed after"):
        sign_report(cast.engineer, report, revision=read)


def test_a_designation_that_was_cut_short_since_stops_the_signing(cast):
    report = sample_report(cast)
    enter_tests(cast.engineer, report)
    Designation.objects.update(last_day=clock.today() - timedelta(days=1))
    with pytest.raises(Conflict, match="was not designated"):
        sign(cast, report)


def test_a_correction_is_a_new_version_that_leaves_the_old_one_as_it_was(cast):
    first = signed_report(cast)
    second = correct_report(cast.engineer, first, reason="A typing error")
    assert (second.number, second.replaces, second.is_open) == (f"{first.number}/2", first, True)
    with pytest.raises(Conflict, match="already corrects"):
        correct_report(cast.engineer, first, reason="Again")
    run = second.entries.get(part="type_1.runs")
    readings = run.readings | {"results": {"co": "0.1", "hc_nox": "0.1"}}
    correct_entry(cast.engineer, run, revision=run.revision, readings=readings, reason="Misread")
    third = correct_report(cast.officer, sign(cast, second), reason="Sent back")
    copied = third.entries.get(part="type_1.runs")
    assert (third.number, copied.origin.report, len(copied.corrections)) == (f"{first.number}/3", first, 1)
    assert assess(first).result == first.result != second.result
    assert list(audit.faults()) == []


def test_an_abandoned_correction_makes_room_for_another(cast):
    first = signed_report(cast)
    abandon_report(cast.officer, correct_report(cast.engineer, first, reason="One"))
    assert correct_report(cast.engineer, first, reason="Two").number == f"{first.number}/3"


def test_entries_that_no_longer_fit_the_vehicle_are_named_and_the_rest_is_judged(cast):
    report = sample_report(cast)
    enter_tests(cast.engineer, report)
    redescribe_report(cast.officer, report, dossier=sample_dossier("r83-02", fuel="diesel"))
    assessment = assess(report)
    assert assessment.result["tests"]["type_5"]["verdict"] == "pass"
    refused = [each.entry.part for each in assessment.obstacles if "cannot be judged" in each.message]
    assert refused == ["type_1.runs"]


def test_a_vehicle_that_the_engine_refuses_by_now_is_an_obstacle_and_no_crash(cast):
    report = sample_report(cast, "r83-01")
    subject = report.subject | {"tests": {"type_1": {"route": "annex_4a"}}}
    with clock.at(clock.now().replace(year=1993, month=3, day=1)):
        redescribe_report(cast.officer, report, dossier=subject)
    assessment = assess(report)
    assert (assessment.result, assessment.verdict, len(assessment.obstacles)) == (None, "incomplete", 1)


def test_a_subject_with_a_day_is_judged_as_of_that_day(cast):
    report = sample_report(cast)
    redescribe_report(cast.officer, report, dossier=report.subject | {"date": "1995-01-02"})
    assert assess(report).result["date"] == date(1995, 1, 2).isoformat()


def test_only_the_reports_own_laboratory_works_on_it(cast):
    report = sample_report(cast)
    for person in (cast.other_engineer, cast.officer, cast.manufacturer):
        with pytest.raises(Forbidden):
            add_entry(person, report, part="type_5", readings={"method": "fixed"})
        with pytest.raises(Forbidden):
            sign_report(person, report, revision=1)


def test_who_sees_a_report(cast):
    signed, open_ = signed_report(cast), sample_report(cast)
    assert set(reports(cast.engineer)) == set(reports(cast.approver)) == {signed, open_}
    assert set(reports(cast.manufacturer)) == {signed}
    for outsider in (cast.other_engineer, cast.other_manufacturer, cast.representative, cast.partner):
        assert not reports(outsider).exists()
