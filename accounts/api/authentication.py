from typing import TYPE_CHECKING, Any

from drf_spectacular.extensions import OpenApiAuthenticationExtension
from rest_framework import authentication, exceptions, permissions
from rest_framework.request import Request

from accounts import secrets
from accounts.models import ApiToken, User

if TYPE_CHECKING:
    from rest_framework.views import APIView


def live_token(header: str) -> ApiToken | None:
    """The token in an `Authorization` header, if it still opens the door."""
    scheme, _, secret = header.partition(" ")
    if scheme.lower() != "bearer":
        return None
    tokens = ApiToken.objects.select_related("user__organisation").filter(
        digest=secrets.digest(secret.strip())
    )
    return next((token for token in tokens if token.is_live and token.user.may_sign_in), None)


class BearerToken(authentication.BaseAuthentication):
    def authenticate(self, request: Request) -> tuple[User, ApiToken] | None:
        header = request.headers.get("Authorization")
        if not header:
            return None
        token = live_token(header)
        if token is None:
            raise exceptions.AuthenticationFailed(
                "The token is unknown, expired or revoked. Send it as `Authorization: Bearer TOKEN`."
            )
        return token.user, token

    def authenticate_header(self, request: Request) -> str:
        return "Bearer"


class TokenAllows(permissions.BasePermission):
    """A view whose POST changes nothing says `stores_nothing = True`, which admits read-only tokens."""

    message = "This token is read-only."

    def has_permission(self, request: Request, view: "APIView") -> bool:
        if not isinstance(request.auth, ApiToken):
            return False
        reads = request.method in permissions.SAFE_METHODS or getattr(view, "stores_nothing", False)
        return reads or not request.auth.read_only


class BearerScheme(OpenApiAuthenticationExtension):
    target_class = BearerToken
    name = "token"

    def get_security_definition(self, auto_schema: Any) -> dict[str, str]:
        return {"type": "http", "scheme": "bearer"}
