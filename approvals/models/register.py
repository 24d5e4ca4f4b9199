from django.db import models


class RegisterKey(models.Model):
    """Something that people may type to find an approval. See `approvals.search_keys`."""

    key = models.CharField(max_length=32)
    approval = models.ForeignKey("approvals.Approval", models.PROTECT, related_name="keys", db_index=False)
    is_number = models.BooleanField(default=False, help_text="It comes from the number, and not from a name.")

    class Meta:
        # This index lists a key's approvals in the register's order, so a search reads one page of it.
        constraints = [models.UniqueConstraint(fields=["key", "approval"], name="one_key_an_approval")]

    def __str__(self) -> str:
        return self.key
