"""The audit log, the outbox and the webhooks, as those who run the installation see them."""

from collections.abc import Sequence
from datetime import timedelta

from django.apps import apps
from django.db.models import Q, QuerySet
from django.utils import timezone

from accounts.acts import require
from accounts.models import AuditEntry, Job, Role, User, Webhook, WebhookDelivery

STUCK_AFTER = timedelta(minutes=10)


def audit_log(user: User, search: str = "") -> QuerySet[AuditEntry]:
    require(user, Role.ADMINISTRATOR)
    return with_words(AuditEntry.objects.order_by("-id"), search)


def with_words(entries: QuerySet[AuditEntry], search: str) -> QuerySet[AuditEntry]:
    for word in search.split()[:8]:
        entries = entries.filter(
            Q(summary__icontains=word)
            | Q(action__icontains=word)
            | Q(actor_name__icontains=word)
            | Q(actor_organisation__icontains=word)
        )
    return entries


def with_subjects(entries: Sequence[AuditEntry]) -> list[tuple[AuditEntry, str]]:
    """Each with the name of its record, if the model has a `logged_as`. Others' names may be confidential."""
    names: dict[tuple[str, int], str] = {}
    for label in {entry.subject_type for entry in entries}:
        model = apps.get_model(label)
        if wording := getattr(model, "logged_as", ""):
            ids = [entry.subject_id for entry in entries if entry.subject_type == label]
            names |= {(label, each.pk): wording.format(each) for each in model.objects.filter(pk__in=ids)}
    return [(entry, names.get((entry.subject_type, entry.subject_id), "")) for entry in entries]


def unfinished_jobs(user: User) -> QuerySet[Job]:
    require(user, Role.ADMINISTRATOR)
    return Job.objects.filter(state__in=[Job.State.WAITING, Job.State.FAILED]).order_by("id")


def stuck_jobs() -> QuerySet[Job]:
    """Those that were given up, or are not done long after they were ordered."""
    late = Q(state=Job.State.WAITING, created_at__lt=timezone.now() - STUCK_AFTER)
    return Job.objects.filter(late | Q(state=Job.State.FAILED))


def webhooks(user: User) -> QuerySet[Webhook]:
    require(user, Role.ADMINISTRATOR, Role.MANAGER)
    return Webhook.objects.filter(organisation=user.organisation_id, removed_at=None).order_by("id")


def deliveries(user: User) -> QuerySet[WebhookDelivery]:
    return (
        WebhookDelivery.objects.filter(webhook__in=webhooks(user)).select_related("webhook").order_by("-id")
    )
