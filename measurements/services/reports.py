"""The life of a test report. A case or a production check opens it, and moves on when it is signed."""

from copy import copy
from typing import Any

import engine
from accounts import audit
from accounts.acts import act, next_number
from accounts.models import Organisation, Role, User
from measurements.descriptions import changes_of_subject
from measurements.models import TestReport
from measurements.selectors.assessment import Assessment, assess
from measurements.selectors.dossiers import Placed
from measurements.selectors.reports import entries_of, require_laboratory, successor, versions_of
from web import clock
from web.errors import Conflict, Invalid, Problems

VERDICTS = {"pass": "passed", "fail": "failed", "incomplete": "undecided"}
DESCRIBED_ANEW = "The vehicle was described anew after this test."


@act
def open_report(
    actor: User, *, laboratory: Organisation, manufacturer: Organisation, title: str, dossier: dict[str, Any]
) -> TestReport:
    """`dossier` has no readings, and a date only if it is not to be judged as of the day of signing.
    The act that orders the tests checks the actor's role."""
    _check_subject(dossier)
    year = clock.today().year
    report = TestReport.objects.create(
        number=f"TR-{year}-{next_number(f'test report {year}'):04d}",
        laboratory=laboratory,
        manufacturer=manufacturer,
        title=title,
        regime=dossier["regime"],
        purpose=dossier.get("purpose", "approval"),
        subject=dossier,
    )
    audit.record(actor, "report.opened", report, f"Opened for {laboratory.name}")
    return report


@act
def redescribe_report(actor: User, report: TestReport, *, dossier: dict[str, Any]) -> None:
    """Follows a change in the case. The entries stay; any that may no longer fit stop the signing."""
    _require_open(report)
    if dossier != report.subject:
        details = {"before": report.subject, "after": dossier}
        _describe(report, dossier)
        _note_new_description(actor, report, details["before"])
        note_change(report)
        audit.record(actor, "report.redescribed", report, "What is to be tested changed", details=details)


@act
def abandon_report(actor: User, report: TestReport) -> None:
    """Closes a report whose case has ended or gone to another laboratory. Its entries are kept."""
    _require_open(report)
    _close(actor, report, TestReport.State.ABANDONED, "Closed without a signature")


@act
def sign_report(
    actor: User,
    report: TestReport,
    *,
    revision: int,
    accept_undecided: bool = False,
    remarks: str = "",
    particulars: dict[str, str] | None = None,
) -> TestReport:
    """`revision` is that of the report as the signer read it."""
    begin_work(actor, report)
    if revision != report.revision:
        raise Conflict("The report changed after you opened it. Read it again before you sign.")
    assessment = assess(report)
    particulars = report.particulars if particulars is None else particulars
    _check_signable(assessment, accept_undecided, remarks, particulars)
    report.signed_at, report.signed_by = clock.now(), actor
    report.remarks, report.particulars = remarks.strip(), particulars
    report.dossier, report.result, report.verdict = assessment.dossier, assessment.result, assessment.verdict
    report.record = {
        "laboratory": {"name": report.laboratory.name, "address": report.laboratory.address},
        "manufacturer": {"name": report.manufacturer.name, "address": report.manufacturer.address},
        "signed_by": actor.name,
        "entries": [_record_of(placed) for placed in assessment.entries],
    }
    _close(actor, report, TestReport.State.SIGNED, f"Signed as {VERDICTS[report.verdict]}")
    return report


@act
def correct_report(
    actor: User, report: TestReport, *, reason: str, dossier: dict[str, Any] | None = None
) -> TestReport:
    """The laboratory may do this, and so may the authority when it sends a case back."""
    if not actor.has(Role.OFFICER, Role.APPROVER):
        require_laboratory(actor, report)
    return reopen_report(actor, report, reason=reason, dossier=dossier)


@act
def reopen_report(
    actor: User, report: TestReport, *, reason: str, dossier: dict[str, Any] | None = None
) -> TestReport:
    """Opens the next version of a signed report, with a copy of every entry.
    The act that calls for it checks the actor's role."""
    report.refresh_from_db()
    if report.state != TestReport.State.SIGNED:
        raise Conflict("Only a signed report is corrected by a new version.")
    if later := successor(report):
        raise Conflict(f"Report {later.number} already corrects this one.")
    if not reason.strip():
        raise Invalid("Say why the report needs a correction.", "reason")
    first_number, version = report.number.partition("/")[0], versions_of(report).count() + 1
    correction = TestReport(
        number=f"{first_number}/{version}",
        version=version,
        replaces=report,
        correction_reason=reason.strip(),
        laboratory=report.laboratory,
        manufacturer=report.manufacturer,
        title=report.title,
        regime=report.regime,
        particulars=report.particulars,
    )
    _describe(correction, dossier or report.subject)
    correction.save()
    _copy_entries(report, correction)
    _note_new_description(actor, correction, report.subject)
    details = {"reason": correction.correction_reason}
    audit.record(actor, "report.opened", correction, f"Opened to correct {report.number}", details=details)
    return correction


