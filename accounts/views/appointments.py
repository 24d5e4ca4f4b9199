from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.views.decorators.http import require_POST

import limits
from accounts import forms
from accounts.acts import caller, require
from accounts.models import Role
from accounts.selectors import directory
from accounts.services import appointments
from accounts.services.changes import require_manager
from accounts.views.organisations import seen, url_of
from web import clock
from web.pages import form_page, get_or_post


@get_or_post
def designate(request: HttpRequest, pk: int) -> HttpResponse:
    service = seen(request, pk)
    require(caller(request), Role.ADMINISTRATOR)
    form = forms.DesignationForm.of(request, initial={"first_day": clock.today()})
    if form.is_valid():
        with form.refusals():
            appointments.designate(caller(request), service, **form.cleaned_data)
            return redirect(url_of(service))
    return form_page(
        request, form, title=f"Designate {service}", submit="Designate", cancel_url=url_of(service)
    )


@get_or_post
def end_designation(request: HttpRequest, pk: int) -> HttpResponse:
    designation = get_object_or_404(directory.designations(caller(request)), pk=pk)
    require(caller(request), Role.ADMINISTRATOR)
    service = designation.technical_service
    form = forms.LastDayForm.of(request, initial={"last_day": designation.last_day or clock.today()})
    if form.is_valid():
        with form.refusals():
            appointments.end_designation(caller(request), designation, **form.cleaned_data)
            return redirect(url_of(service))
    title = f"End of the designation for {limits.regime(designation.regime).short_title}"
    return form_page(request, form, eyebrow=service, title=title, submit="Save", cancel_url=url_of(service))


@get_or_post
def appoint(request: HttpRequest, pk: int) -> HttpResponse:
    firm = seen(request, pk)
    require_manager(caller(request), firm)
    form = forms.MandateForm.of(request)
    if form.is_valid():
        with form.refusals():
            appointments.appoint_representative(caller(request), firm, **form.cleaned_data)
            return redirect(url_of(firm))
    lead = f"Its people will see all cases of {firm}, drawings included, and can apply in its name."
    return form_page(
        request, form, title="Appoint a representative", lead=lead, submit="Appoint", cancel_url=url_of(firm)
    )


@require_POST
def end_mandate(request: HttpRequest, pk: int) -> HttpResponse:
    user = caller(request)
    mandate = appointments.end_mandate(user, get_object_or_404(directory.mandates(user), pk=pk))
    return redirect(url_of(mandate.manufacturer if user.in_authority else user.organisation))
