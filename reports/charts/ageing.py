"""One pollutant over the durability run, with the line that its deterioration factor is read from."""

from collections.abc import Sequence

from django.utils.safestring import SafeString

from reports.charts import svg
from reports.figures import Number, figure

Reading = tuple[Number, Number]


def ageing_chart(
    name: str, points: Sequence[Reading], *, fitted: Sequence[Reading], limit: Number | None, unit: str
) -> SafeString:
    """`points` are (km, result); `fitted` holds the two ends of the line, or nothing while there is none."""
    readings = [(float(km), float(value)) for km, value in points]
    ends = [(float(km), float(value)) for km, value in fitted]
    values = [value for _, value in readings + ends] + ([] if limit is None else [float(limit)])
    plot = svg.Plot(
        svg.ticks(0, max(km for km, _ in readings + ends), about=4),
        svg.ticks(min(0, *values), max(values) * 1.1),
        "Distance driven, km",
        unit,
    )
    parts = []
    if limit is not None:
        start, end = plot.at(0, float(limit)), plot.at(plot.x_ticks[-1], float(limit))
        parts.append(svg.line(start, end, svg.INK, stroke_width=2))
        parts.append(svg.text(end[0], end[1] - 5, f"Limit {figure(limit)}", anchor="end", font_weight=600))
    # The test at 0 km takes no part in the fit.
    parts += [svg.dot(plot.at(km, value), hollow=km == 0) for km, value in readings]
    description = f"{name} in {len(points)} tests over the durability run."
    if fitted:
        parts.append(svg.polyline([plot.at(*end) for end in ends], svg.DATA, stroke_width=1.5))
        for (km, value), anchor in zip(fitted, ("start", "end"), strict=True):
            x, y = plot.at(float(km), float(value))
            parts.append(svg.text(x, y + 19, figure(value), anchor=anchor, fill=svg.DATA, font_weight=600))
            description += f" The line gives {figure(value)} {unit} at {figure(km)} km."
    return plot.draw(description, parts)
