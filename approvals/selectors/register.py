"""The public register. Nothing here may return what is confidential or undecided."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from django.db.models import Q, QuerySet

from approvals import search_keys
from approvals.models import Approval, Decision, RegisterKey
from web import clock
from web.errors import Invalid
from web.exports import Cell

Status = Approval.Status

HEADINGS = ("Number", "Regime", "Make", "Type", "Manufacturer", "Status", "Granted", "Ended")


@dataclass(frozen=True)
class Event:
    """A decision, as far as the public may know of it."""

    date: date
    outcome: str
    number: str
    extension: int
    revision: int
    make: str
    type: str

    @property
    def label(self) -> str:
        return Decision.Outcome(self.outcome).label


def register() -> QuerySet[Approval]:
    return Approval.objects.select_related("manufacturer").order_by("-id")


def search(
    search: str = "", regime: str = "", status: str = "", on: date | None = None
) -> QuerySet[Approval]:
    """With `on`, the register as it stood at the end of that day."""
    check_day(on)
    found = matching(register(), search)
    if regime:
        found = found.filter(regime=regime)
    if on is None:
        return found.filter(status=status) if status else found
    found = found.filter(granted_on__lte=on)
    if status == Status.VALID:
        return found.filter(Q(ended_on=None) | Q(ended_on__gt=on))
    return found.filter(status=status, ended_on__lte=on) if status else found


def status_on(approval: Approval, day: date | None) -> Status | None:
    """None before the grant. A decision holds from its own day."""
    if day is not None and day < approval.granted_on:
        return None
    if day is not None and approval.ended_on and day < approval.ended_on:
        return Status.VALID
    return Status(approval.status)


def history(approval: Approval) -> list[Event]:
    """Oldest first. A refused modification changed nothing, and stays between its parties."""
    decisions = approval.decisions.exclude(outcome=Decision.Outcome.REFUSED).order_by("id")
    rows = decisions.values_list(
        "decided_on", "outcome", "number", "extension", "revision", "version__answers"
    )
    return [Event(*row[:-1], make=row[-1]["make"], type=row[-1]["type"]) for row in rows]


def export_rows(approvals: QuerySet[Approval], on: date | None) -> Iterator[list[Cell]]:
    for approval in approvals.iterator():
        status = status_on(approval, on)
        yield [
            approval.number,
            approval.regime_title,
            approval.make,
            approval.type_name,
            approval.manufacturer.name,
            str(status.label) if status else "",
            approval.granted_on,
            None if status == Status.VALID else approval.ended_on,
        ]


def check_day(on: date | None) -> None:
    if on is not None and on > clock.today():
        raise Invalid("The register cannot say what will hold on a day to come.", "on")


def matching(approvals: QuerySet[Approval], search: str) -> QuerySet[Approval]:
    words = search_keys.words_of(search)
    if not words:
        return approvals.none() if search.strip() else approvals
    whole = search_keys.compact(search)
    if len(search.split()) > 1 and RegisterKey.objects.filter(key=whole, is_number=True).exists():
        words = [whole]
    if len(words) > search_keys.MOST_WORDS:
        raise Invalid(f"Search for at most {search_keys.MOST_WORDS} words.", "search")
    for key in [*sorted(search_keys.pair_keys(words))[:1], *words]:
        approvals = approvals.filter(keys__key=key)
    return approvals
