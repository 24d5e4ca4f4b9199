"""How two descriptions of what is to be tested differ."""

from typing import Any

import engine
from engine.dossier import Vehicle, describe
from limits.terms import CHOICES
from measurements.listing import readings_of
from web import clock

Json = dict[str, Any]

# These bear on a test only through the way in which it is driven, or not at all.
LEAVE_THE_TESTS_AS_MADE = {"unladen_mass_kg", "max_mass_kg", "seats", "filler_inlet", "off_road_features"}


def differing_facts(one: Json, other: Json) -> list[str]:
    """The keys in which two vehicles differ by value, so that 900 and 900.0 agree. A fact that only one
    of them states is no difference, but to have no second fuel is itself a fact."""
    first, second = (dict(Vehicle.model_validate(vehicle)) for vehicle in (one, other))
    return [
        key
        for key in first
        if first[key] != second[key] and (None not in (first[key], second[key]) or key == "second_fuel")
    ]


def driving_of(judged: Json) -> dict[str, str]:
    """How the type I test is driven, in words, by the engine's plan or result."""
    test, vehicle = judged["tests"].get("type_1", {}), judged["vehicle"]
    inertia, factor = vehicle.get("inertia_kg"), (vehicle.get("dynamometer") or {}).get("factor") or "1"
    return {
        "Cycle": CHOICES["cycle"].get(test.get("cycle"), ""),
        "Unit of the results": test.get("unit", ""),
        "Inertia": f"{inertia} kg" if inertia else "",
        "Factor on the dynamometer's setting": factor,
    }


def changes_of_subject(before: Json, after: Json) -> tuple[list[dict[str, str]], bool]:
    """What changed, and whether tests that were made before may no longer be the ones that are needed."""
    keys = differing_facts(before["vehicle"], after["vehicle"])
    old, new = _driving(before), _driving(after)
    driven = [_change(label, old[label], new[label]) for label in old if new and old[label] != new[label]]
    facts = [
        _change(describe(f"vehicle.{key}").title, _in_words(before, key), _in_words(after, key))
        for key in keys
    ]
    return facts + driven, bool(driven or not old or set(keys) - LEAVE_THE_TESTS_AS_MADE)


def _driving(subject: Json) -> dict[str, str]:
    """Nothing where the engine no longer takes the subject, as under a route that has closed since."""
    try:
        return driving_of(engine.plan({"date": clock.today().isoformat()} | subject))
    except engine.DossierError:
        return {}


def _in_words(subject: Json, key: str) -> str:
    return "; ".join(each.words for each in readings_of(f"vehicle.{key}", subject["vehicle"].get(key)))


def _change(label: str, before: str, after: str) -> dict[str, str]:
    return {"label": label, "before": before, "after": after}
