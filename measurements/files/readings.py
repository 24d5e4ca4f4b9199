"""Records as the parts of a dossier that they stand for."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Any

from measurements.files.dates import day_of
from measurements.files.kinds.common import POLLUTANTS
from measurements.files.logs import samples
from measurements.files.numbers import shown
from measurements.files.problems import Problem, Unreadable, quoted
from measurements.files.reader import Table
from measurements.files.records import Record

ANSWERS = {
    "yes": True,
    "y": True,
    "true": True,
    "1": True,
    "no": False,
    "n": False,
    "false": False,
    "0": False,
}
LABELS = ("run", "bag", "vin", "tested_on")


@dataclass
class Reading:
    """What becomes one entry of a test report. `places` says from which cell each of its figures came."""

    values: dict[str, Any] = field(default_factory=dict)
    tested_on: date | None = None
    vin: str = ""
    places: dict[str, tuple[Record, str]] = field(default_factory=dict)

    def put(self, path: str, record: Record, key: str) -> None:
        """Copies a record's value to a dotted path, whose numbers are positions in a list."""
        if key not in record.values:
            return
        self.places[path] = record, key
        steps = path.split(".")
        inner: Any = self.values
        for step, following in zip(steps, [*steps[1:], None], strict=True):
            new: Any = _value(record.values[key]) if following is None else [] if following.isdigit() else {}
            if isinstance(inner, list):
                if int(step) == len(inner):
                    inner.append(new)
                inner = inner[int(step)]
            else:
                inner = inner.setdefault(step, new)

    def problem(self, table: Table, path: str, message: str) -> Problem:
        """An error of the dossier's, at the cell that it is about or else at the nearest row."""
        if path in self.places:
            return table.problem(message, *self.places[path])
        steps = path.split(".")
        for length in range(len(steps), -1, -1):
            for known, (record, _) in self.places.items():
                if known.split(".")[:length] == steps[:length]:
                    key = next((key for key in table.columns if f".{path}".endswith(f".{key}")), "")
                    return table.problem(message, record, key)
        return Problem(message, table.sheet)


def _value(value: Decimal | str) -> str | bool:
    return shown(value) if isinstance(value, Decimal) else ANSWERS.get(value.casefold(), value)


def readings_of(table: Table) -> list[Reading]:
    """Raises `Unreadable` if the rows contradict each other."""
    builders: dict[str, Callable[[Table], list[Reading]]] = {
        "bags": _runs_of_bags,
        "whole_exhaust_bags": _runs_of_bags,
        "results": _runs_of_results,
        "sample": _runs_of_results,
        "ageing": _ageing,
        "smoke": _smoke,
        "hc_recording": _hc_recording,
    }
    return builders[table.kind.key](table.require())


def _runs_of_results(table: Table) -> list[Reading]:
    _require_results(table)
    runs = []
    for record in _in_order(table, table.records, "run"):
        run = Reading(tested_on=day_of(table, [record]), vin=record.text("vin"))
        for key in POLLUTANTS:
            run.put(f"results.{key}", record, key)
        _put_once(table, run, [record], _of_the_run(table))
        runs.append(run)
    return runs


def _ageing(table: Table) -> list[Reading]:
    _require_results(table)
    series = Reading({"method": "measured"})
    for index, record in enumerate(table.records):
        series.put(f"points.{index}.km", record, "km")
        for key in POLLUTANTS:
            series.put(f"points.{index}.results.{key}", record, key)
    return [series]


def _require_results(table: Table) -> None:
    bare = [record for record in table.records if record.values.keys().isdisjoint(POLLUTANTS)]
    if bare:
        raise Unreadable(*(table.problem("There is no result here.", record) for record in bare[:20]))


def _runs_of_bags(table: Table) -> list[Reading]:
    runs = []
    for records in _by_run(table):
        run = Reading(tested_on=day_of(table, records), vin=records[0].text("vin"))
        shared = _of_the_run(table)
        _put_once(table, run, records, shared)
        for index, record in enumerate(records):
            own = [key for key in record.values if key not in shared and key not in LABELS]
            if not own:
                raise Unreadable(table.problem("There are no readings of a bag here.", record))
            for key in own:
                run.put(f"bags.{index}.{key}", record, key)
        runs.append(run)
    return runs


def _of_the_run(table: Table) -> list[str]:
    return [key for key in table.columns if key.startswith(("ambient.", "conditions."))]


def _by_run(table: Table) -> list[list[Record]]:
    """A row without a run's number belongs to the run above it."""
    runs: dict[tuple[str, str], list[Record]] = {}
    run = vin = ""
    for record in table.records:
        run, vin = _label(record, "run") or run, _label(record, "vin") or vin
        runs.setdefault((vin, run), []).append(record)
    by_first_row = {records[0].row: records for records in runs.values()}
    firsts = _in_order(table, [records[0] for records in runs.values()], "run")
    return [_in_order(table, by_first_row[first.row], "bag") for first in firsts]


def _in_order(table: Table, records: list[Record], key: str) -> list[Record]:
    """By their numbers, where all have one: the order of runs decides, and that of bags gives their weights.
    None may stand twice, for it would count twice."""
    seen = set()
    for record in records:
        name = _label(record, key), _label(record, "vin") if key == "run" else ""
        if name[0] and name in seen:
            message = f"{key.capitalize()} {quoted(name[0])} stands twice. Give each run its own number."
            raise Unreadable(table.problem(message, record, key))
        seen.add(name)
    numbers = {_label(record, key) for record in records}
    if len(numbers) < len(records) or not all(number.isdecimal() for number in numbers):
        return records
    return sorted(records, key=lambda record: _label(record, key).zfill(20))


def _label(record: Record, key: str) -> str:
    return re.sub(r"(?<=\d)[.,]0+(e\+?0+)?$", "", record.text(key).casefold())


def _smoke(table: Table) -> list[Reading]:
    test = Reading()
    _put_once(
        table, test, table.records, ["laboratory.temperature_k", "laboratory.pressure_kpa", "path_length_m"]
    )
    steady = [key for key in ("speed_rpm", "k_per_m", "opacity_pct") if key in table.columns]
    for index, record in enumerate(r for r in table.records if not r.values.keys().isdisjoint(steady)):
        for key in steady:
            test.put(f"steady.{index}.{key}", record, key)
    for key in ("free_acceleration_per_m", "free_acceleration_opacity_pct"):
        given = [record for record in table.records if key in record.values]
        # Stabilised values are those in a row, so a hole among them cannot be closed up.
        if holes := [
            r for r in table.records if given and given[0].row < r.row < given[-1].row and key not in r.values
        ]:
            raise Unreadable(table.problem("An acceleration is missing between the others.", holes[0], key))
        for index, record in enumerate(given):
            test.put(f"{key}.{index}", record, key)
    return [test]


def _hc_recording(table: Table) -> list[Reading]:
    found = samples(table, "hc")
    start = found[0][0]
    return [Reading({"hc_recording": [[shown(second - start), shown(ppm)] for second, ppm in found]})]


def _put_once(table: Table, reading: Reading, records: list[Record], keys: Iterable[str]) -> None:
    for key in keys:
        given = [record for record in records if key in record.values]
        if other := next((record for record in given if record.values[key] != given[0].values[key]), None):
            label, first = table.kind.field(key).label, table.named([given[0].row])
            message = f"“{label}” differs from {first}. A test takes one value: give the mean."
            raise Unreadable(table.problem(message, other, key))
        if given:
            reading.put(key, given[0], key)
