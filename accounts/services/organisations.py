from collections.abc import Sequence
from typing import Any, NamedTuple

from accounts import audit, mail
from accounts.acts import act, require
from accounts.models import ROLES_OF_KIND, Organisation, Role, User
from accounts.selectors import authority, people_with
from accounts.services.changes import apply, in_rulebook_order, require_manager
from accounts.services.invitations import invite
from web.errors import Conflict, Forbidden, Invalid
from web.pages import absolute_url

Kind = Organisation.Kind
Status = Organisation.Status

OUTSIDE_KINDS = [kind for kind in Kind if kind != Kind.AUTHORITY]
REGISTERING_KINDS = [Kind.MANUFACTURER, Kind.REPRESENTATIVE]
MAX_PENDING = 100


class StatusChange(NamedTuple):
    before: Status
    after: Status
    done: str


CONFIRM = StatusChange(Status.PENDING, Status.ACTIVE, "confirmed")
DECLINE = StatusChange(Status.PENDING, Status.DECLINED, "declined")
SUSPEND = StatusChange(Status.ACTIVE, Status.SUSPENDED, "suspended")
REINSTATE = StatusChange(Status.SUSPENDED, Status.ACTIVE, "reinstated")


@act
def create_organisation(
    actor: User, *, kind: str, name: str, address: str, email: str = "", regimes: Sequence[str] = ()
) -> Organisation:
    require(actor, Role.ADMINISTRATOR)
    if kind not in OUTSIDE_KINDS:
        raise Invalid("An installation serves one authority. Add another as a partner.", "kind")
    _check_name(name, kind)
    organisation = Organisation.objects.create(
        kind=kind, name=name, address=address, email=email, regimes=_regimes(kind, regimes)
    )
    audit.record(actor, "organisation.created", organisation, f"Added {organisation}")
    return organisation


@act
def change_organisation(actor: User, organisation: Organisation, **values: Any) -> Organisation:
    """`values` may hold `name`, `address`, `email` and `regimes`. Issued documents keep the old ones."""
    organisation.refresh_from_db()
    require_manager(actor, organisation)
    if "regimes" in values:
        values["regimes"] = _regimes(organisation.kind, values["regimes"])
    if values.get("name", organisation.name).lower() != organisation.name.lower():
        _check_name(values["name"], organisation.kind)
    changes = apply(organisation, values)
    if changes.keys() & {"name", "regimes"} and not actor.has(Role.ADMINISTRATOR):
        raise Forbidden("Only the authority changes an organisation's name or regimes.")
    if changes:
        audit.record(actor, "organisation.changed", organisation, f"Changed {organisation}", details=changes)
    return organisation


@act
def register(*, kind: str, name: str, address: str, email: str) -> Organisation:
    """Anyone may ask. No account exists until the authority confirms."""
    settings = authority()
    if not settings.open_to_registration:
        raise Conflict(f"{settings} takes no registrations here. Contact it directly.")
    if kind not in REGISTERING_KINDS:
        raise Invalid("Only manufacturers and their representatives register themselves.", "kind")
    pending = Organisation.objects.filter(status=Status.PENDING)
    if twin := pending.filter(kind=kind, name=name, address=address, email=email).first():
        return twin
    if pending.count() >= MAX_PENDING:
        raise Conflict(f"Too many registrations are waiting. Contact {settings} directly.")
    organisation = pending.create(kind=kind, status=Status.PENDING, name=name, address=address, email=email)
    audit.record(None, "organisation.registered", organisation, f"{organisation} asked to be registered")
    mail.send(
        people_with(Role.ADMINISTRATOR, settings.organisation),
        f"{organisation} asks to be registered",
        f"Confirm or decline it here:\n{absolute_url('accounts:organisation', organisation.pk)}\n",
    )
    return organisation


@act
def confirm(actor: User, organisation: Organisation) -> str:
    """Gives the link by which the person who registered opens the first account."""
    _change_status(actor, organisation, CONFIRM)
    return invite(actor, organisation, email=organisation.email, roles=ROLES_OF_KIND[organisation.kind])[1]


@act
def decline(actor: User, organisation: Organisation, *, reason: str) -> None:
    _change_status(actor, organisation, DECLINE, reason)
    body = f"{authority()} has declined to register {organisation}.\n\n{reason}\n"
    mail.send([organisation.email], "Your registration was declined", body)


@act
def suspend(actor: User, organisation: Organisation, *, reason: str) -> None:
    """Its people can no longer sign in, and their tokens stop. Its records stay."""
    _change_status(actor, organisation, SUSPEND, reason)


@act
def reinstate(actor: User, organisation: Organisation) -> None:
    _change_status(actor, organisation, REINSTATE)


def _change_status(actor: User, organisation: Organisation, change: StatusChange, reason: str = "") -> None:
    require(actor, Role.ADMINISTRATOR)
    organisation.refresh_from_db()
    if organisation.status != change.before or organisation.kind == Kind.AUTHORITY:
        raise Conflict(f"{organisation} cannot be {change.done} now.")
    if change is CONFIRM:
        _check_name(organisation.name, organisation.kind)
    apply(organisation, {"status": change.after})
    summary = f"{change.done.capitalize()} {organisation}" + (f": {reason}" if reason else "")
    audit.record(actor, f"organisation.{change.done}", organisation, summary)


def _check_name(name: str, kind: str) -> None:
    known = Organisation.objects.filter(kind=kind, status__in=[Status.ACTIVE, Status.SUSPENDED])
    if known.filter(name__iexact=name).exists():
        raise Invalid(f"There is already a {Kind(kind).label.lower()} of this name.", "name")


def _regimes(kind: str, regimes: Sequence[str]) -> list[str]:
    if regimes and kind != Kind.PARTNER:
        raise Invalid(
            "Only a partner authority applies regimes. A technical service is designated.", "regimes"
        )
    return in_rulebook_order(regimes)
