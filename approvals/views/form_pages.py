"""A page that asks for one act's details, carries it out, and returns to where it came from."""

from collections.abc import Callable
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from web.forms import Form


def act_page(
    request: HttpRequest,
    form: Form,
    act: Callable[..., Any],
    *,
    back: str,
    done: str,
    onward: Callable[[Any], str] | None = None,
    template: str = "web/form_page.html",
    **page: Any,
) -> HttpResponse:
    """`act` gets the form's values. `onward` makes the next page's address from what the act returns."""
    if form.is_valid():
        with form.refusals():
            outcome = act(**form.cleaned_data)
            messages.success(request, done)
            return redirect(onward(outcome) if onward else back)
    return render(request, template, {"form": form, "cancel_url": back, **page})
