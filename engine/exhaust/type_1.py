"""The type I test, and its sister at low temperature, type VI."""

from engine.assessment import FAIL, Assessment, Outcome
from engine.dossier.tests import Type1, Type6
from engine.exhaust import gas
from engine.exhaust.decision import Rule
from engine.exhaust.requirements import (
    Deterioration,
    standing_factors,
    type_1_requirements,
    type_6_requirements,
)
from engine.exhaust.runs import judge_runs
from engine.exhaust.series import decide_series
from engine.numbers import texts
from engine.production.exhaust import judge_production


def judge_type_1(
    assessment: Assessment, test: Type1, path: str, aged: Deterioration | None = None
) -> Outcome:
    """`aged` holds the factors of an accepted type V test."""
    requirements = type_1_requirements(assessment, path, aged or _factors(assessment, test, path))
    rule = Rule(
        assessment.rely_on(assessment.one("decision"), path),
        requirements.limits,
        assessment.find("ten_tests"),
    )
    fuels = assessment.find("gas_reference_fuels")
    gas.check_reference_fuels(assessment, test, path, fuels)
    shown = {"route": assessment.facts["route"], **requirements.as_json(), "marks": rule.marks()}
    correct = None
    if fuels and test.gas_family:
        ratios = gas.family_ratios(assessment, test, path, requirements.limits, fuels)
        correct = gas.member_correction(assessment, ratios, requirements.unit, fuels)
        shown["family_ratios"] = texts(ratios)
    runs = judge_runs(assessment, test.runs, f"{path}.runs", requirements, correct)
    shown["runs"] = [run.shown for run in runs]
    if test.extend_to_ten and rule.ten is None:
        assessment.warn(
            "ten_tests_not_offered", "Ten tests are not offered here.", f"{path}.extend_to_ten", rule.law
        )
    if assessment.facts["purpose"] == "production":
        sample = judge_runs(assessment, test.sample, f"{path}.sample", requirements, correct)
        shown["sample"] = [run.shown for run in sample]
        return judge_production(assessment, test, runs, sample, path, requirements, rule).showing(shown)
    message = "This belongs to a production check."
    assessment.forbid(test, path, message, "sample", "sample_size", "log_standard_deviation")
    if fuels and not test.gas_family and any(run.reference_fuel for run in test.runs):
        outcome = gas.decide_on_both_fuels(assessment, runs, path, requirements, rule, fuels)
    else:
        outcome = decide_series(assessment, runs, path, requirements, rule, test.extend_to_ten)
    if correct and outcome.figures["next_result"]:
        outcome.figures["next_result"] = None  # it would depend on the fuel of the next run
    if outcome.verdict == FAIL and (absent := assessment.find("no_ten_tests")):
        assessment.rely_on(absent, path)
    return outcome.showing(shown)


def judge_type_6(assessment: Assessment, test: Type6, path: str) -> Outcome:
    requirements = type_6_requirements(assessment, path)
    if test.runs:
        assessment.rely_on(assessment.one("type_6"), path)
    rule = Rule(assessment.one("decision"), requirements.limits)
    runs = judge_runs(assessment, test.runs, f"{path}.runs", requirements)
    shown = {**requirements.as_json(), "marks": rule.marks(), "runs": [run.shown for run in runs]}
    return decide_series(assessment, runs, path, requirements, rule).showing(shown)


def _factors(assessment: Assessment, test: Type1, path: str) -> Deterioration | None:
    standing = standing_factors(assessment)
    if test.deterioration_factors is None:
        return standing
    if assessment.facts["purpose"] == "production":
        message = "A production check uses the factors of the approval."
        assessment.refuse(f"{path}.deterioration_factors", message)
        return standing
    law = assessment.find("own_deterioration_factors")
    if law is None or standing is None:
        message = (
            "A manufacturer's own factors are not open here. Measured factors come from the type V test."
        )
        assessment.refuse(f"{path}.deterioration_factors", message)
        return standing
    own = test.deterioration_factors.given()
    return Deterioration({name: own.get(name, fixed) for name, fixed in standing.factors.items()}, law)
