"""Putting a file that was read into its test report, all of it or nothing."""

from collections.abc import Mapping
from datetime import date
from typing import Any

from django.utils.text import capfirst

from accounts import audit
from accounts.acts import act
from accounts.models import User
from measurements.models import DeviationReason, Entry, FileImport
from measurements.selectors.imports import destinations, imported_into
from measurements.selectors.traces import current_trace, driving_of, trace_of
from measurements.services.entries import add_entry, correct_entry
from measurements.services.reports import note_change
from measurements.services.understanding import entry_with, filled_entry, labelled
from measurements.services.uploads import begin_run, begin_upload, close, remember_mapping, require_bag
from web.errors import Conflict, Invalid, Problems

State = FileImport.State


@act
def confirm_import(
    actor: User,
    upload: FileImport,
    *,
    revision: int,
    tested_on: date | None = None,
    vin: str = "",
    unfinished: bool = False,
    reason: str = "",
) -> FileImport:
    """`revision` is that of the reading that was checked. The day and VIN serve where the file has none."""
    begin_upload(actor, upload)
    if upload.report is None or upload.state != State.READY:
        raise Conflict("Only a file for a test report, with no open question, can be imported.")
    if revision != upload.revision:
        raise Conflict("The file was read anew after you checked it. Check it again.")
    _refuse_repeat(upload)
    upload.reason = reason.strip()
    if needs_reason(upload) and not upload.reason:
        raise Invalid("Say why this file replaces what the report holds.", "reason")
    if upload.kind == "trace":
        entries = [_run_of_trace(upload)]
    else:
        entries = _enter(actor, upload, {"tested_on": tested_on, "vin": vin, "unfinished": unfinished})
        upload.outcome = {"entries": []}
    upload.entries.set(entry.origin for entry in entries)
    remember_mapping(upload)
    close(upload, State.IMPORTED)
    upload.report.refresh_from_db()
    note_change(upload.report)
    details = {
        "file": upload.pk,
        "sha256": upload.original.sha256,
        "entries": [entry.pk for entry in entries],
    }
    summary = f"{upload.title} imported from “{upload}”"
    seals = [upload, upload.original]
    audit.record(actor, "file.imported", upload.report, summary, details=details, seals=seals)
    return upload


def needs_reason(upload: FileImport) -> bool:
    """Evidence is not replaced without a word."""
    if upload.kind == "trace" and upload.run:
        return current_trace(upload.run) is not None
    filled = filled_entry(upload)
    return filled is not None and not filled.unfinished


@act
def record_reasons(
    actor: User, run: Entry, *, trace_id: int, reasons: Mapping[int, str], remarks: str = ""
) -> None:
    """`reasons` gives a lawful reason for each deviation's number, or "" to take one back."""
    begin_run(actor, run)
    check = trace_of(run)
    if check.get("id") != trace_id:
        raise Conflict("This is not the run's speed trace, or it was replaced. Look at the run again.")
    deviations = {deviation["number"]: deviation for deviation in check["deviations"]}
    problems = Problems()
    for number, reason in reasons.items():
        if number not in deviations:
            problems.add(f"reasons.{number}", "The trace has no such deviation.")
        elif reason and reason not in deviations[number]["lawful_reasons"]:
            problems.add(f"reasons.{number}", "The law does not accept this reason for this deviation.")
    problems.refuse_if_any()
    changed = {
        number: reason for number, reason in reasons.items() if reason != deviations[number]["reason_code"]
    }
    if not changed:
        raise Invalid("Nothing was changed.")
    recorded = [
        DeviationReason.objects.create(
            trace_id=trace_id,
            report=run.report,
            number=number,
            reason=reason,
            remarks=remarks.strip(),
            recorded_by=actor,
        )
        for number, reason in changed.items()
    ]
    note_change(run.report)
    details = {"entry": run.pk, "reasons": changed, "remarks": remarks.strip()}
    summary = f"{run.title}: reasons for deviations from the cycle recorded"
    audit.record(actor, "trace.explained", run.report, summary, details=details, seals=recorded)


def _refuse_repeat(upload: FileImport) -> None:
    """The same readings twice would count as two runs."""
    assert upload.report is not None
    filled = filled_entry(upload)

    def source(each: FileImport) -> tuple[Any, ...]:
        columns = {field["column"] for field in each.understood["fields"]}
        return each.original.sha256, each.kind, each.understood["sheet"], columns

    for entry in upload.report.entries.filter(voided_at=None):
        if entry != filled and source(upload) in map(source, imported_into(entry)):
            raise Conflict(f"This file has been imported already, as “{entry.title}”.")


def _run_of_trace(upload: FileImport) -> Entry:
    assert upload.run is not None
    if upload.options != driving_of(upload.run):
        raise Conflict(
            "The vehicle's cycle or gearbox has changed since this trace was checked. Upload it again."
        )
    if upload.outcome["trace"]["verdict"] == "wrong_cycle":
        raise Conflict("This log does not hold the run's cycle. If that is what was driven, void the run.")
    return upload.run


def _enter(actor: User, upload: FileImport, given: dict[str, Any]) -> list[Entry]:
    assert upload.report is not None
    part = upload.options["part"]
    if upload.run:
        require_bag(upload.run, upload.options["bag"])
    elif (upload.kind, part, upload.options["unit"]) not in [
        (to.kind.key, to.part.key, to.unit) for to in destinations(upload.report)
    ]:
        raise Conflict("What is to be tested has changed since this file was read. Upload it again.")
    entries, problems = [], Problems()
    for to_be in upload.outcome["entries"]:
        try:
            entries.append(_enter_one(actor, upload, to_be, given))
        except Invalid as refusal:
            for error in refusal.errors:
                _place_error(problems, upload, to_be, error)
    problems.refuse_if_any()
    return entries


def _enter_one(actor: User, upload: FileImport, to_be: dict[str, Any], given: dict[str, Any]) -> Entry:
    entry = entry_with(upload, to_be["readings"])
    day = date.fromisoformat(to_be["tested_on"]) if to_be["tested_on"] else given["tested_on"]
    vin = to_be["vin"] or given["vin"] or entry.vin
    common = {"readings": entry.readings, "tested_on": day, "vin": vin, "unfinished": given["unfinished"]}
    if filled := filled_entry(upload):
        return correct_entry(actor, filled, revision=filled.revision, reason=upload.reason, **common)
    return add_entry(actor, entry.report, part=entry.part, **common)


def _place_error(
    problems: Problems, upload: FileImport, to_be: dict[str, Any], error: dict[str, str]
) -> None:
    """What the file said is wrong at its row; what was typed beside it, at its field."""
    path, message = error["path"], error["message"]
    place = f"{capfirst(to_be['place'])}: " if to_be.get("place") else ""
    if path.startswith("readings"):
        own = labelled(upload.options["part"], path.removeprefix("readings"), message)
        path, message = "file", next((fault for fault in to_be["faults"] if fault.endswith(own)), place + own)
    elif to_be.get(path):
        path, message = "file", place + message
    if {"path": path, "message": message} not in problems.errors:
        problems.add(path, message)
