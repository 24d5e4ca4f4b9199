from django.db import models

from web import clock
from web.db import Kept


class Organisation(Kept):
    class Kind(models.TextChoices):
        AUTHORITY = "authority", "Approval authority"
        MANUFACTURER = "manufacturer", "Manufacturer"
        REPRESENTATIVE = "representative", "Manufacturer's representative"
        TECHNICAL_SERVICE = "technical_service", "Technical service"
        PARTNER = "partner", "Partner authority"

    class Status(models.TextChoices):
        PENDING = "pending", "Waiting for confirmation"
        ACTIVE = "active", "Active"
        DECLINED = "declined", "Declined"
        SUSPENDED = "suspended", "Suspended"

    logged_as = "{}"

    kind = models.CharField(max_length=20, choices=Kind)
    status = models.CharField(max_length=20, choices=Status, default=Status.ACTIVE)
    name = models.CharField(max_length=200)
    address = models.TextField()
    email = models.EmailField(blank=True)
    regimes = models.JSONField(default=list, help_text="The regimes that a partner authority applies.")
    created_at = models.DateTimeField(default=clock.now)
    updated_at = models.DateTimeField(default=clock.now)

    class Meta:
        ordering = ["name", "id"]

    def __str__(self) -> str:
        return self.name


class Authority(Kept):
    """The settings of the one authority that this installation serves."""

    organisation = models.OneToOneField(Organisation, models.PROTECT, related_name="settings")
    distinguishing_number = models.PositiveSmallIntegerField(null=True, help_text="The 4 of E4 and e4.")
    national_prefix = models.CharField(
        max_length=8, blank=True, help_text="In place of a distinguishing number."
    )
    place = models.CharField(max_length=100, help_text="Where documents are issued.")
    signatory_name = models.CharField(max_length=200, blank=True, help_text="Left empty, the approver signs.")
    signatory_title = models.CharField(max_length=200, blank=True)
    logo = models.ForeignKey("accounts.Attachment", models.PROTECT, null=True, related_name="+")
    open_regimes = models.JSONField(default=list)
    second_person_rule = models.BooleanField(default=True)
    days_to_decide = models.PositiveSmallIntegerField(default=60)
    months_between_production_checks = models.PositiveSmallIntegerField(default=24)
    open_to_registration = models.BooleanField(default=True)
    two_factor_required = models.BooleanField(default=False)
    is_demo = models.BooleanField(default=False)

    class Meta:
        constraints = [models.CheckConstraint(condition=models.Q(id=1), name="one_authority")]

    def __str__(self) -> str:
        return self.organisation.name


class Designation(Kept):
    """A technical service may test under a regime between two days, both included."""

    technical_service = models.ForeignKey(Organisation, models.PROTECT, related_name="designations")
    regime = models.CharField(max_length=40)
    first_day = models.DateField()
    last_day = models.DateField(null=True)

    class Meta:
        ordering = ["regime", "first_day"]

    def __str__(self) -> str:
        return f"{self.technical_service}: {self.regime}"


class Mandate(Kept):
    """A representative acts for a manufacturer until the mandate ends."""

    frozen_by = "ended_at"

    manufacturer = models.ForeignKey(Organisation, models.PROTECT, related_name="mandates_given")
    representative = models.ForeignKey(Organisation, models.PROTECT, related_name="mandates_held")
    given_at = models.DateTimeField(default=clock.now)
    ended_at = models.DateTimeField(null=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["manufacturer"], condition=models.Q(ended_at=None), name="one_mandate"
            )
        ]

    def __str__(self) -> str:
        return f"{self.representative} for {self.manufacturer}"
