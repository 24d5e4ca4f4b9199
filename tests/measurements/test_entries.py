from datetime import timedelta

import pytest

from accounts import audit
from accounts.models import Designation
from homologa.demo.readings import WORKED_EXAMPLE
from homologa.demo.testing import enter_tests, sample_dossier, sample_report
from measurements.models import Entry, Instrument
from measurements.selectors.assessment import assess
from measurements.selectors.entry_checks import CHECKS, Check
from measurements.services.entries import Equipment, add_entry, correct_entry, void_entry
from measurements.services.reports import redescribe_report
from web import clock
from web.errors import Conflict, Invalid

# Against a diesel car's 0.97 g/km of HC + NOx, whose fixed factor is 1: 52 %, 80 % and 124 %.
GOOD, CLOSE, BAD = (
    {"results": {"co": "0.6", "hc_nox": value, "pm": "0.05"}} for value in ("0.5", "0.78", "1.2")
)


@pytest.fixture
def report(cast):
    return sample_report(cast, fuel="diesel")


@pytest.fixture
def enter(cast, report):
    def add(readings, part="type_1.runs", days_ago=0, **options):
        day = clock.today() - timedelta(days=days_ago)
        return add_entry(cast.engineer, report, part=part, readings=readings, tested_on=day, **options)

    return add


@pytest.fixture
def production(cast, report):
    subject = sample_dossier("r83-02", fuel="diesel") | {
        "purpose": "production",
        "approved": {"date": "2020-01-01"},
    }
    redescribe_report(cast.officer, report, dossier=subject)


def type_1(report):
    return assess(report).result["tests"]["type_1"]


def errors(refusal):
    return {error["path"]: error["message"] for error in refusal.value.errors}


def test_every_error_comes_at_once_with_its_path_and_nothing_is_saved(enter):
    readings = {"results": {"co": "-1", "hc_nox": "0.5", "pm": "0.05"}, "ambient": {"pressure_kpa": "1013"}}
    with pytest.raises(Invalid) as refusal:
        enter(readings, days_ago=-1)
    assert errors(refusal).keys() == {"tested_on", "readings.results.co", "readings.ambient.pressure_kpa"}
    assert not Entry.objects.exists()


@pytest.mark.parametrize("key", ["exclusions", "label", "sample"])
def test_a_laboratory_cannot_write_the_keys_that_the_report_fills_in(enter, key):
    with pytest.raises(Invalid) as refusal:
        enter(GOOD | {key: []})
    assert errors(refusal).keys() == {f"readings.{key}"}


def test_a_test_that_the_vehicle_does_not_need_is_refused(enter):
    with pytest.raises(Invalid, match="needs no such test"):
        enter({"pressure_above_atmosphere_kpa": [0, 0, 0]}, part="type_3")


def test_the_day_of_the_test_must_lie_within_the_designation(enter):
    today = clock.today()
    Designation.objects.update(first_day=today - timedelta(days=9), last_day=today - timedelta(days=5))
    assert [enter(CLOSE, days_ago=days).number for days in (9, 5)] == [1, 2]
    for days in (10, 4):
        with pytest.raises(Invalid, match="was not designated for"):
            enter(GOOD, days_ago=days)


def test_runs_count_in_the_order_of_their_days_whatever_the_order_of_entry(enter, report):
    enter(GOOD)
    enter(BAD, days_ago=1)
    assert [run["label"] for run in type_1(report)["runs"]] == ["Run 2", "Run 1"]
    assert type_1(report)["verdict"] == "incomplete"


def test_a_voided_run_stays_in_the_result_with_its_reason(cast, enter, report):
    bad = enter(BAD)
    enter(GOOD)
    with pytest.raises(Invalid):
        void_entry(cast.engineer, bad, reason=" ")
    void_entry(cast.engineer, bad, reason="A sampling line leaked")
    first, second = type_1(report)["runs"]
    assert (first["valid"], first["measured"]["hc_nox"], second["used"]) == (False, "1.2", True)
    assert "A sampling line leaked" in first["reasons"][0]
    with pytest.raises(Conflict, match="voided"):
        correct_entry(cast.engineer, bad, revision=bad.revision, readings=GOOD, reason="Tidying up")


def test_a_correction_needs_a_reason_and_keeps_the_old_value(cast, enter, report):
    run = enter(BAD)
    with pytest.raises(Invalid) as refusal:
        correct_entry(cast.engineer, run, revision=1, readings=GOOD)
    assert errors(refusal).keys() == {"reason"}
    correct_entry(cast.engineer, run, revision=1, readings=GOOD, reason="Misread")
    assert run.corrections[0]["changes"] == [
        {"label": "Declared results, HC + NOx", "before": "1.2", "after": "0.5"}
    ]
    assert audit.history(report)[0].details["before"]["readings"] == BAD


