"""The empty evaporation enclosure: its background, its calibration and its retention."""

from decimal import Decimal

from engine.dossier.base import Model, item, number
from engine.dossier.tests import EnclosureReading
from engine.evaporation import enclosure_mass
from engine.laboratory.series import deviation
from engine.laboratory.sheet import Sheet
from engine.trace import Formula

MASS = "k × V × 10⁻⁴ × (Cf × Pf / Tf − Ci × Pi / Ti)"


class SealedEnclosure(Model):
    volume_m3: Decimal = number("Internal volume", "m³", 5, 1000, default=...)
    period_h: Decimal = number("Time left standing", "h", 0, 1000, default=...)
    initial: EnclosureReading = item("When sealed", default=...)


class Background(SealedEnclosure):
    final: EnclosureReading = item("At the end", default=...)


class Retention(SealedEnclosure):
    propane_g: Decimal = number("Propane injected", "g", 0.1, 100, default=...)
    mixed: EnclosureReading = item("After five minutes of mixing", default=...)
    final: EnclosureReading = item("At the end", default=...)


def background(readings: Background, sheet: Sheet) -> None:
    _long_enough(readings, sheet)
    mass = _mass("Background emission", readings, readings.final, sheet)
    sheet.require("The background emission", mass, "g", maximum=sheet.law["greatest_mass_g"])


def retention(readings: Retention, sheet: Sheet) -> None:
    found = _mass("Propane found after mixing", readings, readings.mixed, sheet)
    tolerance = sheet.law["calibration_tolerance_pct"]
    deviation(sheet, "The deviation from the propane injected", found, readings.propane_g, tolerance)
    _long_enough(readings, sheet)
    retained = _mass("Propane found at the end", readings, readings.final, sheet)
    if found > 0:
        deviation(sheet, "The change while standing", retained, found, sheet.law["retention_tolerance_pct"])


def _long_enough(readings: SealedEnclosure, sheet: Sheet) -> None:
    shortest = sheet.law["shortest_period_h"]
    sheet.require("The time left standing", readings.period_h, "h", minimum=shortest, otherwise="incomplete")


def _mass(name: str, enclosure: SealedEnclosure, final: EnclosureReading, sheet: Sheet) -> Decimal:
    own = sheet.under("enclosure_mass")
    mass, inputs = enclosure_mass(own.law["k"], enclosure.volume_m3, enclosure.initial, final)
    return own.result(Formula(name, MASS, "g"), mass, k=own.law["k"], V=enclosure.volume_m3, **inputs)
