"""The points of a laboratory check, with the curve that they are held against."""

from collections.abc import Mapping
from typing import Any

from django.utils.safestring import SafeString

from reports.charts import svg

# Points that lie on a level line would otherwise be spread over a frame that shows only their last digits.
LEAST_SPAN = 0.02


def calibration_chart(chart: Mapping[str, Any]) -> SafeString:
    """`chart` is one of a check's `charts`."""
    points = [((float(each["x"]), float(each["y"])), each["within"]) for each in chart["points"]]
    line = [(float(x), float(y)) for x, y in chart["line"]]
    xs, ys = zip(*(point for point, _ in points), *line, strict=True)
    plot = svg.Plot(_ticks(xs), _ticks(ys), chart["x_label"], chart["y_label"])
    parts = [svg.polyline([plot.at(*point) for point in line], svg.DATA, stroke_width=1.5)]
    parts += [svg.dot(plot.at(*point)) if within else svg.cross(plot.at(*point)) for point, within in points]
    outside = sum(not within for _, within in points)
    description = (
        f"{chart['y_label']} over {chart['x_label']}: {len(points)} points, {outside} out of tolerance."
    )
    return plot.draw(description, parts)


def _ticks(values: tuple[float, ...]) -> list[float]:
    low, high = min(values), max(values)
    margin = max(max(abs(high) * LEAST_SPAN, 0.001) - (high - low), 0) / 2
    return svg.ticks(low - margin, high + margin, about=4)
