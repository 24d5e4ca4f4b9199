"""Types I and VI: run conditions, exactness, the words, Annex 4A and gas."""

from decimal import Decimal

import pytest

import engine
from tests.engine.dossiers import (
    AMBIENT,
    BAG,
    CAR,
    DIESEL,
    IDLE,
    LEADED,
    codes,
    diesel_runs,
    enclosure,
    exactly,
    judge,
    numbers,
    one_test,
    refused,
    run,
)

GOOD = run(co=0.5, hc_nox=0.3, pm=0.05)
CONDITIONS = {
    "odometer_km": 3000,
    "preconditioning_h": 36,
    "soak_h": 6,
    "soak_temperature_c": 25,
    "oil_temperature_c": 27,
    "analysis_delay_min": 20,
    "analyser_drift_pct": -2,
    "filter_before_h": 56,
    "filter_transfer_min": 60,
    "filter_after_h": 2,
}
ANNEX_4A = ("r83-01", DIESEL | {"engine_capacity_cm3": 1900}, "1993-03-01")


def diesel(*runs, **more):
    return one_test("type_1", {"runs": list(runs), **more}, "r83-02", DIESEL)


def test_conditions_at_their_bounds_leave_nothing_to_warn_of():
    tests = {
        "type_1": {"runs": [GOOD | {"ambient": AMBIENT, "conditions": CONDITIONS}]},
        "type_5": {"method": "fixed"},
    }
    result = judge("r83-02", DIESEL, tests=tests)
    assert (result["verdict"], result["findings"]) == ("pass", [])


@pytest.mark.parametrize("key", CONDITIONS)
def test_a_condition_that_is_not_recorded_only_warns(key):
    conditions = {name: value for name, value in CONDITIONS.items() if name != key}
    result = judge(
        "r83-02", DIESEL, tests={"type_1": {"runs": [GOOD | {"ambient": AMBIENT, "conditions": conditions}]}}
    )
    assert result["tests"]["type_1"]["verdict"] == "pass"
    assert engine.NOT_RECORDED & set(codes(result))


@pytest.mark.parametrize(
    "broken",
    [
        {"odometer_km": 2999},
        {"preconditioning_h": 36.1},
        {"soak_h": 5.9},
        {"oil_temperature_c": 27.1},
        {"soak_temperature_c": 30.1, "oil_temperature_c": 30},
        {"analysis_delay_min": 21},
        {"analyser_drift_pct": -2.1},
        {"filter_before_h": 57},
        {"filter_transfer_min": 61},
        {"filter_after_h": 37},
    ],
)
def test_a_run_outside_a_condition_is_shown_and_does_not_count(broken):
    test = diesel(GOOD | {"conditions": CONDITIONS | broken})
    assert (test["verdict"], test["runs_used"], len(test["runs"][0]["reasons"])) == ("incomplete", 0, 1)
    assert test["runs"][0]["results"]["hc_nox"] == "0.3"


@pytest.mark.parametrize(("regime", "valid"), [("r83-01", True), ("r83-02", False)])
@pytest.mark.parametrize(
    "key", ["preconditioning_h", "filter_before_h", "filter_transfer_min", "filter_after_h"]
)
def test_the_conditions_for_particulates_spare_a_van_that_is_judged_on_gases_only(regime, valid, key):
    runs = [GOOD | {"conditions": CONDITIONS | {key: 100}}]
    test = one_test("type_1", {"runs": runs}, regime, DIESEL | {"category": "N1"})
    assert test["runs"][0]["valid"] is valid


def test_a_vehicle_from_production_need_not_be_run_in():
    runs = [GOOD | {"conditions": {"odometer_km": 15}}]
    assert one_test("type_1", {"runs": runs}, "r83-02", DIESEL, purpose="production")["verdict"] == "pass"


@pytest.mark.parametrize(
    ("conditions", "valid"), [({"soak_h": 11}, False), ({"soak_h": 6, "oil_temperature_c": 25}, True)]
)
def test_annex_4a_soaks_longer_where_the_oil_is_not_measured(conditions, valid):
    runs = [run(co=1, hc=0.1, nox=0.1, pm=0.01) | {"conditions": conditions}]
    assert one_test("type_1", {"route": "annex_4a", "runs": runs}, *ANNEX_4A)["runs"][0]["valid"] is valid


def test_humidity_is_not_limited_in_1978():
    runs = [run(co=50, hc=4, nox=5) | {"ambient": AMBIENT | {"relative_humidity_pct": 95}}]
    assert one_test("type_1", {"runs": runs}, "70-220-1978", LEADED)["verdict"] == "pass"


