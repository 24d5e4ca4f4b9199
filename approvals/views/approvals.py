"""Approvals, for their holders and the authority."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.views.decorators.http import require_safe

from accounts.acts import caller, require
from accounts.models import Role
from approvals.models import Approval, Decision
from approvals.selectors import register
from approvals.selectors.applications import applications
from approvals.selectors.approvals import approvals, corrective_actions, endings, issues, timeline
from approvals.selectors.deliveries import deliveries
from approvals.selectors.doubts import doubts_about
from approvals.selectors.overview import next_check_due
from approvals.selectors.production import checks
from approvals.views.register import SearchForm, found_by
from approvals.workflow import AUTHORITY
from web.pages import breadcrumb, page_of


def approval_or_404(request: HttpRequest, pk: int) -> Approval:
    return get_object_or_404(approvals(caller(request)), pk=pk)


def eyebrow_of(approval: Approval) -> str:
    url = reverse("approvals:approval", args=[approval.pk])
    return breadcrumb(f"Approval {approval}", url, f"{approval.make} {approval.type_name}")


@require_safe
def approval_list(request: HttpRequest) -> HttpResponse:
    user = caller(request)
    require(user, Role.MANUFACTURER, *AUTHORITY)
    form = SearchForm(request.GET)
    del form.fields["on"]
    page = page_of(request, found_by(form).filter(pk__in=approvals(user).values("pk")))
    rows = [(each, register.status_on(each, None)) for each in page.rows]
    return render(request, "approvals/approval/list.html", {"form": form, "page": page, "rows": rows})


@require_safe
def approval_file(request: HttpRequest, pk: int) -> HttpResponse:
    user, approval = caller(request), approval_or_404(request, pk)
    decisions = approval.decisions.select_related("application", "decided_by").defer("dossier", "result")
    sent = deliveries(user).filter(decision__approval=approval)
    is_valid = approval.status == Approval.Status.VALID
    open_endings = list(endings(user).filter(approval=approval, closed_at=None))
    context = {
        "approval": approval,
        "doubts": doubts_about(approval),
        "issues": issues(approval),
        "revised": decisions.filter(outcome=Decision.Outcome.REVISED, pk__gt=approval.latest_id).last(),
        "decisions": [
            (decision, [delivery for delivery in sent if delivery.decision_id == decision.pk])
            for decision in decisions.order_by("-id")
        ],
        "open_cases": applications(user)
        .filter(approval=approval, closed_at=None)
        .select_related("modification"),
        "checks": checks(user).filter(approval=approval).defer("dossier", "result").order_by("-id"),
        "actions": corrective_actions(user).filter(failed_check__approval=approval, closed_at=None),
        "endings": open_endings,
        "proposed": [ending.kind for ending in open_endings],
        "next_check_due": next_check_due(approval) if user.in_authority else None,
        "timeline": timeline(user, approval),
        "as_holder": is_valid and user.has(Role.MANUFACTURER),
        "as_officer": is_valid and user.has(Role.OFFICER),
        "as_approver": is_valid and user.has(Role.APPROVER),
    }
    return render(request, "approvals/approval/file.html", context)
