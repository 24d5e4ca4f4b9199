"""Tests that a production check repeats on several vehicles."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from engine.assessment import PASS, Assessment, Outcome, worst

Judge = Callable[[Assessment, Any, str], Outcome]


def each_vehicle(
    assessment: Assessment, test: Any, path: str, judge: Judge, readings: tuple[str, ...]
) -> tuple[Outcome, list[Outcome]]:
    """The first vehicle's outcome with the sample's shown under it, and those of all that were tested."""
    first = judge(assessment, test, path).showing({"label": test.label})
    if not test.sample:
        return first, [first]
    if assessment.facts["purpose"] != "production":
        assessment.refuse(f"{path}.sample", "This belongs to a production check.")
    sample = [
        judge(assessment, each, f"{path}.sample.{index}").showing({"label": each.label})
        for index, each in enumerate(test.sample)
    ]
    first.figures["sample"] = [each.as_json() for each in sample]
    first_was_tested = any(getattr(test, key) is not None for key in readings)
    return first, [first, *sample] if first_was_tested else sample


def every_vehicle_must_pass(
    assessment: Assessment, test: Any, path: str, judge: Judge, readings: tuple[str, ...]
) -> Outcome:
    first, tested = each_vehicle(assessment, test, path, judge, readings)
    if not test.sample:
        return first
    # A voided test is set aside, unless there is no other.
    tested = [each for each in tested if each.code != "test_not_valid"] or tested
    return replace(naming_the_worst(tested), figures={**first.figures, "vehicles_used": len(tested)})


def naming_the_worst(outcomes: list[Outcome]) -> Outcome:
    outcome = worst(outcomes)
    if outcome.verdict == PASS:
        return replace(outcome, summary=f"Every vehicle passes ({len(outcomes)} tested).")
    name = outcome.figures.get("label") or next(n for n, each in enumerate(outcomes, 1) if each is outcome)
    return replace(outcome, summary=f"Vehicle {name}: {outcome.summary}")
