"""Tells the authority which valid approvals rest on tests that have come into doubt."""

from collections.abc import Iterable
from typing import Any

from accounts import audit
from accounts.models import Designation, Role, User
from approvals.models import Approval
from approvals.selectors.doubts import doubts_about, may_rest_on
from approvals.services.approvals import publish_event, staff, tell
from measurements.models import TestReport
from web import clock

ACTION = "approval.doubted"
STANDS = "The approval stays valid until it is withdrawn, and cannot be extended on these tests."


def raise_doubts(actor: User, reports: Iterable[TestReport], **_: Any) -> None:
    """Part of the act that puts these signed reports in doubt. What was told before is not told again."""
    for approval in dict.fromkeys(each for report in reports for each in may_rest_on(report)):
        earlier = audit.history(approval).filter(action=ACTION).values_list("details", flat=True)
        told = {line for details in earlier for line in details["text"].split("\n")}
        if text := "\n".join(doubt for doubt in doubts_about(approval) if doubt not in told):
            audit.record(None, ACTION, approval, "Its tests are in doubt", details={"text": text})
            Approval.objects.filter(pk=approval.pk).update(updated_at=clock.now())
            publish_event(ACTION, approval, "api:approval", approval.pk)
            tell(actor, staff(Role.OFFICER), approval, "Its tests are in doubt", f"{text}\n\n{STANDS}")


def follow_designation(actor: User, designation: Designation, **_: Any) -> None:
    """Its last day may lie before tests that are signed already."""
    later = TestReport.objects.filter(
        laboratory=designation.technical_service_id,
        state=TestReport.State.SIGNED,
        entries__tested_on__gt=designation.last_day,
    )
    raise_doubts(actor, later.only("number", "manufacturer").distinct().order_by("id"))
