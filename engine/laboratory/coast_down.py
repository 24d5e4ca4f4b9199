"""Road load from a vehicle that rolls in neutral: by its time, or by its deceleration."""

from decimal import Decimal

from engine.dossier.base import Model, number, numbers
from engine.laboratory.dynamometers import KMH_PER_MS
from engine.laboratory.road import (
    AtSpeed,
    CorrectedRoadTest,
    RoadTest,
    judge_road,
    match_dynamometer,
    not_matched,
    repeated,
    weather_correction,
)
from engine.laboratory.series import Newtons, Seconds, rows, series
from engine.laboratory.sheet import Sheet
from engine.numbers import text
from engine.trace import Formula

POWER = "M × V × ΔV / (500 × T)"
PAIR = Formula("Time of a test", "(t1 + t2) / 2", "s")
CORRECTED_POWER = Formula("Corrected power", "K × P", "kW")
TARGET_TIME = Formula("Time to reproduce on the dynamometer", "T / K × I / M", "s")
DECELERATION = Formula("Deceleration of a test", "((γ1 − g × sin1) + (γ2 − g × sin2)) / 2", "m/s²")
ROAD_FORCE = Formula("Force on the road", "M × Γ", "N")
AXLE_FORCE = Formula("Rolling resistance of the driving axle", "RR × axle / M", "N")
INDICATED_FORCE = Formula("Force to set on the indicator", "F − rolling", "N")
TOTAL_FORCE = Formula("Force on the dynamometer", "indicated + rolling", "N")


class CoastDownSpeed(AtSpeed):
    deviation_kmh: Decimal = number(
        "Timed from and to", "± km/h", 0.5, 9, "Around the test speed.", default=...
    )
    out_s: list[Seconds] = series("Times out", "s")
    back_s: list[Seconds] = series("Times back", "s", "As many as out, in the same order.")
    dynamometer_s: list[Seconds] | None = numbers(
        "Times on the dynamometer",
        "s",
        "With a fixed load curve, only at the speed at which it is set.",
        max_length=100,
    )


class CoastDown(CorrectedRoadTest):
    inertia_kg: Decimal | None = number("Equivalent inertia of the dynamometer", "kg", 200, 6000)
    speeds: list[CoastDownSpeed] = rows("Speeds", 12)


def coast_down(readings: CoastDown, sheet: Sheet) -> None:
    if readings.inertia_kg is None and any(each.dynamometer_s for each in readings.speeds):
        sheet.refuse("inertia_kg", "Enter the inertia with which the dynamometer was timed.")
    judge_road(readings.road, sheet)
    for index, at in enumerate(readings.speeds):
        _coast_down_at(readings, at, sheet.at(f"speeds.{index}", f"At {text(at.speed_kmh)} km/h"))


def _coast_down_at(test: CoastDown, at: CoastDownSpeed, sheet: Sheet) -> None:
    if len(at.out_s) != len(at.back_s):
        sheet.refuse(
            "back_s", f"There are {len(at.out_s)} times out and {len(at.back_s)} back. Enter them in pairs."
        )
    greatest = sheet.law["greatest_speed_deviation_kmh"]
    sheet.require("The speed deviation", at.deviation_kmh, "km/h", maximum=greatest, otherwise="incomplete")
    times = [
        sheet.step(PAIR, (t1 + t2) / 2, t1=t1, t2=t2) for t1, t2 in zip(at.out_s, at.back_s, strict=True)
    ]
    mass, time = test.reference_mass_kg, repeated("Mean time on the road", times, "s", sheet)
    power = _power("Power on the road", mass, at, time, sheet)
    k = weather_correction(test, at, sheet)
    if "weather_correction" in sheet.rules:
        power = sheet.under("weather_correction").result(CORRECTED_POWER, k * power, K=k, P=power)
    if test.inertia_kg is not None:
        sheet.result(TARGET_TIME, time / k * test.inertia_kg / mass, T=time, K=k, I=test.inertia_kg, M=mass)
    if test.inertia_kg is None or not at.dynamometer_s:
        not_matched(sheet)
        return
    bench = sheet.at("dynamometer_s", "on the dynamometer")
    bench_time = repeated("Mean time on the dynamometer", at.dynamometer_s, "s", bench)
    match_dynamometer(
        at.speed_kmh, _power("Power absorbed", test.inertia_kg, at, bench_time, bench), power, bench
    )


