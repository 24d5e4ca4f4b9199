"""After a failed check the holder plans how to restore conformity, and a new check shows the effect."""

from datetime import date

from accounts import audit
from accounts.acts import act, require
from accounts.models import Role, User
from approvals.models import CorrectiveAction, ProductionCheck
from approvals.services.approvals import check_due_date, holders, publish_event, require_holder, staff, tell
from web import clock
from web.errors import Conflict, Invalid, Problems
from web.pages import absolute_url
from web.templatetags.ui import day

State = CorrectiveAction.State


def open_action(actor: User, check: ProductionCheck, due_on: date) -> CorrectiveAction:
    action = CorrectiveAction(failed_check=check, due_on=due_on)
    _save(actor, action, f"Required a plan of corrective action by {day(due_on)}")
    _tell(
        actor,
        holders(check.approval),
        action,
        f"Production does not conform; send your plan by {day(due_on)}",
    )
    return action


@act
def propose_plan(actor: User, action: CorrectiveAction, *, plan: str) -> CorrectiveAction:
    require_holder(actor, action.failed_check.approval)
    _require(action, State.REQUIRED)
    if not plan.strip():
        raise Invalid("Describe the cause, and what you will do about it.", "plan")
    action.state, action.plan = State.PROPOSED, plan.strip()
    _save(actor, action, "Sent a plan of corrective action", action.plan)
    _tell(
        actor, staff(Role.OFFICER), action, "A plan of corrective action waits for your review", action.plan
    )
    return action


@act
def review_plan(
    actor: User, action: CorrectiveAction, *, accept: bool, due_on: date, comment: str = ""
) -> CorrectiveAction:
    """`due_on` is for the measures if the plan is accepted, and else for a better plan."""
    require(actor, Role.OFFICER)
    _require(action, State.PROPOSED)
    problems = Problems()
    check_due_date(due_on, problems)
    if not accept and not comment.strip():
        problems.add("comment", "Say what the plan lacks.")
    problems.refuse_if_any()
    action.state = State.ACCEPTED if accept else State.REQUIRED
    action.due_on, action.comment = due_on, comment.strip()
    summary = (
        f"The plan is accepted, to be carried out by {day(due_on)}"
        if accept
        else f"The plan is sent back, for a better one by {day(due_on)}"
    )
    _save(actor, action, summary, action.comment)
    _tell(actor, holders(action.failed_check.approval), action, summary, action.comment)
    return action


def close_action(actor: User, action: CorrectiveAction, state: CorrectiveAction.State) -> None:
    action.state, action.closed_at = state, clock.now()
    _save(actor, action, f"Corrective action closed: {str(state.label).lower()}")


def _require(action: CorrectiveAction, state: CorrectiveAction.State) -> None:
    action.refresh_from_db()
    if action.state != state:
        raise Conflict(
            f"This cannot be done now. The corrective action stands at “{action.get_state_display()}”."
        )


def _save(actor: User, action: CorrectiveAction, summary: str, text: str = "") -> None:
    check, event = action.failed_check, f"corrective_action.{action.state}"
    action.updated_at = clock.now()
    action.save()
    audit.record(
        actor, event, check, summary, details={"text": text}, seals=[action] if action.closed_at else []
    )
    publish_event(event, check.approval, "api:corrective-action", action.pk)


def _tell(actor: User, people: list[User], action: CorrectiveAction, subject: str, text: str = "") -> None:
    check = action.failed_check
    tell(actor, people, check.approval, subject, text, url=absolute_url("approvals:check", check.pk))
