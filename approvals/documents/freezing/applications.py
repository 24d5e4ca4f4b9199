from approvals.documents.freezing import parties
from approvals.models import Version
from limits.information import document
from limits.information.listings import ListedSection
from reports.snapshots import Answer, AnswerSection, InformationDocument


def information_document(version: Version) -> InformationDocument:
    application = version.application
    return InformationDocument(
        **parties.letterhead(application.regime, parties.day_of(version.submitted_at)),
        source=document(application.regime).source,
        reference=application.reference,
        version=version.number,
        vehicle_name=parties.vehicle_name(version),
        manufacturer=parties.manufacturer(version),
        submitted_by=f"{version.submitted_by.name}, {application.applicant.name}",
        sections=[_section(listed) for listed in version.listing],
    )


def _section(listed: ListedSection) -> AnswerSection:
    answers = [
        Answer(
            number=row["number"],
            label=row["label"],
            text=row["text"] if row["fact"] else None,
            drawings=row["drawings"],
        )
        for row in listed["rows"]
    ]
    return AnswerSection(title=listed["title"], source=listed["source"], answers=answers)
