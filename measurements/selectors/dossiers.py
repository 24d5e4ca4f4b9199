"""Puts a report's subject and its entries together as a dossier."""

from copy import deepcopy
from dataclasses import dataclass, field
from typing import Any

import engine
from measurements.models import Entry, TestReport
from measurements.parts import Part
from measurements.selectors.entry_checks import blocking
from web import clock
from web.errors import Conflict

# The engine takes no longer text.
MAX_REASON = 2000
# What each method of the type V test rests on.
DURABILITY_EVIDENCE = {"measured": "points", "family": "parent"}


@dataclass
class Placed:
    """An entry with its checks, and its path in the dossier if it is there."""

    entry: Entry
    checks: dict[str, dict[str, Any]] = field(default_factory=dict)
    path: str = ""


def dated_subject(report: TestReport) -> dict[str, Any]:
    """An open report is judged as of today, unless its subject names a day."""
    day = report.dossier["date"] if report.dossier else clock.today().isoformat()
    return {"date": day, **deepcopy(report.subject)}


def plan_of(report: TestReport) -> dict[str, Any]:
    """The tests, settings and fields that this vehicle needs."""
    try:
        return engine.plan(dated_subject(report))
    except engine.DossierError as refusal:
        reasons = " ".join(error["message"] for error in refusal.errors)
        raise Conflict(f"The vehicle cannot be tested as it is described. {reasons}") from refusal


def settled_in(report: TestReport, part: Part) -> dict[str, Any]:
    """What the case says of this part itself, such as the method of the type V test."""
    stated = {} if part.list else (report.subject.get("tests") or {}).get(part.test) or {}
    return {key: value for key, value in stated.items() if value}


def open_needs(report: TestReport, part: Part, plan: dict[str, Any]) -> dict[str, str]:
    """The fields of a part that are left to the laboratory, once the case has settled its own."""
    settled = settled_in(report, part)
    closed = set(settled)
    if method := settled.get("method"):
        closed |= {key for own, key in DURABILITY_EVIDENCE.items() if own != method}
    return {path: need for path, need in part.needs(plan).items() if path.partition(".")[0] not in closed}


def assemble(report: TestReport, entries: list[Placed]) -> dict[str, Any]:
    """Notes each entry's path. A voided run stays in the dossier, so that the result shows it."""
    dossier = dated_subject(report)
    tests = dossier["tests"] = dossier.get("tests") or {}
    for placed in entries:
        part = placed.entry.kind
        if placed.entry.unfinished or (placed.entry.voided_at and not part.list):
            continue
        test = tests.get(part.test) or {}
        if part.list:
            items = test.setdefault(part.list, [])
            placed.path = f"tests.{part.key}.{len(items)}"
            items.append(_record(placed))
        else:
            placed.path = f"tests.{part.key}"
            # What the case has settled is not the laboratory's to change.
            test = test | _record(placed) | settled_in(report, part)
        tests[part.test] = test
    return dossier


def owner_of(path: str, entries: list[Placed]) -> Placed | None:
    """The entry that holds what stands at this path of the dossier."""
    holders = [placed for placed in entries if placed.path and f"{path}.".startswith(f"{placed.path}.")]
    return max(holders, key=lambda placed: len(placed.path), default=None)


def _record(placed: Placed) -> dict[str, Any]:
    entry, record = placed.entry, dict(placed.entry.readings)
    if entry.kind.is_options:
        return record
    if entry.kind.list == "runs":
        record["label"] = f"Run {entry.number}"
    elif entry.vin:
        record["label"] = entry.vin
    reasons = [(finding["kind"], finding["message"]) for finding in blocking(placed.checks)]
    if entry.voided_at:
        reasons = [("voided", entry.void_reason)]
    if reasons:
        record["exclusions"] = [{"kind": kind, "reason": reason[:MAX_REASON]} for kind, reason in reasons]
    return record
