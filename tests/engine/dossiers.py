"""Small dossiers for the engine's tests."""

import json
from decimal import Decimal
from pathlib import Path

import pytest

import engine
from engine.result import Result

CASES = [
    json.loads(line)
    for path in sorted((Path(__file__).parent / "cases").glob("*.jsonl"))
    for line in path.read_text(encoding="utf-8").splitlines()
]

CAR = {"category": "M1", "fuel": "unleaded_petrol", "unladen_mass_kg": 1100, "max_mass_kg": 1600, "seats": 5}
DIESEL = CAR | {"fuel": "diesel"}
LEADED = CAR | {"fuel": "leaded_petrol", "unladen_mass_kg": 900}
AMBIENT = {
    "temperature_c": 23,
    "pressure_kpa": 101.33,
    "relative_humidity_pct": 60,
    "saturation_pressure_kpa": 2.81,
}
BAG = {
    "distance_km": 11,
    "volume_l": 51961,
    "exhaust": {"co_ppm": 470, "hc_ppmc": 92, "nox_ppm": 70, "co2_pct": 1.6},
    "air": {"co_ppm": 0, "hc_ppmc": 3, "nox_ppm": 0},
}
IDLE = {"idle": {"co_pct": 1, "co2_pct": 14}, "adjustments": []}


def dossier(regime="r83-02", vehicle=CAR, date="2026-03-02", tests=None, **more):
    return {"regime": regime, "date": date, "vehicle": vehicle, "tests": tests or {}, **more}


def judge(*args, **more):
    """Evaluates, and holds the result to its published shape."""
    result = engine.evaluate(dossier(*args, **more))
    Result.model_validate(result)
    return result


def one_test(name, test, *args, **more):
    return judge(*args, tests={name: test}, **more)["tests"][name]


def refused(*args, **more):
    with pytest.raises(engine.DossierError) as error:
        engine.evaluate(dossier(*args, **more))
    return {each["path"]: each["message"] for each in error.value.errors}


def run(**results):
    return {"results": results}


def diesel_runs(*hc_nox):
    """Under R83 a diesel's HC + NOx has the factor 1 and the limit 0.97."""
    return [run(co=0.5, hc_nox=each, pm=0.05) for each in hc_nox]


def phase(final_ppmc, temperature_k=300, **more):
    """From 0 ppm at 100 kPa. In 50 m³ net, a ppm is 0.02866 g of breathing or 0.0284 g of hot soak loss."""
    readings = [
        {"hc_ppmc": each, "pressure_kpa": 100, "temperature_k": temperature_k} for each in (0, final_ppmc)
    ]
    return {"initial": readings[0], "final": readings[1], **more}


def enclosure(breathing=10, hot_soak=10, **more):
    return {
        "enclosure_volume_m3": 51.42,
        "tank_breathing": phase(breathing),
        "hot_soak": phase(hot_soak),
        **more,
    }


def codes(result):
    return [each["code"] for each in result["findings"]]


def numbers(figures):
    return {name: Decimal(value) for name, value in figures.items()}


def exactly(**figures):
    return {name: Decimal(str(value)) for name, value in figures.items()}


def at(result, path):
    for key in path.split("."):
        result = result[int(key)] if isinstance(result, list) else result[key]
    return result
