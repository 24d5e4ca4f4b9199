"""The information package of a decision: its papers, and all of them as one ZIP."""

import tempfile
import zipfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import PurePosixPath
from typing import IO

from django.utils import timezone

from accounts import files
from accounts.models import Attachment
from approvals.documents.issuing import file_of, filename
from approvals.models import Decision, Document, Drawing
from measurements.models import TestReport
from reports.snapshots import IndexEntry

# Signs that Windows allows in no file's name.
UNSAFE_IN_NAMES = str.maketrans(dict.fromkeys('<>:"|?*', "_"))
LONGEST_NAME = 80


@dataclass(frozen=True)
class Paper:
    entry: IndexEntry
    source: Document | Attachment


def papers_of(decision: Decision, reports: Sequence[TestReport]) -> list[Paper]:
    """The information document with its drawings, and each test report that the approval has rested on."""
    earlier = Decision.objects.none()
    if decision.approval:
        earlier = decision.approval.decisions.exclude(outcome=Decision.Outcome.REFUSED)
    if decision.pk:
        earlier = earlier.filter(pk__lt=decision.pk)
    documents = Document.objects.defer("snapshot").order_by("id")
    numbers = {row["fact"]: row for section in decision.version.listing for row in section["rows"]}
    drawings = enumerate(decision.version.drawings.select_related("attachment"), 1)
    tests = documents.filter(report__in=reports) | documents.filter(report__in=earlier.values("reports"))
    return [
        *(_issued_paper(document, "") for document in documents.filter(version=decision.version)),
        *(_drawing(place, drawing, numbers[drawing.fact]) for place, drawing in drawings),
        *(_issued_paper(document, "test-reports/") for document in tests),
    ]


def package_zip(index: Document) -> IO[bytes]:
    """Made of stored bytes alone, with fixed dates, so that it is the same file each time."""
    decision = Decision.objects.get(documents=index)
    listed = [
        (paper.entry.filename, paper.source) for paper in papers_of(decision, list(decision.reports.all()))
    ]
    certificate = Document.objects.filter(
        kind=Document.Kind.COMMUNICATION,
        decision__approval=decision.approval_id,
        decision__outcome__in=(Decision.Outcome.GRANTED, Decision.Outcome.EXTENDED),
        decision__lte=decision.pk,
    ).latest("id")
    sources = [("index.pdf", index), (filename(certificate.title, "pdf"), certificate), *listed]
    stored = [(name, file_of(source) if isinstance(source, Document) else source) for name, source in sources]
    written = tempfile.TemporaryFile()  # noqa: SIM115  (the response closes it)
    with zipfile.ZipFile(written, "w") as archive:
        for name, attachment in stored:
            member = zipfile.ZipInfo(name, max(decision.decided_on.timetuple()[:6], (1980, 1, 1, 0, 0, 0)))
            member.external_attr = 0o644 << 16
            archive.writestr(member, files.read(attachment))
    written.seek(0)
    return written


def _issued_paper(document: Document, folder: str) -> Paper:
    name = folder + filename(document.title, "pdf")
    return Paper(IndexEntry(title=document.title, date=document.day, filename=name), document)


def _drawing(place: int, drawing: Drawing, row: dict[str, str]) -> Paper:
    file = drawing.attachment
    name = PurePosixPath(file.name.translate(UNSAFE_IN_NAMES))
    entry = IndexEntry(
        title=row["label"],
        item=row["number"],
        fact=drawing.fact,
        date=timezone.localdate(file.added_at),
        filename=f"drawings/{place:02}-{name.stem[:LONGEST_NAME]}{name.suffix}",  # two may share a name
        sha256=file.sha256,
    )
    return Paper(entry, file)
