"""Who may act for whom: designations of technical services, and mandates of representatives."""

from collections.abc import Sequence
from datetime import date

from django.dispatch import Signal

import limits
from accounts import audit, mail
from accounts.acts import act, require
from accounts.models import Designation, Mandate, Organisation, Role, User
from accounts.selectors import active_organisations, people_with
from accounts.services.changes import apply, in_rulebook_order, require_manager
from web import clock
from web.errors import Conflict, Invalid
from web.pages import absolute_url

# Sent inside the act, with the `actor` and the `designation`.
designation_ended = Signal()


@act
def designate(
    actor: User,
    service: Organisation,
    *,
    regimes: Sequence[str],
    first_day: date,
    last_day: date | None = None,
) -> list[Designation]:
    require(actor, Role.ADMINISTRATOR)
    if service.kind != Organisation.Kind.TECHNICAL_SERVICE:
        raise Conflict("Only a technical service can be designated.")
    _check_days(first_day, last_day)
    made = []
    for regime in in_rulebook_order(regimes):
        designation, is_new = service.designations.get_or_create(
            regime=regime, first_day=first_day, last_day=last_day
        )
        if is_new:
            days = f"from {first_day}" + (f" to {last_day}" if last_day else "")
            summary = f"Designated {service} for {limits.regime(regime).short_title} {days}"
            audit.record(actor, "designation.given", service, summary)
        made.append(designation)
    return made


@act
def end_designation(actor: User, designation: Designation, *, last_day: date) -> Designation:
    require(actor, Role.ADMINISTRATOR)
    designation.refresh_from_db()
    _check_days(designation.first_day, last_day)
    if changes := apply(designation, {"last_day": last_day}):
        summary = f"The designation for {limits.regime(designation.regime).short_title} ends on {last_day}"
        audit.record(actor, "designation.ended", designation.technical_service, summary, details=changes)
        designation_ended.send(None, actor=actor, designation=designation)
    return designation


@act
def appoint_representative(
    actor: User, manufacturer: Organisation, *, representative: Organisation
) -> Mandate:
    """The representative's people then see and handle all of the manufacturer's cases."""
    require_manager(actor, manufacturer)
    if manufacturer.kind != Organisation.Kind.MANUFACTURER:
        raise Conflict("Only a manufacturer appoints a representative.")
    if not active_organisations(Organisation.Kind.REPRESENTATIVE).filter(pk=representative.pk).exists():
        raise Invalid("Choose a representative that the authority has confirmed.", "representative")
    if current := manufacturer.mandates_given.filter(ended_at=None).first():
        raise Conflict(f"{current.representative} holds the mandate. End it first.")
    mandate = Mandate.objects.create(manufacturer=manufacturer, representative=representative)
    audit.record(actor, "mandate.given", manufacturer, f"Appointed {representative} as representative")
    mail.send(
        people_with(Role.MANUFACTURER, representative),
        f"You now represent {manufacturer}",
        f"You can apply for {manufacturer} and see its cases:\n{absolute_url('home')}\n",
    )
    return mandate


@act
def end_mandate(actor: User, mandate: Mandate) -> Mandate:
    """Either side can end it."""
    mandate.refresh_from_db()
    is_representative = actor.organisation_id == mandate.representative_id
    require_manager(actor, mandate.representative if is_representative else mandate.manufacturer)
    if mandate.ended_at is None:
        apply(mandate, {"ended_at": clock.now()})
        audit.record(
            actor, "mandate.ended", mandate.manufacturer, f"Ended the mandate of {mandate.representative}"
        )
    return mandate


def _check_days(first_day: date, last_day: date | None) -> None:
    if last_day and last_day < first_day:
        raise Invalid(f"The last day cannot be before the first, {first_day}.", "last_day")
