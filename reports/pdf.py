"""HTML in, PDF/A-3 out, with nothing fetched but our own fonts."""

import atexit
import threading
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from reports import fonts

STYLESHEET = Path(__file__).with_name("document.css")
FONT_FILES = {"font:regular": fonts.REGULAR, "font:semibold": fonts.SEMIBOLD, "font:fallback": fonts.FALLBACK}
EMBEDDED_IMAGES = ("data:image/png;base64,", "data:image/svg+xml;base64,")
PANGO_ADVICE = (
    "PDF documents cannot be made until Pango is installed. On Debian or Ubuntu: "
    "apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0. On macOS: brew install pango."
)

# The fonts are loaded once and shared, and Pango's font map serves one thread at a time.
_rendering = threading.Lock()


class RenderingError(Exception):
    """The document cannot be made on this machine; the message says why."""


@dataclass(frozen=True)
class EmbeddedFile:
    name: str
    text: str
    description: str
    relationship: str  # PDF/A-3's word for how the file bears on the pages: Source, Data


def write_pdf(html: str, embedded: Sequence[EmbeddedFile] = ()) -> bytes:
    pdf, missing = _write(html, embedded)
    if missing:
        # An empty box would lose the letter, and PDF/A forbids it. Its code point keeps it.
        pdf, _ = _write(html.translate({point: f"[U+{point:04X}]" for point in missing}), embedded)
    return pdf


def _write(html: str, embedded: Sequence[EmbeddedFile]) -> tuple[bytes, set[int]]:
    """With the characters that no font on this machine has."""
    weasyprint = _weasyprint()
    attachments = [
        weasyprint.Attachment(
            string=file.text.encode(),
            name=file.name,
            description=file.description,
            relationship=file.relationship,
        )
        for file in embedded
    ]
    missing: set[int] = set()

    def finish(document: Any, pdf: Any) -> None:
        _associate_once(pdf)
        missing.update(point for font in document.fonts.values() for point in font.missing)

    with _rendering:
        font_config, stylesheet = house_style()
        pdf: bytes = weasyprint.HTML(string=html, url_fetcher=fetcher()).write_pdf(
            font_config=font_config,
            stylesheets=[stylesheet],
            attachments=attachments,
            pdf_variant="pdf/a-3b",
            finisher=finish,
        )
    return pdf, missing


def missing_libraries() -> str:
    """What the operator must install before a document can be made, if anything."""
    try:
        _weasyprint()
    except RenderingError as error:
        return str(error)
    return ""


@cache
def house_style() -> tuple[Any, Any]:
    """WeasyPrint's font configuration and our stylesheet, parsed once in a process."""
    weasyprint = _weasyprint()
    # Dropped while Python can still remove the folder in which WeasyPrint keeps the fonts.
    atexit.register(house_style.cache_clear)
    font_config = weasyprint.text.fonts.FontConfiguration()
    text = STYLESHEET.read_text(encoding="utf-8")
    return font_config, weasyprint.CSS(string=text, font_config=font_config, url_fetcher=fetcher())


def fetcher() -> Any:
    """WeasyPrint's own fetcher would follow any address in the page, on the network or on this disk."""
    urls = _weasyprint().urls

    class AllowList(urls.URLFetcher):  # type: ignore[name-defined]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url in FONT_FILES:
                return urls.URLFetcherResponse(url, FONT_FILES[url].read_bytes())
            if url.startswith(EMBEDDED_IMAGES):
                return super().fetch(url)
            raise ValueError(f"A document may not fetch {url[:80]}")

    return AllowList(allowed_protocols={"data"})


def _associate_once(pdf: Any) -> None:
    """WeasyPrint lists each embedded file twice among the catalogue's associated files."""
    if "AF" in pdf.catalog:
        pdf.catalog["AF"][:] = dict.fromkeys(pdf.catalog["AF"])


def _weasyprint() -> Any:
    try:
        import weasyprint
    except OSError as error:
        raise RenderingError(PANGO_ADVICE) from error
    return weasyprint
