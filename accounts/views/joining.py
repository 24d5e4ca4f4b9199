"""The ways in for someone who has no account: an invitation, or a registration."""

from allauth.account.adapter import get_adapter
from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from accounts import forms
from accounts.selectors import authority
from accounts.selectors.directory import invitation_for
from accounts.services import invitations, organisations
from web.failures import failure
from web.pages import form_page, get_or_post


@login_not_required
@get_or_post
def accept_invitation(request: HttpRequest, secret: str) -> HttpResponse:
    invitation = invitation_for(secret)
    if invitation is None:
        return spent_link(
            request, "This invitation was used, was revoked or has expired. Sign in, or ask for a new one."
        )
    form = forms.NewAccountForm.of(request)
    if form.is_valid():
        with form.refusals():
            get_adapter().login(request, invitations.accept_invitation(secret, **form.cleaned_data))
            return redirect("home")
    lead = f"You are joining {invitation.organisation}, and will sign in as {invitation.email}."
    return form_page(request, form, title="Open your account", lead=lead, submit="Open the account")


@login_not_required
@get_or_post
def register(request: HttpRequest) -> HttpResponse:
    if not authority().open_to_registration:
        return failure(request, 404, f"{authority()} takes no registrations here. Contact it directly.")
    form = forms.RegistrationForm.of(request)
    if form.is_valid():
        with form.refusals():
            firm = organisations.register(**form.cleaned_data)
            messages.success(
                request,
                f"Thank you. Once {firm} is confirmed, the authority sends an invitation to {firm.email}.",
            )
            return redirect("account_login")
    lead = f"{authority()} confirms each firm before it can apply."
    return form_page(request, form, title="Register your firm", lead=lead, submit="Ask to be registered")


def spent_link(request: HttpRequest, message: str) -> HttpResponse:
    if request.method == "POST":
        # The second of a double click: the first has made the account.
        messages.info(request, message)
        return redirect("account_login")
    return failure(request, 404, message)
