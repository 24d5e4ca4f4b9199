"""Pieces of a page's view: the plain form page, paging, and absolute links."""

from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from django.conf import settings
from django.db.models import Model, QuerySet
from django.forms import BaseForm
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.views.decorators.http import require_http_methods

Row = TypeVar("Row", bound=Model)

PAGE_SIZE = 50

get_or_post = require_http_methods(["GET", "HEAD", "POST"])


def form_page(request: HttpRequest, form: BaseForm, *, title: str, submit: str, **more: Any) -> HttpResponse:
    """A page that is one form. `more` may hold `eyebrow`, `lead`, `cancel_url` and `danger`."""
    return render(request, "web/form_page.html", {"form": form, "title": title, "submit": submit, **more})


def breadcrumb(name: str, url: str, about: object) -> SafeString:
    """An eyebrow that leads back to the record which the page acts on."""
    return format_html('<a href="{}">{}</a> · {}', url, name, about)


@dataclass(frozen=True)
class Page(Generic[Row]):
    rows: list[Row]
    number: int
    has_next: bool


def page_of(request: HttpRequest, rows: QuerySet[Row], size: int = PAGE_SIZE) -> Page[Row]:
    """The page that `?page=` names. It counts nothing, so its cost does not grow with the table."""
    asked = request.GET.get("page", "")
    number = max(int(asked), 1) if asked.isdecimal() and len(asked) < 8 else 1
    start = (number - 1) * size
    found = list(rows[start : start + size + 1])
    return Page(found[:size], number, len(found) > size)


def absolute_url(route: str, *args: object) -> str:
    """A link for mail, documents and webhooks, which have no request to take the host from."""
    return f"{settings.PUBLIC_URL}{reverse(route, args=args)}"
