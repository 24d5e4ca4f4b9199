"""Organisations and people. The authority sees them all, anyone else their own."""

from django.db.models import Q, QuerySet

from accounts import secrets
from accounts.models import ApiToken, Designation, Invitation, Mandate, Organisation, Role, User
from web import clock


def organisations(user: User) -> QuerySet[Organisation]:
    return (
        Organisation.objects.all()
        if user.in_authority
        else Organisation.objects.filter(pk=user.organisation_id)
    )


def people(user: User) -> QuerySet[User]:
    return User.objects.filter(organisation__in=organisations(user)).select_related("organisation")


def designations(user: User) -> QuerySet[Designation]:
    return Designation.objects.filter(technical_service__in=organisations(user))


def mandates(user: User) -> QuerySet[Mandate]:
    seen = organisations(user)
    found = Mandate.objects.filter(Q(manufacturer__in=seen) | Q(representative__in=seen))
    return found.select_related("manufacturer", "representative")


def manages(user: User, organisation: Organisation) -> bool:
    return user.has(Role.ADMINISTRATOR) or (
        user.has(Role.MANAGER) and user.organisation_id == organisation.pk
    )


def invitations(user: User) -> QuerySet[Invitation]:
    """The open ones, for those who manage people."""
    if not user.has(Role.ADMINISTRATOR, Role.MANAGER):
        return Invitation.objects.none()
    return open_invitations().filter(organisation__in=organisations(user))


def invitation_for(secret: str) -> Invitation | None:
    found = open_invitations().filter(digest=secrets.digest(secret), invited_by__is_active=True)
    return found.filter(organisation__status=Organisation.Status.ACTIVE).first()


def tokens(user: User) -> QuerySet[ApiToken]:
    """A person's own, and those of the people whom they manage."""
    if user.has(Role.ADMINISTRATOR, Role.MANAGER):
        return ApiToken.objects.filter(user__in=people(user))
    return user.tokens.all()


def open_invitations() -> QuerySet[Invitation]:
    return Invitation.objects.filter(closed_at=None, expires_at__gt=clock.now()).select_related(
        "organisation"
    )
