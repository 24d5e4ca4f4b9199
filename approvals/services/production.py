"""A production check, from its plan to its conclusion (R83, 8; 70/220 Annex I, 5; 72/306 Annex I, 7)."""

from collections.abc import Mapping, Sequence
from datetime import date, timedelta
from decimal import Decimal
from typing import Any

from accounts import audit
from accounts.acts import act, next_number, require
from accounts.models import Organisation, Role, User
from accounts.selectors import authority, people_with
from approvals.documents.ordering import order_production_report, order_test_report
from approvals.models import Approval, CorrectiveAction, Decision, ProductionCheck
from approvals.selectors import production
from approvals.selectors.approvals import as_it_stands, issues, name_of
from approvals.services.approvals import (
    check_due_date,
    holders,
    publish_event,
    require_holder,
    require_valid,
    staff,
    tell,
)
from approvals.services.corrective_actions import close_action, open_action
from limits.terms import TESTS
from measurements.models import TestReport
from measurements.selectors.hindsight import faults_since
from measurements.services.reports import (
    abandon_report,
    correct_report,
    open_report,
    reopen_report,
    sign_report,
)
from web import clock
from web.errors import Conflict, Invalid, Problems
from web.pages import absolute_url
from web.templatetags.ui import day

State = ProductionCheck.State

DAYS_FOR_A_PLAN = 30
# The most that a dossier holds.
LARGEST_SAMPLE = 500


@act
def plan_check(
    actor: User,
    approval: Approval,
    *,
    technical_service: Organisation,
    tests: Sequence[str],
    due_on: date,
    issue: Decision | None = None,
    follows: CorrectiveAction | None = None,
    log_standard_deviation: Mapping[str, Decimal] | None = None,
    instructions: str = "",
) -> ProductionCheck:
    """`issue` is the grant or extension that describes the vehicles; the latest, if left out."""
    require(actor, Role.OFFICER)
    require_valid(approval)
    issue = issue or (as_it_stands(follows.failed_check.issue) if follows else issues(approval)[-1])
    if issue not in issues(approval):
        raise Invalid("Choose the grant or an extension of this approval.", "issue")
    problems = production.problems_of_plan(issue, technical_service, tests, follows, log_standard_deviation)
    check_due_date(due_on, problems)
    problems.refuse_if_any()
    report = open_report(
        actor,
        laboratory=technical_service,
        manufacturer=approval.manufacturer,
        title=name_of(issue),
        dossier=production.subject_of(issue, tests, log_standard_deviation),
    )
    year = clock.today().year
    check = ProductionCheck(
        reference=f"PC-{year}-{next_number(f'production check {year}'):04}",
        approval=approval,
        issue=issue,
        follows=follows,
        tests=[name for name in TESTS if name in tests],
        technical_service=technical_service,
        instructions=instructions.strip(),
        due_on=due_on,
        planned_by=actor,
        report=report,
    )
    _save(actor, check, "planned", f"Planned the check with {technical_service}", check.instructions)
    _tell(actor, _engineers(check), check, f"Tests wait for you, due by {day(due_on)}", check.instructions)
    _tell(actor, holders(approval), check, f"{technical_service} will test vehicles from the series")
    return check


@act
def sign_check_report(actor: User, report: TestReport, **signing: Any) -> TestReport:
    check = _check_of(report)
    sign_report(actor, report, **signing)
    order_test_report(report)
    check.state, check.report = State.REVIEW, report
    summary = (report.result or {}).get("summary", "")
    _save(actor, check, "signed", f"Signed test report {report}", summary)
    _tell(actor, _officers(check), check, "The results wait for your conclusion", summary)
    if further := production.holder_may_ask_for(check):
        _tell(actor, holders(check.approval), check, f"A test failed, and you may ask for {further}", summary)
    return report


@act
def correct_check_report(actor: User, report: TestReport, *, reason: str) -> TestReport:
    """The laboratory corrects its report, or the officer sends it back."""
    require(actor, Role.ENGINEER, Role.OFFICER)
    check = _check_of(report)
    check.state, check.report = State.TESTING, correct_report(actor, report, reason=reason)
    _save(actor, check, "reopened", f"Reopened the tests, as report {check.report}", reason.strip())
    _tell(actor, _engineers(check) + _officers(check), check, "The tests were reopened", reason)
    return check.report


@act
def send_back(actor: User, check: ProductionCheck, *, reason: str) -> ProductionCheck:
    require(actor, Role.OFFICER)
    _require_open(check)
    correct_check_report(actor, check.report, reason=reason)
    check.refresh_from_db()
    return check


@act
def request_sample(actor: User, check: ProductionCheck, *, size: int) -> ProductionCheck:
    """After the first vehicle failed, the holder chooses the sample's size, once (R83, 8.3.1.2)."""
    require_holder(actor, check.approval)
    _require_open(check)
    if not production.may_request_sample(check):
        raise Conflict("A sample can be asked for once, after the first vehicle has failed the type I test.")
    if not 2 <= size <= LARGEST_SAMPLE:
        raise Invalid(f"A sample has from 2 to {LARGEST_SAMPLE} vehicles, with the first.", "size")
    subject = check.report.subject
    tests = subject["tests"] | {"type_1": subject["tests"].get("type_1", {}) | {"sample_size": size}}
    check.sample_size = size
    _test_further(actor, check, f"a sample of {size} vehicles", subject | {"tests": tests})
    return check


