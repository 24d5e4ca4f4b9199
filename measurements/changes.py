"""What a correction changed, in the words of the laboratory's sheet."""

from collections.abc import Iterator
from decimal import Decimal, InvalidOperation
from typing import Any

from engine.dossier import Description, describe
from measurements.models import Entry
from web.templatetags.ui import day


def changes_between(before: Entry, after: Entry) -> list[dict[str, str]]:
    old, new = _values(before), _values(after)
    return [
        {
            "label": (old.get(path) or new[path])[0],
            "before": old[path][1] if path in old else "",
            "after": new[path][1] if path in new else "",
        }
        for path in old | new
        if path not in old or path not in new or old[path][2] != new[path][2]
    ]


def in_words(described: Description, value: Any) -> str:
    """One value of a dossier as a person reads it."""
    if described.kind == "pairs" and isinstance(value, list):
        return f"{len(value):,} samples"
    if isinstance(value, bool):
        return "Yes" if value else "No"
    if value == []:
        return "None"
    return described.choices.get(str(value)) or f"{value} {described.unit}".strip()


def _values(entry: Entry) -> dict[str, tuple[str, str, object]]:
    """For each path: its label, its words, and what is compared."""
    found: dict[str, tuple[str, str, object]] = {
        "tested_on": ("Day of the test", day(entry.tested_on), entry.tested_on),
        "vin": ("VIN", entry.vin, entry.vin),
    }
    for path, titles, value in _leaves(f"tests.{entry.part}", [], entry.readings):
        described = describe(path)
        compared = value if described.kind == "text" else _comparable(value)
        found[path] = (", ".join(titles), in_words(described, value), compared)
    return found


def _leaves(path: str, titles: list[str], value: Any) -> Iterator[tuple[str, list[str], Any]]:
    if isinstance(value, dict):
        for key, inner in value.items():
            yield from _leaves(f"{path}.{key}", [*titles, describe(f"{path}.{key}").title], inner)
    elif isinstance(value, list) and value and describe(path).kind != "pairs":
        for index, inner in enumerate(value):
            yield from _leaves(f"{path}.{index}", [*titles[:-1], f"{titles[-1]} {index + 1}"], inner)
    elif value is not None and value != describe(path).default:
        yield path, titles, value


def _comparable(value: Any) -> object:
    """A number is the same whether a form sent it as text or a program as a number."""
    if isinstance(value, list):
        return [_comparable(inner) for inner in value]
    try:
        return Decimal(str(value))
    except InvalidOperation:
        return value
