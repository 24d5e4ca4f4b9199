"""The holder notifies a change, and the authority rules on it (R83, 6 and 10; 70/220, Article 4)."""

from accounts import audit
from accounts.acts import act
from accounts.models import Organisation, User
from approvals.models import Application, Approval, Decision, Modification, Ruling
from approvals.models.modifications import NEEDS_TESTS
from approvals.selectors.approvals import issues, label_of
from approvals.selectors.modifications import objection_to
from approvals.services.applications import create_application
from approvals.services.approvals import require_holder, require_valid
from approvals.services.moves import begin, finish
from approvals.services.reports import release_open_reports
from approvals.services.starting import open_draft
from approvals.services.testing import order_tests
from approvals.workflow import Act
from limits.terms import in_sentence
from web.errors import Conflict, Problems


@act
def notify_modification(
    actor: User, approval: Approval, *, description: str, issue: Decision | None = None
) -> Application:
    """Opens a draft that is a copy of an approved description: that of `issue`, or else the latest."""
    require_holder(actor, approval)
    require_valid(approval)
    covered = issues(approval)
    issue = issue or covered[-1]
    problems = Problems()
    if issue not in covered:
        problems.add("issue", "Choose one of the types that this approval covers.")
    if not description.strip():
        problems.add("description", "Say what changes, and why.")
    problems.refuse_if_any()
    application = create_application(
        actor, approval.vehicle_type, approval.regime, kind=Application.Kind.MODIFICATION, approval=approval
    )
    open_draft(actor, application, approved_version=issue.version)
    notice = Modification.objects.create(
        application=application, description=description.strip(), starts_from=issue
    )
    summary = f"Described a change to {label_of(issue)}"
    audit.record(
        actor, "case.notify", application, summary, details={"text": notice.description}, seals=[notice]
    )
    return application


@act
def rule(
    actor: User,
    application: Application,
    *,
    kind: str,
    reason: str,
    technical_service: Organisation | None = None,
    revision: int | None = None,
) -> Application:
    """An approver still grants or refuses, on a recommendation, as in any case."""
    application = begin(actor, application, Act.RULE, revision=revision)
    if not (application.is_modification and application.version):
        raise Conflict("Only a modification is ruled on.")
    _check_ruling(application, kind, reason, technical_service)
    ruling = application.modification.rulings.create(
        kind=kind, reason=reason.strip(), version=application.version, ruled_by=actor
    )
    tests_by = technical_service if kind in NEEDS_TESTS else None
    if tests_by is None:
        release_open_reports(actor, application, "The ruling calls for no new test.")
    summary = f"Ruled on the modification: {in_sentence(str(ruling))}"
    finish(
        actor, application, Act.RULE, summary, text=ruling.reason, seals=[ruling], stay=tests_by is not None
    )
    return order_tests(actor, application, tests_by) if tests_by else application


def _check_ruling(application: Application, kind: str, reason: str, service: Organisation | None) -> None:
    problems = Problems()
    if kind not in Ruling.Kind:
        problems.add("kind", "Choose a ruling.")
    elif objection := objection_to(application, kind):
        problems.add("kind", objection)
    if kind in NEEDS_TESTS and service is None:
        problems.add("technical_service", "Choose the technical service that is to make the tests.")
    if not reason.strip():
        problems.add("reason", "Give the reason. The communication will state it.")
    problems.refuse_if_any()
