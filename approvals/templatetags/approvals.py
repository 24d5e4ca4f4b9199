"""Pieces of pages about what follows a grant."""

from django import template
from django.utils.html import format_html_join
from django.utils.safestring import SafeString

import limits
from approvals.models import Approval
from approvals.selectors.approvals import label_of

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
def has_letters(regime: str) -> bool:
    return limits.regime(regime).has_letters


@register.filter
def mark_letter(approval: Approval) -> str:
    return approval.letter if has_letters(approval.regime) else ""


@register.filter
def breakable(number: str) -> SafeString:
    """An EC number may break after a star, where a screen is narrow."""
    return format_html_join(SafeString("*<wbr>"), "{}", ([part] for part in number.split("*")))


register.filter("issue_label", label_of)
