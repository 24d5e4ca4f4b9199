import json
import uuid
from collections.abc import Iterable
from typing import Any

from django.core.serializers.json import DjangoJSONEncoder

from accounts import outbox
from accounts.models import Organisation, Webhook, WebhookDelivery
from accounts.tasks.webhooks import deliver_webhook
from web import clock


def publish(event: str, data: dict[str, Any], *, to: Iterable[int] = ()) -> None:
    """Sends an event to the webhooks of the authority, and of the organisations whose ids are in `to`."""
    live = Webhook.objects.filter(removed_at=None, organisation__status=Organisation.Status.ACTIVE)
    body = json.dumps({"type": event, "timestamp": clock.now(), "data": data}, cls=DjangoJSONEncoder)
    message_id = f"msg_{uuid.uuid4().hex}"
    for webhook in live.filter(organisation__kind=Organisation.Kind.AUTHORITY) | live.filter(
        organisation__in=list(to)
    ):
        order_delivery(webhook, message_id, event, body)


def order_delivery(webhook: Webhook, message_id: str, event: str, body: str) -> WebhookDelivery:
    delivery = WebhookDelivery.objects.create(webhook=webhook, message_id=message_id, event=event, body=body)
    outbox.enqueue(deliver_webhook, delivery_id=delivery.pk)
    return delivery
