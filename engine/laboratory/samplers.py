"""Constant volume samplers: the pump, the venturi, and the verification of the whole system."""

from decimal import Decimal
from itertools import pairwise
from typing import Literal

from engine.dossier.base import Model, air_pressure, choice, kelvin, number
from engine.laboratory.series import curve, deviation, least_squares, named, polynomial, rows, scatter
from engine.laboratory.sheet import Point, Sheet
from engine.numbers import mean
from engine.trace import Formula

CARBON_ATOMS_OF_PROPANE = 3

PUMP_SPEED = Formula("Pump speed", "N / t × 60", "rpm")
PUMP_FLOW = Formula("Pump flow", "Qs / n × Tp / T0 × P0 / (PB − PPI)", "m³/rev")
CORRELATION = Formula("Correlation function", "1 / n × √((PPI + PPO) / (PB + PPO))", "min")
FITTED_FLOW = Formula("Pump flow on the line", "D0 − M × X0", "m³/rev")
COEFFICIENT = Formula("Calibration coefficient Kv", "Qs × √Tv / (PB − PPI)")
MEAN_COEFFICIENT = Formula("Mean calibration coefficient Kv", "mean of the points")
INJECTED = Formula("Mass injected", "before − after", "g")
DILUTION = Formula("Dilution factor", "S / (CO2 + Ce × 10⁻⁴)")
CORRECTED = Formula("Concentration less the background", "Ce − Cd × (1 − 1 / DF)", "ppm")
RECOVERED = Formula("Mass measured", "V × Q × C / atoms × 10⁻⁶", "g")


class FlowPoint(Model):
    flow_m3_per_min: Decimal = number("Flow at standard conditions", "m³/min", 0.1, 500, default=...)
    inlet_temperature_k: Decimal = kelvin("Inlet temperature", default=...)
    inlet_depression_kpa: Decimal = number("Inlet depression", "kPa", 0, 45, default=...)


class PumpPoint(FlowPoint):
    outlet_pressure_kpa: Decimal = number("Outlet pressure head", "kPa", 0, 45, default=...)
    revolutions: Decimal = number("Revolutions", "", 10, 1_000_000, default=...)
    period_s: Decimal = number("Period", "s", 1, 10_000, default=...)


class PumpSpeed(Model):
    points: list[PumpPoint] = rows("Restrictor settings", 50)


class PumpCalibration(Model):
    pressure_kpa: Decimal = air_pressure(default=...)
    speeds: list[PumpSpeed] = rows("Pump speeds", 8, "Every speed that is used.")


def pump(readings: PumpCalibration, sheet: Sheet) -> None:
    lines = []
    for index, speed in enumerate(readings.speeds):
        own = sheet.at(f"speeds.{index}", f"Speed {index + 1}")
        if (intercept := _pump_speed(speed.points, readings.pressure_kpa, own)) is not None:
            lines.append((mean(each.flow_m3_per_min for each in speed.points), intercept, own))
    lines.sort(key=lambda line: line[0])
    for (flow, intercept, own), (next_flow, next_intercept, _) in pairwise(lines):
        if flow < next_flow:
            name = "The intercept D₀, against that of the next higher flow,"
            own.require(name, intercept, "m³/rev", minimum=next_intercept, inclusive=False)


def _pump_speed(points: list[PumpPoint], barometer: Decimal, sheet: Sheet) -> Decimal | None:
    """The intercept D₀, if the points give a line."""
    settings = len({each.inlet_depression_kpa for each in points})
    sheet.require_count("The number of restrictor settings", settings, sheet.law["fewest_points"])
    shortest, least = min(each.period_s for each in points), sheet.law["shortest_period_s"]
    sheet.require("The shortest period", shortest, "s", minimum=least, otherwise="incomplete")
    sheets = [sheet.at(f"points.{index}", f"point {index + 1}") for index in range(len(points))]
    pairs = [_pump_point(point, barometer, own) for point, own in zip(points, sheets, strict=True)]
    flows = [flow for flow, _ in pairs]
    flow_line, speed_line = least_squares(flows, 1), least_squares([speed for _, speed in pairs], 1)
    if flow_line is None or speed_line is None:
        sheet.find("incomplete", "The points do not differ enough to fit a line.")
        return None
    count = Decimal(len(points))
    d0 = sheet.result(
        Formula("Intercept D₀", "least squares of V0 = D0 − M × X0", "m³/rev"), flow_line[0], n=count
    )
    m = sheet.result(Formula("Slope M", "least squares of V0 = D0 − M × X0"), -flow_line[1], n=count)
    sheet.result(
        Formula("Intercept A", "least squares of speed = A − B × ΔPp", "rpm"), speed_line[0], n=count
    )
    sheet.result(
        Formula("Slope B", "least squares of speed = A − B × ΔPp", "rpm/kPa"), -speed_line[1], n=count
    )
    met = []
    for (x0, measured), own in zip(flows, sheets, strict=True):
        fitted = own.step(FITTED_FLOW, polynomial(flow_line, x0), D0=d0, M=m, X0=x0)
        met.append(deviation(own, "The line's deviation", fitted, measured, sheet.law["tolerance_pct"]))
    sheet.chart(
        "Correlation function X₀ × 10⁶",
        "Pump flow, l/rev",
        zip(_magnified(flows), met, strict=True),
        _magnified(curve(flow_line, flows)),
    )
    return d0


