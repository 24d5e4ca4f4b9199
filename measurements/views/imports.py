"""An uploaded file's page: what was understood, its questions, and its result."""

from decimal import Decimal
from itertools import islice
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe
from django_htmx.http import HttpResponseClientRefresh

import limits
from accounts import files
from accounts.acts import caller
from engine.screening import VERDICTS
from limits.terms import POLLUTANTS
from measurements.downloads import screening_export
from measurements.forms.imports import AnswersForm, ConfirmForm
from measurements.models import FileImport
from measurements.selectors.imports import imports, screened_vehicles
from measurements.selectors.reports import works_on
from measurements.selectors.traces import bags_distance_km, distance_doubt
from measurements.services import uploads
from measurements.services.imports import confirm_import
from measurements.services.understanding import filled_entry
from reports.charts.screening import screening_chart
from reports.figures import figure
from web.errors import Conflict
from web.pages import PAGE_SIZE, Page, get_or_post

State = FileImport.State


@get_or_post
def detail(request: HttpRequest, pk: int) -> HttpResponse:
    """A POST confirms the import."""
    upload = _upload(request, pk)
    if request.headers.get("HX-Request") and upload.state != State.READING:
        return HttpResponseClientRefresh()
    form = ConfirmForm.of(request, upload=upload)
    if form.is_valid():
        with form.refusals():
            confirm_import(caller(request), upload, **form.cleaned_data)
            messages.success(request, f"{upload.title} imported from “{upload}”.")
            return redirect(_back_url(upload))
        upload.refresh_from_db()
    return _page(request, upload, form)


@require_POST
def answer(request: HttpRequest, pk: int) -> HttpResponse:
    upload = _upload(request, pk)
    if not upload.understood:
        raise Conflict("The file is being read. Wait until that is done.")
    form = AnswersForm.of(request, upload=upload)
    if form.is_valid():
        uploads.answer(caller(request), upload, form.answers())
        return redirect("measurements:import", pk)
    return _page(request, upload, ConfirmForm(upload=upload), form)


@require_POST
def discard(request: HttpRequest, pk: int) -> HttpResponse:
    upload = uploads.discard(caller(request), _upload(request, pk))
    messages.success(request, f"“{upload}” was discarded.")
    return redirect(_back_url(upload))


@require_safe
def original(request: HttpRequest, pk: int) -> HttpResponse:
    return files.download(_upload(request, pk).original)


@require_safe
def export(request: HttpRequest, pk: int) -> HttpResponse:
    return screening_export(
        _upload(request, pk), request.GET.get("export", "csv"), request.GET.get("verdict", "")
    )


def _upload(request: HttpRequest, pk: int) -> FileImport:
    upload = get_object_or_404(imports(caller(request)), pk=pk)
    if request.method == "POST":
        uploads.require_uploader(caller(request), upload)
    return upload


def _back_url(upload: FileImport) -> str:
    if upload.run_id:
        return reverse("measurements:entry", args=[upload.run_id])
    if upload.report_id:
        return reverse("measurements:report", args=[upload.report_id])
    return reverse("measurements:screening" if upload.kind == "vehicles" else "measurements:trace-check")


def _page(
    request: HttpRequest, upload: FileImport, form: ConfirmForm, answers: AnswersForm | None = None
) -> HttpResponse:
    report, outcome = upload.report, upload.outcome
    may_act = not upload.closed_at and (
        report is None or (report.is_open and works_on(caller(request), report))
    )
    context = {
        "upload": upload,
        "regime": limits.regime(upload.regime),
        "understood": upload.understood,
        "outcome": outcome,
        "may_act": may_act,
        "form": form,
        "back_url": _back_url(upload),
        "faults": [fault for entry in outcome.get("entries", []) for fault in entry["faults"]],
        "filled": filled_entry(upload),
    }
    if upload.understood:
        context["answers"] = answers or AnswersForm(upload=upload)
    if "trace" in outcome:
        bags_km = bags_distance_km(upload.run) if upload.run else None
        context["check"] = {**outcome["trace"], "plot": outcome["plot"], "bags_distance_km": bags_km}
        context["distance_doubt"] = distance_doubt(outcome["trace"]["distance_km"], bags_km)
    if "screening" in outcome:
        context |= _screening(request, upload)
    return render(request, "measurements/imports/import.html", context)


def _screening(request: HttpRequest, upload: FileImport) -> dict[str, Any]:
    screening = upload.outcome["screening"]
    counts = {verdict: screening["counts"][verdict] for verdict in VERDICTS}
    verdict = request.GET.get("verdict", "above" if counts["above"] else "")
    asked = request.GET.get("page", "")
    number = max(int(asked), 1) if asked.isdecimal() and len(asked) < 8 else 1
    found = list(islice(screened_vehicles(upload, verdict), (number - 1) * PAGE_SIZE, number * PAGE_SIZE + 1))
    limited = [name for name in POLLUTANTS if any(name in each["figures"] for each in screening["limits"])]
    rows: list[Any] = [
        {**vehicle, "cells": [_cell(vehicle, name) for name in limited]} for vehicle in found[:PAGE_SIZE]
    ]
    return {
        "screening": screening,
        "counts": counts,
        "verdict": verdict,
        "chart": screening_chart(screening["tenths"]),
        "pollutants": [POLLUTANTS[name] for name in limited],
        "limit_rows": [
            {**each, "cells": [each["figures"].get(name, "") for name in limited]}
            for each in screening["limits"]
        ],
        "page": Page(rows, number, len(found) > PAGE_SIZE),
    }


def _cell(vehicle: dict[str, Any], name: str) -> dict[str, Any]:
    value, limit = vehicle["results"].get(name), vehicle["limits"].get(name)
    if value is None:
        return {}
    above = limit is not None and Decimal(value) > Decimal(limit)
    return {"text": figure(value, [limit] if limit else []), "limited": limit is not None, "above": above}
