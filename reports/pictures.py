"""Pictures as data: addresses, the only kind that a document may load."""

import base64
import io
import logging

import segno
from PIL import Image, ImageOps

log = logging.getLogger(__name__)

LOGO_PIXELS = (960, 288)  # 600 dots an inch in the letterhead


def picture(svg: str) -> str:
    """As an image, an SVG's markup stays out of the page's."""
    return "data:image/svg+xml;base64," + base64.b64encode(svg.encode()).decode()


def qr_code(url: str) -> str:
    if not url:
        return ""
    drawn = io.BytesIO()
    segno.make(url, error="m", micro=False).save(drawn, kind="svg", border=1, omitsize=True, xmldecl=False)
    return picture(drawn.getvalue().decode())


def logo_picture(logo: bytes) -> str:
    """Small, and in RGB on white, as PDF/A wants. A logo that cannot be read must not hold up a decision."""
    if not logo:
        return ""
    try:
        image = ImageOps.exif_transpose(Image.open(io.BytesIO(logo), formats=["PNG", "JPEG"])).convert("RGBA")
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError) as error:
        log.warning("The authority's logo cannot be read, and is left out: %s", error)
        return ""
    image.thumbnail(LOGO_PIXELS)
    paper, written = Image.new("RGB", image.size, "white"), io.BytesIO()
    paper.paste(image, mask=image)
    paper.save(written, "PNG")
    return "data:image/png;base64," + base64.b64encode(written.getvalue()).decode()
