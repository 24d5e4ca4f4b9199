"""A form's items with the facts of one case: the lines that the page prints."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from reports.certificate.forms import Item

NOT_STATED = "—"


@dataclass(frozen=True)
class Table:
    head: Sequence[str]
    rows: Sequence[Sequence[str]]
    foot: Sequence[Sequence[str]] = ()
    caption: str = ""


@dataclass(frozen=True)
class Entry:
    """A fact that takes more than a few words."""

    text: str = ""
    detail: str = ""  # under the text, and lighter
    tables: Sequence[Table] = ()
    parts: Mapping[str, "Entry"] = field(default_factory=dict)  # each on a line of its own: a vehicle's fuels


# None says that the fact does not apply to this vehicle, and "" that nobody stated it.
# A set chooses any number of an item's options.
Fact = str | frozenset[str] | Entry | None
Facts = Mapping[str, Fact]


@dataclass(frozen=True)
class Line:
    item: Item
    entry: Entry = field(default_factory=Entry)
    chosen: frozenset[str] | None = None
    struck: bool = False

    @property
    def is_heading(self) -> bool:
        return not (self.item.fact or self.item.text or self.item.sentence)

    @property
    def leads(self) -> bool:
        """What follows belongs to it, so it must not end a page."""
        return not self.struck and (
            self.is_heading or bool(self.entry.tables or self.entry.parts or self.item.lines)
        )


def fill(items: Sequence[Item], facts: Facts) -> Iterator[Line]:
    for item in items:
        value = facts[item.fact] if item.fact else item.text
        if item.strike and value is None:
            yield Line(item, struck=True)
            yield from (Line(line, struck=True) for line in item.lines)
        elif value or not item.optional:
            line = _line(item, value)
            yield line
            yield from (
                Line(Item(label=label, fact=item.fact), part) for label, part in line.entry.parts.items()
            )
            yield from fill(item.lines, facts)


def _line(item: Item, value: Fact) -> Line:
    if isinstance(value, Entry):
        return Line(item, value)
    if isinstance(value, frozenset):
        return Line(item, chosen=value)
    if item.options and value != "":
        return Line(item, chosen=frozenset([value] if value else []))
    if not value:
        return Line(item, Entry("not applicable" if value is None else NOT_STATED))
    return Line(item, Entry(f"{value} {item.unit}".strip()))
