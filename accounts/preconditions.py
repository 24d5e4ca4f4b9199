"""`If-Match` on the API: a change is made only on top of the version that the caller read."""

import copy
from collections.abc import Callable
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.utils.cache import set_response_etag
from django.utils.http import parse_etags

from accounts.acts import writing
from web.api.errors import error_response, is_api
from web.middleware import Middleware


class IfMatch(Middleware):
    def process_view(
        self, request: HttpRequest, view: Callable[..., Any], args: tuple[Any, ...], kwargs: dict[str, Any]
    ) -> HttpResponse | None:
        if not (
            is_api(request) and request.method in ("PUT", "PATCH", "DELETE") and "If-Match" in request.headers
        ):
            return None
        reading = copy.copy(request)
        reading.method = "GET"
        with writing():
            current = view(reading, *args, **kwargs)
            if current.status_code == 200:
                if "ETag" not in current:
                    set_response_etag(current.render())
                if not {"*", current["ETag"]} & set(parse_etags(request.headers["If-Match"])):
                    return error_response("The record has changed since you read it. Read it again.", 412)
            answer: HttpResponse = view(request, *args, **kwargs)
        return answer