def test_a_voided_run_is_skipped_but_an_unexplained_deviation_holds_the_decision():
    bad = run(co=0.5, hc_nox=2, pm=0.05)
    voided, deviating = (
        {"exclusions": [{"kind": kind, "reason": "Stalled"}]} for kind in ("voided", "trace_deviation")
    )
    assert diesel(bad | voided, GOOD)["verdict"] == diesel(voided, GOOD)["verdict"] == "pass"
    assert diesel(bad | voided)["runs"][0]["reasons"] == ["Voided by the technical service: Stalled."]
    assert diesel(bad | deviating, GOOD)["verdict"] == "incomplete"
    assert diesel(GOOD, bad | deviating)["verdict"] == "pass"


def test_the_saturation_pressure_is_derived_or_checked():
    ambient = {key: value for key, value in AMBIENT.items() if key != "saturation_pressure_kpa"}
    derived = one_test("type_1", {"runs": [{"ambient": ambient, "bags": [BAG]}]})["runs"][0]
    assert float(derived["humidity_g_per_kg"]) == pytest.approx(10.5092, rel=5e-4)  # as 70/220 prints it
    misfit = {"ambient": AMBIENT | {"saturation_pressure_kpa": 3.2}, "bags": [BAG]}
    assert "saturation_pressure_misfit" in codes(judge(tests={"type_1": {"runs": [misfit]}}))


def test_a_quotient_that_lands_on_a_bound_is_on_it():
    # 6.79 g over 12 km, times 1.2, is 0.679 g/km: 0.70 L exactly, although 6.79 / 12 never ends.
    def verdict(mass):
        return one_test(
            "type_1", {"runs": [{"bags": [{"distance_km": 12, "mass_g": {"co": 1, "hc_nox": mass}}]}]}
        )["verdict"]

    assert (verdict("6.79"), verdict("6.790000000000000001")) == ("pass", "incomplete")
    # Three thirds make 2.91, which is three times the limit, and so no mean below it.
    thirds = [
        {"bags": [{"distance_km": 3, "mass_g": {"co": 1, "hc_nox": each, "pm": 0}}]}
        for each in ("2.8", "2.8", "3.13")
    ]
    assert diesel(*thirds)["verdict"] == "fail"


def test_the_verdict_says_what_to_do_next():
    test = diesel(run(co=1.93, hc_nox=0.5, pm=0.05))
    assert test["summary"] == "Second test needed: CO is at 78 % of its limit."
    assert [each["pct"] for each in test["marks"]] == ["70", "85", "110"]
    # 1.70 × 2.72 − 1.1 × 1.93 = 2.501, which is 2.273636… before the factor of 1.1.
    assert test["next_result"]["highest"]["co"] == {
        "result": "2.501",
        "measured": "2.27363",
        "inclusive": True,
    }
    assert "70.01 %" in diesel(*diesel_runs(0.6791))["summary"]
    assert diesel(*diesel_runs(1.2))["next_result"] is None


def test_the_final_result_is_the_mean_of_the_runs_used():
    test = diesel(*diesel_runs(0.8, 0.7, 0.1))
    assert (test["final_results"]["hc_nox"], [each["used"] for each in test["runs"]]) == (
        "0.75",
        [True, True, False],
    )


def test_under_annex_4a_a_result_equal_to_the_limit_is_within_it():
    def verdict(*nox):
        runs = [run(co=1, hc=0.1, nox=each, pm=0.01) for each in nox]
        return one_test("type_1", {"route": "annex_4a", "runs": runs}, *ANNEX_4A)["verdict"]

    assert (verdict(0.62, 0.62, 0.62), verdict(0.62, 0.62, 0.621)) == ("pass", "fail")


def test_annex_4a_has_its_own_mass_inertia_and_factors():
    vehicle = CAR | {"engine_capacity_cm3": 1600, "catalyst": "three_way"}
    test = {"route": "annex_4a", "deterioration_factors": {"co": 1.05}}
    result = judge("r83-01", vehicle, "1993-03-01", {"type_1": test})
    assert (result["vehicle"]["reference_mass_kg"], result["vehicle"]["inertia_kg"]) == ("1236", "1250")
    assert numbers(result["tests"]["type_1"]["deterioration_factors"]) == exactly(co=1.05, hc=1.3, nox=1.1)
    assert list(refused(tests={"type_1": {"deterioration_factors": {"co": 1}}})) == [
        "tests.type_1.deterioration_factors"
    ]


