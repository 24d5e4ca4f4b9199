"""Logs over time: speed traces and hydrocarbon recordings."""

from dataclasses import replace
from decimal import Decimal
from typing import TYPE_CHECKING

from measurements.files import bounds, units
from measurements.files.numbers import shown
from measurements.files.problems import Problem, Unreadable
from measurements.files.reader import Table
from measurements.files.values import unit_question

if TYPE_CHECKING:
    from engine.traces.check import TraceCheck
    from limits.cycles import Cycle

DAY_S = 86_400
# Beyond these a sample is a sensor's fault or a slip of the unit.
SPEEDS_KMH = (-20, 400)


def samples(table: Table, key: str) -> list[tuple[Decimal, Decimal]]:
    """Seconds and values, in rising time. Times of day count from the first sample."""
    rows = [(record, record.number("time") or Decimal(0)) for record in table.require().records]
    by_clock = table.columns["time"].has_clock_times
    origin = rows[0][1] if by_clock else Decimal(0)
    found: list[tuple[Decimal, Decimal]] = []
    for record, written in rows:
        if by_clock and found and written - origin < found[-1][0] - DAY_S // 2:
            origin -= DAY_S
        sample = written - origin, record.number(key) or Decimal(0)
        if found and sample == found[-1]:
            continue
        if found and float(sample[0]) - float(found[-1][0]) < 1e-6:
            message = f"The time must rise, but goes from {shown(found[-1][0])} s to {shown(sample[0])} s."
            raise Unreadable(table.problem(message, record, "time"))
        if found and sample[0] - found[0][0] > bounds.MAX_LOG_HOURS * 3600:
            raise Unreadable(
                table.problem(f"The log is longer than {bounds.MAX_LOG_HOURS} hours.", record, "time")
            )
        found.append(sample)
    if len(found) < 2:
        raise Unreadable(Problem("A log needs at least two samples.", table.sheet))
    return found


def check_speed_trace(table: Table, cycle: "Cycle", *, automatic: bool) -> "TraceCheck":
    """A log that holds the cycle only in other units is not called another cycle: its units are asked for."""
    from engine.traces.check import WRONG_CYCLE, check_trace

    found = samples(table, "speed")
    for record in table.records:
        if not SPEEDS_KMH[0] <= (speed := record.number("speed") or Decimal(0)) <= SPEEDS_KMH[1]:
            raise Unreadable(table.problem(f"No vehicle drives at {shown(speed)} km/h.", record, "speed"))
    times, speeds = [float(time) for time, _ in found], [float(speed) for _, speed in found]
    check = check_trace(times, speeds, cycle, automatic=automatic)
    column = table.columns["speed"]
    if check.verdict != WRONG_CYCLE or column.unit is None or column.unit_from == "answer":
        return check
    for other in units.SPEED.units:
        scale = float(other.times) / float(column.unit.times)
        if (
            scale != 1
            and check_trace(times, [speed * scale for speed in speeds], cycle).verdict != WRONG_CYCLE
        ):
            message = (
                f"Read as {column.unit.name} the speeds are not this cycle's, but as {other.name} they are."
            )
            raise Unreadable(replace(unit_question(column, message), sheet=table.sheet))
    return check
