"""Results against their limit: one bar for each, on a scale that is the same for every pollutant."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from django.utils.safestring import SafeString

from reports.charts import svg
from reports.figures import Number, figure, per_cent

WIDTH = 360
LEFT = 74
RIGHT = 306
TOP = 22
ROW = 26
BAR = 14
# The scale ends here, in parts of the limit; a longer bar ends in an arrow.
FULL_SCALE = 1.25


@dataclass(frozen=True)
class Bar:
    label: str
    value: Number
    # The value before deterioration, where a factor was applied.
    measured: Number | None = None
    # A run that does not count is drawn as an outline.
    counts: bool = True


def limit_chart(
    name: str, bars: Sequence[Bar], *, limit: Number, unit: str, marks: Sequence[Number] = ()
) -> SafeString:
    """`marks` are the parts of the limit at which the law's decision changes, such as 0.70."""
    bottom = TOP + ROW * len(bars)
    parts = [
        svg.box(LEFT, TOP, _x(1) - LEFT, bottom - TOP, svg.WASH),
        svg.box(_x(1), TOP, RIGHT - _x(1), bottom - TOP, svg.BAD_WASH),
    ]
    for index, bar in enumerate(bars):
        parts += _bar(bar, TOP + ROW * index + (ROW - BAR) / 2, Decimal(limit), marks)
    for mark in marks:
        x = _x(float(mark))
        parts.append(svg.line((x, TOP), (x, bottom + 3), svg.MUTED, stroke_dasharray="2 2"))
        label = f"{per_cent(mark, 1)}%"
        parts.append(svg.text(x, bottom + 15, label, anchor="middle", fill=svg.MUTED, font_size=11))
    stated = f"{figure(limit)} {unit}"
    parts.append(svg.line((_x(1), TOP - 5), (_x(1), bottom + 3), svg.INK, stroke_width=2))
    parts.append(svg.text(_x(1), TOP - 9, f"Limit {stated}", anchor="middle", font_weight=600))
    shares = "; ".join(f"{bar.label}: {per_cent(bar.value, limit, marks)} %" for bar in bars)
    description = f"{name} against its limit of {stated}. {shares}"
    return svg.drawing(WIDTH, bottom + (20 if marks else 6), description, parts)


def _x(share: float) -> float:
    return LEFT + (RIGHT - LEFT) * min(max(share, 0), FULL_SCALE) / FULL_SCALE


def _bar(bar: Bar, y: float, limit: Decimal, marks: Sequence[Number]) -> list[str]:
    share = Decimal(bar.value) / limit
    end = _x(float(share))
    strong, light = (svg.BAD, svg.BAD_LIGHT) if share > 1 else (svg.DATA, svg.DATA_LIGHT)
    if not bar.counts:
        strong = svg.MUTED
        parts = [svg.box(LEFT, y, end - LEFT, BAR, "none", stroke=strong, stroke_dasharray=svg.DASHED)]
    else:
        measured = end if bar.measured is None else min(_x(float(Decimal(bar.measured) / limit)), end)
        parts = [
            svg.box(LEFT, y, end - LEFT, BAR, light, stroke=strong),
            svg.box(LEFT, y, measured - LEFT, BAR, strong),
        ]
    if share > FULL_SCALE:
        parts.append(svg.polygon([(end, y - 2), (end + 7, y + BAR / 2), (end, y + BAR + 2)], strong))
    words = f"{per_cent(bar.value, limit, marks)} %"
    return [
        *parts,
        svg.text(0, y + 11, bar.label, fill=svg.INK if bar.counts else svg.MUTED),
        svg.text(WIDTH - 1, y + 11, words, anchor="end", font_weight=600, fill=strong),
    ]
