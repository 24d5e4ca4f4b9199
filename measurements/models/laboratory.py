"""A technical service's instruments and fuel batches, and the checks made on them."""

from typing import Any, ClassVar

from django.db import models
from django.urls import reverse

from accounts.models import Attachment, Organisation, User
from engine.laboratory.catalogue import CHECKS
from engine.laboratory.instruments import FUEL, INSTRUMENTS
from limits.terms import CHOICES
from web import clock
from web.db import AppendOnly, Kept


class Equipment(Kept):
    """What a run can name."""

    noun: ClassVar[str]
    route: ClassVar[str]
    made: list[Any]  # its checks, once a selector has loaded them

    laboratory = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    name = models.CharField(max_length=100)
    retired_on = models.DateField(null=True, help_text="Its last day in use.")
    created_at = models.DateTimeField(default=clock.now)
    updated_at = models.DateTimeField(default=clock.now)

    class Meta:
        abstract = True
        ordering = ["name", "id"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse(f"measurements:{self.route}", args=[self.pk])


class Instrument(Equipment):
    noun, route = "instrument", "instrument"
    logged_as = "Instrument “{}”"

    kind = models.CharField(max_length=30, choices=INSTRUMENTS)
    make_and_model = models.CharField(max_length=200, blank=True)
    serial_number = models.CharField(max_length=100, blank=True)

    @property
    def subject(self) -> str:
        """What it is to the engine's checks."""
        return self.kind

    @property
    def sort(self) -> str:
        return self.get_kind_display()


class FuelBatch(Equipment):
    noun, route = "fuel batch", "fuel-batch"
    subject = FUEL

    logged_as = "Fuel batch “{}”"

    fuel = models.CharField(max_length=30, choices=CHOICES["fuel"])
    supplier = models.CharField(max_length=200, blank=True)
    batch_number = models.CharField(max_length=100, blank=True)

    @property
    def sort(self) -> str:
        return self.get_fuel_display()


Item = Instrument | FuelBatch


class LaboratoryCheck(AppendOnly):
    """Of an instrument, of a fuel batch, or of a vehicle's road load."""

    laboratory = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    instrument = models.ForeignKey(Instrument, models.PROTECT, null=True, related_name="checks")
    fuel_batch = models.ForeignKey(FuelBatch, models.PROTECT, null=True, related_name="checks")
    vehicle = models.CharField(max_length=200, blank=True, help_text="Whose road load was measured.")
    kind = models.CharField(max_length=40)
    regime = models.CharField(max_length=40)
    checked_on = models.DateField()
    valid_through = models.DateField(
        null=True,
        help_text="The laboratory's own last day. It can shorten the law's interval, never lengthen it.",
    )
    readings = models.JSONField()
    result = models.JSONField()
    verdict = models.CharField(max_length=20)
    remarks = models.TextField(blank=True)
    attachment = models.ForeignKey(Attachment, models.PROTECT, null=True, related_name="+")
    recorded_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    recorded_at = models.DateTimeField(default=clock.now)

    class Meta:
        ordering = ["-checked_on", "-id"]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("measurements:laboratory-check", args=[self.pk])

    @property
    def title(self) -> str:
        return CHECKS[self.kind].title

    @property
    def item(self) -> Item | None:
        return self.instrument or self.fuel_batch


class CheckVoiding(AppendOnly):
    """Takes a check that was entered wrongly out of account. The check itself stays."""

    voided = models.OneToOneField(LaboratoryCheck, models.PROTECT, related_name="voiding")
    reason = models.TextField()
    voided_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    voided_at = models.DateTimeField(default=clock.now)

    def __str__(self) -> str:
        return self.reason
