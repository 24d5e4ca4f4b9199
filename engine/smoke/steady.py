"""The test at steady speeds over the full-load curve."""

from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise
from typing import Any

from engine.assessment import Assessment, Outcome, comparison, failed, passed, undecided
from engine.dossier.tests import SteadyPoint
from engine.numbers import ZERO, brief, rounded, settled, text, within
from engine.smoke.readings import from_opacity
from engine.trace import Formula
from limits.terms import listing

FLOW = Formula("Nominal gas flow", "V × n / c", "l/s")
LIMIT = Formula("Smoke limit", "k1 + (k2 − k1) × (G − G1) / (G2 − G1)", "m⁻¹")
END_VALUE = Formula("Smoke limit", "the table's end value, for G lies beyond it", "m⁻¹")
HIGHER = Formula("Higher reading, with or without the supercharger", "max(with, without)", "m⁻¹")


@dataclass(slots=True)
class Point:
    speed: Decimal
    k: Decimal
    flow: Decimal
    limit: Decimal

    def as_json(self) -> dict[str, Any]:
        figures = {
            "speed_rpm": self.speed,
            "k_per_m": self.k,
            "flow_l_per_s": self.flow,
            "limit_per_m": self.limit,
        }
        return {
            **{key: text(value) for key, value in figures.items()},
            "within": within(self.k, self.limit, True),
        }


def proposed_speeds(assessment: Assessment) -> list[Decimal]:
    law, rated = assessment.regime["steady_speeds"], assessment.dossier.vehicle.max_power_speed_rpm
    if rated is None:
        return []
    lowest = max(rated * law["lowest_of_rated_speed_pct"] / 100, law["lowest_at_least_rpm"])
    gaps = int(law["points"]) - 1
    return sorted(lowest + (rated - lowest) * index / gaps for index in range(gaps + 1))


def read_points(assessment: Assessment, readings: list[SteadyPoint], path: str, shown_at: str) -> list[Point]:
    vehicle = assessment.dossier.vehicle
    if not readings or not assessment.has(vehicle, "vehicle", "engine_capacity_cm3", "max_power_speed_rpm"):
        return []
    points = []
    for index, reading in enumerate(readings):
        at, k = f"{shown_at}.{index}", reading.k_per_m
        if (k is None) == (reading.opacity_pct is None):
            own = f"{path}.{index}"
            assessment.refuse(f"{own}.k_per_m", "Give either this or the opacity.", f"{own}.opacity_pct")
        elif reading.opacity_pct is not None:
            k = from_opacity(assessment, reading.opacity_pct, f"{at}.k_per_m")
        points.append(Point(reading.speed_rpm, k or ZERO, *flow_and_limit(assessment, reading.speed_rpm, at)))
    return points


def flow_and_limit(assessment: Assessment, speed: Decimal, path: str) -> tuple[Decimal, Decimal]:
    law, litres = assessment.one("nominal_flow"), assessment.facts["engine_capacity_cm3"] / 1000
    divisor = law["divisor"]
    flow = assessment.step(
        FLOW, law, f"{path}.flow_l_per_s", litres * speed / divisor, V=litres, n=speed, c=divisor
    )
    law, at = assessment.regime["smoke_limits"], f"{path}.limit_per_m"
    table = [(row["flow_l_per_s"], row["limit_per_m"]) for row in law.rows]
    for (g1, k1), (g2, k2) in pairwise(table):
        if g1 <= flow <= g2:
            limit = k1 + (k2 - k1) * (flow - g1) / (g2 - g1)
            return flow, assessment.step(LIMIT, law, at, limit, G=flow, G1=g1, G2=g2, k1=k1, k2=k2)
    end, limit = table[0] if flow < table[0][0] else table[-1]
    message = f"A flow of {brief(flow, end)} l/s lies beyond the table. The limit for {end} l/s holds."
    assessment.warn("flow_beyond_table", message, path, law)
    return flow, assessment.step(END_VALUE, law, at, limit, G=flow)


def take_the_higher(assessment: Assessment, points: list[Point], without: list[Point], path: str) -> None:
    """Both lists have passed `wrong_speeds`, so they pair up by speed."""
    law = assessment.one("both_supercharger_states")
    ordered = sorted(enumerate(points), key=lambda pair: pair[1].speed)
    for (index, point), other in zip(ordered, sorted(without, key=lambda each: each.speed), strict=True):
        inputs = {"with": point.k, "without": other.k}
        point.k = assessment.step(HIGHER, law, f"{path}.{index}.k_per_m", max(point.k, other.k), **inputs)


def wrong_speeds(assessment: Assessment, points: list[Point], how: str = "") -> Outcome | None:
    """`how` says, for a message, how the engine was run."""
    law, wanted = assessment.regime["steady_speeds"], proposed_speeds(assessment)
    at = f" at {listing([text(rounded(each, ZERO)) for each in wanted])} rpm" if wanted else ""
    step = f"Measure at full load{at}{how}."
    if len(points) != law["points"]:
        summary = f"{len(points)} steady speeds are recorded{how}, where {law['points']} are needed."
        return undecided("steady_points_missing", summary, law, step)
    for speed, due in zip(sorted(point.speed for point in points), wanted, strict=True):
        if settled(100 * abs(speed - due)) > settled(law["tolerance_pct"] * due):
            summary = f"{text(speed)} rpm is over {law['tolerance_pct']} % off {brief(due)} rpm{how}."
            return undecided("steady_speeds_wrong", summary, law, step)
    return None


def against_the_curve(assessment: Assessment, points: list[Point], how: str = "") -> Outcome:
    law = assessment.regime["smoke_limits"]
    over = [
        f"{brief(each.k, settled(each.limit))} m⁻¹ at {text(each.speed)} rpm "
        f"(limit {brief(each.limit, each.k)})"
        for each in points
        if not within(each.k, each.limit, True)
    ]
    if over:
        return failed("limit_exceeded", f"Smoke exceeds its limit{how}: {listing(over)}.", law)
    return passed("Smoke is within its limit at every steady speed.", law)


def compared(points: list[Point], path: str) -> list[dict[str, Any]]:
    return [
        comparison(f"At {text(each.speed)} rpm", each.k, each.limit, "m⁻¹", f"{path}.{index}.k_per_m", True)
        for index, each in enumerate(points)
    ]
