"""One section of a draft as a form. It judges nothing itself: the draft's review supplies the errors."""

import json
from typing import Any

from django import forms
from django.utils.functional import cached_property

from approvals.selectors.drafts import Review
from limits.information import Answers
from limits.information.documents import Heading, Item, Section
from limits.information.facts import Fact
from limits.information.values import as_text, in_words
from web.forms import Form

NUMBER_BOX = {"inputmode": "decimal", "class": "number"}


class AnswerField(forms.Field):
    def __init__(self, item: Item, *, needed: bool, shown: str) -> None:
        fact = item.fact
        self.unit = fact.unit
        self.needed = needed or fact.default is not None
        super().__init__(required=False, label=fact.label, help_text=fact.help, widget=_widget(fact, shown))


def _widget(fact: Fact, shown: str) -> forms.Widget:
    if fact.options:
        way_out = {} if fact.needed or fact.default else {"": "Not stated"}
        return forms.RadioSelect(choices=list((fact.options | way_out).items()))
    # A one-line box would drop the line breaks of an answer that a program gave.
    if fact.kind == "description" or "\n" in shown:
        return forms.Textarea({"rows": 2})
    return forms.TextInput(NUMBER_BOX if fact.kind in ("number", "count") else None)


class SectionForm(Form):
    """Shows the draft's answers. `typed` are those that could not be saved, and stay in their boxes."""

    # The answers as the page showed them: they tell this editor's changes from a colleague's.
    seen = forms.CharField(widget=forms.HiddenInput, required=False)

    def __init__(self, review: Review, section: Section, typed: Answers | None = None) -> None:
        self.review, self.section = review, section
        stored = shown_answers(section, review.draft.answers)
        super().__init__(stored | (typed or {}) | {"seen": json.dumps(stored)})
        for item in section.items:
            if item.fact.is_asked:
                needed = item.fact.is_needed(review.reading.values)
                self.fields[item.fact.name] = AnswerField(
                    item, needed=needed, shown=self.data[item.fact.name]
                )

    def show_wrong_answers(self) -> None:
        for problem in self.review.problems:
            name = problem.item.fact.name if problem.item else ""
            if name in self.fields and not problem.is_missing:
                self.add_error(name, problem.message)

    def field_for(self, path: str) -> str | None:
        return super().field_for(path.removeprefix("answers."))

    @cached_property
    def rows(self) -> list[dict[str, Any]]:
        """Every row, with those that do not apply hidden, so that the page's script can reveal them."""
        applying = self.section.rows_for(self.review.reading.applying)
        return [
            {"id": row_id(row), "number": row.number, "hidden": row not in applying and not self._errs(row)}
            | ({"heading": row.label} if isinstance(row, Heading) else self._item_row(row))
            for row in self.section.rows
        ]

    def _errs(self, row: Heading | Item) -> bool:
        return isinstance(row, Item) and row.fact.name in self.errors

    def _item_row(self, item: Item) -> dict[str, Any]:
        fact = item.fact
        return {
            "item": item,
            "field": self[fact.name] if fact.is_asked else None,
            "follows": "" if fact.is_asked else in_words(fact, self.review.reading.values.get(fact.name)),
            "drawings": [drawing for drawing in self.review.attached if drawing.fact == fact.name],
        }


def row_id(row: Heading | Item) -> str:
    return f"heading-{row.number}" if isinstance(row, Heading) else f"item-{row.fact.name}"


def shown_answers(section: Section, answers: Answers) -> dict[str, str]:
    asked = [item.fact for item in section.items if item.fact.is_asked]
    return {fact.name: as_text(fact, answers.get(fact.name)) for fact in asked}


def posted_changes(section: Section, posted: Any) -> tuple[Answers, Answers]:
    """The answers that this editor changed, and all that the page had shown them."""
    try:
        claimed = dict(json.loads(posted.get("seen", "{}")))
    except (ValueError, TypeError, RecursionError):
        claimed = {}
    seen = shown_answers(section, {name: text for name, text in claimed.items() if isinstance(text, str)})
    typed = shown_answers(section, posted)
    return {name: text for name, text in typed.items() if name in posted and text != seen[name]}, seen
