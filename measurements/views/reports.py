"""A test report's pages: the list, its tasks, its verdict and its history."""

from typing import Any

from django import forms
from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_safe

from accounts import audit
from accounts.acts import caller, require
from accounts.models import Role
from measurements.listing import readings_of
from measurements.models import TestReport
from measurements.particulars import particulars_in_words
from measurements.selectors.assessment import assess
from measurements.selectors.reports import reports, successor, works_on
from measurements.selectors.tasks import tasks_of
from web.forms import Form
from web.pages import page_of


class Search(Form):
    search = forms.CharField(label="Number, vehicle or manufacturer", required=False, max_length=200)
    state = forms.ChoiceField(choices=[("", "Any"), *TestReport.State.choices], required=False)


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    require(
        caller(request), Role.ENGINEER, Role.MANUFACTURER, Role.OFFICER, Role.APPROVER, Role.ADMINISTRATOR
    )
    form = Search(request.GET)
    form.is_valid()
    found = reports(caller(request)).defer("subject", "dossier", "result", "record").order_by("-id")
    if words := form.cleaned_data.get("search"):
        found = found.filter(
            Q(number__icontains=words) | Q(title__icontains=words) | Q(manufacturer__name__icontains=words)
        )
    if state := form.cleaned_data.get("state"):
        found = found.filter(state=state)
    return render(request, "measurements/reports/index.html", {"form": form, "page": page_of(request, found)})


@require_safe
def tasks(request: HttpRequest, pk: int) -> HttpResponse:
    context = _frame(request, pk)
    report = context["report"]
    context["assessment"] = assessment = assess(report)
    context["tasks"] = tasks_of(report, assessment)
    context["vehicle"] = list(readings_of("vehicle", report.vehicle))
    context["particulars"] = particulars_in_words(report)
    return render(request, "measurements/reports/tasks.html", context)


@require_safe
def verdict(request: HttpRequest, pk: int) -> HttpResponse:
    context = _frame(request, pk)
    context["assessment"] = assess(context["report"])
    return render(request, "measurements/reports/verdict.html", context)


@require_safe
def history(request: HttpRequest, pk: int) -> HttpResponse:
    context = _frame(request, pk)
    context["page"] = page_of(request, audit.history(context["report"]))
    return render(request, "measurements/reports/history.html", context)


def _frame(request: HttpRequest, pk: int) -> dict[str, Any]:
    visible = reports(caller(request))
    report = get_object_or_404(visible, pk=pk)
    later, own = successor(report), works_on(caller(request), report)
    return {
        "report": report,
        "successor": later,
        "sees_successor": later and visible.filter(pk=later.pk).exists(),
        "may_edit": own and report.is_open,
        "may_correct": own and report.state == TestReport.State.SIGNED and not later,
    }
