"""Readings in, the result of a check out."""

from collections.abc import Iterator
from decimal import Decimal, localcontext
from typing import Any

from pydantic import ValidationError

from engine.errors import DossierError, Problem, refusal
from engine.laboratory.catalogue import CHECKS
from engine.laboratory.instruments import VEHICLE
from engine.laboratory.sheet import Sheet
from engine.numbers import ARITHMETIC
from engine.validation import problems_of
from limits.laboratory import LaboratoryRules, laboratory_rules

# No instrument reads finer, and 1e-999999 would be written out in full on the check's page.
MOST_DECIMALS = 40
SUMMARIES = {
    "pass": "The check passed.",
    "fail": "The check failed.",
    "incomplete": "The check has no result, because it was not made as the law prescribes.",
}


def checks_for(subject: str, regime: str) -> list[str]:
    """The checks that a regime has for a kind of instrument, for FUEL or for VEHICLE."""
    rules = laboratory_rules(regime)
    return [name for name, kind in CHECKS.items() if subject in kind.subjects and name in rules]


def evaluate_check(regime: str, check: str, readings: Any) -> dict[str, Any]:
    """Raises DossierError, whose paths start with `regime`, `kind` or `readings`."""
    rules = _rules_with(regime, check)
    kind = CHECKS[check]
    try:
        given = kind.readings.model_validate(readings)
    except ValidationError as error:
        found = problems_of(error, kind.readings)
        raise refusal([each._replace(path=f"readings.{each.path}".rstrip(".")) for each in found]) from None
    if too_fine := list(_too_fine(given.model_dump(), "readings")):
        raise refusal(too_fine)
    sheet = Sheet(rules, rules[check], "readings")
    with localcontext(ARITHMETIC):
        kind.compute(given, sheet)
    codes = {finding["code"] for finding in sheet.trace.findings}
    # A fault of an instrument stands, however it was found. A road load that was ill measured shows nothing.
    ranked = ("incomplete", "fail") if VEHICLE in kind.subjects else ("fail", "incomplete")
    verdict = next((each for each in ranked if f"check_{each}" in codes), "pass")
    return {
        "regime": regime,
        "kind": check,
        "title": kind.title,
        "source": sheet.law.source,
        "anchor": sheet.law.anchor,
        "verdict": verdict,
        "summary": SUMMARIES[verdict],
        "readings": given.model_dump(mode="json", exclude_none=True),
        "figures": sheet.figures,
        "requirements": sheet.requirements,
        "charts": sheet.charts,
        "findings": sheet.trace.findings,
        "trace": sheet.trace.steps,
        "rulebook": rules.digest,
    }


def _too_fine(value: Any, path: str) -> Iterator[Problem]:
    if isinstance(value, dict | list):
        for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _too_fine(inner, f"{path}.{key}")
    elif isinstance(value, Decimal) and int(value.as_tuple().exponent) < -MOST_DECIMALS:
        yield Problem(path, f"Enter at most {MOST_DECIMALS} decimals.")


def _rules_with(regime: str, check: str) -> LaboratoryRules:
    try:
        rules = laboratory_rules(regime)
    except KeyError:
        raise DossierError([{"path": "regime", "message": "There is no such regime."}]) from None
    if check not in CHECKS or check not in rules:
        known = ", ".join(name for name in CHECKS if name in rules)
        raise DossierError([{"path": "kind", "message": f"This regime has no such check. It has: {known}."}])
    return rules
