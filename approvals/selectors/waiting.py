"""The work after a grant that waits for a person."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from django.urls import reverse

from accounts.models import Role, User
from accounts.selectors import authority
from approvals.models import Approval, CorrectiveAction, ProductionCheck
from approvals.selectors.approvals import corrective_actions, endings
from approvals.selectors.overview import due_for_a_check, due_on
from approvals.selectors.production import checks, holder_may_ask_for
from web import clock

MOST = 50
# The overview lists the rest.
MOST_DUE_CHECKS = 5

ACTION_TASKS = {
    CorrectiveAction.State.REQUIRED: "Send a plan of corrective action",
    CorrectiveAction.State.PROPOSED: "Review the plan of corrective action",
    CorrectiveAction.State.ACCEPTED: "Plan a new check after corrective action",
}


@dataclass(frozen=True)
class Task:
    words: str
    approval: Approval
    url: str
    due_on: date | None = None

    @property
    def is_overdue(self) -> bool:
        return self.due_on is not None and self.due_on < clock.today()


def tasks_of(user: User) -> list[Task]:
    """Those without a date first, for they hold up a decision; then by date."""
    tasks = [*_endings(user), *_checks(user), *_actions(user), *_due_checks(user)]
    return sorted(tasks, key=lambda task: task.due_on or date.min)


def _endings(user: User) -> Iterator[Task]:
    if not user.has(Role.APPROVER, Role.MANUFACTURER):
        return
    for ending in endings(user).filter(closed_at=None).order_by("id")[:MOST]:
        url = reverse("approvals:approval", args=[ending.approval_id])
        if ending.proposed_by == user and user.in_authority and authority().second_person_rule:
            continue
        if user.has(Role.APPROVER):
            words = "Decide on a withdrawal" if ending.is_withdrawal else "Confirm the end of production"
            yield Task(words, ending.approval, url)
        elif ending.is_withdrawal and not ending.holder_comment:
            yield Task("Comment on the proposed withdrawal", ending.approval, url)


def _checks(user: User) -> Iterator[Task]:
    if not user.has(Role.OFFICER, Role.ENGINEER, Role.MANUFACTURER):
        return
    state = ProductionCheck.State.TESTING if user.has(Role.ENGINEER) else ProductionCheck.State.REVIEW
    for check in checks(user).filter(closed_at=None, state=state).order_by("due_on")[:MOST]:
        url = reverse("approvals:check", args=[check.pk])
        if not user.has(Role.MANUFACTURER):
            verb = "Test vehicles for" if user.has(Role.ENGINEER) else "Conclude"
            yield Task(f"{verb} production check {check}", check.approval, url, check.due_on)
        elif further := holder_may_ask_for(check):
            yield Task(f"A test failed in {check}: you may ask for {further}", check.approval, url)


def _actions(user: User) -> Iterator[Task]:
    if not user.has(Role.OFFICER, Role.MANUFACTURER):
        return
    followed = ProductionCheck.objects.filter(closed_at=None, follows__isnull=False).values("follows")
    for action in (
        corrective_actions(user).filter(closed_at=None).exclude(pk__in=followed).order_by("due_on")[:MOST]
    ):
        check = action.failed_check
        url = reverse("approvals:check", args=[check.pk])
        if action.waits_for in user.roles:
            yield Task(ACTION_TASKS[CorrectiveAction.State(action.state)], check.approval, url, action.due_on)
        elif action.is_overdue and user.has(Role.OFFICER):
            yield Task("The holder's plan of corrective action is late", check.approval, url, action.due_on)


def _due_checks(user: User) -> Iterator[Task]:
    if user.has(Role.OFFICER):
        for approval in due_for_a_check(user).order_by("id")[:MOST_DUE_CHECKS]:
            url = reverse("approvals:plan-check", args=[approval.pk])
            yield Task("Plan a production check", approval, url, due_on(approval))
