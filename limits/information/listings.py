"""A completed document as plain rows.

A submitted version keeps its listing, so it reads the same after a label or a form has changed.
"""

from collections.abc import Mapping, Sequence
from typing import TypedDict

from limits.information.answers import Reading
from limits.information.documents import Document, Heading, Item
from limits.information.values import in_words


class Row(TypedDict):
    number: str
    reference: str
    fact: str | None
    label: str
    text: str
    drawings: list[str]


class ListedSection(TypedDict):
    key: str
    title: str
    source: str
    rows: list[Row]


def list_answers(
    document: Document, reading: Reading, drawings: Mapping[str, Sequence[str]]
) -> list[ListedSection]:
    """The items that apply, in order. A heading has no `fact`; an item left blank has no `text`."""
    return [
        {
            "key": section.key,
            "title": section.title,
            "source": section.source,
            "rows": [_row(row, reading, drawings) for row in rows],
        }
        for section in document.sections.values()
        if (rows := section.rows_for(reading.applying))
    ]


def _row(row: Heading | Item, reading: Reading, drawings: Mapping[str, Sequence[str]]) -> Row:
    if isinstance(row, Heading):
        return Row(number=row.number, reference="", fact=None, label=row.label, text="", drawings=[])
    name = row.fact.name
    return Row(
        number=row.number,
        reference=row.reference,
        fact=name,
        label=row.fact.label,
        text=in_words(row.fact, reading.values.get(name)),
        drawings=list(drawings.get(name, ())),
    )
