"""The type IV test: evaporation in a sealed enclosure."""

from dataclasses import replace
from decimal import Decimal
from typing import Any

from engine.assessment import (
    INCOMPLETE,
    Assessment,
    Outcome,
    comparison,
    failed,
    not_recorded,
    not_valid,
    passed,
    undecided,
)
from engine.dossier.tests import EnclosurePhase, EnclosureReading, EnclosureTest, EvaporativeParent, Type4
from engine.families import evaporative_family, outside_family
from engine.numbers import ZERO, brief, mean, text, within
from engine.production.end_of_line import judge_end_of_line
from engine.production.vehicles import each_vehicle, naming_the_worst
from engine.trace import Formula
from engine.validity import Validity, exclusions
from limits import Provision

PHASES = ("tank_breathing", "hot_soak")

NET_VOLUME = Formula("Net volume of the enclosure", "enclosure − vehicle", "m³")
PHASE = "a × (b + H/C) × V × (Cf × Pf / Tf − Ci × Pi / Ti) / 10,000"
TOTAL = Formula("Evaporative emissions", "first phase + hot soak", "g/test")
MEAN = Formula("Evaporative emissions, mean of the vehicles", "Σ M / n", "g/test")


def judge_type_4(assessment: Assessment, test: Type4, path: str) -> Outcome:
    law = assessment.one("evaporation_limit")
    if assessment.facts["purpose"] == "production":
        assessment.forbid(test, path, "A production check needs vehicles taken from the series.", "parent")
    elif test.parent:
        assessment.forbid(test, path, "Give either the parent's test or this type's own.", *PHASES, "sample")
        outcome = _from_parent(assessment, test.parent, path, law)
        if reasons := exclusions(test):
            outcome = not_valid(reasons, law).showing(outcome.figures)
        return outcome.showing({"limit_g": str(law["below"])})
    totals: list[Decimal] = []

    def judge(assessment: Assessment, vehicle: EnclosureTest, at: str) -> Outcome:
        outcome, total = _in_enclosure(assessment, vehicle, at, law)
        if outcome.verdict != INCOMPLETE:
            totals.append(total)
        return outcome

    outcome, tested = each_vehicle(assessment, test, path, judge, PHASES)
    if test.sample:
        outcome = _by_the_mean(assessment, outcome, tested, totals, path, law)
    if test.end_of_line:
        outcome = _with_end_of_line(assessment, test, outcome, bool(totals), path)
    return outcome.showing({"limit_g": str(law["below"])})


def _in_enclosure(
    assessment: Assessment, test: EnclosureTest, path: str, law: Provision
) -> tuple[Outcome, Decimal]:
    shown: dict[str, Any] = {"tank_breathing_g": None, "hot_soak_g": None, "total_g": None}
    validity, masses = Validity(assessment, test, path), {}
    phases = {name: phase for name in PHASES if (phase := getattr(test, name))}
    if phases and (volume := _net_volume(assessment, test, path)):
        masses = {name: _phase_mass(assessment, name, phase, volume, path) for name, phase in phases.items()}
        shown |= {f"{name}_g": text(mass) for name, mass in masses.items()}
        validity.check_recorded(assessment.all("type_4_conditions"), test.conditions)
    if test.hot_soak:
        for temperature in dict.fromkeys(
            (test.hot_soak.initial.temperature_k, test.hot_soak.final.temperature_k)
        ):
            validity.check(assessment.find("hot_soak_temperature"), temperature)
    total = sum(masses.values(), ZERO)
    if len(masses) == len(PHASES):
        inputs = {"first phase": masses["tank_breathing"], "hot soak": masses["hot_soak"]}
        assessment.step(TOTAL, assessment.regime["enclosure"], f"{path}.total_g", total, **inputs)
        outcome = _against_the_limit("Evaporation", total, f"{path}.total_g", law)
        shown |= {"total_g": text(total), **outcome.figures}
    elif masses:
        outcome = undecided(
            "phase_missing", "One of the two phases is recorded.", law, "Measure the other phase."
        )
    else:
        outcome = not_recorded(law, "Measure both phases in the enclosure.")
    if reasons := validity.close():
        outcome = not_valid(reasons, validity.broken or law)
    return outcome.showing(shown), total


def _against_the_limit(label: str, total: Decimal, path: str, law: Provision) -> Outcome:
    limit = law["below"]
    summary = f"{label} is {brief(total, limit)} g/test (it must be below {limit})."
    outcome = passed(summary, law) if within(total, limit, False) else failed("limit_exceeded", summary, law)
    return outcome.showing({"comparisons": [comparison(label, total, limit, law.unit, path, False)]})


def _net_volume(assessment: Assessment, test: EnclosureTest, path: str) -> Decimal | None:
    law, enclosure = assessment.regime["enclosure"], test.enclosure_volume_m3
    vehicle = law["assumed_vehicle_volume_m3"] if test.vehicle_volume_m3 is None else test.vehicle_volume_m3
    if enclosure is None:
        assessment.refuse(f"{path}.enclosure_volume_m3", "This is needed.")
        return None
    if vehicle >= enclosure:
        assessment.refuse(f"{path}.vehicle_volume_m3", "The vehicle must be smaller than the enclosure.")
        return None
    return assessment.step(
        NET_VOLUME, law, f"{path}.total_g", enclosure - vehicle, enclosure=enclosure, vehicle=vehicle
    )


