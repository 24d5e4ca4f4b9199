"""Makes a document from its snapshot, exactly once."""

import logging

from celery import shared_task
from django.conf import settings
from django.db.models import QuerySet
from django.utils.text import slugify

from accounts import audit, files, webhooks
from accounts.acts import act
from accounts.models import Attachment, Job
from approvals.documents import keys
from approvals.models import Document, IssuedFile, SealKey
from reports.snapshots import thaw
from web.errors import Conflict
from web.pages import absolute_url

log = logging.getLogger(__name__)


class OnItsWay(Conflict):
    def __init__(self, document: Document) -> None:
        super().__init__(f"“{document.title}” is on its way. Try again in a moment.")


@shared_task(name="approvals.documents.make")
def make_document(document_id: int) -> None:
    issue(Document.objects.get(pk=document_id))


def issue(document: Document) -> Attachment:
    """The issued file. Two processes may render at once; the first to finish is kept."""
    return _issued(document) or _keep(document, *_make(document))


def file_of(document: Document) -> Attachment:
    """For someone who is waiting. Without workers, their document does not queue behind the others."""
    if found := _issued(document):
        return found
    if settings.OUTBOX_RUNNER == "broker" or _has_failed(document):
        raise OnItsWay(document)
    try:
        return issue(document)
    except Exception as error:  # the outbox tries again, and shows the cause to the administrator
        log.exception("Document %s could not be made", document.pk)
        raise OnItsWay(document) from error


def held_up_by() -> str:
    """Why the latest document that is still missing could not be made, if there is one."""
    return _failures().order_by("-id").values_list("last_error", flat=True).first() or ""


def filename(title: str, extension: str) -> str:
    return f"{slugify(title.replace('*', ' ').replace('/', ' '))}.{extension}"


def _issued(document: Document) -> Attachment | None:
    found = IssuedFile.objects.filter(document=document).select_related("file").first()
    return found.file if found else None


def _has_failed(document: Document) -> bool:
    """Then the outbox's pauses hold, however often someone asks."""
    return _failures().filter(arguments__document_id=document.pk).exists()


def _failures() -> QuerySet[Job]:
    unfinished = (Job.State.WAITING, Job.State.FAILED)
    return Job.objects.filter(state__in=unfinished, task=make_document.name).exclude(last_error="")


def _make(document: Document) -> tuple[bytes, SealKey]:
    # Imported here, so that a process that makes no document does not pay for them at its start.
    from reports.rendering import render
    from reports.seals.sealing import seal

    key = keys.current_key()
    unlocked = keys.unlock(key)
    pdf = render(thaw(document.snapshot), logo=files.read(document.logo) if document.logo else b"")
    sealed = seal(pdf, unlocked, reason=document.title, ask_for_timestamp=keys.timestamp_asker())
    files.write(sealed)  # the storage may be slow, so the bytes go there before the lock is taken
    return sealed, key


@act
def _keep(document: Document, pdf: bytes, key: SealKey) -> Attachment:
    if first := _issued(document):
        return first
    file = files.store(filename(document.title, "pdf"), pdf)
    issued = IssuedFile.objects.create(document=document, file=file, key=key)
    details = {"sha256": file.sha256, "key": key.fingerprint}
    audit.record(
        None,
        "document.issued",
        document,
        f"Issued: {document}",
        details=details,
        seals=[document, issued, file],
    )
    if document.decision:
        event = {
            "kind": document.kind,
            "url": absolute_url("api:document", document.pk),
            "sha256": file.sha256,
        }
        webhooks.publish("document.issued", event, to=[document.decision.manufacturer_id])
    return file
