"""Types II to V, design features and other evidence."""

import pytest

import engine
from tests.engine.dossiers import (
    CAR,
    DIESEL,
    IDLE,
    LEADED,
    codes,
    enclosure,
    judge,
    one_test,
    phase,
    refused,
    run,
)


def idle(co, co2=None, **more):
    return {"co_pct": co, "co2_pct": 15 - co if co2 is None else co2, **more}


@pytest.mark.parametrize(
    ("regime", "vehicle", "test", "verdict"),
    [
        ("r83-02", LEADED, {"idle": idle(3.5), "adjustments": [idle(4.5)]}, "pass"),
        ("r83-02", LEADED, {"idle": idle(2.8, 9.2), "adjustments": []}, "pass"),  # 2.8 × 15 / 12 = 3.5
        ("r83-02", LEADED, {"idle": idle(1), "adjustments": [idle(4.6)]}, "fail"),
        ("r83-02", LEADED, {"idle": idle(1)}, "incomplete"),
        ("r83-02", LEADED, {"idle": idle(3.6)}, "fail"),
        ("r83-02", LEADED | {"strokes": 2}, {"idle": {"co_pct": 3.5}, "adjustments": []}, "pass"),
        ("70-220-1978", LEADED | {"strokes": 2}, {"idle": idle(3, 9), "adjustments": []}, "fail"),
        ("70-220-1977", LEADED, {"idle": idle(4.5), "adjustments": []}, "pass"),
    ],
)
def test_idle(regime, vehicle, test, verdict):
    assert one_test("type_2", test, regime, vehicle)["verdict"] == verdict


@pytest.mark.parametrize(
    ("speed", "clutch", "counts"),
    [(699, None, False), (700, None, True), (1050, None, True), (1051, None, False), (1001, 1000, False)],
)
def test_an_adjustment_counts_only_within_the_range_of_speeds(speed, clutch, counts):
    test = IDLE | {"adjustments": [idle(2, speed_rpm=800), idle(5, speed_rpm=speed)]}
    vehicle = LEADED | {"idle_speed_rpm": 800, "clutch_speed_rpm": clutch}
    assert one_test("type_2", test, "70-220-1978", vehicle)["verdict"] == ("fail" if counts else "pass")


def test_a_crankcase_loss_of_exactly_the_limit_passes():
    # At standard conditions 1 l holds 15,000e-6 × 3.84 = 0.0576 g, which is 0.15 % of 38.4 g.
    def verdict(fuel_g):
        condition = {"volume_l": 1, "pressure_kpa": 101.325, "temperature_k": 273, "fuel_g": fuel_g}
        return one_test("type_3", {"conditions": [condition] * 3}, "70-220-1978", LEADED)["verdict"]

    assert (verdict(38.4), verdict(38.39)) == ("pass", "fail")


def test_the_crankcase_methods():
    pressure = {"pressure_above_atmosphere_kpa": [0, 0, 0.01]}
    assert one_test("type_3", pressure)["next_step"] == "The manufacturer may ask for the test with a bag."
    assert one_test("type_3", pressure | {"bag_inflated": [False, True, False]})["verdict"] == "fail"
    condition = {"volume_l": 1, "pressure_kpa": 100, "temperature_k": 293, "fuel_g": 50}
    assert list(refused(tests={"type_3": {"conditions": [condition] * 3}})) == ["tests.type_3.conditions"]


def test_evaporation_must_be_below_two_grams():
    # A phase below zero counts as zero, so the diurnal phase alone makes the total: 0.2866 g and the flows.
    falling = {"initial": phase(9)["final"], "final": phase(9)["initial"]}

    def found(mass_out_g):
        test = enclosure() | {
            "tank_breathing": phase(10, mass_out_g=mass_out_g, mass_in_g=0.2866),
            "hot_soak": falling,
        }
        result = judge("70-220-euro4", tests={"type_4": test})
        assert "negative_phase" in codes(result)
        return result["tests"]["type_4"]["total_g"], result["tests"]["type_4"]["verdict"]

    assert (found(1.999), found(2)) == (("1.999", "pass"), ("2", "fail"))


