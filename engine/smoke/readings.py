"""The laboratory factor, and readings taken as opacity."""

from decimal import Decimal

from engine.assessment import CONDITIONS_NOT_RECORDED, Assessment
from engine.dossier.tests import Laboratory
from engine.numbers import ZERO, brief, settled
from engine.trace import Formula
from engine.validity import Validity

TORR_PER_KPA = (Decimal(760), Decimal("101.325"))

FACTOR_F = Formula("Laboratory factor F", "(H0 / H)^a × (T / T0)^b, with H in torr")
FROM_OPACITY = Formula("Absorption coefficient from opacity", "−ln(1 − N / 100) / L", "m⁻¹")


def laboratory_factor(
    assessment: Assessment, laboratory: Laboratory | None, validity: Validity
) -> Decimal | None:
    law, path = assessment.regime["laboratory_factor"], validity.path
    if laboratory is None:
        message = "The laboratory's temperature and pressure are not recorded, so factor F was not checked."
        assessment.warn(CONDITIONS_NOT_RECORDED, message, f"{path}.laboratory", law)
        return None
    torr, t = laboratory.pressure_kpa * TORR_PER_KPA[0] / TORR_PER_KPA[1], laboratory.temperature_k
    a, b, t0 = law["pressure_exponent"], law["temperature_exponent"], law["temperature_k"]
    factor, sister = (
        (law[key] / torr) ** a * (t / t0) ** b for key in ("pressure_torr", "sister_text_pressure_torr")
    )
    assessment.step(
        FACTOR_F, law, f"{path}.factor_f", factor, H0=law["pressure_torr"], H=torr, a=a, T=t, T0=t0, b=b
    )
    low, high = law["at_least"], law["at_most"]
    valid = low <= settled(factor) <= high
    if not valid:
        validity.breaks(
            law, f"The laboratory factor F is {brief(factor, low, high)}, outside {low} to {high}."
        )
    if valid != (low <= settled(sister) <= high):
        message = (
            f"With the {law['sister_text_pressure_torr']} torr of a sister text, F would be "
            f"{brief(sister, low, high)}, and the test would {'not ' if valid else ''}be valid."
        )
        assessment.warn("factor_f_depends_on_text", message, f"{path}.laboratory", law)
    return factor


def from_opacity(assessment: Assessment, opacity: Decimal, path: str) -> Decimal:
    smoke = assessment.dossier.tests.smoke
    length = smoke.path_length_m if smoke else None
    if length is None:
        assessment.refuse("tests.smoke.path_length_m", "This is needed for readings taken as opacity.")
        return ZERO
    k = abs((1 - opacity / 100).ln()) / length
    return assessment.step(FROM_OPACITY, assessment.regime["opacity"], path, k, N=opacity, L=length)
