"""A result of the engine, shown whole or in part."""

import itertools
from collections.abc import Callable, Mapping
from datetime import datetime
from typing import Any

from django import template
from django.utils.safestring import SafeString

import limits
from limits.terms import CHOICES, POLLUTANTS
from reports.figures import per_cent
from reports.verdict import lay_out, lay_out_record
from reports.verdict.others import VERDICTS
from reports.verdict.steps import marks_of
from web.templatetags.ui import badge, moment

register = template.Library()

Result = Mapping[str, Any] | None
ONLY_NAMES = ("Failed:", "Not yet decided:")
TONES = {"pass": "good", "fail": "bad", "incomplete": "warn"}


@register.inclusion_tag("measurements/verdict/verdict.html")
def verdict(result: Result, name: str = "verdict", headline: bool = True) -> dict[str, Any]:
    """The verdict with every test, figure and step. Two on one page need different names."""
    if not result:
        return {}
    return {
        **verdict_headline(result),
        "verdict": lay_out(result),
        "name": name,
        "headline": headline,
        "serial": _counter(),
    }


@register.inclusion_tag("measurements/verdict/headline.html")
def verdict_headline(result: Result) -> dict[str, Any]:
    """The verdict in a sentence, and what to do next."""
    if not result:
        return {}
    regime = result["regime"]
    lettered = regime in limits.RULEBOOK and limits.regime(regime).has_letters
    letter = result["approval"] if lettered else None
    judged = [result["tests"][name] for name in result["required_tests"]]
    open_tests = [(test["title"].partition(":")[0], test) for test in judged if test["verdict"] != "pass"]
    return {
        "result": result,
        "regime": regime,
        "letter": letter,
        "words": VERDICTS[result["verdict"]],
        # A summary that only names those tests says less than their own sentences do.
        "summary": "" if open_tests and result["summary"].startswith(ONLY_NAMES) else result["summary"],
        "open_tests": open_tests,
    }


@register.inclusion_tag("measurements/verdict/record.html")
def verdict_of_record(result: Mapping[str, Any], path: str) -> dict[str, Any]:
    """One run, vehicle or test."""
    section = lay_out_record(result, path)
    return {"section": section, "regime": result["regime"], "name": "record", "serial": _counter()}


@register.simple_tag
def verdict_badge(value: str) -> SafeString:
    return badge(VERDICTS[value], TONES[value])


@register.simple_tag
def shares(run: Mapping[str, Any], test: Mapping[str, Any]) -> str:
    """A run's results in per cent of their limits."""
    results, marks = run.get("results", {}), marks_of(test)
    names = [name for name in POLLUTANTS if name in results]
    words = [f"{POLLUTANTS[name]} {per_cent(results[name], test['limits'][name], marks)} %" for name in names]
    return f"Of the limit: {' · '.join(words)}" if words else ""


@register.filter
def final_if(result: Result, closed: object) -> Result:
    """A stored result still says what could be done next. Once the matter is closed, that would mislead."""
    if not (closed and result):
        return result
    tests = {name: test | {"next_step": None, "next_result": None} for name, test in result["tests"].items()}
    return {**result, "next_steps": [], "tests": tests}


@register.filter
def tone(value: str) -> str:
    return TONES[value]


@register.filter
def purpose_title(purpose: str) -> str:
    return CHOICES["purpose"][purpose]


@register.filter
def iso_moment(text: str) -> str:
    return moment(datetime.fromisoformat(text))


def _counter() -> Callable[[], int]:
    numbers = itertools.count(1)
    return lambda: next(numbers)
