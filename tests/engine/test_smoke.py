"""Directive 72/306."""

import math

import pytest

import engine
from tests.engine.dossiers import codes, dossier, judge, one_test, refused

# At the six speeds the flows are 45, 56, 67, 78, 89 and 100 l/s.
ENGINE = {"fuel": "diesel", "engine_capacity_cm3": 3000, "max_power_speed_rpm": 4000}
SPEEDS = [1800, 2240, 2680, 3120, 3560, 4000]


def steady(*k, speeds=SPEEDS):
    return [
        {"speed_rpm": speed, "k_per_m": each} for speed, each in zip(speeds, [*k, *[1] * 6], strict=False)
    ]


def readings(**change):
    laboratory = {"temperature_k": 298, "pressure_kpa": 101.325}
    return {"laboratory": laboratory, "steady": steady(), "free_acceleration_per_m": [1] * 6} | change


def smoke(vehicle=None, **change):
    return one_test("smoke", readings(**change), "72-306", ENGINE | (vehicle or {}))


@pytest.mark.parametrize(("rated", "speeds"), [(4000, SPEEDS), (2000, [1000, 1200, 1400, 1600, 1800, 2000])])
def test_the_proposed_speeds(rated, speeds):
    planned = engine.plan(dossier("72-306", ENGINE | {"max_power_speed_rpm": rated}))["tests"]["smoke"]
    assert planned["proposed_speeds_rpm"] == [str(each) for each in speeds]


@pytest.mark.parametrize(
    ("change", "verdict"),
    [
        ({"steady": steady(2.19, 1.968)}, "pass"),  # 1.985 − 0.085 / 5
        ({"steady": steady(2.19, 1.969)}, "fail"),
        ({"steady": steady(speeds=[1836, *SPEEDS[1:]])}, "pass"),
        ({"steady": steady(speeds=[1837, *SPEEDS[1:]])}, "incomplete"),
        ({"steady": steady(speeds=SPEEDS[::-1])}, "pass"),
        ({"steady": steady()[:5]}, "incomplete"),
        ({"free_acceleration_per_m": [1] * 5}, "incomplete"),
        ({"free_acceleration_per_m": [2, 2, 1, 1.25, 1, 1]}, "pass"),
        ({"free_acceleration_per_m": [2, 2, 1, 1.26, 1, 1]}, "incomplete"),
        ({"free_acceleration_per_m": [], "steady": steady(3)}, "fail"),
        ({"laboratory": None}, "pass"),
    ],
)
def test_the_verdict(change, verdict):
    assert smoke(**change)["verdict"] == verdict


@pytest.mark.parametrize("order", [1, -1])
def test_of_two_highest_readings_the_slower_gives_a_turbochargers_bound(order):
    test = smoke({"supercharger": "exhaust_driven"}, steady=steady(1.4, 1, 1, 1, 1, 1.4)[::order])
    assert test["bound_per_m"] == "2.69"  # 2.19 at 45 l/s, and 0.5


def test_readings_as_opacity():
    points = [{"speed_rpm": speed, "opacity_pct": 40} for speed in SPEEDS]
    change = {"steady": points, "free_acceleration_per_m": None, "free_acceleration_opacity_pct": [50] * 6}
    test = smoke(**change, path_length_m=0.43)
    assert float(test["points"][0]["k_per_m"]) == pytest.approx(-math.log(0.6) / 0.43)
    assert float(test["measured_per_m"]) == pytest.approx(math.log(2) / 0.43)
    assert list(refused("72-306", ENGINE, tests={"smoke": readings(**change)})) == [
        "tests.smoke.path_length_m"
    ]


def test_the_symbol_rounds_half_up_and_survives_a_reading_of_zero():
    assert smoke(steady=steady(*[0] * 6), free_acceleration_per_m=[0.805] * 6)["symbol_per_m"] == "1.31"
    assert smoke(steady=steady(*[0] * 6))["symbol_per_m"] == "1.50"


@pytest.mark.parametrize(("peak", "verdict"), [(2.69, "pass"), (2.691, "fail")])
def test_the_bound_of_a_turbocharged_engine(peak, verdict):
    test = smoke({"supercharger": "exhaust_driven"}, steady=steady(1.1), free_acceleration_per_m=[peak] * 6)
    assert test["verdict"] == verdict


def test_with_a_supercharger_that_can_be_disengaged_the_higher_reading_counts():
    vehicle = {"supercharger": "mechanical", "supercharger_disengageable": True}
    assert smoke(vehicle)["verdict"] == "incomplete"
    test = smoke(
        vehicle, without_supercharger={"steady": steady(0.5, 1.2), "free_acceleration_per_m": [1.4] * 6}
    )
    assert ([each["k_per_m"] for each in test["points"][:2]], test["measured_per_m"]) == (["1", "1.2"], "1.4")


@pytest.mark.parametrize(
    ("device", "change", "verdict"),
    [
        ("stops_engine", {}, "pass"),
        ("other", {}, "fail"),
        ("within_limits", {"with_cold_start_device": steady(2)}, "pass"),
        ("within_limits", {"with_cold_start_device": steady(2.2)}, "fail"),
    ],
)
def test_the_cold_start_device(device, change, verdict):
    result = judge("72-306", ENGINE | {"cold_start_device": device}, tests={"smoke": readings(**change)})
    assert result["verdict"] == verdict


@pytest.mark.parametrize(("pressure_kpa", "warned"), [(101.325, False), (97.5, True), (104, True)])
def test_a_warning_where_750_torr_would_change_validity(pressure_kpa, warned):
    tests = {"smoke": readings(laboratory={"temperature_k": 298, "pressure_kpa": pressure_kpa})}
    assert ("factor_f_depends_on_text" in codes(judge("72-306", ENGINE, tests=tests))) is warned


def test_in_production_the_steady_speeds_decide_after_a_high_peak():
    def verdict(**change):
        more = {"purpose": "production", "approved": {"symbol_per_m": 0.49}}
        return one_test("smoke", readings(**change), "72-306", ENGINE, **more)["verdict"]

    assert [verdict(), verdict(steady=[]), verdict(steady=steady(2.2))] == ["pass", "incomplete", "fail"]
    assert verdict(steady=[], free_acceleration_per_m=[0.99] * 6) == "pass"


def test_in_production_the_steady_speeds_cannot_fail_a_vehicle_whose_peaks_may_yet_pass():
    def verdict(accelerations):
        test = readings(steady=steady(2.2), free_acceleration_per_m=[0.99] * accelerations)
        more = {"purpose": "production", "approved": {"symbol_per_m": 0.49}}
        return one_test("smoke", test, "72-306", ENGINE, **more)["verdict"]

    assert [verdict(5), verdict(6)] == ["incomplete", "pass"]
