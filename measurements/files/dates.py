"""The day of a test, as a file writes it."""

import re
from datetime import date, timedelta

from measurements.files.problems import Unreadable, quoted
from measurements.files.reader import Table
from measurements.files.records import Record

MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
YEAR_FIRST = re.compile(r"(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})(?:[ t].*)?")
COMPACT = re.compile(r"((?:19|20)\d\d)(\d\d)(\d\d)")
# A spreadsheet counts days from its epoch, and shows the count in a cell that lost its format.
SERIAL = re.compile(r"([2-6]\d{4})(?:[.,]\d+)?")
SERIAL_EPOCH = date(1899, 12, 30)
YEAR_LAST = re.compile(r"(\d{1,2}|[a-z]+)([-/. ]),? ?(\d{1,2}|[a-z]+)[-/., ]+(\d{4}|\d\d)(?: .*)?")


def day_of(table: Table, records: list[Record]) -> date | None:
    """The first day that the records give. Whether 02/04 has the day first goes by the file's other dates."""
    record = next((record for record in records if "tested_on" in record.values), None)
    if record is None:
        return None
    text = record.text("tested_on")
    days = _readings(text)
    if len(set(days.values())) > 1:
        others = (_readings(other.text("tested_on")) for other in table.records)
        shown = {order for other in others if len(other) == 1 for order in other}
        days = {order: day for order, day in days.items() if order in shown} or days
    if len(set(days.values())) != 1:
        doubt = "can be read with the day or the month first" if days else "is not a date"
        message = f"{quoted(text)} {doubt}. Write it as 2026-03-27."
        raise Unreadable(table.problem(message, record, "tested_on"))
    return next(iter(days.values()))


def _readings(text: str) -> dict[str, date]:
    """The day that the text means in each order in which it can be read."""
    orders = {}
    if written := SERIAL.fullmatch(text):
        return {"plain": SERIAL_EPOCH + timedelta(int(written[1]))}
    if written := YEAR_FIRST.fullmatch(text.casefold()) or COMPACT.fullmatch(text):
        orders = {"plain": (written[1], written[2], written[3])}
    elif written := YEAR_LAST.fullmatch(text.casefold()):
        first, mark, second, year = written.groups()
        if len(year) == 2:
            year = ("19" if year >= "70" else "20") + year
        orders = {"day first": (year, second, first), "month first": (year, first, second)}
        # A month's name leaves no doubt, and with points between its numbers every country has the day first.
        if first.isalpha() or second.isalpha() or mark == ".":
            orders = {"plain": orders["month first" if first.isalpha() else "day first"]}
    return {order: day for order, parts in orders.items() if (day := _date(*parts))}


def _date(year: str, month: str, day: str) -> date | None:
    try:
        return date(int(year), int(month) if month.isdecimal() else MONTHS.index(month[:3]) + 1, int(day))
    except ValueError:
        return None