def enclosure_mass(
    k: Decimal, volume: Decimal, initial: EnclosureReading, final: EnclosureReading
) -> tuple[Decimal, dict[str, Decimal]]:
    """k × V × (Cf × Pf / Tf − Ci × Pi / Ti) / 10,000, and the readings under those symbols."""
    ci, pi, ti = initial.hc_ppmc, initial.pressure_kpa, initial.temperature_k
    cf, pf, tf = final.hc_ppmc, final.pressure_kpa, final.temperature_k
    mass = k * volume * (cf * pf / tf - ci * pi / ti) / 10_000
    return mass, {"Cf": cf, "Pf": pf, "Tf": tf, "Ci": ci, "Pi": pi, "Ti": ti}


def _phase_mass(
    assessment: Assessment, name: str, phase: EnclosurePhase, volume: Decimal, path: str
) -> Decimal:
    law = assessment.regime["enclosure"]
    a, b, ratio = law["coefficient"], law["carbon_mass"], law[f"{name}_hydrogen_ratio"]
    mass, readings = enclosure_mass(a * (b + ratio), volume, phase.initial, phase.final)
    formula, inputs = PHASE, {"a": a, "b": b, "H/C": ratio, "V": volume, **readings}
    diurnal = name == "tank_breathing" and "diurnal_phase_h" in law.values
    if not diurnal:
        assessment.forbid(
            phase, f"{path}.{name}", "This belongs to a diurnal phase.", "mass_out_g", "mass_in_g"
        )
    elif phase.mass_out_g or phase.mass_in_g:
        inputs |= {"Mout": phase.mass_out_g or ZERO, "Min": phase.mass_in_g or ZERO}
        mass, formula = mass + inputs["Mout"] - inputs["Min"], f"{PHASE} + Mout − Min"
    title = "Diurnal loss" if diurnal else "Hot soak loss" if name == "hot_soak" else "Tank breathing loss"
    if mass < 0:
        assessment.warn("negative_phase", f"{title} is below zero. It counts as zero.", f"{path}.{name}", law)
    return assessment.step(Formula(title, formula, "g"), law, f"{path}.{name}_g", max(ZERO, mass), **inputs)


def _by_the_mean(
    assessment: Assessment,
    first: Outcome,
    tested: list[Outcome],
    totals: list[Decimal],
    path: str,
    law: Provision,
) -> Outcome:
    unfinished = [each for each in tested if each.verdict == INCOMPLETE and each.code != "test_not_valid"]
    if unfinished or not totals:
        return replace((unfinished or tested)[0], figures={**first.figures, "vehicles_used": len(totals)})
    inputs = {"Σ M": sum(totals, ZERO), "n": Decimal(len(totals))}
    average = assessment.step(
        MEAN, assessment.regime["production_evaporation"], f"{path}.mean_g", mean(totals), **inputs
    )
    outcome = _against_the_limit("Mean evaporation", average, f"{path}.mean_g", law)
    outcome.figures = {
        **first.figures,
        **outcome.figures,
        "mean_g": text(average),
        "vehicles_used": len(totals),
    }
    return outcome


def _with_end_of_line(
    assessment: Assessment, test: Type4, enclosure: Outcome, measured: bool, path: str
) -> Outcome:
    """The checks stand in for the test in the enclosure. Where that was made too, it decides."""
    law = assessment.find("end_of_line")
    if law is None or assessment.facts["purpose"] != "production":
        assessment.refuse(
            f"{path}.end_of_line", "End-of-line checks belong to a production check under UN R83."
        )
        return enclosure
    checks = [
        judge_end_of_line(assessment, each, f"{path}.end_of_line.{n}", law)
        for n, each in enumerate(test.end_of_line)
    ]
    valid = [each for each in checks if each.code != "test_not_valid"] or checks
    outcome = enclosure if measured else replace(naming_the_worst(valid), figures=enclosure.figures)
    return outcome.showing({"end_of_line": [each.as_json() for each in checks]})


def _from_parent(assessment: Assessment, parent: EvaporativeParent, path: str, limit: Provision) -> Outcome:
    law, system = assessment.find("evaporative_family"), assessment.dossier.vehicle.evaporative_system
    if law is None:
        assessment.refuse(f"{path}.parent", f"{assessment.regime.short_title} has no evaporative families.")
    elif system is None:
        assessment.refuse(
            "vehicle.evaporative_system", "This is needed to show that the type is of the family."
        )
    if law is None or system is None:
        return not_recorded(limit, "Describe the evaporative system.")
    family = evaporative_family(parent.evaporative_system, system, law)
    label = f"Evaporation of the parent ({parent.approval_number})"
    outcome = _against_the_limit(label, parent.total_g, f"{path}.total_g", limit)
    if not family["member"]:
        outcome = undecided("outside_family", outside_family(family), law, "Test this type in the enclosure.")
    return outcome.showing(
        {"total_g": text(parent.total_g), "parent": parent.approval_number, "family": family}
    )
