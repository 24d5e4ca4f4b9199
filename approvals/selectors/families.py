"""The type IV and V tests that an approved type hands on to a member of its family (R83, 7.6 and 7.7)."""

from typing import Any

import engine
import limits
from approvals.models import Decision
from approvals.selectors.lineage import Lineage

Json = dict[str, Any]


def carried_over(lineage: Lineage, start: Decision, described: Json) -> tuple[Json, list[str]]:
    """The dossier's tests that the family of `start` supplies to a type, and why it supplies no more."""
    if "evaporative_family" not in limits.regime(start.regime):
        return {}, ["This regime has no families."]
    tested, vehicle = lineage.tested(start), described["vehicle"]
    offered = {"type_4": _evaporation(tested, vehicle), "type_5": _durability(lineage, tested, vehicle)}
    offered = {name: test for name, test in offered.items() if test}
    if not offered:
        return {}, [
            "A family needs the same system described in both information documents, and an evaporation or "
            "ageing test of the approved type itself."
        ]
    try:
        judged = engine.evaluate(described | {"tests": described.get("tests", {}) | offered})["tests"]
    except engine.DossierError as refusal:
        return {}, [error["message"] for error in refusal.errors]
    carried = {name: test for name, test in offered.items() if judged.get(name, {}).get("verdict") == "pass"}
    return carried, [judged[name]["summary"] for name in offered if name in judged and name not in carried]


def _evaporation(tested: Decision, member: Json) -> Json | None:
    system = tested.version.dossier["vehicle"].get("evaporative_system")
    test = (tested.result or {})["tests"].get("type_4", {})
    if not (system and member.get("evaporative_system") and test.get("total_g")) or test.get("parent"):
        return None
    parent = {"approval_number": tested.number, "total_g": test["total_g"], "evaporative_system": system}
    return {"parent": parent}


def _durability(lineage: Lineage, tested: Decision, member: Json) -> Json | None:
    aged = lineage.measuring(tested) or tested
    vehicle = aged.version.dossier["vehicle"]
    method = (aged.dossier or {}).get("tests", {}).get("type_5", {}).get("method")
    if not (vehicle.get("durability_system") and member.get("durability_system") and method == "measured"):
        return None
    parent = {key: vehicle[key] for key in ("unladen_mass_kg", "engine_capacity_cm3", "durability_system")}
    factors = lineage.approved_figures(tested)["deterioration_factors"]
    return {
        "method": "family",
        "parent": parent | {"approval_number": aged.number, "deterioration_factors": factors},
    }
