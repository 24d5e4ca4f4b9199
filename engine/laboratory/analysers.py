"""Gas analysers: calibration curves, the FID's response factors and the NOx converter."""

from decimal import Decimal
from typing import Literal

from pydantic import Field

from engine.dossier.base import Count, Model, choice, item, number
from engine.laboratory.series import curve, deviation, least_squares, polynomial, rows
from engine.laboratory.sheet import Sheet
from engine.numbers import text
from engine.trace import Formula
from limits.terms import label

UNITS = {"ppm": "ppm", "ppmc": "ppm C", "pct": "% vol"}

CURVE_VALUE = Formula("Concentration on the curve", "a0 + a1 × x + a2 × x² + …")
HIGHEST_GAS = Formula("Highest gas against full scale", "highest / scale × 100", "%")
CONVERTER = Formula("Efficiency of the converter", "(1 + (a − b) / (c − d)) × 100", "%")
CONVERTER_B = Formula("Efficiency of the converter", "(D − C) / (E − C) × 100", "%")
CONVERTER_A = Formula("Efficiency of the converter", "(1 − (NOx1 − NOx2) / (NO1 − NO2)) × 100", "%")
REMAINING = Formula("NO left with the ozonator on", "d / span × 100", "%")
FINAL_RISE = Formula("Rise of the final reading above the span gas", "(final − span) / span × 100", "%")


class CalibrationPoint(Model):
    nominal: Decimal = number("Nominal concentration", "", 0, 1_000_000, default=...)
    reading: Decimal = number("Reading", "", -1_000_000, 1_000_000, default=...)


class AnalyserRange(Model):
    full_scale: Decimal = number("Full scale", "", 0.001, 1_000_000, default=...)
    unit: Literal["ppm", "ppmc", "pct"] = choice("Unit of the concentrations", UNITS, ...)
    degree: Count = Field(1, title="Degree of the curve", description="1 is a straight line.", ge=1, le=6)
    points: list[CalibrationPoint] = rows("Calibration gases", 50, "The readings may be in any unit.")


class AnalyserCurve(Model):
    ranges: list[AnalyserRange] = rows("Ranges", 12, "Every range that is normally used.")
    response_s: Decimal | None = number(
        "Time to respond", "s", 0, 3600, "From gas at the probe to the full reading. Judged in 1977 and 1978."
    )


def analyser_curve(readings: AnalyserCurve, sheet: Sheet) -> None:
    for index, each in enumerate(readings.ranges):
        _range(each, sheet.at(f"ranges.{index}", f"Range to {text(each.full_scale)} {UNITS[each.unit]}"))
    if "response_below_s" not in sheet.law.values:
        return
    if readings.response_s is None:
        sheet.find("warning", "The time to respond was not recorded, so it could not be checked.")
    else:
        limit = sheet.law["response_below_s"]
        sheet.require("The time to respond", readings.response_s, "s", maximum=limit, inclusive=False)


def _range(calibration: AnalyserRange, sheet: Sheet) -> None:
    unit, tolerance = UNITS[calibration.unit], sheet.law.values.get("tolerance_pct")
    if tolerance is not None:
        _enough_gases(calibration, sheet)
    points = [(each.reading, each.nominal) for each in calibration.points]
    coefficients = least_squares(points, calibration.degree)
    if coefficients is None:
        # An analyser that answers every gas alike is broken, and its last good curve must not stay in force.
        enough = len({nominal for _, nominal in points}) > calibration.degree
        sheet.find("fail" if enough else "incomplete", "Too few of the readings differ to fit a curve.")
        return
    inputs = {f"a{power}": value for power, value in enumerate(coefficients)}
    for symbol, value in inputs.items():
        sheet.result(
            Formula(f"Coefficient {symbol}", "least squares over n points"), value, n=Decimal(len(points))
        )
    met = []
    for index, (reading, nominal) in enumerate(points):
        gas = sheet.at(f"points.{index}", f"gas of {text(nominal)} {unit}")
        fitted = gas.step(
            CURVE_VALUE._replace(unit=unit), polynomial(coefficients, reading), x=reading, **inputs
        )
        # A zero gas takes part in the fit, but nothing can be a per cent of it.
        judged = tolerance is not None and nominal > 0
        met.append(
            not judged or deviation(gas, "The curve's deviation", fitted, nominal, sheet.law["tolerance_pct"])
        )
    sheet.chart(
        "Reading", f"Concentration, {unit}", zip(points, met, strict=True), curve(coefficients, points)
    )


def _enough_gases(calibration: AnalyserRange, sheet: Sheet) -> None:
    gases = {each.nominal for each in calibration.points}
    fewest = max(sheet.law["fewest_points"], calibration.degree + sheet.law["points_beyond_the_degree"])
    sheet.require_count("The number of different gases", len(gases), fewest)
    highest, scale = max(gases), calibration.full_scale
    share = sheet.step(HIGHEST_GAS, highest / scale * 100, highest=highest, scale=scale)
    least = sheet.law["highest_gas_of_full_scale_pct"]
    sheet.require("The highest gas against full scale", share, "%", minimum=least, otherwise="incomplete")


