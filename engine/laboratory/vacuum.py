"""Setting the dynamometer so that the engine draws the same intake vacuum as on the road."""

from decimal import Decimal
from itertools import groupby
from typing import Annotated

from pydantic import Field

from engine.dossier.base import Model, air_pressure, item, number
from engine.laboratory.road import Pass, not_matched, require_both_directions
from engine.laboratory.series import Speed, named, rows, scatter, series
from engine.laboratory.sheet import Sheet
from engine.numbers import mean
from engine.trace import Formula

Vacuum = Annotated[Decimal, Field(ge=0.1, le=110)]

RUN_VACUUM = Formula("Mean vacuum", "mean of n readings", "kPa")
ROAD_VACUUM = Formula("Vacuum to reproduce on the dynamometer", "mean of the runs", "kPa")
DIFFERENCE = Formula("Difference from the road", "dynamometer − road", "kPa")


class VacuumRun(Pass):
    vacuum_kpa: list[Vacuum] = series("Vacuum, each second", "kPa", fewest=2)
    speed_kmh: list[Speed] = series("Speed, each second", "km/h", fewest=2)


class VacuumSetting(Model):
    compression_ignition: bool = item("The engine is a diesel", default=False)
    duration_h: Decimal = number("Time from the first run to the last", "h", 0, 1000, default=...)
    runs: list[VacuumRun] = rows("Runs on the road", 20)
    dynamometer_vacuum_kpa: Decimal | None = number("Vacuum on the dynamometer", "kPa", 0.1, 110)


def vacuum(readings: VacuumSetting, sheet: Sheet) -> None:
    if readings.compression_ignition:
        sheet.refuse("compression_ignition", "The vacuum method cannot be used for a diesel.")
    require_both_directions(readings.runs, sheet)
    longest = sheet.law["longest_duration_h"]
    sheet.require("The time for all runs", readings.duration_h, "h", maximum=longest, otherwise="incomplete")
    means = [
        _run(run, sheet.at(f"runs.{index}", f"Run {index + 1}")) for index, run in enumerate(readings.runs)
    ]
    _reproduce(means, readings.dynamometer_vacuum_kpa, sheet)


def _run(run: VacuumRun, sheet: Sheet) -> Decimal:
    law = sheet.law
    if len(run.speed_kmh) != len(run.vacuum_kpa):
        sheet.refuse("speed_kmh", "Enter one speed for each reading of the vacuum.")
    sheet.require_count("The number of readings", len(run.vacuum_kpa), law["fewest_readings"])
    low, high = law["lowest_speed_kmh"], law["highest_speed_kmh"]
    stretches = groupby(run.speed_kmh, lambda speed: low <= speed <= high)
    outside = max((len(list(seconds)) for inside, seconds in stretches if not inside), default=0)
    name = f"The longest time outside {low} to {high} km/h"
    sheet.require(name, outside, "s", maximum=law["longest_excursion_s"], otherwise="incomplete")
    centre = sheet.step(RUN_VACUUM, mean(run.vacuum_kpa), n=Decimal(len(run.vacuum_kpa)))
    spread, most = scatter(sheet, run.vacuum_kpa, "kPa"), law["greatest_standard_deviation_pct"]
    sheet.require("The standard deviation", spread, "%", maximum=most, otherwise="incomplete")
    return centre


def _reproduce(runs: list[Decimal], on_dynamometer: Decimal | None, sheet: Sheet) -> None:
    on_road = sheet.result(ROAD_VACUUM, mean(runs), **named("v", runs))
    if on_dynamometer is None:
        not_matched(sheet)
        return
    difference = sheet.step(DIFFERENCE, on_dynamometer - on_road, dynamometer=on_dynamometer, road=on_road)
    sheet.require_within("The difference from the road", difference, "kPa", sheet.law["tolerance_kpa"])


class SteadyRun(Pass):
    vacuum_kpa: Decimal = number("Vacuum", "kPa", 0.1, 110, default=...)
    steady_s: Decimal = number("Time at a steady speed", "s", 0, 3600, default=...)


class Weather(Model):
    temperature_c: Decimal = number("Air temperature", "°C", -40, 60, default=...)
    pressure_kpa: Decimal = air_pressure(default=...)


class VacuumAt50(Model):
    road: Weather = item("On the road", default=...)
    cell: Weather = item("At the dynamometer", default=...)
    runs: list[SteadyRun] = rows("Runs on the road", 20)
    dynamometer_vacuum_kpa: Decimal | None = number("Vacuum on the dynamometer", "kPa", 0.1, 110)


def vacuum_at_50(readings: VacuumAt50, sheet: Sheet) -> None:
    law, road, cell = sheet.law, readings.road, readings.cell
    require_both_directions(readings.runs, sheet)
    shortest = min(run.steady_s for run in readings.runs)
    sheet.require(
        "The shortest steady time", shortest, "s", minimum=law["shortest_period_s"], otherwise="incomplete"
    )
    for name, difference, unit, most in (
        ("pressure", cell.pressure_kpa - road.pressure_kpa, "kPa", law["air_pressure_tolerance_kpa"]),
        ("temperature", cell.temperature_c - road.temperature_c, "°C", law["air_temperature_tolerance_c"]),
    ):
        words = f"The difference in air {name}"
        sheet.require(words, difference, unit, minimum=-most, maximum=most, otherwise="incomplete")
    _reproduce([run.vacuum_kpa for run in readings.runs], readings.dynamometer_vacuum_kpa, sheet)
