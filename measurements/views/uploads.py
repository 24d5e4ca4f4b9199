"""The pages on which a file is uploaded, and the workbooks to fill in."""

from collections.abc import Callable
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_safe

from accounts.acts import caller
from limits.terms import CHOICES, in_sentence
from measurements.downloads import blank_download
from measurements.files.fields import Kind
from measurements.files.kinds import kinds
from measurements.forms.imports import ListForm, ReadingsForm, RecordingForm, TraceForm, UploadForm
from measurements.models import FileImport
from measurements.selectors.imports import destinations, imports
from measurements.selectors.reports import entries, reports
from measurements.selectors.traces import driving_of
from measurements.services import uploads
from measurements.services.reports import begin_work
from measurements.views.entries import eyebrow_of
from web.pages import get_or_post, page_of


@get_or_post
def readings(request: HttpRequest, pk: int) -> HttpResponse:
    user = caller(request)
    report = get_object_or_404(reports(user), pk=pk)
    begin_work(user, report)
    places = destinations(report)
    kind, part = request.GET.get("kind", ""), request.GET.get("part", "")
    suited = [to for to in places if (to.is_named(kind, part) if kind else to.part.key == part)]
    # Where a test takes several kinds of file, a default would be a silent guess.
    chosen = suited[0].key if suited and (kind or len(suited) == 1) else None
    form = ReadingsForm.of(request, destinations=places, initial={"to": chosen})

    def upload(file: Any, to: str) -> FileImport:
        kind, _, part = to.partition(":")
        return uploads.upload_readings(user, report, file, kind=kind, part=part)

    context = {
        "title": "Import from a file",
        "eyebrow": eyebrow_of(report, report.title),
        "lead": "Give the file as your rig exports it. You check it before anything is entered.",
        "cancel_url": reverse("measurements:report", args=[report.pk]),
        "workbooks": list({to.kind.key: _workbook(to.kind, to.unit) for to in places}.values()),
    }
    return _upload_page(request, form, upload, context, imports(user).filter(report=report))


@get_or_post
def log(request: HttpRequest, pk: int, kind: str) -> HttpResponse:
    user = caller(request)
    run = get_object_or_404(entries(user), pk=pk)
    uploads.begin_run(user, run)
    if (driving := driving_of(run)) is None:
        raise Http404
    leads = {
        "trace": f"It is checked against the {in_sentence(CHOICES['cycle'][driving['cycle']])}.",
        "hc_recording": "Its mean takes the place of the bag's HC reading.",
    }
    context = {
        "title": "Attach a speed trace" if kind == "trace" else "Import an HC recording",
        "eyebrow": eyebrow_of(run.report, run.title),
        "lead": leads[kind],
        "cancel_url": reverse("measurements:entry", args=[run.pk]),
        "workbooks": [_workbook(kinds()[kind])],
    }
    form = (UploadForm if kind == "trace" else RecordingForm).of(request)
    earlier = imports(user).filter(run=run, kind=kind)
    return _upload_page(
        request, form, lambda **given: uploads.upload_log(user, run, kind=kind, **given), context, earlier
    )


@get_or_post
def screening(request: HttpRequest) -> HttpResponse:
    user = caller(request)
    context = {
        "title": "Screening",
        "lead": "See which vehicles of a list have declared results below, at or above a regime's limits.",
        "submit": "Screen the list",
        "workbooks": [_workbook(kinds()["vehicles"])],
    }
    earlier = imports(user).filter(kind="vehicles")
    return _upload_page(
        request, ListForm.of(request), lambda **given: uploads.upload_list(user, **given), context, earlier
    )


@get_or_post
def trace_check(request: HttpRequest) -> HttpResponse:
    user = caller(request)
    context = {
        "title": "Speed traces",
        "lead": "Check a log against a cycle's band. For a test report, attach it on the run's page instead.",
        "submit": "Check the trace",
        "workbooks": [_workbook(kinds()["trace"])],
    }
    earlier = imports(user).filter(kind="trace", report=None)
    return _upload_page(
        request, TraceForm.of(request), lambda **given: uploads.upload_trace(user, **given), context, earlier
    )


@require_safe
def workbook(request: HttpRequest, kind: str) -> HttpResponse:
    return blank_download(kind, request.GET.get("unit", "g/km"))


def _workbook(kind: Kind, unit: str = "g/km") -> dict[str, Any]:
    return {"kind": kind, "unit": unit}


def _upload_page(
    request: HttpRequest,
    form: UploadForm,
    upload: Callable[..., FileImport],
    context: dict[str, Any],
    earlier: Any,
) -> HttpResponse:
    if form.is_valid():
        with form.refusals():
            return redirect("measurements:import", upload(**form.cleaned_data).pk)
    kept = earlier.exclude(state=FileImport.State.DISCARDED).defer("understood", "outcome").order_by("-id")
    return render(
        request,
        "measurements/imports/upload.html",
        {"form": form, "page": page_of(request, kept, 20), **context},
    )
