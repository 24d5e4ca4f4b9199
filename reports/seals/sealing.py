"""Seal a PDF (PAdES B-B, or B-T with a timestamp server)."""

import asyncio
import io
from collections.abc import Callable

from asn1crypto import cms, tsp
from pyhanko.keys import load_certs_from_pemder_data, load_private_key_from_pemder_data
from pyhanko.pdf_utils.extensions import DeveloperExtension
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, signers, timestamps
from pyhanko.sign.general import SigningError
from pyhanko_certvalidator.registry import SimpleCertificateStore
from pypdf import PdfWriter

from reports.seals.keys import Key, TimestampError, UnusableKey

# Sends an RFC 3161 request to the timestamp server and returns its answer, both as DER.
AskForTimestamp = Callable[[bytes], bytes]

# Room for the seal, in hexadecimal digits. Left to itself, pyHanko would sign twice to measure it.
ROOM_BESIDE_CERTIFICATES = 6_000
ROOM_FOR_TIMESTAMP = 32_000


class _TimestampServer(timestamps.TimeStamper):
    def __init__(self, ask: AskForTimestamp) -> None:
        super().__init__()
        self.ask = ask

    async def async_request_tsa_response(self, req: tsp.TimeStampReq) -> tsp.TimeStampResp:
        return tsp.TimeStampResp.load(self.ask(req.dump()))

    async def async_timestamp(self, message_digest: bytes, md_algorithm: str) -> cms.ContentInfo:
        try:
            return await super().async_timestamp(message_digest, md_algorithm)
        except timestamps.TimestampRequestError as error:
            raise TimestampError(f"The timestamp server refused: {error}") from error
        except (ValueError, TypeError, KeyError) as error:
            raise TimestampError("The timestamp server's answer is not a timestamp.") from error


class _ArchivalWriter(IncrementalPdfFileWriter):
    """PDF/A-3 is PDF 1.7. For an ECDSA key pyHanko would declare PDF 2.0, which PAdES does not need."""

    def ensure_output_version(self, version: tuple[int, int]) -> None:
        """The file keeps the version that it was written in."""

    def register_extension(self, ext: DeveloperExtension) -> None:
        if ext.base_version != "/2.0":
            super().register_extension(ext)


def seal(pdf: bytes, key: Key, *, reason: str, ask_for_timestamp: AskForTimestamp | None = None) -> bytes:
    own, *issuers = load_certs_from_pemder_data(key.certificates_pem.encode())
    signer = signers.SimpleSigner(
        signing_cert=own,
        signing_key=load_private_key_from_pemder_data(key.private_pem.encode(), None),
        cert_registry=SimpleCertificateStore.from_certs(issuers),
    )
    metadata = signers.PdfSignatureMetadata(
        field_name="Seal",
        reason=reason,
        md_algorithm="sha256",
        subfilter=fields.SigSeedSubFilter.PADES,
        certify=True,
        docmdp_permissions=fields.MDPPerm.NO_CHANGES,
    )
    room = 2 * len(key.certificates_pem) + ROOM_BESIDE_CERTIFICATES
    sealed = signers.sign_pdf(
        _ArchivalWriter(io.BytesIO(pdf)),
        metadata,
        signer,
        timestamper=_TimestampServer(ask_for_timestamp) if ask_for_timestamp else None,
        bytes_reserved=room + ROOM_FOR_TIMESTAMP if ask_for_timestamp else room,
    )
    return bytes(sealed.getvalue())


def try_key(key: Key) -> None:
    """Seal a blank page. Loading a key erases the one before it, so it must be known to work."""
    blank, written = PdfWriter(), io.BytesIO()
    blank.add_blank_page(100, 100)
    blank.write(written)
    try:
        seal(written.getvalue(), key, reason="Trial")
    except (SigningError, ValueError) as error:
        raise UnusableKey(f"This key cannot seal a PDF. {error}") from error


def try_timestamp_server(ask: AskForTimestamp) -> None:
    asyncio.run(_TimestampServer(ask).async_timestamp(bytes(32), "sha256"))
