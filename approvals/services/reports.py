"""A case and its test reports. Signing or correcting a report moves every open case that rests on it."""

from typing import Any

from accounts import audit
from accounts.acts import act
from accounts.models import User
from approvals.documents.ordering import order_test_report
from approvals.models import Application, ReportUse
from approvals.selectors.evidence import assess, subject_of
from approvals.selectors.reports import live_reports, may_redescribe, open_cases_using, reusable_reports
from approvals.services import notices
from approvals.services.doubts import raise_doubts
from approvals.services.moves import begin, finish, required
from approvals.workflow import Act
from measurements.models import TestReport
from measurements.selectors.reports import overturns_signed_version
from measurements.services import reports as measurements
from web import clock
from web.errors import Invalid


@act
def sign_case_report(actor: User, report: TestReport, **signature: Any) -> TestReport:
    """`signature` is what `measurements.services.reports.sign_report` takes."""
    report = measurements.sign_report(actor, report, **signature)
    order_test_report(report)
    for application in open_cases_using(report):
        more_to_sign = live_reports(application).filter(state=TestReport.State.OPEN).exists()
        stay = more_to_sign or not application.is_ready_for(Act.SIGN)
        finish(
            actor, application, Act.SIGN, f"Signed test report {report}", stay=stay, details=_naming(report)
        )
        if assess(application).may_extend_to_ten:
            notices.offer_ten_tests(actor, application)
    _warn_decided_cases(actor, report)
    if report.replaces:
        raise_doubts(actor, [report])
    return report


@act
def correct_case_report(actor: User, report: TestReport, *, reason: str) -> TestReport:
    """The new version describes the vehicle as the case now does."""
    application = open_cases_using(report).filter(regime=report.regime).first()
    subject = subject_of(application) if application else None
    if application and subject and not may_redescribe(application, report, subject):
        subject = None
    correction = measurements.correct_report(actor, report, reason=reason, dossier=subject)
    follow_correction(actor, report, correction)
    return correction


@act
def use_report(actor: User, application: Application, *, report: TestReport) -> Application:
    application = begin(actor, application, Act.USE_REPORT)
    if report not in reusable_reports(application):
        raise Invalid(
            "This must be the latest signed report on the same vehicle, under the same act.", "report"
        )
    ReportUse.objects.create(application=application, report=report)
    application.technical_service = application.technical_service or report.laboratory
    finish(actor, application, Act.USE_REPORT, f"Added test report {report}", details=_naming(report))
    return application


@act
def set_report_aside(
    actor: User, application: Application, *, report: TestReport, reason: str
) -> Application:
    application = begin(actor, application, Act.SET_ASIDE_REPORT)
    reason = required(reason, "reason", "Say why the report does not count.")
    if not live_reports(application).filter(pk=report.pk, state=TestReport.State.SIGNED).exists():
        raise Invalid("This is not one of the case's signed reports.", "report")
    _end_use(application, report, f"Set aside: {reason}")
    summary = f"Set test report {report} aside"
    finish(actor, application, Act.SET_ASIDE_REPORT, summary, text=reason, details=_naming(report))
    return application


def follow_correction(
    actor: User, report: TestReport, correction: TestReport, *, ordered_for: Application | None = None
) -> None:
    """Puts the new version in place of the old. The case that ordered it is moved by its own act."""
    for application in open_cases_using(report):
        _end_use(application, report, f"Corrected by {correction}")
        ReportUse.objects.create(application=application, report=correction)
        if not live_reports(application).filter(state=TestReport.State.OPEN).exclude(pk=correction.pk):
            waiting = ordered_for if ordered_for and ordered_for == application else application
            waiting.technical_service = correction.laboratory
        if application != ordered_for:
            finish(
                actor,
                application,
                Act.CORRECT,
                f"Opened {correction} to correct test report {report}",
                text=correction.correction_reason,
                details=_naming(correction),
                stay=not application.is_ready_for(Act.CORRECT),
            )


def follow_description(actor: User, application: Application) -> None:
    """Tells the unsigned reports that the vehicle, or a choice of the manufacturer, has changed."""
    for report in live_reports(application).filter(state=TestReport.State.OPEN, regime=application.regime):
        subject = subject_of(application)
        if may_redescribe(application, report, subject):
            measurements.redescribe_report(actor, report, dossier=subject)


def release_open_reports(actor: User, application: Application, reason: str) -> None:
    """The case needs its unsigned reports no more. What one of them was to correct counts again.

    A correction that overturns the signed version stays open: no case may bring that version back to life."""
    for report in live_reports(application).filter(state=TestReport.State.OPEN):
        _end_use(application, report, reason)
        if report.replaces:
            ReportUse.objects.create(application=application, report=report.replaces)
        is_needed = report.replaces and overturns_signed_version(report)
        if not (is_needed or open_cases_using(report).exists()):
            measurements.abandon_report(actor, report)


def _end_use(application: Application, report: TestReport, reason: str) -> None:
    uses = application.report_uses.filter(report=report, ended_at=None)
    uses.update(ended_at=clock.now(), end_reason=reason)


def _warn_decided_cases(actor: User, correction: TestReport) -> None:
    """A decision stands as it was issued, so the authority must hear that its evidence has changed."""
    earlier = correction.replaces
    while earlier:
        for application in Application.objects.filter(decision__reports=earlier):
            summary = f"Signed {correction}, which corrects test report {earlier} after the decision"
            details = _naming(correction) | {"text": correction.correction_reason}
            audit.record(actor, "case.late-correction", application, summary, details=details)
            officers = notices.officers_of(application)
            notices.tell(actor, officers, application, "its test report was corrected", summary)
        earlier = earlier.replaces


def _naming(report: TestReport) -> dict[str, Any]:
    return {"report": report.pk}
