"""A decision's tests as they stand today: corrected since, or made in a way that has proved unfit."""

from collections.abc import Iterator
from copy import copy
from functools import cache
from typing import Any, NamedTuple

from django.db.models import Exists, OuterRef, Q

import engine
from approvals.models import Decision
from approvals.selectors.reports import corrections_of, tests_in, undesignated_tests
from limits.terms import listing
from measurements.models import TestReport
from measurements.selectors.hindsight import faults_since, register_changed_since
from measurements.selectors.reports import successor

Json = dict[str, Any]


class Corrected(NamedTuple):
    issue: Decision  # if any report was corrected, an unsaved copy that is judged on the corrections
    reports: str = ""
    failure: str = ""


@cache  # it takes longer to build than to run
def is_questioned() -> Q:
    """A condition on decisions: only where it holds can this module find anything."""
    reports = TestReport.objects.filter(decisions=OuterRef("pk"))
    undesignated = undesignated_tests(OuterRef("pk"), OuterRef(OuterRef(OuterRef("regime"))))
    changed = Exists(corrections_of(OuterRef("pk"))) | Exists(undesignated)
    return Q(Exists(reports.filter(changed | register_changed_since(OuterRef("pk")))))


def as_corrected(issue: Decision) -> Corrected:
    """With the tests of the reports' latest signed versions."""
    numbers, tests = [], dict((issue.dossier or {}).get("tests", {}))
    for report in issue.reports.order_by("id"):
        if (latest := _latest_signed(report)) != report:
            numbers.append(latest.number)
            tests = {name: test for name, test in tests.items() if name not in tests_in(report)}
            tests |= tests_in(latest)
    if not numbers:
        return Corrected(issue)
    corrected = copy(issue)
    corrected.dossier = (issue.dossier or {}) | {"tests": tests}
    corrected.result, failure = judged(corrected.dossier)
    return Corrected(corrected, listing(numbers), failure)


def faults_of_tests(issue: Decision, test: str = "") -> Iterator[str]:
    """Why nothing new can be built on the decision's tests, or on that one of them."""
    for report in map(_latest_signed, issue.reports.order_by("id")):
        if test and test not in tests_in(report):
            continue
        if correction := successor(report):
            yield f"Report {report} is being corrected, and {correction} is not signed yet."
        yield from faults_since(report, regime=issue.regime, test=test)


def judged(dossier: Json) -> tuple[Json | None, str]:
    """The result, and why it is no pass."""
    try:
        result = engine.evaluate(dossier)
    except engine.DossierError as refusal:
        return None, " ".join(error["message"] for error in refusal.errors)
    return result, "" if result["verdict"] == "pass" else str(result["summary"])


def _latest_signed(report: TestReport) -> TestReport:
    while later := report.corrections.filter(state=TestReport.State.SIGNED).first():
        report = later
    return report
