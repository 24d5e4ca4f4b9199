"""A laboratory check's pages: its sheet to fill in, its result with the trace, and voiding it."""

from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_safe

from accounts import files
from accounts.acts import caller
from accounts.models import Role
from engine.laboratory.catalogue import CHECKS
from engine.laboratory.evaluation import checks_for
from engine.laboratory.instruments import VEHICLE
from limits.laboratory import laboratory_rules
from limits.views import regime_or_404
from measurements.check_readings import blocks_of
from measurements.forms.laboratory import CheckForm, VoidCheckForm
from measurements.models import LaboratoryCheck
from measurements.models.laboratory import Item
from measurements.selectors import laboratory
from measurements.services.laboratory import (
    compute_check,
    problems_with_days,
    record_check,
    require_keeper,
    void_check,
)
from web.errors import Invalid
from web.pages import form_page, get_or_post


@get_or_post
def record(
    request: HttpRequest, regime: str, kind: str, model: type[Item] | None = None, pk: int = 0
) -> HttpResponse:
    user = caller(request)
    item = get_object_or_404(laboratory.visible(user, model), pk=pk) if model else None
    require_keeper(user, item)
    chosen = regime_or_404(regime)
    if kind not in checks_for(item.subject if item else VEHICLE, regime):
        raise Http404
    form = CheckForm.of(request, item=item, regime=regime, kind=kind, **_copied(request, kind))
    preview = None
    if form.is_bound and not form.changes_rows:
        is_valid = form.is_valid()
        asked = {"regime": regime, "kind": kind, "readings": form.values()}
        with form.refusals():
            if is_valid and "record" in request.POST:
                return redirect(record_check(user, item, **asked, **form.particulars()))
            # Also after a slip in the form, so that every error is shown at once.
            if checked_on := form.cleaned_data.get("checked_on"):
                form.add_refusal(
                    Invalid(problems_with_days(checked_on, form.cleaned_data.get("valid_through")).errors)
                )
            result = compute_check(item, **asked)
            preview = result if is_valid else None
    law = laboratory_rules(regime)[kind]
    context = {
        "form": form,
        "item": item,
        "title": CHECKS[kind].title,
        "regime": chosen,
        "law": {"source": law.source, "anchor": law.anchor},
        "result": preview,
        "file_dropped": bool(request.FILES),
    }
    return render(request, "measurements/laboratory/record.html", context)


@require_safe
def detail(request: HttpRequest, pk: int) -> HttpResponse:
    check = _check_or_404(request, pk)
    context = {
        "check": check,
        "result": check.result,
        "readings": blocks_of(CHECKS[check.kind].readings, check.readings),
        "again_url": f"{_record_url(check)}?copy={check.pk}",
        "may_edit": caller(request).has(Role.ENGINEER),
    }
    return render(request, "measurements/laboratory/check.html", context)


@get_or_post
def void(request: HttpRequest, pk: int) -> HttpResponse:
    check = _check_or_404(request, pk)
    require_keeper(caller(request), check)
    form = VoidCheckForm.of(request)
    if form.is_valid():
        with form.refusals():
            void_check(caller(request), check, **form.cleaned_data)
            messages.success(
                request, "The check is voided. To correct it, start a new one from its readings."
            )
            return redirect(check)
    return form_page(
        request,
        form,
        eyebrow=str(check.item or check.vehicle),
        title=f"Void: {check.title}",
        lead="This is for a check that was entered wrongly. It stays in the register with your reason, where "
        "the authority sees it, and no longer counts. This cannot be undone.",
        submit="Void this check",
        danger=True,
        cancel_url=check.get_absolute_url(),
    )


@require_safe
def file(request: HttpRequest, pk: int) -> HttpResponse:
    attachment = _check_or_404(request, pk).attachment
    if attachment is None:
        raise Http404
    return files.download(attachment)


def _check_or_404(request: HttpRequest, pk: int) -> LaboratoryCheck:
    return get_object_or_404(laboratory.checks(caller(request)), pk=pk)


def _copied(request: HttpRequest, kind: str) -> dict[str, Any]:
    """What the form starts with, from the check that `?copy=` names."""
    pk = request.GET.get("copy", "")
    if not pk.isdecimal() or len(pk) > 12:
        return {}
    check = get_object_or_404(laboratory.checks(caller(request)), pk=pk, kind=kind)
    particulars = ("checked_on", "valid_through", "vehicle", "remarks")
    return {"values": check.readings, "initial": {name: getattr(check, name) for name in particulars}}


def _record_url(check: LaboratoryCheck) -> str:
    if item := check.item:
        return reverse(f"measurements:{item.route}-check", args=[item.pk, check.regime, check.kind])
    return reverse("measurements:road-load-check", args=[check.regime, check.kind])