def begin_work(actor: User, report: TestReport) -> None:
    """The first step of every act by which a laboratory changes a report."""
    require_laboratory(actor, report)
    _require_open(report)


def note_change(report: TestReport) -> None:
    report.revision += 1
    report.updated_at = clock.now()
    report.save()


def _require_open(report: TestReport) -> None:
    report.refresh_from_db()
    if report.state == TestReport.State.SIGNED:
        raise Conflict(f"Report {report.number} is signed. A change needs a correction, as a new version.")
    if not report.is_open:
        raise Conflict(f"Report {report.number} was closed, so it cannot be changed.")


def _check_subject(dossier: dict[str, Any]) -> None:
    try:
        engine.plan({"date": clock.today().isoformat(), **dossier})
    except engine.DossierError as refusal:
        raise Invalid(refusal.errors) from refusal


def _describe(report: TestReport, dossier: dict[str, Any]) -> None:
    _check_subject(dossier)
    if dossier["regime"] != report.regime:
        raise Invalid("Tests under another regime need a report of their own.", "regime")
    report.subject, report.purpose = dossier, dossier.get("purpose", "approval")


def _note_new_description(actor: User, report: TestReport, before: dict[str, Any]) -> None:
    """Otherwise tests of one vehicle would pass for another's, or results in g/km be read as g/test."""
    changes, matters = changes_of_subject(before, report.subject)
    if not changes:
        return
    note = {"at": clock.now().isoformat(), "by": actor.name, "reason": DESCRIBED_ANEW, "changes": changes}
    for entry in report.entries.filter(voided_at=None, unfinished=False):
        if not entry.kind.is_options and entry.readings.keys() != {"method"}:
            entry.corrections.append(note | {"to_confirm": matters or entry.awaits_confirmation})
            entry.revision, entry.updated_at = entry.revision + 1, clock.now()
            entry.save()


def _check_signable(
    assessment: Assessment, accept_undecided: bool, remarks: str, particulars: dict[str, str]
) -> None:
    if assessment.obstacles:
        raise Conflict({"path": "", "message": str(obstacle)} for obstacle in assessment.obstacles)
    problems = Problems()
    if assessment.verdict == "incomplete":
        if not accept_undecided:
            problems.add("accept_undecided", "The verdict is undecided. Confirm that you mean to sign it so.")
        if not remarks.strip():
            problems.add("remarks", "Say why the tests end without a decision.")
    if particulars.get("submitted_on", "") > clock.today().isoformat():
        problems.add("particulars.submitted_on", "This day cannot be in the future.")
    problems.refuse_if_any()


def _close(actor: User, report: TestReport, state: TestReport.State, summary: str) -> None:
    report.state, report.closed_at = state, clock.now()
    note_change(report)
    report.entries.update(frozen_at=report.closed_at)
    audit.record(actor, f"report.{state}", report, summary, seals=[report, *report.entries.all()])


def _record_of(placed: Placed) -> dict[str, Any]:
    entry = placed.entry
    voided = None
    if entry.voided_at and entry.voided_by:
        voided = {"at": entry.voided_at.isoformat(), "by": entry.voided_by.name, "reason": entry.void_reason}
    return {
        "id": entry.pk,
        "part": entry.part,
        "number": entry.number,
        "title": entry.title,
        "path": placed.path,
        "tested_on": entry.tested_on.isoformat() if entry.tested_on else None,
        "vin": entry.vin,
        "entered_by": entry.entered_by.name,
        "entered_at": entry.created_at.isoformat(),
        "voided": voided,
        "corrections": entry.corrections,
        "checks": placed.checks,
    }


def _copy_entries(report: TestReport, correction: TestReport) -> None:
    for entry in entries_of(report):
        twin = copy(entry)
        twin.pk, twin.report, twin.first_version, twin.frozen_at = None, correction, entry.origin, None
        twin.save(force_insert=True)
        twin.instruments.set(entry.instruments.all())
