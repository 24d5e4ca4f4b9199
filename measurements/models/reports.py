from typing import Any

from django.db import models

from measurements.parts import PARTS, Part
from web import clock
from web.db import Kept


class TestReport(Kept):
    """A technical service's tests of one vehicle type. Once signed or abandoned, it never changes."""

    class State(models.TextChoices):
        OPEN = "open", "Open"
        SIGNED = "signed", "Signed"
        ABANDONED = "abandoned", "Closed unsigned"

    frozen_by = "closed_at"
    logged_as = "Test report {}"

    number = models.CharField(max_length=40, unique=True)
    version = models.PositiveSmallIntegerField(default=1)
    replaces = models.ForeignKey("self", models.PROTECT, null=True, related_name="corrections")
    correction_reason = models.TextField(blank=True)
    laboratory = models.ForeignKey("accounts.Organisation", models.PROTECT, related_name="reports_made")
    manufacturer = models.ForeignKey("accounts.Organisation", models.PROTECT, related_name="reports_received")
    title = models.TextField(help_text="The vehicle's make and type.")
    regime = models.CharField(max_length=40)
    purpose = models.CharField(max_length=20)
    subject = models.JSONField(help_text="The dossier without its readings.")
    state = models.CharField(max_length=20, choices=State, default=State.OPEN)
    revision = models.PositiveIntegerField(default=1, help_text="Rises with each change, to an entry too.")
    created_at = models.DateTimeField(default=clock.now)
    updated_at = models.DateTimeField(default=clock.now)
    closed_at = models.DateTimeField(null=True)

    signed_at = models.DateTimeField(null=True)
    signed_by = models.ForeignKey("accounts.User", models.PROTECT, null=True, related_name="+")
    particulars = models.JSONField(default=dict, help_text="What the certificates ask of the laboratory.")
    remarks = models.TextField(blank=True)
    verdict = models.CharField(max_length=20, blank=True)
    dossier = models.JSONField(null=True)
    result = models.JSONField(null=True)
    record = models.JSONField(null=True, help_text="The entries, with their corrections and checks.")

    def __str__(self) -> str:
        return self.number

    @property
    def is_open(self) -> bool:
        return self.state == self.State.OPEN

    @property
    def vehicle(self) -> dict[str, Any]:
        return self.subject["vehicle"]

    @property
    def approved(self) -> dict[str, Any] | None:
        return self.subject.get("approved")


class Entry(Kept):
    """One run, test or sampled vehicle. It can be corrected or voided, and never deleted."""

    frozen_by = "frozen_at"

    report = models.ForeignKey(TestReport, models.PROTECT, related_name="entries")
    part = models.CharField(max_length=40)
    number = models.PositiveSmallIntegerField()
    first_version = models.ForeignKey("self", models.PROTECT, null=True, related_name="copies")
    tested_on = models.DateField(null=True)
    vin = models.CharField(max_length=30, blank=True)
    readings = models.JSONField()
    unfinished = models.BooleanField(default=False, help_text="Kept as typed, and not yet judged.")
    instruments = models.ManyToManyField("measurements.Instrument", related_name="entries")
    fuel_batch = models.ForeignKey(
        "measurements.FuelBatch", models.PROTECT, null=True, related_name="entries"
    )
    corrections = models.JSONField(default=list)
    revision = models.PositiveIntegerField(default=1)
    entered_by = models.ForeignKey("accounts.User", models.PROTECT, related_name="+")
    created_at = models.DateTimeField(default=clock.now)
    updated_at = models.DateTimeField(default=clock.now)
    voided_at = models.DateTimeField(null=True)
    voided_by = models.ForeignKey("accounts.User", models.PROTECT, null=True, related_name="+")
    void_reason = models.TextField(blank=True)
    frozen_at = models.DateTimeField(null=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["report", "part", "number"], name="entry_number")]

    def __str__(self) -> str:
        return self.title

    @property
    def kind(self) -> Part:
        return PARTS[self.part]

    @property
    def title(self) -> str:
        return self.kind.title(self.number)

    @property
    def origin(self) -> "Entry":
        """This entry in the version of the report in which it was first made."""
        return self.first_version or self

    @property
    def awaits_confirmation(self) -> bool:
        """The vehicle was described anew after this test, and the laboratory has not looked at it since."""
        return bool(self.corrections and self.corrections[-1].get("to_confirm"))

    @property
    def is_editable(self) -> bool:
        return self.frozen_at is None and self.voided_at is None
