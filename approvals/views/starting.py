"""The first page of an application."""

import json
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

import limits
from accounts.acts import caller, require
from accounts.models import Role, User
from accounts.selectors import manufacturers_of
from approvals.forms.starting import StartForm
from approvals.selectors.applications import applications
from approvals.services.starting import start_application
from measurements.forms.calculator import Calculator, typed_in_calculator
from measurements.views.calculator import calculator_page
from web.errors import Invalid
from web.pages import get_or_post


@get_or_post
def start(request: HttpRequest) -> HttpResponse:
    user = caller(request)
    require(user, Role.MANUFACTURER)
    form = StartForm.of(request, user=user, initial=_suggested(request, user))
    if form.is_valid():
        data = form.cleaned_data
        with form.refusals():
            application = start_application(
                user,
                data["regime"],
                form.answers(),
                manufacturer=data.get("manufacturer"),
                copy_of=data.get("copy_of"),
            )
            return redirect("approvals:draft", application.pk)
    return _page(request, form)


@require_POST
def start_from_dossier(request: HttpRequest) -> HttpResponse:
    """The calculator sends its form as it stands. Nothing is stored until the page that follows is sent."""
    user = caller(request)
    require(user, Role.MANUFACTURER)
    regime = request.POST.get("regime", "")
    if regime not in limits.RULEBOOK:
        raise Invalid("Choose a regime in the calculator, and describe the vehicle there.")
    worked = Calculator(request.POST, regime)
    if worked.vehicle.errors:
        return calculator_page(request, worked)
    initial = {"regime": regime, "dossier": json.dumps(worked.vehicle.subject())}
    return _page(request, StartForm(user=user, initial=_suggested(request, user) | initial))


def _suggested(request: HttpRequest, user: User) -> dict[str, Any]:
    asked = request.GET.get("copy_of", "")
    if asked.isdecimal() and len(asked) < 10:
        source = get_object_or_404(applications(user), pk=asked)
        kind = source.vehicle_type
        return {
            "copy_of": source,
            "manufacturer": source.manufacturer_id,
            "make": kind.make,
            "type": kind.name,
        }
    makers = manufacturers_of(user)[:2]
    return {"manufacturer": makers[0].pk} if len(makers) == 1 else {}


def _page(request: HttpRequest, form: StartForm) -> HttpResponse:
    context = {
        "title": "Start an application",
        "form": form,
        "calculator_fields": typed_in_calculator(request.POST),
        "has_maker": manufacturers_of(caller(request)).exists(),
    }
    return render(request, "approvals/drafts/start.html", context)
