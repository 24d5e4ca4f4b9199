"""Is this file whole, and whose key sealed it? Nothing is fetched and no certificate store is asked.

Anyone may upload a file, so it is never parsed as a PDF. A seal stands uncompressed in its file, and one
that covers every other byte proves them all, whatever they mean.
"""

import asyncio
import logging
import re
from collections.abc import Container

from asn1crypto.cms import ContentInfo
from cryptography import x509
from pyhanko.sign.validation import async_validate_detached_cms
from pyhanko_certvalidator import ValidationContext

from reports.seals.keys import fingerprint, holder_of
from reports.seals.status import Check, Seal, Status

# pyHanko logs a traceback for each certificate that it has no root for. We go by fingerprints instead.
logging.getLogger("pyhanko.sign.validation").setLevel(logging.CRITICAL)

SEALED_PARTS = re.compile(rb"/ByteRange\s*\[\s*0\s+(\d{1,12})\s+(\d{1,12})\s+(\d{1,12})\s*\]")
SEAL = re.compile(rb"<([0-9A-Fa-f]{2,1000000})>")
REMAINS_OF_A_SEAL = (b"/ByteRange", b"/ETSI.CAdES")


def check(pdf: bytes, trusted_fingerprints: Container[str]) -> Check:
    parts = SEALED_PARTS.search(pdf)
    if parts is None:
        if b"%PDF-" not in pdf[:1024]:
            return Check(Status.UNREADABLE)
        return Check(Status.ALTERED if any(mark in pdf for mark in REMAINS_OF_A_SEAL) else Status.UNSEALED)
    start, end, rest = map(int, parts.groups())
    written = SEAL.fullmatch(pdf[start:end])
    if written is None:
        return Check(Status.ALTERED)
    try:
        seal, intact = _read_seal(bytes.fromhex(written[1].decode()), pdf[:start] + pdf[end : end + rest])
    except Exception:  # a damaged seal fails in as many ways as it has parts
        return Check(Status.ALTERED)
    if not intact or end + rest != len(pdf):
        return Check(Status.ALTERED, seal)
    return Check(Status.ORIGINAL if seal.fingerprint in trusted_fingerprints else Status.OTHER_KEY, seal)


def _read_seal(written: bytes, sealed_bytes: bytes) -> tuple[Seal, bool]:
    envelope = ContentInfo.load(written)
    # The room left over beside the seal is the one part of the file that the seal cannot cover.
    padding = written[len(envelope.dump()) :]
    offline = ValidationContext(trust_roots=[], allow_fetching=False)
    found = asyncio.run(async_validate_detached_cms(sealed_bytes, envelope["content"], offline, offline))
    certificate = x509.load_der_x509_certificate(found.signing_cert.dump())
    stamp = found.timestamp_validity
    seal = Seal(holder_of(certificate), fingerprint(certificate), stamp.timestamp if stamp else None)
    stamp_holds = stamp is None or (stamp.intact and stamp.valid)
    return seal, found.intact and found.valid and stamp_holds and not any(padding)
