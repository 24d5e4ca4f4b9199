"""Delivers an event, signed by the Standard Webhooks convention."""

import base64
import hashlib
import hmac

from celery import shared_task
from django.utils import timezone

from accounts import outbound, secrets
from accounts.models import WebhookDelivery

SECRET_PREFIX = "whsec_"


class NotDelivered(Exception):
    """The outbox tries again later."""


@shared_task(name="accounts.deliver_webhook")
def deliver_webhook(delivery_id: int) -> None:
    delivery = WebhookDelivery.objects.select_related("webhook").get(pk=delivery_id)
    if delivery.delivered_at or delivery.webhook.removed_at:
        return
    try:
        status, _ = outbound.post(delivery.webhook.url, _headers(delivery), delivery.body.encode())
        outcome, delivered = f"HTTP {status}", 200 <= status < 300
    except outbound.NotReached as error:
        outcome, delivered = str(error)[:300], False
    delivery.attempts.append({"at": timezone.now().isoformat(timespec="seconds"), "outcome": outcome})
    delivery.delivered_at = timezone.now() if delivered else None
    delivery.save(update_fields=["attempts", "delivered_at"])
    if not delivered:
        raise NotDelivered(outcome)


def _headers(delivery: WebhookDelivery) -> dict[str, str]:
    timestamp = str(int(timezone.now().timestamp()))
    key = base64.b64decode(secrets.decrypt(delivery.webhook.secret).decode().removeprefix(SECRET_PREFIX))
    signature = hmac.digest(
        key, f"{delivery.message_id}.{timestamp}.{delivery.body}".encode(), hashlib.sha256
    )
    return {
        "Content-Type": "application/json",
        "webhook-id": delivery.message_id,
        "webhook-timestamp": timestamp,
        "webhook-signature": f"v1,{base64.b64encode(signature).decode()}",
    }
