from approvals.documents.freezing import parties
from approvals.models import Version
from limits.information import Answers, document
from limits.information.documents import Document
from limits.information.listings import ListedSection, Row
from reports.snapshots import Answer, AnswerSection, InformationDocument


def information_document(version: Version) -> InformationDocument:
    application = version.application
    form = document(application.regime)
    return InformationDocument(
        **parties.letterhead(application.regime, parties.day_of(version.submitted_at)),
        source=form.source,
        reference=application.reference,
        version=version.number,
        vehicle_name=parties.vehicle_name(version),
        manufacturer=parties.manufacturer(version),
        submitted_by=f"{version.submitted_by.name}, {application.applicant.name}",
        sections=[_section(listed, form, version.answers) for listed in version.listing],
    )


def _section(listed: ListedSection, form: Document, typed: Answers) -> AnswerSection:
    answers = [
        Answer(
            number=row["number"],
            label=form.as_printed(row["label"]),
            text=_text(row, form, typed) if row["fact"] else None,
            drawings=row["drawings"],
        )
        for row in listed["rows"]
    ]
    return AnswerSection(title=listed["title"], source=listed["source"], answers=answers)


def _text(row: Row, form: Document, typed: Answers) -> str:
    """A unit that the listing added takes the law's spelling. What the applicant typed stays as it is."""
    figure, space, unit = row["text"].rpartition(" ")
    was_typed = str(typed.get(row["fact"] or "", "")).endswith(unit)
    return row["text"] if was_typed else f"{figure}{space}{form.as_printed(unit)}"
