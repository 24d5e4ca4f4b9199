"""A run's speed trace: its deviations, their reasons, and whether they hold the run up."""

from decimal import Decimal, InvalidOperation
from typing import Any

import limits
from engine.trace import BLOCKS, WARNS
from limits.cycles import Cycle, cycles
from limits.terms import listing
from measurements.models import DeviationReason, Entry, FileImport
from measurements.selectors.imports import imported_into, of_this_version, plan_for

# No text bounds the difference between two counts of one distance. Beyond this it deserves a look.
DISTANCE_DOUBT = Decimal("0.02")
# Reading 8: a CVT is an automatic, a semi-automatic is not.
AUTOMATIC = ("automatic", "cvt")


def driving_of(run: Entry) -> dict[str, Any] | None:
    """The cycle that this run is to follow, and how. None for an entry that is not driven."""
    cycle = plan_for(run.report)["tests"].get(run.kind.test, {}).get("cycle") if run.kind.is_run else None
    return (
        {"cycle": cycle, "automatic": run.report.vehicle.get("transmission") in AUTOMATIC} if cycle else None
    )


def current_trace(run: Entry) -> FileImport | None:
    traces = [each for each in imported_into(run) if each.kind == "trace"] if run.kind.is_run else []
    return traces[-1] if traces else None


def cycle_of(trace: FileImport) -> Cycle:
    return cycles(limits.regime(trace.regime))[trace.options["cycle"]]


def trace_of(run: Entry) -> dict[str, Any]:
    trace = current_trace(run)
    if trace is None:
        return {}
    check = {
        **trace.outcome["trace"],
        "id": trace.pk,
        "file": trace.original.name,
        "sha256": trace.original.sha256,
        "plot": trace.outcome["plot"],
        "bags_distance_km": bags_distance_km(run),
        "deviations": _with_reasons(trace, run),
    }
    if check["deviations"] and all(deviation["reason"] for deviation in check["deviations"]):
        check["summary"] += " A reason that the law accepts is recorded for each."
    return {**check, "findings": _findings(check, run)}


def bags_distance_km(run: Entry) -> str | None:
    """An unfinished run holds whatever was typed."""
    try:
        total = sum(Decimal(str(bag["distance_km"])) for bag in run.readings["bags"])
    except (KeyError, TypeError, InvalidOperation):
        return None
    return str(total) if total and Decimal(total).is_finite() else None


def _with_reasons(trace: FileImport, run: Entry) -> list[dict[str, Any]]:
    deviations = trace.outcome["trace"]["deviations"]
    if not deviations:
        return []
    recorded = DeviationReason.objects.filter(of_this_version(run.report), trace=trace).order_by("id")
    latest = {each.number: each for each in recorded.select_related("recorded_by")}
    reasons = cycle_of(trace).reasons
    found = []
    for deviation in deviations:
        given = latest.get(deviation["number"])
        told = {"reason": "", "reason_code": "", "remarks": "", "recorded_by": ""}
        if given and given.reason:
            law = reasons[given.reason]
            words = f"{law.title} ({law.source}). {given.remarks}".strip()
            told = {
                "reason": words,
                "reason_code": given.reason,
                "remarks": given.remarks,
                "recorded_by": given.recorded_by.name,
            }
        found.append({**deviation, **told})
    return found


def _findings(check: dict[str, Any], run: Entry) -> list[dict[str, str]]:
    def finding(code: str, severity: str, message: str) -> dict[str, str]:
        cited = {"path": "", "source": check["source"], "anchor": check["anchor"], "kind": "trace_deviation"}
        return {"code": code, "severity": severity, "message": message, **cited}

    findings = []
    if driving_of(run) != {"cycle": check["cycle"], "automatic": check["automatic"]}:
        message = "The cycle or the gearbox has changed since the speed trace was checked. Attach it again."
        findings.append(finding("trace_outdated", BLOCKS, message))
    if numbers := [str(deviation["number"]) for deviation in check["deviations"] if not deviation["reason"]]:
        which = f"deviation {numbers[0]}" if len(numbers) == 1 else f"deviations {listing(numbers)}"
        which = f"{len(numbers)} deviations" if len(numbers) > 8 else which
        message = f"No lawful reason is recorded for {which} in the speed trace. Record one, or void the run."
        findings.append(finding("trace_deviation", BLOCKS, message))
    if message := distance_doubt(check["distance_km"], check["bags_distance_km"]):
        findings.append(finding("trace_distance", WARNS, message))
    return findings


def distance_doubt(driven_km: str, bags_km: str | None) -> str:
    if bags_km is None or abs(Decimal(bags_km) - Decimal(driven_km)) <= Decimal(driven_km) * DISTANCE_DOUBT:
        return ""
    return f"The bags' distances add up to {bags_km} km, but the speed trace covers {driven_km} km."
