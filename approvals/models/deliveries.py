from django.db import models

from web import clock
from web.db import Kept


class Delivery(Kept):
    """The notice of one decision to one partner authority."""

    logged_as = "{}"

    decision = models.ForeignKey("approvals.Decision", models.PROTECT, related_name="deliveries")
    partner = models.ForeignKey("accounts.Organisation", models.PROTECT, related_name="+")
    message_id = models.CharField(max_length=300)
    created_at = models.DateTimeField(default=clock.now)
    sent_at = models.DateTimeField(null=True, help_text="When the mail server took it.")
    sent_to = models.TextField(blank=True, help_text="The addresses.")
    failure = models.TextField(blank=True, help_text="Why the last attempt failed.")
    read_at = models.DateTimeField(null=True, help_text="When one of the partner's people first opened it.")
    read_by = models.ForeignKey("accounts.User", models.PROTECT, null=True, related_name="+")
    updated_at = models.DateTimeField(default=clock.now, db_index=True)

    class Meta:
        verbose_name_plural = "deliveries"
        constraints = [models.UniqueConstraint(fields=["decision", "partner"], name="one_delivery_a_partner")]
        indexes = [models.Index(fields=["id"], condition=models.Q(sent_at=None), name="unsent_deliveries")]

    def __str__(self) -> str:
        return f"{self.decision} to {self.partner}"
