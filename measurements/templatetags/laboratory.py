"""Pieces of the laboratory's pages. `{% load laboratory %}`"""

from decimal import Decimal
from typing import Any

from django import template
from django.urls import reverse

import limits
from engine.numbers import text
from measurements.models.laboratory import Item
from measurements.selectors.laboratory import due_for
from reports.charts.calibration import calibration_chart

register = template.Library()
register.simple_tag(calibration_chart)


@register.inclusion_tag("measurements/laboratory/_home.html", takes_context=True)
def laboratory_due(context: template.Context) -> dict[str, Any]:
    """For a home page: a card with the checks that fall due, or nothing."""
    return {"due": due_for(context["request"].user), "may_edit": True}


@register.simple_tag
def record_url(item: Item, regime: str, kind: str) -> str:
    return reverse(f"measurements:{item.route}-check", args=[item.pk, regime, kind])


@register.filter
def regime_title(id: str) -> str:
    return limits.regime(id).short_title


@register.filter
def six_digits(value: str) -> str:
    """Enough for a coefficient that the laboratory goes on to use."""
    return text(Decimal(f"{Decimal(value):.6g}"))
