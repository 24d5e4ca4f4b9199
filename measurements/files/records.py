"""Reading a table's rows into records."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from decimal import Decimal

from measurements.files.delimited import SPACES
from measurements.files.fields import Kind
from measurements.files.headings import Header, fields_named, parse
from measurements.files.numbers import MARKS, is_missing, is_number, written
from measurements.files.problems import Problem, Question, Unreadable, quoted
from measurements.files.sheets import Cell, Row, Sheet, cell_at, letter, text_of
from measurements.files.shifts import Layout
from measurements.files.values import BadCell, Column

Progress = Callable[[float], None]
PROGRESS_ROWS = 5_000
TOTAL = re.compile(
    r"(((grand|sub) ?)?totals?|sum|mean|average|avg|weighted|overall|summe|mittelwert|min(imum)?|max(imum)?"
    r"|std\.? ?dev\w*\.?|(% of )?limits?( values?)?|grenzwert|df|deterioration factors?"
    r"|deteriorated|final|verdict|status):?",
    re.IGNORECASE,
)
SECOND_TABLE = "A second table starts here. Give each table a sheet or file of its own."
SUMMARY_ROWS = 20
LOG_REMARK = re.compile(r"[^\W\d]{3}[^:]*:?")
FOOTNOTE_SIGNS = "*†‡"
FOOTNOTE = re.compile(rf"[{FOOTNOTE_SIGNS}#(]|(notes?|key|source|n\.?b|last updated)\b", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Record:
    """The values of one row, in the dossier's units. An empty cell has no entry."""

    row: int
    values: dict[str, Decimal | str]
    problems: tuple[Problem, ...] = ()

    def number(self, key: str) -> Decimal | None:
        value = self.values.get(key)
        return value if isinstance(value, Decimal) else None

    def text(self, key: str) -> str:
        return str(self.values.get(key, ""))


