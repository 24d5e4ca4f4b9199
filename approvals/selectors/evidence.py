"""Assembles a case's dossier from its submitted version and its signed reports, and judges it."""

from collections.abc import Iterator, Sequence
from copy import deepcopy
from typing import Any

import engine
from approvals.assessment import Assessment
from approvals.models import Application, ReportUse
from approvals.selectors import modifications, overtaken
from approvals.selectors.parents import faults_of_parents
from approvals.selectors.reports import faults_of, report_uses, tests_in
from limits.terms import TESTS, in_sentence, listing
from measurements.models import TestReport
from measurements.selectors.dossiers import DURABILITY_EVIDENCE
from web import clock

Dossier = dict[str, Any]


def subject_of(application: Application) -> Dossier:
    """What is to be tested: the dossier without its date and its readings."""
    return _dossier(application, [])


def assess(application: Application, *, uses: Sequence[ReportUse] | None = None) -> Assessment:
    """As it would be decided today. `uses` saves a query where the caller has read them already."""
    live = [use for use in (report_uses(application) if uses is None else uses) if not use.ended_at]
    signed = [use.report for use in live if use.report.signed_at]
    dossier = {"date": clock.today().isoformat()} | _dossier(application, signed)
    try:
        result = engine.evaluate(dossier)
        obstacles = list(_missing_records(dossier, result))
    except engine.DossierError as refusal:
        result, obstacles = None, [f"The case cannot be judged. {e['message']}" for e in refusal.errors]
    if application.is_modification:
        obstacles += modifications.obstacles_of(application, has_signed_report=bool(signed))
        obstacles += overtaken.obstacles_of(application, dossier)
    if signed and result:
        obstacles += faults_of_parents(application.manufacturer_id, dossier, is_new=True)
    obstacles += _overlaps(signed)
    for use in live:
        obstacles += faults_of(use, dossier, result)
    return Assessment(dossier, result, signed, list(dict.fromkeys(obstacles)))


def _dossier(application: Application, reports: list[TestReport]) -> Dossier:
    dossier = deepcopy(application.version.dossier) if application.version else {}
    tests = dossier.setdefault("tests", {})
    if application.ten_tests:
        tests.setdefault("type_1", {})["extend_to_ten"] = True
    if application.durability and "type_5" in _required_tests(dossier):
        tests.setdefault("type_5", {})["method"] = application.durability
    settled = deepcopy(tests)
    # Where two reports bring one test, the first stands until the officer sets one of them aside.
    for report in reversed(reports):
        for name, readings in tests_in(report).items():
            # The route is the applicant's, so the version decides it even where it now names none.
            own = {key: deepcopy(value) for key, value in readings.items() if key != "route"}
            # The choice of the fixed factors does not undo an ageing test that was signed.
            is_aged = own.get("method") in DURABILITY_EVIDENCE
            tests[name] = own if is_aged else own | settled.get(name, {})
    return modifications.dossier_of(application, dossier) if application.is_modification else dossier


def _required_tests(dossier: Dossier) -> list[str]:
    """A later version may describe a vehicle that needs no durability test."""
    try:
        return list(engine.plan(dossier | {"date": clock.today().isoformat()})["required_tests"])
    except engine.DossierError:
        return []


def _missing_records(dossier: Dossier, result: dict[str, Any]) -> Iterator[str]:
    """The engine only warns of a record that is missing; an application must bring it."""
    for finding in result["findings"]:
        if finding["code"] in engine.NOT_RECORDED and not _is_excluded(dossier, finding["path"]):
            yield finding["message"]


def _is_excluded(dossier: Dossier, path: str) -> bool:
    """Whether the path leads into a run that was voided, whose records no longer matter."""
    place: Any = dossier
    for key in path.split("."):
        if isinstance(place, list) and key.isdecimal():
            place = place[int(key)]
        elif isinstance(place, dict):
            place = place.get(key)
        if isinstance(place, dict) and place.get("exclusions"):
            return True
    return False


def _overlaps(reports: list[TestReport]) -> Iterator[str]:
    for name, title in TESTS.items():
        numbers = [report.number for report in reports if name in tests_in(report)]
        if len(numbers) > 1:
            test = in_sentence(title.partition(":")[0])
            yield f"Reports {listing(numbers)} each hold the {test} test. Only one of them can count."
