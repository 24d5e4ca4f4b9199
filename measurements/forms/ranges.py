"""The lawful range of a condition, in the words that stand under its field."""

from collections.abc import Mapping
from decimal import Decimal

from measurements.forms.schema.fields import ZERO_CELSIUS_K
from reports.figures import plain

Range = Mapping[str, str]


def range_in_words(allowed: Range) -> str:
    if spread := allowed.get("from_soak_temperature_k"):
        return f"Within {_with_unit(spread, allowed['unit'])} of the soak temperature."
    path, unit = allowed["path"], allowed["unit"]
    low, high = allowed.get("at_least"), allowed.get("at_most")
    words = _between(low, high, unit)
    if path.endswith("temperature_k"):
        words += f" ({_between(_celsius(low), _celsius(high), '°C')})"
    if path.endswith("relative_humidity_pct"):
        words = f"must give {words} of water in the air"
    if longer := allowed.get("at_least_without_oil_temperature"):
        words += f", or {_with_unit(longer, unit)} with no oil temperature"
    return f"{words[0].upper()}{words[1:]}."


def _between(low: str | None, high: str | None, unit: str) -> str:
    if low and high:
        return f"{low} to {_with_unit(high, unit)}"
    return f"at least {_with_unit(low, unit)}" if low else f"at most {_with_unit(high, unit)}"


def _with_unit(number: str | None, unit: str) -> str:
    return f"{number}\N{NO-BREAK SPACE}{unit}"


def _celsius(kelvin: str | None) -> str | None:
    return kelvin and plain(Decimal(kelvin) - ZERO_CELSIUS_K)
