from django.db import models

import limits
from measurements.models import TestReport
from web import clock
from web.db import AppendOnly, Kept


class Approval(Kept):
    """An approval as it stands today. Its decisions are its history."""

    class Status(models.TextChoices):
        VALID = "valid", "Valid"
        WITHDRAWN = "withdrawn", "Withdrawn"
        DISCONTINUED = "discontinued", "Production discontinued"

    logged_as = "Approval {}"

    regime = models.CharField(max_length=40)
    stem = models.CharField(max_length=80, unique=True, help_text="The number without its extension.")
    number = models.CharField(max_length=80, help_text="As the latest communication prints it.")
    serial = models.PositiveIntegerField()
    issuer = models.CharField(max_length=8, help_text="The distinguishing number or prefix at the grant.")
    letter = models.CharField(max_length=1, blank=True)
    extension = models.PositiveSmallIntegerField(default=0)
    revision = models.PositiveSmallIntegerField(default=0, help_text="Since the latest extension.")
    status = models.CharField(max_length=20, choices=Status, default=Status.VALID)

    vehicle_type = models.ForeignKey("approvals.VehicleType", models.PROTECT, related_name="approvals")
    manufacturer = models.ForeignKey("accounts.Organisation", models.PROTECT, related_name="approvals")
    make = models.CharField(max_length=200)
    type_name = models.CharField(max_length=200)

    latest = models.ForeignKey(
        "approvals.Decision",
        models.PROTECT,
        null=True,
        related_name="+",
        help_text="The latest decision with a communication, but for refusals.",
    )
    granted_on = models.DateField()
    ended_on = models.DateField(null=True)
    updated_at = models.DateTimeField(default=clock.now, db_index=True)

    class Meta:
        indexes = [
            models.Index(fields=["status", "-id"]),
            models.Index(fields=["regime", "-id"]),
            models.Index(fields=["granted_on"]),
        ]

    def __str__(self) -> str:
        return self.number

    @property
    def regime_title(self) -> str:
        return limits.regime(self.regime).short_title


class Decision(AppendOnly):
    """It stores what it rests on, so that a later rulebook cannot alter it."""

    class Outcome(models.TextChoices):
        GRANTED = "granted", "Approval granted"
        EXTENDED = "extended", "Approval extended"
        REVISED = "revised", "Information package revised"
        REFUSED = "refused", "Approval refused"
        WITHDRAWN = "withdrawn", "Approval withdrawn"
        DISCONTINUED = "discontinued", "Production definitely discontinued"

    outcome = models.CharField(max_length=20, choices=Outcome)
    regime = models.CharField(max_length=40)
    number = models.CharField(max_length=80, blank=True, help_text="As printed; none for a refused type.")
    extension = models.PositiveSmallIntegerField(default=0)
    revision = models.PositiveSmallIntegerField(default=0)
    letter = models.CharField(max_length=1, blank=True)

    approval = models.ForeignKey(Approval, models.PROTECT, null=True, related_name="decisions")
    application = models.OneToOneField(
        "approvals.Application", models.PROTECT, null=True, related_name="decision"
    )
    manufacturer = models.ForeignKey("accounts.Organisation", models.PROTECT, related_name="+")
    version = models.ForeignKey("approvals.Version", models.PROTECT, related_name="+")
    reports: "models.ManyToManyField[TestReport, DecisionReport]" = models.ManyToManyField(
        TestReport, through="DecisionReport", related_name="decisions"
    )

    decided_on = models.DateField(db_index=True)
    decided_at = models.DateTimeField(db_index=True)
    decided_by = models.ForeignKey("accounts.User", models.PROTECT, related_name="+")
    recommended_by = models.ForeignKey("accounts.User", models.PROTECT, null=True, related_name="+")
    second_person_waived = models.BooleanField(default=False, help_text="One person advised and decided.")
    reason = models.TextField(blank=True)
    remarks = models.TextField(blank=True)

    basis = models.CharField(max_length=20, blank=True, help_text="Other evidence in place of the tests.")
    verdict = models.CharField(max_length=20, blank=True)
    dossier = models.JSONField(null=True)
    result = models.JSONField(null=True)
    rulebook = models.CharField(max_length=80, blank=True, help_text="The digest of the rulebook.")

    class Meta:
        constraints = [
            models.CheckConstraint(
                condition=~models.Q(outcome__in=["granted", "extended"]) | models.Q(verdict="pass"),
                name="no_approval_without_a_pass",
            )
        ]

    def __str__(self) -> str:
        return f"{self.title} {self.number}".strip()

    @property
    def title(self) -> str:
        """A refused modification leaves its approval as it was."""
        if self.outcome == self.Outcome.REFUSED and self.approval_id:
            return "Modification refused"
        return self.get_outcome_display()


class DecisionReport(AppendOnly):
    decision = models.ForeignKey(Decision, models.PROTECT, related_name="+")
    report = models.ForeignKey(TestReport, models.PROTECT, related_name="+")

    def __str__(self) -> str:
        return f"{self.report} for {self.decision}"
