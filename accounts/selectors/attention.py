"""What waits for an administrator."""

from typing import NamedTuple

from django.db.models import QuerySet
from django.urls import reverse

from accounts.models import Designation, Organisation, Role
from accounts.selectors.directory import open_invitations
from accounts.selectors.parties import active_organisations, authority, people_with


class Step(NamedTuple):
    title: str
    why: str
    url: str
    done: bool
    invited: bool = False


def registrations() -> QuerySet[Organisation]:
    return Organisation.objects.filter(status=Organisation.Status.PENDING).order_by("id")


def first_steps() -> list[Step]:
    """What must be in place before a first case can go from application to decision."""
    settings = authority()
    officers = people_with(Role.OFFICER, settings.organisation)
    approvers = people_with(Role.APPROVER, settings.organisation)
    can_decide = bool(officers and approvers) and (
        len({*officers, *approvers}) > 1 or not settings.second_person_rule
    )
    invited = {role for roles in open_invitations().values_list("roles", flat=True) for role in roles}
    lacking = {role for role, held in ((Role.OFFICER, officers), (Role.APPROVER, approvers)) if not held}
    services = list(active_organisations(Organisation.Kind.TECHNICAL_SERVICE))
    service_url = (
        reverse("accounts:organisation", args=[services[0].pk])
        if services
        else reverse("accounts:create-organisation", args=[Organisation.Kind.TECHNICAL_SERVICE])
    )
    return [
        Step(
            "Invite a case officer and an approver",
            "They must be two people, unless you turn that rule off in the settings.",
            reverse("accounts:own-organisation"),
            can_decide,
            bool(lacking) and lacking <= invited,
        ),
        Step("Add a technical service", "The laboratory that makes the tests.", service_url, bool(services)),
        Step(
            "Designate it",
            "For the regimes under which it may test.",
            service_url,
            Designation.objects.exists(),
        ),
        Step(
            "Invite its test engineer",
            "The engineer enters readings and signs reports.",
            service_url,
            bool(people_with(Role.ENGINEER, *services)),
            Role.ENGINEER in invited,
        ),
        Step(
            "Add a manufacturer",
            "Or let manufacturers register from the sign-in page, and confirm them.",
            reverse("accounts:create-organisation", args=[Organisation.Kind.MANUFACTURER]),
            active_organisations(Organisation.Kind.MANUFACTURER).exists(),
        ),
    ]
