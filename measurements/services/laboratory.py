"""Keeping the register of instruments and fuel batches, and recording their checks."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from typing import Any

from django.core.files.base import File
from django.dispatch import Signal

from accounts import audit, files, mail
from accounts.acts import act, require
from accounts.models import Role, User
from accounts.selectors import authority, people_with
from engine.errors import DossierError
from engine.laboratory.catalogue import CHECKS
from engine.laboratory.evaluation import evaluate_check
from engine.laboratory.instruments import VEHICLE
from measurements.models import CheckVoiding, FuelBatch, Instrument, LaboratoryCheck
from measurements.models.laboratory import Item
from measurements.selectors.hindsight import signed_with_unfit
from web import clock
from web.errors import Conflict, Forbidden, Invalid, Problems
from web.pages import absolute_url

# Nothing was checked against these acts before they existed, so an earlier day is a slip.
EARLIEST_DAY = date(1970, 1, 1)
OUTCOMES = {"pass": "passed", "fail": "failed", "incomplete": "no result"}

# Sent inside the act, with the `actor` and the signed `reports`.
equipment_proved_unfit = Signal()


@act
def add_item(actor: User, model: type[Item], **description: Any) -> Item:
    require(actor, Role.ENGINEER)
    item = model(laboratory=actor.organisation, **description)
    _keep(actor, item, "added", description)
    return item


@act
def describe_item(actor: User, item: Item, **description: Any) -> Item:
    """Changes its name, its particulars or its last day in use. What sort of thing it is never changes."""
    require_keeper(actor, item)
    item.refresh_from_db()
    changes = {
        name: {"before": getattr(item, name), "after": value}
        for name, value in description.items()
        if value != getattr(item, name)
    }
    with _looking_back(actor, item, description.get("retired_on") or date.max):
        for name, value in description.items():
            setattr(item, name, value)
        if changes:
            _keep(actor, item, "changed", changes)
    return item


@act
def record_check(
    actor: User,
    item: Item | None,
    *,
    regime: str,
    kind: str,
    readings: Any,
    checked_on: date,
    valid_through: date | None = None,
    vehicle: str = "",
    remarks: str = "",
    file: File | None = None,
) -> LaboratoryCheck:
    """Without an instrument or a fuel batch, it is the road load of the `vehicle`."""
    require_keeper(actor, item)
    problems = problems_with_days(checked_on, valid_through)
    if bool(vehicle.strip()) == bool(item):
        problems.add("vehicle", "Only road load names a vehicle." if item else "Name the vehicle.")
    try:
        result = compute_check(item, regime=regime, kind=kind, readings=readings)
    except Invalid as refusal:
        problems.errors += refusal.errors
    problems.refuse_if_any()
    check = LaboratoryCheck(
        laboratory=actor.organisation,
        instrument=item if isinstance(item, Instrument) else None,
        fuel_batch=item if isinstance(item, FuelBatch) else None,
        vehicle=vehicle.strip(),
        kind=kind,
        regime=regime,
        checked_on=checked_on,
        valid_through=valid_through,
        readings=result.pop("readings"),
        result=result,
        verdict=result["verdict"],
        remarks=remarks.strip(),
        attachment=files.store_upload(actor, file) if file else None,
        recorded_by=actor,
    )
    with _looking_back(actor, item, _bears_on_tests_from(check)):
        check.save()
        _note(actor, check, "recorded", f"recorded: {OUTCOMES[check.verdict]}", check)
    return check


@act
def void_check(actor: User, check: LaboratoryCheck, *, reason: str) -> None:
    """The check no longer counts, and stays as it is. Reports that are signed do not change."""
    require_keeper(actor, check)
    if CheckVoiding.objects.filter(voided=check).exists():
        raise Conflict("This check has been voided already.")
    if not reason.strip():
        raise Invalid("Say why the check does not count.", "reason")
    with _looking_back(actor, check.item, _bears_on_tests_from(check)):
        voiding = CheckVoiding.objects.create(voided=check, reason=reason.strip(), voided_by=actor)
        _note(actor, check, "voided", "voided", voiding)


def compute_check(item: Item | None, *, regime: str, kind: str, readings: Any) -> dict[str, Any]:
    """The result that these readings would have. It stores nothing."""
    if kind in CHECKS and (item.subject if item else VEHICLE) not in CHECKS[kind].subjects:
        raise Invalid(
            f"This check is not made on this {item.noun}."
            if item
            else "Name the instrument or the fuel batch.",
            "kind",
        )
    if kind == "fuel_certificate" and isinstance(item, FuelBatch) and isinstance(readings, dict):
        if readings.get("fuel", item.fuel) != item.fuel:
            raise Invalid(f"The batch is registered as “{item.sort}”.", "readings.fuel")
        readings = {**readings, "fuel": item.fuel}
    try:
        return evaluate_check(regime, kind, readings)
    except DossierError as refusal:
        raise Invalid(refusal.errors) from refusal


def require_keeper(actor: User, record: Item | LaboratoryCheck | None) -> None:
    require(actor, Role.ENGINEER)
    if record and record.laboratory_id != actor.organisation_id:
        raise Forbidden("Only its own laboratory can do this.")


def problems_with_days(checked_on: date, valid_through: date | None) -> Problems:
    problems = Problems()
    if checked_on > clock.today():
        problems.add("checked_on", "The day of the check cannot be in the future.")
    if checked_on < EARLIEST_DAY:
        problems.add("checked_on", f"The day of the check cannot be before {EARLIEST_DAY.year}.")
    if valid_through and valid_through < checked_on:
        problems.add("valid_through", "This cannot be before the day of the check.")
    return problems


def _bears_on_tests_from(check: LaboratoryCheck) -> date:
    """An analysis describes its batch, even if it came after the run."""
    return date.min if check.fuel_batch else check.checked_on


@contextmanager
def _looking_back(actor: User, item: Item | None, since: date) -> Iterator[None]:
    """A signed report never changes, so the authority must hear if the register now contradicts it."""
    known = signed_with_unfit(item, since) if item else set()
    yield
    found = sorted(signed_with_unfit(item, since) - known if item else (), key=lambda each: each.pk)
    for report in found:
        summary = f"“{item}” has proved unfit for a test in report {report}"
        audit.record(actor, "report.equipment_unfit", report, summary)
        mail.send(
            people_with(Role.OFFICER, authority().organisation),
            summary,
            f"{summary}, on {report.title}, after it was signed. An open case or check cannot be decided on "
            f"it. A decision that was made stands.\n\n{absolute_url('measurements:report', report.pk)}\n",
        )
    equipment_proved_unfit.send(None, actor=actor, reports=found)


def _keep(actor: User, item: Item, action: str, details: dict[str, Any]) -> None:
    namesakes = type(item).objects.filter(
        laboratory=item.laboratory_id, name__iexact=item.name, retired_on=None
    )
    if item.retired_on is None and namesakes.exclude(pk=item.pk).exists():
        raise Invalid(
            f"Another {item.noun} in use has this name. A run must be able to tell them apart.", "name"
        )
    item.updated_at = clock.now()
    item.save()
    audit.record(
        actor, f"equipment.{action}", item, f"{item.noun.capitalize()} “{item}” {action}", details=details
    )


def _note(
    actor: User, check: LaboratoryCheck, action: str, words: str, frozen: LaboratoryCheck | CheckVoiding
) -> None:
    if item := check.item:
        type(item).objects.filter(pk=item.pk).update(updated_at=clock.now())
    summary = f"{check.title} of {check.checked_on.day} {check.checked_on:%b %Y} {words}"
    seals = [frozen, check.attachment] if check.attachment else [frozen]
    audit.record(actor, f"check.{action}", item or check, summary, details={"check": check.pk}, seals=seals)
