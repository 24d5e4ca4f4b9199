"""The forms of the acts on a case. Each field is named after the argument that the service takes."""

from typing import Any

from django import forms

from approvals.models import Application, Recommendation
from approvals.selectors.acts import case_officers, technical_services_for
from approvals.selectors.applications import items_of
from approvals.selectors.case_file import CaseFile
from approvals.selectors.drafts import has_unsubmitted_changes
from approvals.selectors.reports import reusable_reports
from web.forms import DayField, Form, LongTextField
from web.templatetags.ui import day

PRINTED = "Printed on the certificate or refusal, which the manufacturer and partner authorities receive."


class RecordField(forms.ChoiceField):
    """A choice among records that were read already."""

    widget = forms.RadioSelect

    def offer(self, labels: dict[Any, str], chosen: Any = None) -> None:
        self.records = {str(record.pk): record for record in labels}
        self.choices = [(record.pk, label) for record, label in labels.items()]
        self.initial = chosen or (next(iter(self.records)) if len(labels) == 1 else None)

    def clean(self, value: Any) -> Any:
        return self.records[super().clean(value)]


def record_field(label: str, missing: str, **options: Any) -> RecordField:
    return RecordField(
        label=label, error_messages={"required": missing, "invalid_choice": missing}, **options
    )


def reason_field(label: str, missing: str, help_text: str = "") -> LongTextField:
    return LongTextField(label=label, help_text=help_text, error_messages={"required": missing})


class ActForm(Form):
    """An act that needs only a confirmation."""

    # Set where there is nothing to choose from, and shown in place of the form.
    dead_end = ""

    def __init__(self, *args: Any, file: CaseFile, **options: Any) -> None:
        super().__init__(*args, **options)
        self.file, self.application = file, file.application
        self.prepare()

    def prepare(self) -> None:
        """Fits the fields to the case."""

    def offer(self, name: str, labels: dict[Any, str], *, none: str, chosen: Any = None) -> None:
        field = self.fields[name]
        if isinstance(field, RecordField):
            field.offer(labels, chosen)
        self.dead_end = "" if labels else none

    def arguments(self) -> dict[str, Any]:
        return self.cleaned_data


class AcceptForm(ActForm):
    technical_service = record_field(
        "Technical service", "Choose one.", help_text="These are designated for the regime today."
    )
    instructions = LongTextField(label="Instructions for the technical service", required=False, rows=3)

    def prepare(self) -> None:
        self.offer(
            "technical_service",
            {service: service.name for service in technical_services_for(self.application)},
            none=f"No technical service is designated for {self.application.regime_title} today. "
            "An administrator can designate one.",
            chosen=self.application.technical_service_id,
        )


class OrderTestsForm(AcceptForm):
    instructions = reason_field("What is to be tested, and why", "Say what is to be tested, and why.")


class UseReportForm(ActForm):
    report = record_field("Test report", "Choose one.")

    def prepare(self) -> None:
        labels = {
            report: f"{report}: {report.title}, signed at {report.laboratory} on {day(report.signed_at)}"
            for report in reusable_reports(self.application)
        }
        none = "This manufacturer has no other signed report on a vehicle as this application describes it."
        self.offer("report", labels, none=none)


class SetAsideForm(ActForm):
    report = record_field("Test report", "Choose one.")
    reason = reason_field("Why it does not count", "Give the reason.")

    def prepare(self) -> None:
        signed = [use.report for use in self.file.live_uses if use.report.signed_at]
        labels = {report: f"{report} of {report.laboratory}" for report in signed}
        self.offer("report", labels, none="The case has no signed test report.")


class DurabilityForm(ActForm):
    method = forms.ChoiceField(
        label="Deterioration factors",
        choices=Application.Durability.choices,
        widget=forms.RadioSelect,
        error_messages={"required": "Choose one."},
    )

    def prepare(self) -> None:
        self.initial["method"] = self.application.durability


class QueryForm(ActForm):
    question = reason_field("Question", "Write your question.")

    def prepare(self) -> None:
        choices = [("", "The application as a whole"), *items_of(self.application).items()]
        self.fields["fact"] = forms.ChoiceField(label="What it is about", required=False, choices=choices)
        self.order_fields(["fact"])


