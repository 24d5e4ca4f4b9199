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
from django.conf import settings
from django.contrib import messages
from django.db.models import Exists, OuterRef, Subquery
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from accounts import audit, mail, secrets
from accounts.acts import act
from accounts.models import Authority, User
from web.failures import failure

log = logging.getLogger("homologa.signin")

SECOND_FACTOR_CHANGES = {
    "mfa/email/totp_activated": "Set up two-factor sign-in",
    "mfa/email/totp_deactivated": "Turned off two-factor sign-in",
    "mfa/email/recovery_codes_generated": "Made new recovery codes",
}
# By the names of django-allauth's templates, in whose place these stand.
MAIL_SUBJECTS = {
    "account/email/password_changed": "Your password was changed",
    "account/email/password_reset": "Your password was changed",
    "account/email/password_set": "Your account now has a password",
    "mfa/email/totp_activated": "Two-factor sign-in is on",
    "mfa/email/totp_deactivated": "Two-factor sign-in is off",
    "mfa/email/recovery_codes_generated": "You have new recovery codes",
    "socialaccount/email/account_connected": "You can now sign in through your provider",
}
MESSAGES = {
    "account/messages/logged_out.txt": "You have signed out.",
    "account/messages/password_changed.txt": "Your password is changed.",
    "account/messages/password_set.txt": "Your password is saved.",
    "mfa/messages/totp_activated.txt": "Two-factor sign-in is on.",
    "mfa/messages/totp_deactivated.txt": "Two-factor sign-in is off.",
}


def too_many_tries(request: HttpRequest) -> HttpResponse:
    return failure(request, 429, "This was tried too often. Wait a few minutes, then try again.")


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
    error_messages = DefaultAccountAdapter.error_messages | {
        "email_password_mismatch": "The email address or the password is wrong.",
        "enter_current_password": "This is not your present password.",
        "incorrect_password": "This is not your password.",
        "too_many_login_attempts": "Too many failed tries. Wait five minutes, then try again.",
        "rate_limited": "Too many failed tries. Wait five minutes, then try again.",
    }

    def is_open_for_signup(self, request: HttpRequest) -> bool:
        return False

    def send_mail(self, template_prefix: str, email: str, context: dict[str, Any]) -> None:
        if link := context.get("password_reset_url"):
            subject = "Choose a new password"
            text = f"This link works once, within a day:\n{link}\n\nIf you did not ask for it, do nothing.\n"
        else:
            subject = MAIL_SUBJECTS.get(template_prefix, "Your sign-in was changed")
            text = (
                f"{subject}. This was done at {settings.PUBLIC_URL} from {context.get('ip')}.\n\n"
                "If it was not you, have your manager or the authority reset your sign-in at once.\n"
            )
        mail.send([email], subject, text)

    def add_message(
        self, request: HttpRequest, level: int, message_template: str = "", *args: Any, **kwargs: Any
    ) -> None:
        if text := kwargs.get("message") or MESSAGES.get(message_template):
            messages.add_message(request, level, text)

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
    error_messages = DefaultMFAAdapter.error_messages | {
        "incorrect_code": "This code is wrong or spent. Try the next one, and check your phone's clock.",
        "cannot_delete_authenticator": "The authority requires two-factor sign-in, so it stays on.",
        "cannot_generate_recovery_codes": "Set up two-factor sign-in first.",
    }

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
