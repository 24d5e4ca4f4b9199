"""A report's verdict, and what still stands between it and a signature."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from typing import Any

import engine
import limits
from accounts.selectors import designated
from measurements.models import Entry, TestReport
from measurements.selectors.dossiers import Placed, assemble, owner_of
from measurements.selectors.entry_checks import blocking, checks_of
from measurements.selectors.reports import entries_of
from web.templatetags.ui import day as day_in_words

REDESCRIBED = (
    "The vehicle was described anew after this test. Void it or, if it was made as the new description "
    "requires, confirm that by a correction with your reason."
)


@dataclass(frozen=True)
class Obstacle:
    message: str
    entry: Entry | None = None

    def __str__(self) -> str:
        return f"{self.entry.title}: {self.message}" if self.entry else self.message


@dataclass(frozen=True)
class Assessment:
    dossier: dict[str, Any]
    # None only if the engine refuses the vehicle itself, as under a route that has closed since.
    result: dict[str, Any] | None
    entries: list[Placed]
    obstacles: list[Obstacle]

    @property
    def verdict(self) -> str:
        return self.result["verdict"] if self.result else "incomplete"


def assess(report: TestReport) -> Assessment:
    """As it was signed or, until then, as it stands now."""
    if report.dossier and report.record:
        signed = {entry["id"]: entry for entry in report.record["entries"]}
        entries = [
            Placed(each, signed[each.pk]["checks"], signed[each.pk]["path"]) for each in entries_of(report)
        ]
        return Assessment(report.dossier, report.result, entries, [])
    entries = [Placed(entry, checks_of(entry)) for entry in entries_of(report)]
    dossier, result, obstacles = _judge(report, entries)
    obstacles += _obstacles_in_entries(report, entries)
    if result:
        obstacles += _missing_records(result, entries)
    return Assessment(dossier, result, entries, obstacles)


def designation_problem(report: TestReport, day: date, regime: str = "") -> str | None:
    """Under the report's own regime, or under that of a decision which it serves."""
    regime = regime or report.regime
    if designated(regime, day).filter(pk=report.laboratory_id).exists():
        return None
    title = limits.regime(regime).short_title
    return f"{report.laboratory.name} was not designated for {title} on {day_in_words(day)}."


def _judge(
    report: TestReport, entries: list[Placed]
) -> tuple[dict[str, Any], dict[str, Any] | None, list[Obstacle]]:
    """Sets aside the entries that the engine refuses, as it may once the vehicle is described anew."""
    obstacles: list[Obstacle] = []
    while True:
        dossier = assemble(report, entries)
        try:
            return dossier, engine.evaluate(dossier), obstacles
        except engine.DossierError as refusal:
            owners = [(owner_of(error["path"], entries), error["message"]) for error in refusal.errors]
        if not any(owner for owner, _ in owners):
            return dossier, None, obstacles + [Obstacle(message) for _, message in owners]
        for owner, message in owners:
            if owner:
                owner.path = ""
                if not owner.entry.voided_at:
                    obstacles.append(Obstacle(f"Its readings cannot be judged. {message}", owner.entry))
        entries = [placed for placed in entries if placed.path]


def _obstacles_in_entries(report: TestReport, entries: list[Placed]) -> Iterator[Obstacle]:
    live = [placed for placed in entries if not placed.entry.voided_at]
    days = {placed.entry.tested_on for placed in live if placed.entry.tested_on}
    undesignated: dict[date | None, str | None] = {day: designation_problem(report, day) for day in days}
    for placed in live:
        if placed.entry.unfinished:
            yield Obstacle("It is unfinished. Finish it or void it.", placed.entry)
            continue
        if problem := undesignated.get(placed.entry.tested_on):
            yield Obstacle(problem, placed.entry)
        for finding in blocking(placed.checks):
            yield Obstacle(finding["message"], placed.entry)
        if placed.entry.awaits_confirmation:
            yield Obstacle(REDESCRIBED, placed.entry)


def _missing_records(result: dict[str, Any], entries: list[Placed]) -> Iterator[Obstacle]:
    """The engine only warns of these. Those about the vehicle are the applicant's to give."""
    for finding in (each for each in result["findings"] if each["code"] in engine.NOT_RECORDED):
        owner = owner_of(finding["path"], entries)
        # One about a whole list of runs falls to each of them.
        listed = [placed for placed in entries if placed.path.startswith(f"{finding['path']}.")]
        for placed in [owner] if owner else listed:
            if not placed.entry.voided_at:
                yield Obstacle(finding["message"], placed.entry)
