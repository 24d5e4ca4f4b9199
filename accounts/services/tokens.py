from datetime import datetime, timedelta
from secrets import token_urlsafe

from accounts import audit, secrets
from accounts.acts import act
from accounts.models import ApiToken, User
from accounts.services.changes import require_manager
from web import clock
from web.errors import Invalid

MAX_DAYS = 366
PREFIX = "hml_"


@act
def create_token(
    actor: User, *, name: str, days: int = 90, read_only: bool = False, not_after: datetime | None = None
) -> tuple[ApiToken, str]:
    """The token's record, and its secret, which cannot be had again."""
    if not 1 <= days <= MAX_DAYS:
        raise Invalid(f"A token lasts from 1 to {MAX_DAYS} days.", "days")
    expires_at = clock.now() + timedelta(days=days)
    secret = PREFIX + token_urlsafe(32)
    token = ApiToken.objects.create(
        user=actor,
        name=name,
        digest=secrets.digest(secret),
        read_only=read_only,
        expires_at=min(expires_at, not_after or expires_at),
    )
    details = {"read_only": read_only, "expires_at": token.expires_at}
    audit.record(actor, "token.created", token, f"Created the API token “{name}”", details=details)
    return token, secret


@act
def revoke_token(actor: User, token: ApiToken) -> ApiToken:
    token.refresh_from_db()
    if token.user != actor:
        require_manager(actor, token.user.organisation)
    if token.revoked_at is None:
        token.revoked_at = clock.now()
        token.save()
        audit.record(actor, "token.revoked", token, f"Revoked the API token “{token.name}” of {token.user}")
    return token
