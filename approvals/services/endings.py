"""The end of an approval: withdrawal (R83, 9), or production definitely discontinued (R83, 11)."""

from datetime import date

from accounts import audit
from accounts.acts import act, require
from accounts.models import Role, User
from accounts.selectors import authority
from approvals.models import Approval, CorrectiveAction, Decision, Ending, ProductionCheck
from approvals.services.approvals import holders, publish_event, require_holder, require_valid, staff, tell
from approvals.services.corrective_actions import close_action
from approvals.services.decisions import issue
from approvals.services.production import close_unconcluded
from web import clock
from web.errors import Conflict, Forbidden, Invalid, Problems
from web.templatetags.ui import day


@act
def propose_withdrawal(
    actor: User, approval: Approval, *, reason: str, failed_check: ProductionCheck | None = None
) -> Ending:
    """The holder is told, and may comment until an approver decides."""
    require(actor, Role.OFFICER)
    _require_none_open(approval, Ending.Kind.WITHDRAWAL)
    problems = Problems()
    if not reason.strip():
        problems.add("reason", "Give the reasons. The holder will read them.")
    if failed_check and not approval.checks.filter(pk=failed_check.pk, verdict="fail").exists():
        problems.add("failed_check", "Choose a check of this approval that has failed.")
    problems.refuse_if_any()
    ending = approval.endings.create(
        kind=Ending.Kind.WITHDRAWAL, reason=reason.strip(), failed_check=failed_check, proposed_by=actor
    )
    _save(actor, ending, "proposed", "Proposed to withdraw the approval", ending.reason)
    tell(actor, staff(Role.APPROVER), approval, "A withdrawal waits for your decision", ending.reason)
    tell(actor, holders(approval), approval, "Its withdrawal is proposed, and you may comment", ending.reason)
    return ending


@act
def notify_discontinuation(actor: User, approval: Approval, *, ceased_on: date, reason: str = "") -> Ending:
    """The holder gives notice, or an officer records the holder's letter."""
    require(actor, Role.MANUFACTURER, Role.OFFICER)
    if not actor.has(Role.OFFICER):
        require_holder(actor, approval)
    _require_none_open(approval, Ending.Kind.DISCONTINUATION)
    problems = Problems()
    if ceased_on > clock.today():
        problems.add("ceased_on", "Give this notice once production has ceased, not before.")
    if ceased_on < approval.granted_on:
        problems.add("ceased_on", f"The approval was only granted on {day(approval.granted_on)}.")
    if actor.has(Role.OFFICER) and not reason.strip():
        problems.add("reason", "Say how and when the holder gave notice.")
    problems.refuse_if_any()
    ending = approval.endings.create(
        kind=Ending.Kind.DISCONTINUATION,
        reason=f"Production ceased on {day(ceased_on)}. {reason.strip()}".strip(),
        ceased_on=ceased_on,
        proposed_by=actor,
    )
    _save(actor, ending, "proposed", "Gave notice that production has ceased", ending.reason)
    tell(
        actor, staff(Role.APPROVER), approval, "The end of production waits for you to confirm", ending.reason
    )
    tell(actor, holders(approval), approval, "The end of production was notified", ending.reason)
    return ending


@act
def comment_on_ending(actor: User, ending: Ending, *, comment: str) -> Ending:
    require_holder(actor, ending.approval)
    _require_open(ending)
    if not comment.strip():
        raise Invalid("Write your comment.", "comment")
    ending.holder_comment = f"{ending.holder_comment}\n\n{comment.strip()}".strip()
    _save(actor, ending, "commented", "Commented, as the holder", comment.strip())
    tell(actor, [*staff(Role.APPROVER), *_proposer(ending)], ending.approval, "The holder commented", comment)
    return ending


@act
def decide_ending(actor: User, ending: Ending, *, reason: str = "", remarks: str = "") -> Ending:
    """Ends the approval for good. `reason` replaces the proposal's in the communication."""
    require(actor, Role.APPROVER)
    _require_open(ending)
    alone = ending.proposed_by == actor
    if alone and authority().second_person_rule:
        raise Forbidden("You proposed this, so another approver must decide it.")
    approval = ending.approval
    ending.decision = issue(
        actor,
        Decision.Outcome.WITHDRAWN if ending.is_withdrawal else Decision.Outcome.DISCONTINUED,
        approval=approval,
        reason=reason.strip() or ending.reason,
        remarks=remarks.strip(),
        recommended_by=ending.proposed_by if ending.proposed_by.in_authority else None,
        second_person_waived=alone,
    )
    ending.state, ending.closed_at = Ending.State.DECIDED, clock.now()
    _save(actor, ending, "decided", "Decided as proposed", internal=True)
    _close_open_work(actor, approval)
    outcome = ending.decision.get_outcome_display()
    tell(actor, [*holders(approval), *_proposer(ending)], approval, outcome, ending.decision.reason)
    return ending


@act
def drop_ending(actor: User, ending: Ending, *, reason: str) -> Ending:
    """The approval stays valid."""
    require_may_drop(actor, ending)
    _require_open(ending)
    if not reason.strip():
        raise Invalid("Say why the approval is to stay valid.", "reason")
    summary = _drop(actor, ending, reason.strip())
    tell(actor, [*holders(ending.approval), *_proposer(ending)], ending.approval, summary, reason)
    return ending


def _proposer(ending: Ending) -> list[User]:
    """One outside the authority is among the holders, for as long as they act for the holder."""
    return [ending.proposed_by] if ending.proposed_by.in_authority else []


def _drop(actor: User, ending: Ending, reason: str) -> str:
    ending.state, ending.closed_at, ending.drop_reason = Ending.State.DROPPED, clock.now(), reason
    matter = "proposed withdrawal" if ending.is_withdrawal else "notice of the end of production"
    summary = f"The {matter} was dropped"
    _save(actor, ending, "dropped", summary, reason)
    return summary


def _close_open_work(actor: User, approval: Approval) -> None:
    reason = "The approval has ended."
    for other in approval.endings.filter(closed_at=None):
        _drop(actor, other, reason)
    for check in approval.checks.filter(closed_at=None):
        close_unconcluded(actor, check, reason)
    for action in CorrectiveAction.objects.filter(failed_check__approval=approval, closed_at=None):
        close_action(actor, action, CorrectiveAction.State.ENDED)


def _require_none_open(approval: Approval, kind: Ending.Kind) -> None:
    require_valid(approval)
    if approval.endings.filter(kind=kind, closed_at=None).exists():
        raise Conflict("This already waits for an approver's decision.")


def require_may_drop(actor: User, ending: Ending) -> None:
    """The holder may take back a notice, and never a proposed withdrawal."""
    if ending.is_withdrawal or actor.has(Role.OFFICER, Role.APPROVER):
        require(actor, Role.OFFICER, Role.APPROVER)
    else:
        require_holder(actor, ending.approval)


def _require_open(ending: Ending) -> None:
    ending.refresh_from_db()
    if ending.closed_at:
        raise Conflict(f"This has already been {ending.get_state_display().lower()}.")


def _save(
    actor: User, ending: Ending, action: str, summary: str, text: str = "", internal: bool = False
) -> None:
    ending.updated_at = clock.now()
    ending.save()
    audit.record(
        actor,
        f"{ending.kind}.{action}",
        ending.approval,
        summary,
        details={"ending": ending.pk, "text": text},
        internal=internal,
        seals=[ending] if ending.closed_at else [],
    )
    publish_event(f"{ending.kind}.{action}", ending.approval, "api:ending", ending.pk)
