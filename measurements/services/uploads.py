"""Taking a file and reading it. A short one is read at once, and a long one by a task."""

from collections.abc import Mapping
from datetime import date
from typing import Any

from django.core.files.base import File

import limits
from accounts import audit, files, outbox
from accounts.acts import act, require
from accounts.models import Role, User
from engine.screening import Screen
from limits import Regime
from limits.cycles import cycles
from measurements.models import ColumnMapping, Entry, FileImport, TestReport
from measurements.selectors.imports import destinations
from measurements.selectors.traces import driving_of
from measurements.services.reports import begin_work
from measurements.services.understanding import REMEMBERED, Understanding, diluted_bags, understand
from web import clock
from web.errors import Conflict, Forbidden, Invalid

State = FileImport.State

READ_AT_ONCE_BYTES = 300_000
TYPED_IN = "Other tests are entered by hand, from the report's page."


def upload_readings(actor: User, report: TestReport, file: File, *, kind: str, part: str = "") -> FileImport:
    """Without a `part`, the file goes to the first that takes its kind."""
    begin_work(actor, report)
    places = destinations(report)
    to = next((each for each in places if each.is_named(kind, part)), None)
    if to is None:
        taken = ", ".join(f"{each.kind.key} for {each.part.key}" for each in places) or "none"
        message = f"This vehicle needs no test that takes such a file. It takes: {taken}. {TYPED_IN}"
        raise Invalid(message, "kind")
    options = {"part": to.part.key, "unit": to.unit}
    return _upload(
        actor, file, FileImport(kind=to.kind.key, regime=report.regime, report=report, options=options)
    )


def upload_log(actor: User, run: Entry, file: File, *, kind: str, bag: int = 1) -> FileImport:
    """A run's speed trace, or the HC recording of one of its bags."""
    begin_run(actor, run)
    options = driving_of(run)
    if options is None:
        raise Invalid("Only a run on the dynamometer has a log.", "kind")
    if kind == "hc_recording":
        require_bag(run, bag)
        options = {"part": run.part, "bag": bag}
    return _upload(
        actor,
        file,
        FileImport(kind=kind, regime=run.report.regime, report=run.report, run=run, options=options),
    )


def upload_trace(actor: User, file: File, *, regime: str, cycle: str, automatic: bool = False) -> FileImport:
    """A speed trace to check on its own, for no run."""
    known = cycles(_regime(regime))
    if cycle not in known:
        raise Invalid("This regime has no such cycle.", "cycle")
    return _upload(
        actor, file, FileImport(kind="trace", regime=regime, options={"cycle": cycle, "automatic": automatic})
    )


def upload_list(
    actor: User, file: File, *, regime: str, category: str = "M1", fuel: str = "", day: date | None = None
) -> FileImport:
    day = day or clock.today()
    if not Screen(_regime(regime), day).units:
        raise Invalid("This regime has no type I limits to screen against.", "regime")
    options = {"category": category, "fuel": fuel, "date": day.isoformat()}
    return _upload(actor, file, FileImport(kind="vehicles", regime=regime, options=options))


def answer(actor: User, upload: FileImport, answers: Mapping[str, Any]) -> FileImport:
    """Reads the file anew. These answers take the place of all earlier ones, remembered or given."""
    begin_upload(actor, upload)
    upload.answers = dict(answers)
    short = upload.original.size <= READ_AT_ONCE_BYTES
    return _answer(
        actor, upload, dict(answers), understand(upload, files.read(upload.original)) if short else None
    )


@act
def discard(actor: User, upload: FileImport) -> FileImport:
    _require_open(actor, upload)
    close(upload, State.DISCARDED)
    audit.record(actor, "file.discarded", upload, "Discarded a file")
    return upload


def read_in_background(upload_id: int, revision: int) -> None:
    waiting = FileImport.objects.filter(pk=upload_id, revision=revision, state=State.READING)
    if upload := waiting.first():

        def progress(share: float) -> None:
            waiting.update(progress_pct=int(share * 90))

        _finish_reading(upload, revision, understand(upload, files.read(upload.original), progress))


