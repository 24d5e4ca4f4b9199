"""The approval mark and the smoke symbol, as SVG in millimetres.

Letters are drawn as outlines, so an engraver needs no font. The sizes come from the rulebook.
"""

from functools import cache
from html import escape

from fontTools.pens.svgPathPen import SVGPathPen
from fontTools.pens.transformPen import TransformPen
from fontTools.ttLib import TTFont

from reports import fonts

LINE_MM = 0.4


def country_code(distinguishing_number: str) -> str:
    """E and the number for a party to the 1958 Agreement; a national prefix stands alone."""
    return f"E{distinguishing_number}" if distinguishing_number.isdigit() else distinguishing_number


def country_circle(distinguishing_number: str, diameter: float) -> str:
    code = country_code(distinguishing_number)
    return _svg(diameter, diameter, code, _circle(code, diameter))


def approval_mark(distinguishing_number: str, text: str, diameter: float) -> str:
    """R83, 4.4: the country's circle, with the regulation, the number and the letter to its right."""
    code = country_code(distinguishing_number)
    height, left = diameter / 3, diameter * 7 / 6
    drawing = _circle(code, diameter) + _lettering(text, left, (diameter + height) / 2, height)
    return _svg(left + _width(text, height), diameter, f"{code} {text}", drawing)


def smoke_symbol(coefficient: str, frame_height: float) -> str:
    """72/306, Annex I, 4.1: a rectangle around the corrected absorption coefficient."""
    height, margin = frame_height * 0.6, frame_height * 0.25
    width = _width(coefficient, height) + 2 * margin
    frame = (
        f'<rect x="{LINE_MM / 2}" y="{LINE_MM / 2}" width="{width - LINE_MM:.3f}" '
        f'height="{frame_height - LINE_MM}" fill="none" stroke="#000" stroke-width="{LINE_MM}"/>'
    )
    figure = _lettering(coefficient, margin, (frame_height + height) / 2, height)
    return _svg(width, frame_height, coefficient, frame + figure)


def _circle(code: str, diameter: float) -> str:
    centre = diameter / 2
    ring = (
        f'<circle cx="{centre}" cy="{centre}" r="{centre - LINE_MM / 2}" '
        f'fill="none" stroke="#000" stroke-width="{LINE_MM}"/>'
    )
    if code[1:].isdigit():
        parts = [(code[0], diameter / 2), (code[1:], diameter / 3)]
    else:
        parts = [(code, diameter / 3)]
    width = sum(_width(text, height) for text, height in parts)
    fit = min(1.0, 0.76 * diameter / width) if width else 1.0
    left, baseline = centre - fit * width / 2, centre + fit * parts[0][1] / 2
    for text, height in parts:
        ring += _lettering(text, left, baseline, fit * height)
        left += _width(text, fit * height)
    return ring


def _lettering(text: str, left: float, baseline: float, height: float) -> str:
    glyphs, scale = _font().getGlyphSet(), height / _font()["OS/2"].sCapHeight
    pen = SVGPathPen(glyphs, ntos=lambda value: f"{value:.3f}")
    for name in _glyph_names(text):
        glyphs[name].draw(TransformPen(pen, (scale, 0, 0, -scale, left, baseline)))
        left += glyphs[name].width * scale
    return f'<path d="{pen.getCommands()}"/>'


def _width(text: str, height: float) -> float:
    font = _font()
    return float(sum(font["hmtx"][name][0] for name in _glyph_names(text)) * height / font["OS/2"].sCapHeight)


def _glyph_names(text: str) -> list[str]:
    names = _font().getBestCmap()
    return [names.get(ord(character), ".notdef") for character in text]


@cache
def _font() -> TTFont:
    font = TTFont(fonts.SEMIBOLD)
    # Read now what fontTools would read on first use, when two threads could meet in it.
    for table in ("cmap", "hmtx", "OS/2"):
        font[table]
    font["glyf"].ensureDecompiled()
    return font


def _svg(width: float, height: float, title: str, drawing: str) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.2f}mm" height="{height:.2f}mm" '
        f'viewBox="0 0 {width:.2f} {height:.2f}" role="img"><title>{escape(title)}</title>{drawing}</svg>'
    )
