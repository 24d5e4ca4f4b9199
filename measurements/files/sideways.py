"""Tables as rig reports print them: the quantities down the side, and a column for each bag or run.

Such a sheet is turned, so that the rest of the reader finds a record in each row.
"""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from measurements.files.fields import Kind
from measurements.files.headings import Header, Heading, fields_named, is_value, parse
from measurements.files.problems import Problem
from measurements.files.records import SECOND_TABLE, TOTAL
from measurements.files.sheets import Cell, Row, Sheet, cell_at, letter, text_of, trimmed

NUMBERED = re.compile(r"(?:(bag|phase|part)|run|test) ?(?:no\.? ?|#)?\d+(?: ?\(.*\))?", re.IGNORECASE)


@dataclass
class Turned:
    """`first` is the first column of values. `left_out` are the columns of totals and limits."""

    first: int
    headings: dict[int, Heading] = field(default_factory=dict)
    values: dict[int, list[Cell]] = field(default_factory=dict)
    titles: dict[str, list[Cell]] = field(default_factory=dict)
    left_out: set[int] = field(default_factory=set)
    problems: list[Problem] = field(default_factory=list)

    def add(self, number: int, names: Sequence[Cell], values: list[Cell], group: str = "") -> None:
        self.headings[number] = Heading(number - 1, tuple(map(text_of, names)), group, sideways=True)
        self.values[number] = values

    @property
    def header(self) -> Header:
        numbers = range(1, max(self.headings, default=0) + 1)
        headings = [self.headings.get(number) or Heading(number - 1, sideways=True) for number in numbers]
        return Header(1, self.first, headings, len(headings), sideways=True)

    def sheet(self, upright: Sheet) -> Sheet:
        numbers = range(1, max(self.values) + 1)
        rows = [
            (self.first + at + 1, trimmed([cell_at(self.values.get(number, []), at) for number in numbers]))
            for at in range(max(map(len, self.values.values())))
            if self.first + at not in self.left_out
        ]
        return replace(upright, rows=partial(iter, [row for row in rows if row[1]]), last_row=len(rows))


def turn(rows: Sequence[Row], kind: Kind) -> Turned | None:
    """None if no row has values beside a name."""
    if (first := _first_column_of_values(rows)) is None:
        return None
    turned = Turned(first)
    # A section's heading stands above its rows, or beside the first of them in this column.
    group, group_column = "", -1
    for index, (number, cells) in enumerate(rows):
        words = [at for at, cell in enumerate(cells[:first]) if _is_name(cell)]
        units = [cell for cell in cells[1:] if _is_unit(cell)]
        values = trimmed(["" if _is_unit(cell) else cell for cell in cells[first:]])
        after_gap = index and rows[index - 1][0] < number - 1 and rows[index - 1][0] in turned.values
        if after_gap or (words and words[0] <= group_column):
            group, group_column = "", -1
        if _take_titles(turned, number, values, [cells[at] for at in words]):
            group, group_column = text_of(cells[words[0]]) if words else "", -1
        elif words and (value := _lone_value(cells, words[0], first, kind)):
            turned.add(number, [cells[words[0]], *units[:1]], [value], group)
        elif words and not values:
            group, group_column = " ".join(text_of(cell) for cell in cells if cell != ""), -1
        elif words:
            if len(words) > 1:
                group, group_column = text_of(cells[words[0]]), words[0]
            turned.add(number, [*(cells[at] for at in words[len(words) > 1 :]), *units[:1]], values, group)
    _require_titles(turned)
    return turned if turned.values else None


def _first_column_of_values(rows: Sequence[Row]) -> int | None:
    """As most of the fullest rows have it, for a report's particulars stand in other columns."""
    found = []
    for _, cells in rows:
        name = next((at for at, cell in enumerate(cells) if _is_name(cell)), len(cells))
        if columns := [at for at in range(name, len(cells)) if is_value(cells[at])]:
            found.append(columns)
    fullest = max(map(len, found), default=0)
    firsts = Counter(columns[0] for columns in found if len(columns) * 2 > fullest)
    return firsts.most_common(1)[0][0] if firsts else None


def _is_unit(cell: Cell) -> bool:
    return isinstance(cell, str) and bool(parse(cell).units) and not parse(cell).words


def _is_name(cell: Cell) -> bool:
    """A single letter is a symbol, such as k."""
    return isinstance(cell, str) and not is_value(cell) and (bool(parse(cell).words) or cell == "k")


def _lone_value(cells: list[Cell], name: int, first: int, kind: Kind) -> Cell:
    """The value of a particular such as "Barometer, 1008, mbar", which does not keep to the columns."""
    beside = [(at, cell) for at, cell in enumerate(cells) if at > name and cell != "" and not _is_unit(cell)]
    if not beside:
        return ""
    (at, value), *rest = beside
    another_follows = any(at >= first and fields_named([cell], kind) for at, cell in rest)
    return value if another_follows or (at < first and (is_value(value) or not rest)) else ""


def _take_titles(turned: Turned, number: int, values: list[Cell], names: list[Cell]) -> bool:
    """Whether this is a row such as "Bag 1, Bag 2, Total". Each section of a report may repeat it."""
    titles = {at: text_of(cell) for at, cell in enumerate(values, turned.first) if cell != ""}
    numbered = {at: match for at, title in titles.items() if (match := NUMBERED.fullmatch(title))}
    others = {
        at for at, title in titles.items() if at not in numbered and (numbered or TOTAL.fullmatch(title))
    }
    turned.left_out |= others
    if not numbered:
        if others and names:
            turned.add(number, names[:1], values)
        return bool(others)
    name = "Bag" if any(match[1] for match in numbered.values()) else "Run"
    kept: list[Cell] = [match[0] for match in numbered.values()]
    if name not in turned.titles:
        turned.titles[name] = kept
        turned.add(number, [name], values)
    elif kept != turned.titles[name]:
        turned.problems.append(Problem(SECOND_TABLE, row=number))
    return True


def _require_titles(turned: Turned) -> None:
    """Decimal commas between commas would make two bags of one."""
    titled = [len(turned.values[n]) for n, h in turned.headings.items() if h.name in turned.titles]
    for number, values in turned.values.items() if titled else ():
        if beyond := [at for at in range(max(titled), len(values)) if is_value(values[at])]:
            message = (
                "This value stands under no bag or run. Give its column a title, or, if a comma is the "
                "decimal mark, save the file with semicolons between the columns."
            )
            turned.problems.append(Problem(message, row=number, column=letter(turned.first + beyond[0])))
            return
