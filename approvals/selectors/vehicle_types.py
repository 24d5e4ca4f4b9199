from django.db.models import Exists, OuterRef, Prefetch, Q, QuerySet

from accounts.models import User
from approvals.models import Approval, VehicleType
from approvals.selectors.applications import applications


def vehicle_types(user: User) -> QuerySet[VehicleType]:
    """The types of the cases that this person may see."""
    visible = Exists(applications(user).filter(vehicle_type=OuterRef("pk")))
    return (
        VehicleType.objects.filter(visible)
        .select_related("manufacturer")
        .prefetch_related(
            Prefetch("approvals", Approval.objects.order_by("id")),
            Prefetch("applications", applications(user).order_by("-id"), to_attr="visible_applications"),
        )
    )


def matching(types: QuerySet[VehicleType], text: str) -> QuerySet[VehicleType]:
    """Those whose make, name or manufacturer holds each of the words."""
    for word in text.split()[:10]:
        types = types.filter(
            Q(make__icontains=word) | Q(name__icontains=word) | Q(manufacturer__name__icontains=word)
        )
    return types
