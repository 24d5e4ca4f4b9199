"""Recording why a run left its cycle."""

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from accounts.acts import caller
from measurements.forms.imports import ReasonsForm
from measurements.selectors.reports import entries
from measurements.selectors.traces import current_trace, cycle_of, trace_of
from measurements.services.imports import record_reasons
from measurements.services.uploads import begin_run
from reports.charts.speed_trace import close_up
from web.pages import get_or_post

CLOSE_UPS = 30


@get_or_post
def reasons(request: HttpRequest, pk: int) -> HttpResponse:
    user = caller(request)
    run = get_object_or_404(entries(user), pk=pk)
    begin_run(user, run)
    if (trace := current_trace(run)) is None:
        raise Http404
    check = trace_of(run)
    lawful = {code: f"{law.title} ({law.source})" for code, law in cycle_of(trace).reasons.items()}
    form = ReasonsForm.of(request, check=check, reasons=lawful)
    if form.is_valid():
        with form.refusals():
            given = form.cleaned_data
            record_reasons(
                user, run, trace_id=given["trace_id"], reasons=form.reasons(), remarks=given["remarks"]
            )
            messages.success(request, "The reasons were recorded.")
            return redirect("measurements:entry", pk)
    deviations = [
        {
            **each,
            "chart": close_up(check["plot"][each["part"]], each["number"])
            if each["number"] <= CLOSE_UPS
            else None,
            "field": form[f"reasons.{each['number']}"] if each["lawful_reasons"] else None,
        }
        for each in check["deviations"]
    ]
    return render(
        request, "measurements/imports/reasons.html", {"run": run, "form": form, "deviations": deviations}
    )
