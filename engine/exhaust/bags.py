"""The mass of each pollutant in one bag. The bag has passed `bags_are_complete`."""

from decimal import Decimal
from itertools import pairwise
from typing import Any

from engine.assessment import Assessment
from engine.exhaust.requirements import Figures
from engine.numbers import ZERO, settled, text
from engine.trace import Formula
from limits.terms import POLLUTANTS

GASES = ("co", "hc", "nox")
PPM = Decimal("1e-6")

PUMP_VOLUME = Formula("Diluted volume", "V0 × N × K1 × (PB − P1) / Tp", "l")
MEAN_HC = Formula("Mean HC of the recording", "∫ C dt / (t2 − t1)", "ppm C")
DILUTION_FACTOR = Formula("Dilution factor", "a / (CO₂ + (HC + CO) / 10,000)")
CORRECTED = {
    gas: Formula(f"{POLLUTANTS[gas]}, less the dilution air's", "Ce − Cd × (1 − 1 / DF)", "ppm")
    for gas in GASES
}
MASS = {
    "co": Formula("CO in the bag", "V × Q × C / 1,000,000", "g"),
    "hc": Formula("HC in the bag", "V × Q × C / 1,000,000", "g"),
    "nox": Formula("NOx in the bag", "V × Q × kH × C / 1,000,000", "g"),
}
FIRST_FILTER = Formula("Particulates on the filters", "m1, for it is at least s × (m1 + m2)", "mg")
BOTH_FILTERS = Formula("Particulates on the filters", "m1 + m2, for m1 is below s × (m1 + m2)", "mg")
PM_RETURNED = Formula("Particulates in the bag", "Vmix × Pe / Vep / 1,000", "g")
PM_VENTED = Formula("Particulates in the bag", "(Vmix + Vep) × Pe / Vep / 1,000", "g")
DRY_VOLUME = Formula("Volume at standard conditions", "Vm × T0 / (T0 + tm) × (Pm − PH) / P0", "l")
WET_VOLUME = Formula("Volume at standard conditions, for NOx", "Vm × T0 / (T0 + tm) × Pm / P0", "l")


def diluted_bag(
    assessment: Assessment, bag: Any, path: str, pressure: Decimal | None, k_h: Decimal | None
) -> tuple[Figures, dict[str, Any]]:
    """The masses in grams, and the figures to show."""
    exhaust, air = bag.exhaust, bag.air
    volume = bag.volume_l or _pump_volume(assessment, bag.pump, pressure, path)
    hc = _mean_hc(assessment, exhaust.hc_recording, path) if exhaust.hc_ppmc is None else exhaust.hc_ppmc
    dilution = _dilution_factor(assessment, exhaust.co2_pct, hc, exhaust.co_ppm, path)
    readings = {"co": (exhaust.co_ppm, air.co_ppm), "hc": (hc, air.hc_ppmc)}
    if k_h is not None and exhaust.nox_ppm is not None and air.nox_ppm is not None:
        readings["nox"] = (exhaust.nox_ppm, air.nox_ppm)
    masses = {}
    for gas, (sample, background) in readings.items():
        concentration = _corrected(assessment, gas, sample, background, dilution, path)
        masses[gas] = _mass(assessment, gas, volume, concentration, k_h, path)
    if bag.particulates:
        masses["pm"] = _particulates(assessment, bag.particulates, volume, path)
    return masses, {"volume_l": text(volume), "dilution_factor": text(dilution)}


def whole_exhaust_bag(
    assessment: Assessment, bag: Any, path: str, k_h: Decimal | None
) -> tuple[Figures, dict[str, Any]]:
    law = assessment.regime["whole_exhaust_volume"]
    t0, p0 = law["standard_temperature_k"], law["standard_pressure_kpa"]
    inputs = {"Vm": bag.metered_volume_l, "T0": t0, "tm": bag.temperature_c, "Pm": bag.pressure_kpa, "P0": p0}
    per_kpa = bag.metered_volume_l * t0 / (t0 + bag.temperature_c) / p0
    dry = per_kpa * (bag.pressure_kpa - bag.water_vapour_kpa)
    assessment.step(DRY_VOLUME, law, f"{path}.volume_l", dry, **inputs, PH=bag.water_vapour_kpa)
    wet = assessment.step(WET_VOLUME, law, f"{path}.nox_volume_l", per_kpa * bag.pressure_kpa, **inputs)
    masses = {
        "co": _mass(assessment, "co", dry, bag.exhaust.co_ppm, None, path),
        "hc": _mass(assessment, "hc", dry, bag.exhaust.hc_ppm_hexane, None, path),
    }
    if k_h is not None:
        masses["nox"] = _mass(assessment, "nox", wet, bag.exhaust.nox_ppm, k_h, path)
    return masses, {"volume_l": text(dry), "nox_volume_l": text(wet)}


