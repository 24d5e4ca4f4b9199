"""From a file's bytes to a table of records, or to the questions that stand in the way."""

import hashlib
from dataclasses import dataclass, field, replace
from itertools import islice, takewhile

from measurements.files import bounds
from measurements.files.decoding import in_words
from measurements.files.delimited import open_text
from measurements.files.fields import Answers, Kind
from measurements.files.headings import ITS_UNIT, Header, is_value
from measurements.files.locating import choose_sheet, locate
from measurements.files.mapping import map_columns
from measurements.files.numbers import MARKS, is_missing
from measurements.files.problems import Problem, Question, Unreadable, quoted
from measurements.files.records import Progress, Record, RowReader, without_gaps
from measurements.files.sheets import Row, Sheet, cell_at, letter, text_of
from measurements.files.values import Column, doubt_unit, settle_decimal_marks, settle_unit, unit_question
from measurements.files.workbooks import is_workbook, open_workbook

# Decimal marks and the usual content of columns are learnt from about this many rows, spread over the table.
SAMPLED_ROWS = 2_000
MOST_PROBLEMS = 50


@dataclass
class Table:
    """What was understood of a file, as far as the reading came. Use `records` only without `problems`."""

    kind: Kind
    sheets: list[str] = field(default_factory=list)
    sheet: str = ""
    encoding: str = ""
    separator: str = ""
    decimal_mark: str = ""
    header: Header | None = None
    first_rows: list[Row] = field(default_factory=list)
    columns: dict[str, Column] = field(default_factory=dict)
    records: list[Record] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)

    @property
    def layout(self) -> str:
        """The same for every file that a rig exports with these headings, or with this many columns."""
        if self.header is None:
            return ""
        names = "\n".join(heading.name.casefold() for heading in self.header.headings)
        return hashlib.sha256(names.encode(errors="replace")).hexdigest()

    def examples(self, column: int) -> list[str]:
        texts = (text_of(cell_at(cells, column)) for _, cells in self.first_rows)
        return list(dict.fromkeys(filter(None, texts)))[:3]

    def problem(self, message: str, record: Record, key: str = "") -> Problem:
        column = self.columns.get(key)
        return self.placed(
            Problem(message, "", record.row, column.heading.letter if column else "", field=key)
        )

    def placed(self, problem: Problem) -> Problem:
        """At its cell in the user's file, where a turned table has rows and columns the other way round."""
        if self.is_sideways:
            row = int(problem.column) if problem.column else None
            problem = replace(problem, row=row, column=letter(problem.row - 1) if problem.row else "")
        return replace(problem, sheet=self.sheet)

    @property
    def is_sideways(self) -> bool:
        return self.header is not None and self.header.sideways

    def named(self, rows: list[int]) -> str:
        """Where these records stand in the user's file: "rows 4, 5", or "column D"."""
        names = [letter(row - 1) if self.is_sideways else str(row) for row in rows[:10]]
        more = f" and {len(rows) - 10:,} more" if len(rows) > 10 else ""
        return f"{'column' if self.is_sideways else 'row'}{'s' * (len(rows) > 1)} {', '.join(names)}{more}"

    def require(self) -> "Table":
        if self.problems:
            raise Unreadable(*self.problems)
        return self


def read(data: bytes, kind: Kind, answers: Answers | None = None, progress: Progress | None = None) -> Table:
    answers = answers or Answers()
    table = Table(kind)
    try:
        _check_answers(kind, answers)
        sheet, left_out = _find_table(table, _choose_sheet(table, _open(data, answers), answers))
        sample = _map(table, sheet, answers)
        remarks, gaps = _read_rows(table, sheet, sample, answers, progress)
        _take_notes(table, answers, sorted(left_out + remarks), gaps)
    except Unreadable as error:
        table.problems = [table.placed(problem) for problem in error.problems[:MOST_PROBLEMS]]
        if (more := len(error.problems) - MOST_PROBLEMS) > 0:
            table.problems.append(Problem(f"There are {more:,} more problems."))
    return table


def _check_answers(kind: Kind, answers: Answers) -> None:
    if answers.decimal_mark and answers.decimal_mark not in MARKS:
        message = "The decimal mark is either a point or a comma."
        raise Unreadable(Problem(message, question=Question.DECIMAL_MARK, choices=tuple(MARKS)))
    for key, unit in answers.units.items():
        fields = [field for field in kind.fields if field.quantity and key in ("", field.key)]
        if not any(field.quantity and field.quantity.unit(unit) for field in fields):
            names = dict.fromkeys(name for f in fields if f.quantity for name in f.quantity.names)
            message = f"{quoted(unit)} is no unit of {quoted(key) if key else 'this kind of file'}."
            raise Unreadable(Problem(message, question=Question.UNIT, field=key, choices=tuple(names)))


def _open(data: bytes, answers: Answers) -> list[Sheet]:
    if len(data) > bounds.MAX_BYTES:
        raise Unreadable(
            Problem(f"The file is larger than {bounds.MAX_BYTES // bounds.MEGABYTE} MB. Split it.")
        )
    return open_workbook(data) if is_workbook(data) else [open_text(data, answers.encoding)]


def _choose_sheet(table: Table, sheets: list[Sheet], answers: Answers) -> Sheet:
    filled = [sheet for sheet in sheets if next(sheet.rows(), None)]
    if not filled:
        raise Unreadable(Problem("The file is empty."))
    table.sheets = [sheet.name for sheet in filled if sheet.name]
    sheet = choose_sheet(filled, table.kind, answers.sheet)
    table.sheet, table.encoding, table.separator = sheet.name, sheet.encoding, sheet.separator
    if len(filled) > 1 and not answers.sheet:
        table.notes.append(f"Of the workbook's {len(filled)} sheets, {quoted(sheet.name)} was read.")
    if sheet.encoding and not sheet.encoding.startswith("utf") and not answers.encoding:
        table.notes.append(
            f"Read as {in_words(sheet.encoding)} text. If names look wrong, give the encoding."
        )
    return sheet


