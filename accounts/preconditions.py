"""`If-Match` on the API: a change is made only on top of the version that the caller read."""

import copy
from collections.abc import Callable
from typing import Any
from urllib.parse import urljoin

from django.http import HttpRequest, HttpResponse
from django.urls import is_valid_path
from django.utils.cache import set_response_etag
from django.utils.http import parse_etags

from accounts.acts import writing
from web.api.errors import error_response, is_api
from web.middleware import Middleware


class IfMatch(Middleware):
    def process_view(
        self, request: HttpRequest, view: Callable[..., Any], args: tuple[Any, ...], kwargs: dict[str, Any]
    ) -> HttpResponse | None:
        changes = request.method in ("POST", "PUT", "PATCH", "DELETE")
        if not (is_api(request) and changes and "If-Match" in request.headers):
            return None
        with writing():
            if _is_stale(request, _address_of_record(request, view)):
                return error_response("The record has changed since you read it. Read it again.", 412)
            answer: HttpResponse = view(request, *args, **kwargs)
        return answer


def _address_of_record(request: HttpRequest, view: Callable[..., Any]) -> str:
    """An act stands below its record, unless its view names the `acts_on` that stands beside it."""
    if request.method != "POST":
        return request.path_info
    return urljoin(request.path_info, "../" + getattr(getattr(view, "cls", None), "acts_on", ""))


def _is_stale(request: HttpRequest, address: str) -> bool:
    if not (record := is_valid_path(address)):
        return False
    reading = copy.copy(request)
    reading.method = "GET"
    current = record.func(reading, *record.args, **record.kwargs)
    if current.status_code != 200:
        return False
    if "ETag" not in current:
        set_response_etag(current.render())
    return not {"*", current["ETag"]} & set(parse_etags(request.headers["If-Match"]))
