"""The forms of a production check and of its corrective action."""

from datetime import timedelta
from typing import Any

from django import forms

from accounts.models import Organisation
from accounts.selectors import authority
from approvals.forms.modifications import IssueField
from approvals.models import Approval, CorrectiveAction
from approvals.selectors import production
from approvals.selectors.approvals import as_it_stands, issues
from approvals.services.production import LARGEST_SAMPLE
from limits.terms import POLLUTANTS, TESTS
from web import clock
from web.forms import DayField, Form, LongTextField, NumberField


class CheckPlanForm(Form):
    technical_service = forms.ModelChoiceField(
        Organisation.objects.none(), label="Technical service", empty_label="Choose one"
    )
    tests = forms.MultipleChoiceField(label="Tests", widget=forms.CheckboxSelectMultiple)
    due_on = DayField(label="Results are due by")
    instructions = LongTextField(
        label="Instructions",
        required=False,
        help_text="Where and how to take the vehicles. The holder sees them.",
    )

    def __init__(
        self, *args: Any, approval: Approval, follows: CorrectiveAction | None, **options: Any
    ) -> None:
        super().__init__(*args, **options)
        covered = issues(approval)
        plan = production.plan_of(covered[-1])
        self.pollutants = production.pollutants_with_deviation(plan)
        self.fields = {"issue": IssueField(covered, label="The type to be checked"), **self.fields}
        self.set_queryset("technical_service", production.technical_services(approval.regime))
        tests = [name for name in TESTS if name in plan["tests"]]
        self.set_choices("tests", [(name, TESTS[name]) for name in tests])
        for name in self.pollutants:
            self.fields[name] = NumberField(label=POLLUTANTS[name], required=False)
        self.initial["due_on"] = clock.today() + timedelta(days=authority().days_to_decide)
        self.initial["tests"] = tests[:1]
        if follows:
            failed = follows.failed_check
            self.initial.update(tests=failed.failed_tests, technical_service=failed.technical_service_id)
            self.initial["issue"] = as_it_stands(failed.issue).pk

    def clean(self) -> dict[str, Any]:
        values = self.cleaned_data
        given = {name: values.pop(name, None) for name in self.pollutants}
        return values | {"log_standard_deviation": {name: s for name, s in given.items() if s is not None}}

    def field_for(self, path: str) -> str | None:
        last = path.rpartition(".")[2]
        return last if last in self.pollutants else super().field_for(path)


class ConclusionForm(Form):
    remarks = LongTextField(label="Remarks", required=False, help_text="Printed in the check's report.")
    plan_due_on = DayField(label="The holder's plan of corrective action is due by")


class ReasonForm(Form):
    reason = LongTextField(label="Reason", help_text="The technical service and the holder see it.")


class SampleForm(Form):
    size = forms.IntegerField(
        label="Vehicles in the sample",
        help_text="With the one that failed. You choose once, before the others are tested.",
        min_value=2,
        max_value=LARGEST_SAMPLE,
    )


class CorrectivePlanForm(Form):
    plan = LongTextField(
        label="Your plan",
        rows=10,
        help_text="The cause, the vehicles affected, and your measures on the line and in the field.",
    )


class ReviewForm(Form):
    accept = forms.TypedChoiceField(
        label="The plan is",
        choices=[("yes", "Accepted"), ("no", "Sent back for a better one")],
        coerce=lambda answer: answer == "yes",
        widget=forms.RadioSelect,
    )
    due_on = DayField(
        label="Due by", help_text="For the measures; or for a better plan, if you send it back."
    )
    comment = LongTextField(label="Comment for the holder", required=False)
