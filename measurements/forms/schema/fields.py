"""The form field for each kind of value, and that value as JSON and as text."""

import re
from datetime import date
from decimal import Decimal
from typing import Any

from django import forms

from measurements.forms.schema.outline import Item
from measurements.listing import is_yes
from web.forms import DayField, LongTextField, NumberField, read_number

SERIES_HELP = "Separate the values by spaces, or paste a column."
PAIRS_HELP = "One pair on each line; two columns can be pasted."
MAX_BOX_LENGTH = 5_000_000
ZERO_CELSIUS_K = Decimal("273.15")
# A test's temperatures lie between these in °C, so a figure shows in which scale it was read.
COLDEST_C, HOTTEST_C = -50, 150


class ReadingField(NumberField):
    def __init__(self, *, ceiling: float, **options: Any) -> None:
        self.ceiling = ceiling
        super().__init__(**options)

    def to_python(self, value: Any) -> Any:
        self.large = _could_be_thousands(str(value), self.ceiling)
        return super().to_python(value)


class TemperatureField(ReadingField):
    """The law gives some temperatures in °C and some in K. A figure in the other scale is pointed out."""

    def validate(self, value: Any) -> None:
        super().validate(value)
        if value is None:
            return
        if self.unit == "K" and COLDEST_C <= value <= HOTTEST_C:
            raise forms.ValidationError(f"This is in K. For {value:f} °C, enter {value + ZERO_CELSIUS_K:f}.")
        if self.unit == "°C" and COLDEST_C <= value - ZERO_CELSIUS_K <= HOTTEST_C:
            raise forms.ValidationError(f"This is in °C. For {value:f} K, enter {value - ZERO_CELSIUS_K:f}.")


class SeriesField(LongTextField):
    def __init__(self, *, unit: str, ceiling: float, **options: Any) -> None:
        self.unit, self.ceiling = unit, ceiling
        super().__init__(rows=2, max_length=MAX_BOX_LENGTH, **options)

    def clean(self, value: Any) -> list[Any] | None:
        return self.read(super().clean(value)) or None

    def read(self, text: str) -> list[Any]:
        return [self.number(word, f"Value {place}") for place, word in enumerate(_words(text), 1)]

    def number(self, word: str, place: str) -> str:
        try:
            return as_json(read_number(word, large=_could_be_thousands(word, self.ceiling)))
        except ValueError as error:
            raise forms.ValidationError(f"{place}, “{word[:20]}”: {error}") from error


class PairsField(SeriesField):
    def read(self, text: str) -> list[Any]:
        pairs = []
        for place, line in enumerate(text.splitlines(), 1):
            words = _words(line)
            if len(words) == 1:
                words = line.split(",")
            if len(words) not in (0, 2):
                raise forms.ValidationError(f"Line {place} must hold two numbers, with a space between.")
            if words:
                pairs.append([self.number(word, f"Line {place}") for word in words])
        return pairs


class CountField(ReadingField):
    def to_python(self, value: Any) -> Any:
        number = super().to_python(value)
        if number is not None and number != number.to_integral_value():
            raise forms.ValidationError("Enter a whole number.")
        return number

    def clean(self, value: Any) -> int | None:
        number = super().clean(value)
        return None if number is None else int(number)


def is_tick_box(item: Item) -> bool:
    """Where no answer means no. Elsewhere a yes or a no must be chosen."""
    return item.described.kind == "flag" and item.described.default is False


def field_for(item: Item, label: str) -> forms.Field:
    described = item.described
    options: dict[str, Any] = {"label": label, "required": False, "help_text": described.help}
    if item.is_box:
        box, usage = (PairsField, PAIRS_HELP) if described.kind == "pairs" else (SeriesField, SERIES_HELP)
        options["help_text"] = f"{described.help} {usage}".strip()
        return box(unit=described.unit, ceiling=item.ceiling if box is SeriesField else 0, **options)
    if item.has_rows:
        options["help_text"] = ""
    if is_tick_box(item):
        return forms.BooleanField(**options)
    if described.kind == "flag":
        choices = [("", ""), ("false", "No"), ("true", "Yes")]
        return forms.TypedChoiceField(choices=choices, coerce="true".__eq__, empty_value=None, **options)
    if described.kind == "choice":
        default = described.choices.get(str(described.default), "")
        others = [(value, words) for value, words in described.choices.items() if words != default]
        return forms.ChoiceField(choices=[("", default), *others], **options)
    if described.kind == "date":
        return DayField(**options)
    if described.kind == "text":
        return forms.CharField(**options)
    number = CountField if described.kind == "count" else ReadingField
    if item.key.endswith(("temperature_k", "temperature_c")):
        number = TemperatureField
    return number(unit=described.unit, ceiling=item.ceiling, **options)


def as_json(value: Any) -> Any:
    if isinstance(value, Decimal):
        return f"{value:f}"
    return value.isoformat() if isinstance(value, date) else value


def as_text(item: Item, value: Any) -> str:
    """A stored value as its field shows it. What was saved unfinished is text already."""
    if isinstance(value, list):
        if item.described.kind == "pairs":
            return "\n".join(
                " ".join(map(str, pair)) if isinstance(pair, list) else str(pair) for pair in value
            )
        return "  ".join(map(str, value))
    if item.described.kind == "flag" and value not in (None, ""):
        return "true" if is_yes(value) else "" if is_tick_box(item) else "false"
    if value is None or (item.described.kind == "choice" and str(value) == str(item.described.default)):
        return ""
    return str(value)


def _could_be_thousands(text: str, ceiling: float) -> bool:
    """27,362 g in a bag is a decimal, for 27362 g is not plausible."""
    whole = text.strip().replace(",", "")
    return whole.isdecimal() and float(whole) <= ceiling


def _words(text: str) -> list[str]:
    """A comma before a space parts two values; within a value it is the decimal mark."""
    return [word for word in re.split(r",?(?:[\s;]+|$)", text) if word]
