"""Exactly what changed between two listings of an information document."""

import re
from dataclasses import dataclass
from difflib import SequenceMatcher

from limits.information.listings import ListedSection, Row


@dataclass(frozen=True)
class Piece:
    text: str
    changed: bool


@dataclass(frozen=True)
class Difference:
    """One item whose answer or drawings changed. `before` or `after` is None where the item did not apply."""

    section: str
    number: str
    reference: str
    fact: str
    label: str
    before: str | None
    after: str | None
    drawings_added: list[str]
    drawings_removed: list[str]

    @property
    def answer_changed(self) -> bool:
        return (self.before or "") != (self.after or "")

    @property
    def pieces(self) -> tuple[list[Piece], list[Piece]]:
        """The answer before and after, cut into the words that stayed and the words that changed."""
        before, after = (re.findall(r"\s+|\S+", text or "") for text in (self.before, self.after))
        edits = SequenceMatcher(None, before, after).get_opcodes()
        return (
            [
                Piece("".join(before[start:end]), tag != "equal")
                for tag, start, end, _, _ in edits
                if end > start
            ],
            [
                Piece("".join(after[start:end]), tag != "equal")
                for tag, _, _, start, end in edits
                if end > start
            ],
        )


def compare(
    before: list[ListedSection],
    after: list[ListedSection],
    added: dict[str, list[str]],
    removed: dict[str, list[str]],
) -> list[Difference]:
    """The items that differ, in the document's order.

    The caller names the drawings that came and went, because a new drawing may bear the old one's name.
    """
    old, new = _rows(before), _rows(after)
    differences = []
    for fact in _in_order(list(old), list(new)):
        section, row = new.get(fact) or old[fact]
        difference = Difference(
            section=section,
            number=row["number"],
            reference=row["reference"],
            fact=fact,
            label=row["label"],
            before=old[fact][1]["text"] if fact in old else None,
            after=new[fact][1]["text"] if fact in new else None,
            drawings_added=added.get(fact, []),
            drawings_removed=removed.get(fact, []),
        )
        if difference.answer_changed or difference.drawings_added or difference.drawings_removed:
            differences.append(difference)
    return differences


def _rows(listing: list[ListedSection]) -> dict[str, tuple[str, Row]]:
    return {
        row["fact"]: (section["title"], row) for section in listing for row in section["rows"] if row["fact"]
    }


def _in_order(old: list[str], new: list[str]) -> list[str]:
    """The new facts, with each one that has gone placed after the fact that it used to follow."""
    merged = list(new)
    for place, fact in enumerate(old):
        if fact not in merged:
            merged.insert(merged.index(old[place - 1]) + 1 if place else 0, fact)
    return merged
