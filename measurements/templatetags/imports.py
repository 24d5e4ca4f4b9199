from django import template

from measurements.models import Entry
from measurements.services.understanding import diluted_bags
from reports.charts.speed_trace import speed_trace_chart

register = template.Library()

TONES = {"below": "good", "at": "info", "above": "bad", "incomplete": "warn", "unreadable": "neutral"}

register.filter("speed_trace_chart", speed_trace_chart, is_safe=False)


@register.filter
def screening_tone(verdict: str) -> str:
    return TONES[verdict]


@register.filter
def takes_hc_recording(entry: Entry) -> bool:
    """Only a diesel's hydrocarbons are recorded through a heated line."""
    return entry.report.vehicle.get("fuel") == "diesel" and bool(diluted_bags(entry))
