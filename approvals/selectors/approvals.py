"""An approval's file, the types that it covers, and the tests on which each of them rests."""

from typing import Any

from django.db.models import QuerySet

from accounts import audit
from accounts.models import AuditEntry, Role, User
from accounts.selectors import manufacturers_of
from approvals.models import Approval, CorrectiveAction, Decision, Ending, Ruling
from approvals.models.modifications import TESTED_ANEW
from approvals.workflow import AUTHORITY

Outcome = Decision.Outcome
Json = dict[str, Any]

DESCRIBING = (Outcome.GRANTED, Outcome.EXTENDED, Outcome.REVISED)


def approvals(user: User) -> QuerySet[Approval]:
    """Those whose file this person may open. The register shows the rest of the world less."""
    found = Approval.objects.select_related("manufacturer").order_by("-id")
    if user.has(*AUTHORITY):
        return found
    return (
        found.filter(manufacturer__in=manufacturers_of(user)) if user.has(Role.MANUFACTURER) else found.none()
    )


def endings(user: User) -> QuerySet[Ending]:
    found = Ending.objects.select_related("approval", "proposed_by__organisation", "failed_check")
    return found.filter(approval__in=approvals(user).values("pk"))


def corrective_actions(user: User) -> QuerySet[CorrectiveAction]:
    found = CorrectiveAction.objects.select_related("failed_check__approval")
    return found.filter(failed_check__approval__in=approvals(user).values("pk"))


def timeline(user: User, approval: Approval) -> QuerySet[AuditEntry]:
    entries = audit.history(approval)
    return entries if user.has(*AUTHORITY) else entries.filter(internal=False)


def issues(approval: Approval) -> list[Decision]:
    """For each type that the approval covers, the latest decision that describes it. Oldest first."""
    decisions = list(
        approval.decisions.filter(outcome__in=DESCRIBING).select_related("version").order_by("id")
    )
    return [
        decision
        for place, decision in enumerate(decisions)
        if not any(_describe_one_type(decision, later) for later in decisions[place + 1 :])
    ]


def name_of(issue: Decision) -> str:
    return f"{issue.version.answers['make']} {issue.version.answers['type']}"


def label_of(issue: Decision) -> str:
    """ "Example Aurora Estate (extension 2, revision 1)"."""
    stage = f"extension {issue.extension}" if issue.extension else "as granted"
    return f"{name_of(issue)} ({stage}{f', revision {issue.revision}' if issue.revision else ''})"


def tested_issue(issue: Decision) -> Decision:
    """The type that was tested. One that was approved by extension is no base for another (R83, 7.5)."""
    while (earlier := _starts_from(issue)) and _ruled(issue) not in TESTED_ANEW:
        issue = earlier
    return issue


def measuring_issue(tested: Decision, *, before: int | None = None) -> Decision | None:
    """The latest extension that measured this tested type's deterioration factors (R83, 5.3.5.2)."""
    measured = Decision.objects.filter(
        approval=tested.approval_id,
        outcome=Outcome.EXTENDED,
        application__modification__rulings__kind=Ruling.Kind.MEASURED_FACTORS,
    ).order_by("-id")
    for issue in measured.filter(pk__lt=before) if before else measured:
        if _ruled(issue) == Ruling.Kind.MEASURED_FACTORS and tested_issue(issue) == tested:
            return issue
    return None


def relied_on(decision: Decision) -> list[Decision]:
    """The earlier issues whose tests count for this one, which need not be saved yet. Oldest first."""
    tested = tested_issue(decision)
    if tested is decision:
        return []
    found = [tested, measuring_issue(tested, before=decision.pk), _retested(decision)]
    return sorted({issue for issue in found if issue and issue is not decision}, key=lambda issue: issue.pk)


def approved_figures(issue: Decision) -> Json:
    """The dossier's `approved` for the tested type behind an issue, with the factors that hold today."""
    tested = tested_issue(issue)
    dossier, tests = tested.dossier or {}, (tested.result or {}).get("tests", {})
    type_1 = tests.get("type_1", {})
    figures = {
        "date": dossier["date"],
        "vehicle": dossier["vehicle"],
        "route": dossier.get("tests", {}).get("type_1", {}).get("route"),
        "results": type_1.get("final_results"),
        "gas_results": tests.get("type_1_gas", {}).get("final_results"),
        "deterioration_factors": type_1.get("deterioration_factors"),
        "symbol_per_m": tests.get("smoke", {}).get("symbol_per_m"),
    }
    if (measuring := measuring_issue(tested)) and measuring.result:
        replaced = measuring.result["extension"]
        figures |= {key: replaced[key] for key in figures if replaced.get(key)}
    return {key: value for key, value in figures.items() if value}


def _retested(issue: Decision) -> Decision | None:
    """The new type I test of this very vehicle, which later issues that leave it unchanged repeat."""
    while _ruled(issue) != Ruling.Kind.NEW_TYPE_1:
        earlier = _starts_from(issue)
        if earlier is None or earlier.version.dossier != issue.version.dossier:
            return None
        issue = earlier
    return issue


def _describe_one_type(one: Decision, other: Decision) -> bool:
    return name_of(one) == name_of(other) and one.version.dossier == other.version.dossier


def _starts_from(issue: Decision) -> Decision | None:
    application = issue.application
    return application.modification.starts_from if application and application.is_modification else None


def _ruled(issue: Decision) -> str | None:
    rulings = Ruling.objects.filter(modification__application=issue.application_id)
    return rulings.values_list("kind", flat=True).last()
