"""The communication as it would be issued today: marked as a draft, unsealed, and not stored."""

from django.http import HttpResponse

from accounts import files
from accounts.acts import require
from accounts.models import Role, User
from accounts.selectors import authority
from approvals.documents import freezing
from approvals.documents.issuing import filename
from approvals.models import Application, Decision, Recommendation
from approvals.selectors.applications import application_or_404
from approvals.selectors.evidence import assess
from approvals.selectors.modifications import outcome_of, reason_of
from approvals.services.numbers import printed_number
from reports.pdf import RenderingError
from reports.snapshots import Communication
from web import clock
from web.errors import Conflict, Invalid
from web.exports import download

Outcome = Decision.Outcome
OUTCOMES = (Outcome.GRANTED, Outcome.EXTENDED, Outcome.REFUSED)


def preview(user: User, application_id: int, outcome: str) -> HttpResponse:
    from reports.rendering import render

    application = application_or_404(user, application_id)
    require(user, Role.OFFICER, Role.APPROVER)
    snapshot, logo = _draft(user, application, outcome), authority().logo
    try:
        pdf = render(snapshot, logo=files.read(logo) if logo else b"", draft=True)
    except RenderingError as error:
        raise Conflict(str(error)) from error
    return download(pdf, filename(f"draft {application.reference}", "pdf"), "application/pdf")


def _draft(user: User, application: Application, outcome: str) -> Communication:
    if outcome not in OUTCOMES:
        raise Invalid("A preview is of an approval that is granted, extended or refused.", "outcome")
    if application.closed_at or application.version is None:
        raise Conflict("There is a preview only between the submission and the decision.")
    assessment, approval = assess(application), application.approval
    decided, reason = _refusal(application) if outcome == Outcome.REFUSED else _approval(application)
    decision = Decision(
        outcome=decided,
        regime=application.regime,
        application=application,
        approval=approval,
        version=application.version,
        decided_on=clock.today(),
        decided_by=user,
        reason=reason,
        letter=(assessment.result or {}).get("approval") or "",
        dossier=assessment.dossier,
        result=assessment.result,
    )
    if approval:
        decision.extension = approval.extension + (decision.outcome == Outcome.EXTENDED)
        decision.number = printed_number(approval.regime, approval.stem, decision.extension)
    return freezing.communication(decision, assessment.reports)


def _refusal(application: Application) -> tuple[Decision.Outcome, str]:
    advice = application.recommendations.filter(voided_at=None, outcome=Recommendation.Outcome.REFUSE).first()
    return Outcome.REFUSED, advice.reason if advice else ""


def _approval(application: Application) -> tuple[Decision.Outcome, str]:
    if not application.is_modification:
        return Outcome.GRANTED, ""
    if outcome_of(application) == Outcome.REVISED:
        raise Conflict("A revision changes only the information package, so there is no communication.")
    return Outcome.EXTENDED, reason_of(application)
