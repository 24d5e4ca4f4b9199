"""Text files: CSV, TSV, and columns set apart by spaces."""

import csv
import re
import unicodedata
from collections.abc import Iterator
from functools import partial

from measurements.files import bounds
from measurements.files.decoding import decode
from measurements.files.numbers import ANY_DAY
from measurements.files.problems import Problem, Unreadable
from measurements.files.sheets import Row, Sheet, trimmed

SPACES = " "
# In order of preference: a comma may be a decimal mark, the others never are.
SEPARATORS = {"\t": "tabs", ";": "semicolons", "|": "bars", ",": "commas", SPACES: "spaces"}
DECLARED_SEPARATOR = re.compile(r'"?sep=([\t;|,])"?[\t;|,]*', re.IGNORECASE)
QUOTED = re.compile(r'"[^"]*"')
# The space between a day and its time does not set columns apart.
DAY_OF_STAMP = re.compile(rf"\b{ANY_DAY} (?=[0-9]{{1,2}}:)")
SPACED_NUMBERS = re.compile(r"[-+.\d][\d.,:eE+-]*(?<!,)( +[-+.\d][\d.,:eE+-]*(?<!,))+")
SPACED_CELL = re.compile(r'"([^"]*)"|(\S+(?: +[\[(][^\[(\])]*[\])])?)')
CONTROLS = re.compile(r"[\x01-\x08\x0e-\x19\x1c-\x1f]")
# Padding and the end-of-file mark of old exports, byte-order marks, and a terminal's colours.
DEBRIS = re.compile(r"[\x00\x1a\ufeff\u200b]|\x1b\[[\d;]*m")


def open_text(data: bytes, encoding: str = "") -> Sheet:
    text, encoding = decode(data, encoding)
    _require_table(text[:4000])
    text = DEBRIS.sub("", unicodedata.normalize("NFC", text))
    text = re.sub(r"\r\r?\n?", "\n", text).rstrip("\n")
    if text.count("\n") >= bounds.MAX_ROWS:
        raise Unreadable(Problem(f"The file has more than {bounds.MAX_ROWS:,} rows. Split it."))
    lines = text.split("\n")
    if declared := DECLARED_SEPARATOR.fullmatch(lines[0].strip(" ")):
        separator, lines[0] = declared[1], ""
    else:
        separator = _separator(lines)
    return Sheet("", partial(_rows, lines, separator), len(lines), separator=separator, encoding=encoding)


def _require_table(start: str) -> None:
    if start.lstrip("\ufeff \t\r\n").lower().startswith(("<?xml", "<!doctype", "<html", "<table")):
        message = "This is a web page or XML. Open it in a spreadsheet and save it as XLSX or CSV."
        raise Unreadable(Problem(message))
    if start.startswith("%PDF") or len(CONTROLS.findall(start)) > len(start) / 50:
        raise Unreadable(Problem("This is not a table. Give a CSV, TSV, TXT, XLSX, XLS or ODS file."))


def _separator(lines: list[str]) -> str:
    filled = [line for line in lines if line.strip()]
    sample = [
        DAY_OF_STAMP.sub("", QUOTED.sub("x", line[:2000])) for line in filled[:: len(filled) // 300 + 1]
    ]
    if sum(bool(SPACED_NUMBERS.fullmatch(line.strip(" "))) for line in sample) * 2 >= len(sample):
        return SPACES
    counts = {mark: sum(mark in line for line in sample) for mark in SEPARATORS if mark != SPACES}
    most = max(counts.values())
    if not most:
        # A single column is read whole, for its heading may hold spaces.
        return SPACES if sum(" " in line.strip() for line in sample) * 2 > len(sample) else "\t"
    return next(mark for mark, count in counts.items() if count >= 0.6 * most)


def _rows(lines: list[str], separator: str) -> Iterator[Row]:
    for number, cells in _spaced(lines) if separator == SPACES else _records(lines, separator):
        row = trimmed([cell.strip() for cell in cells])
        if len(row) > bounds.MAX_COLUMNS:
            raise Unreadable(Problem(f"The row has more than {bounds.MAX_COLUMNS:,} columns.", row=number))
        if row:
            yield number, row


def _records(lines: list[str], separator: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader((line + "\n" for line in lines), delimiter=separator, skipinitialspace=True)
    first = 1
    try:
        for cells in reader:
            if reader.line_num > first:
                # A stray quotation mark would swallow the rows after it without a word.
                record = lines[first - 1 : reader.line_num]
                list(csv.reader(record, delimiter=separator, skipinitialspace=True, strict=True))
            yield first, cells
            first = reader.line_num + 1
    except csv.Error:
        message = "A quotation mark opens here and is not closed, or a cell is far too long."
        raise Unreadable(Problem(message, row=first)) from None


def _spaced(lines: list[str]) -> Iterator[tuple[int, list[str]]]:
    """Headings may hold single spaces, so a line with wider gaps between its words is split at those."""
    for number, padded in enumerate(lines, 1):
        line = padded.strip()
        if "  " in line and '"' not in line and not SPACED_NUMBERS.fullmatch(line):
            yield number, re.split(r"\s{2,}", line)
        else:
            yield number, [enclosed or bare for enclosed, bare in SPACED_CELL.findall(line)]
