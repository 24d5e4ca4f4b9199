"""Reading one column's cells as values in the dossier's unit."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from statistics import median_low

from measurements.files import units
from measurements.files.fields import Answers, Field
from measurements.files.headings import Heading
from measurements.files.numbers import COMMA, MARKS, POINT, Written, clock_seconds, is_missing, shown, written
from measurements.files.problems import Problem, Question, quoted
from measurements.files.sheets import Cell, text_of
from measurements.files.units import Unit

LARGEST = Decimal("1e15")
SMALLEST = Decimal("1e-30")


class BadCell(Exception):
    def __init__(self, message: str, question: Question | None = None) -> None:
        super().__init__(message)
        self.question = question


@dataclass
class Column:
    """A field, the column that holds it, and how its cells are read."""

    field: Field
    heading: Heading
    unit: Unit | None = None
    # Who named the unit: "answer", "heading", "cells" or "assumed".
    unit_from: str = ""
    decimal_mark: str = ""
    mark_was_stated: bool = False
    has_clock_times: bool = False

    def read(self, cell: Cell) -> Decimal | str | None:
        if self.field.text:
            return " ".join(text_of(cell).split()) or None
        number = written(cell)
        if self.field.quantity is units.TIME and (seconds := clock_seconds(cell)) is not None:
            self.has_clock_times = True
            return seconds
        if number is None:
            if is_missing(cell):
                return None
            raise BadCell(f"{quoted(cell)} is not a number.")
        unit = self._unit_of(number, cell)
        value = number.value if number.as_thousands is None else self._either(number, unit, cell)
        if abs(value) > LARGEST:
            raise BadCell(f"{quoted(cell)} is far too large.")
        value = value if abs(value) > SMALLEST else Decimal(0)
        return unit.convert(value) if unit else value

    def _unit_of(self, number: Written, cell: Cell) -> Unit | None:
        if not number.unit:
            return self.unit
        if self.field.quantity and (unit := self.field.quantity.unit(number.unit)):
            return unit
        if self.unit and _is_bare_ppm(self.field, number.unit):
            return self.unit
        raise BadCell(f"{quoted(cell)} is not a number{f' in {self.unit.name}' if self.unit else ''}.")

    def _either(self, number: Written, unit: Unit | None, cell: Cell) -> Decimal:
        """The value of "1,234" or "1.234", which goes by the decimal mark of the file's other numbers."""
        assert number.as_thousands is not None
        if number.mark == self.decimal_mark:
            return number.value
        thousands_fit = self.field.is_usual(
            unit.convert(number.as_thousands) if unit else number.as_thousands
        )
        if self.mark_was_stated or (self.decimal_mark and thousands_fit):
            return number.as_thousands
        if not self.decimal_mark and number.mark == POINT and not thousands_fit:
            return number.value
        raise BadCell(
            f"{quoted(cell)} is ambiguous: it could be {number.value} or {number.as_thousands}. "
            "Is the decimal mark a point or a comma?",
            Question.DECIMAL_MARK,
        )


def _is_bare_ppm(field: Field, text: str) -> bool:
    """Hydrocarbons in "ppm" leave open as which gas they are counted."""
    return field.quantity in (units.PPM_CARBON, units.PPM_HEXANE) and units.spelling(text) == "ppm"


def settle_decimal_marks(
    columns: list[Column], samples: dict[str, list[Cell]], stated: str, separator: str
) -> str:
    """Give each column the mark that its own numbers show, or else the file's. Returns the file's."""
    shown_by = {column.field.key: _marks(samples[column.field.key]) for column in columns}
    in_file = set().union(*shown_by.values())
    if not in_file and separator == COMMA:
        # Decimal commas would have to be quoted there, so the point is safe, but "1,234" stays open.
        quoted_commas = any(COMMA in text_of(cell) for cells in samples.values() for cell in cells)
        in_file = set() if quoted_commas else {POINT}
    of_file = MARKS.get(stated) or _only(in_file)
    for column in columns:
        column.mark_was_stated = bool(stated)
        column.decimal_mark = MARKS.get(stated) or _only(shown_by[column.field.key]) or of_file
    return of_file


def _marks(cells: Iterable[Cell]) -> set[str]:
    numbers = filter(None, map(written, cells))
    return {number.mark for number in numbers if number.mark and number.as_thousands is None}


def _only(marks: set[str]) -> str:
    return next(iter(marks)) if len(marks) == 1 else ""


def settle_unit(column: Column, cells: list[Cell], answers: Answers) -> Problem | None:
    field, quantity = column.field, column.field.quantity
    if quantity is None:
        return None
    answer = answers.units.get(field.key) or ""
    if unit := quantity.unit(answer or answers.units.get("") or ""):
        column.unit, column.unit_from = unit, "answer"
        return None
    if answer:
        return unit_question(column, f"{quoted(answer)} is no unit of “{field.label}”.")
    given = [text for text in column.heading.unit_texts(field) if not _is_bare_ppm(field, text)]
    known = {quantity.unit(text) for text in given}
    if len(known) > 1:
        return unit_question(column, f"The heading {quoted(column.heading.name)} names more than one unit.")
    if known == {None}:
        return unit_question(
            column, f"The heading {quoted(column.heading.name)} names a unit that does not fit."
        )
    typed = {quantity.unit(number.unit) for number in filter(None, map(written, cells)) if number.unit} - {
        None
    }
    if known or len(typed) == 1:
        column.unit, column.unit_from = (known or typed).pop(), "heading" if given else "cells"
    else:
        column.unit, column.unit_from = quantity.own, "assumed"
    return None


def doubt_unit(column: Column, values: list[Decimal]) -> Problem | None:
    """Ask when the column's middle value is not what its unit would lead one to expect."""
    sizes = [value for value in values if value]
    quantity, unit = column.field.quantity, column.unit
    if not sizes or quantity is None or unit is None or column.field.is_usual(middle := median_low(sizes)):
        return None
    as_written = Decimal(shown(middle * Decimal(unit.over) / Decimal(unit.times) - Decimal(unit.plus)))
    likely = [other.name for other in quantity.units if column.field.is_usual(other.convert(as_written))]
    stated = (
        f"The heading says {unit.name}, but" if column.unit_from == "heading" else f"Read as {unit.name},"
    )
    message = (
        f"{stated} the values of “{column.field.label}” (about {shown(as_written)}) do not fit that unit."
    )
    return unit_question(column, message + (f" They look like {likely[0]}." if likely else ""))


def unit_question(column: Column, message: str) -> Problem:
    return Problem(
        f"{message} Which unit are they in?",
        column=column.heading.letter,
        question=Question.UNIT,
        field=column.field.key,
        choices=column.field.quantity.names if column.field.quantity else (),
    )
