"""A driven speed in its band, with each deviation marked and numbered."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any

from django.utils.safestring import SafeString

from reports.charts import svg

Part = Mapping[str, Any]

WIDTH = 760
STRIP_HEIGHT = 170
STRIP_S = 400
CLOSE_UP_S = 12


def speed_trace_chart(parts: Sequence[Part]) -> SafeString:
    """In strips, one below the other, for the band of a whole cycle would be thinner than the line."""
    strips = []
    for part in parts:
        duration = part["band"][-1][0]
        length = math.ceil(duration / math.ceil(duration / STRIP_S) / 50) * 50
        for start in range(0, math.ceil(duration), length):
            label = f"{part['title']}: speed, km/h" if part["title"] else "Speed, km/h"
            top = max(row[-1] for row in _cut([*part["band"], *part["speed"]], start, start + length))
            seconds = range(start, start + length + 1, 50)
            plot = svg.Plot(seconds, svg.ticks(0, top, 4), "", label, WIDTH, STRIP_HEIGHT)
            strips.append("".join([*plot.axes(), *_drawn(plot, part)]))
    step = STRIP_HEIGHT - 10
    placed = [
        svg.element("g", strip, transform=f"translate(0 {at * step})") for at, strip in enumerate(strips)
    ]
    height = len(strips) * step + 14
    count = sum(len(part["marks"]) for part in parts)
    description = f"The driven speed in the cycle's band. Deviations marked: {count or 'none'}."
    return svg.drawing(WIDTH, height, description, [*placed, *_legend(height - 6, bool(count))])


def close_up(part: Part, number: int) -> SafeString | None:
    """The seconds around one deviation, if it is marked in this part."""
    mark = next((mark for mark in part["marks"] if mark["number"] == number and "worst_s" in mark), None)
    if mark is None:
        return None
    seconds = svg.ticks(max(mark["start_s"] - CLOSE_UP_S, 0), mark["end_s"] + CLOSE_UP_S)
    rows = [
        *_clipped(part["band"], seconds[0], seconds[-1]),
        *_clipped(part["speed"], seconds[0], seconds[-1]),
    ]
    speeds = [speed for row in rows for speed in row[1:]]
    plot = svg.Plot(
        seconds,
        svg.ticks(max(min(speeds), 0), max(speeds), 4),
        "Second of the cycle",
        "Speed, km/h",
        400,
        200,
    )
    return plot.draw(f"The driven speed and the band around deviation {number}", _drawn(plot, part))


def _drawn(plot: svg.Plot, part: Part) -> list[str]:
    start, end = plot.x_ticks[0], plot.x_ticks[-1]
    floor, ceiling = plot.y_ticks[0], plot.y_ticks[-1]

    def at(second: float, speed: float) -> svg.Point:
        return plot.at(min(max(second, start), end), min(max(speed, floor), ceiling))

    band = _clipped(part["band"], start, end)
    outline = [at(second, high) for second, _, high in band] + [
        at(second, low) for second, low, _ in band[::-1]
    ]
    behind, before = [], []
    labelled = -math.inf
    for mark in part["marks"]:
        if mark["end_s"] < start or mark["start_s"] > end:
            continue
        (left, top), (right, bottom) = at(mark["start_s"], ceiling), at(mark["end_s"], floor)
        behind.append(svg.box(left - 1, top, right - left + 2, bottom - top, svg.BAD_LIGHT, fill_opacity=0.6))
        if start <= mark.get("worst_s", -1) <= end:
            before.append(svg.cross(at(mark["worst_s"], mark["speed_kmh"])))
        # Numbers that would overlap are left to the list of deviations.
        if (middle := (left + right) / 2) > labelled + 18:
            labelled = middle
            before.append(
                svg.text(middle, top - 2, str(mark["number"]), anchor="middle", fill=svg.BAD, font_weight=700)
            )
    driven = svg.polyline((at(*row) for row in _clipped(part["speed"], start, end)), svg.INK, stroke_width=1)
    return [*behind, svg.polygon(outline, svg.DATA_LIGHT), driven, *before]


def _cut(rows: Sequence[Sequence[float]], start: float, end: float) -> list[Sequence[float]]:
    return [row for row in rows if start <= row[0] <= end]


def _clipped(rows: Sequence[Sequence[float]], start: float, end: float) -> list[Sequence[float]]:
    """The rows between two times, with one put in where a line crosses either."""
    edges = [
        [
            low + (high - low) * (edge - first[0]) / (second[0] - first[0])
            for low, high in zip(first, second, strict=True)
        ]
        for first, second in pairwise(rows)
        for edge in (start, end)
        if first[0] < edge < second[0]
    ]
    return sorted([*_cut(rows, start, end), *edges], key=lambda row: row[0])


def _legend(y: float, with_deviations: bool) -> list[str]:
    parts = [
        svg.box(44, y - 9, 22, 10, svg.DATA_LIGHT),
        svg.text(72, y, "Permitted band"),
        svg.line((170, y - 4), (192, y - 4), svg.INK),
        svg.text(198, y, "Driven"),
        svg.text(WIDTH - 22, y, "Second of the cycle", anchor="end", fill=svg.MUTED),
    ]
    return [*parts, svg.cross((262, y - 4)), svg.text(274, y, "Deviation")] if with_deviations else parts
