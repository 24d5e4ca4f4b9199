"""Who is who, and who acts for whom."""

from datetime import date

from django.db.models import Q, QuerySet

from accounts.models import Authority, Designation, Mandate, Organisation, Role, User
from web.errors import Conflict


def find_authority() -> Authority | None:
    return Authority.objects.select_related("organisation").first()


def authority() -> Authority:
    found = find_authority()
    if found is None:
        raise Conflict("This installation has not been set up yet.")
    return found


def active_organisations(kind: Organisation.Kind) -> QuerySet[Organisation]:
    return Organisation.objects.filter(kind=kind, status=Organisation.Status.ACTIVE)


def manufacturers_of(user: User) -> QuerySet[Organisation]:
    """The manufacturers for which this person may apply: their own, or those that they represent."""
    if not user.has(Role.MANUFACTURER):
        return Organisation.objects.none()
    represented = Mandate.objects.filter(representative=user.organisation_id, ended_at=None)
    return active_organisations(Organisation.Kind.MANUFACTURER).filter(
        Q(pk=user.organisation_id) | Q(pk__in=represented.values("manufacturer"))
    )


def representative_of(manufacturer: Organisation) -> Organisation | None:
    return Organisation.objects.filter(
        mandates_held__manufacturer=manufacturer, mandates_held__ended_at=None
    ).first()


def people_with(role: Role, *organisations: Organisation | None) -> list[User]:
    """Those in these organisations who hold the role and can sign in."""
    people = User.objects.filter(organisation__in=[found for found in organisations if found])
    return [user for user in people.select_related("organisation") if user.may_sign_in and user.has(role)]


def designated(regime: str, day: date) -> QuerySet[Organisation]:
    """The technical services that may test under a regime on a day."""
    designations = Designation.objects.filter(
        Q(last_day=None) | Q(last_day__gte=day), regime=regime, first_day__lte=day
    )
    return Organisation.objects.filter(pk__in=designations.values("technical_service"))
