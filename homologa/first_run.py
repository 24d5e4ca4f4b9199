"""The page behind the one-time link that an empty installation prints."""

from allauth.account.adapter import get_adapter
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from accounts.forms import SetUpForm
from accounts.services import authority
from accounts.views.joining import spent_link
from approvals.documents.keys import current_key
from web.pages import form_page, get_or_post


@login_not_required
@get_or_post
def set_up(request: HttpRequest, key: str) -> HttpResponse:
    if not authority.setup_is_open(key):
        return spent_link(request, "This set-up link is wrong, or has been used. If it has, sign in.")
    form = SetUpForm.of(request)
    if form.is_valid():
        with form.refusals():
            administrator = authority.set_up(key, **form.cleaned_data)
            # The first seal key bears the authority's name, so it cannot be made sooner.
            current_key()
            get_adapter().login(request, administrator)
            return redirect("home")
    lead = "Name the authority and make its first account. You can change all of this later."
    return form_page(request, form, title="Set up Homologa", lead=lead, submit="Set up and sign in")
