"""Notifying a modification, and ruling on it."""

from functools import partial
from typing import Any, cast

from django import forms
from django.http import HttpRequest, HttpResponse
from django.urls import reverse

from accounts.acts import caller, require
from accounts.models import Organisation, Role
from approvals.models import Application, Decision, Ruling
from approvals.models.modifications import NEEDS_TESTS
from approvals.selectors import modifications
from approvals.selectors.applications import application_or_404
from approvals.selectors.approvals import issues, label_of
from approvals.selectors.production import technical_services
from approvals.services.modifications import notify_modification, rule
from approvals.views.approvals import approval_or_404, eyebrow_of
from approvals.views.form_pages import act_page
from approvals.workflow import Act
from web.errors import Conflict
from web.forms import Form, LongTextField
from web.pages import breadcrumb, get_or_post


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
        cast(forms.ChoiceField, self.fields["kind"]).choices = [
            (kind.value, kind.label) for kind in open_kinds
        ]
        laboratory = cast(forms.ModelChoiceField, self.fields["technical_service"])
        laboratory.queryset = technical_services(application.regime)
        if not NEEDS_TESTS.intersection(open_kinds):
            del self.fields["technical_service"]
        self.initial = {
            "reason": modifications.reason_of(application) or application.modification.description,
            "technical_service": application.technical_service_id,
            "revision": application.revision,
        }


@get_or_post
def notify(request: HttpRequest, pk: int) -> HttpResponse:
    approval = approval_or_404(request, pk)
    require(caller(request), Role.MANUFACTURER)
    return act_page(
        request,
        NoticeForm.of(request, covered=issues(approval)),
        partial(notify_modification, caller(request), approval),
        title="Notify a modification",
        eyebrow=eyebrow_of(approval),
        lead="You get a copy of the approved information document. Change only what differs, then submit it. "
        "The authority rules whether it is a revision or an extension, and whether it needs new tests.",
        submit="Continue to the information document",
        done="Change the items that differ, then check and submit. The authority sees nothing until then.",
        back=reverse("approvals:approval", args=[pk]),
        onward=lambda application: reverse("approvals:draft", args=[application.pk]),
    )


@get_or_post
def rule_on(request: HttpRequest, pk: int) -> HttpResponse:
    application = application_or_404(caller(request), pk)
    require(caller(request), Role.OFFICER)
    if not (application.is_modification and application.is_ready_for(Act.RULE)):
        raise Conflict("This case is no modification that waits for a ruling.")
    objections = modifications.objections(application)
    open_kinds = [kind for kind, objection in objections.items() if not objection]
    return act_page(
        request,
        RulingForm.of(request, application=application, open_kinds=open_kinds),
        partial(rule, caller(request), application),
        title="Rule on the modification",
        eyebrow=breadcrumb(
            f"Case {application}",
            reverse("approvals:case", args=[application.pk]),
            f"Approval {application.approval}",
        ),
        submit="Record the ruling",
        done="Your ruling is recorded.",
        back=reverse("approvals:case", args=[pk]),
        template="approvals/modifications/rule.html",
        application=application,
        tested=modifications.tested_type(application),
        extension=modifications.extension_of(application),
        unjudged=modifications.unjudged_changes(application),
        closed=[(kind.label, objection) for kind, objection in objections.items() if objection],
    )
