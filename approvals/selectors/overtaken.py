"""What has happened to an approval since the issue from which a modification starts."""

from collections.abc import Iterator
from typing import Any

from approvals.models import Application
from approvals.models.modifications import TESTED_ANEW
from approvals.selectors.approvals import describe_one_type, label_of
from approvals.selectors.doubts import as_failure, as_it_stands, doubts_of
from approvals.selectors.hindsight import Corrected, judged
from approvals.selectors.lineage import Lineage
from approvals.selectors.modifications import changes
from approvals.selectors.versions import differences
from limits.terms import in_sentence, listing

Json = dict[str, Any]


def obstacles_of(application: Application, dossier: Json) -> list[str]:
    return [*_undone_changes(application), *_doubted_tests(application, dossier)]


def _undone_changes(application: Application) -> Iterator[str]:
    """Of two modifications of one type that were open at once, the later would replace the earlier."""
    start, links = (
        application.modification.starts_from,
        Lineage.before(application.modification).links.values(),
    )
    latest = [link.issue for link in links if describe_one_type(link.issue.version, start.version)][-1]
    if latest == start or not (application.version and describe_one_type(application.version, start.version)):
        return
    own = {change.fact for change in changes(application)}
    undone = [each.label for each in differences(start.version, latest.version) if each.fact not in own]
    if undone:
        yield (
            f"This would undo what {label_of(latest)} has changed meanwhile: "
            f"{listing([in_sentence(label) for label in undone])}. Ask the applicant for a new version."
        )


def _doubted_tests(application: Application, dossier: Json) -> Iterator[str]:
    """A type that is tested anew takes nothing from the approval but as a family's parent."""
    modification = application.modification
    if modification.ruling and modification.ruling.kind in TESTED_ANEW:
        return
    lineage, start = Lineage.before(modification), modification.starts_from
    is_unchanged = application.version is not None and application.version.dossier == start.version.dossier
    for source in lineage.sources(start, with_retest=is_unchanged):
        corrected = as_it_stands(source)
        yield from doubts_of(source, corrected)
        if "approved" in dossier:
            yield from _against_extension(lineage, corrected, dossier)


def _against_extension(lineage: Lineage, corrected: Corrected, dossier: Json) -> Iterator[str]:
    """An extension that passes on the approved results must also pass on the corrected ones."""
    if corrected.failure or not corrected.reports or judged(dossier)[1]:
        return
    issue = corrected.issue
    links = [link._replace(issue=issue) if link.issue == issue else link for link in lineage.links.values()]
    if reason := judged(dossier | {"approved": Lineage(links).approved_figures(issue)})[1]:
        yield as_failure(corrected, reason)
