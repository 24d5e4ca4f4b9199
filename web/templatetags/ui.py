"""The template components. They need no `{% load %}`."""

import secrets
from collections.abc import Iterable
from datetime import date, datetime
from typing import Any

from django import template
from django.forms import BaseForm
from django.template.loader import render_to_string
from django.utils import dateformat, timezone
from django.utils.html import format_html
from django.utils.safestring import SafeString

from web import clock
from web.pages import Page

register = template.Library()


@register.simple_block_tag(takes_context=True)
def form(
    context: template.Context,
    content: str,
    form: BaseForm | None = None,
    once: bool = True,
    **attributes: str,
) -> SafeString:
    """A form that posts, with its errors' summary. Sent twice, it acts once, unless `once=False`."""
    attributes = {name.replace("_", "-"): value for name, value in attributes.items()}
    if form is not None and form.is_multipart():
        attributes["enctype"] = "multipart/form-data"
    values = {
        "content": content,
        "form": form,
        "attributes": attributes,
        "once": secrets.token_urlsafe(12) if once else "",
        "csrf_token": context.get("csrf_token"),
    }
    return render_to_string("web/form.html", values)


@register.inclusion_tag("web/error_summary.html")
def error_summary(*forms: BaseForm) -> dict[str, Any]:
    return {"forms": [form for form in forms if form.errors]}


@register.simple_block_tag
def card(content: str, title: str = "", note: str = "", id: str = "", flush: bool = False) -> SafeString:
    """A titled panel. `flush` is for a table or list that runs to its edges."""
    return render_to_string(
        "web/card.html", {"content": content, "title": title, "note": note, "id": id, "flush": flush}
    )


@register.simple_block_tag
def notice(content: str, tone: str = "info", title: str = "") -> SafeString:
    return render_to_string("web/notice.html", {"content": content, "tone": tone, "title": title})


@register.simple_block_tag
def table(content: str, label: str, records: bool = False) -> SafeString:
    """On a narrow screen it scrolls sideways, by keyboard too; a list of `records` stacks instead.

    A stacked row has no headings, so a cell that does not explain itself needs a `data-label`.
    """
    return format_html(
        '<div class="table{}" role="group" aria-label="{}" tabindex="0"><table>{}</table></div>',
        " records" if records else "",
        label,
        content,
    )


@register.simple_tag
def badge(label: str, tone: str = "neutral") -> SafeString:
    """Tones: good, bad, warn, info, neutral. Each has a sign of its own beside its colour."""
    return format_html('<span class="badge {}">{}</span>', tone, label)


@register.inclusion_tag("web/pager.html", takes_context=True)
def pager(context: template.Context, page: Page) -> dict[str, Any]:
    return {"page": page, "query": context["request"].GET}


@register.filter
def beside(first: Iterable[Any], second: Iterable[Any]) -> list[tuple[Any, Any]]:
    return list(zip(first, second, strict=True))


@register.filter
def day(value: date | str | None) -> str:
    """27 Mar 2026, from a day, a time or an ISO day."""
    if not value:
        return ""
    return dateformat.format(_day_of(date.fromisoformat(value) if isinstance(value, str) else value), "j M Y")


@register.filter
def moment(value: datetime | None) -> str:
    return dateformat.format(timezone.localtime(value), "j M Y, H:i") if value else ""


@register.filter
def ago(value: date) -> str:
    days = (clock.today() - _day_of(value)).days
    return {0: "today", 1: "yesterday"}.get(days, f"{days} days ago")


def _day_of(value: date) -> date:
    return timezone.localdate(value) if isinstance(value, datetime) else value
