"""The forms of a withdrawal, and of the end of production."""

from typing import Any

from django import forms

from approvals.models import Approval, ProductionCheck
from web.forms import DayField, Form, LongTextField


class WithdrawalForm(Form):
    failed_check = forms.ModelChoiceField(
        ProductionCheck.objects.none(), label="Failed production check", required=False, empty_label="None"
    )
    reason = LongTextField(
        label="Reasons", help_text="The holder reads them, and they are printed with the decision."
    )

    def __init__(self, *args: Any, approval: Approval, **options: Any) -> None:
        super().__init__(*args, **options)
        failed = approval.checks.filter(verdict="fail").order_by("-id")
        self.set_queryset("failed_check", failed)
        self.initial["failed_check"] = failed.filter(corrective_action__closed_at=None).first()
        if not failed:
            del self.fields["failed_check"]


class DiscontinuationForm(Form):
    ceased_on = DayField(label="Last day of production")
    reason = LongTextField(label="Reasons", required=False, help_text="Printed with the decision.")


class CommentForm(Form):
    comment = LongTextField(label="Your comment", rows=8, help_text="The approver reads it before deciding.")


class DecisionForm(Form):
    reason = LongTextField(label="Reasons", help_text="Printed with the decision.")
    remarks = LongTextField(label="Remarks", required=False, rows=2, help_text="Printed with the decision.")


class DropForm(Form):
    reason = LongTextField(label="Reason", help_text="The holder and the authority both see it.")
