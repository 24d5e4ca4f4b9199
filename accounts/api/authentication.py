from typing import TYPE_CHECKING, Any

from django.http import HttpRequest
from drf_spectacular.extensions import OpenApiAuthenticationExtension
from rest_framework import authentication, exceptions, permissions
from rest_framework.request import Request

from accounts import secrets
from accounts.models import ApiToken, User

if TYPE_CHECKING:
    from rest_framework.views import APIView


def live_token(secret: str) -> ApiToken | None:
    tokens = ApiToken.objects.select_related("user__organisation").filter(digest=secrets.digest(secret))
    return next((token for token in tokens if token.is_live and token.user.may_sign_in), None)


def token_of(request: HttpRequest | Request) -> ApiToken | None:
    """The request's token, if it still opens the door. It is looked up once."""
    if "homologa.token" not in request.META:
        scheme, _, secret = request.headers.get("Authorization", "").partition(" ")
        request.META["homologa.token"] = live_token(secret.strip()) if scheme.lower() == "bearer" else None
    token: ApiToken | None = request.META["homologa.token"]
    return token


class BearerToken(authentication.BaseAuthentication):
    def authenticate(self, request: Request) -> tuple[User, ApiToken] | None:
        if not request.headers.get("Authorization"):
            return None
        token = token_of(request)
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
