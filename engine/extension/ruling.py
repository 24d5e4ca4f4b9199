"""The two types that an extension compares, and what the comparison has found so far."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from engine.assessment import Assessment
from engine.dossier import Approved, Vehicle
from engine.exhaust.requirements import Deterioration, Figures
from engine.numbers import text, texts
from limits import Provision


@dataclass
class Ruling:
    assessment: Assessment  # with the facts of the new type
    before: Assessment  # with those of the approved one
    approved: Approved
    old: Vehicle
    new: Vehicle
    classes_higher: int
    results: dict[str, Figures]  # under `results` and `gas_results`
    deterioration: Deterioration | None
    retest: bool = False
    grounds: list[str] = field(default_factory=list)
    objections: list[str] = field(default_factory=list)
    deviations: list[Decimal] = field(default_factory=list)
    families: dict[str, Any] = field(default_factory=dict)

    def allow(self, reason: str, law: Provision) -> None:
        self.assessment.rely_on(law, "extension")
        self.grounds.append(reason)

    def refuse(self, code: str, reason: str, path: str, law: Provision) -> None:
        self.objections.append(reason)
        self.assessment.block(code, reason, path, self.assessment.rely_on(law, path))

    @property
    def reasons(self) -> list[str]:
        return self.objections or self.grounds

    @property
    def required_tests(self) -> list[str]:
        if self.objections or not self.retest:
            return []
        return ["type_1", "type_1_gas"] if self.new.second_fuel else ["type_1"]

    def as_json(self, awaits_tests: bool) -> dict[str, Any]:
        return {
            "outcome": "refused" if self.objections else "retest" if awaits_tests else "granted",
            "gear_deviation_pct": [text(each) for each in self.deviations],
            "inertia_classes_higher": self.classes_higher,
            "reasons": self.reasons,
            "families": self.families,
            **{key: texts(self.results.get(key, {})) for key in ("results", "gas_results")},
            "deterioration_factors": texts(self.deterioration.factors) if self.deterioration else {},
        }
