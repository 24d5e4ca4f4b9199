"""Pieces of pages about what follows a grant."""

from typing import Any

from django import template
from django.utils.html import format_html_join
from django.utils.safestring import SafeString

import limits
from approvals.models import Approval
from approvals.selectors.approvals import label_of
from approvals.selectors.waiting import tasks_of

register = template.Library()

TONES = {
    "good": ("valid", "granted", "extended", "passed", "restored", "meets"),
    "bad": ("withdrawn", "refused", "failed", "failed_again", "exceeds"),
    "warn": ("required", "retest"),
    "info": ("revised", "testing", "review", "proposed", "accepted"),
}


@register.filter
def state_tone(state: str) -> str:
    return next((name for name, states in TONES.items() if state in states), "neutral")


@register.filter
def mark_letter(approval: Approval) -> str:
    """R83's A, B or C. The row of Euro 3 or 4 is part of the number."""
    return approval.letter if limits.regime(approval.regime).numbering["scheme"] == "un" else ""


@register.filter
def breakable(number: str) -> SafeString:
    """An EC number may break after a star, where a screen is narrow."""
    return format_html_join(SafeString("*<wbr>"), "{}", ([part] for part in number.split("*")))


register.filter("issue_label", label_of)


@register.inclusion_tag("approvals/approval/_waiting.html", takes_context=True)
def after_the_grant(context: template.Context) -> dict[str, Any]:
    return {"tasks": tasks_of(context["request"].user)}
