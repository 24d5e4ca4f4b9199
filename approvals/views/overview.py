"""The authority's overview."""

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from accounts.acts import caller, require
from accounts.models import Role
from approvals.selectors import comparison
from approvals.selectors.overview import AGES, DAYS_OF_NOTICE, due_for_a_check, due_on, overview
from approvals.workflow import AUTHORITY
from web import clock
from web.exports import export
from web.forms import Form
from web.pages import page_of


class RegimeForm(Form):
    regime = forms.ChoiceField(label="Limits of", choices=comparison.comparable_regimes)


@require_safe
def cases(request: HttpRequest) -> HttpResponse:
    summary = overview(caller(request))
    context = {
        "overview": summary,
        "ages": AGES.values(),
        "open": sum(row.total for row in summary.open_cases),
        "overdue": sum(row.overdue for row in summary.open_cases),
    }
    return render(request, "approvals/overview/cases.html", context)


@require_safe
def checks_due(request: HttpRequest) -> HttpResponse:
    user = caller(request)
    page = page_of(request, due_for_a_check(user))
    context = {
        "page": page,
        "rows": [(approval, due_on(approval)) for approval in page.rows],
        "days": DAYS_OF_NOTICE,
        "today": clock.today(),
        "as_officer": user.has(Role.OFFICER),
    }
    return render(request, "approvals/overview/checks_due.html", context)


@require_safe
def other_limits(request: HttpRequest) -> HttpResponse:
    require(caller(request), *AUTHORITY)
    form = RegimeForm(request.GET or None)
    if not form.is_valid():
        return render(request, "approvals/overview/other_limits.html", {"form": form})
    regime = form.cleaned_data["regime"]
    approvals = comparison.candidates(caller(request), regime)
    if "export" in request.GET:
        rows = comparison.export_rows(approvals.iterator(), regime)
        return export(f"approvals-against-{regime}", request.GET["export"], comparison.HEADINGS, rows)
    page = page_of(request, approvals)
    comparisons = [comparison.compare(approval, regime) for approval in page.rows]
    context = {"form": form, "page": page, "comparisons": comparisons}
    return render(request, "approvals/overview/other_limits.html", context)
