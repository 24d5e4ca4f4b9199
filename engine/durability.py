"""The type V test: which deterioration factors hold, and the ageing line that measures them."""

from decimal import Decimal
from itertools import pairwise
from typing import Any

from engine.assessment import Assessment, Outcome, comparison, failed, not_valid, passed, undecided
from engine.dossier.tests import DurabilityParent, Type5
from engine.exhaust.requirements import Deterioration, Figures, declared, limits_of
from engine.families import durability_family, outside_family
from engine.numbers import ZERO, brief, rounded, settled, text, texts
from engine.subject import inertia_class
from engine.trace import Formula
from engine.validity import exclusions
from limits import Provision
from limits.terms import POLLUTANTS, listing

Series = list[tuple[Decimal, Figures]]
Judged = tuple[Outcome, Deterioration | None]

# A line that starts at or near zero gives a factor that means nothing.
PLAUSIBLE_FACTOR = 100


def judge_type_5(assessment: Assessment, test: Type5, path: str) -> Judged:
    """The outcome, and the factors that replace the fixed ones if it gives any."""
    fixed = assessment.one("deterioration_factors")
    if test.method != "family":
        assessment.forbid(test, path, "A parent belongs to the method “family”.", "parent")
    aged = None
    if test.method == "measured":
        outcome, aged = _measured(assessment, test, path)
    elif test.method == "family":
        outcome, aged = _from_parent(assessment, test.parent, path, fixed)
    elif test.method == "fixed":
        outcome = passed("The fixed deterioration factors stand in for the ageing test.", fixed)
        for name, factor in fixed.values.items():
            formula = Formula(f"{POLLUTANTS[name]}, deterioration factor", "as prescribed")
            assessment.step(formula, fixed, f"{path}.deterioration_factors.{name}", factor)
        outcome.figures["deterioration_factors"] = texts(fixed.values)
    else:
        step = "Choose the fixed deterioration factors, or measure them."
        outcome = undecided("test_missing", "No method is chosen yet.", fixed, step)
    if reasons := exclusions(test):
        outcome, aged = not_valid(reasons, fixed), None
    factors = texts(aged.factors) if aged else outcome.figures.get("deterioration_factors", {})
    return outcome.showing({"method": test.method, "deterioration_factors": factors}), aged


def _measured(assessment: Assessment, test: Type5, path: str) -> Judged:
    law = assessment.rely_on(assessment.one("ageing"), path)
    table, limits = limits_of(assessment, "type_1_limits", None)
    series: Series = []
    for index, point in enumerate(test.points):
        if results := declared(
            assessment, point.results, f"{path}.points.{index}.results", limits, table.unit
        ):
            series.append((rounded(point.km, ZERO), results))
    series.sort(key=lambda point: point[0])
    shown: dict[str, Any] = {
        "unit": table.unit,
        "limits": texts(limits),
        "points": [
            {"km": text(km), "results": texts({name: results[name] for name in limits})}
            for km, results in series
        ],
    }
    if (due := _first_missing([km for km, _ in series], law)) is not None:
        summary = f"The ageing series lacks a test at {due:,} km. Type I uses the fixed factors meanwhile."
        return undecided("ageing_incomplete", summary, law, f"Record the test at {due:,} km.").showing(
            shown
        ), None
    outcome, aged = _from_the_lines(assessment, series, limits, table.unit, path, law)
    return outcome.showing(shown), aged


def _first_missing(distances: list[Decimal], law: Provision) -> int | None:
    interval, tolerance, end = int(law["interval_km"]), law["tolerance_km"], int(law["end_km"])
    if not distances or distances[0] != 0:
        return 0
    for earlier, later in pairwise(distances):
        if later - earlier > interval:
            break
        if later >= end - tolerance:
            return None
    marks = range(interval, end + 1, interval)
    return next((mark for mark in marks if not any(abs(km - mark) <= tolerance for km in distances)), None)


def _from_the_lines(
    assessment: Assessment, series: Series, limits: Figures, unit: str, path: str, law: Provision
) -> Judged:
    distances = {"early": law["early_point_km"], "end": law["end_km"]}
    nearest = min(abs(km - law["end_km"]) for km, _ in series)
    last = [results for km, results in series if abs(km - law["end_km"]) == nearest]
    lines, comparisons, faults = {}, [], []
    for name, limit in limits.items():
        label, at = POLLUTANTS[name], f"{path}.lines.{name}"
        points = [(km, results[name]) for km, results in series if km]
        line = lines[name] = _fit(assessment, points, label, unit, at, law)
        for key, km in distances.items():
            comparisons.append(
                comparison(f"{label} at {km:,} km", line[key], limit, unit, f"{at}.{key}", False)
            )
        if line["end"] >= limit:
            faults.append(
                f"{label} is {brief(line['end'], limit)} {unit} at {law['end_km']:,} km (limit {limit})"
            )
        elif line["early"] >= limit and any(each[name] >= limit for each in last):
            faults.append(f"{label} falls through its limit, but the last test is not below it")
    ends = {f"{key}_km": km for key, km in distances.items()}
    shown = {"lines": {name: texts(line | ends) for name, line in lines.items()}, "comparisons": comparisons}
    if faults:
        summary = f"The ageing line is not acceptable: {listing(faults)}."
        return failed("limit_exceeded", summary, law).showing(shown), None
    outcome, aged = _factors(assessment, lines, path, law)
    return outcome.showing(shown), aged


