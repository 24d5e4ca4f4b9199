from django.db import models

from web import clock
from web.db import AppendOnly


class Attachment(AppendOnly):
    """A stored file, uploaded or issued. Who may read it is for the record that points at it to say."""

    name = models.CharField(max_length=255)
    content_type = models.CharField(max_length=100)
    size = models.PositiveBigIntegerField()
    sha256 = models.CharField(max_length=64, db_index=True)
    added_by = models.ForeignKey("accounts.User", models.PROTECT, null=True, related_name="+")
    added_at = models.DateTimeField(default=clock.now)

    def __str__(self) -> str:
        return self.name
