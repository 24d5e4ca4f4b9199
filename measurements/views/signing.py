"""Signing a report and starting its correction. These pages post to routes of the case that the report
serves; those call `sign` or `correct` with a service that also moves the case."""

from collections.abc import Callable

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_safe

from accounts.acts import caller
from measurements.forms.signing import CorrectionForm, SignForm
from measurements.models import TestReport
from measurements.selectors.assessment import assess
from measurements.selectors.entry_checks import findings_in
from measurements.selectors.reports import reports, require_laboratory
from measurements.services.reports import correct_report, sign_report


@require_safe
def review(request: HttpRequest, pk: int) -> HttpResponse:
    return sign(request, get_object_or_404(reports(caller(request)), pk=pk), sign_report)


@require_safe
def correction(request: HttpRequest, pk: int) -> HttpResponse:
    return correct(request, get_object_or_404(reports(caller(request)), pk=pk), correct_report)


def sign(request: HttpRequest, report: TestReport, service: Callable[..., object]) -> HttpResponse:
    """`service` takes what `sign_report` takes."""
    require_laboratory(caller(request), report)
    if not report.is_open:
        messages.info(request, f"Report {report.number} is {report.get_state_display().lower()} already.")
        return redirect("measurements:report", report.pk)
    assessment = assess(report)
    form = SignForm.of(request, report=report, undecided=assessment.verdict == "incomplete")
    if form.is_valid():
        with form.refusals():
            service(caller(request), report, **form.signature())
            messages.success(request, f"Report {report.number} is signed.")
            return redirect("measurements:report", report.pk)
        # The page shows the report as it is now, so that is what the next click signs.
        report.refresh_from_db()
        assessment = assess(report)
        form.data = form.data.copy()
        form.data["revision"] = str(report.revision)
    rows = [(placed.entry, findings_in(placed.checks)) for placed in assessment.entries]
    context = {"report": report, "assessment": assessment, "form": form, "rows": rows}
    return render(request, "measurements/reports/review.html", context)


def correct(request: HttpRequest, report: TestReport, service: Callable[..., TestReport]) -> HttpResponse:
    """`service` takes the actor, the report and `reason`, and gives the new version."""
    require_laboratory(caller(request), report)
    form = CorrectionForm.of(request)
    if form.is_valid():
        with form.refusals():
            opened = service(caller(request), report, reason=form.cleaned_data["reason"])
            messages.success(request, f"Report {opened.number} is open, with a copy of every entry.")
            return redirect("measurements:report", opened.pk)
    return render(request, "measurements/reports/correction.html", {"report": report, "form": form})
