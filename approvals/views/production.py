"""Production checks: the list, one check, and planning one."""

from functools import partial

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.views.decorators.http import require_safe

from accounts.acts import caller, require
from accounts.models import Role
from approvals.forms.production import CheckPlanForm
from approvals.models import Approval, CorrectiveAction, ProductionCheck
from approvals.selectors import production
from approvals.selectors.approvals import corrective_actions
from approvals.services.production import plan_check
from approvals.views.approvals import approval_or_404, eyebrow_of
from approvals.views.form_pages import act_page
from approvals.workflow import AUTHORITY
from measurements.selectors.hindsight import faults_since
from web.forms import Form
from web.pages import get_or_post, page_of


class FilterForm(Form):
    search = forms.CharField(
        label="Approval number, make or type", required=False, max_length=200, widget=forms.SearchInput
    )
    state = forms.ChoiceField(
        label="State", required=False, choices=[("", "Any"), *ProductionCheck.State.choices]
    )


def check_or_404(request: HttpRequest, pk: int) -> ProductionCheck:
    return get_object_or_404(production.checks(caller(request)), pk=pk)


@require_safe
def check_list(request: HttpRequest) -> HttpResponse:
    require(caller(request), Role.MANUFACTURER, Role.ENGINEER, *AUTHORITY)
    form = FilterForm(request.GET)
    found = production.checks(caller(request)).select_related("corrective_action").defer("dossier", "result")
    if form.is_valid():
        with form.refusals():
            found = production.narrowed(found, **form.cleaned_data)
    context = {
        "form": form,
        "page": page_of(request, found.none() if form.errors else found.order_by("-id")),
        "shows_actions": not caller(request).has(Role.ENGINEER),
    }
    return render(request, "approvals/production/list.html", context)


@require_safe
def check_file(request: HttpRequest, pk: int) -> HttpResponse:
    user, check = caller(request), check_or_404(request, pk)
    report, result = production.report_for(user, check), production.result_for(user, check)
    action = corrective_actions(user).filter(failed_check=check).first()
    new_checks = list(action.new_checks.order_by("id")) if action else []
    decisive = None if check.closed_at else production.decisive_report(check)
    faults = faults_since(decisive) if decisive else []
    context = {
        "check": check,
        "report": report,
        "result": result,
        "failures": production.failures_in(result) if result else [],
        "vehicles": production.vehicles_of(report) if report else [],
        "action": action,
        "new_checks": new_checks,
        "is_followed": any(each.closed_at is None for each in new_checks),
        "withdrawal_is_proposed": check.approval.endings.filter(kind="withdrawal", closed_at=None).exists(),
        "is_decided": decisive is not None and not faults,
        "faults": faults,
        "may_request_sample": production.may_request_sample(check),
        "may_request_enclosure_test": production.may_request_enclosure_test(check),
        "further": production.holder_may_ask_for(check),
        "timeline": production.timeline(user, check),
        "as_holder": user.has(Role.MANUFACTURER),
        "as_officer": user.has(Role.OFFICER),
        "as_engineer": user.has(Role.ENGINEER),
    }
    return render(request, "approvals/production/check.html", context)


@get_or_post
def plan(request: HttpRequest, pk: int) -> HttpResponse:
    return _plan_page(request, approval_or_404(request, pk), None)


@get_or_post
def plan_follow_up(request: HttpRequest, pk: int) -> HttpResponse:
    action = get_object_or_404(corrective_actions(caller(request)), pk=pk)
    return _plan_page(request, action.failed_check.approval, action)


def _plan_page(request: HttpRequest, approval: Approval, follows: CorrectiveAction | None) -> HttpResponse:
    require(caller(request), Role.OFFICER)
    return act_page(
        request,
        CheckPlanForm.of(request, approval=approval, follows=follows),
        partial(plan_check, caller(request), approval, follows=follows),
        title="Plan a new check after corrective action" if follows else "Plan a production check",
        eyebrow=eyebrow_of(approval),
        lead="The technical service takes vehicles from the series and records each by its VIN.",
        submit="Plan the check",
        done="The check is planned, and is now with the technical service. The holder can see it.",
        back=reverse("approvals:approval", args=[approval.pk]),
        onward=lambda check: reverse("approvals:check", args=[check.pk]),
        template="approvals/production/plan.html",
    )
