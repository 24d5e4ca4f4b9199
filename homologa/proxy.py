"""A proxy or an address that is set up wrongly is named, instead of an endless redirect or a 500."""

from django.conf import settings
from django.core.exceptions import DisallowedHost
from django.http import HttpRequest, HttpResponse

from accounts.middleware import UNCOUNTED
from web.api.errors import error_response, is_api
from web.middleware import Middleware


class WrongWayIn(Middleware):
    def __call__(self, request: HttpRequest) -> HttpResponse:
        fault = _fault(request)
        if not fault:
            return self.get_response(request)
        message = f"Homologa is at {settings.PUBLIC_URL}/\n\nFor whoever runs the server: {fault}\n"
        if is_api(request):
            return error_response(" ".join(message.split()), 400)
        # No page, for its stylesheet would meet the same fault.
        headers = {"X-Content-Type-Options": "nosniff"}
        return HttpResponse(message, "text/plain; charset=utf-8", status=400, headers=headers)


def _fault(request: HttpRequest) -> str:
    try:
        request.get_host()
    except DisallowedHost:
        return "this request used another name. Put it in HOMOLOGA_URL or HOMOLOGA_OTHER_HOSTS."
    if request.path in UNCOUNTED:
        return ""
    if settings.SECURE_PROXY_SSL_HEADER and "X-Forwarded-Proto" not in request.headers:
        return "this request passed no proxy, or one that does not set the header X-Forwarded-Proto."
    callers = request.headers.get("X-Forwarded-For")
    proxies = settings.ALLAUTH_TRUSTED_PROXY_COUNT
    if callers and (passed := callers.count(",") + 1) < proxies:
        return f"HOMOLOGA_PROXIES is {proxies}, but X-Forwarded-For shows {passed}."
    return ""