@pytest.mark.parametrize(
    ("change", "verdict"),
    [
        ({"conditions": {"heat_build_k": 14.5, "heat_build_min": 58, "hot_soak_min": 60.5}}, "pass"),
        ({"conditions": {"heat_build_k": 14.6}}, "incomplete"),
        ({"conditions": {"heat_build_min": 57}}, "incomplete"),
        ({"conditions": {"hot_soak_min": 61}}, "incomplete"),
        ({"conditions": {"sealed_after_engine_off_min": 2.5}}, "incomplete"),
        ({"hot_soak": phase(10, temperature_k=304)}, "pass"),
        ({"hot_soak": phase(10, temperature_k=295)}, "incomplete"),
        ({"hot_soak": None}, "incomplete"),
        ({"exclusions": [{"kind": "calibration", "reason": "FID 2"}]}, "incomplete"),
    ],
)
def test_the_conditions_of_the_evaporation_test(change, verdict):
    assert one_test("type_4", enclosure() | change)["verdict"] == verdict


def ageing(distances, co=lambda km: 1, hc_nox=lambda km: 0.5):
    return {
        "method": "measured",
        "points": [{"km": km, **run(co=co(km), hc_nox=hc_nox(km))} for km in distances],
    }


EVERY_10000 = list(range(0, 80_001, 10_000))


@pytest.mark.parametrize(
    ("distances", "verdict"),
    [
        ([0, 9600, 20_400, *EVERY_10000[3:8], 79_600], "pass"),
        ([0, 9599, 20_400, *EVERY_10000[3:]], "incomplete"),
        ([*range(0, 72_001, 8000), 79_600], "pass"),
        ([*range(0, 72_001, 8000), 79_599], "incomplete"),
        (EVERY_10000[1:], "incomplete"),
        (EVERY_10000[::-1], "pass"),
    ],
)
def test_when_an_ageing_series_is_complete(distances, verdict):
    assert one_test("type_5", ageing(distances))["verdict"] == verdict


def test_a_measured_factor_rounds_half_up_and_leaves_out_the_first_test():
    # A line through 0.736 at 6,400 km and 0.736 × 1.0125 = 0.7452 at 80,000 km: 0.000000125 for each km.
    test = ageing(EVERY_10000, co=lambda km: f"{0.7352 + 0.000000125 * km:.6f}" if km else 2.5)
    assert one_test("type_5", test)["deterioration_factors"] == {"co": "1.013", "hc_nox": "1"}


def test_a_line_that_falls_through_the_limit_needs_its_last_test_below_it():
    def verdict(last):
        return one_test(
            "type_5", ageing(EVERY_10000, co=lambda km: last if km == 80_000 else 3.2 - km / 100_000)
        )["verdict"]

    assert (verdict(2.71), verdict(2.72)) == ("pass", "fail")


@pytest.mark.parametrize("last", [(2.4, 2.72), (2.72, 2.4)])
def test_each_of_two_tests_at_80000_km_must_be_below_the_limit(last):
    test = ageing(EVERY_10000[:-1], co=lambda km: 3.2 - km / 100_000)
    test["points"] += [{"km": 80_000, **run(co=each, hc_nox=0.5)} for each in last]
    assert one_test("type_5", test)["verdict"] == "fail"


def test_a_line_from_zero_gives_no_factor():
    assert (
        one_test("type_5", ageing(EVERY_10000, co=lambda km: max(0, km / 50_000 - 0.3)))["verdict"]
        == "incomplete"
    )


