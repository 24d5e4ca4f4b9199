"""Signing a report, and starting its correction."""

from typing import Any

from django import forms

from measurements.forms.schema.fields import as_json
from measurements.models import TestReport
from measurements.particulars import PARTICULARS, SAMPLING_SYSTEMS, asked_of
from web.forms import DayField, Form, LongTextField, mark_needed


class SignForm(Form):
    submitted_on = DayField(label=PARTICULARS["submitted_on"], required=False)
    dynamometer_setting_method = forms.CharField(
        label=PARTICULARS["dynamometer_setting_method"],
        help_text="By the table or by coast-down, say.",
        required=False,
        max_length=500,
    )
    absorbed_power = forms.CharField(
        label=PARTICULARS["absorbed_power"],
        help_text="With its speed, such as 2.1 kW at 50 km/h; under Annex 4A, at 80.5 km/h. "
        "Left empty, the certificate gives the table's value, where there is one.",
        required=False,
        max_length=100,
    )
    sampling_system = forms.ChoiceField(
        label=PARTICULARS["sampling_system"], choices={"": "", **SAMPLING_SYSTEMS}, required=False
    )
    performance_check = forms.CharField(
        label=PARTICULARS["performance_check"],
        help_text="What was found when the vehicle's performance was checked against its description.",
        required=False,
        max_length=500,
    )
    remarks = LongTextField(required=False, rows=3, help_text="Printed in the report.")
    accept_undecided = forms.BooleanField(
        label="I mean to sign this report although its verdict is undecided", required=False
    )
    revision = forms.IntegerField(widget=forms.HiddenInput)

    def __init__(self, data: Any = None, files: Any = None, *, report: TestReport, undecided: bool) -> None:
        super().__init__(data, files, initial={**report.particulars, "revision": report.revision})
        for name in PARTICULARS.keys() - asked_of(report):
            del self.fields[name]
        mark_needed(self.fields["remarks"], undecided)
        if not undecided:
            del self.fields["accept_undecided"]

    def field_for(self, path: str) -> str | None:
        return super().field_for(path.removeprefix("particulars."))

    def signature(self) -> dict[str, Any]:
        """The arguments of `sign_report`."""
        given = dict(self.cleaned_data)
        particulars = {name: as_json(given.pop(name, None)) for name in PARTICULARS}
        return given | {"particulars": {name: value for name, value in particulars.items() if value}}


class CorrectionForm(Form):
    reason = LongTextField(label="Why does the report need a correction?", rows=3)
