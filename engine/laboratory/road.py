"""What the measurements of road load share: the weather, repeated tests, and matching the dynamometer."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Literal, Protocol

from engine.dossier.base import Model, air_pressure, choice, item, number
from engine.laboratory.series import deviation, named, standard_deviation
from engine.laboratory.sheet import Sheet
from engine.numbers import ONE, mean, text
from engine.trace import Formula

ZERO_CELSIUS = Decimal("273.2")  # as the texts round it
DIRECTIONS = {"out": "Out", "back": "Back"}

DENSITY = Formula("Air density against the reference", "P / P0 × T0 / T")
ACCURACY = Formula("Statistical accuracy", "t × s / √n × 100 / mean", "%")
ROLLING_SHARE = Formula("Share of the rolling resistance", "a × M + b")
CORRECTION = Formula("Weather correction K", "r × (1 + KR × (t − t0)) + (1 − r) × P0 / P × T / T0")


class Road(Model):
    temperature_c: Decimal = number("Air temperature", "°C", -40, 60, default=...)
    pressure_kpa: Decimal = air_pressure(default=...)
    mean_wind_m_per_s: Decimal = number("Mean wind speed", "m/s", 0, 50, default=...)
    peak_wind_m_per_s: Decimal = number("Peak wind speed", "m/s", 0, 50, default=...)
    cross_wind_m_per_s: Decimal = number("Wind across the road", "m/s", 0, 50, default=...)
    slope_pct: Decimal = number("Slope", "%", 0, 30, default=...)
    wet: bool = item("The road was wet", default=False)


class RoadTest(Model):
    reference_mass_kg: Decimal = number("Reference mass", "kg", 200, 6000, default=...)
    road: Road = item("Road and weather", default=...)


class CorrectedRoadTest(RoadTest):
    rolling_correction_per_c: Decimal | None = number(
        "Manufacturer's temperature factor",
        "1/°C",
        0,
        0.015,
        "For the weather correction, if the authority has approved one.",
    )


class AtSpeed(Model):
    speed_kmh: Decimal = number("Test speed", "km/h", 10, 160, default=...)
    rolling_share: Decimal | None = number(
        "Rolling share of the resistance",
        "",
        0,
        1,
        "For the weather correction. From the law's table, if left out.",
    )


class Pass(Model):
    direction: Literal["out", "back"] = choice("Direction", DIRECTIONS, ...)


class _Directed(Protocol):
    @property
    def direction(self) -> str: ...


def judge_road(road: Road, sheet: Sheet) -> None:
    own = sheet.at("road", "Road").under("road")
    law = own.law
    own.require("The slope", road.slope_pct, "%", maximum=law["steepest_slope_pct"], otherwise="incomplete")
    for wind in ("mean", "peak", "cross"):
        speed, below = getattr(road, f"{wind}_wind_m_per_s"), law[f"{wind}_wind_below_m_per_s"]
        own.require(f"The {wind} wind", speed, "m/s", maximum=below, inclusive=False, otherwise="incomplete")
    if road.wet:
        own.find("incomplete", "It must be dry.")
    p0, t0, kelvin = (
        law["reference_pressure_kpa"],
        law["reference_temperature_k"],
        road.temperature_c + ZERO_CELSIUS,
    )
    density = own.step(
        DENSITY, road.pressure_kpa / p0 * t0 / kelvin, P=road.pressure_kpa, P0=p0, T0=t0, T=kelvin
    )
    off, most = (density - 1) * 100, law["air_density_tolerance_pct"]
    own.require("The air density's deviation", off, "%", minimum=-most, maximum=most, otherwise="incomplete")


def require_both_directions(passes: Sequence[_Directed], sheet: Sheet) -> None:
    counts = [sum(each.direction == direction for each in passes) for direction in DIRECTIONS]
    sheet.require_count(
        "The number of runs in each direction", min(counts), sheet.law["runs_in_each_direction"]
    )
    if min(counts) != max(counts):
        sheet.find("incomplete", "There must be as many runs out as back, so that wind and slope cancel.")


def repeated(name: str, values: list[Decimal], unit: str, sheet: Sheet) -> Decimal:
    """The mean of repeated tests. More are needed until it is statistically accurate."""
    own = sheet.under("statistical_accuracy")
    centre = own.step(Formula(name, "mean of the tests", unit), mean(values), **named("x", values))
    count = Decimal(len(values))
    if own.require_count("The number of tests", len(values), own.law.rows[0]["n"]):
        t = [row["t"] for row in own.law.rows if row["n"] <= count][-1]
        s = standard_deviation(own, values, unit)
        accuracy = own.step(ACCURACY, t * s / count.sqrt() * 100 / centre, t=t, s=s, n=count, mean=centre)
        own.require(
            "The statistical accuracy", accuracy, "%", maximum=own.law["greatest_pct"], otherwise="incomplete"
        )
    return centre


def weather_correction(test: CorrectedRoadTest, at: AtSpeed, sheet: Sheet) -> Decimal:
    """The factor K; 1 under a regime that makes no correction."""
    if "weather_correction" not in sheet.rules:
        if at.rolling_share is not None or test.rolling_correction_per_c is not None:
            sheet.find(
                "warning", "This regime makes no correction for the weather, so its factors were not used."
            )
        return ONE
    own = sheet.under("weather_correction")
    law, road = own.law, test.road
    share = _rolling_share(test.reference_mass_kg, at, own)
    factor = test.rolling_correction_per_c
    factor = law["rolling_correction_for_each_degree"] if factor is None else factor
    t, t0, p, p0 = (
        road.temperature_c,
        law["reference_temperature_c"],
        road.pressure_kpa,
        law["reference_pressure_kpa"],
    )
    kelvin, kelvin0 = t + ZERO_CELSIUS, t0 + ZERO_CELSIUS
    k = share * (1 + factor * (t - t0)) + (1 - share) * p0 / p * kelvin / kelvin0
    if k <= 0:
        sheet.refuse("rolling_share", "With this share and this weather the correction is not positive.")
    return own.result(CORRECTION, k, r=share, KR=factor, t=t, t0=t0, P0=p0, P=p, T=kelvin, T0=kelvin0)


def _rolling_share(mass: Decimal, at: AtSpeed, sheet: Sheet) -> Decimal:
    if at.rolling_share is not None:
        return at.rolling_share
    row = next((row for row in sheet.law.rows if row["speed_kmh"] == at.speed_kmh), None)
    if row is None:
        sheet.refuse(
            "rolling_share", f"The law's table has no row for {text(at.speed_kmh)} km/h. Enter the share."
        )
    return sheet.step(ROLLING_SHARE, row["a"] * mass + row["b"], a=row["a"], M=mass, b=row["b"])


def match_dynamometer(speed: Decimal, on_dynamometer: Decimal, on_road: Decimal, sheet: Sheet) -> None:
    own = sheet.under("load_matching")
    tolerance = next((row["tolerance_pct"] for row in own.law.rows if row["speed_kmh"] == speed), None)
    if tolerance is None:
        own.find(
            "warning", "The law gives no tolerance at this speed, so the dynamometer's match is not judged."
        )
    else:
        deviation(own, "The deviation from the road", on_dynamometer, on_road, tolerance)


def not_matched(sheet: Sheet) -> None:
    sheet.find(
        "warning", "No readings on the dynamometer were given, so its match to the road is not judged."
    )
