"""The audit log: writing an entry, reading a record's history, and checking the chain."""

import hashlib
import json
from collections.abc import Iterable, Iterator
from datetime import UTC, datetime
from typing import Any

from django.apps import apps
from django.db.models import Model, QuerySet

from accounts.acts import act
from accounts.models import AuditEntry, User
from web import clock

FIRST_HASH = "0" * 64
# Stored hashes were made from these fields: never change the list.
HASHED = (
    "at",
    "actor_id",
    "actor_name",
    "actor_organisation",
    "action",
    "subject_type",
    "subject_id",
    "summary",
    "details",
    "internal",
    "seals",
    "previous_hash",
)


@act
def record(
    actor: User | None,
    action: str,
    subject: Model,
    summary: str,
    *,
    details: dict[str, Any] | None = None,
    internal: bool = False,
    seals: Iterable[Model] = (),
) -> AuditEntry:
    """`seals` are the records that this act freezes; `homologa audit` finds any later change to them."""
    entry = AuditEntry(
        at=clock.now(),
        actor=actor,
        actor_name=actor.name if actor else "Homologa",
        actor_organisation=actor.organisation.name if actor else "",
        action=action,
        subject_type=subject._meta.label_lower,
        subject_id=subject.pk,
        summary=str(summary),
        # Floats become text, for PostgreSQL would write them back in another form.
        details=json.loads(_canonical(details or {}), parse_float=str),
        internal=internal,
        seals=[_seal(frozen) for frozen in seals],
        previous_hash=head(),
    )
    entry.hash = _hash(entry)
    entry.save()
    return entry


def history(subject: Model) -> QuerySet[AuditEntry]:
    """Newest first."""
    entries = AuditEntry.objects.filter(subject_type=subject._meta.label_lower, subject_id=subject.pk)
    return entries.order_by("-id")


def head() -> str:
    return AuditEntry.objects.order_by("-id").values_list("hash", flat=True).first() or FIRST_HASH


def faults() -> Iterator[str]:
    """Each place where the log, or a record that it sealed, is not as it was written."""
    previous = FIRST_HASH
    for entry in AuditEntry.objects.order_by("id").iterator():
        if entry.previous_hash != previous:
            yield f"An entry before audit entry {entry.pk} was removed or rewritten."
        if entry.hash != _hash(entry):
            yield f"Audit entry {entry.pk} was changed."
        for seal in entry.seals:
            if _fingerprint(apps.get_model(seal["type"]), seal["id"], seal["fields"]) != seal["sha256"]:
                yield f"The record {seal['type']} {seal['id']} was changed or removed after entry {entry.pk}."
        previous = entry.hash


def _seal(frozen: Model) -> dict[str, Any]:
    # The fields are named, so that a column added by a later release spoils no seal.
    fields = [field.attname for field in frozen._meta.concrete_fields]
    digest = _fingerprint(type(frozen), frozen.pk, fields)
    return {"type": frozen._meta.label_lower, "id": frozen.pk, "fields": fields, "sha256": digest}


def _fingerprint(model: type[Model], pk: int, fields: list[str]) -> str:
    return _digest(model._base_manager.filter(pk=pk).values_list(*fields).first())


def _hash(entry: AuditEntry) -> str:
    return _digest([getattr(entry, field) for field in HASHED])


def _digest(value: object) -> str:
    return hashlib.sha256(_canonical(value).encode()).hexdigest()


def _canonical(value: object) -> str:
    return json.dumps(value, sort_keys=True, separators=(",", ":"), default=_text)


def _text(value: object) -> str:
    if isinstance(value, datetime):
        return value.astimezone(UTC).isoformat(timespec="microseconds")
    return value.hex() if isinstance(value, bytes | memoryview) else str(value)
