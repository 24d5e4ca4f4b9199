"""Which valid approvals would meet another regime's limits, where the test is the same (R83, 4.3.1)."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from django.db.models import QuerySet, TextChoices

import engine
import limits
from accounts.acts import require
from accounts.models import User
from approvals.models import Approval, Decision
from approvals.selectors.approvals import issues, name_of
from approvals.workflow import AUTHORITY
from limits.terms import POLLUTANTS, TESTS, listing
from reports.figures import figure
from web import clock
from web.exports import Cell

Json = dict[str, Any]

HEADINGS = ("Number", "Regime", "Type", "Finding", "Results and limits", "Note")
# Where a result stands for a type that was not tested itself.
APPROVED_RESULTS = {"type_1": "results", "type_1_gas": "gas_results"}


class Finding(TextChoices):
    """From the best to the worst."""

    MEETS = "meets", "Would meet the limits"
    NOT_COMPARABLE = "not_comparable", "Cannot be compared"
    EXCEEDS = "exceeds", "Would not meet the limits"


@dataclass(frozen=True)
class Figure:
    label: str
    result: Decimal
    limit: Decimal
    unit: str

    @property
    def within(self) -> bool:
        return self.result < self.limit

    def __str__(self) -> str:
        return f"{self.label} {figure(self.result, [self.limit])} against {figure(self.limit)} {self.unit}"


@dataclass(frozen=True)
class TypeComparison:
    name: str
    finding: Finding
    figures: list[Figure] = field(default_factory=list)
    note: str = ""


@dataclass(frozen=True)
class Comparison:
    approval: Approval
    types: list[TypeComparison]

    @property
    def finding(self) -> Finding:
        """An approval meets the limits only if every type that it covers does."""
        return max((each.finding for each in self.types), key=list(Finding).index)


def sister_regimes(regime: str) -> list[str]:
    """The other stages of the same act. Another act's test differs, even over a cycle of the same name."""
    return [
        other.id
        for other in limits.regimes()
        if other.act == limits.regime(regime).act and other.id != regime
    ]


def comparable_regimes() -> list[tuple[str, str]]:
    return [(regime.id, regime.short_title) for regime in limits.regimes() if sister_regimes(regime.id)]


def candidates(user: User, regime: str) -> QuerySet[Approval]:
    require(user, *AUTHORITY)
    valid = Approval.objects.filter(status=Approval.Status.VALID, regime__in=sister_regimes(regime))
    return valid.select_related("latest__version").defer("latest__version__listing").order_by("-id")


def compare(approval: Approval, regime: str) -> Comparison:
    covered = [approval.latest] if approval.latest and not approval.extension else issues(approval)
    return Comparison(approval, [_compare_type(issue, regime) for issue in covered])


def export_rows(approvals: Iterable[Approval], regime: str) -> Iterator[list[Cell]]:
    for approval in approvals:
        for each in compare(approval, regime).types:
            figures = "; ".join(map(str, each.figures))
            yield [
                approval.number,
                approval.regime_title,
                each.name,
                str(each.finding.label),
                figures,
                each.note,
            ]


def _compare_type(issue: Decision, regime: str) -> TypeComparison:
    name, vehicle = name_of(issue), issue.version.dossier["vehicle"]
    try:
        plan = engine.plan({"regime": regime, "date": clock.today().isoformat(), "vehicle": vehicle})
    except engine.DossierError as refusal:
        return TypeComparison(name, Finding.NOT_COMPARABLE, note=refusal.errors[0]["message"])
    if difference := _difference_of_tests(issue, plan):
        return TypeComparison(name, Finding.NOT_COMPARABLE, note=difference)
    figures = list(_figures(issue, plan))
    finding = Finding.MEETS if all(each.within for each in figures) else Finding.EXCEEDS
    return TypeComparison(name, finding, figures, _further_tests(issue, plan))


def _difference_of_tests(issue: Decision, plan: Json) -> str:
    then, now = _plan_then(issue), plan["tests"].get("type_1")
    if now is None or not _results(issue, "type_1"):
        return "There is no type I result to compare."
    if any(then["tests"]["type_1"][key] != now[key] for key in ("cycle", "unit")):
        return "This regime tests the vehicle over another cycle."
    if then["vehicle"]["inertia_kg"] != plan["vehicle"]["inertia_kg"]:
        return "This regime tests the vehicle with another inertia."
    if missing := [POLLUTANTS[name] for name in now["limits"] if name not in _results(issue, "type_1")]:
        return f"The approval states no result for {listing(missing)}."
    return ""


def _plan_then(issue: Decision) -> Json:
    """The tests of this type as its own regime prescribed them on the day of the approval."""
    dossier = issue.dossier or {}
    return engine.plan(issue.version.dossier | {"date": dossier.get("approved", dossier)["date"]})


def _results(issue: Decision, test: str) -> Json:
    """As the certificate states them, deterioration included."""
    result, approved = issue.result or {}, (issue.dossier or {}).get("approved", {})
    key = APPROVED_RESULTS[test]
    own = result["tests"].get(test, {}).get("final_results")
    return dict(own or (result.get("extension") or {}).get(key) or approved.get(key) or {})


def _figures(issue: Decision, plan: Json) -> Iterator[Figure]:
    for test in APPROVED_RESULTS:
        planned, results = plan["tests"].get(test, {}), _results(issue, test)
        for name, label in POLLUTANTS.items():
            if name in planned.get("limits", {}) and name in results:
                fuel = " on gas" if test == "type_1_gas" else ""
                yield Figure(
                    label + fuel, Decimal(results[name]), Decimal(planned["limits"][name]), planned["unit"]
                )


def _further_tests(issue: Decision, plan: Json) -> str:
    made = _plan_then(issue)["required_tests"]
    further = [TESTS[name] for name in plan["required_tests"] if name not in made]
    return f"This regime also requires: {'; '.join(further)}." if further else ""
