"""The forms that notify a modification and rule on it."""

from typing import Any

from django import forms

from accounts.models import Organisation
from approvals.models import Application, Decision, Ruling
from approvals.models.modifications import NEEDS_TESTS
from approvals.selectors import modifications
from approvals.selectors.approvals import label_of
from approvals.selectors.production import technical_services
from web.forms import Form, LongTextField


class IssueField(forms.TypedChoiceField):
    """One of the types that an approval covers."""

    def __init__(self, covered: list[Decision], **options: Any) -> None:
        by_id = {str(issue.pk): issue for issue in covered}
        choices = [(key, label_of(issue)) for key, issue in by_id.items()]
        widget = forms.RadioSelect if len(covered) > 1 else forms.HiddenInput
        options.setdefault("initial", covered[-1].pk)
        super().__init__(choices=choices, coerce=by_id.__getitem__, widget=widget, **options)


class NoticeForm(Form):
    description = LongTextField(
        label="What changes, and why", help_text="A few sentences for the case officer."
    )

    def __init__(self, *args: Any, covered: list[Decision], **options: Any) -> None:
        super().__init__(*args, **options)
        self.fields = {
            "issue": IssueField(covered, label="The type from which the change starts"),
            **self.fields,
        }


class RulingForm(Form):
    kind = forms.ChoiceField(label="The modification is", widget=forms.RadioSelect)
    technical_service = forms.ModelChoiceField(
        Organisation.objects.none(),
        label="Technical service",
        required=False,
        empty_label="None",
        help_text="Only where the ruling calls for tests.",
    )
    reason = LongTextField(
        label="Reason", help_text="Printed with the decision, as the reason for the change."
    )
    revision = forms.IntegerField(widget=forms.HiddenInput)

    def __init__(
        self, *args: Any, application: Application, open_kinds: list[Ruling.Kind], **options: Any
    ) -> None:
        super().__init__(*args, **options)
        self.set_choices("kind", [(kind.value, kind.label) for kind in open_kinds])
        self.set_queryset("technical_service", technical_services(application.regime))
        if not NEEDS_TESTS.intersection(open_kinds):
            del self.fields["technical_service"]
        self.initial = {
            "reason": modifications.reason_of(application) or application.modification.description,
            "technical_service": application.technical_service_id,
            "revision": application.revision,
        }
