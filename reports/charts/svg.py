"""The pieces that every chart is drawn with.

Pages forbid inline styles and PDFs see no stylesheet inside an SVG, so charts use presentation attributes.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from html import escape

from django.utils.safestring import SafeString, mark_safe

Point = tuple[float, float]

INK = "#17252e"
MUTED = "#52626d"
GRID = "#dbe1e5"
PAPER = "#ffffff"
WASH = "#f3f5f6"
DATA = "#0b6b70"
DATA_LIGHT = "#a5d3d3"
BAD = "#a8231b"
BAD_LIGHT = "#f0b5b0"
BAD_WASH = "#fdecea"
GOOD = "#17663a"
DASHED = "4 3"
FONT_SIZE = 12


def element(name: str, content: str = "", /, **attributes: str | float) -> str:
    """One element around `content`, which is markup. `stroke_width=2` becomes `stroke-width="2"`."""
    written = "".join(f' {key.replace("_", "-")}="{_attribute(value)}"' for key, value in attributes.items())
    return f"<{name}{written}>{content}</{name}>"


def text(x: float, y: float, words: str, *, anchor: str = "start", **attributes: str | float) -> str:
    usual: dict[str, str | float] = {"x": x, "y": y, "text_anchor": anchor, "fill": INK}
    return element("text", escape(words), **usual | attributes)


def line(start: Point, end: Point, stroke: str, **attributes: str | float) -> str:
    return element("line", x1=start[0], y1=start[1], x2=end[0], y2=end[1], stroke=stroke, **attributes)


def box(x: float, y: float, width: float, height: float, fill: str, **attributes: str | float) -> str:
    return element("rect", x=x, y=y, width=max(width, 0), height=height, fill=fill, **attributes)


def polyline(points: Iterable[Point], stroke: str, **attributes: str | float) -> str:
    return element("polyline", points=_points(points), fill="none", stroke=stroke, **attributes)


def polygon(points: Iterable[Point], fill: str, **attributes: str | float) -> str:
    return element("polygon", points=_points(points), fill=fill, **attributes)


def dot(at: Point, colour: str = DATA, *, hollow: bool = False) -> str:
    fill = PAPER if hollow else colour
    return element("circle", cx=at[0], cy=at[1], r=3.5, fill=fill, stroke=colour, stroke_width=1.5)


def cross(at: Point, colour: str = BAD) -> str:
    """Marks a point that is out of bounds, so that colour is not the only signal."""
    x, y = at
    strokes = [((x - 4, y - 4), (x + 4, y + 4)), ((x - 4, y + 4), (x + 4, y - 4))]
    return "".join(line(start, end, colour, stroke_width=2.2) for start, end in strokes)


def drawing(width: float, height: float, description: str, parts: Iterable[str]) -> SafeString:
    """The finished chart. `description` is what a screen reader says in its place."""
    return mark_safe(
        element(
            "svg",
            "".join(parts),
            xmlns="http://www.w3.org/2000/svg",
            viewBox=f"0 0 {width:g} {height:g}",
            role="img",
            aria_label=description,
            font_family="Source Sans Pro, sans-serif",
            font_size=FONT_SIZE,
            **{"class": "chart"},
        )
    )


def ticks(low: float, high: float, about: int = 5) -> list[float]:
    """Round values from at or below `low` to at or above `high`."""
    if high <= low:
        high = low + (abs(low) or 1)
    rough = (high - low) / about
    power = 10 ** math.floor(math.log10(rough))
    step = next(power * multiple for multiple in (1, 2, 2.5, 5, 10) if power * multiple >= rough)
    first, last = math.floor(round(low / step, 9)), math.ceil(round(high / step, 9))
    return [round(index * step, 12) for index in range(first, last + 1)]


@dataclass(frozen=True)
class Plot:
    """A frame with two axes, each running from its first tick to its last."""

    x_ticks: Sequence[float]
    y_ticks: Sequence[float]
    x_label: str
    y_label: str
    width: float = 400
    height: float = 240

    LEFT = 44
    RIGHT = 22
    TOP = 26
    BOTTOM = 38

    def at(self, x: float, y: float) -> Point:
        across = (x - self.x_ticks[0]) / (self.x_ticks[-1] - self.x_ticks[0])
        up = (y - self.y_ticks[0]) / (self.y_ticks[-1] - self.y_ticks[0])
        return (
            self.LEFT + across * (self.width - self.LEFT - self.RIGHT),
            self.height - self.BOTTOM - up * (self.height - self.TOP - self.BOTTOM),
        )

    def axes(self) -> list[str]:
        left, bottom = self.at(self.x_ticks[0], self.y_ticks[0])
        right = self.width - self.RIGHT
        parts = [
            text(0, 12, self.y_label, fill=MUTED),
            text((left + right) / 2, self.height - 4, self.x_label, anchor="middle", fill=MUTED),
        ]
        for tick in self.y_ticks:
            _, y = self.at(self.x_ticks[0], tick)
            parts.append(line((left, y), (right, y), GRID))
            parts.append(text(left - 6, y + 4, f"{tick:,g}", anchor="end", fill=MUTED))
        for tick in self.x_ticks:
            x, _ = self.at(tick, self.y_ticks[0])
            parts.append(line((x, bottom), (x, bottom + 4), MUTED))
            parts.append(text(x, bottom + 17, f"{tick:,g}", anchor="middle", fill=MUTED))
        return [*parts, line((left, bottom), (right, bottom), MUTED)]

    def draw(self, description: str, parts: Iterable[str]) -> SafeString:
        return drawing(self.width, self.height, description, [*self.axes(), *parts])


def _attribute(value: str | float) -> str:
    return escape(value) if isinstance(value, str) else f"{round(value, 2):g}"


def _points(points: Iterable[Point]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
