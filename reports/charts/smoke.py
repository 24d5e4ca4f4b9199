"""Smoke at the steady speeds, under the limit that falls with the gas flow."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from django.utils.safestring import SafeString

from reports.charts import svg
from reports.figures import Number, compared, figure


@dataclass(frozen=True)
class SmokePoint:
    speed_rpm: Number
    k_per_m: Number
    limit_per_m: Number


def smoke_chart(points: Sequence[SmokePoint]) -> SafeString:
    ordered = sorted(points, key=lambda point: Decimal(point.speed_rpm))
    highest = max(float(value) for point in ordered for value in (point.k_per_m, point.limit_per_m))
    plot = svg.Plot(
        svg.ticks(float(ordered[0].speed_rpm), float(ordered[-1].speed_rpm)),
        svg.ticks(0, highest * 1.1),
        "Engine speed, rpm",
        "Absorption coefficient, per metre",
    )
    limits = [plot.at(float(point.speed_rpm), float(point.limit_per_m)) for point in ordered]
    readings = [plot.at(float(point.speed_rpm), float(point.k_per_m)) for point in ordered]
    parts = [
        svg.polyline(limits, svg.INK, stroke_width=2),
        svg.text(limits[0][0] + 2, limits[0][1] - 7, "Limit", font_weight=600),
        svg.polyline(readings, svg.DATA, stroke_dasharray=svg.DASHED),
    ]
    said = []
    for point, at in zip(ordered, readings, strict=True):
        parts.append(svg.cross(at) if Decimal(point.k_per_m) > Decimal(point.limit_per_m) else svg.dot(at))
        reading, limit = compared(point.k_per_m, point.limit_per_m)
        said.append(f"{reading} against {limit} at {figure(point.speed_rpm)} rpm")
    return plot.draw(f"Smoke at steady speeds, per metre: {'; '.join(said)}", parts)
