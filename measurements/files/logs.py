"""Logs over time: speed traces and hydrocarbon recordings."""

from dataclasses import replace
from decimal import Decimal
from itertools import pairwise
from statistics import median_high, median_low
from typing import TYPE_CHECKING

from measurements.files import bounds, units
from measurements.files.numbers import shown
from measurements.files.problems import Problem, Unreadable
from measurements.files.reader import Table
from measurements.files.records import Record
from measurements.files.values import Column, unit_question

if TYPE_CHECKING:
    from engine.traces.check import TraceCheck
    from limits.cycles import Cycle

HOUR_S, DAY_S = 3_600, 86_400
LONGEST_S = bounds.MAX_LOG_HOURS * HOUR_S
# No rig samples faster than this. A second is 0.00001 in a spreadsheet's days.
FINEST_STEP_S = Decimal("0.0001")
# Beyond these a sample is a sensor's fault or a slip of the unit.
SPEEDS_KMH = (-20, 400)


def samples(table: Table, key: str) -> list[tuple[Decimal, Decimal]]:
    """Seconds and values, in rising time. Times of day count from the first sample."""
    found: list[tuple[Decimal, Decimal]] = []
    for record, second in zip(table.require().records, _seconds(table), strict=True):
        sample = second, record.number(key) or Decimal(0)
        if found and sample == found[-1]:
            continue
        if found and float(second) - float(found[-1][0]) < 1e-6:
            raise Unreadable(_not_rising(table, record, found[-1][0], second))
        found.append(sample)
    if len(found) < 2:
        raise Unreadable(Problem("A log needs at least two samples.", table.sheet))
    return found


def _seconds(table: Table) -> list[Decimal]:
    column = table.columns["time"]
    written = [record.number("time") or Decimal(0) for record in table.records]
    if column.has_clock_times or column.unit is units.DAYS:
        written = _from_first(written)
    steps = [later - earlier for earlier, later in pairwise(written) if later > earlier]
    if steps and median_low(steps) < FINEST_STEP_S and _is_open_to_doubt(column):
        raise _ask_unit(table, column, "The times rise by very little. They look like a spreadsheet's days.")
    for record, second in zip(table.records, written, strict=True):
        if second - written[0] > LONGEST_S:
            message = f"The log is longer than {bounds.MAX_LOG_HOURS} hours."
            if median_high(steps) >= 10 and _is_open_to_doubt(column):
                raise _ask_unit(table, column, f"{message} Its times may be in ms.")
            raise Unreadable(table.problem(message, record, "time"))
    return written


def _from_first(clock: list[Decimal]) -> list[Decimal]:
    """A clock starts again at midnight, and one that shows only minutes and seconds does so on the hour."""
    seconds = [Decimal(0)]
    for earlier, later in pairwise(clock):
        turn = HOUR_S if HOUR_S - 60 < earlier < HOUR_S and later < 60 else 0
        seconds.append(seconds[-1] + later - earlier + (DAY_S if earlier - later > DAY_S // 2 else turn))
    return seconds


def _not_rising(table: Table, record: Record, earlier: Decimal, later: Decimal) -> Problem:
    if later < earlier:
        fault = f"goes back from {shown(earlier)} s to {shown(later)} s"
        advice = "Export one test with a clock that runs through all its phases."
    else:
        fault = f"stays at {shown(later)} s"
        advice = "Export the time with its fractions of a second."
    return table.problem(f"The time must rise, but {fault}. {advice}", record, "time")


def _is_open_to_doubt(column: Column) -> bool:
    return column.unit_from != "answer" and not column.has_clock_times


def _ask_unit(table: Table, column: Column, message: str) -> Unreadable:
    return Unreadable(replace(unit_question(column, message), sheet=table.sheet))


def check_speed_trace(table: Table, cycle: "Cycle", *, automatic: bool) -> "TraceCheck":
    """A log that holds the cycle only in other units is not called another cycle: its units are asked for."""
    from engine.traces.check import WRONG_CYCLE, check_trace

    found = samples(table, "speed")
    for record in table.records:
        if not SPEEDS_KMH[0] <= (speed := record.number("speed") or Decimal(0)) <= SPEEDS_KMH[1]:
            raise Unreadable(table.problem(f"No vehicle drives at {shown(speed)} km/h.", record, "speed"))
    log = {"time": [float(time) for time, _ in found], "speed": [float(speed) for _, speed in found]}
    check = check_trace(log["time"], log["speed"], cycle, automatic=automatic)
    if check.verdict != WRONG_CYCLE:
        return check
    driving_s = sum(part.duration_s for part in check.parts)
    for key in ("speed", "time"):
        column = table.columns[key]
        assert column.unit is not None
        assert column.field.quantity is not None
        for other in column.field.quantity.units if _is_open_to_doubt(column) else ():
            scale = float(other.convert(Decimal(1)) / column.unit.convert(Decimal(1)))
            times, speeds = (log | {key: [value * scale for value in log[key]]}).values()
            if scale == 1 or not driving_s / 2 < times[-1] - times[0] < LONGEST_S:
                continue
            if check_trace(times, speeds, cycle, automatic=automatic).verdict != WRONG_CYCLE:
                doubt = f"the {key}s are not this cycle's, but as {other.name} they are"
                raise _ask_unit(table, column, f"Read as {column.unit.name} {doubt}.")
    return check
