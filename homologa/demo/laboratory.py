"""A laboratory's register, for the demo and the tests."""

from datetime import date, timedelta
from typing import Any

from accounts.models import User
from approvals.workflow import State
from engine.laboratory.catalogue import CHECKS
from homologa.demo.cases import case_in, open_report_of
from homologa.demo.cast import Cast
from homologa.demo.check_readings import READINGS
from homologa.demo.equipment import (
    NAMES,
    ON_THE_DYNAMOMETER,
    calibrate,
    equipment_for,
    fuel_batch,
    instrument,
)
from homologa.demo.readings import passing_tests
from measurements.parts import PARTS
from measurements.selectors.dossiers import dated_subject
from measurements.services.entries import Equipment, add_entry
from measurements.services.laboratory import record_check, void_check
from web import clock

REGIME = "r83-02"


def open_the_register(cast: Cast) -> None:
    """From now on the laboratory's invented runs name their instruments and fuel."""
    with clock.at(cast.engineer.created_at):
        for kind in NAMES:
            instrument(cast.engineer, kind)


def stock_the_laboratory(cast: Cast) -> None:
    """Most is in order. One check is overdue, one failed, one was mistyped, and one fuel is off."""
    engineer = cast.engineer
    for kind in (*ON_THE_DYNAMOMETER, "pump_sampler", "enclosure"):
        calibrate(engineer, instrument(engineer, kind), REGIME, clock.today())
    calibrate(engineer, instrument(engineer, "opacimeter"), "72-306", _days_ago(3))
    for kind in ("power_curve", "inertia"):
        _record(engineer, instrument(engineer, "dynamometer"), kind, 3)
    _record(engineer, instrument(engineer, "other"), "certificate", 355, valid_through=_days_ago(-10))

    venturi = instrument(engineer, "venturi_sampler", "Sampler, cell 3")
    mistyped = _record(engineer, venturi, "system", 20, sample_ppm="78.4")
    void_check(engineer, mistyped, reason="Two digits were swapped: the printout has 87.4 ppm C.")
    _record(engineer, venturi, "system", 20)
    points = READINGS["venturi"]["points"]
    _record(engineer, venturi, "venturi", 2, points=[*points[:-1], points[-1] | {"flow_m3_per_min": "8.39"}])

    for fuel in ("unleaded_petrol", "leaded_petrol", "diesel"):
        fuel_batch(engineer, fuel, REGIME, _days_ago(3))
    fuel_batch(engineer, "diesel", REGIME, _days_ago(5), name="Diesel, new delivery", cetane="54.2")
    for kind in ("coast_down", "torque", "road_load_formula"):
        _record(engineer, None, kind, 9, vehicle="Example Meridian 1.6")
    _blocked_run(cast)


def _blocked_run(cast: Cast) -> None:
    """A case whose first run names an analyser that is two days overdue."""
    engineer = cast.engineer
    overdue = instrument(engineer, "nox_analyser", "NOx analyser, cell 3")
    calibrate(engineer, overdue, REGIME, _days_ago(9))
    report = open_report_of(case_in(State.TESTING, cast, REGIME, name="Meridian 1.6"))
    used = equipment_for(engineer, report, PARTS["type_1.runs"], clock.today())
    others = [each for each in used.instruments if each.kind != overdue.kind]
    add_entry(
        engineer,
        report,
        part="type_1.runs",
        readings=passing_tests(dated_subject(report))["type_1"]["runs"][0],
        tested_on=clock.today(),
        equipment=Equipment([overdue, *others], used.fuel_batch),
    )


def _record(engineer: User, item: Any, kind: str, days_ago: int, **given: Any) -> Any:
    """`given` holds changed readings, and other arguments of the service."""
    changed = {key: given.pop(key) for key in list(given) if key in CHECKS[kind].readings.model_fields}
    readings = READINGS[kind] | changed
    return record_check(
        engineer, item, regime=REGIME, kind=kind, readings=readings, checked_on=_days_ago(days_ago), **given
    )


def _days_ago(days: int) -> date:
    return clock.today() - timedelta(days=days)
