from typing import Any

from django import forms
from django.contrib.auth.password_validation import validate_password

from accounts.models import ROLES_OF_KIND, Organisation, Role
from accounts.selectors import active_organisations
from accounts.services.authority import check_numbering
from accounts.services.changes import regime_choices
from accounts.services.organisations import REGISTERING_KINDS
from accounts.services.tokens import MAX_DAYS
from web.forms import DayField, Form, LongTextField

PASSWORD_ADVICE = "At least 12 characters. A few words together work well."
ROLE_HELP: dict[str, str] = {
    Role.ADMINISTRATOR: "manages people, organisations and settings",
    Role.OFFICER: "accepts, examines and recommends",
    Role.APPROVER: "grants, refuses and withdraws",
    Role.ENGINEER: "enters tests and signs reports",
    Role.MANUFACTURER: "applies, and answers queries",
    Role.PARTNER: "reads the decisions sent to it",
    Role.MANAGER: "invites colleagues and closes their accounts",
}


def _choices(members: Any) -> list[tuple[str, str]]:
    return [(member.value, member.label) for member in members]


def _role_choices(roles: Any) -> list[tuple[str, str]]:
    return [(role.value, f"{role.label}: {ROLE_HELP[role]}") for role in roles]


def _ticks(label: str, choices: Any = (), **options: Any) -> forms.MultipleChoiceField:
    return forms.MultipleChoiceField(
        label=label, choices=choices, widget=forms.CheckboxSelectMultiple, **options
    )


def _address() -> LongTextField:
    return LongTextField(
        label="Postal address", rows=3, max_length=500, help_text="As it stands on documents."
    )


class NewAccountForm(Form):
    name = forms.CharField(label="Your name", max_length=200, help_text="It stands beside all that you sign.")
    password = forms.CharField(
        label="Choose a password",
        strip=False,
        max_length=500,
        help_text=PASSWORD_ADVICE,
        validators=[validate_password],
        widget=forms.PasswordInput({"autocomplete": "new-password"}, render_value=True),
    )
    password_again = forms.CharField(
        label="The password again",
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "new-password"}, render_value=True),
    )

    def clean(self) -> dict[str, Any]:
        again = self.cleaned_data.pop("password_again", None)
        if again and again != self.data.get("password"):
            self.add_error("password_again", "The two passwords differ.")
        return self.cleaned_data


class NumberingForm(Form):
    place = forms.CharField(label="Place of issue", max_length=100, help_text="The town named on documents.")
    distinguishing_number = forms.IntegerField(
        label="Distinguishing number",
        required=False,
        min_value=1,
        max_value=999,
        error_messages={"invalid": "Enter the number alone: 4 for the mark E4."},
        widget=forms.TextInput({"inputmode": "numeric", "class": "number"}),
        help_text="Your country's number under the 1958 Agreement: the 4 of the mark E4. "
        "Give this or the prefix below.",
    )
    national_prefix = forms.CharField(
        label="National prefix",
        required=False,
        max_length=4,
        widget=forms.TextInput({"class": "number"}),
        help_text="Only if your country has no such number: two to four letters, such as GH.",
    )

    def clean_national_prefix(self) -> str:
        return str(self.cleaned_data["national_prefix"]).upper()

    def clean(self) -> dict[str, Any]:
        super().clean()
        if {"distinguishing_number", "national_prefix"} <= self.cleaned_data.keys():
            with self.refusals():
                check_numbering(
                    self.cleaned_data["distinguishing_number"], self.cleaned_data["national_prefix"]
                )
        return self.cleaned_data


class SetUpForm(NumberingForm, NewAccountForm):
    authority_name = forms.CharField(label="Name of the authority", max_length=200)
    address = _address()
    email = forms.EmailField(label="Your email address", max_length=254)
    other_roles = _ticks(
        "Do you also handle cases?",
        _role_choices([Role.OFFICER, Role.APPROVER]),
        required=False,
        help_text="You will be the administrator. In a small authority one person can hold several roles.",
    )
    field_order = [
        *("authority_name", "address", "place", "distinguishing_number", "national_prefix"),
        *("name", "email", "password", "password_again", "other_roles"),
    ]


