"""What a request gets when it cannot be served: a page for people, the error form for programs."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.template.loader import render_to_string

from web.api.errors import NOT_FOUND, error_response, is_api
from web.logs import request_id

TITLES = {
    400: "This request cannot be read",
    403: "You may not do this",
    404: "Page not found",
    409: "This cannot be done now",
    413: "This is too large",
    429: "Too many requests",
}


def failure(request: HttpRequest, status: int, message: str) -> HttpResponse:
    if is_api(request):
        return error_response(message, status)
    return render(request, "web/failure.html", {"title": TITLES[status], "message": message}, status=status)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    message = "The request is malformed, too large, or sent to an address that this server does not have."
    return failure(request, 400, message)


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    return failure(request, 403, "Your role does not allow this.")


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    return failure(request, 404, NOT_FOUND)


def stale_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    return failure(request, 403, "The form has expired. Go back, copy what you typed, and reload the page.")


def server_error(request: HttpRequest) -> HttpResponse:
    message = (
        f"Something went wrong on our side. Try again, or quote {request_id.get()} to the administrator."
    )
    if is_api(request):
        return error_response(message, 500)
    # Rendered without the request, because the database may be what failed.
    page = render_to_string("web/failure.html", {"title": "Something went wrong", "message": message})
    return HttpResponse(page, status=500)
