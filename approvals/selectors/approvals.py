"""An approval's file, and the types that it covers."""

from django.db.models import QuerySet

from accounts import audit
from accounts.models import AuditEntry, Role, User
from accounts.selectors import manufacturers_of
from approvals.models import Approval, CorrectiveAction, Decision, Ending, Version
from approvals.models.modifications import DESCRIBING
from approvals.workflow import AUTHORITY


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
        if not any(describe_one_type(decision.version, later.version) for later in decisions[place + 1 :])
    ]


def as_it_stands(issue: Decision) -> Decision:
    """The latest decision that describes the same type: the issue itself, or a revision of it."""
    later = Decision.objects.filter(approval=issue.approval_id, outcome__in=DESCRIBING, pk__gte=issue.pk)
    newest_first = later.select_related("version").order_by("-id")
    return next(each for each in newest_first if describe_one_type(each.version, issue.version))


def name_of(issue: Decision) -> str:
    return f"{issue.version.answers['make']} {issue.version.answers['type']}"


def label_of(issue: Decision) -> str:
    """ "Example Aurora Estate (extension 2, revision 1)"."""
    stage = f"extension {issue.extension}" if issue.extension else "as granted"
    return f"{name_of(issue)} ({stage}{f', revision {issue.revision}' if issue.revision else ''})"


def describe_one_type(one: Version, other: Version) -> bool:
    same_names = all(one.answers[fact] == other.answers[fact] for fact in ("make", "type"))
    return same_names and one.dossier == other.dossier
