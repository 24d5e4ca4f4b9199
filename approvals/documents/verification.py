"""What anyone may learn of a document that they hold: from its code, or from the file itself."""

import hashlib
from dataclasses import dataclass

from django.core.files import File

from approvals.models import Approval, Decision, Document, SealKey
from reports.seals.status import Check, Status
from web.errors import Invalid

LARGEST_UPLOAD = 20 * 2**20

# A refused modification leaves the certificate as it was, and a revision changes only the package.
REPLACING = {
    Document.Kind.COMMUNICATION: ("extended", "withdrawn", "discontinued"),
    Document.Kind.PACKAGE_INDEX: ("extended", "revised"),
}


@dataclass(frozen=True)
class Standing:
    document: Document
    approval: Approval | None
    replaced_by: Document | None

    @property
    def is_refusal(self) -> bool:
        decision = self.document.decision
        return decision is not None and decision.outcome == Decision.Outcome.REFUSED

    @property
    def is_in_force(self) -> bool:
        """It is the latest certificate of an approval that is valid today."""
        is_valid = self.approval is not None and self.approval.status == Approval.Status.VALID
        is_certificate = self.document.kind == Document.Kind.COMMUNICATION and not self.is_refusal
        return is_valid and is_certificate and self.replaced_by is None


@dataclass(frozen=True)
class Verification:
    check: Check
    standing: Standing | None  # of an original


def standing_of_code(code: str) -> Standing | None:
    document = Document.objects.defer("snapshot").filter(code=code.lower()).first()
    return _standing(document) if document else None


def verify_upload(upload: File) -> Verification:
    if upload.size > LARGEST_UPLOAD:
        raise Invalid(f"This file is larger than {LARGEST_UPLOAD // 2**20} MB, and no document is.", "file")
    upload.seek(0)
    return verify(upload.read())


def verify(content: bytes) -> Verification:
    """An original bears one of our seals and is, byte for byte, a file that we issued."""
    from reports.seals.checking import check

    found = check(content, set(SealKey.objects.values_list("fingerprint", flat=True)))
    if found.status != Status.ORIGINAL:
        return Verification(found, None)
    sha256 = hashlib.sha256(content).hexdigest()
    document = Document.objects.filter(issue__file__sha256=sha256).defer("snapshot").first()
    if document is None:
        return Verification(Check(Status.NOT_ISSUED, found.seal), None)
    return Verification(found, _standing(document))


def _standing(document: Document) -> Standing:
    approval = document.decision.approval if document.decision else None
    return Standing(document, approval, _replacement(document))


def _replacement(document: Document) -> Document | None:
    later = Document.objects.filter(kind=document.kind, pk__gt=document.pk).defer("snapshot").order_by("-id")
    decision = document.decision
    if decision and decision.approval_id and decision.outcome != Decision.Outcome.REFUSED:
        outcomes = REPLACING[Document.Kind(document.kind)]
        return later.filter(decision__approval=decision.approval_id, decision__outcome__in=outcomes).first()
    if document.version:
        return later.filter(version__application=document.version.application_id).first()
    if document.report_id:
        correction = later.filter(report__replaces=document.report_id).first()
        return correction and (_replacement(correction) or correction)
    return None
