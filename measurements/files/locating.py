"""Finding the table in a file: its sheet, its header, and which way up it is."""

from itertools import islice

from measurements.files.delimited import SPACES
from measurements.files.fields import Answers, Kind
from measurements.files.headings import SEARCHED_ROWS, Header, find_header
from measurements.files.mapping import map_columns
from measurements.files.problems import Problem, Question, Unreadable, quoted
from measurements.files.sheets import Row, Sheet
from measurements.files.sideways import Turned, turn


def choose_sheet(sheets: list[Sheet], kind: Kind, named: str) -> Sheet:
    """`sheets` are those with content."""
    if named and sheets[0].name:
        chosen = [sheet for sheet in sheets if sheet.name == named] or [
            sheet for sheet in sheets if sheet.name.strip().casefold() == named.strip().casefold()
        ]
        question = f"There is no sheet {quoted(named)} with content. Which sheet is meant?"
    else:
        shown = [sheet for sheet in sheets if not sheet.hidden] or sheets
        chosen = shown if len(shown) == 1 else [sheet for sheet in shown if _holds(sheet, kind)]
        question = (
            f"{'Several sheets' if chosen else 'No sheet seems to'} hold such a table. Which sheet is meant?"
        )
    if len(chosen) != 1:
        choices = tuple(sheet.name for sheet in chosen or sheets)
        raise Unreadable(Problem(question, question=Question.SHEET, choices=choices))
    return chosen[0]


def locate(sheet: Sheet, kind: Kind) -> tuple[Header, Turned | None]:
    """The header, and the turned table if the sheet has its quantities down the side."""
    top = list(islice(sheet.rows(), SEARCHED_ROWS))
    header = find_header(top, kind)
    if (turned := _turned(top, header, kind)) is None:
        return header, None
    if kind.is_log or kind.is_list or sheet.separator == SPACES or top[-1] != _last(sheet):
        message = (
            "The table has its headings down the side. Give it a column for each heading: in a spreadsheet, "
            "copy it and paste it transposed."
        )
        raise Unreadable(Problem(message))
    if turned.problems:
        raise Unreadable(*turned.problems)
    return turned.header, turned


def _last(sheet: Sheet) -> Row:
    *_, last = islice(sheet.rows(), SEARCHED_ROWS + 1)
    return last


def _holds(sheet: Sheet, kind: Kind) -> bool:
    top = list(islice(sheet.rows(), SEARCHED_ROWS))
    header = find_header(top, kind)
    if not (kind.is_log or kind.is_list) and (turned := _turned(top, header, kind)):
        return _fit(turned.header, kind)[0]
    return top[-1][0] > header.last_row and _fit(header, kind)[0]


def _turned(top: list[Row], header: Header, kind: Kind) -> Turned | None:
    is_whole, found = _fit(header, kind)
    if is_whole or (turned := turn(top, kind)) is None:
        return None
    is_whole, found_sideways = _fit(turned.header, kind)
    # In a long log or list, a few rows may name fields by chance: "Flex Fuel", "PT Cruiser".
    if (kind.is_log or kind.is_list) and found_sideways * 4 < len(top):
        return None
    return turned if found_sideways > max(found, 2) or (is_whole and found_sideways >= found) else None


def _fit(header: Header, kind: Kind) -> tuple[bool, int]:
    """Whether the header names all that is needed, and how many fields it names."""
    columns, problems = map_columns(header, kind, Answers(), set())
    # A question with choices is about which of several columns is meant, so the field is there.
    return all(problem.choices for problem in problems), len(columns)
