"""A draft's task list, and the page on which its answers are checked and submitted."""

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_safe

from accounts import files
from accounts.acts import caller
from approvals.models import Draft
from approvals.selectors.drafts import Review, draft_or_404
from approvals.services.versions import submit
from approvals.views.listing import sections_with_links
from approvals.workflow import Act
from web.errors import Conflict, Invalid
from web.forms import Form
from web.pages import get_or_post


class SubmitForm(Form):
    revision = forms.IntegerField(widget=forms.HiddenInput)


@require_safe
def task_list(request: HttpRequest, pk: int) -> HttpResponse:
    draft = draft_or_404(caller(request), pk)
    if not draft.application.is_ready_for(Act.EDIT):
        return closed_draft(request, draft)
    review = Review(draft)
    context = {
        "title": str(draft.application.vehicle_type),
        "application": draft.application,
        "review": review,
        "unfinished": next((task for task in review.tasks if task.missing or task.wrong), None),
        "queries": [
            (query, review.document.items.get(query.fact))
            for query in draft.application.queries.filter(closed_at=None)
        ],
    }
    return render(request, "approvals/drafts/tasks.html", context)


@get_or_post
def check(request: HttpRequest, pk: int) -> HttpResponse:
    draft = draft_or_404(caller(request), pk)
    if not draft.application.is_ready_for(Act.EDIT):
        return closed_draft(request, draft)
    if request.method == "POST":
        return _submit(request, draft)
    review = Review(draft)

    def change_url(section: str, fact: str) -> str | None:
        url = reverse("approvals:draft-section", args=[pk, section])
        return f"{url}?check#item-{fact}" if review.document.items[fact].fact.is_asked else None

    context = {
        "title": "Check your answers",
        "application": draft.application,
        "review": review,
        "form": SubmitForm(initial={"revision": draft.revision}),
        "sections": sections_with_links(review.listing, review.drawings, change_url, review.problems),
    }
    return render(request, "approvals/drafts/check.html", context)


def _submit(request: HttpRequest, draft: Draft) -> HttpResponse:
    form, pk = SubmitForm.of(request), draft.application_id
    if form.is_valid():
        try:
            version = submit(caller(request), draft.application, revision=form.cleaned_data["revision"])
        except Conflict as refusal:
            messages.error(request, str(refusal))
        except Invalid:
            messages.error(request, "It was not submitted: some answers are missing or wrong.")
        else:
            messages.success(request, _submitted(version.number, draft.application.is_modification))
            return redirect("approvals:case", pk)
    return redirect("approvals:draft-check", pk)


def _submitted(number: int, is_modification: bool) -> str:
    if number > 1:
        return f"Version {number} is submitted. Now answer the queries, to send the case back."
    return f"Your {'modification' if is_modification else 'application'} is submitted."


@require_safe
def drawing(request: HttpRequest, pk: int, drawing: int) -> HttpResponse:
    draft = draft_or_404(caller(request), pk)
    return files.download(get_object_or_404(draft.drawings, pk=drawing).attachment)


def closed_draft(request: HttpRequest, draft: Draft) -> HttpResponse:
    messages.info(
        request, "An information document can be changed only before it is submitted, or during a query."
    )
    return redirect("approvals:case", draft.application_id)
