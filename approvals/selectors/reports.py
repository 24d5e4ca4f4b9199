"""The test reports of a case, and whether each is fit to rest on."""

from collections.abc import Iterator
from typing import Any

from django.db.models import Exists, OuterRef, Q, QuerySet, Subquery

import limits
from accounts.models import Designation
from approvals.models import Application, ReportUse
from engine.dossier import Vehicle, describe
from limits.terms import in_sentence, listing
from measurements.models import Entry, TestReport
from web.templatetags.ui import day

# A manufacturer's reports are offered for reuse newest first, and this many are looked at.
REUSE_WINDOW = 200


def report_uses(application: Application) -> list[ReportUse]:
    """Past and present, with all that `faults_of` needs, in one query."""
    designations = Designation.objects.filter(
        Q(last_day=None) | Q(last_day__gte=OuterRef("tested_on")),
        first_day__lte=OuterRef("tested_on"),
        technical_service=OuterRef("report__laboratory"),
        regime=application.regime,
    )
    undesignated = Entry.objects.filter(
        ~Exists(designations), report=OuterRef("report"), voided_at=None, tested_on__isnull=False
    )
    uses = application.report_uses.select_related("report__laboratory").annotate(
        undesignated_on=Subquery(undesignated.order_by("tested_on").values("tested_on")[:1]),
        is_superseded=Exists(_corrections_of(OuterRef("report"))),
    )
    return list(uses)


def live_reports(application: Application) -> QuerySet[TestReport]:
    return TestReport.objects.filter(uses__application=application, uses__ended_at=None).order_by("id")


def open_cases_using(report: TestReport) -> QuerySet[Application]:
    return Application.objects.filter(
        report_uses__report=report, report_uses__ended_at=None, closed_at=None
    ).order_by("id")


def reusable_reports(application: Application) -> list[TestReport]:
    """The manufacturer's signed reports on this very vehicle, under this act, that the case lacks."""
    regimes = [regime.id for regime in limits.regimes() if _act_of(regime.id) == _act_of(application.regime)]
    signed = TestReport.objects.filter(
        ~Exists(_corrections_of(OuterRef("pk"))),
        manufacturer=application.manufacturer_id,
        state=TestReport.State.SIGNED,
        regime__in=regimes,
    )
    others = signed.exclude(purpose="production").exclude(pk__in=live_reports(application).values("pk"))
    found = others.select_related("laboratory").defer("dossier", "result", "record").order_by("-id")
    vehicle = application.version.dossier["vehicle"] if application.version else {}
    return [report for report in found[:REUSE_WINDOW] if not _differing_facts(report.vehicle, vehicle)]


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
    if facts := _differing_facts(report.vehicle, dossier["vehicle"]):
        yield f"Report {report} and the information document differ in: {listing(facts)}."
    if result and "type_1" in tests_in(report) and _type_1_method(report.result) != _type_1_method(result):
        yield f"The type I test in report {report} was not driven as this case requires."


def _corrections_of(report: OuterRef) -> QuerySet[TestReport]:
    return TestReport.objects.filter(replaces=report).exclude(state=TestReport.State.ABANDONED)


def _act_of(regime: str) -> str:
    numbering = limits.regime(regime).numbering
    return numbering.get("regulation") or numbering["base_act"]


def _differing_facts(tested: dict[str, Any], described: dict[str, Any]) -> list[str]:
    """By value, so that 900 and 900.0 agree. A fact that only one of the two states is no difference."""
    one, other = (dict(Vehicle.model_validate(vehicle)) for vehicle in (tested, described))
    names = [name for name in one if None not in (one[name], other[name]) and one[name] != other[name]]
    return [in_sentence(describe(f"vehicle.{name}").title) for name in names]


def _type_1_method(result: dict[str, Any]) -> list[str | None]:
    return [result["tests"].get("type_1", {}).get(key) for key in ("cycle", "unit")]
