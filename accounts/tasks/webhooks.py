"""Delivers an event, signed by the Standard Webhooks convention."""

import base64
import hashlib
import hmac
import ipaddress
import socket
from urllib.parse import urlsplit

import urllib3
from celery import shared_task
from django.conf import settings
from django.utils import timezone

from accounts import secrets
from accounts.models import WebhookDelivery

SECRET_PREFIX = "whsec_"
TIMEOUT_SECONDS = 10


class NotDelivered(Exception):
    """The outbox tries again later."""


@shared_task(name="accounts.deliver_webhook")
def deliver_webhook(delivery_id: int) -> None:
    delivery = WebhookDelivery.objects.select_related("webhook").get(pk=delivery_id)
    if delivery.delivered_at or delivery.webhook.removed_at:
        return
    try:
        status = _post(delivery.webhook.url, _headers(delivery), delivery.body.encode())
        outcome, delivered = f"HTTP {status}", 200 <= status < 300
    except (NotDelivered, OSError, urllib3.exceptions.HTTPError) as error:
        outcome, delivered = str(error)[:300], False
    delivery.attempts.append({"at": timezone.now().isoformat(timespec="seconds"), "outcome": outcome})
    delivery.delivered_at = timezone.now() if delivered else None
    delivery.save(update_fields=["attempts", "delivered_at"])
    if not delivered:
        raise NotDelivered(outcome)


def resolve(host: str) -> list[str]:
    return [str(found[4][0]) for found in socket.getaddrinfo(host, None, type=socket.SOCK_STREAM)]


def is_allowed(address: str) -> bool:
    ip = ipaddress.ip_address(address)
    ip = getattr(ip, "ipv4_mapped", None) or ip
    allowed = (ipaddress.ip_network(network) for network in settings.WEBHOOK_NETWORKS)
    return (ip.is_global and not ip.is_multicast and not ip.is_reserved) or any(ip in net for net in allowed)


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


def _post(url: str, headers: dict[str, str], body: bytes) -> int:
    parts = urllib3.util.parse_url(url)
    host = urlsplit(parts.url).hostname or ""
    addresses = resolve(host)
    if not all(is_allowed(address) for address in addresses):
        raise NotDelivered(f"{host} has a private address, which the operator has not allowed.")
    # We connect to the address that was checked, so a second look-up cannot lead elsewhere.
    address = min(addresses, key=lambda found: ":" in found)
    pool = (
        urllib3.HTTPSConnectionPool(address, parts.port or 443, server_hostname=host, assert_hostname=host)
        if parts.scheme == "https"
        else urllib3.HTTPConnectionPool(address, parts.port or 80)
    )
    with pool:
        response = pool.urlopen(
            "POST",
            parts.request_uri,
            body,
            {**headers, "Host": parts.netloc or host},
            retries=False,
            redirect=False,
            timeout=urllib3.Timeout(total=TIMEOUT_SECONDS),
            preload_content=False,
        )
        response.close()
    return response.status
