"""A report as a list of tasks: one for each test, with its entries and what can be added."""

from dataclasses import dataclass
from typing import Any

from limits.terms import TESTS
from measurements.models import TestReport
from measurements.parts import NO_PLAN, PARTS, Part
from measurements.selectors.assessment import Assessment
from measurements.selectors.dossiers import Placed, open_needs, plan_of
from measurements.setting_up import Setting, settings_of
from web.errors import Conflict


@dataclass(frozen=True)
class Line:
    """An entry, and what the engine made of it."""

    placed: Placed
    judged: dict[str, Any]
    blocked: bool


@dataclass(frozen=True)
class Task:
    name: str
    title: str
    required: bool
    judged: dict[str, Any]
    settings: list[Setting]
    lines: list[Line]
    open_parts: list[Part]

    @property
    def importable(self) -> Part | None:
        return next((part for part in self.open_parts if part.takes_files), None)

    @property
    def is_due(self) -> bool:
        return self.judged.get("verdict") == "incomplete"


def tasks_of(report: TestReport, assessment: Assessment) -> list[Task]:
    try:
        plan = plan_of(report)
    except Conflict:
        # The assessment names the cause among its obstacles.
        plan = NO_PLAN
    judged = assessment.result["tests"] if assessment.result else {}
    blocked = {obstacle.entry for obstacle in assessment.obstacles}
    tasks = []
    for name, title in TESTS.items():
        own = [placed for placed in assessment.entries if placed.entry.kind.test == name]
        if not (own or name in judged or (report.is_open and name in plan["tests"])):
            continue
        lines = [Line(each, at_path(assessment.result, each.path), each.entry in blocked) for each in own]
        taken = {each.entry.part for each in own if not each.entry.kind.list and not each.entry.voided_at}
        parts = [part for part in PARTS.values() if part.test == name and part.key not in taken]
        open_parts = [part for part in parts if _is_offered(report, part, plan, judged.get(name, {}))]
        required = name in plan["required_tests"] or judged.get(name, {}).get("required", False)
        settings = settings_of(plan, name, assessment.result) if report.is_open else []
        tasks.append(Task(name, title, required, judged.get(name, {}), settings, lines, open_parts))
    return tasks


def _is_offered(report: TestReport, part: Part, plan: dict[str, Any], judged: dict[str, Any]) -> bool:
    needs = open_needs(report, part, plan).keys()
    return bool(needs if judged.get("may_extend_to_ten") else needs - {"extend_to_ten"})


def at_path(result: dict[str, Any] | None, path: str) -> dict[str, Any]:
    """What the result holds for the entry at this path of the dossier."""
    found: Any = result if path else None
    for key in path.split("."):
        if isinstance(found, list):
            found = found[int(key)] if int(key) < len(found) else None
        else:
            found = found.get(key) if found else None
    return found or {}
