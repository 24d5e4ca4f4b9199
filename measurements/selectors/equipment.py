"""What a test report says of the instruments and the fuel that a run names."""

from collections.abc import Sequence
from typing import Any

from engine.laboratory.calibration import Duty
from engine.laboratory.evaluation import evaluate_check
from engine.trace import BLOCKS, WARNS
from limits import Provision
from limits.laboratory import laboratory_rules
from limits.terms import CHOICES, in_sentence, listing
from measurements.models import Entry, FuelBatch, Instrument
from measurements.models.laboratory import Item
from measurements.selectors.laboratory import Standing, standings_of
from web.templatetags.ui import day

# These are findings on paper, or series run elsewhere over months. They name equipment only if they wish.
UNMEASURED = ("obd", "type_5")

Findings = list[dict[str, str]]


def equipment(entry: Entry) -> dict[str, Any]:
    findings: Findings = []
    instruments = [
        _instrument(each, findings) for each in standings_for(list(entry.instruments.all()), entry)
    ]
    fuel = _fuel(entry.fuel_batch, entry, findings) if entry.fuel_batch else None
    if entry.kind.test not in UNMEASURED:
        if not instruments:
            message = "No instruments are named, so their calibration could not be checked."
            findings.append(_finding("no_instruments_named", message, "instruments"))
        if not fuel:
            message = "No fuel batch is named, so the use of the reference fuel could not be checked."
            findings.append(_finding("no_fuel_named", message, "fuel_batch"))
    return {"regime": entry.report.regime, "instruments": instruments, "fuel": fuel, "findings": findings}


def _in_words(duty: Duty) -> str:
    """A clause such as "the converter test of 2 Mar 2026 passed"."""
    title = in_sentence(duty.title)
    if duty.last is None:
        return f"no {title} with a result is on record"
    made = f"{in_sentence(duty.last.title)} of {day(duty.last.checked_on)}"
    if duty.state == "overdue":
        return f"the {made} was valid only through {day(duty.valid_through)}"
    return f"the {made} {'failed' if duty.state == 'failed' else 'passed'}"


def standings_for(items: Sequence[Item], entry: Entry) -> list[Standing]:
    type_1 = (entry.report.subject.get("tests") or {}).get("type_1") or {}
    return standings_of(
        items,
        entry.report.regime,
        entry.tested_on,
        route=type_1.get("route") or "standard",
        production=entry.report.purpose == "production",
    )


def _instrument(standing: Standing, findings: Findings) -> dict[str, Any]:
    item = standing.item
    assert isinstance(item, Instrument)
    _judge(standing, findings, "was out of calibration", "out_of_calibration", "calibration")
    return {
        "id": item.pk,
        "name": item.name,
        "kind": item.sort,
        "serial_number": item.serial_number,
        "in_calibration": standing.usable,
        "statement": _statement(standing, "In calibration", "Out of calibration"),
        "checks": [duty.last.pk for duty in standing.duties if duty.last],
    }


def _fuel(batch: FuelBatch, entry: Entry, findings: Findings) -> dict[str, Any]:
    (standing,) = standings_for([batch], entry)
    _judge(standing, findings, "was not a valid reference fuel", "fuel_off_specification", "fuel")
    _match_fuel(batch, entry, findings)
    certificates = [duty.last for duty in standing.duties if duty.last]
    for certificate in certificates:
        result = evaluate_check(standing.regime.id, certificate.kind, certificate.readings)
        findings += [
            finding
            | {"severity": WARNS, "message": f"{batch.name}: {finding['message']}", "path": "fuel_batch"}
            for finding in result["findings"]
        ]
    how = "Declared" if any(each.kind == "fuel_declaration" for each in certificates) else "Found"
    return {
        "id": batch.pk,
        "name": batch.name,
        "specification": "; ".join([batch.sort, *(duty.law.source for duty in standing.duties)]),
        "conforms": standing.confirmed,
        "statement": _statement(standing, f"{how} to meet its specification", "Not a valid reference fuel"),
        "checks": [each.pk for each in certificates],
    }


def _judge(standing: Standing, findings: Findings, fault: str, code: str, exclusion: str) -> None:
    name, path = standing.item.name, "fuel_batch" if exclusion == "fuel" else "instruments"
    if standing.retired:
        message = f"{name} was last in use on {day(standing.item.retired_on)}, before this test."
        findings.append(_finding(code, message, path, exclusion=exclusion))
    for check in standing.voided_failures:
        made = f"{in_sentence(check.title)} of {day(check.checked_on)}"
        message = (
            f"{name}: the failed {made} was voided, and not made again. The reason: {check.voiding.reason}"
        )
        findings.append(_finding("failed_check_voided", message, path))
    for duty in standing.duties:
        if duty.blocks:
            message = f"{name} {fault} on {day(standing.day)}: {_in_words(duty)}."
            findings.append(_finding(code, message, path, duty.law, exclusion))
        elif duty.warns:
            findings.append(_finding("check_lacking", f"{name}: {_in_words(duty)}.", path, duty.law))
        if duty.law.standing == "unconfirmed":
            message = f"{name}: this rests on an unconfirmed provision: {duty.law.title}. {duty.law.reason}"
            findings.append(_finding("unconfirmed_figure", message, path, duty.law))


def _match_fuel(batch: FuelBatch, entry: Entry, findings: Findings) -> None:
    vehicle = entry.report.vehicle
    wanted = vehicle.get("second_fuel" if entry.kind.test.endswith("_gas") else "fuel")
    if not wanted or wanted == batch.fuel:
        return
    needed = in_sentence(CHOICES["fuel"][wanted])
    message = f"{batch.name} is {in_sentence(batch.sort)}, and the vehicle runs on {needed}."
    # 70/220 once had one reference petrol for all, and an engine for unleaded petrol can seek approval A.
    one_petrol = "fuel_petrol" in laboratory_rules(entry.report.regime) or vehicle.get("approval_a")
    exclusion = "" if one_petrol and (batch.fuel, wanted) == ("leaded_petrol", "unleaded_petrol") else "fuel"
    findings.append(_finding("other_fuel", message, "fuel_batch", exclusion=exclusion))


def _statement(standing: Standing, good: str, bad: str) -> str:
    if standing.retired:
        return f"Out of use after {day(standing.item.retired_on)}."
    if not standing.usable:
        return f"{bad}: {listing([_in_words(duty) for duty in standing.duties if duty.blocks])}."
    if not standing.confirmed:
        return "No check with a result is on record."
    return f"{good}: {listing([_in_words(duty) for duty in standing.duties if duty.state == 'current'])}."


def _finding(
    code: str, message: str, path: str, law: Provision | None = None, exclusion: str = ""
) -> dict[str, str]:
    cited = {"source": law.source if law else "", "anchor": law.anchor if law else ""}
    severity = {"severity": BLOCKS, "kind": exclusion} if exclusion else {"severity": WARNS}
    return {"code": code, "message": message, "path": path, **cited, **severity}