def _pump_volume(assessment: Assessment, pump: Any, pressure: Any, path: str) -> Decimal:
    law = assessment.regime["pump_volume"]
    v0, n, k1 = pump.litres_per_rev, pump.revolutions, law["constant"]
    p1, tp = pump.inlet_vacuum_kpa, pump.inlet_temperature_k
    volume = v0 * n * k1 * (pressure - p1) / tp
    return assessment.step(
        PUMP_VOLUME, law, f"{path}.volume_l", volume, V0=v0, N=n, K1=k1, PB=pressure, P1=p1, Tp=tp
    )


def _mean_hc(assessment: Assessment, recording: list[tuple[Decimal, Decimal]], path: str) -> Decimal:
    area = sum(((t2 - t1) * (c1 + c2) for (t1, c1), (t2, c2) in pairwise(recording)), ZERO) / 2
    start, end = recording[0][0], recording[-1][0]
    mean = max(ZERO, area / (end - start))
    law = assessment.regime["hc_recording"]
    return assessment.step(MEAN_HC, law, f"{path}.mass_g.hc", mean, **{"∫ C dt": area}, t1=start, t2=end)


def _dilution_factor(assessment: Assessment, co2: Decimal, hc: Decimal, co: Decimal, path: str) -> Decimal:
    law = assessment.one("dilution_factor")
    undiluted = law["undiluted_co2_pct"]
    factor = undiluted / (co2 + (hc + co) / 10_000)
    if factor < 1:
        message = "This is not plausible: diluted exhaust cannot hold more carbon than undiluted exhaust."
        assessment.refuse(f"{path}.exhaust.co2_pct", message)
    path = f"{path}.dilution_factor"
    return assessment.step(DILUTION_FACTOR, law, path, factor, a=undiluted, **{"CO₂": co2}, HC=hc, CO=co)


def _corrected(
    assessment: Assessment, gas: str, sample: Decimal, background: Decimal, dilution: Decimal, path: str
) -> Decimal:
    law = assessment.regime["background_correction"]
    value = sample - background * (1 - 1 / dilution)
    if value < 0:
        message = (
            f"{POLLUTANTS[gas]} is below zero after the correction for the dilution air. It counts as zero."
        )
        assessment.warn("negative_concentration", message, path, law)
        value = ZERO
    return assessment.step(
        CORRECTED[gas], law, f"{path}.mass_g.{gas}", value, Ce=sample, Cd=background, DF=dilution
    )


def _mass(
    assessment: Assessment, gas: str, volume: Decimal, concentration: Decimal, k_h: Decimal | None, path: str
) -> Decimal:
    law, path = assessment.one("densities"), f"{path}.mass_g.{gas}"
    density = law[gas]
    mass = volume * density * concentration * PPM
    if gas == "nox" and k_h is not None:
        return assessment.step(MASS[gas], law, path, mass * k_h, V=volume, Q=density, kH=k_h, C=concentration)
    return assessment.step(MASS[gas], law, path, mass, V=volume, Q=density, C=concentration)


def _particulates(assessment: Assessment, filters: Any, volume: Decimal, path: str) -> Decimal:
    law, path = assessment.regime["particulates"], f"{path}.mass_g.pm"
    m1, m2, share = filters.first_filter_mg, filters.second_filter_mg, law["first_filter_alone_from"]
    formula, collected = (FIRST_FILTER, m1) if settled(share * (m1 + m2)) <= m1 else (BOTH_FILTERS, m1 + m2)
    assessment.step(formula, law, path, collected, m1=m1, m2=m2, s=share)
    sampled = filters.sample_volume_l
    formula, total = (PM_RETURNED, volume) if filters.returned_to_tunnel else (PM_VENTED, volume + sampled)
    mass = total * collected / sampled / 1000
    return assessment.step(formula, law, path, mass, Vmix=volume, Pe=collected, Vep=sampled)
