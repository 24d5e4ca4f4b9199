"""An application's information document: the draft that changes, and the submitted versions that do not."""

from django.db import models

from web import clock
from web.db import AppendOnly, Kept


class Version(AppendOnly):
    application = models.ForeignKey("approvals.Application", models.PROTECT, related_name="versions")
    number = models.PositiveIntegerField()
    previous = models.ForeignKey(
        "self",
        models.PROTECT,
        null=True,
        related_name="+",
        help_text="The version that this one replaces; for a modification's first, the approved one.",
    )
    answers = models.JSONField(help_text="The value of each fact that applies and was answered.")
    dossier = models.JSONField(help_text="What the answers give the engine.")
    listing = models.JSONField(help_text="The document's rows, as they were worded on that day.")
    submitted_by = models.ForeignKey("accounts.User", models.PROTECT, related_name="+")
    submitted_at = models.DateTimeField(default=clock.now)

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint(fields=["application", "number"], name="one_version_a_number")]

    def __str__(self) -> str:
        return f"Version {self.number}"


class Drawing(AppendOnly):
    """A file that was submitted with an item."""

    version = models.ForeignKey(Version, models.PROTECT, related_name="drawings")
    fact = models.CharField(max_length=60)
    attachment = models.ForeignKey("accounts.Attachment", models.PROTECT, related_name="+")

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.attachment.name


class Draft(Kept):
    logged_as = "{}"

    application = models.OneToOneField("approvals.Application", models.PROTECT, related_name="draft")
    answers = models.JSONField(default=dict, help_text="As typed, even if wrong or no longer asked for.")
    approved_version = models.ForeignKey(
        Version, models.PROTECT, null=True, related_name="+", help_text="What a modification starts from."
    )
    revision = models.PositiveIntegerField(default=1)
    last_edits = models.JSONField(default=dict, help_text="For each fact, its last revision and by whom.")
    updated_by = models.ForeignKey("accounts.User", models.PROTECT, related_name="+")
    updated_at = models.DateTimeField(default=clock.now)

    def __str__(self) -> str:
        return f"Draft of {self.application}"


class DraftDrawing(models.Model):
    """A file attached to an item of the draft. Removing it leaves the submitted versions alone."""

    draft = models.ForeignKey(Draft, models.PROTECT, related_name="drawings")
    fact = models.CharField(max_length=60)
    attachment = models.ForeignKey("accounts.Attachment", models.PROTECT, related_name="+")

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.attachment.name
