"""The air of the test cell, and the humidity correction of NOx."""

import math
from decimal import Decimal

from engine.assessment import Assessment
from engine.dossier.runs import Ambient
from engine.numbers import brief
from engine.trace import Formula

SATURATION = Formula(
    "Saturation vapour pressure", "0.61121 × exp((18.678 − t / 234.5) × t / (257.14 + t)), after Buck", "kPa"
)
HUMIDITY = Formula("Absolute humidity", "c × Ra × Pd / (PB − Pd × Ra / 100)", "g/kg")
K_H = Formula("Humidity correction factor", "1 / (1 − s × (H − H0))")

# Half a kelvin of error in the thermometer moves the saturation pressure by about this share.
SATURATION_TOLERANCE = Decimal("0.03")


def humidity(assessment: Assessment, ambient: Ambient | None, path: str) -> Decimal | None:
    """Absolute humidity in g/kg, if enough was recorded to know it."""
    if ambient is None or ambient.pressure_kpa is None or ambient.relative_humidity_pct is None:
        return None
    saturation = _saturation_pressure(assessment, ambient, path)
    if saturation is None:
        return None
    law, relative, pressure = (
        assessment.regime["humidity"],
        ambient.relative_humidity_pct,
        ambient.pressure_kpa,
    )
    coefficient = law["humidity_coefficient"]
    value = coefficient * relative * saturation / (pressure - saturation * relative / 100)
    path = f"{path}.humidity_g_per_kg"
    return assessment.step(HUMIDITY, law, path, value, c=coefficient, Ra=relative, Pd=saturation, PB=pressure)


def humidity_correction(assessment: Assessment, humidity: Decimal, path: str) -> Decimal | None:
    """None in air so humid that the formula has no value."""
    law = assessment.regime["humidity"]
    slope, reference = law["slope"], law["reference_humidity_g_per_kg"]
    divisor = 1 - slope * (humidity - reference)
    if divisor <= 0:
        return None
    return assessment.step(K_H, law, f"{path}.k_h", 1 / divisor, s=slope, H=humidity, H0=reference)


def _saturation_pressure(assessment: Assessment, ambient: Ambient, path: str) -> Decimal | None:
    given, temperature = ambient.saturation_pressure_kpa, ambient.temperature_c
    if temperature is None:
        return given
    law, t = assessment.regime["humidity"], float(temperature)
    # Five digits are all that the equation is good for, and come out the same on any machine.
    derived = Decimal(f"{0.61121 * math.exp((18.678 - t / 234.5) * t / (257.14 + t)):.5g}")
    if given is None:
        return assessment.step(SATURATION, law, f"{path}.humidity_g_per_kg", derived, t=temperature)
    if abs(given - derived) > derived * SATURATION_TOLERANCE:
        message = (
            f"The saturation pressure of {brief(given)} kPa was used as given, "
            f"but at {brief(temperature)} °C it is {brief(derived)} kPa."
        )
        assessment.warn("saturation_pressure_misfit", message, f"{path}.ambient.saturation_pressure_kpa", law)
    return given
