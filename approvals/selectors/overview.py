"""The authority's view of its own work."""

from calendar import monthrange
from collections import Counter, defaultdict
from dataclasses import dataclass
from datetime import date, timedelta
from statistics import median
from typing import Any

from django.db.models import DateField, Exists, OuterRef, QuerySet, Subquery, Value
from django.db.models.functions import Coalesce, TruncDate
from django.utils import timezone

import limits
from accounts.acts import require
from accounts.models import User
from accounts.selectors import authority
from approvals.models import Application, Approval, ProductionCheck
from approvals.workflow import AUTHORITY, OPEN, State
from web import clock

# Days since submission: each band's upper bound, and its words.
AGES = {7: "Up to a week", 30: "8 to 30 days", 60: "31 to 60 days", None: "Over 60 days"}
DAYS_OF_DECISIONS = 365
DAYS_OF_NOTICE = 90


@dataclass(frozen=True)
class StateCount:
    state: State
    by_age: list[int]
    overdue: int

    @property
    def total(self) -> int:
        return sum(self.by_age)


@dataclass(frozen=True)
class DecisionTime:
    regime: str  # empty for all together
    granted: int
    refused: int
    median_days: float
    median_days_on_the_clock: float  # without the days for which the applicant had the case
    longest_days: int
    in_time: int

    @property
    def regime_title(self) -> str:
        return limits.regime(self.regime).short_title if self.regime else "All regimes"

    @property
    def total(self) -> int:
        return self.granted + self.refused


@dataclass(frozen=True)
class Overview:
    open_cases: list[StateCount]
    decision_times: list[DecisionTime]
    valid_approvals: int
    checks_due: int


def overview(user: User) -> Overview:
    due = due_for_a_check(user).count()
    valid = Approval.objects.filter(status=Approval.Status.VALID).count()
    return Overview(_open_cases(), _decision_times(), valid, due)


def due_for_a_check(user: User) -> QuerySet[Approval]:
    """Valid approvals whose production check is overdue or soon due, and not yet planned. Each has `since`,
    the day of its last check or of its grant. The longest unchecked come first."""
    require(user, *AUTHORITY)
    checks = ProductionCheck.objects.filter(approval=OuterRef("pk"))
    concluded = checks.exclude(verdict="").annotate(day=TruncDate("closed_at")).order_by("-closed_at")
    months = authority().months_between_production_checks
    cutoff = add_months(clock.today() + timedelta(days=DAYS_OF_NOTICE), -months)
    return (
        Approval.objects.filter(status=Approval.Status.VALID, granted_on__lte=cutoff)
        .exclude(Exists(checks.filter(closed_at=None)))
        .annotate(
            since=Coalesce(Subquery(concluded.values("day")[:1]), "granted_on", output_field=DateField())
        )
        .filter(since__lte=cutoff)
        .annotate(months=Value(months))
        .select_related("manufacturer")
        .order_by("since", "id")
    )


def due_on(approval: Any) -> date:
    """For an approval from `due_for_a_check`."""
    return add_months(approval.since, approval.months)


def next_check_due(approval: Approval) -> date | None:
    if approval.status != Approval.Status.VALID:
        return None
    last = approval.checks.exclude(verdict="").order_by("closed_at").last()
    since = timezone.localdate(last.closed_at) if last else approval.granted_on
    return add_months(since, authority().months_between_production_checks)


def add_months(day: date, months: int) -> date:
    """The same day of the month, or the month's last."""
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    return date(year, month + 1, min(day.day, monthrange(year, month + 1)[1]))


def _open_cases() -> list[StateCount]:
    ages: Counter[tuple[str, int | None]] = Counter()
    overdue: Counter[str] = Counter()
    cases = Application.objects.filter(closed_at=None, submitted_at__isnull=False)
    for case in cases.only("state", "submitted_at", "due_on", "closed_at", "waiting_since"):
        days = (clock.today() - timezone.localdate(case.submitted_at)).days
        ages[case.state, next(bound for bound in AGES if bound is None or days <= bound)] += 1
        overdue[case.state] += case.is_overdue
    return [
        StateCount(state, [ages[state, bound] for bound in AGES], overdue[state])
        for state in State
        if state in OPEN
    ]


def _decision_times() -> list[DecisionTime]:
    decided = Application.objects.filter(
        state__in=[State.GRANTED, State.REFUSED],
        closed_at__gte=clock.now() - timedelta(days=DAYS_OF_DECISIONS),
    )
    by_regime: dict[str, list[Application]] = defaultdict(list)
    for case in decided.only("regime", "state", "submitted_at", "closed_at", "stopped_days", "due_on"):
        by_regime[case.regime].append(case)
        by_regime[""].append(case)
    return [_times(regime, by_regime[regime]) for regime in [*limits.RULEBOOK.ids, ""] if regime in by_regime]


def _times(regime: str, cases: list[Application]) -> DecisionTime:
    days = [
        (timezone.localdate(case.closed_at) - timezone.localdate(case.submitted_at)).days for case in cases
    ]
    granted = sum(case.state == State.GRANTED for case in cases)
    return DecisionTime(
        regime=regime,
        granted=granted,
        refused=len(cases) - granted,
        median_days=median(days),
        median_days_on_the_clock=median(
            taken - case.stopped_days for taken, case in zip(days, cases, strict=True)
        ),
        longest_days=max(days),
        in_time=sum(
            case.due_on is None or timezone.localdate(case.closed_at) <= case.due_on for case in cases
        ),
    )
