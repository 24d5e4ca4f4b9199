"""Figures for people. The engine compares exact values, so rounding must never hide which side one is on."""

from collections.abc import Iterable
from decimal import ROUND_FLOOR, ROUND_HALF_UP, Context, Decimal

Number = Decimal | int | str

SIGNIFICANT_DIGITS = 4
# Beyond this power of ten a figure keeps its exponent: 1e-99999 written out would fill pages.
MOST_ZEROS = 30
# Wide enough for any value that the engine can return, whatever the caller's own context is.
_WIDE = Context(prec=200, rounding=ROUND_HALF_UP)


def plain(value: Number) -> str:
    """The value as it is, with no trailing zeros."""
    number = Decimal(value)
    if _is_extreme(number):
        return f"{number:.{SIGNIFICANT_DIGITS}g}"
    return f"{number.normalize(_WIDE):f}" if number else "0"


def figure(
    value: Number,
    against: Iterable[Number] = (),
    *,
    places: int | None = None,
    digits: int = SIGNIFICANT_DIGITS,
) -> str:
    """Round to significant `digits`, or to `places`, then add digits until the figure compares with
    every bound in `against` as the exact value does: 0.96996 against 0.97 is not shown as 0.97."""
    number = Decimal(value)
    if _is_extreme(number):
        return plain(number)
    bounds = [Decimal(bound) for bound in against]
    shown = _usual_places(number, digits) if places is None else places
    while any(_rounded(number, shown).compare(bound) != number.compare(bound) for bound in bounds):
        shown += 1
    rounded = _rounded(number, shown)
    return plain(rounded) if places is None else f"{rounded if rounded else abs(rounded):f}"


def at_most(bound: Number) -> str:
    """An upper bound, rounded down: a result that meets the figure shown meets the bound."""
    return plain(Context(prec=SIGNIFICANT_DIGITS, rounding=ROUND_FLOOR).create_decimal(bound))


def compared(value: Number, limit: Number) -> tuple[str, str]:
    """Round a value together with a limit that is itself computed, keeping their order."""
    number, bound = Decimal(value), Decimal(limit)
    places = _usual_places(bound)
    while _rounded(number, places).compare(_rounded(bound, places)) != number.compare(bound):
        places += 1
    return plain(_rounded(number, places)), plain(_rounded(bound, places))


def per_cent(value: Number, limit: Number, marks: Iterable[Number] = ()) -> str:
    """The value in per cent of its limit, on the right side of 100 and of each mark (0.70 for 70 %)."""
    share = _WIDE.divide(_WIDE.multiply(Decimal(value), 100), Decimal(limit))
    return figure(share, [100, *(Decimal(mark) * 100 for mark in marks)], places=0)


def _is_extreme(number: Decimal) -> bool:
    return bool(number) and abs(number.adjusted()) > MOST_ZEROS


def _usual_places(number: Decimal, digits: int = SIGNIFICANT_DIGITS) -> int:
    return max(digits - 1 - number.adjusted(), 0) if number else 0


def _rounded(number: Decimal, places: int) -> Decimal:
    return number.quantize(Decimal(1).scaleb(-places), context=_WIDE)
