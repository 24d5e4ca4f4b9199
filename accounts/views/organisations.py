from django.contrib import messages
from django.db.models import Case, Q, When
from django.forms.models import model_to_dict
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe

import limits
from accounts import audit, forms
from accounts.acts import caller, require
from accounts.models import Organisation, Role
from accounts.selectors import directory
from accounts.services import organisations as services
from accounts.services.changes import require_manager
from accounts.views.secret import show_link
from web import clock
from web.pages import form_page, get_or_post, page_of

Kind = Organisation.Kind


def seen(request: HttpRequest, pk: int) -> Organisation:
    return get_object_or_404(directory.organisations(caller(request)), pk=pk)


def url_of(organisation: Organisation) -> str:
    return reverse("accounts:organisation", args=[organisation.pk])


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    user = caller(request)
    require(user, Role.ADMINISTRATOR, Role.OFFICER, Role.APPROVER)
    rows = (
        directory.organisations(user)
        .exclude(kind=Kind.AUTHORITY)
        .filter(name__icontains=request.GET.get("search", ""))
    )
    waiting_first = Case(When(status=Organisation.Status.PENDING, then=0), default=1)
    context = {
        "title": "Organisations",
        "page": page_of(request, rows.order_by(waiting_first, "name", "id")),
        "kinds": services.OUTSIDE_KINDS if user.has(Role.ADMINISTRATOR) else [],
    }
    return render(request, "accounts/organisations.html", context)


@require_safe
def detail(request: HttpRequest, pk: int | None = None) -> HttpResponse:
    user = caller(request)
    organisation = user.organisation if pk is None else seen(request, pk)
    manages = directory.manages(user, organisation)
    titles = limits.short_titles()
    context = {
        "title": organisation.name,
        "organisation": organisation,
        "manages": manages,
        "administers": user.has(Role.ADMINISTRATOR),
        "people": organisation.people.all(),
        "invitations": directory.invitations(user).filter(organisation=organisation),
        "regimes": [titles.get(regime, regime) for regime in organisation.regimes],
        "designations": [
            (titles.get(row.regime, row.regime), row) for row in organisation.designations.all()
        ],
        "mandates": directory.mandates(user).filter(
            Q(manufacturer=organisation) | Q(representative=organisation), ended_at=None
        ),
        "history": audit.history(organisation)[:12] if manages else [],
        "today": clock.today(),
    }
    return render(request, "accounts/organisation.html", context)


@get_or_post
def create(request: HttpRequest, kind: str) -> HttpResponse:
    require(caller(request), Role.ADMINISTRATOR)
    if kind not in services.OUTSIDE_KINDS:
        raise Http404
    form = forms.OrganisationForm.of(request, kind=kind)
    if form.is_valid():
        with form.refusals():
            organisation = services.create_organisation(caller(request), kind=kind, **form.cleaned_data)
            messages.success(request, f"{organisation} is added. Now invite its first person.")
            return redirect(url_of(organisation))
    title = f"Add a {Kind(kind).label.lower()}"
    return form_page(request, form, title=title, submit="Add", cancel_url=reverse("accounts:organisations"))


@get_or_post
def change(request: HttpRequest, pk: int) -> HttpResponse:
    user, organisation = caller(request), seen(request, pk)
    require_manager(user, organisation)
    form = forms.OrganisationForm.of(
        request, kind=organisation.kind, by_authority=user.in_authority, initial=model_to_dict(organisation)
    )
    if form.is_valid():
        with form.refusals():
            services.change_organisation(user, organisation, **form.cleaned_data)
            messages.success(request, "The details are saved.")
            return redirect(url_of(organisation))
    lead = "Documents already issued keep the old details."
    return form_page(
        request,
        form,
        eyebrow=organisation,
        title="Details",
        lead=lead,
        submit="Save",
        cancel_url=url_of(organisation),
    )


@require_POST
def confirm(request: HttpRequest, pk: int) -> HttpResponse:
    firm = seen(request, pk)
    link = services.confirm(caller(request), firm)
    return show_link(
        request, title=f"{firm} is confirmed", email=firm.email, link=link, back_url=url_of(firm)
    )


@require_POST
def reinstate(request: HttpRequest, pk: int) -> HttpResponse:
    organisation = seen(request, pk)
    services.reinstate(caller(request), organisation)
    return redirect(url_of(organisation))


@get_or_post
def turn_away(request: HttpRequest, pk: int, suspending: bool) -> HttpResponse:
    organisation = seen(request, pk)
    require(caller(request), Role.ADMINISTRATOR)
    service, verb, lead = (
        (
            services.suspend,
            "Suspend",
            "Its people can no longer sign in. Its cases and approvals stay as they are.",
        )
        if suspending
        else (services.decline, "Decline", "The reason is mailed to the person who registered.")
    )
    form = forms.ReasonForm.of(request)
    if form.is_valid():
        with form.refusals():
            service(caller(request), organisation, **form.cleaned_data)
            return redirect(url_of(organisation))
    title = f"{verb} {organisation}"
    return form_page(
        request, form, title=title, lead=lead, submit=verb, danger=True, cancel_url=url_of(organisation)
    )
