"""Links into the public rulebook. `{% load rulebook %}`"""

from collections.abc import Mapping
from typing import Any

from django import template
from django.urls import reverse
from django.utils.html import format_html

register = template.Library()


@register.simple_tag
def citation(regime_id: str, cited: Mapping[str, Any]) -> str:
    """The source of a finding or a trace step, linked to its provision."""
    if not cited.get("anchor"):
        return str(cited.get("source") or "")
    url = reverse("limits:regime", args=[regime_id])
    return format_html('<a class="citation" href="{}#{}">{}</a>', url, cited["anchor"], cited["source"])
