"""CPU time and peak memory for a file with ten times the rows of another. The bound is 12."""

import io
import os
import random
import sys
import tracemalloc
from collections.abc import Callable
from datetime import date

import numpy as np
import xlsxwriter

import limits
from engine.screening import Screen
from limits.cycles import cycles
from measurements.files.fields import Answers
from measurements.files.kinds import SPEED_TRACE
from measurements.files.lists import read_list, screen_list
from measurements.files.logs import check_speed_trace
from measurements.files.reader import read

BOUND = 12
ROUNDS = 3
REGIME = limits.regime("70-220-euro4")
CYCLE = cycles(REGIME)["nedc"]
Rows = list[list[str | float]]


def log(rows: int) -> Rows:
    times = np.linspace(0, 1200, rows)
    speeds = np.interp(times - 10, *np.array(CYCLE.parts[0].manual, dtype=float).T)
    return [["Time [s]", "Speed [km/h]"], *np.column_stack([times, speeds]).round(3).tolist()]


def vehicles(rows: int) -> Rows:
    chance = random.Random(1)
    body: Rows = [
        [f"Model {row}", "Petrol", *(round(limit * chance.uniform(0.1, 1.1), 3) for limit in (1, 0.1, 0.08))]
        for row in range(rows)
    ]
    return [["Model", "Fuel", "CO [g/km]", "HC [g/km]", "NOx [g/km]"], *body]


def as_csv(rows: Rows) -> bytes:
    return "\n".join(",".join(map(str, row)) for row in rows).encode()


def as_xlsx(rows: Rows) -> bytes:
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"constant_memory": True}) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
    return content.getvalue()


def check(content: bytes) -> None:
    assert check_speed_trace(read(content, SPEED_TRACE), CYCLE, automatic=False).verdict == "within"


def screen(content: bytes) -> None:
    against = Screen(REGIME, date(2026, 1, 1))
    assert screen_list(read_list(content, against, Answers()), against).counts["below"]


def seconds(work: Callable[[bytes], None], content: bytes) -> float:
    """Of CPU, with that of the process that opens a workbook."""
    started = sum(os.times()[:4])
    work(content)
    return sum(os.times()[:4]) - started


def megabytes(work: Callable[[bytes], None], content: bytes) -> float:
    """The peak of this process's Python and numpy allocations."""
    tracemalloc.start()
    work(content)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return peak / 2**20


def main() -> int:
    worst = 0.0
    for title, work, make, save, rows in [
        ("Speed trace, CSV", check, log, as_csv, 12_000),
        ("Speed trace, XLSX", check, log, as_xlsx, 12_000),
        ("Screening, CSV", screen, vehicles, as_csv, 3_000),
    ]:
        files = save(make(rows)), save(make(10 * rows))
        few, many = (min(seconds(work, file) for _ in range(ROUNDS)) for file in files)
        small, large = (megabytes(work, file) for file in files)
        worst = max(worst, many / few, large / small)
        print(
            f"{title}, {rows:,} and {10 * rows:,} rows: {few:.2f} and {many:.2f} s (× {many / few:.1f}), "
            f"{small:.0f} and {large:.0f} MB (× {large / small:.1f})"
        )
    return worst > BOUND


if __name__ == "__main__":
    sys.exit(main())
