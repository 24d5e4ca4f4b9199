from django.contrib import messages
from django.forms.models import model_to_dict
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from accounts import files, forms
from accounts.acts import caller, require
from accounts.models import Role
from accounts.selectors import authority
from accounts.services.authority import change_logo, change_settings
from web.pages import form_page, get_or_post


@get_or_post
def settings(request: HttpRequest) -> HttpResponse:
    require(caller(request), Role.ADMINISTRATOR)
    current = authority()
    form = forms.SettingsForm.of(request, initial=model_to_dict(current))
    if form.is_valid():
        with form.refusals():
            change_settings(caller(request), **form.cleaned_data)
            messages.success(request, "The settings are saved.")
            return redirect("accounts:settings")
    logo = files.data_uri(current.logo) if current.logo else ""
    return render(request, "accounts/settings.html", {"title": "Settings", "form": form, "logo": logo})


@get_or_post
def logo(request: HttpRequest) -> HttpResponse:
    require(caller(request), Role.ADMINISTRATOR)
    form = forms.LogoForm.of(request)
    if form.is_valid():
        with form.refusals():
            change_logo(caller(request), form.cleaned_data["logo"])
            return redirect("accounts:settings")
    return form_page(request, form, title="Logo", submit="Upload", cancel_url=reverse("accounts:settings"))


@require_POST
def remove_logo(request: HttpRequest) -> HttpResponse:
    change_logo(caller(request), None)
    return redirect("accounts:settings")
