"""What the dossier's models are made of.

The bounds given here are those of physical plausibility, not of law: they catch a slip of the unit.
"""

import datetime
from decimal import Decimal
from typing import Annotated, Any

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field

MOST_DECIMALS = 40


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", defer_build=True)


def _as_typed(value: Any) -> Any:
    # As text, true is not 1, and 0 is not the first of January 1970.
    return value if type(value) is int or not isinstance(value, int | float | Decimal) else str(value)


def _day(value: Any) -> datetime.date:
    if isinstance(value, datetime.date):
        return value
    try:
        return datetime.date.fromisoformat(value.strip())
    except (AttributeError, TypeError, ValueError):
        raise ValueError("Enter a date as year-month-day, such as 2026-03-02.") from None


def _not_vanishing(value: Any) -> Any:
    # 1e-99999999 lies within bounds that include zero, and takes 100 MB to write out.
    if isinstance(value, Decimal) and not -MOST_DECIMALS <= value.adjusted() <= MOST_DECIMALS:
        raise ValueError(f"This is not plausible: it has over {MOST_DECIMALS} decimals.")
    return value


NOT_VANISHING = AfterValidator(_not_vanishing)
Count = Annotated[int, BeforeValidator(_as_typed)]
Day = Annotated[datetime.date, BeforeValidator(_day)]


def number(title: str, unit: str, low: float, high: float, help: str | None = None, **options: Any) -> Any:
    """A figure between plausible bounds. It is optional, unless `default=...` is passed."""
    options.setdefault("default", None)
    field = Field(title=title, description=help, ge=low, le=high, json_schema_extra={"unit": unit}, **options)
    if low <= 0:
        field.metadata.append(NOT_VANISHING)
    return field


def numbers(title: str, unit: str, help: str | None = None, **options: Any) -> Any:
    return Field(None, title=title, description=help, json_schema_extra={"unit": unit}, **options)


def choice(title: str, labels: dict[Any, str], default: Any = None, help: str | None = None) -> Any:
    named: dict[str, Any] = {str(value): label for value, label in labels.items()}
    return Field(default, title=title, description=help, json_schema_extra={"labels": named})


def item(title: str, help: str | None = None, default: Any = None) -> Any:
    return Field(default, title=title, description=help)


def items(title: str, most: int, help: str | None = None) -> Any:
    return Field(default_factory=list, title=title, description=help, max_length=most)


def words(title: str, help: str | None = None, default: Any = None) -> Any:
    return Field(default, title=title, description=help, max_length=2000, pattern=r"^\s*[^\s\x00][^\x00]*$")


def air_pressure(title: str = "Barometric pressure", **options: Any) -> Any:
    return number(title, "kPa", 50, 120, **options)


def kelvin(title: str, **options: Any) -> Any:
    return number(title, "K", 230, 400, **options)


def engine_speed(title: str, help: str | None = None, **options: Any) -> Any:
    return number(title, "rpm", 200, 15_000, help, **options)