@act
def request_enclosure_test(actor: User, check: ProductionCheck) -> ProductionCheck:
    """After the end-of-line checks failed, the holder may ask for the full test (R83, Annex 7, 7.5.3)."""
    require_holder(actor, check.approval)
    _require_open(check)
    if not production.may_request_enclosure_test(check):
        raise Conflict("The full test can be asked for once, after the end-of-line checks have failed.")
    check.enclosure_requested = True
    _test_further(actor, check, "the full evaporation test", check.report.subject)
    return check


@act
def conclude_check(
    actor: User, check: ProductionCheck, *, remarks: str = "", plan_due_on: date | None = None
) -> ProductionCheck:
    """The conclusion is the signed report's verdict. A failure opens corrective action."""
    require(actor, Role.OFFICER)
    _require_open(check)
    report = production.decisive_report(check)
    if report is None:
        raise Conflict("No signed report decides this check yet.")
    if faults := faults_since(report):
        raise Conflict(f"{' '.join(faults)} Send the report back, or cancel the check.")
    problems = Problems()
    if (further := production.holder_may_ask_for(check)) and not remarks.strip():
        problems.add("remarks", f"The holder may still ask for {further}. Say why you do not wait.")
    if plan_due_on and plan_due_on < clock.today():
        problems.add("plan_due_on", "Choose today or a later day.")
    problems.refuse_if_any()
    passed = report.verdict == "pass"
    _abandon_open_report(actor, check)
    check.report, check.verdict, check.dossier, check.result = (
        report,
        report.verdict,
        report.dossier,
        report.result,
    )
    _close(actor, check, State.PASSED if passed else State.FAILED, remarks.strip())
    order_production_report(check)
    if check.follows:
        outcome = CorrectiveAction.State.RESTORED if passed else CorrectiveAction.State.FAILED_AGAIN
        close_action(actor, check.follows, outcome)
    if passed:
        _tell(actor, holders(check.approval), check, "Production conforms", check.remarks)
    else:
        open_action(actor, check, plan_due_on or clock.today() + timedelta(days=DAYS_FOR_A_PLAN))
    return check


@act
def cancel_check(actor: User, check: ProductionCheck, *, reason: str) -> ProductionCheck:
    require(actor, Role.OFFICER)
    _require_open(check)
    if (report := production.decisive_report(check)) and not faults_since(report):
        raise Conflict("A signed report decides this check. Conclude it, or send the report back.")
    if not reason.strip():
        raise Invalid("Say why the check is cancelled.", "reason")
    close_unconcluded(actor, check, reason.strip())
    return check


def close_unconcluded(actor: User, check: ProductionCheck, reason: str) -> None:
    _abandon_open_report(actor, check)
    _close(actor, check, State.CANCELLED, reason)
    _tell(actor, _engineers(check) + holders(check.approval), check, "The check is cancelled", reason)


def _test_further(actor: User, check: ProductionCheck, tests: str, subject: dict[str, Any]) -> None:
    reason = f"The holder asks for {tests}"
    check.state, check.report = (
        State.TESTING,
        reopen_report(actor, check.report, reason=f"{reason}.", dossier=subject),
    )
    check.due_on = max(check.due_on, clock.today() + timedelta(days=authority().days_to_decide))
    _save(actor, check, "further_tests_requested", f"Asked for {tests}")
    _tell(actor, _engineers(check) + _officers(check), check, reason)


def _check_of(report: TestReport) -> ProductionCheck:
    check = production.check_of_report(report)
    if check is None or check.report_id != report.pk:
        raise Conflict("A later version has replaced this report.")
    _require_open(check)
    return check


def _require_open(check: ProductionCheck) -> None:
    check.refresh_from_db()
    if check.closed_at:
        raise Conflict(f"Check {check} is closed: {check.get_state_display().lower()}.")


def _abandon_open_report(actor: User, check: ProductionCheck) -> None:
    if check.report.is_open:
        abandon_report(actor, check.report)


def _close(actor: User, check: ProductionCheck, state: ProductionCheck.State, remarks: str) -> None:
    check.state, check.remarks, check.concluded_by, check.closed_at = state, remarks, actor, clock.now()
    _save(actor, check, state, str(state.label), remarks)
    summary = f"Production check {check}: {str(state.label).lower()}"
    audit.record(actor, "approval.checked", check.approval, summary, details={"check": check.pk})


def _save(actor: User, check: ProductionCheck, action: str, summary: str, text: str = "") -> None:
    check.updated_at = clock.now()
    check.save()
    event = f"production_check.{action}"
    audit.record(
        actor, event, check, summary, details={"text": text}, seals=[check] if check.closed_at else []
    )
    publish_event(event, check.approval, "api:check", check.pk, check.technical_service)


def _tell(actor: User, people: list[User], check: ProductionCheck, subject: str, text: str = "") -> None:
    url = absolute_url("approvals:check", check.pk)
    tell(actor, people, check.approval, f"Production check {check}. {subject}", text, url=url)


def _engineers(check: ProductionCheck) -> list[User]:
    return people_with(Role.ENGINEER, check.technical_service)


def _officers(check: ProductionCheck) -> list[User]:
    officers = staff(Role.OFFICER)
    return [check.planned_by] if check.planned_by in officers else officers
