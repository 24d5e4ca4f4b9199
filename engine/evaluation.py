"""A dossier in, its result out."""

from collections.abc import Callable, Mapping
from decimal import localcontext
from typing import Any

from engine.assessment import FAIL, INCOMPLETE, PASS, Assessment, overall
from engine.design import check_off_road, design_features, other_evidence
from engine.errors import DossierError, Problem, refusal
from engine.extension.rules import judge_extension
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
        if any(each.path == "date" for each in problems):
            problems += new_problems(_on_any_day(data, rulebook, work), problems)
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


def _on_any_day(
    data: Mapping[str, Any], rulebook: Rulebook, work: Callable[[Assessment], Result | None]
) -> list[Problem]:
    """What is wrong both before and after every dated provision, and so whatever date was meant."""
    found = []
    for day in ("1900-01-01", "2999-01-01"):
        try:
            assess({**data, "date": day}, rulebook, work)
            return []
        except DossierError as error:
            found.append([Problem(each["path"], each["message"]) for each in error.errors])
    return [each for each in found[0] if each in found[1]]


def _evaluate(assessment: Assessment) -> Result | None:
    dossier = assessment.dossier
    if not establish(assessment, dossier.vehicle):
        return None
    check_off_road(assessment)
    vehicle = settings(assessment)
    judged = _PURPOSES[dossier.purpose](assessment)
    if judged is None:
        return None
    steps = {name: judged["tests"][name]["next_step"] for name in judged["required_tests"]}
    return {
        "verdict": judged["verdict"],
        "summary": judged["summary"],
        "next_steps": [f"{short_title(name)}: {step}" for name, step in steps.items() if step],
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
    summaries = {PASS: "Production conforms.", FAIL: f"Production does not conform. {result['summary']}"}
    return result | {"summary": summaries.get(result["verdict"], result["summary"])}


def _extension(assessment: Assessment) -> Result | None:
    names = brought(assessment)
    judged, aged = judge_durability(assessment, names)
    ruling = judge_extension(assessment, aged)
    if ruling is None:
        return None
    ageing = bool(judged) and judged["type_5"].figures["method"] in ("measured", "family")
    required = ruling.required_tests + (["type_5"] if ageing and not ruling.objections else [])
    result = _judged(judge_tests(assessment, [*names, *required], required, judged, aged), required)
    reasons = " ".join(ruling.reasons)
    if ruling.objections:
        result.update(verdict=FAIL, summary=f"The approval cannot be extended. {reasons}")
        result["next_steps"] = ["Apply for an approval of this type in its own right."]
    else:
        opening = "The approval can be extended." if result["verdict"] == PASS else result["summary"]
        result["summary"] = f"{opening} {reasons}"
    return result | {"extension": ruling.as_json(awaits_tests=ruling.retest or (ageing and not aged))}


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
