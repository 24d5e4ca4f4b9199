"""Lists of cases: the filters that the work queue and the API share, and each role's work."""

import re

from django.db.models import Count, Exists, OuterRef, Q, QuerySet

from accounts.models import Authority, Role, User
from approvals.models import Application, Recommendation
from approvals.selectors.applications import applications
from approvals.workflow import RUNNING, WAITS_FOR, State
from web import clock

Cases = QuerySet[Application]

SEARCHED = ("reference", "vehicle_type__make", "vehicle_type__name", "manufacturer__name", "approval__number")
MAX_WORDS = 8
REFERENCE = re.compile(r"\d{4}-\d{4,}")  # a whole one is looked up in its index


def search(cases: Cases, text: str) -> Cases:
    """Every word must stand somewhere in the reference, make, type, manufacturer or approval number."""
    if REFERENCE.fullmatch(text.strip()):
        return cases.filter(reference=text.strip())
    for word in text.split()[:MAX_WORDS]:
        # SQLite ignores the case of ASCII letters alone, and "škoda" must find "Škoda".
        spellings = {word} if word.isascii() else {word, word.lower(), word.upper(), word.title()}
        places = [(f"{field}__icontains", spelling) for field in SEARCHED for spelling in spellings]
        cases = cases.filter(Q(*places, _connector=Q.OR))
    return cases


def still_open(cases: Cases) -> Cases:
    return cases.filter(closed_at=None)


def overdue() -> Q:
    return Q(closed_at=None, state__in=RUNNING, due_on__lt=clock.today())


def waiting_for(*roles: str) -> Q:
    return Q(state__in=[state for state, role in WAITS_FOR.items() if role in roles])


def waiting_for_me(user: User) -> Q:
    """An officer's work is their own cases, and those that nobody who can act has taken.
    An approver's is every decision but those that they recommended themselves."""
    theirs = waiting_for(*(role for role in user.roles if role not in (Role.OFFICER, Role.APPROVER)))
    if user.has(Role.APPROVER):
        barring = Recommendation.objects.filter(
            Exists(Authority.objects.filter(second_person_rule=True)),
            application=OuterRef("pk"),
            made_by=user,
            voided_at=None,
        )
        theirs |= waiting_for(Role.APPROVER) & Q(~Exists(barring))
    if user.has(Role.OFFICER):
        # The roles are read as text, for SQLite cannot look into a JSON list.
        can_act = Q(officer__is_active=True, officer__roles__icontains=f'"{Role.OFFICER}"')
        theirs |= waiting_for(Role.OFFICER) & (Q(officer=user) | Q(officer=None) | ~can_act)
    return theirs


def tally(user: User) -> dict[str, int]:
    """Counts the open cases alone, which stay few."""
    return still_open(applications(user)).aggregate(
        open=Count("id"),
        mine=Count("id", filter=waiting_for_me(user)),
        others=Count("id", filter=~waiting_for_me(user)),
        overdue=Count("id", filter=overdue()),
        queried=Count("id", filter=Q(state=State.QUERIED)),
    )


def my_work(user: User) -> Cases:
    """Longest waiting first."""
    return still_open(applications(user)).filter(waiting_for_me(user)).order_by("waiting_since", "id")


def others_work(user: User) -> Cases:
    return still_open(applications(user)).exclude(waiting_for_me(user)).order_by("due_on", "id")


def lately_decided(user: User) -> Cases:
    decided = applications(user).filter(closed_at__isnull=False, state__in=[State.GRANTED, State.REFUSED])
    return decided.order_by("-closed_at")
