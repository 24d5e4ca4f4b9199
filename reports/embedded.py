"""The dossier and the result that a document carries inside it."""

import io
import logging

from pypdf import PdfReader

DOSSIER = "dossier.json"
RESULT = "result.json"

# pypdf logs each repair that it tries on a damaged file; our own message says what matters.
logging.getLogger("pypdf").setLevel(logging.CRITICAL)


class NoDossier(ValueError):
    """The file is not a readable PDF, or carries no dossier."""


def dossier_in(pdf: bytes) -> str:
    """The JSON text of the embedded dossier, so that its decimals stay as they were typed."""
    try:
        copies = PdfReader(io.BytesIO(pdf)).attachments.get(DOSSIER)
        text = copies[0].decode() if copies else None
    except Exception as error:  # a damaged PDF fails in as many ways as it has parts
        raise NoDossier("This PDF is damaged or locked with a password, and cannot be read.") from error
    if text is None:
        raise NoDossier(
            f"This PDF carries no {DOSSIER}. A scan or a printed copy loses it: use the file as issued."
        )
    return text
