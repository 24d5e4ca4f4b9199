"""A listing made ready for a page: each row with its files, its link and its problem."""

from collections.abc import Callable, Iterable
from typing import Any

from django.urls import reverse

from approvals.models import DraftDrawing, Drawing
from approvals.selectors.drafts import Problem
from approvals.selectors.versions import Drawings
from limits.information.listings import ListedSection


def sections_with_links(
    listing: list[ListedSection],
    drawings: Drawings,
    link: Callable[[str, str], str | None],
    problems: Iterable[Problem] = (),
) -> list[dict[str, Any]]:
    """`link` takes a section's key and a fact, and gives the address of what the reader may do with it."""
    attached: dict[str | None, list[dict[str, Any]]] = {}
    for drawing in drawings:
        attached.setdefault(drawing.fact, []).append({"file": drawing.attachment, "url": _url(drawing)})
    faults: dict[str | None, Problem] = {
        problem.item.fact.name: problem for problem in problems if problem.item
    }
    return [
        {
            **section,
            "rows": [
                {
                    **row,
                    "files": attached.get(row["fact"], []),
                    "problem": faults.get(row["fact"]),
                    "link": row["fact"] and link(section["key"], row["fact"]),
                }
                for row in section["rows"]
            ],
        }
        for section in listing
    ]


def _url(drawing: Drawing | DraftDrawing) -> str:
    if isinstance(drawing, Drawing):
        return reverse("approvals:drawing", args=[drawing.pk])
    return reverse("approvals:draft-drawing", args=[drawing.draft.application_id, drawing.pk])
