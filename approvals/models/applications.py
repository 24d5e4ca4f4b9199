from django.db import models
from django.utils import timezone

import limits
from accounts.models import Role
from approvals.workflow import MOVES, WAITS_FOR, Act, State
from web import clock
from web.db import Kept

IS_OPEN = models.Q(closed_at=None, submitted_at__isnull=False)


class Application(Kept):
    """A case: an application for a new approval, or a modification of an existing one."""

    class Kind(models.TextChoices):
        NEW = "new", "New approval"
        MODIFICATION = "modification", "Modification"

    class Durability(models.TextChoices):
        FIXED = "fixed", "The fixed deterioration factors"
        MEASURED = "measured", "Factors measured in an ageing test"

    frozen_by = "closed_at"
    logged_as = "Case {}"

    reference = models.CharField(max_length=20, unique=True)
    kind = models.CharField(max_length=20, choices=Kind, default=Kind.NEW)
    regime = models.CharField(max_length=40)
    vehicle_type = models.ForeignKey("approvals.VehicleType", models.PROTECT, related_name="applications")
    manufacturer = models.ForeignKey("accounts.Organisation", models.PROTECT, related_name="applications")
    applicant = models.ForeignKey(
        "accounts.Organisation", models.PROTECT, related_name="+", help_text="Who filed it."
    )
    approval = models.ForeignKey(
        "approvals.Approval",
        models.PROTECT,
        null=True,
        related_name="applications",
        help_text="The approval that it modifies, or that it brought about.",
    )
    version = models.ForeignKey(
        "approvals.Version", models.PROTECT, null=True, related_name="+", help_text="The latest submitted."
    )
    ten_tests = models.BooleanField(default=False, help_text="The manufacturer asked for ten type I tests.")
    durability = models.CharField(max_length=10, choices=Durability, blank=True)

    state = models.CharField(max_length=20, choices=State, default=State.DRAFT)
    interrupted = models.CharField(
        max_length=20, choices=State, blank=True, help_text="The state to which a queried case returns."
    )
    officer = models.ForeignKey("accounts.User", models.PROTECT, null=True, related_name="+")
    technical_service = models.ForeignKey(
        "accounts.Organisation", models.PROTECT, null=True, related_name="+"
    )
    revision = models.PositiveIntegerField(default=1, help_text="Rises with every act but a note.")

    waiting_since = models.DateTimeField(default=clock.now)
    due_on = models.DateField(null=True)
    stopped_days = models.PositiveIntegerField(default=0, help_text="With the applicant, in past queries.")
    created_at = models.DateTimeField(default=clock.now)
    submitted_at = models.DateTimeField(null=True)
    closed_at = models.DateTimeField(null=True)
    updated_at = models.DateTimeField(default=clock.now, db_index=True)

    class Meta:
        indexes = [
            models.Index(fields=["state", "waiting_since"]),
            models.Index(fields=["manufacturer", "state"]),
            models.Index(fields=["closed_at"]),
            # Open cases stay few however many are decided, so the queue reads this index alone.
            models.Index(fields=["due_on", "id"], condition=IS_OPEN, name="open_cases_by_due_date"),
        ]

    def __str__(self) -> str:
        return self.reference

    @property
    def regime_title(self) -> str:
        return limits.regime(self.regime).short_title

    @property
    def is_modification(self) -> bool:
        return self.kind == self.Kind.MODIFICATION

    @property
    def step(self) -> State:
        """The state, or the one that a query interrupted."""
        return State(self.interrupted or self.state)

    @property
    def waits_for(self) -> Role | None:
        return WAITS_FOR.get(State(self.state))

    @property
    def waits_for_whom(self) -> str:
        names = {
            Role.MANUFACTURER: self.manufacturer,
            Role.OFFICER: self.officer or "a case officer",
            Role.ENGINEER: self.technical_service,
            Role.APPROVER: "an approver",
        }
        return str(names[self.waits_for]) if self.waits_for else ""

    @property
    def clock_is_stopped(self) -> bool:
        return self.state == State.QUERIED

    @property
    def days_left(self) -> int | None:
        """Below zero once the case is overdue."""
        if self.due_on is None or self.closed_at:
            return None
        day = timezone.localdate(self.waiting_since) if self.clock_is_stopped else clock.today()
        return (self.due_on - day).days

    @property
    def is_overdue(self) -> bool:
        return not self.clock_is_stopped and (self.days_left or 0) < 0

    def is_ready_for(self, act: Act) -> bool:
        move = MOVES[act]
        return (self.step if move.during_query else self.state) in move.sources


class ReportUse(Kept):
    """A case rests on a test report until that is corrected or set aside. One report can serve many cases."""

    frozen_by = "ended_at"

    application = models.ForeignKey(Application, models.PROTECT, related_name="report_uses")
    report = models.ForeignKey("measurements.TestReport", models.PROTECT, related_name="uses")
    began_at = models.DateTimeField(default=clock.now)
    ended_at = models.DateTimeField(null=True)
    end_reason = models.TextField(blank=True)

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(
                fields=["application", "report"], condition=models.Q(ended_at=None), name="one_live_use"
            )
        ]

    def __str__(self) -> str:
        return f"{self.report} in {self.application}"


class Query(Kept):
    """A question to the applicant, about one item of the information document or about the whole."""

    frozen_by = "closed_at"

    application = models.ForeignKey(Application, models.PROTECT, related_name="queries")
    fact = models.CharField(max_length=100, blank=True)
    item = models.TextField(blank=True, help_text="The item's number and label.")
    question = models.TextField()
    asked_by = models.ForeignKey("accounts.User", models.PROTECT, related_name="+")
    asked_at = models.DateTimeField(default=clock.now)
    version_asked = models.ForeignKey("approvals.Version", models.PROTECT, related_name="+")
    answer = models.TextField(blank=True)
    answered_by = models.ForeignKey("accounts.User", models.PROTECT, null=True, related_name="+")
    version_answered = models.ForeignKey("approvals.Version", models.PROTECT, null=True, related_name="+")
    closed_at = models.DateTimeField(null=True, help_text="When it was answered, or closed unanswered.")

    class Meta:
        ordering = ["id"]
        verbose_name_plural = "queries"

    def __str__(self) -> str:
        return self.question


class Recommendation(Kept):
    """What the officer advises. A change of the evidence voids it, and it stays on file."""

    class Outcome(models.TextChoices):
        GRANT = "grant", "Grant"
        REFUSE = "refuse", "Refuse"

    frozen_by = "voided_at"

    application = models.ForeignKey(Application, models.PROTECT, related_name="recommendations")
    outcome = models.CharField(max_length=10, choices=Outcome)
    reason = models.TextField(blank=True)
    verdict = models.CharField(max_length=20, blank=True, help_text="The engine's, on that day.")
    made_by = models.ForeignKey("accounts.User", models.PROTECT, related_name="+")
    made_at = models.DateTimeField(default=clock.now)
    voided_at = models.DateTimeField(null=True)
    void_reason = models.TextField(blank=True)

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(
                fields=["application"], condition=models.Q(voided_at=None), name="one_live_recommendation"
            )
        ]

    def __str__(self) -> str:
        return self.get_outcome_display()
