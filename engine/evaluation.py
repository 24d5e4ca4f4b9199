"""A dossier in, its result out."""

from collections.abc import Callable, Mapping
from decimal import localcontext
from typing import Any

from engine.assessment import FAIL, INCOMPLETE, PASS, Assessment, overall
from engine.design import check_off_road, design_features, other_evidence
from engine.errors import Problem, refusal
from engine.extension import Extension
from engine.judging import brought, judge_durability, judge_tests, required_for_approval, short_title
from engine.numbers import ARITHMETIC
from engine.subject import establish, refuse_missing, settings
from engine.validation import new_problems, validate
from limits import RULEBOOK, Rulebook
from limits.conditions import MissingFactsError
from limits.terms import in_sentence, listing

Result = dict[str, Any]


def evaluate(dossier: Mapping[str, Any], rulebook: Rulebook = RULEBOOK) -> Result:
    """Judges a dossier. The result is ready for JSON. Raises DossierError, with every error at once."""
    return assess(dossier, rulebook, _evaluate)


def assess(
    data: Mapping[str, Any], rulebook: Rulebook, work: Callable[[Assessment], Result | None]
) -> Result:
    """Validates, does the work in exact arithmetic, and raises whatever the schema or the regime refused."""
    dossier, problems = validate(data)
    named = dossier.regime if dossier else data.get("regime") if isinstance(data, Mapping) else None
    if isinstance(named, str) and named not in rulebook:
        raise refusal(
            [Problem("regime", f"There is no such regime. Choose {listing(rulebook.ids, 'or')}."), *problems]
        )
    if dossier is None:
        raise refusal(problems)
    assessment, result = Assessment(dossier, rulebook.regime(dossier.regime)), None
    with localcontext(ARITHMETIC):
        try:
            result = work(assessment)
        except MissingFactsError as error:
            refuse_missing(assessment, error)
    if problems or assessment.problems or result is None:
        raise refusal(problems + new_problems(assessment.problems, problems))
    return result


def _evaluate(assessment: Assessment) -> Result | None:
    dossier = assessment.dossier
    if not establish(assessment, dossier.vehicle):
        return None
    check_off_road(assessment)
    vehicle = settings(assessment)
    judged = _PURPOSES[dossier.purpose](assessment)
    if judged is None:
        return None
    tests = [judged["tests"][name] | {"name": name} for name in judged["required_tests"]]
    return {
        "verdict": judged["verdict"],
        "summary": judged["summary"],
        "next_steps": [
            f"{short_title(each['name'])}: {each['next_step']}" for each in tests if each["next_step"]
        ],
        "regime": dossier.regime,
        "date": dossier.date.isoformat(),
        "purpose": dossier.purpose,
        "approval": assessment.facts.get("approval"),
        "vehicle": vehicle,
        **judged,
        "findings": assessment.findings,
        "trace": assessment.steps,
        "rulebook": assessment.regime.digest,
    }


def _approval(assessment: Assessment) -> Result | None:
    given = assessment.dossier.evidence
    evidence = other_evidence(assessment, given) if given else None
    required = [] if given else required_for_approval(assessment)
    if not given and not required:
        assessment.refuse("vehicle", f"{assessment.regime.short_title} prescribes no test for this vehicle.")
    features = [] if given else design_features(assessment)
    names = [*required, *brought(assessment)]
    result = _judged(judge_tests(assessment, names, required, *judge_durability(assessment, names)), required)
    if faults := [in_sentence(each["title"]) for each in features if each["verdict"] == FAIL]:
        tests = f" {result['summary']}" if result["verdict"] == FAIL else ""
        result.update(verdict=FAIL, summary=f"The design is not acceptable: {listing(faults)}.{tests}")
    if evidence:
        result.update(
            evidence=evidence, summary=f"The approval rests on other evidence: {evidence['reference']}."
        )
    return result | {"design_features": features}


def _production(assessment: Assessment) -> Result:
    names = brought(assessment)
    result = _judged(judge_tests(assessment, names, names, {}, None), names)
    if not names:
        summary = "No test is recorded yet."
        assessment.block("test_missing", summary, "tests", assessment.regime.cases["required_tests"][0])
        return result | {
            "verdict": INCOMPLETE,
            "summary": summary,
            "next_steps": ["Take a vehicle from the series, and test it."],
        }
    opening = {PASS: "Production conforms.", FAIL: "Production does not conform."}.get(result["verdict"])
    return result | {"summary": f"{opening} {result['summary']}" if opening else result["summary"]}


def _extension(assessment: Assessment) -> Result | None:
    extension = Extension.of(assessment)
    if extension is None:
        return None
    names, durability = brought(assessment), assessment.dossier.tests.type_5
    ageing = "type_5" in names and durability is not None and durability.method in ("measured", "family")
    judged, aged = judge_durability(assessment, names)
    extension.judge(aged)
    required = extension_tests(extension) + (["type_5"] if ageing and not extension.refused else [])
    result = _judged(judge_tests(assessment, [*names, *required], required, judged, aged), required)
    shown = extension.as_json(awaits_tests=any(name != "type_5" or not aged for name in required))
    if extension.refused:
        result.update(verdict=FAIL, summary=f"The approval cannot be extended. {' '.join(extension.reasons)}")
        result["next_steps"] = ["Apply for an approval of this type in its own right."]
    elif result["verdict"] == PASS:
        result["summary"] = f"The approval can be extended. {' '.join(extension.reasons)}"
    return result | {"extension": shown}


def extension_tests(extension: Extension) -> list[str]:
    if extension.refused or not extension.retest:
        return []
    return ["type_1", "type_1_gas"] if extension.new.second_fuel else ["type_1"]


def _judged(tests: dict[str, Any], required: list[str]) -> Result:
    verdict = overall([tests[name]["verdict"] for name in required])
    names = [short_title(name) for name in required if tests[name]["verdict"] == verdict]
    summaries = {PASS: "Every required test passes.", FAIL: "Failed: {}.", INCOMPLETE: "Not yet decided: {}."}
    summary = summaries[verdict].format(listing([in_sentence(name) for name in names]))
    return {"verdict": verdict, "summary": summary, "required_tests": required, "tests": tests}


_PURPOSES: dict[str, Callable[[Assessment], Result | None]] = {
    "approval": _approval,
    "extension": _extension,
    "production": _production,
}
