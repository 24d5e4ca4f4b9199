from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render


def show_secret(request: HttpRequest, *, title: str, lead: str, secret: str, back_url: str) -> HttpResponse:
    """The one showing of a token or a link, of which only a hash is kept."""
    context = {"title": title, "lead": lead, "secret": secret, "back_url": back_url}
    response = render(request, "accounts/secret.html", context, status=201)
    response["Cache-Control"] = "no-store"
    return response


def show_link(request: HttpRequest, *, title: str, email: str, link: str, back_url: str) -> HttpResponse:
    lead = (
        f"This link is on its way to {email}. You can also pass it on yourself."
        if settings.MAIL_IS_SET_UP
        else f"This installation sends no mail, so pass this link to {email} yourself."
    )
    return show_secret(request, title=title, lead=lead, secret=link, back_url=back_url)
