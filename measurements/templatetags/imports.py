from typing import Any

from django import template
from django.utils.text import capfirst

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
def values_as_read(understood: dict[str, Any]) -> list[list[tuple[str, str]]]:
    """Lines of cells, each with its text and where it came from. The longer side runs down the page, so that
    no value hides beyond its edge."""
    headings = {column["letter"]: column["heading"] for column in understood["columns"]}
    noun = "Row" if understood.get("sideways") else "Column"
    names = [("Read from the file", "")]
    for field in (field for field in understood["fields"] if field["column"]):
        heading, unit = headings.get(field["column"]), next(iter(field["units"]), "")
        source = f"{noun} {field['column']}" + (f" “{heading}”" if heading else "")
        converted = f", from {field['unit']}" if field["unit"] != unit else ""
        names.append((", ".join(filter(None, [field["label"], unit])), source + converted))
    lines = [names]
    for row in understood["rows"]:
        place = capfirst(row.get("place")) or f"Row {row['row']}"
        lines.append([(text, "") for text in (place, *row["values"])])
    return lines if len(lines) >= len(names) else [list(line) for line in zip(*lines, strict=True)]


@register.filter
def takes_hc_recording(entry: Entry) -> bool:
    """Only a diesel's hydrocarbons are recorded through a heated line."""
    return entry.report.vehicle.get("fuel") == "diesel" and bool(diluted_bags(entry))