def test_the_same_figures_written_otherwise_are_no_correction(cast, enter):
    run = enter({"results": {"co": 1, "hc_nox": "0.50", "pm": "0.05"}})
    same = {"results": {"pm": "0.05", "co": "1.0", "hc_nox": "0.5"}, "bags": []}
    with pytest.raises(Invalid, match="Nothing was changed"):
        correct_entry(cast.engineer, run, revision=1, readings=same, reason="None")


def test_the_second_of_two_engineers_is_told_and_overwrites_nothing(cast, enter):
    mine = enter(BAD)
    theirs = Entry.objects.get(pk=mine.pk)
    correct_entry(cast.engineer, theirs, revision=1, readings=CLOSE, reason="Misread")
    with pytest.raises(Conflict, match="Someone changed"):
        correct_entry(cast.engineer, mine, revision=1, readings=GOOD, reason="Misread")
    assert Entry.objects.get().readings == CLOSE


def test_a_finished_run_cannot_be_hidden_as_unfinished(cast, enter):
    with pytest.raises(Invalid, match="cannot become unfinished"):
        correct_entry(cast.engineer, enter(BAD), revision=1, readings=BAD, reason="Later", unfinished=True)


def test_unfinished_work_is_judged_once_it_is_finished(cast, enter, report):
    run = enter({"results": {"co": "0,6?"}}, unfinished=True)
    assert type_1(report)["runs"] == []
    correct_entry(cast.engineer, run, revision=1, readings=GOOD)
    assert (type_1(report)["verdict"], run.corrections) == ("pass", [])


def test_a_single_test_is_repeated_only_after_it_is_voided(cast, enter, report):
    first = enter({"method": "measured"}, part="type_5")
    with pytest.raises(Conflict, match="entered already"):
        enter({"method": "fixed"}, part="type_5")
    void_entry(cast.engineer, first, reason="The ageing run was given up")
    assert enter({"method": "fixed"}, part="type_5").title == "Type V, attempt 2"
    assert assess(report).dossier["tests"]["type_5"] == {"method": "fixed"}


def test_what_the_case_has_settled_is_not_the_laboratorys_to_enter(cast, enter, report):
    redescribe_report(
        cast.officer, report, dossier=report.subject | {"tests": {"type_5": {"method": "measured"}}}
    )
    with pytest.raises(Invalid) as refusal:
        enter({"method": "fixed"}, part="type_5")
    assert errors(refusal).keys() == {"readings.method"}


@pytest.mark.usefixtures("production")
def test_in_production_each_vehicle_counts_once_by_its_vin(enter, report):
    enter(BAD, vin="xxx example 0001")
    for part, vin, words in [
        ("type_1.runs", "", "Enter the VIN"),
        ("type_1.runs", "<b>", "letters and digits"),
        ("type_1.runs", "XXXEXAMPLE0002", "all of the first vehicle"),
        ("type_1.sample", "XXXEXAMPLE0001", "counts already"),
    ]:
        with pytest.raises(Invalid, match=words):
            enter(GOOD, part=part, vin=vin)
    enter(GOOD, part="type_1.sample", vin="XXXEXAMPLE0002")
    assert type_1(report)["sample"][0]["label"] == "XXXEXAMPLE0002"


def test_an_entry_names_only_its_own_laboratorys_instruments(cast, enter):
    foreign = Instrument.objects.create(
        laboratory=cast.other_engineer.organisation, name="Theirs", kind="co_analyser"
    )
    with pytest.raises(Invalid) as refusal:
        enter(GOOD, equipment=Equipment([foreign]))
    assert errors(refusal).keys() == {"instruments"}


def test_a_blocking_check_sets_the_run_aside_and_stops_the_signing(cast, monkeypatch):
    finding = {"severity": "blocks", "kind": "calibration", "message": "The analyser was overdue."}
    monkeypatch.setitem(CHECKS, "invented", Check(lambda entry: {"findings": [finding]}, ""))
    report = sample_report(cast, fuel="leaded_petrol")
    enter_tests(cast.engineer, report, {"type_1": {"runs": [WORKED_EXAMPLE]}})
    assert type_1(report)["runs"][0]["valid"] is False
    assert [str(each) for each in assess(report).obstacles] == ["Type I, run 1: The analyser was overdue."]
