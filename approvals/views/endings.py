"""Withdrawal, and the end of production."""

from functools import partial
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import reverse

from accounts.acts import caller, require
from accounts.models import Role
from approvals.forms.endings import CommentForm, DecisionForm, DiscontinuationForm, DropForm, WithdrawalForm
from approvals.models import Approval, Ending
from approvals.selectors.approvals import endings
from approvals.services import endings as services
from approvals.views.approvals import approval_or_404, eyebrow_of
from approvals.views.form_pages import act_page
from web.pages import get_or_post


@get_or_post
def propose_withdrawal(request: HttpRequest, pk: int) -> HttpResponse:
    approval = approval_or_404(request, pk)
    require(caller(request), Role.OFFICER)
    return act_page(
        request,
        WithdrawalForm.of(request, approval=approval),
        partial(services.propose_withdrawal, caller(request), approval),
        title="Propose to withdraw the approval",
        lead="The holder is told and may comment. The approval stays valid until an approver decides.",
        submit="Propose the withdrawal",
        done="The withdrawal is proposed. An approver decides next.",
        **_frame(approval),
    )


@get_or_post
def notify_discontinuation(request: HttpRequest, pk: int) -> HttpResponse:
    approval, user = approval_or_404(request, pk), caller(request)
    require(user, Role.MANUFACTURER, Role.OFFICER)
    form = DiscontinuationForm.of(request)
    if user.has(Role.OFFICER):
        form.fields["reason"].required = True
        form.fields["reason"].label = "How and when the holder gave notice"
    return act_page(
        request,
        form,
        partial(services.notify_discontinuation, user, approval),
        title="Give notice that production has ceased",
        lead="Only when no type that this approval covers is made any more. Once an approver confirms it, "
        "the approval ends for good and the partner authorities are told.",
        submit="Give notice",
        done="The notice is recorded. An approver confirms it next.",
        **_frame(approval),
    )


@get_or_post
def comment(request: HttpRequest, pk: int) -> HttpResponse:
    ending = _ending(request, pk, Role.MANUFACTURER)
    return act_page(
        request,
        CommentForm.of(request),
        partial(services.comment_on_ending, caller(request), ending),
        title="Comment before the decision",
        submit="Send the comment",
        done="Your comment went to the authority.",
        template="approvals/approval/ending.html",
        ending=ending,
        **_frame(ending.approval),
    )


@get_or_post
def decide(request: HttpRequest, pk: int) -> HttpResponse:
    ending = _ending(request, pk, Role.APPROVER)
    words = "Withdraw the approval" if ending.is_withdrawal else "Confirm the end of production"
    return act_page(
        request,
        DecisionForm.of(request, initial={"reason": ending.reason}),
        partial(services.decide_ending, caller(request), ending),
        title=words,
        lead="This cannot be undone. The register changes at once, open checks are closed, and the "
        "communication goes to the holder and the partner authorities.",
        submit=words,
        danger=True,
        done="The approval has ended. Its communication is on its way.",
        template="approvals/approval/ending.html",
        ending=ending,
        **_frame(ending.approval),
    )


@get_or_post
def drop(request: HttpRequest, pk: int) -> HttpResponse:
    ending = _ending(request, pk, Role.OFFICER, Role.APPROVER, Role.MANUFACTURER)
    services.require_may_drop(caller(request), ending)
    return act_page(
        request,
        DropForm.of(request),
        partial(services.drop_ending, caller(request), ending),
        title="Keep the approval valid",
        submit="Drop the proposal" if ending.is_withdrawal else "Drop the notice",
        done="The approval stays valid.",
        template="approvals/approval/ending.html",
        ending=ending,
        **_frame(ending.approval),
    )


def _ending(request: HttpRequest, pk: int, *roles: Role) -> Ending:
    ending = get_object_or_404(endings(caller(request)), pk=pk)
    require(caller(request), *roles)
    return ending


def _frame(approval: Approval) -> dict[str, Any]:
    return {"eyebrow": eyebrow_of(approval), "back": reverse("approvals:approval", args=[approval.pk])}
