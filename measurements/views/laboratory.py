"""The laboratory's register: what falls due, its instruments and its fuel batches."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_safe

from accounts import audit
from accounts.acts import caller, require
from accounts.models import Role
from engine.laboratory.catalogue import CHECKS
from engine.laboratory.evaluation import checks_for
from engine.laboratory.instruments import VEHICLE
from measurements.forms.laboratory import FuelBatchForm, InstrumentForm, ItemForm
from measurements.models import FuelBatch, Instrument
from measurements.models.laboratory import Item
from measurements.selectors import laboratory
from measurements.services.laboratory import add_item, describe_item, require_keeper
from web import clock
from web.pages import form_page, get_or_post, page_of

FORMS: dict[type[Item], type[ItemForm]] = {Instrument: InstrumentForm, FuelBatch: FuelBatchForm}


@require_safe
def overview(request: HttpRequest) -> HttpResponse:
    user = caller(request)
    require(user, *laboratory.READERS)
    instruments, batches = laboratory.register(user, Instrument), laboratory.register(user, FuelBatch)
    context = {
        "due": laboratory.falling_due(instruments + batches),
        "notice_days": laboratory.NOTICE.days,
        "instruments": instruments,
        "batches": batches,
        "retired": [
            item
            for model in FORMS
            for item in laboratory.visible(user, model).filter(retired_on__lt=clock.today())
        ],
        "may_edit": user.has(Role.ENGINEER),
    }
    return render(request, "measurements/laboratory/overview.html", context)


@require_safe
def road_loads(request: HttpRequest) -> HttpResponse:
    user = caller(request)
    require(user, *laboratory.READERS)
    regime = _chosen_regime(request, VEHICLE) or laboratory.regimes_for(VEHICLE)[-1].id
    context = {
        "page": page_of(request, laboratory.checks(user).exclude(vehicle="").defer("result", "readings")),
        "regimes": laboratory.regimes_for(VEHICLE),
        "regime": regime,
        "methods": {kind: CHECKS[kind].title for kind in checks_for(VEHICLE, regime)},
        "may_edit": user.has(Role.ENGINEER),
    }
    return render(request, "measurements/laboratory/road_loads.html", context)


@require_safe
def detail(request: HttpRequest, pk: int, model: type[Item]) -> HttpResponse:
    user = caller(request)
    item = get_object_or_404(laboratory.visible(user, model), pk=pk)
    standing = laboratory.standing_of(item, _chosen_regime(request, item.subject))
    listed = {duty.kind for duty in standing.duties}
    made = laboratory.checks(user).filter(pk__in=item.checks.values("pk"))
    context = {
        "item": item,
        "standing": standing,
        "regimes": laboratory.regimes_for(item.subject),
        "regime": standing.regime.id,
        "stand_ins": {
            kind: CHECKS[kind].title
            for kind in checks_for(item.subject, standing.regime.id)
            if kind not in listed
        },
        "page": page_of(request, made.defer("result", "readings"), 20),
        "history": audit.history(item)[:10],
        "may_edit": user.has(Role.ENGINEER),
    }
    return render(request, "measurements/laboratory/item.html", context)


@get_or_post
def add(request: HttpRequest, model: type[Item]) -> HttpResponse:
    require(caller(request), Role.ENGINEER)
    form = FORMS[model].of(request)
    if form.is_valid():
        with form.refusals():
            item = add_item(caller(request), model, **form.cleaned_data)
            messages.success(request, f"{item.name} is in the register. Now record its checks.")
            return redirect(item)
    back = reverse("measurements:laboratory")
    return form_page(
        request,
        form,
        eyebrow="Laboratory",
        title=f"New {model.noun}",
        submit="Add to the register",
        cancel_url=back,
    )


@get_or_post
def edit(request: HttpRequest, pk: int, model: type[Item]) -> HttpResponse:
    item = get_object_or_404(laboratory.visible(caller(request), model), pk=pk)
    require_keeper(caller(request), item)
    title, form = f"Change {item.name}", FORMS[model].of(request, item=item)
    if form.is_valid():
        with form.refusals():
            return redirect(describe_item(caller(request), item, **form.cleaned_data))
    return form_page(
        request, form, eyebrow=item.sort, title=title, submit="Save", cancel_url=item.get_absolute_url()
    )


def _chosen_regime(request: HttpRequest, subject: str) -> str:
    asked = request.GET.get("regime")
    return next((each.id for each in laboratory.regimes_for(subject) if each.id == asked), "")
