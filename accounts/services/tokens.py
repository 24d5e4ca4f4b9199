from datetime import timedelta
from secrets import token_urlsafe

from accounts import audit, secrets
from accounts.acts import act
from accounts.models import ApiToken, Role, User
from web import clock
from web.errors import Forbidden, Invalid

MAX_DAYS = 366
PREFIX = "hml_"


@act
def create_token(actor: User, *, name: str, days: int = 90, read_only: bool = False) -> tuple[ApiToken, str]:
    """The token's record, and its secret, which cannot be had again."""
    if not 1 <= days <= MAX_DAYS:
        raise Invalid(f"A token lasts from 1 to {MAX_DAYS} days.", "days")
    secret = PREFIX + token_urlsafe(32)
    token = ApiToken.objects.create(
        user=actor,
        name=name,
        digest=secrets.digest(secret),
        read_only=read_only,
        expires_at=clock.now() + timedelta(days=days),
    )
    details = {"read_only": read_only, "expires_at": token.expires_at}
    audit.record(actor, "token.created", token, f"Created the API token “{name}”", details=details)
    return token, secret


@act
def revoke_token(actor: User, token: ApiToken) -> ApiToken:
    token.refresh_from_db()
    if token.user_id != actor.pk and not actor.has(Role.ADMINISTRATOR):
        raise Forbidden("Only its owner or an administrator can revoke a token.")
    if token.revoked_at is None:
        token.revoked_at = clock.now()
        token.save()
        audit.record(actor, "token.revoked", token, f"Revoked the API token “{token.name}” of {token.user}")
    return token
