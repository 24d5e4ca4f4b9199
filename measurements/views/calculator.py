"""The calculator: a vehicle's tests and verdict, with nothing stored."""

import json

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

import limits
from accounts.acts import caller
from accounts.models import Role
from accounts.selectors import authority
from measurements.forms.calculator import Calculator
from measurements.parts import NO_PLAN
from measurements.setting_up import settings_of
from web.pages import get_or_post


@get_or_post
def calculator(request: HttpRequest) -> HttpResponse:
    data = request.POST if request.method == "POST" else None
    regime = (data or request.GET).get("regime", "")
    if regime not in limits.RULEBOOK:
        return render(request, "measurements/calculator/regimes.html", {"regimes": limits.regimes()})
    worked = Calculator(data, regime)
    if data and "download" in data and worked.result:
        dossier = json.dumps(worked.dossier, indent=2, ensure_ascii=False)
        headers = {"Content-Disposition": 'attachment; filename="dossier.json"'}
        return HttpResponse(dossier, content_type="application/json", headers=headers)
    return calculator_page(request, worked)


def calculator_page(request: HttpRequest, worked: Calculator) -> HttpResponse:
    context = {
        "calculator": worked,
        "regime": limits.regime(worked.regime),
        "tests": [
            (form, settings_of(worked.plan or NO_PLAN, form.name, worked.result)) for form in worked.tests
        ],
        "may_apply": caller(request).has(Role.MANUFACTURER) and worked.regime in authority().open_regimes,
    }
    return render(request, "measurements/calculator/calculator.html", context)
