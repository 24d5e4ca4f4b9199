"""What speaks against the tests on which an approval rests. It stands, but is not extended on them."""

from collections.abc import Iterator

from django.db.models import Q

from approvals.models import Approval, Decision
from approvals.selectors.approvals import issues
from approvals.selectors.hindsight import Corrected, as_corrected, faults_of_tests
from approvals.selectors.lineage import Lineage, Link, links_of
from approvals.selectors.parents import GAS_TESTS, PARENTS, faults_of_parents
from measurements.models import TestReport
from measurements.selectors.reports import versions_of


def doubts_about(approval: Approval) -> list[str]:
    """For all the types that it covers, while it is valid."""
    if approval.status != Approval.Status.VALID:
        return []
    lineage = Lineage(links_of(approval.pk, questioning=True))
    sources = {link.issue.pk: link for issue in issues(approval) for link in lineage.sources(issue)}
    doubts = (doubt for link in sources.values() for doubt in doubts_of(link, as_it_stands(link)))
    return list(dict.fromkeys(doubts))


def as_it_stands(source: Link) -> Corrected:
    return as_corrected(source.issue) if source.is_questioned else Corrected(source.issue)


def doubts_of(source: Link, corrected: Corrected) -> Iterator[str]:
    if corrected.failure:
        yield as_failure(corrected, corrected.failure)
    if source.is_questioned:
        yield from faults_of_tests(source.issue)
    if corrected.issue.result and corrected.issue.dossier:
        yield from faults_of_parents(source.issue.manufacturer_id, corrected.issue.dossier, is_new=False)


def as_failure(corrected: Corrected, reason: str) -> str:
    return f"The approval's tests were corrected in report {corrected.reports}. As corrected: {reason}"


def may_rest_on(report: TestReport) -> list[Approval]:
    """The valid approvals that were decided on a version of it, or on some parent's test."""
    resting = Q(reports__in=versions_of(report))
    for keys, tests in (("parent", PARENTS), ("gas_family", GAS_TESTS)):
        for test in tests:
            resting |= Q(**{f"dossier__tests__{test}__has_key": keys})
    decided = Decision.objects.filter(resting, manufacturer=report.manufacturer_id).values("approval")
    return list(Approval.objects.filter(pk__in=decided, status=Approval.Status.VALID).order_by("id"))
