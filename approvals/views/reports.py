"""Signing a test report and correcting it, which also moves the case or the production check it serves."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.views.decorators.http import require_safe

from accounts.acts import caller
from approvals.selectors.applications import applications
from approvals.selectors.production import check_of_report
from approvals.services import signing as services
from measurements.selectors.reports import reports
from measurements.views import signing
from web.pages import get_or_post


@get_or_post
def sign(request: HttpRequest, pk: int) -> HttpResponse:
    return signing.sign(request, get_object_or_404(reports(caller(request)), pk=pk), services.sign)


@get_or_post
def correct(request: HttpRequest, pk: int) -> HttpResponse:
    return signing.correct(request, get_object_or_404(reports(caller(request)), pk=pk), services.correct)


@require_safe
def case_of(request: HttpRequest, pk: int) -> HttpResponse:
    """Of several cases, the open one that came first."""
    report = get_object_or_404(reports(caller(request)), pk=pk)
    if check := check_of_report(report):
        return redirect("approvals:check", check.pk)
    cases = applications(caller(request)).filter(report_uses__report=report).order_by("id")
    found = cases.filter(closed_at=None).first() or cases.first()
    return redirect("approvals:case", found.pk) if found else redirect("home")