def _pump_point(point: PumpPoint, barometer: Decimal, sheet: Sheet) -> tuple[Point, Point]:
    """The flow over the correlation function, and the speed over the pressure difference."""
    t0, p0 = sheet.law["standard_temperature_k"], sheet.law["standard_pressure_kpa"]
    flow, temperature = point.flow_m3_per_min, point.inlet_temperature_k
    inlet, outlet = point.inlet_depression_kpa, point.outlet_pressure_kpa
    n = sheet.step(PUMP_SPEED, point.revolutions / point.period_s * 60, N=point.revolutions, t=point.period_s)
    v0 = flow / n * temperature / t0 * p0 / (barometer - inlet)
    sheet.step(PUMP_FLOW, v0, Qs=flow, n=n, Tp=temperature, T0=t0, P0=p0, PB=barometer, PPI=inlet)
    x0 = ((inlet + outlet) / (barometer + outlet)).sqrt() / n
    sheet.step(CORRELATION, x0, n=n, PPI=inlet, PPO=outlet, PB=barometer)
    return (x0, v0), (inlet + outlet, n)


def _magnified(points: list[Point]) -> list[Point]:
    return [(x.scaleb(6), y.scaleb(3)) for x, y in points]


class VenturiCalibration(Model):
    pressure_kpa: Decimal = air_pressure(default=...)
    points: list[FlowPoint] = rows("Points", 100, "Only those in the critical range.")


def venturi(readings: VenturiCalibration, sheet: Sheet) -> None:
    barometer, plotted = readings.pressure_kpa, []
    for index, point in enumerate(readings.points):
        flow, temperature, depression = (
            point.flow_m3_per_min,
            point.inlet_temperature_k,
            point.inlet_depression_kpa,
        )
        value = flow * temperature.sqrt() / (barometer - depression)
        own = sheet.at(f"points.{index}", f"Point {index + 1}")
        own.step(COEFFICIENT, value, Qs=flow, Tv=temperature, PB=barometer, PPI=depression)
        plotted.append((barometer - depression, value))
    values = [value for _, value in plotted]
    centre = sheet.result(MEAN_COEFFICIENT, mean(values), **named("Kv", values))
    settings = len({each.inlet_depression_kpa for each in readings.points})
    sheet.require_count("The number of restrictor settings", settings, sheet.law["fewest_points"])
    if len(values) > 1:
        greatest = sheet.law["greatest_standard_deviation_pct"]
        sheet.require("The standard deviation of Kv", scatter(sheet, values, ""), "%", maximum=greatest)
    sheet.chart(
        "Inlet pressure, kPa",
        "Kv",
        [(point, True) for point in plotted],
        curve([centre, Decimal(0)], plotted),
    )


class SystemVerification(Model):
    gas: Literal["propane", "co"] = choice(
        "Gas injected", {"propane": "Propane", "co": "Carbon monoxide"}, ...
    )
    cylinder_before_g: Decimal | None = number("Mass of the cylinder before", "g", 0, 100_000)
    cylinder_after_g: Decimal | None = number("Mass of the cylinder after", "g", 0, 100_000)
    metered_g: Decimal | None = number(
        "Mass metered", "g", 0.01, 1000, "By a critical orifice, in place of weighing."
    )
    volume_l: Decimal = number("Diluted volume", "l", 500, 3_000_000, "At standard conditions.", default=...)
    sample_ppm: Decimal = number("In the sample bag", "ppm", 0, 100_000, "Propane in ppm C.", default=...)
    air_ppm: Decimal = number("In the dilution air", "ppm", 0, 1000, "Propane in ppm C.", default=...)
    co2_pct: Decimal = number("CO₂ in the sample bag", "% vol", 0.01, 20, default=...)


def system(readings: SystemVerification, sheet: Sheet) -> None:
    injected = _injected(readings, sheet)
    sample, air, stoichiometric = readings.sample_ppm, readings.air_ppm, sheet.law["stoichiometric_co2_pct"]
    dilution = stoichiometric / (readings.co2_pct + sample / 10_000)
    sheet.step(DILUTION, dilution, S=stoichiometric, CO2=readings.co2_pct, Ce=sample)
    corrected = sheet.step(CORRECTED, sample - air * (1 - 1 / dilution), Ce=sample, Cd=air, DF=dilution)
    density = sheet.law[f"{readings.gas}_density_g_per_l"]
    atoms = Decimal(CARBON_ATOMS_OF_PROPANE if readings.gas == "propane" else 1)
    measured = readings.volume_l * density * corrected / atoms / 1_000_000
    sheet.result(RECOVERED, measured, V=readings.volume_l, Q=density, C=corrected, atoms=atoms)
    deviation(sheet, "The deviation from the mass injected", measured, injected, sheet.law["tolerance_pct"])


def _injected(readings: SystemVerification, sheet: Sheet) -> Decimal:
    before, after = readings.cylinder_before_g, readings.cylinder_after_g
    if readings.metered_g is not None:
        if before is not None or after is not None:
            sheet.refuse("metered_g", "Enter the mass metered or the cylinder's two masses, not both.")
        return readings.metered_g
    if before is None or after is None:
        key = "cylinder_before_g" if before is None else "cylinder_after_g"
        sheet.refuse(key, "Enter the cylinder's mass before and after, or else the mass metered.")
    if after >= before:
        sheet.refuse("cylinder_after_g", "The cylinder must be lighter after the injection than before it.")
    return sheet.result(INJECTED, before - after, before=before, after=after)
