"""Production checks. The statistics are checked against the standard library's."""

import math
import statistics

import pytest

from tests.engine.dossiers import (
    CAR,
    DIESEL,
    IDLE,
    LEADED,
    diesel_runs,
    enclosure,
    judge,
    one_test,
    refused,
    run,
)

CHECK = {"purpose": "production", "approved": {"date": "1993-01-01"}}


def check(name, test, regime="r83-02", vehicle=DIESEL, date="1994-01-01"):
    return one_test(name, test, regime, vehicle, date, **CHECK)


def test_a_check_with_no_test_is_incomplete():
    assert judge(**CHECK)["verdict"] == "incomplete"


def test_the_first_vehicle_fails_and_a_sample_decides():
    first = {"runs": diesel_runs(1.2, 1.1, 1.3)}
    alone = check("type_1", first | {"extend_to_ten": True})
    assert (alone["verdict"], alone["may_request_sample"], alone["may_extend_to_ten"]) == (
        "fail",
        True,
        False,
    )
    sample = first | {"sample": diesel_runs(0.9, 1.0)}
    assert check("type_1", sample | {"sample_size": 4})["next_step"] == "Test 1 more vehicle."
    test = check("type_1", sample)
    expected = statistics.mean([1.2, 0.9, 1.0]) + 0.613 * statistics.stdev([1.2, 0.9, 1.0])
    assert (test["verdict"], float(test["statistic"]["hc_nox"])) == ("pass", pytest.approx(expected))


def test_a_statistic_equal_to_the_limit_passes_the_directive_and_fails_the_regulation():
    assert (
        check("type_1", {"runs": diesel_runs(*[1.13] * 3), "sample": diesel_runs(1.13)})["verdict"] == "fail"
    )
    at_limit = run(co=91, hc=1, nox=1)
    assert (
        check("type_1", {"runs": [at_limit] * 3, "sample": [at_limit]}, "70-220-1978", LEADED)["verdict"]
        == "pass"
    )


def test_a_sample_needs_three_results_of_the_first_vehicle():
    test = {"runs": [run(co=120, hc=1, nox=1)], "sample": [run(co=50, hc=1, nox=1)] * 9}
    assert check("type_1", test, "70-220-1978", LEADED)["verdict"] == "incomplete"


def euro(co, hc=None, **more):
    sample = [
        run(co=each, hc=other, nox=0.01) for each, other in zip(co, hc or [0.01] * len(co), strict=True)
    ]
    return check("type_1", {"sample": sample, **more}, "70-220-euro4", CAR)


def test_the_sequential_test_without_a_known_deviation():
    co = [0.7, 0.9, 0.85, 0.6, 0.65, 0.1]
    logs = [math.log(1.2 * each) for each in co[:5]]
    assert statistics.mean(logs[:4]) / statistics.pstdev(logs[:4]) > -0.76339
    test = euro(co)
    assert (test["verdict"], test["vehicles_used"], test["sample"][5]["used"]) == ("pass", 5, False)
    assert float(test["statistic"]["co"]) == pytest.approx(statistics.mean(logs) / statistics.pstdev(logs))


def test_the_sequential_test_counts_the_sample_alone():
    test = euro([0.1, 0.2], runs=[run(co=0.1, hc=0.01, nox=0.01)])
    assert (test["verdict"], test["vehicles_used"], test["runs"][0]["used"]) == ("incomplete", 2, False)


def test_a_pollutant_that_has_passed_stays_passed():
    test = euro([0.7, 0.9, 0.85, 0.6, 0.65], hc=[0.05, 0.05, 0.051, 5, 5])
    assert test["pollutants"] == {"co": "pass", "hc": "pass", "nox": "pass"}


def test_the_sequential_test_ends_at_32_and_starts_at_3():
    known = {"log_standard_deviation": {"co": 0.2, "hc": 0.2, "nox": 0.2}}
    assert euro([0.1] * 2, **known)["next_step"] == "Test vehicle 3."
    # −32 × ln(1.2 × 0.84) / 0.2 = −1.27, and with 0.85 it is −3.17; the last threshold is −2.112.
    found = [euro([each] * 33, **known) for each in (0.84, 0.85)]
    assert [(each["verdict"], each["vehicles_used"]) for each in found] == [("pass", 32), ("fail", 32)]


