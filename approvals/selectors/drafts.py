"""A draft, and how it stands: what is missing or wrong, what it changes, and the tests it will need."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404

import engine
from accounts.models import User
from accounts.selectors import manufacturers_of
from approvals.models import Application, Draft, DraftDrawing, Version
from approvals.selectors.versions import changes_since, names_by_fact
from limits import information
from limits.information.differences import Difference
from limits.information.documents import Item, Section
from limits.information.dossier import fact_behind
from limits.information.listings import ListedSection, list_answers
from web import clock


def drafts(user: User) -> QuerySet[Draft]:
    """Only the applicant's side sees what has not been submitted."""
    return Draft.objects.filter(application__manufacturer__in=manufacturers_of(user)).select_related(
        "application__vehicle_type", "application__version", "updated_by"
    )


def draft_or_404(user: User, application_pk: int) -> Draft:
    return get_object_or_404(drafts(user), application=application_pk)


def has_unsubmitted_changes(application: Application) -> bool:
    review = Review(Draft.objects.get(application=application))
    return review.draft.application.version is None or bool(review.changes or review.reading.wrong)


@dataclass(frozen=True)
class Problem:
    """What stands in the way of submitting. One about the vehicle as a whole has no item."""

    item: Item | None
    message: str
    is_missing: bool = False

    @property
    def path(self) -> str:
        return f"answers.{self.item.fact.name}" if self.item else "answers"

    @property
    def worded(self) -> str:
        item = self.item
        return f"{item.fact.label} ({item.reference}): {self.message}" if item else self.message


@dataclass(frozen=True)
class Task:
    section: Section
    asked: int
    answered: int
    missing: int
    wrong: int
    waits: bool  # for an answer that decides whether more of its items apply


class Review:
    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.document = information.document(draft.application.regime)
        self.attached = list(draft.drawings.select_related("attachment"))
        self.reading = information.read_answers(
            self.document, draft.answers, {drawing.fact for drawing in self.attached}
        )

    @cached_property
    def drawings(self) -> list[DraftDrawing]:
        """Those of the items that apply."""
        return [drawing for drawing in self.attached if drawing.fact in self.reading.applying]

    @cached_property
    def listing(self) -> list[ListedSection]:
        return list_answers(self.document, self.reading, names_by_fact(self.drawings))

    @cached_property
    def dossier(self) -> dict[str, Any]:
        return information.dossier_from(self.draft.application.regime, self.reading.values)

    @property
    def previous(self) -> Version | None:
        """The version that submitting would replace."""
        return self.draft.application.version or self.draft.approved_version

    @cached_property
    def changes(self) -> list[Difference]:
        return changes_since(self.previous, self.listing, self.drawings) if self.previous else []

    @cached_property
    def problems(self) -> list[Problem]:
        """In the document's order."""
        _, refused = self._evaluation
        missing = self.reading.missing - self._excused()
        found = []
        for name, item in self.document.items.items():
            if name in missing:
                hint = "Attach a file, or answer in words." if item.fact.takes_drawings else "Give an answer."
                found.append(Problem(item, hint, is_missing=True))
            elif name in self.reading.wrong:
                found.append(Problem(item, self.reading.wrong[name]))
            else:
                found += [problem for problem in refused if problem.item == item]
        # Until every answer is in, the engine's other complaints only repeat what is missing.
        return found or [problem for problem in refused if problem.item is None]

    @cached_property
    def plan(self) -> dict[str, Any] | None:
        """The engine's tests, limits and settings for the vehicle, once it is described."""
        return None if self.problems or self.draft.approved_version else engine.plan(self._as_judged)

    @cached_property
    def warnings(self) -> list[str]:
        """What the description alone already shows to bar an approval."""
        findings = self._evaluation[0] if self.plan else []
        return [
            finding["message"]
            for finding in findings
            if finding["severity"] == "blocks" and finding["path"].startswith("vehicle")
        ]

    @cached_property
    def tasks(self) -> list[Task]:
        """One for each section that has something to ask."""
        return [task for task in map(self._task, self.document.sections.values()) if task.asked]

    @property
    def lacking_drawings(self) -> list[Item]:
        """Items for which the law expects a drawing. Words that refer to one on paper will do."""
        lacking = self.reading.applying - {drawing.fact for drawing in self.drawings}
        items = self.document.items
        return [item for name, item in items.items() if name in lacking and item.fact.drawings == "expected"]

    def _task(self, section: Section) -> Task:
        given = self.reading.values.keys() | {drawing.fact for drawing in self.drawings}
        asked = {item.fact.name for item in section.items if item.fact.is_asked} & self.reading.applying
        problems = [each for each in self.problems if each.item and each.item.section == section.key]
        missing = sum(problem.is_missing for problem in problems)
        waits = any(item.fact.when.keys() & self.reading.missing for item in section.items)
        return Task(section, len(asked), len(asked & given), missing, len(problems) - missing, waits)

    def _excused(self) -> set[str]:
        """What the approved version did without, a modification may do without too."""
        approved = self.draft.approved_version
        if approved is None:
            return set()
        drawn = set(approved.drawings.values_list("fact", flat=True))
        return information.read_answers(self.document, approved.answers, drawn).missing

    @property
    def _as_judged(self) -> dict[str, Any]:
        dossier = self.dossier | {"date": clock.today().isoformat()}
        approved = self.draft.approved_version
        if approved is None:
            return dossier
        # An extension may reach vehicles that a first approval may not, such as R83's M2 and N2.
        return dossier | {"purpose": "extension", "approved": {"vehicle": approved.dossier["vehicle"]}}

    @cached_property
    def _evaluation(self) -> tuple[list[dict[str, Any]], list[Problem]]:
        """The engine's findings on the vehicle before any test, or else why it refuses it."""
        try:
            return engine.evaluate(self._as_judged)["findings"], []
        except engine.DossierError as refusal:
            # Of a modification only the vehicle is checked: what else it takes is for the authority to rule.
            return [], [
                self._problem(error["path"], error["message"])
                for error in refusal.errors
                if self.draft.approved_version is None or error["path"].startswith("vehicle")
            ]

    def _problem(self, path: str, message: str) -> Problem:
        name = fact_behind(path) or ""
        return Problem(self.document.items[name] if name in self.reading.applying else None, message)
