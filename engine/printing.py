"""A result as lines of text, for people."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from engine.numbers import brief
from limits.terms import CHOICES, POLLUTANTS, listing


def errors_in_words(errors: list[dict[str, str]]) -> list[str]:
    lines = [
        f"  {error['path']}: {error['message']}" if error["path"] else f"  {error['message']}"
        for error in errors
    ]
    return ["REFUSED. The dossier cannot be judged:", *lines]


def result_in_words(result: dict[str, Any], with_trace: bool = False) -> list[str]:
    lines = [f"{result['verdict'].upper()}. {result['summary']}", _heading(result)]
    for test in result["tests"].values():
        lines += ["", *_test(test)]
    sections = {
        "Design": [
            f"{each['title']}: {each['verdict']}. {each['summary']}"
            for each in result.get("design_features", ())
        ],
        "Next": result["next_steps"],
        "Warnings": _warnings(result["findings"]),
        "Calculation": [line for step in result["trace"] for line in _step(step)] if with_trace else [],
    }
    for title, entries in sections.items():
        if entries:
            lines += ["", title, *(f"  {entry}" for entry in entries)]
    # A label or a reason was typed by someone else, and must not steer the terminal.
    return ["".join(char if char.isprintable() else " " for char in line) for line in lines]


def _warnings(findings: list[dict[str, str]]) -> list[str]:
    """A warning that holds in several places is said once."""
    places: dict[str, list[str]] = {}
    for each in findings:
        if each["severity"] == "warns":
            places.setdefault(f"{each['message']} [{each['source']}]", []).append(each["path"])
    return [
        f"{paths[0]}{f' and {len(paths) - 1} more' if paths[1:] else ''}: {message}"
        for message, paths in places.items()
    ]


def _heading(result: dict[str, Any]) -> str:
    vehicle = result["vehicle"]
    parts = [result["regime"], CHOICES["purpose"][result["purpose"]].lower(), result["date"]]
    if result["approval"]:
        parts.append(f"letter {result['approval']}")
    if vehicle:
        parts += [f"reference mass {vehicle['reference_mass_kg']} kg", f"inertia {vehicle['inertia_kg']} kg"]
    if setting := vehicle.get("dynamometer"):
        parts.append(f"{setting['power_kw']} kW at {setting['speed_kmh']} km/h")
    return ", ".join(parts)


def _test(test: dict[str, Any]) -> Iterator[str]:
    yield f"{test['title']}: {test['verdict']}{'' if test['required'] else ' (not required)'}"
    yield f"  {test['summary']}"
    if "cycle" in test:
        yield from _runs(test)
    width = max((len(each["label"]) for each in test["comparisons"]), default=0)
    for each in test["comparisons"]:
        value, limit = Decimal(each["value"]), Decimal(each["limit"])
        against = f"{brief(value, limit):>8} of {brief(limit, value)} {each['unit']}"
        yield f"    {each['label']:<{width}} {against}{'' if each['within'] else '  OVER'}"
    if upcoming := test.get("next_result"):
        bounds = [
            f"{POLLUTANTS[name]} {'up to' if each['inclusive'] else 'below'} {each['measured']}"
            for name, each in upcoming["highest"].items()
        ]
        effect = "would pass" if upcoming["decides"] else "would keep a pass open"
        yield f"  Test {upcoming['test']} {effect} with {listing(bounds)} {test['unit']}, as measured."


def _runs(test: dict[str, Any]) -> Iterator[str]:
    unit = f"{test['unit']}, with deterioration" if test["deterioration_factors"] else test["unit"]
    for key, name in (("runs", "Run"), ("sample", "Sample vehicle")):
        for number, run in enumerate(test.get(key, ()), 1):
            figures = [
                f"{POLLUTANTS[each]} {brief(Decimal(value))}"
                for each, value in run.get("results", {}).items()
            ]
            found = f"{', '.join(figures)} {unit}" if figures else "no result"
            note = "" if run["used"] else " (not used)" if run["valid"] else " (does not count)"
            yield f"  {name} {(run['label'] or str(number)).removeprefix(f'{name} ')}: {found}{note}"


def _step(step: dict[str, Any]) -> Iterator[str]:
    inputs = ", ".join(f"{symbol} = {value}" for symbol, value in step["inputs"].items())
    yield f"{step['name']} = {step['value']} {step['unit']}".rstrip()
    yield f"    {step['formula']}{f'; {inputs}' if inputs else ''} [{step['source']}]"
