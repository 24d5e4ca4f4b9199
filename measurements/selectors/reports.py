"""Who may read which test reports."""

from datetime import date

from django.db.models import Q, QuerySet

from accounts import audit
from accounts.acts import require
from accounts.models import Role, User
from accounts.selectors import manufacturers_of
from measurements.models import Entry, TestReport
from measurements.parts import PARTS
from web.errors import Forbidden


def reports(user: User) -> QuerySet[TestReport]:
    """The authority sees all, a laboratory its own, and a manufacturer its own once they are signed."""
    found = TestReport.objects.select_related("laboratory", "manufacturer", "signed_by")
    if user.has(Role.ADMINISTRATOR, Role.OFFICER, Role.APPROVER):
        return found
    if user.has(Role.ENGINEER):
        return found.filter(laboratory=user.organisation_id)
    return found.filter(manufacturer__in=manufacturers_of(user), state=TestReport.State.SIGNED)


def entries(user: User) -> QuerySet[Entry]:
    found = Entry.objects.select_related("report__laboratory", "entered_by", "voided_by", "first_version")
    return found.filter(report__in=reports(user))


def entries_of(report: TestReport) -> list[Entry]:
    return in_order(
        list(
            report.entries.select_related(
                "entered_by", "voided_by", "first_version", "fuel_batch"
            ).prefetch_related("instruments")
        )
    )


def in_order(found: list[Entry]) -> list[Entry]:
    """Part by part, in the order of testing: by day, and within a day as they were entered."""
    parts = list(PARTS)
    return sorted(
        found, key=lambda entry: (parts.index(entry.part), entry.tested_on or date.max, entry.number)
    )


def works_on(user: User, report: TestReport) -> bool:
    return user.has(Role.ENGINEER) and user.organisation_id == report.laboratory_id


def require_laboratory(actor: User, report: TestReport) -> None:
    require(actor, Role.ENGINEER)
    if not works_on(actor, report):
        raise Forbidden("This report belongs to another technical service.")


def successor(report: TestReport) -> TestReport | None:
    """The version that corrects this one, signed or still open."""
    return report.corrections.exclude(state=TestReport.State.ABANDONED).first()


def versions_of(report: TestReport) -> QuerySet[TestReport]:
    """Itself, and those before and after it."""
    first_number = report.number.partition("/")[0]
    return TestReport.objects.filter(Q(number=first_number) | Q(number__startswith=f"{first_number}/"))


def overturns_signed_version(correction: TestReport) -> bool:
    """The laboratory opened it itself, or has corrected or voided a test in it."""
    own = audit.history(correction).filter(actor__organisation=correction.laboratory_id)
    return own.filter(action__in=["report.opened", "entry.corrected", "entry.voided"]).exists()