class RowReader:
    def __init__(
        self, sheet: Sheet, header: Header, kind: Kind, columns: list[Column], sample: list[Row]
    ) -> None:
        self.sheet, self.header, self.kind, self.columns = sheet, header, kind, columns
        self.measured = [column for column in columns if not column.field.text]
        read = {column.heading.column for column in columns}
        self.layout = Layout(sample, len(header.headings), read) if kind.is_list else None
        self.skipped: list[int] = []

    def records(self, progress: Progress | None) -> Iterator[Record]:
        for count, (number, cells) in enumerate(self.sheet.rows(), 1):
            if progress and count % PROGRESS_ROWS == 0:
                progress(number / self.sheet.last_row)
            if number <= self.header.last_row:
                continue
            record = self._record(number, cells)
            has_number = any(isinstance(value, Decimal) for value in record.values.values())
            suspect = record.problems or len(record.values) < 2 or not has_number
            if _is_total(cells, record) or (
                suspect and (self._repeats_header(number, cells) or self._is_remark(number, cells))
            ):
                self.skipped.append(number)
            else:
                yield record

    def _record(self, number: int, cells: list[Cell]) -> Record:
        values, problems = {}, []
        for column in self.columns:
            cell = cell_at(cells, column.heading.column)
            # In a printed list a star points to a footnote. A rig's may flag a bad reading.
            if self.kind.is_list and isinstance(cell, str) and not column.field.text:
                cell = cell.rstrip(f"{FOOTNOTE_SIGNS} ")
            try:
                value = column.read(cell)
            except BadCell as error:
                choices = tuple(MARKS) if error.question else ()
                place = self.sheet.name, number, column.heading.letter
                problems.append(Problem(str(error), *place, error.question, column.field.key, choices))
            else:
                if value is not None:
                    values[column.field.key] = value
        if misplaced := self._shifted(number, cells, values) or self._ragged(number, cells):
            labels = {key: value for key, value in values.items() if isinstance(value, str)}
            return Record(number, dict(labels), (misplaced,))
        return Record(number, values, tuple(problems))

    def _shifted(self, number: int, cells: list[Cell], values: dict[str, Decimal | str]) -> Problem | None:
        if self.layout is None:
            return None
        wild = {
            column.heading.column
            for column in self.measured
            if isinstance(value := values.get(column.field.key), Decimal) and value > column.field.usual[1]
        }
        if not (shifted := self.layout.shift_in(cells, wild)):
            return None
        start, shift = shifted
        message = (
            f"From {quoted(text_of(cells[start]))} on, the cells seem shifted to the "
            f"{'right' if shift > 0 else 'left'}, under the wrong headings."
        )
        return Problem(message, self.sheet.name, number, letter(start))

    def _ragged(self, number: int, cells: list[Cell]) -> Problem | None:
        width = self.header.width
        if self.sheet.separator == "," and not self.kind.is_list and any(map(is_number, cells[width:])):
            message = (
                "The row has more numbers than the header has headings. If a comma is the decimal mark, "
                "save the file with semicolons between the columns."
            )
            return Problem(message, self.sheet.name, number, letter(width))
        if self.sheet.separator == SPACES and len(cells) != width:
            message = (
                f"The row has {len(cells)} cells and the table {width} columns, so with only spaces between "
                "them it is not clear which is which. Save the file with tabs or semicolons."
            )
            return Problem(message, self.sheet.name, number)
        return None

    def _repeats_header(self, number: int, cells: list[Cell]) -> bool:
        """Printed lists repeat their header on each page. One with other columns starts another table, and so
        does any among readings that do not say of which run they are."""
        texts = [(column.heading, text_of(cell_at(cells, column.heading.column))) for column in self.measured]
        if any(text for _, text in texts) and all(
            not text or parse(text) in map(parse, heading.names) for heading, text in texts
        ):
            if (
                any(column.field.key in ("run", "vin", "time") for column in self.columns)
                or self.kind.is_list
            ):
                return True
            raise Unreadable(Problem(SECOND_TABLE, self.sheet.name, number))
        # A list's titles name fields too: "Fuel consumption", "Emissions of CO".
        enough = max(2, len(self.columns) * 2 // 3) if self.kind.is_list else 2
        if self.header.row and fields_named(cells, self.kind) >= enough:
            raise Unreadable(Problem(SECOND_TABLE, self.sheet.name, number))
        return False

    def _is_remark(self, number: int, cells: list[Cell]) -> bool:
        """A footnote or a subheading: words that stand alone, or in no column that we read."""
        filled = [at for at, cell in enumerate(cells) if not is_missing(cell)]
        if self.kind.is_log and self._is_log_remark(number, cells):
            return True
        read = [column for column in self.columns if column.heading.column in filled]
        if any(written(cells[column.heading.column]) for column in read if not column.field.text):
            return False
        if len(filled) <= 3 and FOOTNOTE.match(_first(cells)):
            return True
        if self.sheet.separator == SPACES:
            return not any(map(is_number, cells))
        return not read or (len(filled) == 1 and not (self.kind.is_list and read[0].field.required))

    def _is_log_remark(self, number: int, cells: list[Cell]) -> bool:
        """Words in place of the time mark a phase, or sum the log up below it. Elsewhere a reading beside
        them is a sample whose time is spoilt."""
        time, reading = (cell_at(cells, column.heading.column) for column in self.columns)
        is_below = number > max(self.sheet.last_row - SUMMARY_ROWS, self.header.last_row + 2)
        is_words = not is_missing(time) and LOG_REMARK.fullmatch(text_of(time)) is not None
        return is_words and (is_below or not is_number(reading))


def _first(cells: list[Cell]) -> str:
    return text_of(next(cell for cell in cells if cell != ""))


def _is_total(cells: list[Cell], record: Record) -> bool:
    """A row that sums up the others would count as one more run, bag or vehicle."""
    return any(map(TOTAL.fullmatch, (_first(cells), *map(record.text, ("run", "bag", "vin")))))


def without_gaps(
    records: list[Record], kind: Kind, columns: list[Column], sheet: str, skip: bool
) -> tuple[list[Record], list[Problem]]:
    """Records that have every required value, and a problem for each that lacks one.

    Only a log can do without a row. Its time column is often filled further than its readings, so bare
    times at either end are no gaps.
    """
    required = [column for column in columns if column.field.required]
    whole = [record.row for record in records if all(c.field.key in record.values for c in required)]
    advice, question = (", or have such rows left out", Question.SKIP_EMPTY) if kind.is_log else ("", None)
    kept, problems = [], []
    for record in records:
        empty = next((column for column in required if column.field.key not in record.values), None)
        inside = bool(whole) and whole[0] < record.row < whole[-1]
        may_go = skip or (bool(whole) and not inside and "time" in record.values)
        if record.problems or empty is None:
            kept.append(record)
        elif not (kind.is_log and may_go):
            message = f"“{empty.field.label}” has no value. Fill it in{advice}."
            problems.append(Problem(message, sheet, record.row, empty.heading.letter, question))
    return kept, problems
