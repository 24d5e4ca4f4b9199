"""Entering, correcting and voiding the runs and tests of an open report."""

import re
from collections.abc import Iterator
from copy import copy
from datetime import date
from typing import Any

import engine
from accounts import audit
from accounts.acts import act
from accounts.models import User
from measurements.changes import changes_between
from measurements.models import Entry, TestReport
from measurements.parts import PARTS
from measurements.selectors.assessment import designation_problem
from measurements.selectors.dossiers import MAX_REASON, Placed, assemble, owner_of, plan_of
from measurements.selectors.reports import entries_of, in_order
from measurements.services.reports import begin_work, note_change
from web import clock
from web.errors import Conflict, Invalid, Problems

# Older vehicles have a chassis number that is shorter than a VIN.
VIN = re.compile(r"[A-Z0-9][A-Z0-9./-]{3,29}")


@act
def add_entry(
    actor: User,
    report: TestReport,
    *,
    part: str,
    readings: dict[str, Any],
    tested_on: date | None = None,
    vin: str = "",
    unfinished: bool = False,
) -> Entry:
    """`readings` are the dossier's keys at that part. Unfinished ones are kept unchecked and not judged."""
    begin_work(actor, report)
    if part not in PARTS or not PARTS[part].needs(_plan(report)):
        raise Invalid("This vehicle needs no such test.", "part")
    siblings = report.entries.filter(part=part)
    if not PARTS[part].list and siblings.filter(voided_at=None).exists():
        raise Conflict("This has been entered already. Correct that entry, or void it first.")
    entry = Entry(report=report, part=part, number=siblings.count() + 1, entered_by=actor)
    entry.readings, entry.tested_on, entry.vin, entry.unfinished = readings, tested_on, _tidy(vin), unfinished
    problems_of(entry).refuse_if_any()
    _keep(actor, entry, "entered", "saved unfinished" if unfinished else "entered", _contents(entry))
    return entry


@act
def correct_entry(
    actor: User,
    entry: Entry,
    *,
    revision: int,
    readings: dict[str, Any],
    reason: str = "",
    tested_on: date | None = None,
    vin: str | None = None,
    unfinished: bool = False,
) -> Entry:
    """Replaces the readings, and the day and the VIN where given. Only unfinished work needs no reason."""
    _begin(actor, entry, revision)
    if unfinished and not entry.unfinished:
        raise Invalid("A finished entry cannot become unfinished again.", "unfinished")
    changed = copy(entry)
    changed.readings, changed.unfinished = readings, unfinished
    changed.tested_on, changed.vin = tested_on or entry.tested_on, entry.vin if vin is None else _tidy(vin)
    problems = problems_of(changed)
    if not entry.unfinished and not reason.strip():
        problems.add("reason", "Say why the entry is corrected.")
    problems.refuse_if_any()
    details = {"before": _contents(entry), "after": _contents(changed), "reason": reason.strip()}
    words = "saved unfinished" if unfinished else "finished"
    if not entry.unfinished:
        changes = changes_between(entry, changed)
        if not changes:
            raise Invalid("Nothing was changed.")
        correction = {"at": clock.now().isoformat(), "by": actor.name, "reason": reason.strip()}
        changed.corrections, words = [*entry.corrections, correction | {"changes": changes}], "corrected"
    changed.revision += 1
    _keep(actor, changed, "corrected", words, details)
    entry.refresh_from_db()
    return entry


@act
def void_entry(actor: User, entry: Entry, *, reason: str, revision: int | None = None) -> Entry:
    """The entry no longer counts. It stays in the report, with its readings and this reason."""
    _begin(actor, entry, revision)
    if not 0 < len(reason.strip()) <= MAX_REASON:
        raise Invalid(f"Say why it does not count, in up to {MAX_REASON:,} characters.", "reason")
    entry.voided_at, entry.voided_by, entry.void_reason = clock.now(), actor, reason.strip()
    entry.revision += 1
    _keep(actor, entry, "voided", "voided", {"reason": entry.void_reason})
    return entry


