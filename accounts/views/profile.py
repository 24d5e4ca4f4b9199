"""A person's own account and API tokens."""

from allauth.mfa.utils import is_mfa_enabled
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe

from accounts import forms
from accounts.acts import caller
from accounts.selectors import directory
from accounts.services import people, tokens
from accounts.views.secret import show_secret
from web.pages import form_page, get_or_post


@require_safe
def profile(request: HttpRequest) -> HttpResponse:
    user = caller(request)
    context = {
        "title": "Your account",
        "has_second_factor": is_mfa_enabled(user),
        "tokens": user.tokens.filter(revoked_at=None).order_by("-id"),
    }
    return render(request, "accounts/profile.html", context)


@get_or_post
def rename(request: HttpRequest) -> HttpResponse:
    user = caller(request)
    form = forms.NameForm.of(request, initial={"name": user.name})
    if form.is_valid():
        people.change_person(user, user, **form.cleaned_data)
        return redirect("accounts:profile")
    return form_page(request, form, title="Your name", submit="Save", cancel_url=reverse("accounts:profile"))


@get_or_post
def create_token(request: HttpRequest) -> HttpResponse:
    back = reverse("accounts:profile")
    form = forms.TokenForm.of(request)
    if form.is_valid():
        _, secret = tokens.create_token(caller(request), **form.cleaned_data)
        lead = "Send it in the header “Authorization: Bearer …”."
        return show_secret(request, title="Your new token", lead=lead, secret=secret, back_url=back)
    lead = "A program that holds the token acts in your name, with your roles."
    return form_page(
        request, form, title="New API token", lead=lead, submit="Create the token", cancel_url=back
    )


@require_POST
def revoke_token(request: HttpRequest, pk: int) -> HttpResponse:
    user = caller(request)
    token = tokens.revoke_token(user, get_object_or_404(directory.tokens(user), pk=pk))
    messages.success(request, f"The token “{token}” is revoked.")
    return redirect("accounts:profile") if token.user == user else redirect("accounts:person", token.user_id)
