"""The officer recommends, and an approver grants or refuses."""

from accounts import audit
from accounts.acts import act
from accounts.models import User
from approvals.assessment import Assessment
from approvals.models import Application, Decision, Recommendation
from approvals.selectors import modifications
from approvals.selectors.acts import SECOND_PERSON, needs_second_person
from approvals.selectors.evidence import assess
from approvals.services.decisions import issue
from approvals.services.moves import begin, finish, required
from approvals.services.reports import release_open_reports
from approvals.workflow import Act, State
from web.errors import Conflict, Forbidden, Invalid

REASONS = "Give the reasons for the refusal."


@act
def recommend(
    actor: User, application: Application, *, outcome: str, reason: str = "", revision: int | None = None
) -> Application:
    """A refusal can be recommended at any step, for not every application deserves its tests."""
    application = begin(actor, application, Act.RECOMMEND, revision=revision)
    assessment = assess(application)
    if outcome == Recommendation.Outcome.GRANT:
        _check_grantable(assessment)
        if application.state != State.REVIEW:
            raise Conflict("A grant can be recommended only once the case is in review.")
    elif outcome == Recommendation.Outcome.REFUSE:
        required(reason, "reason", REASONS)
    else:
        raise Invalid("Recommend a grant or a refusal.", "outcome")
    made = application.recommendations.create(
        outcome=outcome, reason=reason.strip(), verdict=assessment.verdict, made_by=actor
    )
    summary = "Recommended a grant" if outcome == Recommendation.Outcome.GRANT else "Recommended a refusal"
    audit.record(actor, "case.advice", application, summary, details={"text": made.reason}, internal=True)
    finish(actor, application, Act.RECOMMEND, "Passed the case on for a decision")
    return application


@act
def return_to_officer(actor: User, application: Application, *, reason: str) -> Application:
    application = begin(actor, application, Act.RETURN)
    reason = required(reason, "reason", "Say what the case officer should look at again.")
    finish(
        actor, application, Act.RETURN, "Returned the case to the case officer", text=reason, internal=True
    )
    return application


@act
def grant(
    actor: User, application: Application, *, remarks: str = "", revision: int | None = None
) -> Decision:
    """The case is judged again, with today as the day of the decision."""
    application = begin(actor, application, Act.GRANT, revision=revision)
    adviser = _adviser(actor, application)
    assessment = assess(application)
    _check_grantable(assessment)
    outcome, reason = Decision.Outcome.GRANTED, ""
    if application.is_modification:
        outcome, reason = modifications.outcome_of(application), modifications.reason_of(application)
    decision = _decide(actor, adviser, application, outcome, assessment, reason, remarks)
    application.approval = decision.approval
    finish(
        actor, application, Act.GRANT, str(decision), text=decision.remarks, details={"decision": decision.pk}
    )
    return decision


@act
def refuse(
    actor: User, application: Application, *, reason: str, remarks: str = "", revision: int | None = None
) -> Decision:
    application = begin(actor, application, Act.REFUSE, revision=revision)
    adviser = _adviser(actor, application)
    reason = required(reason, "reason", REASONS)
    release_open_reports(actor, application, "The application was refused.")
    decision = _decide(
        actor, adviser, application, Decision.Outcome.REFUSED, assess(application), reason, remarks
    )
    summary = f"Refused the {'modification' if application.is_modification else 'application'}"
    finish(actor, application, Act.REFUSE, summary, text=reason, details={"decision": decision.pk})
    return decision


def _adviser(actor: User, application: Application) -> User:
    recommendation = application.recommendations.get(voided_at=None)
    if needs_second_person(actor, recommendation):
        raise Forbidden(SECOND_PERSON)
    return recommendation.made_by


def _check_grantable(assessment: Assessment) -> None:
    if not assessment.allows_grant:
        raise Conflict({"path": "", "message": message} for message in assessment.against_grant)


def _decide(
    actor: User,
    adviser: User,
    application: Application,
    outcome: Decision.Outcome,
    assessment: Assessment,
    reason: str,
    remarks: str,
) -> Decision:
    return issue(
        actor,
        outcome,
        approval=application.approval,
        application=application,
        assessment=assessment,
        reason=reason,
        remarks=remarks.strip(),
        recommended_by=adviser,
        second_person_waived=adviser == actor,
    )
