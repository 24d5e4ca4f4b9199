from datetime import date
from types import SimpleNamespace

import pytest

from engine.laboratory.calibration import duties
from tests.fixtures.checks import changed, verdict

WORN = {"converted_with_ozone_ppm": "68"}  # 92 %


def made(kind, day, changes=None, regime="r83-02", valid_through=None):
    return SimpleNamespace(
        kind=kind,
        regime=regime,
        checked_on=date.fromisoformat(day),
        valid_through=valid_through and date.fromisoformat(valid_through),
        readings=changed(kind, changes),
        verdict=verdict(kind, changes, regime),
    )


def states(subject, records, day, regime="r83-02", **options):
    return {
        each.kind: each.state
        for each in duties(subject, records[::-1], regime, date.fromisoformat(day), **options)
    }


def blocking(subject, records, day, regime="r83-02", **options):
    return [
        each.kind
        for each in duties(subject, records[::-1], regime, date.fromisoformat(day), **options)
        if each.blocks
    ]


@pytest.mark.parametrize(
    ("checked", "day", "production", "expected"),
    [
        ("2026-01-15", "2026-01-14", False, "missing"),
        ("2026-01-15", "2026-01-15", False, "current"),
        ("2026-01-15", "2026-02-15", False, "current"),
        ("2026-01-15", "2026-02-16", False, "overdue"),
        ("2026-01-31", "2026-03-01", False, "overdue"),
        ("2025-12-31", "2026-01-31", False, "current"),
        ("2026-01-15", "2026-07-15", True, "current"),
        ("2026-01-15", "2026-07-16", True, "overdue"),
    ],
)
def test_an_analyser_is_calibrated_in_the_month_before_or_six_for_production(
    checked, day, production, expected
):
    found = states("infrared_analyser", [made("analyser_curve", checked)], day, production=production)
    assert found["analyser_curve"] == expected


def test_the_converter_is_tested_weekly_and_in_1978_by_either_method():
    records = [made("converter", "2026-03-02"), made("converter_bag", "2026-03-09", regime="70-220-1978")]
    assert states("nox_analyser", records, "2026-03-09")["converter"] == "current"
    assert states("nox_analyser", records, "2026-03-10")["converter"] == "overdue"
    assert states("nox_analyser", records, "2026-03-16", "70-220-1977")["converter"] == "current"


def test_a_failure_holds_until_the_next_pass_and_an_incomplete_check_changes_nothing():
    records = [
        made("converter", "2026-03-02"),
        made("converter", "2026-03-03", {"with_ozone_ppm": "5"}),
        made("converter", "2026-03-04", WORN),
        made("converter", "2026-03-05", {"with_ozone_ppm": "5"}),
        made("converter", "2026-03-06"),
    ]
    found = [states("nox_analyser", records, f"2026-03-0{day}")["converter"] for day in range(2, 7)]
    assert found == ["current", "current", "failed", "failed", "current"]


def test_readings_count_under_another_regime_by_its_own_figures():
    records = [made("converter", "2026-03-02", WORN, "70-220-1978")]
    assert states("nox_analyser", records, "2026-03-02", "70-220-1978")["converter"] == "current"
    assert states("nox_analyser", records, "2026-03-02", "70-220-euro4")["converter"] == "failed"
    assert blocking("dynamometer", [made("dynamometer", "2026-03-02")], "2026-03-02", "70-220-1978") == [
        "dynamometer"
    ]


def test_a_declaration_for_one_row_says_nothing_of_the_other():
    records = [made("fuel_declaration", "2026-03-02", regime="70-220-euro3")]
    assert states("fuel", records, "2026-03-02", "70-220-euro3") == {"fuel_declaration": "current"}
    assert states("fuel", records, "2026-03-02", "70-220-euro4") == {"fuel_declaration": "missing"}


def test_a_laboratory_can_shorten_an_interval_but_not_lengthen_it():
    longer = [made("converter", "2026-03-02", valid_through="2027-01-01")]
    assert states("nox_analyser", longer, "2026-03-10")["converter"] == "overdue"
    own = [made("pump", "2020-01-01", valid_through="2026-03-09"), made("system", "2020-01-01")]
    assert blocking("pump_sampler", own, "2026-03-09") == []
    assert blocking("pump_sampler", own, "2026-03-10") == ["pump"]


def test_annex_4a_wants_a_monthly_calibration_or_a_weekly_performance_check():
    records = [made("dynamometer_annex_4a", "2026-01-10"), made("dynamometer_performance", "2026-02-10")]
    assert blocking("dynamometer", records, "2026-02-17", route="annex_4a") == []
    assert blocking("dynamometer", records, "2026-02-18", route="annex_4a") == ["dynamometer_annex_4a"]
    assert blocking("dynamometer", records, "2026-02-18") == ["dynamometer"]
    assert blocking("dynamometer", records[1:], "2026-02-11", route="annex_4a") == ["dynamometer_annex_4a"]
    records += [made("dynamometer_performance", "2026-02-11", {"settings.0.time_s": "21"})]
    records += [made("dynamometer_performance", "2026-02-12"), made("dynamometer_annex_4a", "2026-02-13")]
    assert blocking("dynamometer", records, "2026-02-12", route="annex_4a") == ["dynamometer_annex_4a"]
    assert blocking("dynamometer", records, "2026-02-13", route="annex_4a") == []


def test_an_optional_check_blocks_only_when_it_fails():
    records = [
        made("dynamometer", "2026-01-10"),
        made("power_curve", "2026-02-01", {"points.1.power_kw": "2"}),
    ]
    assert blocking("dynamometer", records, "2026-01-31") == []
    assert blocking("dynamometer", records, "2026-02-01") == ["power_curve"]


def test_where_the_law_gives_no_method_a_certificate_is_needed():
    assert blocking("other", [], "2026-03-02") == ["certificate"]
    assert blocking("other", [made("certificate", "2026-01-10")], "2026-03-02", "72-306") == []
    assert blocking("fid", [made("analyser_curve", "2026-03-01")], "2026-03-02") == []
