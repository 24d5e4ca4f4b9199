"""An entry's pages: its sheet to fill in, what it holds, and voiding it."""

from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_safe

from accounts.acts import caller
from measurements.forms.entries import EntryForm, VoidForm
from measurements.listing import readings_of
from measurements.models import Entry, TestReport
from measurements.parts import PARTS
from measurements.selectors.assessment import Assessment, assess
from measurements.selectors.dossiers import open_needs, plan_of
from measurements.selectors.entry_checks import CHECKS
from measurements.selectors.entry_problems import problems_of, tidy_vin
from measurements.selectors.reports import entries, reports, require_laboratory, works_on
from measurements.selectors.tasks import at_path
from measurements.services.entries import add_entry, correct_entry, void_entry
from measurements.setting_up import settings_of
from web.errors import Conflict, Invalid
from web.pages import breadcrumb, form_page, get_or_post

# Names the button that saves an entry and opens the next, and marks the address of that next sheet.
IN_A_ROW = "another"


@require_safe
def detail(request: HttpRequest, pk: int) -> HttpResponse:
    entry = get_object_or_404(entries(caller(request)), pk=pk)
    assessment = assess(entry.report)
    placed = next(placed for placed in assessment.entries if placed.entry == entry)
    context = {
        "entry": entry,
        "report": entry.report,
        "result": assessment.result,
        "path": placed.path,
        "readings": [] if entry.unfinished else list(readings_of(f"tests.{entry.part}", entry.readings)),
        "typed": EntryForm(entry=entry).typed_words() if entry.unfinished else [],
        "obstacles": [obstacle.message for obstacle in assessment.obstacles if obstacle.entry == entry],
        "invalid_because": _why_it_does_not_count(assessment, entry),
        "checks": [(CHECKS[key].template, placed.checks[key]) for key in CHECKS if key in placed.checks],
        "may_edit": entry.is_editable and works_on(caller(request), entry.report),
    }
    return render(request, "measurements/entries/detail.html", context)


@get_or_post
def add(request: HttpRequest, pk: int, part: str) -> HttpResponse:
    report = get_object_or_404(reports(caller(request)), pk=pk)
    require_laboratory(caller(request), report)
    if part not in PARTS or not open_needs(report, PARTS[part], plan_of(report)):
        raise Http404
    siblings = report.entries.filter(part=part, voided_at=None).order_by("-number")
    latest = siblings.first()
    if request.method != "POST" and latest and not PARTS[part].list:
        return redirect("measurements:entry", latest.pk)
    vin = latest.vin if latest and PARTS[part].list == "runs" else ""
    day = latest.tested_on if latest and IN_A_ROW in request.GET else None
    return _sheet(request, Entry(report=report, part=part, number=0, vin=vin, tested_on=day, readings={}))


@get_or_post
def edit(request: HttpRequest, pk: int) -> HttpResponse:
    entry = get_object_or_404(entries(caller(request)), pk=pk)
    require_laboratory(caller(request), entry.report)
    return _sheet(request, entry)


@get_or_post
def void(request: HttpRequest, pk: int) -> HttpResponse:
    entry = get_object_or_404(entries(caller(request)), pk=pk)
    require_laboratory(caller(request), entry.report)
    form = VoidForm.of(request, initial={"revision": entry.revision})
    if form.is_valid():
        with form.refusals():
            void_entry(caller(request), entry, **form.cleaned_data)
            messages.success(request, f"{entry.title} is voided.")
            return _back_to(entry.report)
    return form_page(
        request,
        form,
        eyebrow=eyebrow_of(entry.report, entry.report.title),
        title=f"Void: {entry.title}",
        lead="It will no longer count. It stays in the report with its readings and your reason, "
        "where the authority sees it. This cannot be undone.",
        submit="Void this entry",
        danger=True,
        cancel_url=reverse("measurements:entry", args=[entry.pk]),
    )


