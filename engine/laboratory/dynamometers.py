"""The chassis dynamometer: its indicator, its fixed load curve and its weekly performance check."""

from collections.abc import Callable, Sequence
from decimal import Decimal

from engine.dossier.base import Model, number
from engine.laboratory.series import curve, deviation, least_squares, rows
from engine.laboratory.sheet import Point, Sheet
from engine.numbers import ZERO, text
from engine.trace import Formula

KMH_PER_MS = Decimal("3.6")

POWER = Formula("Power absorbed", "M × (V1² − V2²) / (2000 × t)", "kW")
FORCE = Formula("Load absorbed", "M × ΔV / t", "N")
CUBIC = Formula("Power on the curve", "P80 × (V / V80)³", "kW")
POWER_TOLERANCE = Formula("Tolerance", "(p1 × curve + p2 × P80) / 100", "kW")
PARABOLA = Formula("Load on the curve", "a + b × V²", "N")
FORCE_TOLERANCE = Formula("Tolerance", "share × (a + b × V80²)", "N")
TIME_DIFFERENCE = Formula("Difference from the calibration", "now − then", "s")


class CoastTime(Model):
    time_s: Decimal = number("Coast-down time", "s", 0.1, 1000, default=...)


class PowerSetting(CoastTime):
    indicated_kw: Decimal = number("Power indicated", "kW", 0, 200, default=...)


class ForceSetting(CoastTime):
    indicated_n: Decimal = number("Load indicated", "N", 0, 10_000, default=...)


class InertiaClass(Model):
    inertia_kg: Decimal = number("Equivalent inertia", "kg", 200, 6000, default=...)
    speed_kmh: Decimal = number(
        "Speed", "km/h", 10, 160, "80 km/h; 80.5 under Annex 4A; 50 in 1977 and 1978.", default=...
    )
    total_inertia_kg: Decimal | None = number("Known inertia of the rotating parts", "kg", 200, 6000)


class PowerClass(InertiaClass):
    settings: list[PowerSetting] = rows("Settings of the brake", 50)


class ForceClass(InertiaClass):
    settings: list[ForceSetting] = rows("Settings of the brake", 50)


class PowerCalibration(Model):
    classes: list[PowerClass] = rows("Inertias and speeds", 40)


class ForceCalibration(Model):
    classes: list[ForceClass] = rows("Inertias and speeds", 40)


def power_calibration(readings: PowerCalibration, sheet: Sheet) -> None:
    for each, own in zip(readings.classes, _classes(readings.classes, sheet), strict=True):
        v1, v2 = _window(each.speed_kmh, own)
        points = []
        for index, setting in enumerate(each.settings):
            power = each.inertia_kg * (v1**2 - v2**2) / (2000 * setting.time_s)
            _setting(own, index).result(POWER, power, M=each.inertia_kg, V1=v1, V2=v2, t=setting.time_s)
            points.append((setting.indicated_kw, power))
        _indicator(each, points, "kW", own.under("dynamometer_accuracy"))


def force_calibration(readings: ForceCalibration, sheet: Sheet) -> None:
    drop = sheet.law["speed_drop_m_per_s"]
    for each, own in zip(readings.classes, _classes(readings.classes, sheet), strict=True):
        points = []
        for index, setting in enumerate(each.settings):
            force = each.inertia_kg * drop / setting.time_s
            _setting(own, index).result(
                FORCE, force, **{"M": each.inertia_kg, "ΔV": drop, "t": setting.time_s}
            )
            points.append((setting.indicated_n, force))
        _indicator(each, points, "N", own.under("dynamometer_accuracy"))


def _classes(classes: Sequence[InertiaClass], sheet: Sheet) -> list[Sheet]:
    _require_speeds([each.speed_kmh for each in classes], [sheet.law["speed_kmh"]], sheet)
    return [
        sheet.at(f"classes.{index}", f"{text(each.inertia_kg)} kg at {text(each.speed_kmh)} km/h")
        for index, each in enumerate(classes)
    ]


def _setting(sheet: Sheet, index: int) -> Sheet:
    return sheet.at(f"settings.{index}", f"setting {index + 1}")


def _require_speeds(given: list[Decimal], wanted: list[Decimal], sheet: Sheet) -> None:
    for speed in wanted:
        if speed not in given:
            sheet.find("incomplete", f"There are no readings at {speed} km/h.")


def _window(speed: Decimal, sheet: Sheet) -> Point:
    """The speeds in m/s between which the rollers are timed: as printed, or shifted to another speed."""
    law, shift = sheet.law.values, (speed - sheet.law["speed_kmh"]) / KMH_PER_MS
    if "initial_speed_kmh" in law:
        return law["initial_speed_kmh"] / KMH_PER_MS + shift, law["final_speed_kmh"] / KMH_PER_MS + shift
    return law["initial_m_per_s"] + shift, law["final_m_per_s"] + shift


