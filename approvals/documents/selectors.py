"""A document may be read by whoever may read the record that it was made from."""

from django.db.models import Exists, F, Model, OuterRef, Q, QuerySet
from django.db.models.functions import Coalesce
from django.shortcuts import get_object_or_404

from accounts.models import User
from approvals.models import Decision, Document, ProductionCheck, SealKey, Version
from approvals.selectors.applications import applications
from approvals.selectors.decisions import decisions
from approvals.selectors.production import checks
from measurements.models import TestReport
from measurements.selectors.reports import reports

SUBJECTS: dict[type[Model], str] = {
    Decision: "decision",
    Version: "version",
    TestReport: "report",
    ProductionCheck: "production_check",
}


def documents(user: User) -> QuerySet[Document]:
    # Asked row by row: under OR, PostgreSQL would read all that an IN could match.
    readable = (
        Exists(decisions(user).filter(pk=OuterRef("decision")))
        | Exists(applications(user).filter(versions=OuterRef("version")))
        | Exists(reports(user).filter(pk=OuterRef("report")))
        | Exists(checks(user).filter(pk=OuterRef("production_check")))
    )
    found = Document.objects.filter(readable).select_related("issue__file").defer("snapshot")
    return found.annotate(updated_at=Coalesce("issue__issued_at", "ordered_at"))


def document_for(user: User, pk: int, **narrower: str) -> Document:
    return get_object_or_404(documents(user), pk=pk, **narrower)


def certificate_for(user: User, approval_id: int) -> Document:
    """An approval's latest communication. That of a refused modification is not the approval's."""
    latest = Document.objects.filter(
        kind=Document.Kind.COMMUNICATION,
        decision__approval=approval_id,
        decision__approval__latest=F("decision"),
    )
    return get_object_or_404(documents(user), pk__in=latest.values("pk"))


def documents_of(user: User, *records: Model) -> QuerySet[Document]:
    """Of decisions, versions, test reports and production checks."""
    concerning = Q(pk__in=[])
    for record in records:
        concerning |= Q(**{SUBJECTS[type(record)]: record})
    return documents(user).filter(concerning).order_by("id")


def seal_keys() -> QuerySet[SealKey]:
    """Public, and so without their private halves."""
    return SealKey.objects.defer("private_key").order_by("-id")
