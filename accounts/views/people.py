from django.contrib import messages
from django.forms.models import model_to_dict
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from accounts import forms
from accounts.acts import caller
from accounts.models import ROLES_OF_KIND, User
from accounts.selectors import directory
from accounts.services import invitations, people
from accounts.services.changes import require_manager
from accounts.views.organisations import seen, url_of
from accounts.views.secret import show_link
from web.forms import Form
from web.pages import form_page, get_or_post


@get_or_post
def invite(request: HttpRequest, pk: int) -> HttpResponse:
    organisation = seen(request, pk)
    require_manager(caller(request), organisation)
    # The first person gets every role, so that the organisation can look after itself.
    roles = [] if organisation.people.exists() else list(ROLES_OF_KIND[organisation.kind])
    form = forms.InvitationForm.of(request, organisation=organisation, initial={"roles": roles})
    back = url_of(organisation)
    if form.is_valid():
        with form.refusals():
            invitation, link = invitations.invite(caller(request), organisation, **form.cleaned_data)
            return show_link(
                request, title="Invitation made", email=invitation.email, link=link, back_url=back
            )
    return form_page(
        request, form, eyebrow=organisation, title="Invite a person", submit="Invite", cancel_url=back
    )


@require_POST
def revoke_invitation(request: HttpRequest, pk: int) -> HttpResponse:
    invitation = get_object_or_404(directory.invitations(caller(request)), pk=pk)
    invitations.revoke_invitation(caller(request), invitation)
    messages.success(request, f"The invitation of {invitation.email} is revoked.")
    return redirect(url_of(invitation.organisation))


@get_or_post
def change(request: HttpRequest, pk: int) -> HttpResponse:
    person = _managed(request, pk)
    back = url_of(person.organisation)
    context = {"title": person.name, "eyebrow": person.organisation, "submit": "Save", "cancel_url": back}
    form = forms.PersonForm.of(request, organisation=person.organisation, initial=model_to_dict(person))
    if form.is_valid():
        with form.refusals():
            people.change_person(caller(request), person, **form.cleaned_data)
            messages.success(request, f"The account of {person} is saved.")
            return redirect(back)
    tokens = person.tokens.filter(revoked_at=None).order_by("-id")
    return render(
        request, "accounts/person.html", {**context, "form": form, "person": person, "tokens": tokens}
    )


@get_or_post
def reset_access(request: HttpRequest, pk: int) -> HttpResponse:
    person = _managed(request, pk)
    back = url_of(person.organisation)
    form = Form.of(request)
    if form.is_valid():
        with form.refusals():
            link = people.reset_access(caller(request), person)
            return show_link(request, title="Sign-in reset", email=person.email, link=link, back_url=back)
    lead = "Their password and second factor stop working. You get a link by which they choose anew."
    title = f"Reset the sign-in of {person}"
    return form_page(request, form, title=title, lead=lead, submit="Reset", danger=True, cancel_url=back)


def _managed(request: HttpRequest, pk: int) -> User:
    person = get_object_or_404(directory.people(caller(request)), pk=pk)
    require_manager(caller(request), person.organisation)
    return person
