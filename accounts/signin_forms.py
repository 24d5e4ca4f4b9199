"""django-allauth's forms, in the words of our own."""

from typing import Any

from allauth.account import forms as account
from allauth.mfa.base import forms as second_factor
from allauth.mfa.totp.forms import ActivateTOTPForm
from django import forms

from accounts.forms import PASSWORD_ADVICE

LABELS = {
    "login": "Email address",
    "email": "Email address",
    "oldpassword": "Your present password",
    "password1": "New password",
    "password2": "The new password again",
    "code": "Code from the app",
}


class Reworded(forms.Form):
    """Without placeholders that repeat the labels, or links among the help."""

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        for name, field in self.fields.items():
            field.label = LABELS.get(name, field.label)
            field.help_text = PASSWORD_ADVICE if name == "password1" else ""
            field.widget.attrs.pop("placeholder", None)
        if "code" in self.data:
            # Apps show a code as 123 456.
            self.data = {"code": "".join(self.data["code"].split())}


class SignInForm(Reworded, account.LoginForm):
    pass


class PasswordAgainForm(Reworded, account.ReauthenticateForm):
    pass


class ChangePasswordForm(Reworded, account.ChangePasswordForm):
    pass


class FirstPasswordForm(Reworded, account.SetPasswordForm):
    pass


class ForgottenPasswordForm(Reworded, account.ResetPasswordForm):
    pass


class NewPasswordForm(Reworded, account.ResetPasswordKeyForm):
    pass


class FirstCodeForm(Reworded, ActivateTOTPForm):
    pass


class CodeForm(Reworded, second_factor.AuthenticateForm):
    pass


class CodeAgainForm(Reworded, second_factor.ReauthenticateForm):
    pass
