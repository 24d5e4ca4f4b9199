from time import time

from allauth.account.adapter import get_adapter
from django.conf import settings
from django.contrib import messages
from django.core.cache import cache
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from accounts.api.authentication import token_of
from web.api.errors import is_api
from web.failures import failure
from web.middleware import Middleware

UNCOUNTED = ("/healthz", "/readyz")
SIGN_IN_PAGES = "/sign-in/"


class RateLimit(Middleware):
    """Counts each minute's requests, by person or else by address. Sign-in has stricter limits of its own."""

    def __call__(self, request: HttpRequest) -> HttpResponse:
        if request.path in UNCOUNTED:
            return self.get_response(request)
        person = _person(request)
        who = f"person:{person}" if person else f"address:{get_adapter().get_client_ip(request)}"
        minute, second = divmod(int(time()), 60)
        if _count(f"rate:{who}:{minute}") <= (settings.RATE_LIMIT if person else settings.PUBLIC_RATE_LIMIT):
            return self.get_response(request)
        response = failure(request, 429, f"Too many requests in one minute. Try again in {60 - second} s.")
        response["Retry-After"] = 60 - second
        return response


class SecondFactor(Middleware):
    """Where the authority requires a second factor, a person without one can only set it up."""

    def __call__(self, request: HttpRequest) -> HttpResponse:
        exempt = is_api(request) or request.path.startswith((SIGN_IN_PAGES, *UNCOUNTED))
        if exempt or not getattr(request.user, "lacks_second_factor", False):
            return self.get_response(request)
        messages.info(request, "The authority requires two-factor sign-in. Set it up to go on.")
        return redirect("mfa_activate_totp")


def _person(request: HttpRequest) -> int | None:
    if not is_api(request):
        return request.user.pk
    token = token_of(request)
    return token.user_id if token else None


def _count(key: str) -> int:
    try:
        return cache.incr(key)
    except ValueError:
        cache.add(key, 1, timeout=120)
        return 1
