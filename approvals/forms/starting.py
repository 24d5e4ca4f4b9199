"""The form that starts an application."""

import json
from typing import Any

from django import forms

import limits
from accounts.models import User
from accounts.selectors import authority, manufacturers_of
from approvals.models import Application
from approvals.selectors.applications import applications
from limits import information
from limits.information import Answers
from limits.information.facts import TEXT_LENGTHS, facts
from web.errors import Invalid
from web.forms import Form

COPIES_OFFERED = 200
NAMES = ("make", "type")


class NameField(forms.CharField):
    """Needed, unless a copy supplies it."""

    needed = True

    def __init__(self, fact: str) -> None:
        asked = facts()[fact]
        super().__init__(
            label=asked.label, help_text=asked.hint, max_length=TEXT_LENGTHS["name"], required=False
        )


class EarlierApplication(forms.ModelChoiceField):
    def label_from_instance(self, obj: Application) -> str:
        return f"{obj.vehicle_type}, {obj.regime_title} ({obj.reference}, {obj.get_state_display().lower()})"


class StartForm(Form):
    manufacturer: forms.ModelChoiceField = forms.ModelChoiceField(
        None, widget=forms.RadioSelect, label="Manufacturer for which you apply"
    )
    make = NameField("make")
    type = NameField("type")
    regime = forms.ChoiceField(
        widget=forms.RadioSelect, label="Regime", error_messages={"required": "Choose a regime."}
    )
    copy_of = EarlierApplication(
        None,
        required=False,
        empty_label="No, start empty",
        label="Start as a copy of an earlier application",
        help_text="Its answers and drawings carry over, also to another regime. "
        "Leave the make and type empty to keep them too.",
    )
    dossier = forms.CharField(widget=forms.HiddenInput, required=False)

    def __init__(self, *data: Any, user: User, **options: Any) -> None:
        super().__init__(*data, **options)
        fields: dict[str, Any] = self.fields
        fields["regime"].choices = [
            (regime.id, regime.title) for regime in limits.regimes() if regime.id in authority().open_regimes
        ]
        fields["manufacturer"].queryset = manufacturers_of(user)
        if manufacturers_of(user).filter(pk=user.organisation_id).exists():
            del fields["manufacturer"]
        fields["copy_of"].queryset = applications(user)
        offered = list(applications(user).order_by("-id")[:COPIES_OFFERED])
        if (source := self.initial.get("copy_of")) and source not in offered:
            offered.append(source)
        labelled = [(each.pk, fields["copy_of"].label_from_instance(each)) for each in offered]
        fields["copy_of"].widget.choices = [("", fields["copy_of"].empty_label), *labelled]
        if not offered or self["dossier"].value():
            del fields["copy_of"]

    def clean(self) -> None:
        for name in NAMES:
            if self.cleaned_data.get(name) == "" and not self.cleaned_data.get("copy_of"):
                self.add_error(name, "Give an answer.")

    def field_for(self, path: str) -> str | None:
        return super().field_for(path.removeprefix("answers."))

    def answers(self) -> Answers:
        data = self.cleaned_data
        known = information.answers_from(read_dossier(data["dossier"])) if data["dossier"] else {}
        items = information.document(data["regime"]).items
        asked = {name: answer for name, answer in known.items() if name in items}
        return asked | {name: data[name] for name in NAMES if data[name]}


def read_dossier(text: str) -> dict[str, Any]:
    try:
        dossier = json.loads(text, parse_float=str, parse_constant=str)
        # PostgreSQL stores neither a null character nor half a surrogate pair.
        if isinstance(dossier, dict) and b"\\u0000" not in json.dumps(dossier, ensure_ascii=False).encode():
            return dossier
    except (ValueError, RecursionError):
        pass
    raise Invalid("The vehicle from the calculator cannot be read. Go back and describe it again.")
