"""What a kind of file holds, and the answers that a user can give about one."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal

from measurements.files.units import Quantity

# The answer for a field that the file does not hold, whatever its headings say.
NO_COLUMN = "none"


@dataclass(frozen=True)
class Field:
    """One column that a kind of file may have.

    `words`, `unless`, `prefer`, `within` and `outside` are patterns over a heading's words, in lower case and
    without the unit. The last three also see the group heading above it. `usual` is the range, in the
    quantity's own unit, outside which values put the unit in doubt; it is no figure of law.
    """

    key: str
    label: str
    words: str
    quantity: Quantity | None = None
    usual: tuple[float, float] = (0, float("inf"))
    required: bool = False
    text: bool = False
    unless: str = ""
    prefer: str = ""
    within: str = ""
    outside: str = ""
    # The heading must name the unit, for the words alone would fit another field too.
    by_unit: bool = False
    # Where no heading has the words, one with the unit will do: "Roller [mph]".
    unit_suffices: bool = False

    @property
    def heading(self) -> str:
        return f"{self.label} [{self.quantity.own.name}]" if self.quantity else self.label

    def is_usual(self, value: Decimal) -> bool:
        return self.usual[0] <= abs(float(value)) <= self.usual[1]


@dataclass(frozen=True)
class Kind:
    key: str
    title: str
    advice: str
    fields: tuple[Field, ...]
    # The file must hold at least one of these fields.
    one_of: tuple[str, ...] = ()
    # In a list each row stands alone: one that cannot be read is reported, and the others are kept.
    is_list: bool = False

    @property
    def is_log(self) -> bool:
        return self.fields[0].key == "time"

    def field(self, key: str) -> Field:
        return next(field for field in self.fields if field.key == key)


@dataclass(frozen=True)
class Answers:
    """`columns` gives a field's column by letter, number or heading. `units` gives a field's unit; under the
    key "" it gives the unit of every field that can have it.
    """

    sheet: str = ""
    encoding: str = ""
    decimal_mark: str = ""
    columns: Mapping[str, str] = field(default_factory=dict)
    units: Mapping[str, str] = field(default_factory=dict)
    skip_empty: bool = False
    # Units that were given for an earlier file are doubted like a heading's.
    remembered: bool = False