def _power(name: str, mass: Decimal, at: CoastDownSpeed, time: Decimal, sheet: Sheet) -> Decimal:
    speed, deviation = at.speed_kmh / KMH_PER_MS, at.deviation_kmh / KMH_PER_MS
    inputs = {"M": mass, "V": speed, "ΔV": deviation, "T": time}
    return sheet.result(Formula(name, POWER, "kW"), mass * speed * deviation / (500 * time), **inputs)


class DecelerationTest(Model):
    out_m_per_s2: Decimal = number("Mean deceleration out", "m/s²", -1, 5, default=...)
    out_slope_pct: Decimal = number("Slope out", "%", -30, 30, "Uphill is positive.", default=...)
    back_m_per_s2: Decimal = number("Mean deceleration back", "m/s²", -1, 5, default=...)
    back_slope_pct: Decimal = number("Slope back", "%", -30, 30, default=...)


class Deceleration(RoadTest):
    speed_kmh: Decimal = number("Test speed", "km/h", 10, 160, default=...)
    tests: list[DecelerationTest] = rows("Tests", 100)
    rolling_n: Decimal | None = number(
        "Rolling resistance",
        "N",
        0,
        5000,
        "Of the driving axle on the dynamometer, or else as found on the road.",
    )
    driving_axle_kg: Decimal | None = number(
        "Mass on the driving axle",
        "kg",
        50,
        6000,
        "Only for a single roller, with the resistance found on the road.",
    )
    indicated_n: list[Newtons] | None = numbers("Forces indicated on the dynamometer", "N", max_length=100)


def deceleration(readings: Deceleration, sheet: Sheet) -> None:
    judge_road(readings.road, sheet)
    tests = [
        _deceleration(each, sheet.at(f"tests.{index}", f"Test {index + 1}"))
        for index, each in enumerate(readings.tests)
    ]
    mass, gamma = readings.reference_mass_kg, repeated("Mean deceleration", tests, "m/s²", sheet)
    force = sheet.result(ROAD_FORCE, mass * gamma, **{"M": mass, "Γ": gamma})
    rolling = readings.rolling_n
    if rolling is None and readings.indicated_n:
        sheet.refuse("rolling_n", "Enter the rolling resistance, which the indicator does not show.")
    if rolling is not None:
        if axle := readings.driving_axle_kg:
            if axle >= mass:
                sheet.refuse("driving_axle_kg", "One axle must carry less than the reference mass.")
            rolling = sheet.step(AXLE_FORCE, rolling * axle / mass, RR=rolling, axle=axle, M=mass)
        sheet.result(INDICATED_FORCE, force - rolling, F=force, rolling=rolling)
    if rolling is None or not readings.indicated_n:
        not_matched(sheet)
        return
    bench = sheet.at("indicated_n", "On the dynamometer")
    indicated = repeated("Mean force indicated", readings.indicated_n, "N", bench)
    total = bench.step(TOTAL_FORCE, indicated + rolling, indicated=indicated, rolling=rolling)
    match_dynamometer(readings.speed_kmh, total, force, bench)


def _deceleration(test: DecelerationTest, sheet: Sheet) -> Decimal:
    g = sheet.law["g"]
    out, back = (slope / (100**2 + slope**2).sqrt() for slope in (test.out_slope_pct, test.back_slope_pct))
    value = (test.out_m_per_s2 - g * out + test.back_m_per_s2 - g * back) / 2
    if value <= 0:
        sheet.refuse("out_m_per_s2", "Less the slopes, the vehicle does not slow down. Check the signs.")
    inputs = {"γ1": test.out_m_per_s2, "γ2": test.back_m_per_s2, "g": g, "sin1": out, "sin2": back}
    return sheet.step(DECELERATION, value, **inputs)
