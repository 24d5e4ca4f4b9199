"""What the services of this app share."""

from collections.abc import Iterable, Mapping
from typing import Any

from django.db.models import Model

import limits
from accounts.models import Organisation, User
from accounts.selectors.directory import manages
from web import clock
from web.errors import Forbidden


def require_manager(actor: User, organisation: Organisation) -> None:
    if not manages(actor, organisation):
        raise Forbidden(f"Only an administrator, or a manager at {organisation}, can do this.")


def apply(record: Model, values: Mapping[str, Any]) -> dict[str, Any]:
    """Saves the values and gives what changed, before and after, for the audit log."""
    changes = {
        name: {"from": getattr(record, name), "to": value}
        for name, value in values.items()
        if getattr(record, name) != value
    }
    for name in changes:
        setattr(record, name, values[name])
    if changes:
        if hasattr(record, "updated_at"):
            record.updated_at = clock.now()
        record.save()
    return changes


def regime_choices() -> list[tuple[str, str]]:
    return [(regime.id, regime.title) for regime in limits.regimes()]


def in_rulebook_order(regimes: Iterable[str]) -> list[str]:
    chosen = set(regimes)
    return [regime.id for regime in limits.regimes() if regime.id in chosen]
