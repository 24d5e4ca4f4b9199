"""The public register's pages."""

from django import forms
from django.contrib.auth.decorators import login_not_required
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_safe

import limits
from accounts.models import User
from approvals.models import Approval
from approvals.selectors import register
from approvals.selectors.approvals import approvals
from web.exports import export
from web.forms import DayField, Form
from web.pages import page_of


def regime_choices() -> list[tuple[str, str]]:
    return [("", "Any"), *limits.short_titles().items()]


class DayForm(Form):
    on = DayField(label="Status on", required=False)


class SearchForm(DayForm):
    search = forms.CharField(
        label="Number, make or type", required=False, max_length=200, widget=forms.SearchInput
    )
    regime = forms.ChoiceField(label="Regime", required=False, choices=regime_choices)
    status = forms.ChoiceField(
        label="Status", required=False, choices=[("", "Any"), *Approval.Status.choices]
    )

    field_order = ["search", "regime", "status", "on"]


def found_by(form: SearchForm) -> QuerySet[Approval]:
    if form.is_valid():
        with form.refusals():
            return register.search(**form.cleaned_data)
    return Approval.objects.none()


@login_not_required
@require_safe
def search(request: HttpRequest) -> HttpResponse:
    form = SearchForm(request.GET)
    found = found_by(form)
    on = form.cleaned_data.get("on")
    if "export" in request.GET and not form.errors:
        name = f"register-{on}" if on else "register"
        return export(name, request.GET["export"], register.HEADINGS, register.export_rows(found, on))
    page = page_of(request, found)
    rows = [(approval, register.status_on(approval, on)) for approval in page.rows]
    return render(
        request, "approvals/register/search.html", {"form": form, "page": page, "rows": rows, "on": on}
    )


@login_not_required
@require_safe
def entry(request: HttpRequest, pk: int) -> HttpResponse:
    approval = get_object_or_404(register.register(), pk=pk)
    form = DayForm(request.GET)
    if form.is_valid():
        with form.refusals():
            register.check_day(form.cleaned_data["on"])
    on = form.cleaned_data.get("on")
    history = register.history(approval)
    context = {
        "approval": approval,
        "regime": limits.regime(approval.regime),
        "history": history,
        "types": list(dict.fromkeys(f"{event.make} {event.type}" for event in history)),
        "form": form,
        "on": on,
        "status_on": register.status_on(approval, on),
        "then": next((event for event in reversed(history) if on and event.date <= on), None),
        "has_file": isinstance(request.user, User) and approvals(request.user).filter(pk=pk).exists(),
    }
    return render(request, "approvals/register/entry.html", context)
