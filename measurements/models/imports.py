from django.db import models

from measurements.files.kinds import kinds
from web import clock
from web.db import AppendOnly, Kept


class FileImport(Kept):
    """An uploaded table, and what was understood of it.

    One for a test report changes nothing until it is confirmed. One without a report, a list to screen or
    a trace to check, is done when it is ready.
    """

    class State(models.TextChoices):
        READING = "reading", "Being read"
        QUESTIONS = "questions", "Needs an answer"
        READY = "ready", "Read"
        IMPORTED = "imported", "Imported"
        DISCARDED = "discarded", "Discarded"

    frozen_by = "closed_at"

    kind = models.CharField(max_length=30)
    original = models.ForeignKey("accounts.Attachment", models.PROTECT, related_name="+")
    organisation = models.ForeignKey("accounts.Organisation", models.PROTECT, related_name="+")
    uploaded_by = models.ForeignKey("accounts.User", models.PROTECT, related_name="+")
    regime = models.CharField(max_length=40)
    report = models.ForeignKey("measurements.TestReport", models.PROTECT, null=True, related_name="imports")
    run = models.ForeignKey(
        "measurements.Entry",
        models.PROTECT,
        null=True,
        related_name="+",
        help_text="The run that a log belongs to.",
    )
    options = models.JSONField(default=dict, help_text="What the file is read for: part, unit, cycle, bag.")
    answers = models.JSONField(default=dict)
    state = models.CharField(max_length=20, choices=State, default=State.READING)
    progress_pct = models.PositiveSmallIntegerField(default=0)
    revision = models.PositiveIntegerField(default=1, help_text="Rises each time that the file is read anew.")
    understood = models.JSONField(default=dict, help_text="Sheets, columns, units, notes and problems.")
    outcome = models.JSONField(
        default=dict, help_text="The entries to be, the trace's check or the screening."
    )
    vehicles = models.ForeignKey(
        "accounts.Attachment",
        models.PROTECT,
        null=True,
        related_name="+",
        help_text="A screening's rows, as JSON lines.",
    )
    entries = models.ManyToManyField(
        "measurements.Entry", related_name="imports", help_text="Each in its first version."
    )
    reason = models.TextField(blank=True, help_text="Why it replaces an earlier file.")
    created_at = models.DateTimeField(default=clock.now)
    updated_at = models.DateTimeField(default=clock.now)
    closed_at = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return self.original.name

    @property
    def title(self) -> str:
        return kinds()[self.kind].title


class ColumnMapping(models.Model):
    """An organisation's answers about files with one layout."""

    organisation = models.ForeignKey("accounts.Organisation", models.PROTECT, related_name="+")
    kind = models.CharField(max_length=30)
    layout = models.CharField(max_length=64)
    answers = models.JSONField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["organisation", "kind", "layout"], name="one_mapping")]

    def __str__(self) -> str:
        return f"{self.kind} {self.layout}"


class DeviationReason(AppendOnly):
    """Why a deviation from the cycle is lawful. The latest one for a deviation holds."""

    trace = models.ForeignKey(FileImport, models.PROTECT, related_name="deviation_reasons")
    report = models.ForeignKey("measurements.TestReport", models.PROTECT, related_name="+")
    number = models.PositiveIntegerField()
    reason = models.CharField(
        max_length=30, blank=True, help_text="Empty where an earlier one is taken back."
    )
    remarks = models.TextField(blank=True)
    recorded_by = models.ForeignKey("accounts.User", models.PROTECT, related_name="+")
    created_at = models.DateTimeField(default=clock.now)

    def __str__(self) -> str:
        return f"Deviation {self.number}"