def problems_of(entry: Entry) -> Problems:
    """Everything that is wrong with an entry as it would be saved. It writes nothing."""
    problems = Problems()
    if entry.vin and not VIN.fullmatch(entry.vin):
        problems.add("vin", "Enter the VIN or chassis number: 4 to 30 letters and digits.")
    if entry.unfinished:
        return problems
    others = [other for other in entries_of(entry.report) if other.pk != entry.pk]
    if not entry.kind.is_options:
        if problem := _day_problem(entry):
            problems.add("tested_on", problem)
        if entry.report.purpose == "production" and (problem := _vin_problem(entry, others)):
            problems.add("vin", problem)
    for path, message in _reading_problems(entry, others):
        problems.add(f"readings{path}", message)
    return problems


def _begin(actor: User, entry: Entry, revision: int | None) -> None:
    entry.refresh_from_db()
    begin_work(actor, entry.report)
    if entry.voided_at:
        raise Conflict("This entry was voided, so it cannot be changed.")
    if revision is not None and revision != entry.revision:
        raise Conflict("Someone changed this entry after you opened it. Nothing of yours was saved.")


def _keep(actor: User, entry: Entry, action: str, words: str, details: dict[str, Any]) -> None:
    entry.updated_at = clock.now()
    entry.save()
    note_change(entry.report)
    details = {"entry": entry.pk, **details}
    audit.record(actor, f"entry.{action}", entry.report, f"{entry.title} {words}", details=details)


def _contents(entry: Entry) -> dict[str, Any]:
    return {"tested_on": entry.tested_on, "vin": entry.vin, "readings": entry.readings}


def _tidy(vin: str) -> str:
    return "".join(vin.split()).upper()


def _plan(report: TestReport) -> dict[str, Any]:
    try:
        return plan_of(report)
    except engine.DossierError as refusal:
        raise Conflict({"path": "", "message": error["message"]} for error in refusal.errors) from refusal


def _day_problem(entry: Entry) -> str | None:
    if entry.tested_on is None:
        return "Enter the day of the test."
    if entry.tested_on > clock.today():
        return "The day of the test cannot be in the future."
    return designation_problem(entry.report, entry.tested_on)


def _vin_problem(entry: Entry, others: list[Entry]) -> str | None:
    """The runs are all of the first vehicle, and no other vehicle counts twice in one test."""
    if not entry.vin:
        return "Enter the VIN of the vehicle that was tested."
    for other in others:
        if other.voided_at or other.unfinished or other.kind.test != entry.kind.test:
            continue
        lists = {entry.kind.list, other.kind.list}
        if lists == {"runs"}:
            if other.vin != entry.vin:
                return f"The runs are all of the first vehicle, {other.vin}. Enter another one as sampled."
        elif other.vin == entry.vin and ("end_of_line" not in lists or len(lists) == 1):
            return f"This vehicle counts already, as “{other.title}”."
    return None


def _reading_problems(entry: Entry, others: list[Entry]) -> Iterator[tuple[str, str]]:
    if foreign := [key for key in entry.readings if not entry.kind.takes(key)]:
        yield from ((f".{key}", "This key is not entered here.") for key in foreign)
        return
    if not entry.readings and not entry.kind.is_options:
        yield "", "Enter the readings."
        return
    entries = [Placed(each) for each in in_order([*others, entry])]
    # Others that the engine refuses are set aside, for they could hide what is wrong with this one.
    while True:
        try:
            engine.evaluate(assemble(entry.report, entries))
            return
        except engine.DossierError as refusal:
            errors = [(owner_of(error["path"], entries), error) for error in refusal.errors]
        refused = [owner for owner, _ in errors if owner and owner.entry is not entry]
        if not refused:
            break
        entries = [placed for placed in entries if placed not in refused]
    for owner, error in errors:
        yield error["path"].removeprefix(owner.path) if owner else "", error["message"]
