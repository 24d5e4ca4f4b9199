"""The type IV and V tests that an approved type hands on to a member of its family (R83, 7.6 and 7.7)."""

from typing import Any

import engine
import limits
from approvals.models import Decision
from approvals.selectors.lineage import Lineage
from approvals.selectors.parents import as_parent

Json = dict[str, Any]

SYSTEMS = {"type_4": "evaporative_system", "type_5": "durability_system"}
OFFERS: Json = {"type_4": {}, "type_5": {"method": "family"}}


def carried_over(lineage: Lineage, start: Decision, described: Json) -> tuple[Json, list[str]]:
    """The dossier's tests that the family of `start` supplies to a type, and why it supplies no more."""
    if "evaporative_family" not in limits.regime(start.regime):
        return {}, ["This regime has no families."]
    tested = lineage.tested(start)
    parents = {"type_4": tested, "type_5": lineage.measuring(tested) or tested}
    offered = {
        name: OFFERS[name] | {"parent": parent}
        for name, issue in parents.items()
        if (parent := as_parent(issue, name)) and described["vehicle"].get(SYSTEMS[name])
    }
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
