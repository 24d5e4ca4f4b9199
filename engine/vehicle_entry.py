"""Which facts about a vehicle a regime can use, read from the conditions of its provisions."""

import datetime
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from engine.assessment import Assessment
from engine.dossier import Vehicle
from engine.entry import EXPECTED, OPTIONAL, REQUIRED, Fields, group, whole
from engine.evaluation import assess
from engine.subject import basic_facts, check_scope, classify, gather_facts
from limits import RULEBOOK, Provision, Regime, Rulebook
from limits.conditions import Facts, MissingFactsError

# What each of these decides must be set aside while asking whether it matters.
_DECIDES = {"approval_a": "approval", "seats": "class", "off_road": "class"}


def vehicle_fields(
    regime: str,
    vehicle: Mapping[str, Any] | None = None,
    date: datetime.date | str | None = None,
    rulebook: Rulebook = RULEBOOK,
) -> Fields:
    """The vehicle's keys that this regime can use. What is already known narrows them."""
    dossier = {"regime": regime, "date": date or datetime.date.min, "vehicle": vehicle or {}}
    return assess(dossier, rulebook, lambda assessment: _fields(assessment, _known(assessment, bool(date))))


def _known(assessment: Assessment, dated: bool) -> Facts:
    vehicle = assessment.dossier.vehicle
    gather_facts(assessment, vehicle)
    if check_scope(assessment):
        with suppress(MissingFactsError):
            classify(assessment)
    assessment.problems.clear()  # a form must still show the fields that put a vehicle out of scope
    derived = {
        "approval",
        "class",
        "reference_mass_kg",
        "purpose",
        *(["date", "approval_date"] if dated else []),
    }
    return {
        key: value for key, value in assessment.facts.items() if key in vehicle.model_fields_set | derived
    }


def _fields(assessment: Assessment, known: Facts) -> Fields:
    regime = assessment.regime
    needs = {key: OPTIONAL for key in Vehicle.model_fields if _matters(regime, key, known)}
    needs |= dict.fromkeys(_further_facts(regime, known), OPTIONAL)
    needs |= {law.case: EXPECTED for law in _possible(regime, "design_features", known)}
    needs |= dict.fromkeys(basic_facts(assessment), REQUIRED)
    if needs.pop("seats", None) and known.get("category") in (None, "M1"):  # they only reclass a car
        needs["seats"] = REQUIRED
    if "smoke_limits" in regime:
        needs |= dict.fromkeys(("engine_capacity_cm3", "max_power_speed_rpm"), REQUIRED)
    fields: Fields = {}
    for key in [key for key in Vehicle.model_fields if key in needs]:
        fields |= group(key, needs[key], whole(f"vehicle.{key}")) or {key: needs[key]}
    return fields


def _matters(regime: Regime, fact: str, known: Facts) -> bool:
    others = {key: value for key, value in known.items() if key not in (fact, _DECIDES.get(fact))}
    conditions = [law.when for law in regime.provisions if law.when and law.key != "outside_scope"]
    return any(fact in dict(each.mentions()) and each.may_hold(others) for each in conditions)


def _possible(regime: Regime, key: str, known: Facts) -> list[Provision]:
    return [law for law in regime.cases.get(key, ()) if law.when is None or law.when.may_hold(known)]


def _further_facts(regime: Regime, known: Facts) -> list[str]:
    """Those that a test or an extension reads, rather than a condition."""
    idles = any(law.case == "type_2" for law in _possible(regime, "required_tests", known))
    applies = {
        "max_speed_kmh": True,
        "max_power_kw": _matters(regime, "power_kw_per_t", known),
        "idle_speed_rpm": idles,
        "clutch_speed_rpm": idles,
        "speeds_at_1000_rpm_kmh": "extension_gearing" in regime,
        "off_road_features": "off_road_definition" in regime and known.get("off_road", True),
        "evaporative_system": "evaporative_family" in regime
        and _possible(regime, "evaporation_limit", known),
        "durability_system": "durability_family" in regime
        and _possible(regime, "deterioration_factors", known),
    }
    return [key for key, used in applies.items() if used]
