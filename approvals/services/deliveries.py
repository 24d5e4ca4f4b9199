"""Notices of decisions to the partner authorities (R83, 4.3, 6.2, 9.2 and 11)."""

from email.utils import make_msgid
from urllib.parse import urlsplit

from django.conf import settings

from accounts import audit, outbox, webhooks
from accounts.acts import act, require, writing
from accounts.models import Organisation, Role, User
from approvals.models import Decision, Delivery
from approvals.selectors.deliveries import partners_applying
from approvals.tasks.deliveries import deliver_decision
from web import clock
from web.errors import Invalid
from web.pages import absolute_url


def send_to_partners(decision: Decision) -> None:
    for partner in partners_applying(decision.regime):
        _order(decision, partner)


@act
def send_decision(actor: User, decision: Decision, *, partner: Organisation) -> Delivery:
    """Sends it again, or for the first time to a partner that joined later."""
    require(actor, Role.OFFICER, Role.APPROVER, Role.ADMINISTRATOR)
    if partner not in partners_applying(decision.regime):
        raise Invalid(f"{partner} is no partner authority that applies this regime.", "partner")
    delivery = _order(decision, partner)
    audit.record(actor, "delivery.ordered", delivery, f"Ordered to be sent to {partner}")
    return delivery


def mark_read(actor: User, delivery: Delivery) -> None:
    """The first opening by one of the partner's people is its receipt. Any other takes no lock."""
    if delivery.read_at or actor.organisation_id != delivery.partner_id:
        return
    with writing():
        unread = Delivery.objects.filter(pk=delivery.pk, read_at=None)
        if unread.update(read_at=clock.now(), read_by=actor, updated_at=clock.now()):
            audit.record(actor, "delivery.read", delivery, f"Opened at {delivery.partner}")
    delivery.refresh_from_db(fields=["read_at", "read_by", "updated_at"])


def _order(decision: Decision, partner: Organisation) -> Delivery:
    delivery, _ = Delivery.objects.update_or_create(
        decision=decision,
        partner=partner,
        defaults={
            "message_id": make_msgid(domain=urlsplit(settings.PUBLIC_URL).hostname),
            "sent_at": None,
            "failure": "",
            "updated_at": clock.now(),
        },
    )
    outbox.enqueue(deliver_decision, delivery_id=delivery.pk)
    notice = {
        "id": delivery.pk,
        "url": absolute_url("api:delivery", delivery.pk),
        "outcome": decision.outcome,
        "number": decision.number,
    }
    webhooks.publish("decision.communicated", notice, to=[partner.pk])
    return delivery