def _factors(assessment: Assessment, lines: dict[str, Figures], path: str, law: Provision) -> Judged:
    rising = {name: line for name, line in lines.items() if line["end"] > line["early"]}
    if steep := [
        POLLUTANTS[name] for name, line in rising.items() if line["end"] > line["early"] * PLAUSIBLE_FACTOR
    ]:
        summary = f"The line of {listing(steep)} starts at about zero, and so gives no factor."
        return undecided(
            "ageing_no_factor", summary, law, "Check the series, or choose the fixed factors."
        ), None
    factors = {}
    for name, line in lines.items():
        formula = Formula(f"{POLLUTANTS[name]}, deterioration factor", "M2 / M1, rounded, and at least F")
        least, at = law["least_factor"], f"{path}.deterioration_factors.{name}"
        ratio = rounded(line["end"] / line["early"], law["decimals"]) if name in rising else least
        factors[name] = assessment.step(
            formula, law, at, max(ratio, least), M1=line["early"], M2=line["end"], F=least
        )
    return passed(f"The measured factors are accepted: {_in_words(factors)}.", law), Deterioration(
        factors, law
    )


def _fit(
    assessment: Assessment,
    points: list[tuple[Decimal, Decimal]],
    label: str,
    unit: str,
    path: str,
    law: Provision,
) -> Figures:
    n = Decimal(len(points))
    x, y = sum((km for km, _ in points), ZERO), sum((value for _, value in points), ZERO)
    xx, xy = sum((km * km for km, _ in points), ZERO), sum((km * value for km, value in points), ZERO)
    formula = Formula(
        f"{label}, slope of the ageing line", "(n × Σ xy − Σ x × Σ y) / (n × Σ x² − (Σ x)²)", f"{unit} per km"
    )
    sums = {"n": n, "Σ x": x, "Σ y": y}
    slope = (n * xy - x * y) / (n * xx - x * x)
    assessment.step(formula, law, f"{path}.slope", slope, **sums, **{"Σ xy": xy, "Σ x²": xx})
    formula = Formula(f"{label}, ageing line at 0 km", "(Σ y − slope × Σ x) / n", unit)
    intercept = assessment.step(formula, law, f"{path}.intercept", (y - slope * x) / n, **sums, slope=slope)
    line = {"slope": slope, "intercept": intercept}
    for key, km in (("early", law["early_point_km"]), ("end", law["end_km"])):
        formula = Formula(f"{label}, ageing line at {km:,} km", "intercept + slope × km", unit)
        line[key] = assessment.step(
            formula,
            law,
            f"{path}.{key}",
            settled(intercept + slope * km),
            intercept=intercept,
            slope=slope,
            km=km,
        )
    return line


def _from_parent(
    assessment: Assessment, parent: DurabilityParent | None, path: str, fixed: Provision
) -> Judged:
    law, vehicle = assessment.find("durability_family"), assessment.dossier.vehicle
    waiting = (
        undecided("test_missing", "The parent is not recorded yet.", fixed, "Describe the family's parent."),
        None,
    )
    if law is None:
        assessment.refuse(f"{path}.method", f"{assessment.regime.short_title} has no durability families.")
    if law is None or parent is None:
        return waiting
    assessment.has(vehicle, "vehicle", "durability_system", "engine_capacity_cm3")
    complete = assessment.has(
        parent.deterioration_factors, f"{path}.parent.deterioration_factors", *fixed.values
    )
    if vehicle.durability_system is None or vehicle.engine_capacity_cm3 is None or not complete:
        return waiting
    parent_mass = parent.unladen_mass_kg + assessment.one("reference_mass")["added_mass_kg"]
    higher = inertia_class(assessment, assessment.facts["reference_mass_kg"]) - inertia_class(
        assessment, parent_mass
    )
    capacities = parent.engine_capacity_cm3, vehicle.engine_capacity_cm3
    family = durability_family(parent.durability_system, vehicle.durability_system, capacities, higher, law)
    shown = {"parent": parent.approval_number, "family": family}
    if not family["member"]:
        step = "Choose the fixed factors, or measure this type's own."
        return undecided("outside_family", outside_family(family), law, step).showing(shown), None
    factors = {name: getattr(parent.deterioration_factors, name) for name in fixed.values}
    summary = f"The factors of the parent, {parent.approval_number}, hold: {_in_words(factors)}."
    return passed(summary, law).showing(shown), Deterioration(factors, law)


def _in_words(factors: Figures) -> str:
    return listing([f"{text(factor)} for {POLLUTANTS[name]}" for name, factor in factors.items()])
