"""The decisions that a person may read."""

from django.db.models import QuerySet

from accounts.models import Role, User
from accounts.selectors import manufacturers_of
from approvals.models import Decision
from approvals.workflow import AUTHORITY


def decisions(user: User) -> QuerySet[Decision]:
    if user.has(*AUTHORITY):
        return Decision.objects.all()
    if user.has(Role.MANUFACTURER):
        return Decision.objects.filter(manufacturer__in=manufacturers_of(user))
    if user.has(Role.ENGINEER):
        return Decision.objects.filter(application__technical_service=user.organisation_id)
    if user.has(Role.PARTNER):
        return Decision.objects.filter(deliveries__partner=user.organisation_id)
    return Decision.objects.none()
