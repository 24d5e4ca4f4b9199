from typing import Any

from allauth.account.forms import LoginForm


class SignInForm(LoginForm):
    """Without placeholders that repeat the labels, and with the link for a lost password below the form."""

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.fields["login"].label = "Email address"
        self.fields["password"].help_text = ""
        for field in self.fields.values():
            field.widget.attrs.pop("placeholder", None)
