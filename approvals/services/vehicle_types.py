"""Vehicle types come and are renamed with their applications; these run inside those acts."""

from accounts import audit
from accounts.models import Organisation, User
from approvals.models import VehicleType
from web import clock


def find_or_add_type(actor: User, manufacturer: Organisation, make: str, name: str) -> VehicleType:
    found = _named(manufacturer, make, name)
    if found is None:
        found = VehicleType.objects.create(manufacturer=manufacturer, make=make, name=name)
        audit.record(actor, "vehicle_type.added", found, "Added a vehicle type")
    return found


def correct_name(actor: User, vehicle_type: VehicleType, make: str, name: str) -> None:
    """A type with a single application takes its name from it, so that a slip can be put right."""
    if (vehicle_type.make, vehicle_type.name) == (make, name) or vehicle_type.applications.count() > 1:
        return
    if _named(vehicle_type.manufacturer, make, name) in (None, vehicle_type):
        former = str(vehicle_type)
        vehicle_type.make, vehicle_type.name, vehicle_type.updated_at = make, name, clock.now()
        vehicle_type.save()
        audit.record(actor, "vehicle_type.renamed", vehicle_type, f"Renamed {former} to {vehicle_type}")


def _named(manufacturer: Organisation, make: str, name: str) -> VehicleType | None:
    # Compared here, because SQLite folds the case of ASCII letters only.
    wanted = (_folded(make), _folded(name))
    types = VehicleType.objects.filter(manufacturer=manufacturer).order_by("id")
    return next((each for each in types if (_folded(each.make), _folded(each.name)) == wanted), None)


def _folded(text: str) -> str:
    return " ".join(text.casefold().split())