def begin_upload(actor: User, upload: FileImport) -> None:
    _require_open(actor, upload)
    if upload.run:
        begin_run(actor, upload.run)
    elif upload.report:
        begin_work(actor, upload.report)


def begin_run(actor: User, run: Entry) -> None:
    run.refresh_from_db()
    begin_work(actor, run.report)
    if run.voided_at:
        raise Conflict("This run was voided, so it cannot be changed.")


def require_bag(run: Entry, bag: int) -> None:
    if not 1 <= bag <= len(diluted_bags(run)):
        raise Invalid(f"The run has no bag {bag} with readings of the exhaust. Enter those first.", "bag")


def close(upload: FileImport, state: FileImport.State) -> None:
    upload.state = state
    upload.closed_at = upload.updated_at = clock.now()
    upload.save()


def remember_mapping(upload: FileImport) -> None:
    """Answers that were left to the reader make it forget what it was told of this layout."""
    key = {"organisation": upload.organisation, "kind": upload.kind, "layout": upload.understood["layout"]}
    if answers := {name: upload.answers[name] for name in REMEMBERED if upload.answers.get(name)}:
        ColumnMapping.objects.update_or_create(defaults={"answers": answers}, **key)
    else:
        ColumnMapping.objects.filter(**key).delete()


def _regime(id: str) -> Regime:
    try:
        return limits.regime(id)
    except KeyError:
        raise Invalid("There is no such regime.", "regime") from None


def require_uploader(actor: User, upload: FileImport) -> None:
    require(actor, *([Role.ENGINEER] if upload.report else Role))
    if actor.organisation_id != upload.organisation_id:
        raise Forbidden("This file belongs to another organisation.")


def _require_open(actor: User, upload: FileImport) -> None:
    upload.refresh_from_db()
    require_uploader(actor, upload)
    if upload.closed_at:
        raise Conflict(f"This file has been {upload.get_state_display().lower()} already.")


def _upload(actor: User, file: File, upload: FileImport) -> FileImport:
    require(actor, *Role)
    content = files.read_upload(file, kinds=files.TABLES)
    upload.organisation, upload.uploaded_by = actor.organisation, actor
    understanding = understand(upload, content) if len(content) <= READ_AT_ONCE_BYTES else None
    return _keep(actor, upload, file.name or "", content, understanding)


@act
def _keep(
    actor: User, upload: FileImport, name: str, content: bytes, understanding: Understanding | None
) -> FileImport:
    upload.original = files.store(name, content, added_by=actor)
    upload.save()
    _read_or_order(upload, understanding)
    # Without its name: the administrator reads the log, and the file is still its organisation's alone.
    audit.record(
        actor, "file.uploaded", upload, "Uploaded a file", details={"sha256": upload.original.sha256}
    )
    return upload


@act
def _answer(
    actor: User, upload: FileImport, answers: dict[str, Any], understanding: Understanding | None
) -> FileImport:
    begin_upload(actor, upload)
    upload.answers = answers
    upload.revision += 1
    _read_or_order(upload, understanding)
    audit.record(actor, "file.answered", upload, "Said how to read a file", details=answers)
    return upload


@act
def _finish_reading(upload: FileImport, revision: int, understanding: Understanding) -> None:
    upload.refresh_from_db()
    if upload.revision == revision and upload.state == State.READING:
        _read_or_order(upload, understanding)


def _read_or_order(upload: FileImport, understanding: Understanding | None) -> None:
    from measurements.tasks.imports import read_file

    upload.updated_at = clock.now()
    upload.understood, upload.outcome, upload.vehicles = {}, {}, None
    if understanding is None:
        upload.state, upload.progress_pct = State.READING, 0
        outbox.enqueue(read_file, upload_id=upload.pk, revision=upload.revision)
    else:
        upload.state, upload.progress_pct = State.READY if understanding.outcome else State.QUESTIONS, 100
        upload.answers, upload.understood = understanding.answers, understanding.understood
        upload.outcome = understanding.outcome
        if understanding.vehicles:
            upload.vehicles = files.store("vehicles.jsonl", understanding.vehicles)
        if upload.outcome and upload.report is None:
            remember_mapping(upload)
    upload.save()
