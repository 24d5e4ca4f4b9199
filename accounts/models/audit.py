from django.db import models

from web.db import AppendOnly, Kept


class AuditEntry(AppendOnly):
    """One act. Its hash covers the entry before it, so the log is a chain."""

    at = models.DateTimeField(db_index=True)
    actor = models.ForeignKey("accounts.User", models.PROTECT, null=True, related_name="+")
    actor_name = models.CharField(max_length=200)
    actor_organisation = models.CharField(max_length=200, blank=True)
    action = models.CharField(max_length=80)
    subject_type = models.CharField(max_length=80)
    subject_id = models.BigIntegerField()
    summary = models.TextField()
    details = models.JSONField(default=dict)
    internal = models.BooleanField(default=False, help_text="Shown to the authority alone.")
    seals = models.JSONField(default=list, help_text="Fingerprints of the records that the act froze.")
    previous_hash = models.CharField(max_length=64, unique=True)
    hash = models.CharField(max_length=64)

    class Meta:
        indexes = [models.Index(fields=["subject_type", "subject_id"])]

    def __str__(self) -> str:
        return self.summary


class Counter(Kept):
    name = models.CharField(max_length=80, unique=True)
    value = models.PositiveIntegerField(default=0)

    def __str__(self) -> str:
        return f"{self.name}: {self.value}"
