"""Sending a case to a technical service, and the manufacturer's say in the tests."""

from accounts.acts import act
from accounts.models import Organisation, User
from approvals.models import Application, ReportUse
from approvals.selectors.acts import check_objections, technical_services_for
from approvals.selectors.evidence import subject_of
from approvals.selectors.reports import live_reports, may_redescribe, tests_in
from approvals.services.moves import begin, finish, required
from approvals.services.reports import follow_correction, follow_description, release_open_reports
from approvals.workflow import Act
from limits.terms import in_sentence
from measurements.models import Entry
from measurements.selectors.dossiers import DURABILITY_EVIDENCE
from measurements.selectors.reports import successor
from measurements.services.reports import open_report, reopen_report
from web.errors import Conflict, Invalid


@act
def accept(
    actor: User, application: Application, *, technical_service: Organisation, instructions: str = ""
) -> Application:
    application = begin(actor, application, Act.ACCEPT)
    check_objections(application, Act.ACCEPT)
    _send(actor, application, technical_service, instructions)
    summary = f"Accepted the application and assigned {technical_service}"
    finish(actor, application, Act.ACCEPT, summary, text=instructions)
    return application


@act
def accept_evidence(actor: User, application: Application) -> Application:
    """For a case that needs no new test: it rests on signed reports, or on other evidence."""
    application = begin(actor, application, Act.ACCEPT_EVIDENCE)
    check_objections(application, Act.ACCEPT_EVIDENCE)
    release_open_reports(actor, application, "The case needs no new test.")
    finish(actor, application, Act.ACCEPT_EVIDENCE, "Accepted the application on existing evidence")
    return application


@act
def order_more_tests(
    actor: User, application: Application, *, technical_service: Organisation, instructions: str
) -> Application:
    """Sends an accepted case back for tests, or on to another technical service."""
    check_objections(begin(actor, application, Act.ORDER_TESTS), Act.ORDER_TESTS)
    instructions = required(instructions, "instructions", "Say what is to be tested, and why.")
    return order_tests(actor, application, technical_service, instructions=instructions)


@act
def order_tests(
    actor: User, application: Application, technical_service: Organisation, *, instructions: str = ""
) -> Application:
    application = begin(actor, application, Act.ORDER_TESTS)
    _send(actor, application, technical_service, instructions)
    finish(actor, application, Act.ORDER_TESTS, f"Ordered tests from {technical_service}", text=instructions)
    return application


@act
def ask_for_ten_tests(actor: User, application: Application) -> Application:
    application = begin(actor, application, Act.ASK_FOR_TEN)
    check_objections(application, Act.ASK_FOR_TEN)
    application.ten_tests = True
    follow_description(actor, application)
    _continue_type_1(actor, application)
    finish(actor, application, Act.ASK_FOR_TEN, "Asked for ten type I tests")
    return application


@act
def choose_durability(actor: User, application: Application, *, method: str) -> Application:
    application = begin(actor, application, Act.CHOOSE_DURABILITY)
    check_objections(application, Act.CHOOSE_DURABILITY)
    if method not in Application.Durability:
        raise Invalid("Choose the fixed factors or measured ones.", "method")
    if method == Application.Durability.FIXED and _holds_ageing_test(application):
        raise Conflict("The laboratory has entered an ageing test, and would have to void it first.")
    if method != application.durability:
        application.durability = method
        follow_description(actor, application)
        summary = f"Chose {in_sentence(application.get_durability_display())} for the type V test"
        finish(actor, application, Act.CHOOSE_DURABILITY, summary)
    return application


def _holds_ageing_test(application: Application) -> bool:
    """Signed or not: a report is open again while it is corrected."""
    entries = Entry.objects.filter(report__in=live_reports(application), part="type_5", voided_at=None)
    return entries.filter(unfinished=False, readings__has_any_keys=[*DURABILITY_EVIDENCE.values()]).exists()


def _continue_type_1(actor: User, application: Application) -> None:
    """Opens the next version of the signed report with the three runs, which may be of another series."""
    report = next(report for report in live_reports(application) if "type_1" in tests_in(report))
    subject = subject_of(application) | {"regime": report.regime}
    if not may_redescribe(application, report, subject):
        raise Conflict(f"Report {report} serves another case, on the vehicle as it was described before.")
    correction = reopen_report(actor, report, reason="The manufacturer asks for ten tests.", dossier=subject)
    follow_correction(actor, report, correction, ordered_for=application)


def _send(actor: User, application: Application, laboratory: Organisation, instructions: str) -> None:
    """Leaves the laboratory with one open report: the one it has, a correction of its last, or a new one."""
    if not technical_services_for(application).filter(pk=laboratory.pk).exists():
        message = f"{laboratory} is not designated for {application.regime_title} today."
        raise Invalid(message, "technical_service")
    if laboratory != application.technical_service:
        release_open_reports(actor, application, f"The tests went to {laboratory}.")
    application.technical_service = laboratory
    subject = subject_of(application)
    latest = live_reports(application).filter(laboratory=laboratory, regime=application.regime).last()
    if latest and not may_redescribe(application, latest, subject):
        latest = None
    if latest and latest.is_open:
        follow_description(actor, application)
    elif latest and not successor(latest):
        reason = instructions.strip() or "The authority ordered more tests."
        correction = reopen_report(actor, latest, reason=reason, dossier=subject)
        follow_correction(actor, latest, correction, ordered_for=application)
    else:
        answers = application.versions.latest("number").answers
        title = f"{answers['make']} {answers['type']}"
        report = open_report(
            actor, laboratory=laboratory, manufacturer=application.manufacturer, title=title, dossier=subject
        )
        ReportUse.objects.create(application=application, report=report)