def _indicator(inertia: InertiaClass, points: list[Point], unit: str, sheet: Sheet) -> None:
    """Relates what is absorbed to what is indicated."""
    if inertia.total_inertia_kg is not None:
        off = inertia.total_inertia_kg - inertia.inertia_kg
        sheet.require_within(
            "The inertia's difference from its class", off, "kg", sheet.law["inertia_tolerance_kg"]
        )
    tolerance = sheet.law.values.get("tolerance_pct")
    if tolerance is not None:
        sheet.require_count(
            "The number of settings", len({x for x, _ in points}), sheet.law["fewest_settings"]
        )
    line = least_squares(points, 1)
    if line is None:
        sheet.find("incomplete", "The settings do not differ enough to fit a line.")
        return
    fit, count = "least squares of absorbed = a + b × indicated", Decimal(len(points))
    a = sheet.result(Formula("Absorbed with nothing indicated", fit, unit), line[0], n=count)
    b = sheet.result(Formula("Absorbed for each unit indicated", fit), line[1], n=count)
    if b <= 0:
        sheet.find("fail", "What is absorbed does not rise with what is indicated.")
    met = []
    for index, (indicated, absorbed) in enumerate(points):
        own = _setting(sheet, index)
        formula = Formula("Absorbed, by the line", "a + b × indicated", unit)
        fitted = own.step(formula, a + b * indicated, a=a, b=b, indicated=indicated)
        met.append(tolerance is None or deviation(own, "The line's deviation", fitted, absorbed, tolerance))
    sheet.chart(f"Indicated, {unit}", f"Absorbed, {unit}", zip(points, met, strict=True), curve(line, points))


class PerformanceSetting(CoastTime):
    inertia_kg: Decimal = number("Equivalent inertia", "kg", 200, 6000, default=...)
    calibration_time_s: Decimal = number("Time at the last calibration", "s", 0.1, 1000, default=...)


class Performance(Model):
    settings: list[PerformanceSetting] = rows("Settings", 40)


def performance(readings: Performance, sheet: Sheet) -> None:
    for index, each in enumerate(readings.settings):
        own = sheet.at(f"settings.{index}", f"Setting {index + 1}, {text(each.inertia_kg)} kg")
        now, then = each.time_s, each.calibration_time_s
        difference = own.step(TIME_DIFFERENCE, now - then, now=now, then=then)
        own.require_within("The difference from the calibration", difference, "s", sheet.law["tolerance_s"])


class PowerAtSpeed(Model):
    speed_kmh: Decimal = number("Speed", "km/h", 0, 160, default=...)
    power_kw: Decimal = number("Power absorbed", "kW", -10, 200, default=...)


class PowerCurve(Model):
    points: list[PowerAtSpeed] = rows("Speeds", 50, "20, 40, 60, 80 and 100 km/h at least.")


def power_curve(readings: PowerCurve, sheet: Sheet) -> None:
    law, points = sheet.law, [(each.speed_kmh, each.power_kw) for each in readings.points]
    v80, lowest = law["reference_speed_kmh"], law["lowest_speed_kmh"]
    set_at = [power for speed, power in points if speed == v80]
    if len(set_at) != 1 or set_at[0] <= 0:
        sheet.refuse("points", f"Enter the power at {v80} km/h, once and above zero: it sets the curve.")
    p80, p1, p2 = set_at[0], law["tolerance_of_the_curve_pct"], law["tolerance_of_the_reference_power_pct"]

    def band(speed: Decimal, own: Sheet) -> Point:
        counted = max(speed, lowest)
        on_curve = own.step(CUBIC, p80 * (counted / v80) ** 3, P80=p80, V=counted, V80=v80)
        margin = own.step(
            POWER_TOLERANCE, (p1 * on_curve + p2 * p80) / 100, p1=p1, curve=on_curve, p2=p2, P80=p80
        )
        return on_curve - margin if speed > lowest else ZERO, on_curve + margin

    _load_curve(points, band, [ZERO, ZERO, ZERO, p80 / v80**3], "kW", sheet)


class ForceAtSpeed(Model):
    speed_kmh: Decimal = number("Speed", "km/h", 0, 160, default=...)
    force_n: Decimal = number("Load absorbed", "N", -1000, 10_000, default=...)


class ForceCurve(Model):
    a_n: Decimal = number("Coefficient a", "N", 0, 1000, "For the rolling resistance.", default=...)
    b_n_per_kmh2: Decimal = number(
        "Coefficient b", "N/(km/h)²", 0.001, 1, "For the air resistance.", default=...
    )
    points: list[ForceAtSpeed] = rows("Speeds", 50, "20, 40, 60, 80, 100 and 120 km/h at least.")


def force_curve(readings: ForceCurve, sheet: Sheet) -> None:
    a, b = readings.a_n, readings.b_n_per_kmh2
    share, v80 = sheet.law["share_of_the_reference_load"], sheet.law["reference_speed_kmh"]
    margin = sheet.step(FORCE_TOLERANCE, share * (a + b * v80**2), share=share, a=a, b=b, V80=v80)

    def band(speed: Decimal, own: Sheet) -> Point:
        on_curve = own.step(PARABOLA, a + b * speed**2, a=a, b=b, V=speed)
        return on_curve - margin, on_curve + margin

    _load_curve([(each.speed_kmh, each.force_n) for each in readings.points], band, [a, ZERO, b], "N", sheet)


def _load_curve(
    points: list[Point],
    band: Callable[[Decimal, Sheet], Point],
    shape: list[Decimal],
    unit: str,
    sheet: Sheet,
) -> None:
    _require_speeds([speed for speed, _ in points], sheet.law["speeds_kmh"], sheet)
    met = []
    for index, (speed, absorbed) in enumerate(points):
        own = sheet.at(f"points.{index}", f"At {text(speed)} km/h")
        low, high = band(speed, own)
        met.append(own.require("What is absorbed", absorbed, unit, minimum=max(low, ZERO), maximum=high))
    sheet.chart("Speed, km/h", f"Absorbed, {unit}", zip(points, met, strict=True), curve(shape, points))
