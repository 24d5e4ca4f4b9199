"""A run names its instruments and its fuel."""

from datetime import timedelta
from functools import partial

import pytest

from homologa.demo.check_readings import READINGS
from homologa.demo.equipment import calibrate, fuel_batch, instrument
from homologa.demo.readings import passing_tests
from homologa.demo.testing import enter_tests, sample_report
from limits import regimes
from measurements.models import FuelBatch
from measurements.selectors.assessment import assess
from measurements.selectors.dossiers import dated_subject
from measurements.selectors.equipment import equipment
from measurements.services.entries import Equipment, add_entry
from measurements.services.laboratory import add_item, describe_item, record_check, void_check
from measurements.services.reports import sign_report
from web import clock
from web.errors import Refusal

REGIME = "r83-02"


def days_ago(days):
    return clock.today() - timedelta(days=days)


def run(cast, *instruments, batch=None, day=None):
    report = sample_report(cast)
    tests = passing_tests(dated_subject(report))
    for part in sorted(tests.keys() - {"type_1"}):
        add_entry(cast.engineer, report, part=part, readings=tests[part], tested_on=clock.today())
    return add_entry(
        cast.engineer,
        report,
        part="type_1.runs",
        readings=tests["type_1"]["runs"][0],
        tested_on=day or clock.today(),
        equipment=Equipment(instruments, batch),
    )


def found(entry, severity):
    return {
        each["code"]: each["message"] for each in equipment(entry)["findings"] if each["severity"] == severity
    }


def sign(cast, report):
    report.refresh_from_db()
    return sign_report(cast.engineer, report, revision=report.revision)


def test_an_instrument_out_of_calibration_on_the_day_blocks_the_run(cast, client_as):
    analyser = calibrate(cast.engineer, instrument(cast.engineer, "nox_analyser"), REGIME, days_ago(10))
    assert assess(run(cast, analyser, day=days_ago(3)).report).verdict == "pass"
    late = run(cast, analyser, day=days_ago(2))
    # A check that came after the run does not mend it.
    calibrate(cast.engineer, analyser, REGIME, days_ago(1))
    result = assess(late.report).result
    assert (result["verdict"], result["tests"]["type_1"]["runs"][0]["valid"]) == ("incomplete", False)
    assert "converter test" in found(late, "blocks")["out_of_calibration"]
    with pytest.raises(Refusal, match="out of calibration"):
        sign(cast, late.report)
    page = client_as(cast.engineer).get(f"/entries/{late.pk}/").text
    assert "/rulebook/r83-02/#laboratory-converter-due" in page


def test_an_instrument_that_was_never_checked_or_is_retired_blocks(cast):
    new = instrument(cast.engineer, "dynamometer")
    entry = run(cast, new)
    assert "no power calibration" in found(entry, "blocks")["out_of_calibration"]
    calibrate(cast.engineer, new, REGIME, days_ago(5))
    assert not found(entry, "blocks")
    describe_item(cast.engineer, new, retired_on=days_ago(1))
    assert "last in use" in found(entry, "blocks")["out_of_calibration"]


def test_a_voided_check_no_longer_counts_and_a_signed_report_keeps_what_it_said(cast):
    dynamometer = calibrate(cast.engineer, instrument(cast.engineer, "dynamometer"), REGIME, days_ago(5))
    signed, still_open = run(cast, dynamometer), run(cast, dynamometer)
    report = sign(cast, signed.report)
    void_check(cast.engineer, dynamometer.checks.get(), reason="Of another dynamometer.")
    assert "out_of_calibration" in found(still_open, "blocks")
    (frozen,) = next(each for each in assess(report).entries if each.entry == signed).checks["equipment"][
        "instruments"
    ]
    assert frozen["in_calibration"]


