"""What a vehicle must meet on the dynamometer: limits, cycle and deterioration factors."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from engine.assessment import Assessment
from engine.dossier.runs import Pollutants
from engine.numbers import texts
from engine.subject import row_of
from engine.trace import Formula
from limits import Provision
from limits.terms import POLLUTANTS

Figures = dict[str, Decimal]

# A result this many times its limit was typed in the wrong unit: mg/km, most often.
IMPLAUSIBLE_MULTIPLE = 200


@dataclass(slots=True)
class Deterioration:
    factors: Figures
    law: Provision


@dataclass(slots=True)
class Requirements:
    law: Provision
    limits: Figures
    cycle: str
    deterioration: Deterioration | None
    cell_temperature: Provision | None
    cell_humidity: Provision | None
    conditions: list[Provision]

    @property
    def unit(self) -> str:
        return self.law.unit

    @property
    def per_km(self) -> bool:
        return self.law.unit == "g/km"

    def as_json(self) -> dict[str, Any]:
        return {
            "cycle": self.cycle,
            "unit": self.unit,
            "limits": {name: str(limit) for name, limit in self.limits.items()},
            "deterioration_factors": texts(self.deterioration.factors) if self.deterioration else {},
        }


def limits_of(assessment: Assessment, key: str, path: str | None) -> tuple[Provision, Figures]:
    """The limits with every factor on them. With a path, they are traced to it."""
    law = assessment.one(key)
    limits = dict(row_of(assessment, law))
    if path:
        how, inputs = "as prescribed", {}
        if law.bounds is not None:
            how, inputs = (
                "from the table, by reference mass",
                {"reference mass": assessment.facts["reference_mass_kg"]},
            )
        for name, limit in limits.items():
            formula = Formula(f"{POLLUTANTS[name]} limit", how, law.unit)
            assessment.step(formula, law, f"{path}.{name}", limit, **inputs)
    for raising in assessment.all("limit_factors") if key == "type_1_limits" else ():
        for name in [name for name in limits if name in raising.values]:
            limit, factor = limits[name], raising[name]
            limits[name] = limit * factor
            if path:
                formula = Formula(f"{POLLUTANTS[name]} limit, raised", "limit × factor", law.unit)
                assessment.step(formula, raising, f"{path}.{name}", limits[name], limit=limit, factor=factor)
    return law, limits


def cycle_of(assessment: Assessment) -> str:
    law = assessment.one("cycle")
    if law["cycle"] == "nedc":
        law = assessment.find("low_powered_cycle") or law
    return str(law["cycle"])


def standing_factors(assessment: Assessment) -> Deterioration | None:
    """The fixed factors, or those of the approval that is extended or checked."""
    law = assessment.find("deterioration_factors")
    if law is None:
        return None
    dossier = assessment.dossier
    own = (
        dossier.approved.deterioration_factors if dossier.approved and dossier.purpose != "approval" else None
    )
    given = own.given() if own else {}
    return Deterioration({name: given.get(name, fixed) for name, fixed in law.values.items()}, law)


def type_1_requirements(
    assessment: Assessment, path: str, deterioration: Deterioration | None
) -> Requirements:
    law, limits = limits_of(assessment, "type_1_limits", f"{path}.limits")
    cell = assessment.find("cell_temperature"), assessment.find("cell_humidity")
    conditions = [
        each
        for each in assessment.all("run_conditions")
        if "pm" in limits or not each.values.get("only_where_particulates_are_limited")
    ]
    return Requirements(law, limits, cycle_of(assessment), deterioration, *cell, conditions)


def type_6_requirements(assessment: Assessment, path: str) -> Requirements:
    law, limits = limits_of(assessment, "type_6_limits", f"{path}.limits")
    cycle, cell = assessment.one("type_6")["cycle"], assessment.find("type_6_cell_temperature")
    return Requirements(law, limits, cycle, None, cell, None, assessment.all("type_6_conditions"))


def with_sum(figures: Figures) -> Figures:
    if "hc_nox" not in figures and "hc" in figures and "nox" in figures:
        figures["hc_nox"] = figures["hc"] + figures["nox"]
    return figures


def declared(
    assessment: Assessment, pollutants: Pollutants | None, path: str, limits: Figures, unit: str | None = None
) -> Figures | None:
    """Declared figures, which must cover every limit. With a unit, they must also be plausible in it."""
    figures = with_sum(pollutants.given()) if pollutants else {}
    before = len(assessment.problems)
    for name, limit in limits.items():
        if name not in figures:
            parts = (f"{path}.hc", f"{path}.nox") if name == "hc_nox" else ()
            message = "This is needed" + (", or HC and NOx apart." if parts else ".")
            assessment.refuse(f"{path}.{name}", message, *parts)
        elif unit and figures[name] > limit * IMPLAUSIBLE_MULTIPLE:
            message = f"This is not plausible against a limit of {limit} {unit}. Check the unit."
            assessment.refuse(f"{path}.{name}", message)
    return figures if len(assessment.problems) == before else None
