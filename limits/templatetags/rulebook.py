"""A regime's name, and links into the public rulebook."""

from collections.abc import Mapping
from typing import Any

from django import template
from django.urls import reverse
from django.utils.html import format_html

import limits

register = template.Library()


@register.filter
def regime_title(regime: str) -> str:
    return limits.regime(regime).short_title if regime in limits.RULEBOOK else regime


@register.simple_tag
def citation(regime_id: str, cited: Mapping[str, Any]) -> str:
    """The source of a finding or a trace step, linked to its provision."""
    if not cited.get("anchor"):
        return str(cited.get("source") or "")
    url = reverse("limits:regime", args=[regime_id])
    return format_html('<a class="citation" href="{}#{}">{}</a>', url, cited["anchor"], cited["source"])
