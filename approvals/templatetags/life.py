"""Pieces of pages about what follows a grant."""

from typing import Any

from django import template

from approvals.models import Application
from approvals.selectors import modifications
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


register.filter("issue_label", label_of)


@register.inclusion_tag("approvals/approval/_waiting.html", takes_context=True)
def after_the_grant(context: template.Context) -> dict[str, Any]:
    return {"tasks": tasks_of(context["request"].user)}


@register.simple_tag
def ruling_of(application: Application) -> Any:
    return modifications.ruling_of(application)
