"""Stored files. Each lies under its own hash, so it is written once and a change shows."""

import base64
import hashlib
import mimetypes
import unicodedata
from collections.abc import Collection, Iterator
from pathlib import PurePosixPath

from django.conf import settings
from django.core.files.base import ContentFile, File
from django.core.files.storage import default_storage
from django.http import HttpResponse

from accounts.models import Attachment, User
from web import exports
from web.errors import Invalid

IMAGES = ("png", "jpg", "jpeg")
DRAWINGS = ("pdf", *IMAGES, "tif", "tiff", "svg", "dxf", "dwg")
TABLES = ("csv", "tsv", "txt", "xlsx", "xls", "ods")
DOCUMENTS = (*DRAWINGS, *TABLES, "docx", "odt")

_ZIP = (b"PK\x03\x04",)
_JPEG = (b"\xff\xd8\xff",)
_TIFF = (b"II", b"MM")
SIGNATURES = {
    "pdf": (b"%PDF-",),
    "png": (b"\x89PNG",),
    "jpg": _JPEG,
    "jpeg": _JPEG,
    "tif": _TIFF,
    "tiff": _TIFF,
    "docx": _ZIP,
    "odt": _ZIP,
}


class DamagedFile(Exception):
    """A stored file is missing, or is not what was stored."""


def read_upload(upload: File, *, kinds: Collection[str] = DOCUMENTS, path: str = "file") -> bytes:
    """The bytes of an upload that is within the limits; `path` is where an error is reported."""
    name = _safe_name(upload.name or "")
    kind = PurePosixPath(name).suffix.lower().lstrip(".")
    if kind not in kinds:
        raise Invalid(f"“{name}” is not a kind of file that is accepted here: {', '.join(kinds)}.", path)
    if upload.size > settings.MAX_UPLOAD_BYTES:
        raise Invalid(f"“{name}” is larger than {settings.MAX_UPLOAD_BYTES // 2**20} MB.", path)
    upload.seek(0)
    content: bytes = upload.read()
    if not content:
        raise Invalid(f"“{name}” is empty.", path)
    if kind in SIGNATURES and not any(mark in content[:1024] for mark in SIGNATURES[kind]):
        raise Invalid(f"“{name}” is not a {kind.upper()} file, although its name says so.", path)
    return content


def store_upload(
    actor: User, upload: File, *, kinds: Collection[str] = DOCUMENTS, path: str = "file"
) -> Attachment:
    return store(upload.name or "", read_upload(upload, kinds=kinds, path=path), added_by=actor)


def store(name: str, content: bytes, *, added_by: User | None = None) -> Attachment:
    name = _safe_name(name)
    return Attachment.objects.create(
        name=name,
        content_type=mimetypes.guess_type(name)[0] or "application/octet-stream",
        size=len(content),
        sha256=write(content),
        added_by=added_by,
    )


def write(content: bytes) -> str:
    """Puts the bytes into the storage and gives their hash."""
    sha256 = hashlib.sha256(content).hexdigest()
    if _intact(sha256) is None:
        # What lies there, if anything, was cut short by a crash.
        default_storage.delete(_place(sha256))
        default_storage.save(_place(sha256), ContentFile(content))
    return sha256


def read(attachment: Attachment) -> bytes:
    content = _intact(attachment.sha256)
    if content is None:
        raise DamagedFile(f"The file “{attachment.name}” ({attachment.sha256}) is missing or was changed.")
    return content


def download(attachment: Attachment) -> HttpResponse:
    """The caller checks the permission. Never shown in the page, so an upload cannot run as ours."""
    return exports.download(read(attachment), attachment.name, attachment.content_type)


def data_uri(picture: Attachment) -> str:
    return f"data:{picture.content_type};base64,{base64.b64encode(read(picture)).decode()}"


def faults() -> Iterator[str]:
    for attachment in Attachment.objects.order_by("id").iterator():
        try:
            read(attachment)
        except DamagedFile as fault:
            yield str(fault)


def _place(sha256: str) -> str:
    return f"{sha256[:2]}/{sha256}"


def _intact(sha256: str) -> bytes | None:
    try:
        with default_storage.open(_place(sha256)) as stored:
            content: bytes = stored.read()
    except FileNotFoundError:
        return None
    return content if hashlib.sha256(content).hexdigest() == sha256 else None


def _safe_name(name: str) -> str:
    base = name.replace("\\", "/").rpartition("/")[2]
    printable = "".join(letter for letter in base if not unicodedata.category(letter).startswith("C"))
    return printable.strip()[-255:] or "file"
