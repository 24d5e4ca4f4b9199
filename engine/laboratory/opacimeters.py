"""The opacimeter: the check with a screen, and its effective length."""

from decimal import Decimal

from engine.dossier.base import Model, number
from engine.laboratory.series import named, rows
from engine.laboratory.sheet import Sheet
from engine.numbers import mean
from engine.trace import Formula

ABSORPTION = Formula("Absorption coefficient read", "−ln(1 − N / 100) / L", "m⁻¹")
DIFFERENCE = Formula("Difference from the screen", "read − screen", "m⁻¹")
LENGTH = Formula("Effective length with this gas", "L0 × T / T0 × ln(1 − N / 100) / ln(1 − N0 / 100)", "m")
MEAN_LENGTH = Formula("Effective length", "mean of the gases", "m")


class Screen(Model):
    screen_per_m: Decimal = number("Known coefficient of the screen", "m⁻¹", 0, 20, default=...)
    reading_per_m: Decimal | None = number("Reading", "m⁻¹", 0, 20)
    opacity_pct: Decimal | None = number(
        "Reading on the linear scale", "%", 0, 99.9, "In place of the reading in m⁻¹."
    )
    length_m: Decimal | None = number("Effective length", "m", 0.01, 3, "Needed with the linear scale.")


def screen(readings: Screen, sheet: Sheet) -> None:
    law, known, read = sheet.law, readings.screen_per_m, _coefficient(readings, sheet)
    lightest, darkest = law["lightest_screen_per_m"], law["darkest_screen_per_m"]
    prescribed = sheet.require(
        "The screen's coefficient", known, "m⁻¹", minimum=lightest, maximum=darkest, otherwise="incomplete"
    )
    difference = sheet.result(DIFFERENCE, read - known, read=read, screen=known)
    if prescribed:  # the tolerance is given for no other screen
        sheet.require_within("The difference from the screen", difference, "m⁻¹", law["tolerance_per_m"])


def _coefficient(readings: Screen, sheet: Sheet) -> Decimal:
    opacity, length = readings.opacity_pct, readings.length_m
    if readings.reading_per_m is not None and opacity is None:
        return readings.reading_per_m
    if readings.reading_per_m is not None or opacity is None:
        sheet.refuse("reading_per_m", "Enter one reading: in m⁻¹, or on the linear scale.")
    if length is None:
        sheet.refuse("length_m", "Enter the effective length, to convert the reading on the linear scale.")
    return sheet.step(ABSORPTION, -(1 - opacity / 100).ln() / length, N=opacity, L=length)


class TestGas(Model):
    opacity_pct: Decimal = number("Reading in normal operation", "%", 0.1, 99.9, default=...)
    temperature_k: Decimal = number("Gas temperature in normal operation", "K", 230, 900, default=...)
    column_opacity_pct: Decimal = number("Reading with the known column", "%", 0.1, 99.9, default=...)
    column_temperature_k: Decimal = number("Gas temperature in the known column", "K", 230, 900, default=...)


class EffectiveLength(Model):
    column_length_m: Decimal = number("Length of the known column", "m", 0.01, 3, default=...)
    gases: list[TestGas] = rows("Test gases", 30)


def effective_length(readings: EffectiveLength, sheet: Sheet) -> None:
    law, l0, lengths = sheet.law, readings.column_length_m, []
    sheet.require_count(
        "The number of gases", len({gas.opacity_pct for gas in readings.gases}), law["fewest_gases"]
    )
    lowest, highest = law["lowest_opacity_pct"], law["highest_opacity_pct"]
    for index, gas in enumerate(readings.gases):
        own = sheet.at(f"gases.{index}", f"Gas {index + 1}")
        n, n0, t, t0 = gas.opacity_pct, gas.column_opacity_pct, gas.temperature_k, gas.column_temperature_k
        own.require("The reading", n, "%", minimum=lowest, maximum=highest, otherwise="incomplete")
        length = l0 * t / t0 * (1 - n / 100).ln() / (1 - n0 / 100).ln()
        lengths.append(own.step(LENGTH, length, L0=l0, T=t, T0=t0, N=n, N0=n0))
    sheet.result(MEAN_LENGTH, mean(lengths), **named("L", lengths))
