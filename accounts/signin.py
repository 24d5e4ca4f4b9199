"""How django-allauth is fitted to Homologa: nobody signs up, and mail goes through the outbox."""

import logging
from typing import Any

from allauth.account.adapter import DefaultAccountAdapter
from allauth.account.auth_backends import AuthenticationBackend
from allauth.core.exceptions import ImmediateHttpResponse
from allauth.mfa.adapter import DefaultMFAAdapter
from allauth.mfa.models import Authenticator
from allauth.socialaccount.adapter import DefaultSocialAccountAdapter
from allauth.socialaccount.models import SocialLogin
from django.contrib import messages
from django.db.models import Exists, OuterRef, Subquery
from django.http import HttpRequest
from django.shortcuts import redirect

from accounts import audit, mail, secrets
from accounts.acts import act
from accounts.models import Authority, User

log = logging.getLogger("homologa.signin")

SECOND_FACTOR_CHANGES = {
    "mfa/email/totp_activated": "Set up two-factor sign-in",
    "mfa/email/totp_deactivated": "Turned off two-factor sign-in",
    "mfa/email/recovery_codes_generated": "Made new recovery codes",
}


class Backend(AuthenticationBackend):
    def user_can_authenticate(self, user: User) -> bool:
        return user.may_sign_in

    def get_user(self, user_id: int) -> User | None:
        # One query answers all that each page asks about its user.
        required = Exists(Authority.objects.filter(two_factor_required=True))
        held = Exists(Authenticator.objects.filter(user=OuterRef("pk"), type=Authenticator.Type.TOTP))
        people = User.objects.select_related("organisation").annotate(
            lacks_second_factor=required & ~held,
            authority_name=Subquery(Authority.objects.values("organisation__name")),
            in_demo=Exists(Authority.objects.filter(is_demo=True)),
        )
        user = people.filter(pk=user_id).first()
        return user if user and user.may_sign_in else None


class AccountAdapter(DefaultAccountAdapter):
    def is_open_for_signup(self, request: HttpRequest) -> bool:
        return False

    def send_mail(self, template_prefix: str, email: str, context: dict[str, Any]) -> None:
        message = self.render_mail(template_prefix, email, context)
        mail.send([email], message.subject, message.body)

    def add_message(
        self, request: HttpRequest, level: int, message_template: str = "", *args: Any, **kwargs: Any
    ) -> None:
        if message_template != "account/messages/logged_in.txt":
            super().add_message(request, level, message_template, *args, **kwargs)

    def pre_login(self, request: HttpRequest, user: User, **options: Any) -> Any:
        return None if user.may_sign_in else self.respond_user_inactive(request, user)

    def login(self, request: HttpRequest, user: User) -> None:
        super().login(request, user)
        audit.record(
            user, "person.signed_in", user, "Signed in", details={"address": self.get_client_ip(request)}
        )

    def authentication_failed(self, request: HttpRequest, **credentials: Any) -> None:
        log.warning("sign-in failed", extra={"facts": {"address": self.get_client_ip(request)}})

    @act
    def set_password(self, user: User, password: str) -> None:
        user.set_password(password)
        user.save(update_fields=["password"])
        audit.record(user, "person.password_changed", user, "Chose a new password")


class SecondFactorAdapter(DefaultMFAAdapter):
    def encrypt(self, text: str) -> str:
        return secrets.encrypt(text.encode())

    def decrypt(self, encrypted_text: str) -> str:
        return secrets.decrypt(encrypted_text).decode()

    def can_delete_authenticator(self, authenticator: Authenticator) -> bool:
        return not Authority.objects.filter(two_factor_required=True).exists()

    def send_notification_mail(self, template_prefix: str, user: User, *args: Any, **kwargs: Any) -> None:
        audit.record(user, "person.second_factor_changed", user, SECOND_FACTOR_CHANGES[template_prefix])
        super().send_notification_mail(template_prefix, user, *args, **kwargs)


class ProviderAdapter(DefaultSocialAccountAdapter):
    def pre_social_login(self, request: HttpRequest, sociallogin: SocialLogin) -> None:
        """OpenID Connect opens only an account that exists, by an address that the provider vouches for."""
        if sociallogin.is_existing:
            return
        addresses = [address.email.lower() for address in sociallogin.email_addresses if address.verified]
        user = User.objects.filter(email__in=addresses).first()
        if user is None:
            messages.error(
                request, "No account here has an address that your provider has confirmed as yours."
            )
            raise ImmediateHttpResponse(redirect("account_login"))
        sociallogin.connect(request, user)
