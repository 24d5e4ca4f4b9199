"""Invented instruments and fuels that are in order on a given day, for the demo and the tests."""

from datetime import date
from typing import Any

from accounts.models import User
from engine.laboratory.evaluation import checks_for
from engine.laboratory.instruments import FUEL
from homologa.demo.check_readings import ANALYSES, READINGS
from limits.laboratory import laboratory_rules
from limits.terms import CHOICES
from measurements.models import FuelBatch, Instrument, TestReport
from measurements.parts import Part
from measurements.selectors.laboratory import Standing, standing_of, standings_of
from measurements.services.entries import Equipment
from measurements.services.laboratory import add_item, record_check

NAMES = {
    "infrared_analyser": "CO and CO₂ analyser, cell 1",
    "fid": "HC analyser, cell 1",
    "nox_analyser": "NOx analyser, cell 1",
    "pump_sampler": "Sampler, cell 2",
    "venturi_sampler": "Sampler, cell 1",
    "dynamometer": "Dynamometer, cell 1",
    "enclosure": "Evaporation enclosure",
    "opacimeter": "Opacimeter",
    "other": "Filter balance",
}
USED_FOR = {
    "type_2": ("infrared_analyser",),
    "type_3": ("dynamometer",),
    "type_4": ("enclosure", "fid"),
    "smoke": ("opacimeter",),
}
ON_THE_DYNAMOMETER = ("dynamometer", "infrared_analyser", "nox_analyser", "fid", "venturi_sampler")
# What Annex VI of 70/220 asks beyond the leaded fuel of R83.
HEAVILY_LEADED = {"lead_g_per_l": "0.57", "loss_pct": "0.5", "antioxidant_ppm": "60"}


def equipment_for(engineer: User, report: TestReport, part: Part, day: date) -> Equipment:
    """What this test needs, with whatever checks were lacking recorded on that day.
    Nothing, for a laboratory that keeps no register."""
    kinds = ON_THE_DYNAMOMETER if part.is_run else USED_FOR.get(part.test.removesuffix("_gas"), ())
    if not kinds or not Instrument.objects.filter(laboratory=report.laboratory_id).exists():
        return Equipment()
    if part.is_run and "system" not in laboratory_rules(report.regime):
        kinds = kinds[:3]
    route = ((report.subject.get("tests") or {}).get("type_1") or {}).get("route") or "standard"
    known = {each.name: each for each in Instrument.objects.filter(laboratory=report.laboratory_id)}
    instruments = [known.get(NAMES[kind]) or instrument(engineer, kind) for kind in kinds]
    for standing in standings_of(instruments, report.regime, day, route=route):
        _make_lacking_checks(engineer, standing)
    fuel = report.vehicle["second_fuel" if part.test.endswith("_gas") else "fuel"]
    return Equipment(instruments, fuel_batch(engineer, fuel, report.regime, day))


def instrument(engineer: User, kind: str, name: str = "") -> Instrument:
    serial = f"EX-{4100 + Instrument.objects.count() * 37}"
    return _registered(
        engineer,
        Instrument,
        name or NAMES[kind],
        kind=kind,
        make_and_model="Sample Instruments",
        serial_number=serial,
    )


def calibrate(
    engineer: User, item: Instrument, regime: str, day: date, route: str = "standard"
) -> Instrument:
    _make_lacking_checks(engineer, standing_of(item, regime, day, route=route))
    return item


def _make_lacking_checks(engineer: User, standing: Standing) -> None:
    item, regime, day = standing.item, standing.regime.id, standing.day
    for duty in standing.duties:
        if duty.blocks or duty.warns:
            readings = READINGS[duty.kind]
            if duty.kind == "dynamometer":
                speed = str(laboratory_rules(regime)[duty.kind]["speed_kmh"])
                readings = {"classes": [each | {"speed_kmh": speed} for each in readings["classes"]]}
            record_check(engineer, item, regime=regime, kind=duty.kind, readings=readings, checked_on=day)


def fuel_batch(
    engineer: User, fuel: str, regime: str, day: date, name: str = "", **analysis: str
) -> FuelBatch:
    """One batch for each specification."""
    (kind,) = checks_for(FUEL, regime)
    readings, specification = READINGS[kind], "supplier's declaration"
    if tables := laboratory_rules(regime).fuel_specification(fuel):
        specification = tables[0].paragraph.partition(",")[0]
        if specification == "Annex VI":
            fuel, analysis = "leaded_petrol", HEAVILY_LEADED | analysis
        readings = readings | {"fuel": fuel, "analysis": ANALYSES[fuel] | analysis}
    name = name or f"{CHOICES['fuel'][fuel]}, by {specification}"
    batch: FuelBatch = _registered(engineer, FuelBatch, name, fuel=fuel, supplier="Sample Fuels")
    if not standing_of(batch, regime, day).confirmed:
        record_check(engineer, batch, regime=regime, kind=kind, readings=readings, checked_on=day)
    return batch


def _registered(engineer: User, model: Any, name: str, **description: str) -> Any:
    known = model.objects.filter(laboratory=engineer.organisation, name=name).first()
    return known or add_item(engineer, model, name=name, **description)
