"""Uploaded files: who may see them, where they can go, and which an entry came from."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from django.db.models import F, Q, QuerySet
from django.db.models.functions import Coalesce

import engine
from accounts import files
from accounts.models import Role, User
from measurements.files.fields import Kind
from measurements.files.kinds import kinds
from measurements.models import Entry, FileImport, TestReport
from measurements.parts import PARTS, Part
from measurements.selectors.reports import reports
from web import clock

State = FileImport.State


def imports(user: User) -> QuerySet[FileImport]:
    """A file that was imported is seen with its report. Until then it is the laboratory's own."""
    seen = Q(report=None, organisation=user.organisation_id) | Q(
        report__in=reports(user), state=State.IMPORTED
    )
    if user.has(Role.ENGINEER):
        seen |= Q(organisation=user.organisation_id)
    return FileImport.objects.filter(seen).select_related("original", "uploaded_by", "report", "run")


def plan_for(report: TestReport) -> dict[str, Any]:
    """Without tests if the engine refuses the vehicle, which the report's own page explains."""
    try:
        return engine.plan({"date": clock.today().isoformat(), **report.subject})
    except engine.DossierError:
        return {"tests": {}}


@dataclass(frozen=True)
class Destination:
    """A kind of file, and the part of a report that it fills."""

    kind: Kind
    part: Part
    unit: str

    @property
    def key(self) -> str:
        return f"{self.kind.key}:{self.part.key}"

    @property
    def title(self) -> str:
        test = self.part.title().partition(",")[0].partition(":")[0]
        return f"{self.kind.title}: {test}{', sampled vehicles' if self.part.list == 'sample' else ''}"

    def is_named(self, kind: str, part: str) -> bool:
        """Whether bags are diluted or whole is the regime's matter, so "bags" names both."""
        return kind in (self.kind.key, self.kind.key.removeprefix("whole_exhaust_")) and part in (
            "",
            self.part.key,
        )


def destinations(report: TestReport) -> list[Destination]:
    plan = plan_for(report)
    found = []
    for part in PARTS.values():
        if needs := part.needs(plan):
            units = (plan["tests"].get(test, {}).get("unit") for test in (part.test, "type_1"))
            unit = next((unit for unit in units if unit in ("g/km", "g/test")), "g/km")
            found += [Destination(kinds(unit)[key], part, unit) for key in _kinds_for(part, needs)]
    return found


def _kinds_for(part: Part, needs: dict[str, str]) -> list[str]:
    if part.is_run:
        bags = "whole_exhaust_bags" if "bags.metered_volume_l" in needs else "bags"
        return [bags, "sample" if part.list == "sample" else "results"]
    return {"type_5": ["ageing"], "smoke": ["smoke"]}.get(part.key, [])


def of_this_version(report: TestReport) -> Q:
    """What was done in this report or in the signed versions before it."""
    return Q(report=report) | Q(report__lt=report.pk, report__state=TestReport.State.SIGNED)


def imported_into(entry: Entry) -> list[FileImport]:
    """Oldest first. One query serves all the entries of a report, for as long as it does not change."""
    report = entry.report
    revision, found = report.__dict__.get("_imported", (None, []))
    if revision != report.revision:
        origins = Entry.objects.filter(report=report).values(origin=Coalesce("first_version", "pk"))
        rows = FileImport.objects.filter(of_this_version(report), entries__in=origins)
        found = list(rows.annotate(into=F("entries")).select_related("original").order_by("closed_at", "id"))
        report.__dict__["_imported"] = report.revision, found
    return [each for each in found if each.into == (entry.first_version_id or entry.pk)]


def files_of(entry: Entry) -> dict[str, Any]:
    listed = [
        {
            "id": each.pk,
            "name": each.original.name,
            "sha256": each.original.sha256,
            "kind": each.title,
            "sheet": each.understood["sheet"],
            "reason": each.reason,
        }
        for each in imported_into(entry)
    ]
    return {"files": listed, "findings": []}


def screened_vehicles(screening: FileImport, verdict: str = "") -> Iterator[dict[str, Any]]:
    for line in files.read(screening.vehicles).splitlines() if screening.vehicles else ():
        vehicle = json.loads(line)
        if verdict in ("", vehicle["verdict"]):
            yield vehicle
