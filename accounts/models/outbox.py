from django.db import models

from web import clock


class Job(models.Model):
    """Work that follows a commit, written in the same transaction as the act that needs it."""

    class State(models.TextChoices):
        WAITING = "waiting", "Waiting"
        DONE = "done", "Done"
        FAILED = "failed", "Given up"

    task = models.CharField(max_length=100)
    arguments = models.JSONField(default=dict)
    state = models.CharField(max_length=10, choices=State, default=State.WAITING)
    attempts = models.PositiveSmallIntegerField(default=0)
    due_at = models.DateTimeField(help_text="While it runs, the time at which it counts as lost.")
    last_error = models.TextField(blank=True)
    request_id = models.CharField(max_length=64, blank=True)
    created_at = models.DateTimeField()
    finished_at = models.DateTimeField(null=True)

    class Meta:
        indexes = [models.Index(fields=["state", "due_at"])]

    def __str__(self) -> str:
        return f"{self.task} {self.pk}"

    @property
    def label(self) -> str:
        return self.task.rpartition(".")[2].replace("_", " ").capitalize()


class Reply(models.Model):
    """The answer to a POST, kept for a while so that the same POST again does not act again."""

    key = models.CharField(max_length=64, unique=True)
    request_digest = models.CharField(max_length=64)
    response = models.TextField(help_text="Encrypted, for it can hold a new token.")
    expires_at = models.DateTimeField(db_index=True)

    def __str__(self) -> str:
        return self.key


class Webhook(models.Model):
    """An organisation's address for the events of the cases that it may see."""

    organisation = models.ForeignKey("accounts.Organisation", models.PROTECT, related_name="webhooks")
    url = models.URLField(max_length=500)
    secret = models.TextField(help_text="Encrypted.")
    created_at = models.DateTimeField(default=clock.now)
    removed_at = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return self.url


class WebhookDelivery(models.Model):
    webhook = models.ForeignKey(Webhook, models.PROTECT, related_name="deliveries")
    message_id = models.CharField(max_length=40)
    event = models.CharField(max_length=80)
    body = models.TextField()
    attempts = models.JSONField(default=list, help_text="The time and the outcome of each.")
    created_at = models.DateTimeField(default=clock.now)
    delivered_at = models.DateTimeField(null=True)

    class Meta:
        verbose_name_plural = "webhook deliveries"

    def __str__(self) -> str:
        return f"{self.event} {self.message_id}"
