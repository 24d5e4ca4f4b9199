"""Inertia that a dynamometer simulates electrically."""

from decimal import Decimal
from itertools import pairwise
from typing import Literal

from engine.dossier.base import Model, choice, item, number
from engine.laboratory.series import deviation, rows
from engine.laboratory.sheet import Sheet
from engine.numbers import mean, text
from engine.trace import Formula

TOTAL = Formula("Total inertia", "IM + F1 / γ", "kg")
MEAN = Formula("Mean total inertia", "sum / n", "kg")
LEAST_ACCELERATION = Decimal("0.01")


class InertiaReading(Model):
    time_s: Decimal = number("Time", "s", 0, 10_000, default=...)
    force_n: Decimal = number("Inertia force", "N", -50_000, 50_000, default=...)
    acceleration_m_per_s2: Decimal = number("Acceleration", "m/s²", -15, 15, default=...)
    moment: Literal["starting", "gear_change"] | None = choice(
        "During", {"starting": "Starting", "gear_change": "A gear change"}
    )


class InertiaSequence(Model):
    readings: list[InertiaReading] = rows("Readings", 200)


class SimulatedInertia(Model):
    inertia_kg: Decimal = number("Equivalent inertia", "kg", 200, 6000, default=...)
    mechanical_inertia_kg: Decimal = number("Inertia of the mechanical masses", "kg", 0, 6000, default=...)
    automatic: bool = item("The vehicle has no manual transmission", default=False)
    sequences: list[InertiaSequence] = rows(
        "Sequences of the cycle", 40, "Each acceleration or deceleration."
    )


def simulated_inertia(readings: SimulatedInertia, sheet: Sheet) -> None:
    for index, sequence in enumerate(readings.sequences):
        own = sheet.at(f"sequences.{index}", f"Sequence {index + 1}")
        if any(later.time_s <= earlier.time_s for earlier, later in pairwise(sequence.readings)):
            own.refuse("readings", "Enter the readings in the order of their times, each time once.")
        totals = _totals(sequence.readings, readings, own)
        average = own.result(MEAN, mean(totals), sum=sum(totals, Decimal(0)), n=Decimal(len(totals)))
        deviation(
            own, "The mean's deviation", average, readings.inertia_kg, sheet.law["sequence_tolerance_pct"]
        )


def _totals(sequence: list[InertiaReading], test: SimulatedInertia, sheet: Sheet) -> list[Decimal]:
    law, totals, first = sheet.law, [], sequence[0]
    allowed_s = {"starting": law["starting_s"]} | (
        {} if test.automatic else {"gear_change": law["gear_change_s"]}
    )
    for index, reading in enumerate(sequence):
        own = sheet.at(f"readings.{index}", f"at {text(reading.time_s)} s")
        force, acceleration = reading.force_n, reading.acceleration_m_per_s2
        if abs(acceleration) < LEAST_ACCELERATION:
            own.refuse(
                "acceleration_m_per_s2", "Inertia shows only while the speed changes. Leave this reading out."
            )
        if reading.moment != first.moment:
            first = reading
        wide = reading.moment in allowed_s and reading.time_s - first.time_s <= allowed_s[reading.moment]
        inputs = {"IM": test.mechanical_inertia_kg, "F1": force, "γ": acceleration}
        totals.append(own.step(TOTAL, test.mechanical_inertia_kg + force / acceleration, **inputs))
        tolerance = law["wide_tolerance_pct" if wide else "instant_tolerance_pct"]
        deviation(own, "The inertia's deviation", totals[-1], test.inertia_kg, tolerance)
    return totals
