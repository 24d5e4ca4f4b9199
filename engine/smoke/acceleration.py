"""The test under free acceleration."""

from decimal import Decimal
from itertools import pairwise

from engine.assessment import Assessment
from engine.dossier.tests import SmokeReadings
from engine.numbers import mean, settled
from engine.smoke.readings import from_opacity
from engine.trace import Formula


def stabilised_mean(
    assessment: Assessment, readings: SmokeReadings, path: str, shown_at: str
) -> Decimal | None:
    """XM, or None while the peaks have not stabilised."""
    law, peaks = assessment.regime["free_acceleration"], readings.free_acceleration_per_m or []
    if readings.free_acceleration_opacity_pct:
        if peaks:
            assessment.refuse(
                f"{path}.free_acceleration_opacity_pct", "Give either this or the coefficients."
            )
        peaks = [from_opacity(assessment, each, shown_at) for each in readings.free_acceleration_opacity_pct]
    count = int(law["in_a_row"])
    for end in range(int(law["least_accelerations"]), len(peaks) + 1):
        row = peaks[end - count : end]
        falling = all(later <= earlier for earlier, later in pairwise(row)) and row[-1] < row[0]
        if settled(max(row) - min(row)) <= law["band_per_m"] and not falling:
            inputs = {f"X{number}": peak for number, peak in enumerate(row, end - count + 1)}
            formula = Formula("Measured coefficient XM", f"({' + '.join(inputs)}) / {count}", "m⁻¹")
            return assessment.step(formula, law, shown_at, mean(row), **inputs)
    return None