def _find_table(table: Table, sheet: Sheet) -> tuple[Sheet, list[int]]:
    """The sheet with a record in each row, and the rows that turning it left out."""
    header, turned = locate(sheet, table.kind)
    table.header = header
    if turned:
        return turned.sheet(sheet), sorted(column + 1 for column in turned.left_out)
    above = takewhile(lambda row: row[0] < (header.row or header.last_row + 1), sheet.rows())
    if figures := [number for number, cells in above if any(map(is_value, cells))]:
        table.notes.append(f"Not read, above the table: {table.named(figures)}.")
    return sheet, []


def _map(table: Table, sheet: Sheet, answers: Answers) -> list[Row]:
    """Find the columns, their units and decimal marks. Returns the rows that were sampled."""
    header = table.header
    assert header is not None
    body = (row for row in sheet.rows() if row[0] > header.last_row)
    table.first_rows = list(islice(body, 20))
    if not table.first_rows:
        raise Unreadable(Problem("The table has a header, but no rows below it.", row=header.row))
    sample = table.first_rows + list(islice(body, 0, None, sheet.last_row // SAMPLED_ROWS + 1))
    used = {at for _, cells in sample for at, cell in enumerate(cells) if not is_missing(cell)}
    headings, problems = map_columns(header, table.kind, answers, set(range(len(header.headings))) - used)
    table.columns = {f.key: Column(f, headings[f.key]) for f in table.kind.fields if f.key in headings}
    measured = [column for column in table.columns.values() if not column.field.text]
    cells = {c.field.key: [cell_at(cells, c.heading.column) for _, cells in sample] for c in measured}
    table.decimal_mark = settle_decimal_marks(measured, cells, answers.decimal_mark, sheet.separator)
    for column in measured:
        if problem := settle_unit(column, cells[column.field.key], answers):
            problems.append(replace(problem, row=header.row))
    if problems:
        raise Unreadable(*problems)
    return sample


def _read_rows(
    table: Table, sheet: Sheet, sample: list[Row], answers: Answers, progress: Progress | None
) -> tuple[list[int], list[int]]:
    """Returns the rows that were left out as remarks, and for lack of a value."""
    assert table.header is not None
    columns = list(table.columns.values())
    rows = RowReader(sheet, table.header, table.kind, columns, sample)
    records = list(rows.records(progress))
    problems = [problem for record in records for problem in record.problems]
    if table.kind.is_list:
        # Where the other numbers show the decimal mark, a cell that contradicts them spoils only its row.
        problems = [problem for problem in problems if problem.question and not table.decimal_mark][:1]
        table.records = records
    else:
        table.records, gaps = without_gaps(records, table.kind, columns, sheet.name, answers.skip_empty)
        problems = sorted(problems + gaps, key=lambda problem: problem.row or 0)
    if not table.records and not problems:
        problems = [Problem("The table has no rows with values.", row=table.header.row)]
    if problems := problems + _doubts(table, answers):
        raise Unreadable(*problems)
    kept = {record.row for record in table.records}
    return rows.skipped, [record.row for record in records if record.row not in kept]


def _doubts(table: Table, answers: Answers) -> list[Problem]:
    assert table.header is not None
    open_to_doubt = {}
    for key, column in table.columns.items():
        values = [value for record in table.records if (value := record.number(key))]
        if values and (column.unit_from != "answer" or answers.remembered):
            open_to_doubt[key] = doubt_unit(column, values)
    doubted = {table.columns[key].unit for key, doubt in open_to_doubt.items() if doubt}
    doubts = []
    for key, doubt in open_to_doubt.items():
        column = table.columns[key]
        # Particulates fit g/km and mg/km alike, so a header that is wrong about CO says nothing of them.
        if doubt is None and column.unit in doubted:
            doubt = unit_question(column, f"The values of “{column.field.label}” are then in doubt too.")
        if doubt:
            doubts.append(replace(doubt, row=table.header.row))
    return doubts


def _take_notes(table: Table, answers: Answers, remarks: list[int], gaps: list[int]) -> None:
    assumed: dict[str, list[str]] = {}
    for column in table.columns.values():
        if column.unit and column.unit_from == "assumed" and not column.has_clock_times:
            assumed.setdefault(column.unit.name, []).append(f"“{column.field.label}”")
    for unit, labels in assumed.items():
        table.notes.append(f"The file names no unit for {', '.join(labels)}: read as {unit}.")
    for key, column in table.columns.items():
        if key not in answers.columns and column.heading.fit(column.field) == ITS_UNIT:
            name, label = quoted(column.heading.name), column.field.label
            table.notes.append(f"No heading says “{label}”: {name} was taken for it, by its unit.")
    if unread := _unread(table):
        table.notes.append(f"Not read: {', '.join(unread)}.")
    if remarks:
        table.notes.append(f"Left out as remarks, totals or repeated headers: {table.named(remarks)}.")
    if gaps:
        table.notes.append(f"Left out for lack of a value: {table.named(gaps)}.")


def _unread(table: Table) -> list[str]:
    """Among readings, a column that was passed over may be one that was meant. Logs and lists hold many."""
    if table.header is None or table.kind.is_list or table.kind.is_log:
        return []
    read = {column.heading for column in table.columns.values()}
    return [
        f"{table.header.noun} {heading.letter} {quoted(heading.name) if heading.name else ''}".strip()
        for heading in table.header.headings
        if heading not in read and table.examples(heading.column)
    ]
