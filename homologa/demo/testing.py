"""A laboratory's work on a test report, for the demo and the tests."""

from datetime import date
from typing import Any

from accounts.models import User
from homologa.demo.cast import Cast
from homologa.demo.equipment import equipment_for
from homologa.demo.readings import passing_tests, with_records
from measurements.models import Entry, TestReport
from measurements.parts import PARTS
from measurements.selectors.dossiers import dated_subject, plan_of
from measurements.services.entries import add_entry
from measurements.services.reports import open_report, sign_report
from web import clock

CAR: dict[str, Any] = {
    "category": "M1",
    "fuel": "unleaded_petrol",
    "unladen_mass_kg": "1100",
    "max_mass_kg": "1600",
    "seats": 5,
    "engine_capacity_cm3": "1598",
}
CAR_UNDER = {
    "70-220-1977": {"fuel": "leaded_petrol"},
    "70-220-1978": {"fuel": "leaded_petrol"},
    "72-306": {"fuel": "diesel", "max_power_speed_rpm": "4000"},
}


def sample_dossier(regime: str, **vehicle: Any) -> dict[str, Any]:
    """A car that the regime covers, without a date or tests."""
    return {"regime": regime, "vehicle": CAR | CAR_UNDER.get(regime, {}) | vehicle}


def enter_tests(
    engineer: User, report: TestReport, tests: dict[str, Any] | None = None, *, tested_on: date | None = None
) -> list[Entry]:
    """Enters a dossier's `tests`, or passing ones, and adds the records of conditions that they lack.
    In a production check each vehicle gets an invented VIN."""
    tests = passing_tests(dated_subject(report)) if tests is None else with_records(tests, plan_of(report))
    entered = []
    for key, part in PARTS.items():
        test = tests.get(part.test) or {}
        own = {name: value for name, value in test.items() if part.takes(name)}
        for readings in test.get(part.list, []) if part.list else [own] if own else []:
            day = None if part.is_options else tested_on or clock.today()
            vin = _vin(report, key) if report.purpose == "production" and day else ""
            used = equipment_for(engineer, report, part, day) if day else None
            entered.append(
                add_entry(
                    engineer, report, part=key, readings=readings, tested_on=day, vin=vin, equipment=used
                )
            )
    return entered


def sample_report(cast: Cast, regime: str = "r83-02", **vehicle: Any) -> TestReport:
    """An open, empty report that serves no case."""
    return open_report(
        cast.officer,
        laboratory=cast.engineer.organisation,
        manufacturer=cast.manufacturer.organisation,
        title="Example Sample 1.6",
        dossier=sample_dossier(regime, **vehicle),
    )


def signed_report(cast: Cast, regime: str = "r83-02", **vehicle: Any) -> TestReport:
    """A passing, signed report that serves no case."""
    report = sample_report(cast, regime, **vehicle)
    enter_tests(cast.engineer, report)
    return sign_report(cast.engineer, report, revision=report.revision)


def _vin(report: TestReport, part: str) -> str:
    further = PARTS[part].list not in ("", "runs")
    serial = 2 + report.entries.filter(part=part).count() if further else 1
    return f"XXXEXAMPLE{report.pk % 1000:03d}{serial:04d}"
