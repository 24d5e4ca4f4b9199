"""The acts on a production check and on its corrective action."""

from datetime import date, timedelta
from functools import partial
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import reverse

from accounts.acts import caller, require
from accounts.models import Role
from approvals.forms.production import ConclusionForm, CorrectivePlanForm, ReasonForm, ReviewForm, SampleForm
from approvals.models import CorrectiveAction, ProductionCheck
from approvals.selectors.approvals import corrective_actions
from approvals.selectors.production import decisive_report, failures_in, holder_may_ask_for
from approvals.services import production
from approvals.services.corrective_actions import propose_plan, review_plan
from approvals.views.form_pages import act_page
from approvals.views.production import check_or_404
from web import clock
from web.errors import Conflict
from web.forms import Form
from web.pages import breadcrumb, get_or_post


@get_or_post
def conclude(request: HttpRequest, pk: int) -> HttpResponse:
    check = _check(request, pk, Role.OFFICER)
    report = decisive_report(check)
    if report is None or check.closed_at:
        raise Conflict("This check does not wait for a conclusion.")
    passed = report.verdict == "pass"
    form = ConclusionForm.of(request, initial={"plan_due_on": _a_month_on()})
    if passed:
        del form.fields["plan_due_on"]
    if further := holder_may_ask_for(check):
        form.fields["remarks"].required = True
        form.fields["remarks"].help_text = f"The holder may still ask for {further}. Say why you do not wait."
    return act_page(
        request,
        form,
        partial(production.conclude_check, caller(request), check),
        title="Conclude that production conforms" if passed else "Conclude that production does not conform",
        lead=f"As test report {report} shows. {' '.join(failures_in(report.result or {}))}",
        submit="Conclude the check" if passed else "Conclude, and require corrective action",
        done="The check is concluded.",
        **_frame(check),
    )


@get_or_post
def send_back(request: HttpRequest, pk: int) -> HttpResponse:
    check = _check(request, pk, Role.OFFICER)
    return act_page(
        request,
        ReasonForm.of(request),
        partial(production.send_back, caller(request), check),
        title="Send the report back",
        lead="The signed report stays on file. The technical service gets a new version to work on.",
        submit="Send it back",
        done="The report went back to the technical service.",
        **_frame(check),
    )


@get_or_post
def cancel(request: HttpRequest, pk: int) -> HttpResponse:
    check = _check(request, pk, Role.OFFICER)
    return act_page(
        request,
        ReasonForm.of(request),
        partial(production.cancel_check, caller(request), check),
        title="Cancel the check",
        lead="It ends with no finding. What was entered stays on file.",
        submit="Cancel the check",
        danger=True,
        done="The check is cancelled.",
        **_frame(check),
    )


@get_or_post
def request_sample(request: HttpRequest, pk: int) -> HttpResponse:
    check = _check(request, pk, Role.MANUFACTURER)
    return act_page(
        request,
        SampleForm.of(request),
        partial(production.request_sample, caller(request), check),
        title="Ask for a sample",
        lead="Each further vehicle is tested once. Production conforms if the sample's mean, raised by a "
        "multiple of its standard deviation, is within the limit. A larger sample has a smaller multiple.",
        submit="Ask for the sample",
        done="The technical service will test the sample.",
        **_frame(check),
    )


@get_or_post
def request_enclosure_test(request: HttpRequest, pk: int) -> HttpResponse:
    check = _check(request, pk, Role.MANUFACTURER)
    return act_page(
        request,
        Form.of(request),
        partial(production.request_enclosure_test, caller(request), check),
        title="Ask for the full evaporation test",
        lead="The vehicles are tested in the enclosure, and the mean of those tests decides in place of the "
        "end-of-line checks. Do not adjust or repair them beforehand.",
        submit="Ask for the full test",
        done="The technical service will make the full test.",
        **_frame(check),
    )


@get_or_post
def send_plan(request: HttpRequest, pk: int) -> HttpResponse:
    action = _action(request, pk, Role.MANUFACTURER)
    return act_page(
        request,
        CorrectivePlanForm.of(request, initial={"plan": action.plan}),
        partial(propose_plan, caller(request), action),
        title="Send a plan of corrective action",
        lead=action.comment and f"The authority wrote: {action.comment}",
        submit="Send the plan",
        done="Your plan went to the authority.",
        **_frame(action.failed_check),
    )


@get_or_post
def review(request: HttpRequest, pk: int) -> HttpResponse:
    action = _action(request, pk, Role.OFFICER)
    return act_page(
        request,
        ReviewForm.of(request, initial={"due_on": _a_month_on()}),
        partial(review_plan, caller(request), action),
        title="Review the plan of corrective action",
        submit="Send the answer",
        done="Your answer is recorded, and the holder can read it.",
        template="approvals/production/review.html",
        action=action,
        **_frame(action.failed_check),
    )


def _check(request: HttpRequest, pk: int, role: Role) -> ProductionCheck:
    check = check_or_404(request, pk)
    require(caller(request), role)
    return check


def _action(request: HttpRequest, pk: int, role: Role) -> CorrectiveAction:
    action = get_object_or_404(corrective_actions(caller(request)), pk=pk)
    require(caller(request), role)
    return action


def _a_month_on() -> date:
    return clock.today() + timedelta(days=production.DAYS_FOR_A_PLAN)


def _frame(check: ProductionCheck) -> dict[str, Any]:
    back = reverse("approvals:check", args=[check.pk])
    return {
        "eyebrow": breadcrumb(f"Production check {check}", back, f"Approval {check.approval}"),
        "back": back,
    }
