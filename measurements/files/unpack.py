"""Run as a script: a workbook on standard input, its sheets as JSON lines on standard output.

The workbook library lays a sheet out in full, and aborts when it cannot: two cells in opposite corners ask
for 500 GB. In a process of its own, that costs one refusal and not the server.
"""

import contextlib
import datetime
import io
import json
import resource
import sys
from typing import Any

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

TOO_LARGE = 3
LOCKED = 4


def plain(cell: Any) -> str | float:
    if isinstance(cell, str):
        return cell.replace("\0", "").strip()
    # A time of day that runs past midnight comes as one of the first days of the spreadsheet's calendar.
    if isinstance(cell, datetime.date) and (cell.year, cell.month) == (1900, 1):
        cell = datetime.datetime.fromisoformat(str(cell)) - datetime.datetime.fromisoformat("1899-12-31")
    if isinstance(cell, datetime.timedelta):
        minutes, seconds = divmod(round(cell.total_seconds(), 3), 60)
        return f"{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:06.3f}"
    if isinstance(cell, bool | datetime.date | datetime.time):
        return str(cell)
    return float(cell)


def main(
    memory: int, most_bytes: int, most_sheets: int, most_rows: int, most_columns: int, most_cells: int
) -> int:
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    # Not every system lets a process limit its memory.
    with contextlib.suppress(ValueError, OSError):
        resource.setrlimit(resource.RLIMIT_AS, (memory, memory))
    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(sys.stdin.buffer.read()))
    except PasswordError:
        return LOCKED
    worksheets = [about for about in workbook.sheets_metadata if about.typ == SheetTypeEnum.WorkSheet]
    if len(worksheets) > most_sheets:
        return TOO_LARGE
    for about in worksheets:
        sheet = workbook.get_sheet_by_name(about.name)
        height, width = (position + 1 for position in sheet.end or (-1, -1))
        most_cells -= height * width
        if height > most_rows or width > most_columns or most_cells < 0:
            return TOO_LARGE
        print(json.dumps({"name": plain(about.name), "hidden": about.visible != SheetVisibleEnum.Visible}))
        for row in sheet.to_python(skip_empty_area=False):
            # A text that is stored once can stand in a million cells.
            most_bytes -= sys.stdout.write(json.dumps([plain(cell) for cell in row]) + "\n")
            if most_bytes < 0:
                return TOO_LARGE
    return 0


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
