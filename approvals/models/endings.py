from django.db import models

from web import clock
from web.db import Kept


class Ending(Kept):
    """A proposal to withdraw an approval, or a notice that production has ceased. An approver decides."""

    class Kind(models.TextChoices):
        WITHDRAWAL = "withdrawal", "Withdrawal"
        DISCONTINUATION = "discontinuation", "End of production"

    class State(models.TextChoices):
        OPEN = "open", "Awaiting decision"
        DECIDED = "decided", "Decided"
        DROPPED = "dropped", "Dropped"

    frozen_by = "closed_at"

    approval = models.ForeignKey("approvals.Approval", models.PROTECT, related_name="endings")
    kind = models.CharField(max_length=20, choices=Kind)
    state = models.CharField(max_length=20, choices=State, default=State.OPEN)
    reason = models.TextField()
    failed_check = models.ForeignKey("approvals.ProductionCheck", models.PROTECT, null=True, related_name="+")
    ceased_on = models.DateField(null=True, help_text="The last day of production.")
    proposed_by = models.ForeignKey("accounts.User", models.PROTECT, related_name="+")
    proposed_at = models.DateTimeField(default=clock.now)
    holder_comment = models.TextField(blank=True)
    decision = models.OneToOneField("approvals.Decision", models.PROTECT, null=True, related_name="+")
    drop_reason = models.TextField(blank=True)
    closed_at = models.DateTimeField(null=True)
    updated_at = models.DateTimeField(default=clock.now, db_index=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["approval", "kind"], condition=models.Q(closed_at=None), name="one_open_ending_a_kind"
            )
        ]

    def __str__(self) -> str:
        return f"{self.get_kind_display()} of {self.approval}"

    @property
    def is_withdrawal(self) -> bool:
        return self.kind == self.Kind.WITHDRAWAL
