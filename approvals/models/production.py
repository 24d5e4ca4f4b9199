from django.db import models

from accounts.models import Role
from limits.terms import TESTS
from web import clock
from web.db import Kept

IS_OPEN = models.Q(closed_at=None)


class ProductionCheck(Kept):
    """Tests of vehicles from the series, to see that they conform to the approved type."""

    class State(models.TextChoices):
        TESTING = "testing", "In testing"
        REVIEW = "review", "In review"
        PASSED = "passed", "Production conforms"
        FAILED = "failed", "Production does not conform"
        CANCELLED = "cancelled", "Cancelled"

    frozen_by = "closed_at"
    logged_as = "Production check {}"

    reference = models.CharField(max_length=20, unique=True)
    approval = models.ForeignKey("approvals.Approval", models.PROTECT, related_name="checks")
    issue = models.ForeignKey(
        "approvals.Decision", models.PROTECT, related_name="+", help_text="It describes the type checked."
    )
    follows = models.ForeignKey(
        "approvals.CorrectiveAction",
        models.PROTECT,
        null=True,
        related_name="new_checks",
        help_text="The corrective action whose effect it checks.",
    )
    tests = models.JSONField(help_text="The tests that were ordered.")
    technical_service = models.ForeignKey("accounts.Organisation", models.PROTECT, related_name="+")
    instructions = models.TextField(blank=True)
    due_on = models.DateField()
    planned_by = models.ForeignKey("accounts.User", models.PROTECT, related_name="+")
    planned_at = models.DateTimeField(default=clock.now)

    state = models.CharField(max_length=20, choices=State, default=State.TESTING)
    report = models.OneToOneField(
        "measurements.TestReport", models.PROTECT, related_name="+", help_text="Its latest version."
    )
    sample_size = models.PositiveSmallIntegerField(null=True, help_text="As the holder asked.")
    enclosure_requested = models.BooleanField(
        default=False, help_text="The holder asked for the full type IV test after the end-of-line checks."
    )

    verdict = models.CharField(max_length=20, blank=True)
    dossier = models.JSONField(null=True)
    result = models.JSONField(null=True)
    remarks = models.TextField(blank=True, help_text="On the conclusion, or why it was cancelled.")
    concluded_by = models.ForeignKey("accounts.User", models.PROTECT, null=True, related_name="+")
    closed_at = models.DateTimeField(null=True)
    updated_at = models.DateTimeField(default=clock.now, db_index=True)

    class Meta:
        indexes = [models.Index(fields=["due_on"], condition=IS_OPEN, name="open_checks_by_due_date")]

    def __str__(self) -> str:
        return self.reference

    @property
    def test_titles(self) -> list[str]:
        return [TESTS[name] for name in self.tests]

    @property
    def failed_tests(self) -> list[str]:
        judged = self.result["tests"] if self.result else {}
        return [name for name in TESTS if name in judged and judged[name]["verdict"] == "fail"]

    @property
    def is_overdue(self) -> bool:
        return self.closed_at is None and self.due_on < clock.today()

    @property
    def waits_for(self) -> Role | None:
        return {"testing": Role.ENGINEER, "review": Role.OFFICER}.get(self.state)


class CorrectiveAction(Kept):
    """What the holder does to restore conformity after a failed check."""

    class State(models.TextChoices):
        REQUIRED = "required", "Waiting for the holder's plan"
        PROPOSED = "proposed", "Plan waiting for review"
        ACCEPTED = "accepted", "Waiting for a new check"
        RESTORED = "restored", "Conformity restored"
        FAILED_AGAIN = "failed_again", "The new check failed"
        ENDED = "ended", "Closed with the approval"

    frozen_by = "closed_at"

    failed_check = models.OneToOneField(ProductionCheck, models.PROTECT, related_name="corrective_action")
    state = models.CharField(max_length=20, choices=State, default=State.REQUIRED)
    due_on = models.DateField(help_text="For the plan; once that is accepted, for the measures.")
    plan = models.TextField(blank=True)
    comment = models.TextField(blank=True, help_text="The officer's, on the plan.")
    opened_at = models.DateTimeField(default=clock.now)
    closed_at = models.DateTimeField(null=True)
    updated_at = models.DateTimeField(default=clock.now, db_index=True)

    class Meta:
        indexes = [models.Index(fields=["due_on"], condition=IS_OPEN, name="open_actions_by_due_date")]

    def __str__(self) -> str:
        return f"Corrective action after {self.failed_check}"

    @property
    def is_overdue(self) -> bool:
        return self.closed_at is None and self.due_on < clock.today()

    @property
    def waits_for(self) -> Role | None:
        if self.closed_at:
            return None
        return Role.MANUFACTURER if self.state == self.State.REQUIRED else Role.OFFICER
