"""The page of one section of a draft. Its script saves as one types; its buttons do the same without it."""

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.template.defaultfilters import pluralize
from django.urls import reverse

from accounts.acts import caller
from approvals.forms.sections import SectionForm, posted_changes
from approvals.models import Draft
from approvals.selectors.drafts import Review, draft_or_404
from approvals.services.drafts import attach_drawing, remove_drawing, save_answers
from approvals.views.drafts import closed_draft
from approvals.workflow import Act
from limits import information
from limits.information import Answers
from limits.information.documents import Section
from web.errors import Conflict, Invalid, Refusal
from web.pages import get_or_post


@get_or_post
def section_page(request: HttpRequest, pk: int, key: str) -> HttpResponse:
    draft = draft_or_404(caller(request), pk)
    section = information.document(draft.application.regime).sections.get(key)
    if section is None:
        raise Http404
    if request.method == "POST":
        return _posted(request, draft, section)
    if not draft.application.is_ready_for(Act.EDIT):
        return closed_draft(request, draft)
    form = SectionForm(Review(draft), section)
    form.show_wrong_answers()
    return _page(request, form)


def _posted(request: HttpRequest, draft: Draft, section: Section) -> HttpResponse:
    applied = Review(draft).reading.applying
    changes, seen = posted_changes(section, request.POST)
    unsaved, refusals = _save(request, draft, changes, seen)
    refusals += _change_drawings(request, draft, section)
    review = Review(draft_or_404(caller(request), draft.application_id))
    form = SectionForm(review, section, unsaved)
    form.show_wrong_answers()
    for refusal in refusals:
        form.add_refusal(refusal)
    if "autosave" in request.POST:
        saved = {name: text for name, text in changes.items() if name not in unsaved}
        return JsonResponse(_state(form, seen | saved, all_saved=not refusals))
    if refusals:
        clashed = draft.application.is_ready_for(Act.EDIT) and any(
            isinstance(each, Conflict) for each in refusals
        )
        return _page(request, form, clashed=clashed)
    return redirect(_onward(request, form, revealed=review.reading.applying - applied))


def _save(
    request: HttpRequest, draft: Draft, changes: Answers, seen: Answers
) -> tuple[Answers, list[Refusal]]:
    """Saves every answer that can be saved, and gives back the others with the reasons."""
    refusals: list[Refusal] = []
    unsaved: Answers = {}
    while rest := {name: text for name, text in changes.items() if name not in unsaved}:
        try:
            save_answers(caller(request), draft.application, rest, base=seen)
            break
        except (Invalid, Conflict) as refusal:
            refusals.append(refusal)
            named = {error["path"].removeprefix("answers.") for error in refusal.errors}
            unsaved |= {name: rest[name] for name in named & rest.keys()} or rest
    return unsaved, refusals


def _change_drawings(request: HttpRequest, draft: Draft, section: Section) -> list[Refusal]:
    actor, refusals = caller(request), list[Refusal]()
    for name in (item.fact.name for item in section.items):
        for upload in request.FILES.getlist(f"file-{name}"):
            try:
                attach_drawing(actor, draft.application, name, upload)
            except (Invalid, Conflict) as refusal:
                refusals.append(Invalid(str(refusal), name))
    for drawing in draft.drawings.all():
        if request.POST.get("remove") == str(drawing.pk):
            try:
                remove_drawing(actor, draft.application, drawing)
            except Conflict as refusal:
                refusals.append(Invalid(str(refusal), drawing.fact))
    return refusals


def _state(form: SectionForm, seen: Answers, *, all_saved: bool) -> dict[str, object]:
    return {
        "seen": seen,
        "saved": all_saved,
        "refusal": " ".join(map(str, form.non_field_errors())),
        "rows": {
            row["id"]: {
                "hidden": row["hidden"],
                "follows": row.get("follows", ""),
                "error": " ".join(row["field"].errors) if row.get("field") is not None else "",
            }
            for row in form.rows
        },
    }


def _onward(request: HttpRequest, form: SectionForm, revealed: set[str]) -> str:
    """Where a saved section leads. It holds the editor only for what they have yet to see."""
    here = request.get_full_path()
    new = [name for name in form.fields if name in revealed]
    if form.errors:
        return here
    if new and "continue" in request.POST:
        messages.info(request, "Saved. Your answers brought up more questions in this section.")
        return here
    if "continue" not in request.POST:
        touched = [name.removeprefix("file-") for name in request.FILES] + new
        if not touched:
            messages.success(request, "Saved.")
        return f"{here}#item-{touched[0]}" if touched else here
    return _next_page(request, form)


def _next_page(request: HttpRequest, form: SectionForm) -> str:
    pk, keys = form.review.draft.application_id, [task.section.key for task in form.review.tasks]
    if missing := sum(task.missing for task in form.review.tasks if task.section == form.section):
        messages.info(
            request, f"Saved. “{form.section.title}” still lacks {missing} answer{pluralize(missing)}."
        )
    later = keys[keys.index(form.section.key) + 1 :] if form.section.key in keys else []
    if later and "check" not in request.GET:
        return reverse("approvals:draft-section", args=[pk, later[0]])
    return reverse("approvals:draft-check", args=[pk])


def _page(request: HttpRequest, form: SectionForm, *, clashed: bool = False) -> HttpResponse:
    review = form.review
    application = review.draft.application
    context = {
        "title": form.section.title,
        "form": form,
        "review": review,
        "application": application,
        "clashed": clashed,
        "applies": any(task.section == form.section for task in review.tasks),
        "queries": application.queries.filter(closed_at=None, fact__in=list(form.fields)),
    }
    return render(request, "approvals/drafts/section.html", context)
