"""Called inside an act: freezes what a document must say, and leaves the making to the outbox."""

from django.db.models import Model

from accounts import outbox
from accounts.selectors import authority
from approvals.documents import freezing
from approvals.documents.issuing import make_document
from approvals.models import Decision, Document, ProductionCheck, Version
from approvals.models.documents import new_code
from measurements.models import TestReport
from reports.certificate.plate import mark_kind
from reports.snapshots import Communication, Snapshot
from web.pages import absolute_url

Outcome = Decision.Outcome


def order_communication(decision: Decision) -> None:
    """Call it once the decision has its test reports. A revision has only the package's new index."""
    if decision.outcome != Outcome.REVISED:
        reports = list(decision.reports.order_by("id"))
        _order(freezing.communication(decision, reports), decision=decision)
    if decision.outcome in (Outcome.GRANTED, Outcome.EXTENDED, Outcome.REVISED):
        _order(freezing.package_index(decision), decision=decision)


def order_information_document(version: Version) -> None:
    _order(freezing.information_document(version), version=version)


def order_test_report(report: TestReport) -> None:
    _order(freezing.test_report(report), report=report)


def order_production_report(check: ProductionCheck) -> None:
    _order(freezing.production_report(check), production_check=check)


def _order(snapshot: Snapshot, **subject: Model) -> None:
    code = new_code()
    addressed = snapshot.model_copy(update={"verification_url": absolute_url("documents:standing", code)})
    document = Document.objects.create(
        kind=snapshot.kind,
        title=snapshot.title,
        day=snapshot.date,
        mark=mark_kind(snapshot) if isinstance(snapshot, Communication) else "",
        code=code,
        snapshot=addressed.model_dump(mode="json"),
        logo=authority().logo,
        **subject,
    )
    outbox.enqueue(make_document, document_id=document.pk)
