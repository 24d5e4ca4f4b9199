"""The work queue, and each role's home page."""

from collections.abc import Iterator

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

import limits
from accounts.acts import caller, require
from accounts.models import Role
from approvals.forms.queue import VIEWS, QueueForm
from approvals.models import Application
from approvals.selectors import queues
from approvals.selectors.waiting import tasks_of
from approvals.workflow import AUTHORITY, State
from web.errors import Invalid
from web.exports import Cell, export
from web.pages import page_of

CASE_ROLES = (*AUTHORITY, Role.MANUFACTURER, Role.ENGINEER)
ON_HOME_PAGE = 10
COLUMNS = {
    "reference": "Reference",
    "kind": "Kind",
    "regime": "Regime",
    "manufacturer__name": "Manufacturer",
    "vehicle_type__make": "Make",
    "vehicle_type__name": "Type",
    "state": "State",
    "officer__name": "Case officer",
    "technical_service__name": "Technical service",
    "submitted_at__date": "Submitted",
    "waiting_since__date": "In this state since",
    "due_on": "Due",
    "stopped_days": "Days with the applicant",
    "closed_at__date": "Closed",
    "approval__number": "Approval",
}


@require_safe
def home(request: HttpRequest) -> HttpResponse:
    user = caller(request)
    if user.has(Role.PARTNER):
        return redirect("approvals:deliveries")
    context = {
        "has_cases": user.has(*CASE_ROLES),
        "may_apply": user.has(Role.MANUFACTURER),
        "is_engineer": user.has(Role.ENGINEER),
        "tally": queues.tally(user),
        "mine": queues.my_work(user)[:ON_HOME_PAGE],
        "tasks": tasks_of(user),
        "others": queues.others_work(user)[:ON_HOME_PAGE],
        "decided": queues.lately_decided(user)[: ON_HOME_PAGE // 2],
        "shown": ON_HOME_PAGE,
    }
    return render(request, "approvals/queue/home.html", context)


@require_safe
def queue(request: HttpRequest) -> HttpResponse:
    user = caller(request)
    require(user, *CASE_ROLES)
    form = QueueForm(request.GET, user=user)
    cases = form.cases()
    if kind := request.GET.get("export"):
        if form.errors:
            raise Invalid("The filters are wrong, so nothing was exported.")
        return export("cases", kind, list(COLUMNS.values()), _rows(cases))
    context = {"form": form, "views": VIEWS, "page": page_of(request, cases)}
    return render(request, "approvals/queue/queue.html", context)


def _rows(cases: queues.Cases) -> Iterator[list[Cell]]:
    words = {
        "kind": dict(Application.Kind.choices),
        "state": dict(State.choices),
        "regime": limits.short_titles(),
    }
    for row in cases.values(*COLUMNS).iterator():
        yield [words[column][row[column]] if column in words else row[column] for column in COLUMNS]