CLEAN = run(co=0.3, hc=0.03, nox=0.02)
EURO_TESTS = {
    "type_1": {"runs": [CLEAN]},
    "type_2": IDLE,
    "type_3": {"bag_inflated": [False] * 3},
    "type_4": enclosure(),
    "type_5": {"method": "fixed"},
    "type_6": {"runs": [run(co=10.5, hc=1.26)]},
    "obd": {"finding": "pass", "report": "OBD-7"},
}


@pytest.mark.parametrize(
    ("change", "verdict"),
    [
        ({}, "pass"),
        ({"type_1_gas": {"runs": [run(co=0.3, hc=0.03, nox=0.08)]}}, "fail"),
        ({"type_2_gas": IDLE | {"idle": {"co_pct": 3.6, "co2_pct": 12}}}, "fail"),
        ({"type_1_gas": None}, "incomplete"),
        ({"type_6": {"runs": [run(co=10.6, hc=1.26)]}}, "incomplete"),
        ({"type_6": {"runs": [run(co=16.6, hc=1)]}}, "fail"),
        ({"obd": {"finding": "fail", "report": "OBD-7"}}, "fail"),
        ({"obd": {}}, "incomplete"),
    ],
)
def test_a_bi_fuel_vehicle_must_pass_every_test_on_each_fuel(change, verdict):
    tests = EURO_TESTS | {"type_1_gas": {"runs": [CLEAN]}, "type_2_gas": IDLE} | change
    assert judge("70-220-euro4", CAR | {"second_fuel": "lpg"}, tests=tests)["verdict"] == verdict


def test_the_test_on_gas_uses_the_gas_constants():
    test = one_test(
        "type_1_gas",
        {"runs": [{"ambient": AMBIENT, "bags": [BAG]}]},
        "70-220-euro4",
        CAR | {"second_fuel": "ng"},
    )
    assert float(test["runs"][0]["bags"][0]["dilution_factor"]) == pytest.approx(9.5 / 1.6562)


def test_type_6_needs_no_humidity_and_a_cold_cell():
    bag = {"distance_km": 4, "volume_l": 50_000, "exhaust": {"co_ppm": 400, "hc_ppmc": 50, "co2_pct": 1}}
    bag["air"] = {"co_ppm": 0, "hc_ppmc": 0}
    runs = [{"ambient": {"temperature_c": each}, "bags": [bag]} for each in (23, -7)]
    warm, cold = one_test("type_6", {"runs": runs}, "70-220-euro4")["runs"]
    assert (warm["valid"], cold["valid"], cold["results"]["co"]) == (
        False,
        True,
        "6.25",
    )  # 50,000 × 1.25 × 400e-6 / 4


def on_gas(*runs, **more):
    return one_test("type_1", {"runs": list(runs), **more}, "70-220-euro4", CAR | {"fuel": "lpg"})


def test_a_parent_passes_on_both_reference_fuels_and_gives_the_ratios():
    first, second = (
        CLEAN | {"reference_fuel": "A"},
        run(co=0.45, hc=0.015, nox=0.02) | {"reference_fuel": "B"},
    )
    assert on_gas(first)["next_step"] == "Drive the first test on fuel B."
    test = on_gas(first, second)
    assert (test["verdict"], numbers(test["family_ratios"])) == ("pass", exactly(co=1.5, hc=0.5, nox=1))
    assert numbers(test["final_results"]) == exactly(co=0.54, hc=0.036, nox=0.024)


@pytest.mark.parametrize(("fuel", "co", "hc"), [("A", "0.54", "0.036"), ("B", "0.36", "0.072")])
def test_a_member_is_corrected_to_the_worse_fuel(fuel, co, hc):
    family = {
        "parent_on_a_or_g20": CLEAN["results"],
        "parent_on_b_or_g25": {"co": 0.45, "hc": 0.015, "nox": 0.02},
    }
    results = on_gas(CLEAN | {"reference_fuel": fuel}, gas_family=family)["runs"][0]["results"]
    assert (Decimal(results["co"]), Decimal(results["hc"])) == (Decimal(co), Decimal(hc))


def test_a_reference_fuel_of_another_gas_is_refused():
    tests = {"type_1": {"runs": [CLEAN | {"reference_fuel": "G20"}]}}
    assert refused("70-220-euro4", CAR | {"fuel": "lpg"}, tests=tests) == {
        "tests.type_1.runs.0.reference_fuel": "Choose A or B."
    }