def test_a_test_that_is_not_required_is_shown_and_does_not_count():
    tests = {
        "type_1": {"runs": [run(co=0.5, hc_nox=0.3, pm=0.05)]},
        "type_5": {"method": "fixed"},
        "type_2": IDLE,
    }
    result = judge("r83-02", DIESEL, tests=tests)
    assert (result["verdict"], list(result["tests"])) == ("pass", ["type_1", "type_5"])
    result = judge(tests={"type_2": {"idle": idle(9)}})
    assert (result["verdict"], result["tests"]["type_2"]["required"]) == ("incomplete", False)
    assert "test_not_required" in codes(result)


def test_the_filler_inlet_of_an_unleaded_car():
    assert engine.NOT_RECORDED & set(codes(judge()))
    assert not engine.NOT_RECORDED & set(codes(judge(vehicle=CAR | {"filler_inlet": "marking"})))
    assert judge(vehicle=CAR | {"filler_inlet": "neither"})["verdict"] == "fail"
    assert judge(vehicle=CAR | {"filler_inlet": "neither", "approval_a": True})["verdict"] == "incomplete"


@pytest.mark.parametrize(
    ("regime", "change", "paragraph"),
    [
        ("70-220-1978", {}, "Annex III, 2.1.7"),
        ("70-220-1977", {}, None),
        ("r83-02", {"filler_inlet": "marking"}, "5.1.2.2.1"),
        ("r83-02", {"filler_inlet": "marking", "catalyst": "none"}, None),
        ("r83-02", {"filler_inlet": "restricted_orifice"}, None),
        ("r83-02", {}, None),
    ],
)
def test_what_a_catalyst_leaves_to_be_confirmed(regime, change, paragraph):
    findings = judge(regime, CAR | {"catalyst": "three_way"} | change)["findings"]
    cited = [each["source"].partition("), ")[2] for each in findings if each["code"] == "needs_confirming"]
    assert cited == ([paragraph] if paragraph else [])


OFF_ROAD = {
    "front_and_rear_driven": True, "differential_lock": True, "gradient_pct": 30, "front_angle_deg": 25,
    "rear_angle_deg": 20, "ramp_angle_deg": 20, "front_clearance_mm": 180, "rear_clearance_mm": 180,
    "middle_clearance_mm": 199,
}  # fmt: skip
HEAVY_VAN = {"category": "N1", "max_mass_kg": 2001}


@pytest.mark.parametrize(
    ("vehicle", "change", "meets"),
    [
        ({}, {}, True),
        ({}, {"ramp_angle_deg": 19}, False),
        ({}, {"gradient_pct": 29}, False),
        ({}, {"differential_lock": False, "all_wheels_driven": True}, False),
        (HEAVY_VAN, {"gradient_pct": 25, "ramp_angle_deg": 19}, True),
        (HEAVY_VAN, {"differential_lock": False, "all_wheels_driven": True}, True),
        (HEAVY_VAN, {"differential_lock": False}, False),
    ],
)
def test_the_off_road_definition(vehicle, change, meets):
    vehicle = CAR | vehicle | {"off_road": True, "off_road_features": OFF_ROAD | change}
    if meets:
        assert one_test("type_1", {}, "r83-01", vehicle)["unit"] == "g/test"
    else:
        assert list(refused("r83-01", vehicle)) == ["vehicle.off_road"]


def test_an_approval_on_other_evidence():
    small = {"basis": "us_federal", "reference": "US-87-1", "annual_production": 9999}
    result = judge(evidence=small)
    assert (result["verdict"], result["required_tests"], codes(result)) == ("pass", [], ["other_evidence"])
    assert list(refused(evidence=small | {"annual_production": 10_000})) == ["evidence.annual_production"]
    assert list(refused("70-220-euro4", evidence=small)) == ["evidence.basis"]
    converted = {"basis": "r15", "reference": "E4 15R-041234"}
    assert judge(vehicle=LEADED, evidence=converted)["approval"] == "A"
    assert list(refused(evidence=converted)) == ["evidence.basis"]
