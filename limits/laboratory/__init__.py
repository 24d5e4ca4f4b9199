"""Each regime's figures for the laboratory: tolerances of its checks, their intervals, its reference fuels.

A file is named after its regime. A regime with no file takes that of the regime which it amends.
In a file, a check's figures stand under its name, its interval under `<name>_due`, and fuels under `fuel_*`.
"""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import limits
from limits.laboratory.fuels import FUEL_PROPERTIES
from limits.provisions import Provision, read_provision
from limits.reading import read_yaml

FOLDER = Path(__file__).parent


@dataclass(frozen=True, eq=False)
class LaboratoryRules:
    provisions: Mapping[str, Provision]
    digest: str

    def __getitem__(self, name: str) -> Provision:
        return self.provisions[name]

    def __contains__(self, name: str) -> bool:
        return name in self.provisions

    def interval(self, check: str, route: str) -> Provision | None:
        """When the check falls due; None if the regime does not ask for it on this route."""
        due = self.provisions.get(f"{check}_due")
        return due if due and (due.when is None or due.when.holds({"route": route})) else None

    def fuel_specification(self, fuel: str) -> list[Provision]:
        """The tables of the reference fuel. Rows of different standing are in different tables."""
        tables = [each for name, each in self.provisions.items() if name.startswith("fuel_") and each.rows]
        return [each for each in tables if each.when and each.when.holds({"fuel": fuel})]

    def as_json(self) -> list[dict[str, Any]]:
        return [_in_words(each) for each in self.provisions.values()]


def laboratory_rules(regime_id: str) -> LaboratoryRules:
    """Raises KeyError if there is no such regime."""
    regime = limits.regime(regime_id)
    if (FOLDER / f"{regime.id}.yaml").exists():
        return _load(regime.id, regime.act)
    return laboratory_rules(regime.amends) if regime.amends else LaboratoryRules({}, "")


@cache
def _load(name: str, act: str) -> LaboratoryRules:
    path = FOLDER / f"{name}.yaml"
    data = read_yaml(path)
    base = _load(data["amends"], act) if "amends" in data else LaboratoryRules({}, "")
    cited = {"act": act, "amended_by": data.get("amended_by")}
    own = {key: read_provision("laboratory", cited | entry, key) for key, entry in data["provisions"].items()}
    digest = hashlib.sha256(base.digest.encode() + path.read_bytes().replace(b"\r\n", b"\n"))
    return LaboratoryRules({**base.provisions, **own}, digest.hexdigest())


def _in_words(provision: Provision) -> dict[str, Any]:
    shown = provision.as_json()
    if provision.case.startswith("fuel_") and provision.rows:
        shown["columns"] = ["Property", "Unit", "At least", "At most"]
        shown["rows"] = [
            [*FUEL_PROPERTIES[row["property"]][:2], str(row.get("minimum", "")), str(row.get("maximum", ""))]
            for row in provision.rows
        ]
    return shown
