"""Pieces of the laboratory's pages."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from django import template
from django.urls import reverse

from measurements.models.laboratory import Item
from measurements.selectors.laboratory import due_for
from reports.charts.calibration import calibration_chart
from reports.figures import figure
from reports.verdict.steps import Step, Steps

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
def steps_of(result: Mapping[str, Any]) -> list[Step]:
    steps = Steps({"trace": result["trace"], "tests": {}}).of("readings")
    return [replace(step, place=step.cited["part"]) for step in steps]


@register.filter
def six_digits(value: str) -> str:
    """Enough for a coefficient that the laboratory goes on to use."""
    return figure(value, digits=6)
