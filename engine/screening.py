"""Screening: where a listed vehicle's declared results stand against a regime's type I limits.

A list says less of a vehicle than a dossier does. Without a mass a passenger vehicle is taken for a car,
and any other gets the verdict that holds at every mass, if there is one.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from typing import Any

import engine
from engine.dossier import describe
from engine.numbers import brief
from limits import Regime
from limits.terms import POLLUTANTS, listing

BELOW, AT, ABOVE, INCOMPLETE, UNREADABLE = VERDICTS = "below", "at", "above", "incomplete", "unreadable"

# Stand-ins for what a list does not say: the ends of what a car and a light-duty vehicle can be.
LIGHT = {"unladen_mass_kg": 400, "max_mass_kg": 900, "seats": 5}
HEAVY_CAR = {"unladen_mass_kg": 2300, "max_mass_kg": 2400, "seats": 5}
HEAVY = {"unladen_mass_kg": 2700, "max_mass_kg": 3500, "seats": 5}
DRIVER_KG = 75
MAY_TAKE_N1 = "It is within the limits of the heaviest N1 class, which a heavy vehicle may lawfully take."


@dataclass(frozen=True)
class Limits:
    title: str
    figures: Mapping[str, Decimal]
    unit: str
    source: str
    anchor: str
    unconfirmed: bool


@dataclass(frozen=True, slots=True)
class Screened:
    verdict: str
    limits: Limits | None = None
    results: Mapping[str, Decimal] = field(default_factory=dict)
    # Why it is above, at or incomplete; and what is odd about it.
    reasons: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    taken_for_a_car: bool = False

    def shares(self) -> dict[str, Decimal]:
        """Each limited result as a fraction of its limit."""
        figures = self.limits.figures if self.limits else {}
        return {name: self.results[name] / limit for name, limit in figures.items() if name in self.results}


class Screen:
    def __init__(self, regime: Regime, day: date) -> None:
        self.regime, self.day = regime, day
        self._known: dict[tuple[tuple[str, Any], ...], Limits | str] = {}

    @property
    def units(self) -> list[str]:
        """The units of the regime's type I limits, a petrol car's first. Empty if it has no such test."""
        car = self._limits({**LIGHT, "category": "M1", "fuel": "unleaded_petrol"})
        others = [provision.unit for provision in self.regime.cases.get("type_1_limits", ())]
        return list(dict.fromkeys([car.unit, *others])) if isinstance(car, Limits) else []

    def judge(self, vehicle: Mapping[str, Any], declared: Mapping[str, Decimal], unit: str) -> Screened:
        """`vehicle` has a dossier's keys, or `reference_mass_kg`. `declared` includes deterioration."""
        results = dict(declared)
        if "hc_nox" not in results and {"hc", "nox"} <= results.keys():
            results["hc_nox"] = results["hc"] + results["nox"]

        def judged_as(stand_in: Mapping[str, int]) -> Screened:
            return _compare(results, unit, self._limits(self._completed(vehicle, stand_in)))

        is_car = vehicle["category"] == "M1" and "max_mass_kg" not in vehicle
        heavy = judged_as(HEAVY)
        upper = judged_as(HEAVY_CAR) if is_car else heavy
        screened = replace(_at_either_mass(judged_as(LIGHT), upper), warnings=_oddities(declared))
        if not is_car or screened.limits is None or upper.limits == heavy.limits:
            return screened
        lawful = (MAY_TAKE_N1,) if screened.verdict == ABOVE and heavy.verdict in (BELOW, AT) else ()
        return replace(screened, warnings=screened.warnings + lawful, taken_for_a_car=True)

    def _completed(self, vehicle: Mapping[str, Any], stand_in: Mapping[str, int]) -> dict[str, Any]:
        known = dict(vehicle)
        if (reference := known.pop("reference_mass_kg", None)) is not None:
            added = self.regime.one("reference_mass", {"route": "standard"})["added_mass_kg"]
            known["unladen_mass_kg"] = reference - added
        whole = {**stand_in, **known}
        if "unladen_mass_kg" not in known:
            whole["unladen_mass_kg"] = min(whole["unladen_mass_kg"], whole["max_mass_kg"] - DRIVER_KG)
        elif "max_mass_kg" not in known:
            whole["max_mass_kg"] = max(whole["max_mass_kg"], whole["unladen_mass_kg"] + DRIVER_KG)
        return whole

    def _limits(self, vehicle: Mapping[str, Any]) -> Limits | str:
        """The limits, or why there are none."""
        key = tuple(vehicle.items())
        if key not in self._known:
            try:
                found = engine.type_1_limits(self.regime.id, dict(vehicle), self.day)
            except engine.DossierError as refusal:
                self._known[key] = " ".join(_worded(error) for error in refusal.errors)
            else:
                figures = {name: Decimal(limit) for name, limit in found["limits"].items()}
                law = next(law for law in self.regime.provisions if law.anchor == found["anchor"])
                about = found["unit"], law.source, law.anchor, found["unconfirmed"]
                self._known[key] = Limits(law.title, figures, *about)
        return self._known[key]


def _worded(error: Mapping[str, str]) -> str:
    about = describe(error["path"]).title if error["path"].startswith("vehicle.") else ""
    return f"{about}: {error['message']}" if about else error["message"]


def _compare(results: Mapping[str, Decimal], unit: str, limits: Limits | str) -> Screened:
    if isinstance(limits, str):
        return Screened(INCOMPLETE, None, results, (limits,))
    if limits.unit != unit:
        return Screened(
            INCOMPLETE, None, results, (f"Its limits are in {limits.unit}, and the list is in {unit}.",)
        )
    given = {name: limit for name, limit in limits.figures.items() if name in results}
    above = [
        f"{POLLUTANTS[name]} {brief(results[name], limit)} is above {limit} {unit}."
        for name, limit in given.items()
        if results[name] > limit
    ]
    missing = [POLLUTANTS[name] for name in limits.figures if name not in results]
    lacks = [f"There is no value for {listing(missing)}."] if missing else []
    equal = [
        f"{POLLUTANTS[name]} equals {limit} {unit}."
        for name, limit in given.items()
        if results[name] == limit
    ]
    verdict = ABOVE if above else INCOMPLETE if lacks else AT if equal else BELOW
    return Screened(verdict, limits, results, (*above, *lacks, *equal))


def _at_either_mass(light: Screened, heavy: Screened) -> Screened:
    if light.limits is None or light.limits == heavy.limits:
        return light
    if light.verdict == heavy.verdict:
        return heavy if heavy.verdict == ABOVE else light
    reason = "The verdict depends on the vehicle's mass, which the list does not give."
    return Screened(INCOMPLETE, None, light.results, (reason,))


def _oddities(declared: Mapping[str, Decimal]) -> tuple[str, ...]:
    total = declared.get("hc_nox")
    parts = [name for name in ("hc", "nox") if total is not None and declared.get(name, total) > total]
    return tuple(
        f"{POLLUTANTS[name]} is above {POLLUTANTS['hc_nox']}, of which it is a part." for name in parts
    )
