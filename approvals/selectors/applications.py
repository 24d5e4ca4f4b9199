"""The cases that a person may see, and the acts that are open to them."""

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404

from accounts import audit
from accounts.models import AuditEntry, Role, User
from accounts.selectors import manufacturers_of
from approvals.models import Application
from approvals.workflow import AUTHORITY, MOVES, Act


def applications(user: User) -> QuerySet[Application]:
    """A draft is the applicant's alone, and a technical service sees the cases that were sent to it."""
    cases = Application.objects.select_related(
        "vehicle_type", "manufacturer", "officer", "technical_service", "approval"
    )
    if user.has(*AUTHORITY):
        return cases.filter(submitted_at__isnull=False)
    if user.has(Role.MANUFACTURER):
        return cases.filter(manufacturer__in=manufacturers_of(user))
    if user.has(Role.ENGINEER):
        return cases.filter(technical_service=user.organisation_id)
    return cases.none()


def application_or_404(user: User, pk: int) -> Application:
    cases = applications(user).select_related(
        "version", "applicant", "decision__decided_by", "modification__starts_from__version"
    )
    return get_object_or_404(cases, pk=pk)


def may(user: User, application: Application, act: Act) -> bool:
    """Whether the table allows the act, to a person who may see the case."""
    return user.has(*MOVES[act].roles) and application.is_ready_for(act)


def twins_of(application: Application) -> QuerySet[Application]:
    """The other applications for an approval of this vehicle type under this regime."""
    alike = Application.objects.filter(
        vehicle_type=application.vehicle_type_id, regime=application.regime, kind=Application.Kind.NEW
    )
    twins = alike.exclude(pk=application.pk).exclude(submitted_at=None).select_related("approval")
    return twins.none() if application.is_modification else twins.order_by("id")


def timeline(user: User, application: Application) -> QuerySet[AuditEntry]:
    """Newest first. Notes and recommendations stay within the authority."""
    entries = audit.history(application)
    return entries if user.has(*AUTHORITY) else entries.filter(internal=False)


def rows_of(application: Application) -> list[dict[str, str]]:
    """The items of the submitted information document, without its headings."""
    sections = application.version.listing if application.version else []
    return [row for section in sections for row in section["rows"] if row["fact"]]


def items_of(application: Application) -> dict[str, str]:
    """What a query can ask about, by fact."""
    return {row["fact"]: f"{row['label']} ({row['reference']})" for row in rows_of(application)}
