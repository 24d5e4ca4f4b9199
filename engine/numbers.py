"""Decimal arithmetic that is exact at a boundary, and figures as text."""

from collections.abc import Iterable, Mapping
from decimal import MAX_EMAX, MIN_EMIN, ROUND_FLOOR, ROUND_HALF_UP, Context, Decimal

ZERO = Decimal(0)
ONE = Decimal(1)

# Sums and products of typed figures are exact at this precision; only quotients and roots are cut.
ARITHMETIC = Context(prec=38, rounding=ROUND_HALF_UP, Emax=MAX_EMAX, Emin=MIN_EMIN)

# Drops the last digits of a cut quotient, so that 1 / 3 × 3 compares equal to 1.
settled = Context(prec=32, rounding=ROUND_HALF_UP, Emax=MAX_EMAX, Emin=MIN_EMIN).plus

_shown = Context(prec=15, rounding=ROUND_HALF_UP, Emax=MAX_EMAX, Emin=MIN_EMIN).normalize
_brief = Context(prec=4, rounding=ROUND_HALF_UP, Emax=MAX_EMAX, Emin=MIN_EMIN).normalize
floored = Context(prec=6, rounding=ROUND_FLOOR, Emax=MAX_EMAX, Emin=MIN_EMIN).plus


def text(value: Decimal) -> str:
    """A figure for a result: up to 15 significant digits, and no exponent."""
    shown = str(_shown(value))
    if "E" in shown and abs(value.adjusted()) < 40:
        return f"{_shown(value):f}"
    return "0" if shown == "-0" else shown


def texts(values: Mapping[str, Decimal]) -> dict[str, str]:
    # Every input of every trace step passes here, so the usual case is spared a call of `text`.
    shown = {}
    for name, value in values.items():
        plain = str(_shown(value))
        shown[name] = text(value) if "E" in plain or plain == "-0" else plain
    return shown


def brief(value: Decimal, *bounds: Decimal) -> str:
    """A figure for a sentence: four digits, or more where fewer would put it on the wrong side of a bound."""
    short = _brief(value)
    if any(short.compare(bound) != settled(value).compare(bound) for bound in bounds):
        return text(value)
    return text(short)


def within(value: Decimal, limit: Decimal, inclusive: bool) -> bool:
    return settled(value) <= settled(limit) if inclusive else settled(value) < settled(limit)


def rounded(value: Decimal, places: Decimal) -> Decimal:
    """Rounds as the law does: halves go up."""
    return settled(value).quantize(ONE.scaleb(-places), ROUND_HALF_UP)


def mean(values: Iterable[Decimal]) -> Decimal:
    listed = list(values)
    return sum(listed, ZERO) / len(listed)
