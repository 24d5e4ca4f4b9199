"""Puts a series of runs through the decision rule, and shows what it came to."""

from decimal import Decimal
from typing import Any

from engine.assessment import INCOMPLETE, Assessment, Outcome, comparison, undecided
from engine.exhaust.decision import Decision, Rule
from engine.exhaust.requirements import Figures, Requirements
from engine.exhaust.runs import JudgedRun, counting, mark_used
from engine.numbers import ONE, ZERO, floored, settled, text, texts
from engine.trace import Formula
from limits import Provision
from limits.terms import POLLUTANTS


def held_up(law: Provision) -> Outcome:
    summary = "A run deviates from the driving cycle, and holds up the decision."
    return undecided("run_held", summary, law, "Void that run, or record a reason that the law accepts.")


def decide_series(
    assessment: Assessment,
    runs: list[JudgedRun],
    path: str,
    requirements: Requirements,
    rule: Rule,
    extend_to_ten: bool = False,
) -> Outcome:
    valid, held = counting(runs)
    decision = rule.decide([run.results for run in valid], extend_to_ten)
    outcome = decision.outcome
    if held and outcome.verdict == INCOMPLETE:
        outcome, decision.highest = held_up(rule.law), None
    mark_used(assessment, valid, decision.used, rule.law)
    used = valid[: decision.used]
    final = mean_results(assessment, used, f"{path}.final_results", requirements, rule.law)
    at = f"{used[0].path}.results" if len(used) == 1 else f"{path}.final_results"
    return outcome.showing(
        {
            "runs_used": decision.used,
            "may_extend_to_ten": decision.may_extend,
            "final_results": texts(final),
            "next_result": _next_result(decision, requirements),
            "comparisons": compared(final, requirements, at, rule.inclusive),
        }
    )


def mean_results(
    assessment: Assessment, runs: list[JudgedRun], path: str, requirements: Requirements, law: Provision
) -> Figures:
    if len(runs) < 2:
        return runs[0].results if runs else {}
    means = {}
    for name in requirements.limits:
        values = {f"V{number}": run.results[name] for number, run in enumerate(runs, 1)}
        formula = Formula(
            f"{POLLUTANTS[name]}, mean of the runs",
            f"({' + '.join(values)}) / {len(runs)}",
            requirements.unit,
        )
        means[name] = assessment.step(
            formula, law, f"{path}.{name}", sum(values.values(), ZERO) / len(runs), **values
        )
    return means


def compared(values: Figures, requirements: Requirements, path: str, inclusive: bool) -> list[dict[str, Any]]:
    return [
        comparison(
            POLLUTANTS[name], value, requirements.limits[name], requirements.unit, f"{path}.{name}", inclusive
        )
        for name, value in values.items()
    ]


def _next_result(decision: Decision, requirements: Requirements) -> dict[str, Any] | None:
    if decision.highest is None:
        return None
    factors = requirements.deterioration.factors if requirements.deterioration else {}
    highest = {
        name: {
            "result": _at_most(bound),
            "measured": _at_most(bound / factors.get(name, ONE)),
            "inclusive": inclusive,
        }
        for name, (bound, inclusive) in decision.highest.items()
    }
    return {"test": decision.used + 1, "decides": decision.decides, "highest": highest}


def _at_most(bound: Decimal) -> str:
    # Rounded down, so that a result which meets the figure shown meets the bound.
    return text(floored(settled(bound)))
