"""What the acts after a grant share: who may act on an approval, and who hears of it."""

from collections.abc import Iterable
from datetime import date

from accounts import mail, webhooks
from accounts.acts import require
from accounts.models import Organisation, Role, User
from accounts.selectors import authority, manufacturers_of, people_with, representative_of
from approvals.models import Approval
from web import clock
from web.errors import Conflict, Forbidden, Problems
from web.pages import absolute_url


def require_valid(approval: Approval) -> None:
    approval.refresh_from_db()
    if approval.status != Approval.Status.VALID:
        raise Conflict(f"Approval {approval} has ended: {approval.get_status_display().lower()}.")


def require_holder(actor: User, approval: Approval) -> None:
    require(actor, Role.MANUFACTURER)
    if not manufacturers_of(actor).filter(pk=approval.manufacturer_id).exists():
        raise Forbidden("You do not act for the holder of this approval.")


def check_due_date(due_on: date, problems: Problems) -> None:
    if due_on < clock.today():
        problems.add("due_on", "Choose today or a later day.")


def holders(approval: Approval) -> list[User]:
    return people_with(Role.MANUFACTURER, *_holding(approval))


def staff(role: Role) -> list[User]:
    return people_with(role, authority().organisation)


def tell(
    actor: User, people: Iterable[User], approval: Approval, subject: str, text: str = "", *, url: str = ""
) -> None:
    mail.tell(
        actor,
        people,
        f"Approval {approval}: {subject}",
        f"Approval {approval}: {approval.make} {approval.type_name}, {approval.regime_title}",
        f"{subject}.",
        text,
        url or absolute_url("approvals:approval", approval.pk),
    )


def publish_event(event: str, approval: Approval, route: str, pk: int, *others: Organisation) -> None:
    """To the programs of the authority, the holder and any `others`."""
    data = {"id": pk, "url": absolute_url(route, pk), "approval": approval.pk, "number": approval.number}
    webhooks.publish(event, data, to=[party.pk for party in (*_holding(approval), *others) if party])


def _holding(approval: Approval) -> list[Organisation | None]:
    return [approval.manufacturer, representative_of(approval.manufacturer)]
