"""Official documents: what each must say, the bytes that were issued, and the keys that sealed them."""

import secrets

from django.db import models
from django.utils import timezone

from web import clock
from web.db import AppendOnly, Kept

# Without the letters and digits that look alike on paper.
CODE_ALPHABET = "23456789abcdefghjkmnpqrstuvwxyz"
CODE_LENGTH = 16


def new_code() -> str:
    return "".join(secrets.choice(CODE_ALPHABET) for _ in range(CODE_LENGTH))


class Document(AppendOnly):
    """Ordered in the act that it records, and on its way until it has an `issue`."""

    class Kind(models.TextChoices):
        COMMUNICATION = "communication", "Communication"
        PACKAGE_INDEX = "package_index", "Index to the information package"
        INFORMATION_DOCUMENT = "information_document", "Information document"
        TEST_REPORT = "test_report", "Test report"
        PRODUCTION_REPORT = "production_report", "Production-check report"

    class Mark(models.TextChoices):
        APPROVAL_MARK = "approval_mark", "Approval mark"
        SMOKE_SYMBOL = "smoke_symbol", "Absorption symbol"

    kind = models.CharField(max_length=30, choices=Kind)
    title = models.CharField(max_length=200)
    day = models.DateField(help_text="The date that it bears.")
    mark = models.CharField(max_length=20, choices=Mark, blank=True, help_text="What it allows on a plate.")
    code = models.CharField(max_length=32, unique=True, help_text="In the address behind its QR code.")
    snapshot = models.JSONField(help_text="All that it says; see reports.snapshots.")
    logo = models.ForeignKey("accounts.Attachment", models.PROTECT, null=True, related_name="+")
    ordered_at = models.DateTimeField(default=clock.now)

    # What it is a document of: exactly one of these.
    decision = models.ForeignKey("approvals.Decision", models.PROTECT, null=True, related_name="documents")
    version = models.OneToOneField("approvals.Version", models.PROTECT, null=True, related_name="document")
    report = models.OneToOneField("measurements.TestReport", models.PROTECT, null=True, related_name="+")
    production_check = models.OneToOneField(
        "approvals.ProductionCheck", models.PROTECT, null=True, related_name="document"
    )

    class Meta:
        constraints = [models.UniqueConstraint(fields=["decision", "kind"], name="one_document_of_a_kind")]

    def __str__(self) -> str:
        return self.title

    @property
    def is_certificate(self) -> bool:
        """The communication of a grant or an extension."""
        return bool(
            self.kind == self.Kind.COMMUNICATION
            and self.decision
            and self.decision.outcome in ("granted", "extended")
        )

    @property
    def is_issued(self) -> bool:
        return hasattr(self, "issue")


class SealKey(Kept):
    """A retired key loses its private half, and its certificate goes on vouching for what it sealed."""

    frozen_by = "retired_at"

    holder = models.TextField()
    fingerprint = models.CharField(max_length=64, help_text="The SHA-256 of its certificate.")
    certificates = models.TextField(help_text="In PEM: its own, then its issuers'.")
    private_key = models.TextField(blank=True, help_text="Encrypted under the installation's secret key.")
    loaded = models.BooleanField(help_text="From the authority's own PKCS#12 file, and not made here.")
    expires_at = models.DateTimeField()
    added_at = models.DateTimeField(default=timezone.now)
    retired_at = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return f"{self.holder} ({self.fingerprint[:16]})"


class IssuedFile(AppendOnly):
    """The sealed bytes. A document can have only one, so it is never made twice."""

    document = models.OneToOneField(Document, models.PROTECT, related_name="issue")
    file = models.OneToOneField("accounts.Attachment", models.PROTECT, related_name="+")
    key = models.ForeignKey(SealKey, models.PROTECT, related_name="+")
    issued_at = models.DateTimeField(default=timezone.now, db_index=True)

    def __str__(self) -> str:
        return self.file.name


class TimestampServer(models.Model):
    """The RFC 3161 server that dates each seal, if the authority has named one."""

    url = models.URLField(max_length=500)

    class Meta:
        constraints = [models.CheckConstraint(condition=models.Q(id=1), name="one_timestamp_server")]

    def __str__(self) -> str:
        return self.url
