"""The information documents as data: what an applicant is asked, and what follows from the answers."""

from collections.abc import Mapping, Sequence

from limits.information.answers import Reading, read_answers
from limits.information.documents import Document, document
from limits.information.dossier import answers_from, dossier_from
from limits.information.facts import Answers
from limits.information.listings import ListedSection, list_answers
from limits.information.samples import sample_answers

__all__ = [
    "Answers",
    "Document",
    "Reading",
    "answers_from",
    "document",
    "dossier_from",
    "listing",
    "read_answers",
    "sample_answers",
]


def listing(
    regime: str, answers: Answers, drawings: Mapping[str, Sequence[str]] | None = None
) -> list[ListedSection]:
    """The completed document as rows. `drawings` gives the names of the files attached to each fact."""
    form = document(regime)
    return list_answers(form, read_answers(form, answers), drawings or {})