class Response(Model):
    cylinder_ppmc: Decimal = number("Concentration in the cylinder", "ppm C", 0.1, 100_000, default=...)
    reading_ppmc: Decimal = number("Reading", "ppm C", 0, 200_000, default=...)


class FidResponse(Model):
    methane: Response | None = item("Methane in air")
    propylene: Response | None = item("Propylene in air")
    toluene: Response | None = item("Toluene in air")
    propane_in_nitrogen: Response | None = item("Propane in nitrogen", "For the interference of oxygen.")
    natural_gas: bool = item("The detector is used for vehicles that run on natural gas", default=False)


def fid_response(readings: FidResponse, sheet: Sheet) -> None:
    if not any(getattr(readings, row["gas"]) for row in sheet.law.rows):
        sheet.refuse("", "Enter the readings for at least one gas.")
    for row in sheet.law.rows:
        gas, response = sheet.at(row["gas"], label(row["gas"])), getattr(readings, row["gas"])
        if response is None:
            gas.find("warning", "This gas was not measured.")
            continue
        reading, cylinder = response.reading_ppmc, response.cylinder_ppmc
        formula = Formula("Response factor", "reading / cylinder")
        factor = gas.result(formula, reading / cylinder, reading=reading, cylinder=cylinder)
        gas.require(
            "The response factor",
            factor,
            minimum=row["minimum"],
            maximum=row.get("maximum_for_natural_gas", row["maximum"])
            if readings.natural_gas
            else row["maximum"],
            inclusive=row.get("bounds_included", sheet.law["bounds_included"]),
            otherwise="warning",
        )


class Converter(Model):
    span_ppm: Decimal = number("Span gas, NO mode", "ppm", 0.1, 20_000, "A in 1977 and 1978.", default=...)
    with_oxygen_ppm: Decimal = number("With oxygen added, NO mode", "ppm", 0, 20_000, "c, or B.", default=...)
    with_ozone_ppm: Decimal = number("Ozonator on, NO mode", "ppm", 0, 20_000, "d, or C.", default=...)
    converted_with_ozone_ppm: Decimal = number(
        "Ozonator on, NOx mode", "ppm", 0, 20_000, "a, or D.", default=...
    )
    converted_ppm: Decimal = number("Ozonator off, NOx mode", "ppm", 0, 20_000, "b, or E.", default=...)
    final_ppm: Decimal = number("Oxygen off, NOx mode", "ppm", 0, 20_000, "F in 1977 and 1978.", default=...)


def converter(readings: Converter, sheet: Sheet) -> None:
    a, b = readings.converted_with_ozone_ppm, readings.converted_ppm
    c, d = readings.with_oxygen_ppm, readings.with_ozone_ppm
    if d >= min(b, c):
        sheet.refuse(
            "with_ozone_ppm", "Ozone lowers NO, so this must be below the readings with the ozonator off."
        )
    if sheet.law.values.get("method") == "B":
        efficiency = sheet.result(CONVERTER_B, (a - d) / (b - d) * 100, C=d, D=a, E=b)
    else:
        efficiency = sheet.result(CONVERTER, (1 + (a - b) / (c - d)) * 100, a=a, b=b, c=c, d=d)
        if not _made_as_prescribed(readings, sheet):
            return
    sheet.require("The efficiency", efficiency, "%", minimum=sheet.law["least_efficiency_pct"])


def _made_as_prescribed(readings: Converter, sheet: Sheet) -> bool:
    """With too much ozone the efficiency says nothing of the converter."""
    span, d, final = readings.span_ppm, readings.with_ozone_ppm, readings.final_ppm
    remaining = sheet.step(REMAINING, d / span * 100, d=d, span=span)
    least = sheet.law["least_remaining_with_ozone_pct"]
    name = "The NO left with the ozonator on"
    enough = sheet.require(name, remaining, "%", minimum=least, otherwise="incomplete")
    rise = sheet.step(FINAL_RISE, (final - span) / span * 100, final=final, span=span)
    sheet.require("The rise of the final reading", rise, "%", maximum=sheet.law["greatest_final_rise_pct"])
    return enough


class BagMinute(Model):
    no_ppm: Decimal = number("NO, through the bypass", "ppm", 0, 20_000, default=...)
    nox_ppm: Decimal = number("NOx, through the converter", "ppm", 0, 20_000, default=...)


class ConverterBag(Model):
    minutes: list[BagMinute] = rows("Readings", 120, "One pair for each minute, in their order.")


def converter_bag(readings: ConverterBag, sheet: Sheet) -> None:
    first, last = readings.minutes[0], readings.minutes[-1]
    if last.no_ppm >= first.no_ppm:
        sheet.refuse("minutes", "NO must fall from the first reading to the last, as it turns into NO₂.")
    lost = (first.nox_ppm - last.nox_ppm) / (first.no_ppm - last.no_ppm)
    efficiency = sheet.result(
        CONVERTER_A,
        (1 - lost) * 100,
        NOx1=first.nox_ppm,
        NOx2=last.nox_ppm,
        NO1=first.no_ppm,
        NO2=last.no_ppm,
    )
    sheet.require("The efficiency", efficiency, "%", minimum=sheet.law["least_efficiency_pct"])
