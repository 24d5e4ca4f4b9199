"""Numbers as people write them: either decimal mark, grouped thousands, a unit beside them, clock times."""

import re
import unicodedata
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from measurements.files.sheets import Cell, text_of

POINT, COMMA = ".", ","
MARKS = {"point": POINT, "comma": COMMA}
MISSING = re.compile(
    r"[-–—*?./]*|#?n[./\\ ]?[ad]\.?|nan|null|none|tb[acd]|not \w+|no data|unknown", re.IGNORECASE
)
NUMBER = re.compile(r"([-+]?)([.,]?[0-9](?:[0-9.,]|[ '’](?=[0-9]{3}))*)(?:[eE]([-+]?[0-9]{1,3}))? ?(\D.*)?")
PLAIN = re.compile(r"[0-9]+|([0-9]*)([.,])([0-9]*)")
GROUPED = re.compile(r"[1-9][0-9]{0,2}([., '’])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)([.,])[0-9]+)?")
ISO_DAY = r"[0-9]{4}-[0-9]{2}-[0-9]{2}"
ANY_DAY = r"[0-9]{1,4}[-./](?:[0-9]{1,2}|[A-Za-z]{3})[-./][0-9]{1,4}"
CLOCK = re.compile(
    rf"(?:({ISO_DAY})[T ]|{ANY_DAY} )?"
    r"(?:([0-9]{1,7}):)?([0-9]{1,3}):([0-5][0-9])(?:[.,:]([0-9]{1,9}))?"
    r"(?: ?([AaPp])[Mm]|Z| ?UTC|[-+][0-9]{2}:?[0-9]{2})?"
)
LONGEST = 60


class Written(NamedTuple):
    """A number as it stands in a cell.

    `mark` is the decimal mark that the cell shows. For "1,234" it proves nothing: `value` is then 1.234 and
    `as_thousands` 1234.
    """

    value: Decimal
    mark: str = ""
    as_thousands: Decimal | None = None
    unit: str = ""


def is_missing(cell: Cell) -> bool:
    return isinstance(cell, str) and MISSING.fullmatch(cell) is not None


def written(cell: Cell) -> Written | None:
    if not isinstance(cell, str):
        value = Decimal(text_of(cell))
        return Written(value) if value.is_finite() else None
    text = cell if cell.isascii() else unicodedata.normalize("NFKC", cell).replace("−", "-")
    number = NUMBER.fullmatch(text.removeprefix("'")) if len(text) <= LONGEST else None
    if not number:
        return None
    sign, digits, exponent, unit = number.groups("")
    power = f"e{exponent}" if exponent else ""
    if plain := PLAIN.fullmatch(digits):
        value = Decimal(sign + digits.replace(COMMA, POINT) + power)
        either = not power and GROUPED.fullmatch(digits)
        return Written(value, plain[2] or "", Decimal(sign + plain[1] + plain[3]) if either else None, unit)
    if grouped := GROUPED.fullmatch(digits):
        mark = grouped[2] or {POINT: COMMA, COMMA: POINT}.get(grouped[1], "")
        return Written(
            Decimal(sign + digits.replace(grouped[1], "").replace(COMMA, POINT) + power), mark, None, unit
        )
    return None


def is_number(cell: Cell) -> bool:
    number = written(cell)
    return number is not None and not number.unit


def clock_seconds(cell: Cell) -> Decimal | None:
    """Seconds of "12:03:07.5", "03:07" or a time stamp."""
    if not isinstance(cell, str):
        return None
    # A workbook gives the stamp at midnight as a bare day.
    clock = CLOCK.fullmatch(f"{cell} 0:00:00" if len(cell) == 10 and cell[4] == cell[7] == "-" else cell)
    if not clock:
        return None
    day, hours, minutes, seconds, fraction, half = clock.groups("")
    if half and not hours:
        return None
    hour = int(hours) % 12 + 12 * (half in "Pp") if half else int(hours or 0)
    try:
        days = date.fromisoformat(day).toordinal() if day else 0
    except ValueError:
        return None
    return ((days * 24 + hour) * 60 + int(minutes)) * 60 + Decimal(f"{seconds}.{fraction}")


def shown(value: Decimal) -> str:
    """Without an exponent, and without the endless tail that a conversion can leave."""
    return f"{Decimal(f'{value:.15g}').normalize() + 0:f}"
