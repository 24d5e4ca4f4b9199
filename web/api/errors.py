"""Every error of the API has the form `{"errors": [{"path": ..., "message": ...}]}`."""

from collections.abc import Iterator, Mapping
from typing import Any

from django.http import Http404, HttpRequest, JsonResponse
from rest_framework import exceptions, views
from rest_framework.response import Response
from rest_framework.settings import api_settings

from web.errors import Refusal

NOT_FOUND = "There is nothing at this address that you may see."


def is_api(request: HttpRequest) -> bool:
    return request.path.startswith("/api/v1/")


def error_response(message: str, status: int, path: str = "") -> JsonResponse:
    """For errors that arise outside a view."""
    return JsonResponse({"errors": [{"path": path, "message": message}]}, status=status)


def handle_exception(error: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(error, Refusal):
        return Response({"errors": error.errors}, error.status)
    if isinstance(error, Http404):
        error = exceptions.NotFound(NOT_FOUND)
    response = views.exception_handler(error, context)
    if response is not None:
        detail = response.data if isinstance(error, exceptions.ValidationError) else response.data["detail"]
        response.data = {"errors": list(_flatten(detail, ()))}
    return response


def _flatten(detail: Any, path: tuple[str, ...]) -> Iterator[dict[str, str]]:
    if isinstance(detail, Mapping):
        for key, inner in detail.items():
            yield from _flatten(
                inner, path if key == api_settings.NON_FIELD_ERRORS_KEY else (*path, str(key))
            )
    elif isinstance(detail, list):
        for index, inner in enumerate(detail):
            yield from _flatten(inner, path if isinstance(inner, str) else (*path, str(index)))
    else:
        yield {"path": ".".join(path), "message": str(detail)}
