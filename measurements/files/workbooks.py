"""Spreadsheets: XLSX, XLS and ODS, told apart from text by their content and not by their name."""

import io
import json
import re
import subprocess
import sys
import zipfile
from collections.abc import Iterator
from functools import partial
from typing import Any

from measurements.files import bounds
from measurements.files.problems import Problem, Unreadable
from measurements.files.sheets import Row, Sheet, trimmed

ZIP = b"PK\x03\x04"
COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
OUT_OF_ROOM = re.compile(rb"memory allocation|MemoryError|limit exceeded")
DAMAGED = (
    "The file is damaged, or is no XLSX, XLS or ODS workbook. Open it in a spreadsheet and save it again."
)
TOO_LARGE = (
    f"The workbook is too large. It may have {bounds.MAX_SHEETS} sheets of {bounds.MAX_ROWS:,} rows and "
    f"{bounds.MAX_COLUMNS:,} columns, and span {bounds.MAX_CELLS:,} cells in all, unpacked into "
    f"{bounds.MAX_UNPACKED_BYTES // bounds.MEGABYTE} MB."
)
LOCKED = "The workbook is protected by a password. Save a copy without one."


def is_workbook(data: bytes) -> bool:
    return data.startswith((ZIP, COMPOUND_FILE))


def open_workbook(data: bytes) -> list[Sheet]:
    if data.startswith(ZIP) and _unpacked_size(data) > bounds.MAX_UNPACKED_BYTES:
        most = bounds.MAX_UNPACKED_BYTES // bounds.MEGABYTE
        raise Unreadable(Problem(f"The workbook unpacks to more than {most} MB. Save the sheet on its own."))
    found: list[tuple[dict[str, Any], list[bytes]]] = []
    for line in _unpack(data).splitlines():
        if line.startswith(b"{"):
            found.append((json.loads(line), []))
        else:
            found[-1][1].append(line)
    return [
        Sheet(about["name"], partial(_rows, lines), len(lines), about["hidden"]) for about, lines in found
    ]


def _unpacked_size(data: bytes) -> int:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            return sum(member.file_size for member in archive.infolist())
    except (zipfile.BadZipFile, NotImplementedError, ValueError):
        raise Unreadable(Problem(DAMAGED)) from None


def _unpack(data: bytes) -> bytes:
    from measurements.files import unpack

    most = (
        bounds.WORKBOOK_MEMORY_BYTES,
        bounds.MAX_UNPACKED_BYTES,
        bounds.MAX_SHEETS,
        bounds.MAX_ROWS,
        bounds.MAX_COLUMNS,
        bounds.MAX_CELLS,
    )
    command = [sys.executable, "-P", unpack.__file__, *map(str, most)]
    try:
        done = subprocess.run(command, input=data, capture_output=True, timeout=bounds.WORKBOOK_SECONDS)
    except subprocess.TimeoutExpired:
        raise Unreadable(Problem(TOO_LARGE)) from None
    if done.returncode == unpack.TOO_LARGE or OUT_OF_ROOM.search(done.stderr):
        raise Unreadable(Problem(TOO_LARGE))
    if done.returncode:
        raise Unreadable(Problem(LOCKED if done.returncode == unpack.LOCKED else DAMAGED))
    return done.stdout


def _rows(lines: list[bytes]) -> Iterator[Row]:
    for number, line in enumerate(lines, 1):
        if cells := trimmed(json.loads(line)):
            yield number, cells
