"""Submitted versions of an information document, and what changed between them."""

from collections.abc import Iterable

from django.db.models import Q, QuerySet

from accounts.models import User
from approvals.models import DraftDrawing, Drawing, Version
from approvals.selectors.applications import applications
from limits.information.differences import Difference, compare
from limits.information.listings import ListedSection

Drawings = Iterable[Drawing | DraftDrawing]


def versions(user: User) -> QuerySet[Version]:
    return Version.objects.filter(application__in=applications(user).values("pk")).select_related(
        "application__vehicle_type", "submitted_by"
    )


def comparable_with(user: User, version: Version) -> list[Version]:
    """The earlier versions of the same vehicle type under the same regime, newest first."""
    application = version.application
    alike = Q(application__vehicle_type=application.vehicle_type_id, application__regime=application.regime)
    return list(versions(user).filter(alike, pk__lt=version.pk).order_by("-id"))


def drawings(user: User) -> QuerySet[Drawing]:
    return Drawing.objects.filter(version__in=versions(user).values("pk")).select_related("attachment")


def drawings_of(version: Version) -> list[Drawing]:
    return list(version.drawings.select_related("attachment"))


def differences(before: Version | None, after: Version) -> list[Difference]:
    """Without `before`, against the version that `after` replaced."""
    before = before or after.previous
    if before is None:
        return []
    both = Drawing.objects.filter(version__in=[before, after]).select_related("attachment")
    earlier, later = ([each for each in both if each.version_id == version.pk] for version in (before, after))
    return compare(before.listing, after.listing, _only_in(later, earlier), _only_in(earlier, later))


def changes_since(version: Version, listing: list[ListedSection], attached: Drawings) -> list[Difference]:
    earlier = drawings_of(version)
    return compare(version.listing, listing, _only_in(attached, earlier), _only_in(earlier, attached))


def names_by_fact(attached: Drawings) -> dict[str, list[str]]:
    names: dict[str, list[str]] = {}
    for drawing in attached:
        names.setdefault(drawing.fact, []).append(drawing.attachment.name)
    return names


def _only_in(these: Drawings, those: Drawings) -> dict[str, list[str]]:
    known = {_identity(drawing) for drawing in those}
    return names_by_fact(drawing for drawing in these if _identity(drawing) not in known)


def _identity(drawing: Drawing | DraftDrawing) -> tuple[str, str, str]:
    return drawing.fact, drawing.attachment.name, drawing.attachment.sha256
