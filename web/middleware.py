import logging
import re
import time
import uuid
from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.db.models import BigIntegerField
from django.http import Http404, HttpRequest, HttpResponse, HttpResponsePermanentRedirect
from django.middleware.common import CommonMiddleware

from web.errors import Refusal
from web.failures import failure
from web.logs import request_id

log = logging.getLogger("homologa.requests")

Handler = Callable[[HttpRequest], HttpResponse]

GIVEN_ID = re.compile(r"[\w-]{8,64}", re.ASCII)
FORM_TYPES = ("application/x-www-form-urlencoded", "multipart/form-data")


class Middleware:
    def __init__(self, get_response: Handler) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        return self.get_response(request)


class _SameRequestElsewhere(HttpResponsePermanentRedirect):
    status_code = 308


class AddSlash(CommonMiddleware):
    """After Django's 301 a client would repeat a POST as a GET, and take the answer for success."""

    response_redirect_class = _SameRequestElsewhere


class RequestLog(Middleware):
    """Gives each request an id, or keeps the proxy's, and logs one line for it."""

    def __call__(self, request: HttpRequest) -> HttpResponse:
        given = request.headers.get("X-Request-ID", "")
        request_id.set(given if GIVEN_ID.fullmatch(given) else uuid.uuid4().hex[:16])
        started = time.perf_counter()
        response = self.get_response(request)
        response["X-Request-ID"] = request_id.get()
        # The route and not the path, because the path of a one-time link is a secret.
        route = request.resolver_match.route if request.resolver_match else ""
        facts = {
            "method": request.method,
            "route": route,
            "status": response.status_code,
            "ms": round((time.perf_counter() - started) * 1000),
        }
        log.info("request", extra={"facts": facts})
        return response


class PrivateAnswers(Middleware):
    """No proxy may keep an answer, and a browser must ask whether its copy still holds."""

    def __call__(self, request: HttpRequest) -> HttpResponse:
        response = self.get_response(request)
        response.setdefault("Cache-Control", "private, no-cache")
        return response


class Refusals(Middleware):
    """Turns away what no view should see, and shows a refusal that no form caught."""

    def __call__(self, request: HttpRequest) -> HttpResponse:
        length = request.META.get("CONTENT_LENGTH") or ""
        has_files = request.content_type == "multipart/form-data"
        limit = settings.MAX_REQUEST_BYTES if has_files else settings.DATA_UPLOAD_MAX_MEMORY_SIZE
        if length.isdecimal() and int(length) > limit:
            return failure(request, 413, f"A request of this kind may carry up to {limit // 2**20} MB.")
        posted = request.POST.lists() if request.content_type in FORM_TYPES else ()
        texts = [text for key, values in (*request.GET.lists(), *posted) for text in (key, *values)]
        if any("\0" in text for text in (request.path, *texts)):
            return failure(request, 400, "The request holds a null character, which cannot be stored.")
        return self.get_response(request)

    def process_view(
        self, request: HttpRequest, view: object, args: tuple[Any, ...], kwargs: dict[str, Any]
    ) -> None:
        # SQLite cannot even compare a foreign key with a larger number.
        if any(isinstance(value, int) and value > BigIntegerField.MAX_BIGINT for value in kwargs.values()):
            raise Http404

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        return failure(request, error.status, str(error)) if isinstance(error, Refusal) else None
