"""A snapshot in, an unsealed PDF out."""

import json
import re
from typing import Any

from django.template.loader import render_to_string

from reports import embedded
from reports.certificate.page import page_of
from reports.pdf import EmbeddedFile, write_pdf
from reports.pictures import logo_picture, qr_code
from reports.report_page import report_page
from reports.snapshots import Communication, Evaluation, Snapshot, Tested

# Control characters have no glyph, and an override of direction could make one figure read as another.
UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


def render(snapshot: Snapshot, *, logo: bytes = b"", draft: bool = False) -> bytes:
    return write_pdf(
        html_of(snapshot, logo=logo, draft=draft), [] if draft else _embedded(_evaluation_of(snapshot))
    )


def html_of(snapshot: Snapshot, *, logo: bytes = b"", draft: bool = False) -> str:
    context = {
        "snapshot": snapshot,
        "draft": draft,
        "issuer": snapshot.authority.name,
        "logo": logo_picture(logo),
        "evaluation": _evaluation_of(snapshot),
        "qr_code": "" if draft else qr_code(snapshot.verification_url),
    } | _page(snapshot, draft)
    html = render_to_string(f"reports/{snapshot.kind}.html", context)
    # Source Sans has no raised minus sign.
    return UNPRINTABLE.sub("", html).replace("⁻¹", "<sup>−1</sup>")


def _page(snapshot: Snapshot, draft: bool) -> dict[str, Any]:
    if isinstance(snapshot, Communication):
        return page_of(snapshot, draft=draft)
    return report_page(snapshot) if isinstance(snapshot, Tested) else {}


def _evaluation_of(snapshot: Snapshot) -> Evaluation | None:
    return snapshot.evaluation if isinstance(snapshot, Communication | Tested) else None


def _embedded(evaluation: Evaluation | None) -> list[EmbeddedFile]:
    if evaluation is None:
        return []
    dossier = json.dumps(evaluation.dossier, ensure_ascii=False, indent=2)
    result = json.dumps(evaluation.result, ensure_ascii=False, indent=2)
    return [
        EmbeddedFile(embedded.DOSSIER, dossier, "The vehicle and the readings that were judged", "Source"),
        EmbeddedFile(embedded.RESULT, result, "The verdict, with each step and its paragraph", "Data"),
    ]
