"""Editing a draft. It keeps whatever was typed; only submitting demands that it is right."""

from difflib import get_close_matches
from typing import Any

from django.core.files import File

from accounts import audit, files
from accounts.acts import act
from accounts.models import User
from approvals.models import Application, Draft, DraftDrawing
from approvals.services.moves import begin
from approvals.workflow import Act
from limits import information
from limits.information import Answers, Document
from limits.information.facts import Fact
from limits.information.values import as_text, as_typed, is_blank
from web import clock
from web.errors import Conflict, Invalid, Problems

LONGEST_ANSWER = 20_000
MOST_DRAWINGS = 200


@act
def save_answers(actor: User, application: Application, answers: Answers, *, base: int | Answers) -> Draft:
    """Sets the answers given and leaves the others; an empty one is cleared.

    `base` is what the editor had before them: the draft's revision, or the answers as they were shown. If
    someone has since given another answer to one of the same items, nothing is saved.
    """
    draft = _editable_draft(actor, application)
    document = information.document(application.regime)
    problems = Problems()
    check_storable(document, answers, problems)
    if isinstance(base, int) and base > draft.revision:
        problems.add("revision", f"The draft is only at revision {draft.revision}.")
    problems.refuse_if_any()
    asked = {name: document.items[name].fact for name in answers}
    changed = {
        name: answer
        for name, answer in storable(answers).items()
        if as_text(asked[name], answer) != as_text(asked[name], draft.answers.get(name))
    }
    if clashes := [_clash(draft, asked[name]) for name in changed if _was_changed(draft, asked[name], base)]:
        raise Conflict(clashes)
    if changed:
        merged = draft.answers | changed
        draft.answers = {name: answer for name, answer in merged.items() if not is_blank(answer)}
        draft.last_edits |= {name: {"revision": draft.revision + 1, "by": actor.name} for name in changed}
        _revise(actor, draft, "draft.edited", "Edited the draft", {"facts": sorted(changed)})
    return draft


@act
def attach_drawing(actor: User, application: Application, fact: str, upload: File) -> DraftDrawing:
    draft = _editable_draft(actor, application)
    item = information.document(application.regime).items.get(fact)
    if item is None or not item.fact.takes_drawings:
        raise Invalid("This document has no item of that name that takes a drawing.", "fact")
    if draft.drawings.count() >= MOST_DRAWINGS:
        raise Invalid(f"An application may have up to {MOST_DRAWINGS} files.", "file")
    attachment = files.store_upload(actor, upload)
    same = draft.drawings.filter(
        fact=fact, attachment__name=attachment.name, attachment__sha256=attachment.sha256
    )
    if drawing := same.first():
        return drawing
    drawing = draft.drawings.create(fact=fact, attachment=attachment)
    _revise(actor, draft, "draft.drawing_attached", "Attached a file to the draft", {"facts": [fact]})
    return drawing


@act
def remove_drawing(actor: User, application: Application, drawing: DraftDrawing) -> None:
    draft = _editable_draft(actor, application)
    removed, _ = draft.drawings.filter(pk=drawing.pk).delete()
    if removed:
        _revise(
            actor, draft, "draft.drawing_removed", "Removed a file from the draft", {"facts": [drawing.fact]}
        )


def check_storable(document: Document, answers: Answers, problems: Problems) -> None:
    for name, answer in answers.items():
        if fault := _fault(document, name, answer):
            problems.add(f"answers.{name}", fault)


def storable(answers: Answers) -> Answers:
    return {name: as_typed(answer) for name, answer in answers.items()}


def _fault(document: Document, name: str, answer: Any) -> str | None:
    if name not in document.items:
        near = get_close_matches(name[:100], document.items, 1)
        return "This regime's document has no such item." + (f" Did you mean {near[0]}?" if near else "")
    fact = document.items[name].fact
    if not fact.is_asked:
        return f"This is not asked: it follows from {' or '.join(fact.follows or [fact.counts])}."
    parts = answer if isinstance(answer, list) else [answer]
    if any(isinstance(part, dict | list) for part in parts):
        return "An answer is a text, a number, true or false, or a list of numbers."
    if sum(len(str(part)) + 1 for part in parts) > LONGEST_ANSWER:
        return f"This is too long to keep: an answer may have up to {LONGEST_ANSWER:,} characters."
    return None


def _editable_draft(actor: User, application: Application) -> Draft:
    return Draft.objects.get(application=begin(actor, application, Act.EDIT))


def _was_changed(draft: Draft, fact: Fact, base: int | Answers) -> bool:
    if isinstance(base, int):
        return bool(draft.last_edits.get(fact.name, {}).get("revision", 0) > base)
    return as_text(fact, draft.answers.get(fact.name)) != as_text(fact, base.get(fact.name))


def _clash(draft: Draft, fact: Fact) -> dict[str, str]:
    editor = draft.last_edits.get(fact.name, {}).get("by", "Someone")
    text = as_text(fact, draft.answers.get(fact.name))
    change = f"changed this to “{fact.options.get(text, text)}”" if text else "cleared this"
    return {"path": f"answers.{fact.name}", "message": f"Not saved: {editor} {change} in the meantime."}


def _revise(actor: User, draft: Draft, action: str, summary: str, details: dict[str, Any]) -> None:
    draft.revision += 1
    draft.updated_by, draft.updated_at = actor, clock.now()
    draft.save()
    audit.record(actor, action, draft, summary, details=details)
