"""What has happened to an approval since the issue from which a modification starts."""

from collections.abc import Iterator
from copy import copy
from typing import Any

import engine
from approvals.models import Application, Decision, Ruling
from approvals.selectors.approvals import describe_one_type, label_of
from approvals.selectors.lineage import Lineage
from approvals.selectors.modifications import changes
from approvals.selectors.reports import tests_in
from approvals.selectors.versions import differences
from limits.terms import in_sentence, listing
from measurements.models import TestReport

Json = dict[str, Any]


def obstacles_of(application: Application, dossier: Json) -> list[str]:
    return [*_undone_changes(application), *_corrected_tests(application, dossier)]


def _undone_changes(application: Application) -> Iterator[str]:
    """Of two modifications of one type that were open at once, the later would replace the earlier."""
    start, links = application.modification.starts_from, application.modification.links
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


def _corrected_tests(application: Application, dossier: Json) -> Iterator[str]:
    """A decision stands when its report is corrected, but nothing new is built on the old figures."""
    modification = application.modification
    if modification.ruling and modification.ruling.kind == Ruling.Kind.ALL_TESTS:
        return
    lineage, start = Lineage(modification.links), modification.starts_from
    tested = lineage.tested(start)
    sources = [tested, lineage.measuring(tested)]
    if application.version and application.version.dossier == start.version.dossier:
        sources.append(lineage.retested(start))
    for link in modification.links:
        if link.is_corrected and link.issue in sources:
            corrected, reports = _as_corrected(link.issue)
            if reason := _against(corrected.dossier or {}) or _against_extension(lineage, corrected, dossier):
                yield f"The approval's tests were corrected in report {reports}. As corrected: {reason}"


def _as_corrected(issue: Decision) -> tuple[Decision, str]:
    """An unsaved copy whose dossier holds the tests of the reports' latest signed versions."""
    corrected, numbers = copy(issue), []
    tests = dict((issue.dossier or {}).get("tests", {}))
    for report in issue.reports.order_by("id"):
        if (latest := _latest_signed(report)) != report:
            numbers.append(latest.number)
            tests = {name: test for name, test in tests.items() if name not in tests_in(report)}
            tests |= tests_in(latest)
    corrected.dossier = (issue.dossier or {}) | {"tests": tests}
    return corrected, listing(numbers)


def _latest_signed(report: TestReport) -> TestReport:
    while later := report.corrections.filter(state=TestReport.State.SIGNED).first():
        report = later
    return report


def _against_extension(lineage: Lineage, corrected: Decision, dossier: Json) -> str:
    """An extension that passes on the approved results must also pass on the corrected ones."""
    if "approved" not in dossier or _against(dossier):
        return ""
    corrected.result = engine.evaluate(corrected.dossier or {})
    links = [
        link._replace(issue=corrected) if link.issue == corrected else link for link in lineage.links.values()
    ]
    return _against(dossier | {"approved": Lineage(links).approved_figures(corrected)})


def _against(dossier: Json) -> str:
    try:
        result = engine.evaluate(dossier)
    except engine.DossierError as refusal:
        return " ".join(error["message"] for error in refusal.errors)
    return "" if result["verdict"] == "pass" else str(result["summary"])
