"""Road load by torque: at a steady speed, or integrated over a driving pattern."""

from decimal import Decimal
from itertools import pairwise
from typing import Annotated

from pydantic import Field

from engine.dossier.base import Model, item, number, numbers
from engine.laboratory.road import (
    AtSpeed,
    CorrectedRoadTest,
    Pass,
    Road,
    judge_road,
    match_dynamometer,
    not_matched,
    require_both_directions,
    weather_correction,
)
from engine.laboratory.series import (
    MOST_READINGS,
    Speed,
    deviation,
    least_squares,
    mean_over_time,
    named,
    polynomial,
    rows,
    scatter,
    series,
)
from engine.laboratory.sheet import Point, Sheet
from engine.numbers import ZERO, mean
from engine.trace import Formula

SteadyTorque = Annotated[Decimal, Field(ge=0.1, le=10_000)]
AnyTorque = Annotated[Decimal, Field(ge=-10_000, le=10_000)]

MEAN_TORQUE = Formula("Mean torque", "∫ C(t) dt / Δt", "N m")
ROAD_TORQUE = Formula("Torque on the road", "mean of the runs", "N m")
REGRESSED_TORQUE = Formula("Torque on the road", "a + b × V, by least squares over the runs", "N m")
CORRECTED_TORQUE = Formula("Corrected torque", "K × C", "N m")
POSITIVE_TORQUE = Formula("Mean torque", "∫ M(t) dt / Δt, where M(t) > 0", "N m")


class TorqueRecording(Model):
    torque_nm: list[SteadyTorque] = series("Torque, each second", "N m", fewest=2)
    speed_kmh: list[Speed] = series("Speed, each second", "km/h", fewest=2)


class TorqueRun(TorqueRecording, Pass):
    pass


class Torque(AtSpeed, CorrectedRoadTest):
    runs: list[TorqueRun] = rows("Runs on the road", 20)
    dynamometer: TorqueRecording | None = item("On the dynamometer")


def torque(readings: Torque, sheet: Sheet) -> None:
    judge_road(readings.road, sheet)
    require_both_directions(readings.runs, sheet)
    runs = [
        _steady(run, sheet.at(f"runs.{index}", f"Run {index + 1}")) for index, run in enumerate(readings.runs)
    ]
    on_road = _road_torque(runs, readings.speed_kmh, sheet)
    k = weather_correction(readings, readings, sheet)
    if "weather_correction" in sheet.rules:
        on_road = sheet.under("weather_correction").result(CORRECTED_TORQUE, k * on_road, K=k, C=on_road)
    if readings.dynamometer is None:
        not_matched(sheet)
        return
    bench = sheet.at("dynamometer", "On the dynamometer")
    driven, on_dynamometer = _steady(readings.dynamometer, bench)
    _require_speed(driven, readings.speed_kmh, bench)
    match_dynamometer(readings.speed_kmh, on_dynamometer, on_road, bench)


def _require_speed(driven: Decimal, speed: Decimal, sheet: Sheet) -> None:
    margin = speed * sheet.law["speed_tolerance_pct"] / 100
    sheet.require(
        "The mean speed",
        driven,
        "km/h",
        minimum=speed - margin,
        maximum=speed + margin,
        otherwise="incomplete",
    )


def _steady(recording: TorqueRecording, sheet: Sheet) -> Point:
    """Its mean speed and mean torque."""
    if len(recording.speed_kmh) != len(recording.torque_nm):
        sheet.refuse("speed_kmh", "Enter one speed for each reading of the torque.")
    period = Decimal(len(recording.torque_nm) - 1)
    sheet.require("The period", period, "s", minimum=sheet.law["shortest_period_s"], otherwise="incomplete")
    for name, values in (("torque", recording.torque_nm), ("speed", recording.speed_kmh)):
        change = max(abs(later - earlier) / earlier for earlier, later in pairwise(values)) * 100
        most = sheet.law["greatest_change_pct"]
        sheet.require(
            f"The greatest change of {name} in a second", change, "%", maximum=most, otherwise="incomplete"
        )
    value = mean_over_time(recording.torque_nm)
    return mean_over_time(recording.speed_kmh), sheet.step(MEAN_TORQUE, value, **{"Δt": period})


def _road_torque(runs: list[Point], speed: Decimal, sheet: Sheet) -> Decimal:
    beyond, driven = sheet.law.values.get("regression_beyond_kmh"), mean(each for each, _ in runs)
    if beyond is None:
        _require_speed(driven, speed, sheet)
    elif abs(driven - speed) > beyond:
        line = least_squares(runs, 1)
        if line and polynomial(line, speed) > 0:
            return sheet.result(REGRESSED_TORQUE, polynomial(line, speed), a=line[0], b=line[1], V=speed)
        sheet.find(
            "incomplete", "The runs are off the test speed, and give no line from which to read its torque."
        )
    torques = [value for _, value in runs]
    return sheet.result(ROAD_TORQUE, mean(torques), **named("C", torques))


class PatternRun(Model):
    torque_nm: list[AnyTorque] = series("Torque, at even intervals", "N m", fewest=2)


class IntegratedTorque(Model):
    road: Road = item("Road and weather", default=...)
    samples_per_s: Decimal = number("Readings each second", "", 0.1, 100, default=...)
    runs: list[PatternRun] = rows("Runs on the road", 20)
    dynamometer_torque_nm: list[AnyTorque] | None = numbers(
        "Torque on the dynamometer", "N m", "Over the same pattern.", min_length=2, max_length=MOST_READINGS
    )


def integrated_torque(readings: IntegratedTorque, sheet: Sheet) -> None:
    law, rate = sheet.law, readings.samples_per_s
    judge_road(readings.road, sheet)
    sheet.require(
        "The number of readings each second",
        rate,
        minimum=law["recommended_samples_a_second"],
        otherwise="warning",
    )
    means = [
        _driving_torque(run.torque_nm, rate, sheet.at(f"runs.{index}.torque_nm", f"Run {index + 1}"))
        for index, run in enumerate(readings.runs)
    ]
    on_road = sheet.result(ROAD_TORQUE, mean(means), **named("M", means))
    if sheet.require_count("The number of runs", len(means), law["runs"]):
        most = law["greatest_standard_deviation_pct"]
        sheet.require(
            "The standard deviation", scatter(sheet, means, "N m"), "%", maximum=most, otherwise="incomplete"
        )
    if not readings.dynamometer_torque_nm:
        not_matched(sheet)
        return
    bench = sheet.at("dynamometer_torque_nm", "On the dynamometer")
    on_dynamometer = _driving_torque(readings.dynamometer_torque_nm, rate, bench)
    deviation(bench, "The deviation from the road", on_dynamometer, on_road, law["tolerance_pct"])


def _driving_torque(values: list[Decimal], rate: Decimal, sheet: Sheet) -> Decimal:
    value = mean_over_time([max(each, ZERO) for each in values])
    if value <= 0:
        sheet.refuse("", "No reading of the torque is above zero.")
    return sheet.step(POSITIVE_TORQUE, value, **{"Δt": (len(values) - 1) / rate})
