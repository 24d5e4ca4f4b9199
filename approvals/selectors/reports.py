"""The test reports of a case, and whether each is fit to rest on."""

from collections.abc import Iterator
from typing import Any

from django.db.models import Exists, OuterRef, Q, QuerySet, Subquery

import limits
from accounts.models import Designation
from approvals.models import Application, ReportUse
from approvals.workflow import State
from engine.dossier import describe
from limits.terms import in_sentence, listing
from measurements.descriptions import differing_facts, driving_of
from measurements.models import Entry, TestReport
from measurements.selectors.hindsight import equipment_faults, register_changed_since
from measurements.selectors.reports import versions_of
from web.templatetags.ui import day

# A manufacturer's reports are offered for reuse newest first, and this many are looked at.
REUSE_WINDOW = 200


def report_uses(application: Application) -> list[ReportUse]:
    """Past and present, with all that `faults_of` needs, in one query."""
    undesignated = undesignated_tests(OuterRef("report"), application.regime)
    uses = application.report_uses.select_related("report__laboratory").annotate(
        undesignated_on=Subquery(undesignated.order_by("tested_on").values("tested_on")[:1]),
        is_superseded=Exists(corrections_of(OuterRef("report"))),
        register_changed=register_changed_since(OuterRef("report")),
    )
    return list(uses)


def undesignated_tests(report: OuterRef, regime: str | OuterRef) -> QuerySet[Entry]:
    designations = Designation.objects.filter(
        Q(last_day=None) | Q(last_day__gte=OuterRef("tested_on")),
        first_day__lte=OuterRef("tested_on"),
        technical_service=OuterRef("report__laboratory"),
        regime=regime,
    )
    return Entry.objects.filter(~Exists(designations), report=report, voided_at=None, tested_on__isnull=False)


def live_reports(application: Application) -> QuerySet[TestReport]:
    return TestReport.objects.filter(uses__application=application, uses__ended_at=None).order_by("id")


def open_cases_using(report: TestReport) -> QuerySet[Application]:
    return Application.objects.filter(
        report_uses__report=report, report_uses__ended_at=None, closed_at=None
    ).order_by("id")


def may_redescribe(application: Application, report: TestReport, subject: dict[str, Any]) -> bool:
    """A report on which another case rests, or was granted, stays one on that case's vehicle."""
    if _what_is_tested(subject) == _what_is_tested(report.subject) and not differing_facts(
        report.vehicle, subject["vehicle"]
    ):
        return True
    uses = ReportUse.objects.filter(report__in=versions_of(report), ended_at=None)
    others = uses.exclude(application=application)
    return not others.exclude(application__state__in=[State.REFUSED, State.WITHDRAWN]).exists()


def reusable_reports(application: Application) -> list[TestReport]:
    """The manufacturer's signed reports on this very vehicle, under this act, that the case lacks."""
    signed = TestReport.objects.filter(
        ~Exists(corrections_of(OuterRef("pk"))),
        manufacturer=application.manufacturer_id,
        state=TestReport.State.SIGNED,
        regime__in=regimes_of_act(application.regime),
    )
    others = signed.exclude(purpose="production").exclude(pk__in=live_reports(application).values("pk"))
    found = others.select_related("laboratory").defer("dossier", "result", "record").order_by("-id")
    vehicle = application.version.dossier["vehicle"] if application.version else {}
    return [report for report in found[:REUSE_WINDOW] if not differing_facts(report.vehicle, vehicle)]


def tests_in(report: TestReport) -> dict[str, dict[str, Any]]:
    """The tests for which a signed report has entries, as they stand in its dossier."""
    if not (report.record and report.dossier):
        return {}
    entered = {entry["part"].partition(".")[0] for entry in report.record["entries"] if entry["path"]}
    return {name: test for name, test in report.dossier["tests"].items() if name in entered}


def faults_of(use: Any, dossier: dict[str, Any], result: dict[str, Any] | None) -> Iterator[str]:
    """Why a grant cannot rest on this report. `use` comes from `report_uses`."""
    report = use.report
    if report.is_open:
        yield f"Report {report} is not signed yet."
        return
    if use.is_superseded:
        yield f"Report {report} has been corrected by a later version."
    if use.undesignated_on:
        regime = limits.regime(dossier["regime"]).short_title
        yield (
            f"{report.laboratory} was not designated for {regime} on {day(use.undesignated_on)}, "
            f"the day of a test in report {report}."
        )
    if use.register_changed:
        yield from equipment_faults(report)
    if "evidence" in dossier and report.verdict == "fail":
        yield f"Report {report} failed. For the case to rest on other evidence, it must first be set aside."
    if keys := differing_facts(report.vehicle, dossier["vehicle"]):
        facts = [in_sentence(describe(f"vehicle.{key}").title) for key in keys]
        yield f"Report {report} and the information document differ in: {listing(facts)}."
    if result and "type_1" in tests_in(report) and driving_of(report.result) != driving_of(result):
        yield f"The type I test in report {report} was not driven as this case requires."


def corrections_of(report: OuterRef) -> QuerySet[TestReport]:
    return TestReport.objects.filter(replaces=report).exclude(state=TestReport.State.ABANDONED)


def regimes_of_act(regime: str) -> list[str]:
    """All the series of its regulation, or all the stages of its directive."""
    return [each.id for each in limits.regimes() if _act_of(each.id) == _act_of(regime)]


def _act_of(regime: str) -> str:
    numbering = limits.regime(regime).numbering
    return numbering.get("regulation") or numbering["base_act"]


def _what_is_tested(subject: dict[str, Any]) -> tuple[str | None, ...]:
    return subject.get("purpose"), subject.get("tests", {}).get("type_1", {}).get("route")
