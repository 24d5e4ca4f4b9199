"""Notices to the partner authorities: the authority's record of them, and the partner's inbox."""

from functools import partial

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.views.decorators.http import require_safe

import limits
from accounts import audit
from accounts.acts import caller, require
from accounts.models import Organisation, Role
from approvals.selectors import deliveries as selectors
from approvals.selectors.decisions import decisions
from approvals.services.deliveries import mark_read, send_decision
from approvals.views.form_pages import act_page
from approvals.views.register import regime_choices
from approvals.workflow import AUTHORITY
from web.forms import Form
from web.pages import get_or_post, page_of


class FilterForm(Form):
    search = forms.CharField(
        label="Number, make or type", required=False, max_length=200, widget=forms.SearchInput
    )
    regime = forms.ChoiceField(label="Regime", required=False, choices=regime_choices)
    progress = forms.ChoiceField(label="Progress", required=False, choices={"": "Any"} | selectors.PROGRESS)


class SendForm(Form):
    partner = forms.ModelChoiceField(
        Organisation.objects.none(), label="Partner authority", empty_label="Choose one"
    )


@require_safe
def delivery_list(request: HttpRequest) -> HttpResponse:
    require(caller(request), Role.PARTNER, *AUTHORITY)
    form, found = FilterForm(request.GET), selectors.deliveries(caller(request))
    if form.is_valid():
        with form.refusals():
            found = selectors.narrowed(found, **form.cleaned_data)
    page = page_of(request, found.none() if form.errors else found)
    rows = [(delivery, limits.regime(delivery.decision.regime)) for delivery in page.rows]
    return render(request, "approvals/deliveries/list.html", {"form": form, "page": page, "rows": rows})


@require_safe
def delivery_file(request: HttpRequest, pk: int) -> HttpResponse:
    user = caller(request)
    delivery = get_object_or_404(selectors.deliveries(user), pk=pk)
    mark_read(user, delivery)
    context = {
        "delivery": delivery,
        "decision": delivery.decision,
        "regime": limits.regime(delivery.decision.regime),
        "timeline": audit.history(delivery),
    }
    return render(request, "approvals/deliveries/delivery.html", context)


@get_or_post
def send(request: HttpRequest, pk: int) -> HttpResponse:
    decision = get_object_or_404(decisions(caller(request)), pk=pk)
    require(caller(request), *AUTHORITY)
    form = SendForm.of(request, initial={"partner": request.GET.get("partner")})
    partners = [partner.pk for partner in selectors.partners_applying(decision.regime)]
    form.set_queryset("partner", Organisation.objects.filter(pk__in=partners))
    return act_page(
        request,
        form,
        partial(send_decision, caller(request), decision),
        title="Send the decision to a partner authority",
        eyebrow=selectors.subject_of(decision),
        lead="Each decision is sent automatically. Send it here again, or to a partner that joined later.",
        submit="Send it",
        done="The notice is on its way.",
        back=reverse("approvals:deliveries"),
        onward=lambda delivery: reverse("approvals:delivery", args=[delivery.pk]),
    )
