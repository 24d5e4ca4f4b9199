"""Reading an uploaded file for the person who must check it. Nothing is written here."""

import json
from copy import copy, deepcopy
from dataclasses import dataclass
from datetime import date
from typing import Any

import limits
from engine.dossier import describe
from engine.screening import Screen
from limits.cycles import cycles
from measurements.files import lists
from measurements.files.fields import Answers
from measurements.files.kinds import kinds
from measurements.files.logs import check_speed_trace
from measurements.files.overview import overview
from measurements.files.problems import Problem, Unreadable
from measurements.files.reader import Table, read
from measurements.files.readings import Reading, readings_of
from measurements.files.records import Progress
from measurements.models import ColumnMapping, Entry, FileImport
from measurements.parts import PARTS
from measurements.services.entries import problems_of

# The answers that hold for a rig's next file too. Its sheet, and the gaps in it, are each file's own.
REMEMBERED = ("encoding", "decimal_mark", "columns", "units")
MOST_ENTRIES = 100


@dataclass(frozen=True)
class Understanding:
    answers: dict[str, Any]
    understood: dict[str, Any]
    outcome: dict[str, Any]
    vehicles: bytes


def understand(upload: FileImport, content: bytes, progress: Progress | None = None) -> Understanding:
    answers = upload.answers
    table = _read(upload, content, Answers(**answers), progress)
    remembered = None if answers.keys() & REMEMBERED else _remembered(upload, table)
    if remembered:
        answers = {**answers, **remembered}
        table = _read(upload, content, Answers(**answers, remembered=True), progress)
    try:
        outcome, vehicles = _outcome(upload, table.require())
    except Unreadable as error:
        table.problems, outcome, vehicles = error.problems, {}, b""
    return Understanding(answers, {**overview(table), "remembered": bool(remembered)}, outcome, vehicles)


def _read(upload: FileImport, content: bytes, answers: Answers, progress: Progress | None) -> Table:
    if upload.kind == "vehicles":
        return lists.read_list(content, _screen(upload), answers, upload.options["fuel"], progress)
    return read(content, kinds(upload.options.get("unit", "g/km"))[upload.kind], answers, progress)


def _remembered(upload: FileImport, table: Table) -> dict[str, Any] | None:
    known = ColumnMapping.objects.filter(
        organisation=upload.organisation_id, kind=upload.kind, layout=table.layout
    )
    return known.values_list("answers", flat=True).first()


def _screen(upload: FileImport) -> Screen:
    return Screen(limits.regime(upload.regime), date.fromisoformat(upload.options["date"]))


def _outcome(upload: FileImport, table: Table) -> tuple[dict[str, Any], bytes]:
    if upload.kind == "vehicles":
        screened = lists.screen_list(
            table, _screen(upload), upload.options["category"], upload.options["fuel"]
        )
        lines = "".join(json.dumps(vehicle.as_json()) + "\n" for vehicle in screened.vehicles)
        return {"screening": screened.as_json()}, lines.encode()
    if upload.kind == "trace":
        from engine.traces.plot import plot_data

        cycle = cycles(limits.regime(upload.regime))[upload.options["cycle"]]
        check = check_speed_trace(table, cycle, automatic=upload.options["automatic"])
        return {"trace": check.as_json(), "plot": plot_data(check)}, b""
    readings = readings_of(table)
    if len(readings) > MOST_ENTRIES:
        raise Unreadable(Problem(f"The file holds more than {MOST_ENTRIES} runs or vehicles.", table.sheet))
    return {"entries": [_entry_to_be(upload, table, reading) for reading in readings]}, b""


def _entry_to_be(upload: FileImport, table: Table, reading: Reading) -> dict[str, Any]:
    """Its faults are the engine's objections, each at its cell. The day and the VIN can be given later."""
    entry = entry_with(upload, reading.values)
    entry.unfinished = False
    errors = [error for error in problems_of(entry).errors if error["path"].startswith("readings")]
    faults = [reading.problem(table, *_in_words(entry, error)) for error in errors[:20]]
    row = min((record.row for record, _ in reading.places.values()), default=None)
    return {
        "row": row,
        "place": table.named([row]) if row else "",
        "tested_on": reading.tested_on.isoformat() if reading.tested_on else None,
        "vin": reading.vin,
        "readings": reading.values,
        "faults": [str(fault) for fault in faults],
    }


def _in_words(entry: Entry, error: dict[str, str]) -> tuple[str, str]:
    path = error["path"].removeprefix("readings").lstrip(".")
    return path, labelled(entry.part, path, error["message"])


def labelled(part: str, path: str, message: str) -> str:
    """A form shows the engine's message beside its field; here the field must be named."""
    steps = [step for step in path.split(".") if step and not step.isdigit()]
    titles = [describe(".".join(["tests", part, *steps[:end]])).title for end in range(1, len(steps) + 1)]
    return f"{', '.join(titles[-2:])}: {message}" if titles else message


def filled_entry(upload: FileImport) -> Entry | None:
    """The entry that the file adds to. A test that has no runs has one entry, however many files it takes."""
    if upload.run or upload.report is None or PARTS[upload.options["part"]].list:
        return upload.run
    return upload.report.entries.filter(part=upload.options["part"], voided_at=None).first()


def entry_with(upload: FileImport, readings: dict[str, Any]) -> Entry:
    """The entry as it would be with the file's readings, unsaved."""
    filled = filled_entry(upload)
    if filled is None:
        assert upload.report is not None
        part = upload.options["part"]
        number = upload.report.entries.filter(part=part).count() + 1
        return Entry(report=upload.report, part=part, number=number, readings=readings)
    entry = copy(filled)
    entry.readings = deepcopy(filled.readings)
    if upload.kind != "hc_recording":
        entry.readings |= readings
    elif upload.options["bag"] <= len(bags := diluted_bags(entry)):
        exhaust = bags[upload.options["bag"] - 1]["exhaust"]
        exhaust.pop("hc_ppmc", None)
        exhaust |= readings
    return entry


def diluted_bags(run: Entry) -> list[dict[str, Any]]:
    """An unfinished run holds whatever was typed."""
    bags = run.readings.get("bags")
    sampled = isinstance(bags, list) and all(
        isinstance(bag, dict) and isinstance(bag.get("exhaust"), dict) for bag in bags
    )
    return bags if sampled else []