def test_the_report_tells_of_a_failed_check_that_was_voided_and_not_made_again(cast):
    analyser = calibrate(cast.engineer, instrument(cast.engineer, "nox_analyser"), REGIME, days_ago(5))
    again = partial(
        record_check, cast.engineer, analyser, regime=REGIME, kind="converter", checked_on=days_ago(2)
    )
    void_check(cast.engineer, again(readings=READINGS["converter"] | {"final_ppm": "90"}), reason="A slip.")
    entry = run(cast, analyser)
    assert not found(entry, "blocks")
    assert "A slip." in found(entry, "warns")["failed_check_voided"]
    again(readings=READINGS["converter"])
    assert "failed_check_voided" not in found(entry, "warns")


def test_where_nothing_is_named_the_report_says_so_and_can_be_signed(cast):
    entry = run(cast)
    assert set(found(entry, "warns")) == {"no_instruments_named", "no_fuel_named"}
    assert "No instruments are named" in str(sign(cast, entry.report).record)


def test_a_fuel_off_its_specification_blocks_even_if_it_was_analysed_after_the_run(cast):
    batch = fuel_batch(cast.engineer, "unleaded_petrol", REGIME, days_ago(1), research_octane="94.9")
    partial_analysis = {"issuer": "Supplier", "analysis": {"motor_octane": "86"}}
    record_check(
        cast.engineer,
        batch,
        regime=REGIME,
        kind="fuel_certificate",
        readings=partial_analysis,
        checked_on=days_ago(5),
    )
    entry = run(cast, batch=batch, day=days_ago(2))
    assert list(found(entry, "blocks")) == ["fuel_off_specification"]
    assert "94.9" in found(entry, "warns")["check_fail"]


def test_a_batch_that_aged_later_does_not_spoil_an_earlier_run(cast):
    batch = fuel_batch(cast.engineer, "unleaded_petrol", REGIME, days_ago(9))
    aged = batch.checks.get().readings
    aged["analysis"]["gum_mg_per_100_ml"] = "5"
    record_check(
        cast.engineer, batch, regime=REGIME, kind="fuel_certificate", readings=aged, checked_on=days_ago(3)
    )
    assert not found(run(cast, batch=batch, day=days_ago(4)), "blocks")
    assert found(run(cast, batch=batch, day=days_ago(3)), "blocks")


def test_another_fuel_blocks_and_one_without_a_certificate_warns(cast):
    for fuel in ("diesel", "leaded_petrol"):
        other = fuel_batch(cast.engineer, fuel, REGIME, days_ago(1))
        assert list(found(run(cast, batch=other), "blocks")) == ["other_fuel"]
    unknown = run(cast, batch=add_item(cast.engineer, FuelBatch, name="Drum", fuel="unleaded_petrol"))
    assert not found(unknown, "blocks")
    assert "no certificate of analysis" in found(unknown, "warns")["check_lacking"]


def test_a_declared_fuel_says_that_no_figure_was_checked(cast):
    report = sample_report(cast, "70-220-euro4")
    batch = add_item(cast.engineer, FuelBatch, name="Drum", fuel="unleaded_petrol")
    declared = READINGS["fuel_declaration"]
    record_check(
        cast.engineer,
        batch,
        regime=report.regime,
        kind="fuel_declaration",
        readings=declared,
        checked_on=days_ago(1),
    )
    readings = passing_tests(dated_subject(report))["type_2"]
    entry = add_entry(
        cast.engineer,
        report,
        part="type_2",
        readings=readings,
        tested_on=clock.today(),
        equipment=Equipment([], batch),
    )
    assert "no figure was checked" in found(entry, "warns")["check_warning"]


@pytest.mark.parametrize("regime", [each.id for each in regimes()])
def test_a_laboratory_can_be_in_order_under_every_regime(cast, regime):
    instrument(cast.engineer, "other")
    for entry in enter_tests(cast.engineer, sample_report(cast, regime)):
        assert not found(entry, "blocks")
        assert "no_instruments_named" not in found(entry, "warns")
