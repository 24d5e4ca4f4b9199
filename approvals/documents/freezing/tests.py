"""A signed test report, and a concluded production check, which rests on one."""

from collections.abc import Iterator
from datetime import datetime
from itertools import groupby
from typing import Any

from approvals.documents.freezing import parties
from approvals.models import ProductionCheck
from measurements.listing import readings_of
from measurements.models import TestReport
from measurements.particulars import particulars_in_words
from reports import snapshots
from reports.snapshots import Evaluation, Fact, Json, Party, Readings, Record, Signatory
from reports.wording import day

# These warnings stand in the place of the instruments and the fuel.
STATED_AS_FACTS = ("no_instruments_named", "no_fuel_named")


def test_report(report: TestReport) -> snapshots.TestReport:
    return snapshots.TestReport(
        **parties.letterhead(report.regime, parties.day_of(report.signed_at)),
        **_from_the_laboratory(report),
        number=report.number,
        signatory=Signatory(name=_signed(report)["signed_by"]),
        facts=_facts(
            ("Replaces", f"{report.replaces}: {report.correction_reason}" if report.replaces else ""),
            *particulars_in_words(report),
        ),
        remarks=report.remarks,
        evaluation=Evaluation(dossier=report.dossier, result=report.result),
    )


def production_report(check: ProductionCheck) -> snapshots.ProductionReport:
    report, concluded_by = check.report, check.concluded_by
    if concluded_by is None:
        raise ValueError("A production check gets its report once it is concluded.")
    signed_on = day(parties.day_of(report.signed_at))
    return snapshots.ProductionReport(
        **parties.letterhead(report.regime, parties.day_of(check.closed_at)),
        **_from_the_laboratory(report),
        reference=check.reference,
        signatory=Signatory(name=concluded_by.name),
        facts=_facts(
            ("Approval No.", snapshots.with_extension(check.issue.number, check.issue.extension)),
            ("Tests ordered", "\n".join(check.test_titles)),
            ("Instructions", check.instructions),
            ("Test report", f"{report.number}, signed by {_signed(report)['signed_by']} on {signed_on}"),
            ("The laboratory's remarks", report.remarks),
        ),
        remarks=check.remarks,
        evaluation=Evaluation(dossier=check.dossier, result=check.result),
    )


def _signed(report: TestReport) -> Json:
    return report.record or {}


def _from_the_laboratory(report: TestReport) -> dict[str, Any]:
    signed = _signed(report)
    entries = report.entries.in_bulk()
    return {
        "technical_service": Party(**signed["laboratory"]),
        "manufacturer": Party(**signed["manufacturer"]),
        "vehicle_name": report.title,
        "vehicle": _readings("vehicle", report.vehicle),
        "records": [_record(entry, entries[entry["id"]].readings) for entry in signed["entries"]],
    }


def _record(entry: Json, readings: Json) -> Record:
    checks = entry["checks"]
    trace = checks.get("trace") or {}
    originals = (checks.get("files") or {}).get("files", [])
    return Record(
        title=entry["title"],
        tested_on=entry["tested_on"],
        vin=entry["vin"],
        facts=_facts(
            ("Entered by", entry["entered_by"]),
            *_equipment(checks.get("equipment")),
            ("Speed trace", trace.get("summary")),
            ("Warnings", "\n".join(_warnings(checks))),
            ("Original files", "\n".join(f"{file['name']}\nSHA-256 {file['sha256']}" for file in originals)),
        ),
        readings=_readings(f"tests.{entry['part']}", readings),
        deviations=list(_deviations(entry)),
        speed_trace=trace.get("plot"),
    )


def _readings(path: str, values: Json) -> list[Readings]:
    return [
        Readings(title=title, values=[Fact(label=one.title, value=one.words) for one in group])
        for title, group in groupby(readings_of(path, values), key=lambda reading: reading.group)
    ]


def _equipment(equipment: Json | None) -> list[tuple[str, str | None]]:
    if not equipment:
        return []
    warnings = {finding["code"]: finding["message"] for finding in equipment["findings"]}
    instruments = "\n".join(map(_instrument, equipment["instruments"]))
    fuel = equipment["fuel"]
    return [
        ("Instruments", instruments or warnings.get("no_instruments_named")),
        ("Fuel", f"{fuel['name']}. {fuel['statement']}" if fuel else warnings.get("no_fuel_named")),
    ]


def _instrument(used: Json) -> str:
    serial = f", serial no. {used['serial_number']}" if used["serial_number"] else ""
    return f"{used['name']}{serial}. {used['statement']}"


def _deviations(entry: Json) -> Iterator[str]:
    if voided := entry["voided"]:
        yield f"Voided by {_who_and_when(voided)}: {voided['reason']}"
    for correction in entry["corrections"]:
        changes = "; ".join(map(_change, correction["changes"]))
        yield f"Corrected by {_who_and_when(correction)}: {correction['reason']} ({changes})"
    for file in (entry["checks"].get("files") or {}).get("files", []):
        if file["reason"]:
            yield f"The file {file['name']} replaced an earlier one: {file['reason']}"
    deviations = (entry["checks"].get("trace") or {}).get("deviations", [])
    for deviation in deviations:
        reason = f" Reason: {deviation['reason']}" if deviation["reason"] else ""
        yield f"Speed trace, deviation {deviation['number']}: {deviation['message']}{reason}"
    # A speed trace's deviations block, and stand above with their reasons.
    listed = "trace" if deviations else ""
    for name, check in entry["checks"].items():
        blocking = [finding for finding in check.get("findings", []) if finding["severity"] == "blocks"]
        yield from (finding["message"] for finding in blocking if name != listed)


def _warnings(checks: Json) -> list[str]:
    findings = [finding for name in sorted(checks) for finding in checks[name].get("findings", [])]
    return [
        each["message"]
        for each in findings
        if each["severity"] != "blocks" and each["code"] not in STATED_AS_FACTS
    ]


def _who_and_when(act: Json) -> str:
    return f"{act['by']} on {day(parties.day_of(datetime.fromisoformat(act['at'])))}"


def _change(change: Json) -> str:
    return f"{change['label']} from {change['before'] or 'blank'} to {change['after'] or 'blank'}"


def _facts(*pairs: tuple[str, str | None]) -> list[Fact]:
    return [Fact(label=label, value=value) for label, value in pairs if value]
