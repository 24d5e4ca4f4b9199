"""Webhooks, and a second try for a job."""

import base64
from secrets import token_bytes
from urllib.parse import urlsplit

from django.db import transaction
from django.utils import timezone

from accounts import audit, outbox, secrets
from accounts.acts import act, require
from accounts.models import Job, Role, User, Webhook, WebhookDelivery
from accounts.outbound import is_private_literal
from accounts.services.changes import require_manager
from accounts.tasks.webhooks import SECRET_PREFIX
from accounts.webhooks import order_delivery
from web import clock
from web.errors import Conflict, Invalid

MAX_WEBHOOKS = 10


@act
def create_webhook(actor: User, *, url: str) -> tuple[Webhook, str]:
    """The webhook, and the secret that signs its messages."""
    require_manager(actor, actor.organisation)
    parts = urlsplit(url)
    if parts.scheme not in ("http", "https") or "@" in parts.netloc:
        raise Invalid("Give an http:// or https:// address, with no name or password in it.", "url")
    if is_private_literal(parts.hostname or ""):
        raise Invalid("This is a private address, which the operator has not allowed.", "url")
    if actor.organisation.webhooks.filter(removed_at=None).count() >= MAX_WEBHOOKS:
        raise Conflict(f"An organisation may have up to {MAX_WEBHOOKS} webhooks.")
    secret = SECRET_PREFIX + base64.b64encode(token_bytes(32)).decode()
    webhook = actor.organisation.webhooks.create(url=url, secret=secrets.encrypt(secret.encode()))
    audit.record(actor, "webhook.created", webhook, f"Added a webhook to {parts.hostname}")
    return webhook, secret


@act
def remove_webhook(actor: User, webhook: Webhook) -> None:
    webhook.refresh_from_db()
    require_manager(actor, webhook.organisation)
    if webhook.removed_at is None:
        webhook.removed_at = clock.now()
        webhook.save()
        audit.record(
            actor, "webhook.removed", webhook, f"Removed the webhook to {urlsplit(webhook.url).hostname}"
        )


@act
def replay(actor: User, delivery: WebhookDelivery) -> WebhookDelivery:
    """The same message, with the same id, as a new line of the log."""
    require_manager(actor, delivery.webhook.organisation)
    audit.record(actor, "webhook.replayed", delivery.webhook, f"Sent {delivery.event} again")
    return order_delivery(delivery.webhook, delivery.message_id, delivery.event, delivery.body)


@act
def retry_job(actor: User, job: Job) -> Job:
    require(actor, Role.ADMINISTRATOR)
    job.refresh_from_db()
    if job.state == Job.State.DONE:
        raise Conflict("This job is already done.")
    job.state, job.attempts, job.due_at, job.finished_at = Job.State.WAITING, 0, timezone.now(), None
    job.save()
    audit.record(actor, "job.retried", job, f"Ordered another try of {job.task}")
    transaction.on_commit(lambda: outbox.announce(job.pk))
    return job