class AnswerForm(ActForm):
    def prepare(self) -> None:
        for number, query in enumerate(self.file.open_queries, 1):
            label = "Answer" if len(self.file.open_queries) == 1 else f"Answer to query {number}"
            self.fields[f"answers.{query.pk}"] = reason_field(label, "Answer this query.")

    @property
    def has_unsubmitted_changes(self) -> bool:
        return has_unsubmitted_changes(self.application)

    @property
    def has_new_version(self) -> bool:
        return any(query.version_asked_id != self.application.version_id for query in self.file.open_queries)

    def queries_and_fields(self) -> list[tuple[Any, forms.BoundField]]:
        return [(query, self[f"answers.{query.pk}"]) for query in self.file.open_queries]

    def arguments(self) -> dict[str, Any]:
        return {
            "answers": {
                query.pk: self.cleaned_data[f"answers.{query.pk}"] for query in self.file.open_queries
            }
        }


class CloseQueriesForm(ActForm):
    reason = reason_field("Why no answer is awaited", "Give the reason.", "The applicant sees this.")


class SeenForm(ActForm):
    """An act that must rest on the case as the actor saw it."""

    revision = forms.IntegerField(widget=forms.HiddenInput, required=False)

    def prepare(self) -> None:
        self.initial["revision"] = self.application.revision

    def catch_up(self) -> None:
        """The page that shows the refusal also shows the case anew, so a second try may go through."""
        self.data = {**dict(self.data.items()), "revision": self.application.revision}


class RecommendForm(SeenForm):
    outcome = forms.ChoiceField(
        label="Recommendation",
        choices=Recommendation.Outcome.choices,
        widget=forms.RadioSelect,
        error_messages={"required": "Choose one."},
    )
    reason = LongTextField(
        label="Reasons",
        required=False,
        error_messages={"required": "Give the reasons for the refusal."},
        help_text="Needed for a refusal. Only the authority sees them; the approver may adopt them.",
    )

    def prepare(self) -> None:
        super().prepare()
        assessment = self.file.assessment
        if assessment and assessment.allows_grant:
            self.initial["outcome"] = Recommendation.Outcome.GRANT
        elif assessment:
            self.initial["outcome"] = Recommendation.Outcome.REFUSE
            self.fields["outcome"].widget.choices = [(Recommendation.Outcome.REFUSE, "Refuse")]
            self.fields["outcome"].help_text = (
                "A grant is not open: it needs a passing verdict with nothing in its way. "
                "To ask for what is missing instead, cancel and go back to the case."
            )
            self.fields["reason"].required = True
            self.initial["reason"] = self.file.ruled_refusal or "\n".join(assessment.failures)


class ReturnForm(ActForm):
    reason = reason_field(
        "What the case officer should look at", "Give the reason.", "Only the authority sees it."
    )


class DecisionForm(SeenForm):
    remarks = LongTextField(label="Remarks", required=False, rows=3, help_text=PRINTED)


class RefuseForm(DecisionForm):
    reason = reason_field("Reasons for the refusal", "Give the reasons.", PRINTED)

    field_order = ["reason", "remarks"]

    def prepare(self) -> None:
        super().prepare()
        advice = self.file.recommendation
        if advice and advice.outcome == Recommendation.Outcome.REFUSE:
            self.initial["reason"] = advice.reason


class WithdrawForm(ActForm):
    reason = LongTextField(label="Reason", required=False, rows=3)


class AssignForm(ActForm):
    officer = record_field("Case officer", "Choose one.")

    def prepare(self) -> None:
        self.offer(
            "officer",
            {officer: officer.name for officer in case_officers()},
            none="Nobody holds the role of case officer. An administrator can give it.",
            chosen=self.application.officer_id or self.file.user.pk,
        )


class DueDateForm(ActForm):
    due_on = DayField(label="Due date")
    reason = reason_field("Why it changes", "Give the reason.", "The applicant sees this.")

    def prepare(self) -> None:
        self.initial["due_on"] = self.application.due_on


class NoteForm(ActForm):
    text = reason_field("Note", "Write the note.")
