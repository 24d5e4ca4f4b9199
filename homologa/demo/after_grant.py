"""Takes an approval through modifications and production checks, for the demo and for tests."""

from datetime import timedelta
from decimal import Decimal
from typing import Any

from accounts.models import User
from approvals.models import Application, Approval, Decision, ProductionCheck, Ruling
from approvals.models.modifications import NEEDS_TESTS
from approvals.services.modifications import notify_modification, rule
from approvals.services.production import plan_check, sign_check_report
from approvals.workflow import State
from homologa.demo.applying import change
from homologa.demo.cases import advance
from homologa.demo.cast import Cast
from homologa.demo.testing import enter_tests
from web import clock

Tests = dict[str, Any]


def holder_of(cast: Cast, approval: Approval) -> User:
    return (
        cast.manufacturer
        if cast.manufacturer.organisation == approval.manufacturer
        else cast.other_manufacturer
    )


def notified(
    cast: Cast, approval: Approval, why: str = "A change.", *, issue: Decision | None = None, **answers: Any
) -> Application:
    """A submitted modification that changes these answers."""
    holder = holder_of(cast, approval)
    application = notify_modification(holder, approval, description=why, issue=issue)
    change(holder, application, **answers)
    return application


def ruled(cast: Cast, application: Application, kind: Ruling.Kind) -> Application:
    laboratory = cast.engineer.organisation if kind in NEEDS_TESTS else None
    reason = application.modification.description
    return rule(cast.officer, application, kind=kind, reason=reason, technical_service=laboratory)


def modified(
    cast: Cast,
    approval: Approval,
    kind: Ruling.Kind,
    why: str = "A change.",
    *,
    issue: Decision | None = None,
    tests: Tests | None = None,
    **answers: Any,
) -> Decision:
    """The decision on a modification. Where the ruling calls for tests, they are `tests` or passing ones."""
    application = ruled(cast, notified(cast, approval, why, issue=issue, **answers), kind)
    end = State.REFUSED if kind == Ruling.Kind.REFUSAL else State.GRANTED
    decision = advance(cast, application, end, tests=tests).decision
    approval.refresh_from_db()
    return decision


def planned(cast: Cast, approval: Approval, *tests: str, **options: Any) -> ProductionCheck:
    return plan_check(
        cast.officer,
        approval,
        technical_service=cast.engineer.organisation,
        tests=tests or ["type_1"],
        due_on=clock.today() + timedelta(days=45),
        **options,
    )


def signed(cast: Cast, check: ProductionCheck, tests: Tests, **signature: Any) -> ProductionCheck:
    """Adds the tests to the check's open report, and signs it."""
    check.refresh_from_db()
    enter_tests(cast.engineer, check.report, tests)
    check.report.refresh_from_db()
    sign_check_report(cast.engineer, check.report, revision=check.report.revision, **signature)
    check.refresh_from_db()
    return check


def runs(*results: dict[str, str]) -> list[dict[str, Any]]:
    return [{"results": each} for each in results]


def ageing_series(**lines: tuple[str, str]) -> Tests:
    """A type V test whose results rise evenly from the first figure at 0 km to the second at 80,000 km."""
    points = [
        {
            "km": str(step * 10_000),
            "results": {
                name: str(Decimal(first) + (Decimal(last) - Decimal(first)) * step / 8)
                for name, (first, last) in lines.items()
            },
        }
        for step in range(9)
    ]
    return {"type_5": {"method": "measured", "points": points}}