def test_with_no_scatter_the_sign_decides_and_zero_has_no_logarithm():
    assert (euro([0.83] * 3)["verdict"], euro([0.84] * 3)["verdict"]) == ("pass", "fail")
    tests = {"type_1": {"sample": [run(co=0.5, hc=0.01, nox=0)]}}
    assert (
        "detection limit"
        in refused("70-220-euro4", tests=tests, **CHECK)["tests.type_1.sample.0.results.nox"]
    )


@pytest.mark.parametrize(
    ("nox", "verdict", "used"),
    [
        ([0.62] * 4, "incomplete", 4),
        ([0.62] * 6, "pass", 5),
        ([0.63, *[0.62] * 6], "pass", 7),
        ([0.63] * 7, "fail", 6),
    ],
)
def test_annex_4a_counts_failed_vehicles(nox, verdict, used):
    runs = [run(co=1, hc=0.1, nox=each, pm=0.01) for each in nox]
    for given in ({"sample": runs}, {"runs": runs[:1], "sample": runs[1:]}):
        test = check(
            "type_1", {"route": "annex_4a", **given}, "r83-01", DIESEL | {"engine_capacity_cm3": 1900}
        )
        assert (test["verdict"], test["vehicles_used"]) == (verdict, used)


def test_annex_4a_is_checked_with_the_factors_of_the_approval():
    test = {"route": "annex_4a", "deterioration_factors": {"co": 1}}
    vehicle = DIESEL | {"engine_capacity_cm3": 1900}
    errors = refused("r83-01", vehicle, "1994-01-01", {"type_1": test}, **CHECK)
    assert list(errors) == ["tests.type_1.deterioration_factors"]


def test_every_vehicle_must_pass_types_2_and_3():
    high = {"label": "VIN2", "idle": {"co_pct": 4, "co2_pct": 11}}
    assert check("type_2", IDLE | {"sample": [IDLE]}, vehicle=LEADED)["verdict"] == "pass"
    assert check("type_2", {"sample": [IDLE, high]}, vehicle=LEADED)["summary"].startswith("Vehicle VIN2: ")
    tight, leaking = ({"bag_inflated": [each] * 3} for each in (False, True))
    assert check("type_3", tight | {"sample": [leaking]}, vehicle=LEADED)["verdict"] == "fail"


def test_evaporation_goes_by_the_mean():
    # (50 × 0.02866 + 50 × 0.0284 + 10 × 0.02866 + 10 × 0.0284) / 2
    test = check("type_4", enclosure(50, 50, sample=[enclosure(10, 10)]), vehicle=CAR)
    assert (test["verdict"], test["total_g"], test["mean_g"]) == ("pass", "2.853", "1.7118")


LINE = {"leak_pressure_kpa": 3.73, "leak_drop_kpa": 0.49, "vent_time_s": 30, "purge_flow_l_per_min": 1}


@pytest.mark.parametrize(
    ("change", "verdict"),
    [
        ({"vent_time_s": 120}, "pass"),
        ({"leak_drop_kpa": 0.491}, "fail"),
        ({"vent_time_s": 29}, "fail"),
        ({"vent_time_s": 121}, "fail"),
        ({"purge_flow_l_per_min": 0.99}, "fail"),
        ({"purge_flow_l_per_min": None}, "incomplete"),
        ({"leak_pressure_kpa": 3.74}, "incomplete"),
    ],
)
def test_the_end_of_line_checks(change, verdict):
    assert check("type_4", {"end_of_line": [LINE | change]}, vehicle=CAR)["verdict"] == verdict


def test_the_enclosure_overrules_the_end_of_line_checks():
    assert (
        check("type_4", enclosure(end_of_line=[LINE | {"vent_time_s": 5}]), vehicle=CAR)["verdict"] == "pass"
    )
