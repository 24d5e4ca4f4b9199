from django.db import models

from web import clock
from web.db import Kept


class VehicleType(Kept):
    """What a manufacturer's applications and approvals under any regime have in common."""

    manufacturer = models.ForeignKey("accounts.Organisation", models.PROTECT, related_name="vehicle_types")
    make = models.CharField(max_length=200)
    name = models.CharField(max_length=200)
    created_at = models.DateTimeField(default=clock.now)
    updated_at = models.DateTimeField(default=clock.now)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["manufacturer", "make", "name"], name="one_type_of_a_name")
        ]

    def __str__(self) -> str:
        return f"{self.make} {self.name}"
