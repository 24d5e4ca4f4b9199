"""The one door through which every decision is issued."""

from typing import Any

from accounts import audit, webhooks
from accounts.acts import act
from accounts.models import User
from accounts.selectors import representative_of
from approvals.assessment import Assessment
from approvals.documents.ordering import order_communication
from approvals.models import Application, Approval, Decision, DecisionReport, Version
from approvals.selectors.approvals import as_it_stands
from approvals.services.numbers import draw_number, printed_number
from approvals.services.publishing import publish
from web import clock
from web.errors import Conflict

Outcome = Decision.Outcome
ENDINGS = {Outcome.WITHDRAWN: Approval.Status.WITHDRAWN, Outcome.DISCONTINUED: Approval.Status.DISCONTINUED}


@act
def issue(
    actor: User,
    outcome: Decision.Outcome,
    *,
    approval: Approval | None = None,
    application: Application | None = None,
    assessment: Assessment | None = None,
    reason: str = "",
    remarks: str = "",
    recommended_by: User | None = None,
    second_person_waived: bool = False,
) -> Decision:
    """Numbers, stores and publishes a decision. The act that calls it has checked the actor's role."""
    if outcome in (Outcome.GRANTED, Outcome.EXTENDED) and not (assessment and assessment.allows_grant):
        raise Conflict("An approval cannot be granted or extended unless the verdict is a pass.")
    version = _version_of(application, approval)
    if approval:
        approval.refresh_from_db()
        _amend(approval, outcome, version)
    elif outcome == Outcome.GRANTED and assessment:
        approval = _new_approval(version, assessment)
    decision = Decision.objects.create(
        outcome=outcome,
        regime=version.application.regime,
        application=application,
        manufacturer=version.application.manufacturer,
        version=version,
        decided_on=clock.today(),
        decided_at=clock.now(),
        decided_by=actor,
        recommended_by=recommended_by,
        second_person_waived=second_person_waived,
        reason=reason,
        remarks=remarks,
        **_evaluation(assessment) | _numbers(approval),
    )
    if approval and outcome != Outcome.REFUSED:
        approval.latest = approval.latest if outcome == Outcome.REVISED else decision
        approval.updated_at = clock.now()
        approval.save()
    reports = assessment.reports if assessment else []
    _announce(actor, decision, [DecisionReport.objects.create(decision=decision, report=r) for r in reports])
    order_communication(decision)
    publish(decision)
    return decision


def _version_of(application: Application | None, approval: Approval | None) -> Version:
    """The information document that is decided on: the case's, or else that of the latest certificate."""
    if application and application.version:
        return application.version
    certified = Decision.objects.filter(approval=approval, outcome__in=[Outcome.GRANTED, Outcome.EXTENDED])
    return as_it_stands(certified.latest("id")).version


def _new_approval(version: Version, assessment: Assessment) -> Approval:
    application = version.application
    number = draw_number(application.regime)
    return Approval.objects.create(
        regime=application.regime,
        stem=number.stem,
        number=printed_number(application.regime, number.stem, 0),
        serial=number.serial,
        issuer=number.issuer,
        letter=_evaluation(assessment)["letter"],
        vehicle_type=application.vehicle_type,
        manufacturer=application.manufacturer,
        make=version.answers["make"],
        type_name=version.answers["type"],
        granted_on=clock.today(),
    )


def _amend(approval: Approval, outcome: Decision.Outcome, version: Version) -> None:
    if outcome != Outcome.REFUSED and approval.status != Approval.Status.VALID:
        raise Conflict(f"Approval {approval} is no longer valid.")
    if outcome == Outcome.EXTENDED:
        approval.extension, approval.revision = approval.extension + 1, 0
        approval.number = printed_number(approval.regime, approval.stem, approval.extension)
        approval.make, approval.type_name = version.answers["make"], version.answers["type"]
    elif outcome == Outcome.REVISED:
        approval.revision += 1
    elif outcome in ENDINGS:
        approval.status, approval.ended_on = ENDINGS[outcome], clock.today()


def _evaluation(assessment: Assessment | None) -> dict[str, Any]:
    if assessment is None or assessment.result is None:
        return {}
    return {
        "basis": assessment.dossier.get("evidence", {}).get("basis", ""),
        "verdict": assessment.verdict,
        "dossier": assessment.dossier,
        "result": assessment.result,
        "rulebook": assessment.result["rulebook"],
        "letter": assessment.result.get("approval") or "",
    }


def _numbers(approval: Approval | None) -> dict[str, Any]:
    if approval is None:
        return {}
    names = ("number", "extension", "revision", "letter")
    return {"approval": approval, **{name: getattr(approval, name) for name in names}}


def _announce(actor: User, decision: Decision, reports: list[DecisionReport]) -> None:
    audit.record(
        actor,
        f"decision.{decision.outcome}",
        decision.approval or decision,
        str(decision),
        details={"decision": decision.pk, "text": decision.reason},
        seals=[decision, *reports],
    )
    data = {
        "id": decision.pk,
        "outcome": decision.outcome,
        "number": decision.number,
        "extension": decision.extension,
        "application": decision.application_id,
        "approval": decision.approval_id,
    }
    holders = (decision.manufacturer, representative_of(decision.manufacturer))
    webhooks.publish(f"decision.{decision.outcome}", data, to=[holder.pk for holder in holders if holder])
