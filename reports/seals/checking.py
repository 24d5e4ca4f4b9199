"""Is this file whole, and whose key sealed it? Nothing is fetched and no certificate store is asked."""

import datetime
import io
import logging
from collections.abc import Container
from dataclasses import dataclass
from enum import StrEnum

from asn1crypto.cms import ContentInfo
from cryptography import x509
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation import SignatureCoverageLevel, validate_pdf_signature
from pyhanko.sign.validation.pdf_embedded import EmbeddedPdfSignature
from pyhanko_certvalidator import ValidationContext

from reports.seals.keys import fingerprint, holder_of

# pyHanko logs a traceback for each certificate that it has no root for. We go by fingerprints instead.
logging.getLogger("pyhanko.sign.validation").setLevel(logging.CRITICAL)
logging.getLogger("pyhanko.pdf_utils").setLevel(logging.CRITICAL)


class Status(StrEnum):
    ORIGINAL = "original"
    ALTERED = "altered"
    OTHER_KEY = "other_key"
    UNSEALED = "unsealed"
    UNREADABLE = "unreadable"


MESSAGES = {
    Status.ORIGINAL: "This is an original. The authority sealed it, and nothing in it has changed since.",
    Status.ALTERED: "This file was changed after it was sealed. Do not rely on it: ask for the original.",
    Status.OTHER_KEY: "This file is unchanged since it was sealed, but the key is not one of this authority's.",
    Status.UNSEALED: "This PDF has no seal. It may be a draft, a scan, or a copy that was printed to PDF.",
    Status.UNREADABLE: "This file is not a PDF, or it is damaged or locked with a password.",
}


@dataclass(frozen=True)
class Seal:
    holder: str  # as the certificate claims; only a known fingerprint proves it
    fingerprint: str
    sealed_at: datetime.datetime | None
    timestamped: bool


@dataclass(frozen=True)
class Check:
    status: Status
    seal: Seal | None = None


def check(pdf: bytes, trusted_fingerprints: Container[str]) -> Check:
    if b"%PDF-" not in pdf[:1024]:
        return Check(Status.UNREADABLE)
    try:
        signatures = PdfFileReader(io.BytesIO(pdf), strict=False).embedded_regular_signatures
        if signatures:
            return _check_seal(signatures[0], trusted_fingerprints)
        without_seal = Status.UNSEALED
    except Exception:  # a damaged PDF fails in as many ways as it has parts
        without_seal = Status.UNREADABLE
    # What is left of a seal shows that the file was sealed once.
    return Check(Status.ALTERED if b"/ByteRange" in pdf else without_seal)


def _check_seal(signature: EmbeddedPdfSignature, trusted_fingerprints: Container[str]) -> Check:
    offline = ValidationContext(trust_roots=[], allow_fetching=False)
    found = validate_pdf_signature(signature, offline, offline, skip_diff=True)
    certificate = x509.load_der_x509_certificate(found.signing_cert.dump())
    stamp = found.timestamp_validity
    seal = Seal(
        holder=holder_of(certificate),
        fingerprint=fingerprint(certificate),
        sealed_at=stamp.timestamp if stamp else found.signer_reported_dt,
        timestamped=stamp is not None,
    )
    whole = (
        found.intact
        and found.valid
        and found.coverage == SignatureCoverageLevel.ENTIRE_FILE
        and (stamp is None or (stamp.intact and stamp.valid))
        and _padding_is_blank(signature)
    )
    if not whole:
        return Check(Status.ALTERED, seal)
    return Check(Status.ORIGINAL if seal.fingerprint in trusted_fingerprints else Status.OTHER_KEY, seal)


def _padding_is_blank(signature: EmbeddedPdfSignature) -> bool:
    """The room left over beside the seal is the one part of the file that the seal cannot cover."""
    used = len(ContentInfo.load(signature.pkcs7_content).dump())
    return not any(signature.pkcs7_content[used:])
