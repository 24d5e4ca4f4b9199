"""Brings a case to any state through the services, for the demo and for tests."""

from collections.abc import Callable
from typing import Any

from django.utils import timezone

from accounts.models import User
from approvals.models import Application, Decision, Recommendation
from approvals.selectors.evidence import assess
from approvals.selectors.reports import live_reports
from approvals.services import applications, deciding, queries, testing
from approvals.services.reports import sign_case_report
from approvals.services.versions import submit
from approvals.workflow import State
from homologa.demo import applying
from homologa.demo.cast import Cast
from homologa.demo.testing import enter_tests
from measurements.models import TestReport
from measurements.particulars import asked_of

Tests = dict[str, Any]
QUESTION = "Which drawing shows the piston rings?"
REASON = "The information document does not describe the vehicle that was submitted."
PARTICULARS = {
    "dynamometer_setting_method": "By the table",
    "sampling_system": "cfv",
    "performance_check": "Starts cold and hot, and drives normally",
}


def case_in(
    state: State,
    cast: Cast,
    regime: str = "r83-02",
    *,
    applicant: User | None = None,
    tests: Tests | None = None,
    **given: Any,
) -> Application:
    """`tests` are a dossier's, or passing ones. `given` takes `make`, `name` and facts of the vehicle."""
    applicant = applicant or cast.manufacturer
    application = applying.draft(applicant, regime, **given)
    if state != State.DRAFT:
        submit(applicant, application)
    if state == State.QUERIED:
        queries.ask(cast.officer, application, question=QUESTION, fact="combustion_chamber")
    if state == State.WITHDRAWN:
        applications.withdraw(applicant, application)
    return advance(cast, application, state, tests=tests)


def granted(cast: Cast, regime: str = "r83-02", **options: Any) -> Decision:
    """The decision has the `approval` and the `application`. `options` are those of `case_in`."""
    return case_in(State.GRANTED, cast, regime, **options).decision


def advance(cast: Cast, application: Application, to: State, *, tests: Tests | None = None) -> Application:
    """Takes a submitted case, or a modification that is ruled on, along the usual way."""
    refusing = to == State.REFUSED
    steps: dict[str, Callable[[], object]] = {
        State.SUBMITTED: lambda: accept(cast, application),
        State.TESTING: lambda: sign_tests(cast, application, tests),
        State.REVIEW: lambda: recommend(cast, application, refusing=refusing),
        State.RECOMMENDED: lambda: decide(cast, application),
    }
    application.refresh_from_db()
    while application.state != to:
        steps.pop(application.state)()
        application.refresh_from_db()
    return application


def accept(cast: Cast, application: Application, engineer: User | None = None) -> None:
    application.refresh_from_db()
    if "evidence" in assess(application).dossier:
        testing.accept_evidence(cast.officer, application)
    else:
        laboratory = (engineer or cast.engineer).organisation
        testing.accept(cast.officer, application, technical_service=laboratory)


def open_report_of(application: Application) -> TestReport:
    return live_reports(application).get(state=TestReport.State.OPEN)


def engineer_of(cast: Cast, report: TestReport) -> User:
    return cast.engineer if cast.engineer.organisation == report.laboratory else cast.other_engineer


def sign_tests(
    cast: Cast, application: Application, tests: Tests | None = None, **signature: Any
) -> TestReport:
    """Adds the tests to the open report. Without any, an empty report gets passing ones."""
    report = open_report_of(application)
    engineer = engineer_of(cast, report)
    if tests is not None or not report.entries.exists():
        enter_tests(engineer, report, tests)
    report.refresh_from_db()
    known = PARTICULARS | {"submitted_on": timezone.localdate(report.created_at).isoformat()}
    if report.subject.get("tests", {}).get("type_1", {}).get("route") == "annex_4a":  # it has no table
        known["absorbed_power"] = "8.0 kW at 80.5 km/h"
    signature.setdefault(
        "particulars", report.particulars or {name: known[name] for name in asked_of(report) if name in known}
    )
    return sign_case_report(engineer, report, revision=report.revision, **signature)


def recommend(cast: Cast, application: Application, *, refusing: bool = False) -> None:
    application.refresh_from_db()
    assessment = assess(application)
    if assessment.allows_grant and not refusing:
        deciding.recommend(cast.officer, application, outcome=Recommendation.Outcome.GRANT)
    else:
        reason = "\n".join(assessment.failures or assessment.against_grant) or REASON
        deciding.recommend(cast.officer, application, outcome=Recommendation.Outcome.REFUSE, reason=reason)


def decide(cast: Cast, application: Application) -> Decision:
    """As recommended."""
    advice = application.recommendations.get(voided_at=None)
    if advice.outcome == Recommendation.Outcome.GRANT:
        return deciding.grant(cast.approver, application)
    return deciding.refuse(cast.approver, application, reason=advice.reason)