class SettingsForm(NumberingForm):
    signatory_name = forms.CharField(
        label="Signatory",
        required=False,
        max_length=200,
        help_text="Left empty, the approver who decides signs.",
    )
    signatory_title = forms.CharField(label="Signatory's title", required=False, max_length=200)
    open_regimes = _ticks(
        "Regimes open for applications",
        regime_choices,
        required=False,
        help_text="Closing a regime stops new applications. Its approvals carry on.",
    )
    days_to_decide = forms.IntegerField(
        label="Days to decide a case",
        min_value=1,
        max_value=730,
        help_text="Calendar days. The clock stops while the applicant has the case.",
    )
    months_between_production_checks = forms.IntegerField(
        label="Months between production checks", min_value=1, max_value=120
    )
    second_person_rule = forms.BooleanField(
        label="The approver must be another person than the officer who recommends",
        required=False,
        help_text="Turn this off only if you have too few people. A decision made by one person says so.",
    )
    open_to_registration = forms.BooleanField(
        label="Manufacturers and representatives can register themselves",
        required=False,
        help_text="An administrator confirms each one before it gets an account.",
    )
    two_factor_required = forms.BooleanField(
        label="Everyone must use two-factor sign-in",
        required=False,
        help_text="Those without it, you included, set it up at their next page.",
    )


class LogoForm(Form):
    logo = forms.FileField(
        label="Logo", help_text="PNG or JPEG, up to 1 MB. It heads documents issued from now on."
    )


class OrganisationForm(Form):
    name = forms.CharField(label="Name", max_length=200)
    address = _address()
    email = forms.EmailField(label="Email address of its office", required=False, max_length=254)
    regimes = _ticks(
        "Regimes that it applies",
        regime_choices,
        required=False,
        help_text="It is sent every decision under these.",
    )

    def __init__(self, *args: Any, kind: str, by_authority: bool = True, **options: Any) -> None:
        super().__init__(*args, **options)
        if kind != Organisation.Kind.PARTNER or not by_authority:
            del self.fields["regimes"]
        if not by_authority:
            del self.fields["name"]


class RegistrationForm(Form):
    kind = forms.ChoiceField(label="You are a", choices=_choices(REGISTERING_KINDS), widget=forms.RadioSelect)
    name = forms.CharField(label="Name of the firm", max_length=200)
    address = _address()
    email = forms.EmailField(
        label="Your email address", max_length=254, help_text="The invitation to the first account goes here."
    )


class InvitationForm(Form):
    email = forms.EmailField(label="Email address", max_length=254)
    roles = _ticks("Roles")

    def __init__(self, *args: Any, organisation: Organisation, **options: Any) -> None:
        super().__init__(*args, **options)
        self.fields["roles"] = _ticks("Roles", _role_choices(ROLES_OF_KIND[organisation.kind]))


class NameForm(Form):
    name = forms.CharField(label="Name", max_length=200)


class PersonForm(InvitationForm, NameForm):
    is_active = forms.BooleanField(
        label="The account is open",
        required=False,
        help_text="A closed account cannot sign in and its tokens stop. What it did stays on record.",
    )


class DesignationForm(Form):
    regimes = _ticks("Regimes", regime_choices)
    first_day = DayField(label="First day", help_text="Tests made before this day do not count.")
    last_day = DayField(label="Last day", required=False)


class LastDayForm(Form):
    last_day = DayField(label="Last day", help_text="Tests made up to and on this day still count.")


class MandateForm(Form):
    representative = forms.ModelChoiceField(
        active_organisations(Organisation.Kind.REPRESENTATIVE),
        label="Representative",
        empty_label="Choose…",
        help_text="If yours is not listed, it must first register with the authority.",
    )


class ReasonForm(Form):
    reason = LongTextField(label="Reason", max_length=2000)


class TokenForm(Form):
    name = forms.CharField(label="What is it for?", max_length=100)
    days = forms.IntegerField(label="Days until it expires", min_value=1, max_value=MAX_DAYS, initial=90)
    read_only = forms.BooleanField(
        label="Read-only", required=False, help_text="It can read and evaluate, but not act."
    )


class WebhookForm(Form):
    url = forms.URLField(label="Address", max_length=500, assume_scheme="https")