def _sheet(request: HttpRequest, entry: Entry) -> HttpResponse:
    # A post is shown again whatever has happened since, so that what was typed is not lost.
    if request.method != "POST" and not (entry.report.is_open and entry.is_editable):
        raise Conflict("This can no longer be changed.")
    form = EntryForm.of(request, entry=entry)
    saved = _save(request, entry, form) if form.is_bound and not form.changes_rows else None
    if saved:
        _announce(request, saved)
        return _to_the_next(request, saved) if IN_A_ROW in request.POST else _back_to(saved.report)
    overtaken = bool(form.errors) and entry.pk and form.cleaned_data.get("revision") != entry.revision
    in_a_row = IN_A_ROW if IN_A_ROW in request.GET else ""
    context = {
        "entry": entry,
        "report": entry.report,
        "form": form,
        "settings": settings_of(plan_of(entry.report), entry.kind.test, assess(entry.report).result),
        "may_stay_unfinished": not entry.pk or entry.unfinished,
        "overtaken": overtaken,
        "in_a_row": in_a_row,
    }
    if in_a_row and not form.is_bound and "vin" in form.fields and not entry.vin:
        form.fields["vin"].widget.attrs["autofocus"] = True
    if overtaken:
        form.show("revision", str(entry.revision))
    return render(request, "measurements/entries/sheet.html", context)


def _save(request: HttpRequest, entry: Entry, form: EntryForm) -> Entry | None:
    unfinished = "unfinished" in request.POST
    form.full_clean()
    if unfinished:
        form.forgive_readings()
    answers = form.answers(unfinished=unfinished)
    if form.errors:
        _add_the_engines_errors(form, entry, answers)
        return None
    with form.refusals():
        if not entry.pk:
            return add_entry(caller(request), entry.report, part=entry.part, **answers)
        stated = {"revision": form.cleaned_data["revision"], "reason": form.cleaned_data.get("reason", "")}
        return correct_entry(caller(request), entry, **stated, **answers)
    return None


def _add_the_engines_errors(form: EntryForm, entry: Entry, answers: dict[str, Any]) -> None:
    """So that one slip of the finger does not hide an implausible value until the next try."""
    draft = Entry(pk=entry.pk, report=entry.report, part=entry.part, number=entry.number)
    draft.readings, draft.unfinished = answers["readings"], answers["unfinished"]
    draft.tested_on, draft.vin = answers["tested_on"], tidy_vin(answers["vin"])
    form.add_refusal(Invalid(problems_of(draft).errors))


def eyebrow_of(report: TestReport, about: str) -> str:
    return breadcrumb(f"Test report {report.number}", reverse("measurements:report", args=[report.pk]), about)


def _announce(request: HttpRequest, entry: Entry) -> None:
    if entry.unfinished:
        messages.success(request, f"{entry.title} is saved, unfinished.")
    elif reasons := " ".join(_why_it_does_not_count(assess(entry.report), entry)):
        messages.warning(request, f"{entry.title} is saved, but does not count. {reasons}")
    else:
        messages.success(request, f"{entry.title} is saved.")


def _why_it_does_not_count(assessment: Assessment, entry: Entry) -> list[str]:
    path = next(placed.path for placed in assessment.entries if placed.entry == entry)
    judged = at_path(assessment.result, path)
    return judged.get("reasons", []) if judged.get("valid") is False else []


def _to_the_next(request: HttpRequest, saved: Entry) -> HttpResponse:
    """With the test's standing, so that nobody goes on once it is decided."""
    judged = at_path(assess(saved.report).result, f"tests.{saved.kind.test}")
    if judged:
        messages.info(request, f"{judged['summary']} {judged['next_step'] or ''}")
    return redirect(f"{reverse('measurements:entry-add', args=[saved.report_id, saved.part])}?{IN_A_ROW}")


def _back_to(report: TestReport) -> HttpResponse:
    return redirect("measurements:report", report.pk)
