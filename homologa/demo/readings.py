"""Invented readings that pass, for any vehicle under any regime."""

from copy import deepcopy
from decimal import Decimal
from typing import Any

import engine
from engine.dossier import describe
from measurements.parts import PARTS, Part
from reports.figures import figure

# The readings of the example in R83, Annex 4, Appendix 8, over the urban cycle's four parts.
WORKED_EXAMPLE: dict[str, Any] = {
    "ambient": {
        "temperature_c": "23",
        "pressure_kpa": "101.33",
        "relative_humidity_pct": "60",
        "saturation_pressure_kpa": "3.20",
    },
    "bags": [
        {
            "distance_km": "4.052",
            "volume_l": "51961",
            "exhaust": {"co_ppm": "470", "hc_ppmc": "92", "nox_ppm": "70", "co2_pct": "1.6"},
            "air": {"co_ppm": "0", "hc_ppmc": "3.0", "nox_ppm": "0"},
        }
    ],
}
RUN_RECORDS = {
    "ambient": {"temperature_c": "23", "pressure_kpa": "100.8", "relative_humidity_pct": "48"},
    "conditions": {
        "odometer_km": "3450",
        "preconditioning_h": "16",
        "soak_h": "14",
        "soak_temperature_c": "23",
        "oil_temperature_c": "23.5",
        "analysis_delay_min": "8",
        "analyser_drift_pct": "0.6",
        "filter_before_h": "18",
        "filter_transfer_min": "15",
        "filter_after_h": "12",
    },
}
COLD = {
    "ambient": {"temperature_c": "-7", "pressure_kpa": "100.8", "relative_humidity_pct": "48"},
    "conditions": RUN_RECORDS["conditions"] | {"soak_temperature_c": "-7", "oil_temperature_c": "-6.5"},
}
EVAPORATIVE_CONDITIONS = {
    "odometer_km": "3520",
    "soak_h": "16",
    "fuel_start_temperature_k": "289",
    "heat_build_k": "14",
    "heat_build_min": "60",
    "heat_build_deviation_k": "0.6",
    "sealed_after_engine_off_min": "1.5",
    "sealed_after_cycle_min": "5",
    "hot_soak_min": "60",
}
IDLE_RECORDS = {"high_idle": {"co_pct": "0.1", "lambda_value": "1.004", "speed_rpm": "2500"}}
RECORDS: dict[str, dict[str, Any]] = {
    "type_1": RUN_RECORDS,
    "type_1_gas": RUN_RECORDS,
    "type_2": IDLE_RECORDS,
    "type_2_gas": IDLE_RECORDS,
    "type_4": {"conditions": EVAPORATIVE_CONDITIONS},
    "type_6": COLD,
    "obd": {"report": "OBD demonstration, example report"},
}
# How far above the share asked for each pollutant lies, so that the bars are not all alike.
SPREAD = {"co": "0.82", "hc": "0.93", "nox": "0.71", "hc_nox": "1", "pm": "0.88"}


def _enclosure(hc_ppmc: str) -> dict[str, Any]:
    return {
        "initial": {"hc_ppmc": "6", "pressure_kpa": "100.9", "temperature_k": "298.0"},
        "final": {"hc_ppmc": hc_ppmc, "pressure_kpa": "100.8", "temperature_k": "300.5"},
    }


IDLE = {
    "idle": {"co_pct": "1.2", "co2_pct": "12.6"},
    "adjustments": [{"co_pct": "3.1", "co2_pct": "12.2"}, {"co_pct": "0.4", "co2_pct": "13.9"}],
}
PLAIN_TESTS: dict[str, dict[str, Any]] = {
    "type_2": IDLE,
    "type_2_gas": IDLE,
    "type_3": {"pressure_above_atmosphere_kpa": ["-0.12", "-0.20", "-0.05"]},
    "type_4": {
        "enclosure_volume_m3": "46.0",
        "tank_breathing": _enclosure("31"),
        "hot_soak": _enclosure("25"),
    },
    "type_5": {"method": "fixed"},
    "obd": {"finding": "pass"},
}


def passing_tests(dossier: dict[str, Any], share: str = "0.62") -> dict[str, Any]:
    """The `tests` of an approval or an extension, with every record that signing demands."""
    plan = engine.plan(dossier)
    tests = {name: _passing(name, plan["tests"][name], share) for name in plan["required_tests"]}
    return with_records(tests, plan)


def declared_run(planned: dict[str, Any], share: str) -> dict[str, Any]:
    """A run whose highest result, with deterioration, is about that part of its limit."""
    factors = planned.get("deterioration_factors") or {}
    results = {
        name: Decimal(limit) * Decimal(share) * Decimal(SPREAD[name]) / Decimal(factors.get(name, 1))
        for name, limit in planned["limits"].items()
    }
    if "hc_nox" in results and "nox" in results:
        results["hc_nox"] = max(results["hc_nox"], results["nox"])
    return {"results": {name: figure(value) for name, value in results.items()}}


def with_records(tests: dict[str, Any], plan: dict[str, Any]) -> dict[str, Any]:
    """Adds the conditions that the plan expects and the tests leave out."""
    tests = deepcopy(tests)
    for part in PARTS.values():
        test = tests.get(part.test) or {}
        for record in test.get(part.list, []) if part.list else [test] if any(map(part.takes, test)) else []:
            if "parent" not in record:
                _add_expected(record, RECORDS.get(part.test, {}), part, part.needs(plan))
    return tests


def _add_expected(record: dict[str, Any], known: dict[str, Any], part: Part, needs: dict[str, str]) -> None:
    for key, value in known.items():
        if key not in needs:
            continue
        if describe(f"tests.{part.key}.{key}").kind == "group":
            asked = {name: inner for name, inner in value.items() if f"{key}.{name}" in needs}
            value = asked | record.get(key, {})
            record[key] = value
        record.setdefault(key, value)


def _passing(name: str, planned: dict[str, Any], share: str) -> dict[str, Any]:
    if name == "smoke":
        return _smoke(planned)
    if name in PLAIN_TESTS:
        return PLAIN_TESTS[name]
    fuels = [{"reference_fuel": fuel} for fuel in planned.get("reference_fuels") or []]
    return {"runs": [declared_run(planned, share) | fuel for fuel in fuels or [{}]]}


def _smoke(planned: dict[str, Any]) -> dict[str, Any]:
    coefficients = ["0.74", "0.88", "0.93", "0.86", "0.77", "0.71"]
    speeds = [figure(speed, places=0) for speed in planned["proposed_speeds_rpm"]]
    return {
        "laboratory": {"temperature_k": "296", "pressure_kpa": "100.2"},
        "steady": [{"speed_rpm": rpm, "k_per_m": k} for rpm, k in zip(speeds, coefficients, strict=True)],
        "free_acceleration_per_m": ["1.42", "1.20", "1.02", "0.95", "1.06", "0.97"],
    }
