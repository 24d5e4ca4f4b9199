"""Production checks: the list, one check, and planning one."""

from datetime import timedelta
from functools import partial
from typing import Any, cast

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.views.decorators.http import require_safe

from accounts.acts import caller, require
from accounts.models import Organisation, Role
from accounts.selectors import authority
from approvals.models import Approval, CorrectiveAction, ProductionCheck
from approvals.selectors import production
from approvals.selectors.approvals import as_it_stands, corrective_actions, issues
from approvals.services.production import plan_check
from approvals.views.approvals import approval_or_404, eyebrow_of
from approvals.views.form_pages import act_page
from approvals.views.modifications import IssueField
from approvals.workflow import AUTHORITY
from limits.terms import POLLUTANTS, TESTS
from web import clock
from web.forms import DayField, Form, LongTextField, NumberField
from web.pages import get_or_post, page_of


class PlanForm(Form):
    technical_service = forms.ModelChoiceField(
        Organisation.objects.none(), label="Technical service", empty_label="Choose one"
    )
    tests = forms.MultipleChoiceField(label="Tests", widget=forms.CheckboxSelectMultiple)
    due_on = DayField(label="Results are due by")
    instructions = LongTextField(
        label="Instructions",
        required=False,
        help_text="Where and how to take the vehicles. The holder sees them.",
    )

    def __init__(
        self, *args: Any, approval: Approval, follows: CorrectiveAction | None, **options: Any
    ) -> None:
        super().__init__(*args, **options)
        covered = issues(approval)
        plan = production.plan_of(covered[-1])
        self.pollutants = production.pollutants_with_deviation(plan)
        self.fields = {"issue": IssueField(covered, label="The type to be checked"), **self.fields}
        laboratory = cast(forms.ModelChoiceField, self.fields["technical_service"])
        laboratory.queryset = production.technical_services(approval.regime)
        tests = [name for name in TESTS if name in plan["tests"]]
        cast(forms.ChoiceField, self.fields["tests"]).choices = [(name, TESTS[name]) for name in tests]
        for name in self.pollutants:
            self.fields[name] = NumberField(label=POLLUTANTS[name], required=False)
        self.initial["due_on"] = clock.today() + timedelta(days=authority().days_to_decide)
        self.initial["tests"] = tests[:1]
        if follows:
            failed = follows.failed_check
            self.initial.update(tests=failed.failed_tests, technical_service=failed.technical_service_id)
            self.initial["issue"] = as_it_stands(failed.issue).pk

    def clean(self) -> dict[str, Any]:
        values = self.cleaned_data
        given = {name: values.pop(name, None) for name in self.pollutants}
        return values | {"log_standard_deviation": {name: s for name, s in given.items() if s is not None}}

    def field_for(self, path: str) -> str | None:
        last = path.rpartition(".")[2]
        return last if last in self.pollutants else super().field_for(path)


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
    faults = production.faults_of(decisive) if decisive else []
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
        PlanForm.of(request, approval=approval, follows=follows),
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
