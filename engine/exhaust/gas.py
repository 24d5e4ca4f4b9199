"""Vehicles on LPG or natural gas: the two reference fuels, and the ratio r of a family."""

from decimal import Decimal
from typing import Any

from engine.assessment import CONDITIONS_NOT_RECORDED, Assessment, Outcome, worst
from engine.dossier.runs import Run
from engine.dossier.tests import Type1
from engine.exhaust.decision import Rule
from engine.exhaust.requirements import Figures, Requirements, declared
from engine.exhaust.runs import Correction, JudgedRun
from engine.exhaust.series import decide_series
from engine.numbers import text, texts
from engine.trace import Formula
from limits import Provision
from limits.terms import POLLUTANTS

NO_RATIO = Decimal("1e-9")


def check_reference_fuels(assessment: Assessment, test: Type1, path: str, law: Provision | None) -> None:
    fuels = list(law.values.values()) if law else []
    named = test.gas_family is not None or any(run.reference_fuel for run in test.runs)
    if law is None and test.gas_family:
        assessment.refuse(f"{path}.gas_family", "Only a test on gas belongs to a gas family.")
    for key, runs in (("runs", test.runs), ("sample", test.sample)):
        for index, run in enumerate(runs):
            wanted = law is not None and named and (key == "runs" or test.gas_family is not None)
            if run.reference_fuel not in fuels and (run.reference_fuel or wanted):
                message = (
                    f"Choose {' or '.join(fuels)}." if fuels else "Only a test on gas names a gaseous fuel."
                )
                assessment.refuse(f"{path}.{key}.{index}.reference_fuel", message)
    if law and test.runs and not named and assessment.facts["purpose"] != "production":
        message = "The runs name no reference fuel, so it could not be checked that both were tested."
        assessment.warn(CONDITIONS_NOT_RECORDED, message, f"{path}.runs", law)


def family_ratios(assessment: Assessment, test: Type1, path: str, limits: Figures, law: Provision) -> Figures:
    """A member's r, from the results of its parent."""
    if test.gas_family is None:
        return {}
    at = f"{path}.gas_family"
    first = declared(assessment, test.gas_family.parent_on_a_or_g20, f"{at}.parent_on_a_or_g20", limits)
    second = declared(assessment, test.gas_family.parent_on_b_or_g25, f"{at}.parent_on_b_or_g25", limits)
    if first is None or second is None:
        return {}
    for key, results in (("parent_on_a_or_g20", first), ("parent_on_b_or_g25", second)):
        for name in [name for name in limits if results[name] < NO_RATIO]:
            assessment.refuse(
                f"{at}.{key}.{name}", "A result of zero gives no ratio. Enter the detection limit."
            )
    return _ratios(assessment, {name: first[name] for name in limits}, second, path, law)


def member_correction(assessment: Assessment, ratios: Figures, unit: str, law: Provision) -> Correction:
    def correct(run: Run, name: str, value: Decimal, path: str) -> Decimal:
        r, title = ratios.get(name, Decimal(1)), f"{POLLUTANTS[name]}, for the other reference fuel"
        if run.reference_fuel == law["first"] and r > 1:
            return assessment.step(
                Formula(title, "measured × r", unit), law, path, value * r, measured=value, r=r
            )
        if run.reference_fuel == law["second"] and r < 1:
            return assessment.step(
                Formula(title, "measured / r", unit), law, path, value / r, measured=value, r=r
            )
        return value

    return correct


def decide_on_both_fuels(
    assessment: Assessment,
    runs: list[JudgedRun],
    path: str,
    requirements: Requirements,
    rule: Rule,
    law: Provision,
) -> Outcome:
    """A parent must pass on each reference fuel. The higher of the two results stands for it."""
    outcomes: dict[str, Outcome] = {}
    for fuel in law.values.values():
        own = [run for run in runs if run.shown.get("reference_fuel") == fuel]
        outcome = decide_series(assessment, own, f"{path}.reference_fuels.{fuel}", requirements, rule)
        outcome.summary = f"On fuel {fuel}: {outcome.summary[0].lower()}{outcome.summary[1:]}"
        outcome.next_step = outcome.next_step and f"{outcome.next_step.rstrip('.')} on fuel {fuel}."
        for each in outcome.figures["comparisons"]:
            each["label"] += f" on fuel {fuel}"
        outcomes[fuel] = outcome
    first, second = (
        {n: Decimal(v) for n, v in each.figures["final_results"].items()} for each in outcomes.values()
    )
    figures: dict[str, Any] = {
        "reference_fuels": {fuel: each.as_json() for fuel, each in outcomes.items()},
        "runs_used": sum(each.figures["runs_used"] for each in outcomes.values()),
        "comparisons": [row for each in outcomes.values() for row in each.figures["comparisons"]],
        "final_results": {
            n: text(max(first.get(n, v), second.get(n, v))) for n, v in (first | second).items()
        },
        "family_ratios": texts(_ratios(assessment, first, second, path, law)) if second else {},
    }
    return worst(list(outcomes.values())).showing(figures)


def _ratios(assessment: Assessment, first: Figures, second: Figures, path: str, law: Provision) -> Figures:
    ratios = {}
    for name in [name for name in first if min(first[name], second[name]) >= NO_RATIO]:
        formula = Formula(f"{POLLUTANTS[name]}, ratio r", f"{law['second']} / {law['first']}")
        inputs = {law["first"]: first[name], law["second"]: second[name]}
        ratios[name] = assessment.step(
            formula, law, f"{path}.family_ratios.{name}", second[name] / first[name], **inputs
        )
    return ratios
