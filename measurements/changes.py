"""What a correction changed, in the words of the laboratory's sheet."""

from decimal import Decimal, InvalidOperation
from typing import Any

from measurements.listing import Reading, readings_of
from measurements.models import Entry
from web.templatetags.ui import day


def changes_between(before: Entry, after: Entry) -> list[dict[str, str]]:
    changes = changed_words(_heading(before), _heading(after))
    old, new = _stated(before), _stated(after)
    for path, reading in (old | new).items():
        if path not in old or path not in new or _comparable(old[path].value) != _comparable(reading.value):
            words = [readings[path].words if path in readings else "" for readings in (old, new)]
            changes.append({"label": reading.label, "before": words[0], "after": words[1]})
    return changes


def changed_words(before: dict[str, str], after: dict[str, str]) -> list[dict[str, str]]:
    changed = [label for label in before if before[label] != after[label]]
    return [{"label": label, "before": before[label], "after": after[label]} for label in changed]


def _heading(entry: Entry) -> dict[str, str]:
    return {"Day of the test": day(entry.tested_on), "VIN": entry.vin}


def _stated(entry: Entry) -> dict[str, Reading]:
    """Leaving a key out and giving its default are the same."""
    readings = readings_of(f"tests.{entry.part}", entry.readings)
    return {reading.path: reading for reading in readings if reading.value != reading.described.default}


def _comparable(value: Any) -> object:
    """A number is the same whether a form sent it as text or a program as a number."""
    if isinstance(value, list):
        return [_comparable(inner) for inner in value]
    try:
        number = Decimal(str(value))
    except InvalidOperation:
        return value
    return number if number.is_finite() else value
