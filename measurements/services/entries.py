"""Entering, correcting and voiding the runs and tests of an open report."""

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass
from datetime import date
from typing import Any

from accounts import audit
from accounts.acts import act
from accounts.models import User
from measurements.changes import changed_words, changes_between
from measurements.models import Entry, FuelBatch, Instrument, TestReport
from measurements.parts import PARTS
from measurements.selectors.dossiers import MAX_REASON, plan_of
from measurements.selectors.entry_problems import problems_of, tidy_vin
from measurements.services.reports import begin_work, note_change
from web import clock
from web.errors import Conflict, Invalid, Problems


@dataclass(frozen=True)
class Equipment:
    """What an entry was measured with."""

    instruments: Sequence[Instrument] = ()
    fuel_batch: FuelBatch | None = None

    @classmethod
    def of(cls, entry: Entry) -> "Equipment":
        return cls(list(entry.instruments.all()), entry.fuel_batch)

    def in_words(self) -> dict[str, str]:
        names = sorted(instrument.name for instrument in self.instruments)
        return {
            "Instruments": ", ".join(names),
            "Fuel batch": self.fuel_batch.name if self.fuel_batch else "",
        }


@act
def add_entry(
    actor: User,
    report: TestReport,
    *,
    part: str,
    readings: dict[str, Any],
    tested_on: date | None = None,
    vin: str = "",
    equipment: Equipment | None = None,
    unfinished: bool = False,
) -> Entry:
    """`readings` are the dossier's keys at that part. Unfinished ones are kept unchecked and not judged."""
    begin_work(actor, report)
    if part not in PARTS or not PARTS[part].needs(plan_of(report)):
        raise Invalid("This vehicle needs no such test.", "part")
    siblings = report.entries.filter(part=part)
    if not PARTS[part].list and siblings.filter(voided_at=None).exists():
        raise Conflict("This has been entered already. Correct that entry, or void it first.")
    entry = Entry(report=report, part=part, number=siblings.count() + 1, entered_by=actor)
    entry.readings, entry.tested_on, entry.vin, entry.unfinished = (
        readings,
        tested_on,
        tidy_vin(vin),
        unfinished,
    )
    equipment = equipment or Equipment()
    _problems(entry, equipment).refuse_if_any()
    _save(entry, equipment)
    words = "saved unfinished" if unfinished else "entered"
    _audit(actor, entry, "entered", words, _contents(entry, equipment))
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
    equipment: Equipment | None = None,
    unfinished: bool = False,
) -> Entry:
    """Replaces the readings, and whatever else is given. Only unfinished work needs no reason."""
    _begin(actor, entry, revision)
    if unfinished and not entry.unfinished:
        raise Invalid("A finished entry cannot become unfinished again.", "unfinished")
    changed, used = copy(entry), Equipment.of(entry)
    changed.readings, changed.unfinished, equipment = readings, unfinished, equipment or used
    changed.tested_on, changed.vin = tested_on or entry.tested_on, entry.vin if vin is None else tidy_vin(vin)
    problems = _problems(changed, equipment)
    if not entry.unfinished and not reason.strip():
        problems.add("reason", "Say why the entry is corrected.")
    problems.refuse_if_any()
    words = "saved unfinished" if unfinished else "finished"
    if not entry.unfinished:
        changes = changes_between(entry, changed) + changed_words(used.in_words(), equipment.in_words())
        if entry.awaits_confirmation:
            changes.append({"label": "Fit to the new description", "before": "open", "after": "confirmed"})
        if not changes:
            raise Invalid("Nothing was changed.")
        correction = {"at": clock.now().isoformat(), "by": actor.name, "reason": reason.strip()}
        changed.corrections, words = [*entry.corrections, correction | {"changes": changes}], "corrected"
    changed.revision += 1
    _save(changed, equipment)
    details = {"before": _contents(entry, used), "after": _contents(changed, equipment)}
    _audit(actor, changed, "corrected", words, details | {"reason": reason.strip()})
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
    _save(entry, Equipment.of(entry))
    _audit(actor, entry, "voided", "voided", {"reason": entry.void_reason})
    return entry


def _begin(actor: User, entry: Entry, revision: int | None) -> None:
    entry.refresh_from_db()
    begin_work(actor, entry.report)
    if entry.voided_at:
        raise Conflict("This entry was voided, so it cannot be changed.")
    if revision is not None and revision != entry.revision:
        raise Conflict("Someone changed this entry after you opened it. Nothing of yours was saved.")


def _problems(entry: Entry, equipment: Equipment) -> Problems:
    problems = problems_of(entry)
    laboratory = entry.report.laboratory_id
    if any(instrument.laboratory_id != laboratory for instrument in equipment.instruments):
        problems.add("instruments", "Name only this laboratory's own instruments.")
    if equipment.fuel_batch and equipment.fuel_batch.laboratory_id != laboratory:
        problems.add("fuel_batch", "Name one of this laboratory's own fuel batches.")
    return problems


def _save(entry: Entry, equipment: Equipment) -> None:
    entry.fuel_batch, entry.updated_at = equipment.fuel_batch, clock.now()
    entry.save()
    entry.instruments.set(equipment.instruments)
    note_change(entry.report)


def _audit(actor: User, entry: Entry, action: str, words: str, details: dict[str, Any]) -> None:
    details = {"entry": entry.pk, **details}
    audit.record(actor, f"entry.{action}", entry.report, f"{entry.title} {words}", details=details)


def _contents(entry: Entry, equipment: Equipment) -> dict[str, Any]:
    return {
        "tested_on": entry.tested_on,
        "vin": entry.vin,
        "readings": entry.readings,
        "instruments": [instrument.pk for instrument in equipment.instruments],
        "fuel_batch": entry.fuel_batch_id,
    }
