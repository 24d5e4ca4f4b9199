from functools import cached_property

from django.db import models

from approvals.models.decisions import Decision
from web import clock
from web.db import AppendOnly


class Modification(AppendOnly):
    """The holder's notice of a change. The case itself is an application."""

    application = models.OneToOneField("approvals.Application", models.PROTECT, related_name="modification")
    description = models.TextField(help_text="What changes and why, in the holder's words.")
    starts_from = models.ForeignKey(
        "approvals.Decision", models.PROTECT, related_name="+", help_text="The issue that was copied."
    )

    def __str__(self) -> str:
        return self.description

    @cached_property
    def ruling(self) -> "Ruling | None":
        return self.rulings.select_related("ruled_by").last()


class Ruling(AppendOnly):
    """How the authority treats a modification. The latest ruling holds."""

    class Kind(models.TextChoices):
        REVISION = "revision", "A revision of the information package"
        EXTENSION = "extension", "An extension with no new test"
        NEW_TYPE_1 = "new_type_1", "An extension after a new type I test"
        MEASURED_FACTORS = "measured_factors", "An extension with measured deterioration factors"
        FAMILY_TESTS = (
            "family_tests",
            "An extension after new tests, but for those that its family carries over",
        )
        ALL_TESTS = "all_tests", "An extension after all the tests are made again"
        REFUSAL = "refusal", "To be refused"

    modification = models.ForeignKey(Modification, models.PROTECT, related_name="rulings")
    kind = models.CharField(max_length=20, choices=Kind)
    reason = models.TextField(help_text="The communication states it.")
    version = models.ForeignKey("approvals.Version", models.PROTECT, related_name="+")
    ruled_by = models.ForeignKey("accounts.User", models.PROTECT, related_name="+")
    ruled_at = models.DateTimeField(default=clock.now)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.get_kind_display()


# After these the changed type has its own type I test, and is a base for further extensions.
TESTED_ANEW = frozenset({Ruling.Kind.FAMILY_TESTS, Ruling.Kind.ALL_TESTS})
NEEDS_TESTS = TESTED_ANEW | {Ruling.Kind.NEW_TYPE_1, Ruling.Kind.MEASURED_FACTORS}
DESCRIBING = (Decision.Outcome.GRANTED, Decision.Outcome.EXTENDED, Decision.Outcome.REVISED)
