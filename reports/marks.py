"""The approval mark and the smoke symbol, as SVG in millimetres.

Letters are drawn as outlines, so an engraver needs no font. The scanned texts have lost the drawings that
give the sizes; these are the customary ones, and the marks scale freely.
"""

from functools import cache
from html import escape

from fontTools.pens.svgPathPen import SVGPathPen
from fontTools.pens.transformPen import TransformPen
from fontTools.ttLib import TTFont

from reports import fonts

# Unconfirmed: the scanned texts have lost the drawings that give the sizes. The marks scale freely.
CIRCLE_MM = 12.0
SYMBOL_HEIGHT_MM = 8.0
LINE_MM = 0.4


def country_code(distinguishing_number: str) -> str:
    """E and the number for a party to the 1958 Agreement; a national prefix stands alone."""
    return f"E{distinguishing_number}" if distinguishing_number.isdigit() else distinguishing_number


def country_circle(distinguishing_number: str) -> str:
    code = country_code(distinguishing_number)
    return _svg(CIRCLE_MM, CIRCLE_MM, code, _circle(code))


def approval_mark(distinguishing_number: str, text: str) -> str:
    """R83, 4.4: the country's circle, with the regulation, the number and the letter to its right."""
    code = country_code(distinguishing_number)
    height, left = CIRCLE_MM / 3, CIRCLE_MM * 7 / 6
    drawing = _circle(code) + _lettering(text, left, (CIRCLE_MM + height) / 2, height)
    return _svg(left + _width(text, height), CIRCLE_MM, f"{code} {text}", drawing)


def smoke_symbol(coefficient: str) -> str:
    """72/306, Annex I, 4.1: a rectangle around the corrected absorption coefficient."""
    height, margin = SYMBOL_HEIGHT_MM * 0.6, SYMBOL_HEIGHT_MM * 0.25
    width = _width(coefficient, height) + 2 * margin
    frame = (
        f'<rect x="{LINE_MM / 2}" y="{LINE_MM / 2}" width="{width - LINE_MM:.3f}" '
        f'height="{SYMBOL_HEIGHT_MM - LINE_MM}" fill="none" stroke="#000" stroke-width="{LINE_MM}"/>'
    )
    figure = _lettering(coefficient, margin, (SYMBOL_HEIGHT_MM + height) / 2, height)
    return _svg(width, SYMBOL_HEIGHT_MM, coefficient, frame + figure)


def _circle(code: str) -> str:
    centre = CIRCLE_MM / 2
    ring = (
        f'<circle cx="{centre}" cy="{centre}" r="{centre - LINE_MM / 2}" '
        f'fill="none" stroke="#000" stroke-width="{LINE_MM}"/>'
    )
    if code[1:].isdigit():
        parts = [(code[0], CIRCLE_MM / 2), (code[1:], CIRCLE_MM / 3)]
    else:
        parts = [(code, CIRCLE_MM / 3)]
    width = sum(_width(text, height) for text, height in parts)
    fit = min(1.0, 0.76 * CIRCLE_MM / width) if width else 1.0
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
