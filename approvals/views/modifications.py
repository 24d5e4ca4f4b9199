"""Notifying a modification, and ruling on it."""

from functools import partial

from django.http import HttpRequest, HttpResponse
from django.urls import reverse

from accounts.acts import caller, require
from accounts.models import Role
from approvals.forms.modifications import NoticeForm, RulingForm
from approvals.selectors import modifications
from approvals.selectors.applications import application_or_404
from approvals.selectors.approvals import issues
from approvals.services.modifications import notify_modification, rule
from approvals.views.approvals import approval_or_404, eyebrow_of
from approvals.views.form_pages import act_page
from approvals.workflow import Act
from web.errors import Conflict
from web.pages import breadcrumb, get_or_post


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
