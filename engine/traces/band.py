"""The band around a theoretical speed, and where a recording leaves it.

Both are straight between their corners, so the crossings are computed and not sampled.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

# Keeps the noise of binary fractions from pushing a value that lies on the edge over it.
NOISE = 1e-6


@dataclass(frozen=True)
class Curve:
    """Speeds in km/h at rising times in seconds. It is straight between them and level beyond its ends."""

    times: Floats
    speeds: Floats

    def at(self, times: Floats) -> Floats:
        return np.asarray(np.interp(times, self.times, self.speeds), dtype=np.float64)

    def between(self, start: float, end: float) -> "Curve":
        inner = self.times[np.searchsorted(self.times, start, "right") : np.searchsorted(self.times, end)]
        times = np.concatenate([[start], inner, [end]])
        return Curve(times, self.at(times))

    def distance_km(self) -> float:
        return float(np.trapezoid(self.speeds, self.times)) / 3600


@dataclass(frozen=True)
class Band:
    lower: Curve
    upper: Curve


@dataclass(frozen=True)
class Excursion:
    """A stay outside the band. It is furthest outside at `worst_s`, by `excess_kmh`."""

    start_s: float
    end_s: float
    worst_s: float
    speed_kmh: float
    excess_kmh: float
    too_fast: bool


def band_around(theory: Curve, speed_tolerance: float, time_tolerance: float) -> Band:
    upper = _highest_within(theory, time_tolerance)
    lower = _highest_within(Curve(theory.times, -theory.speeds), time_tolerance)
    return Band(
        Curve(lower.times, -lower.speeds - speed_tolerance),
        Curve(upper.times, upper.speeds + speed_tolerance),
    )


def _highest_within(curve: Curve, reach: float) -> Curve:
    """The highest speed within `reach` seconds: at the window's start, at its end, or at a corner inside."""
    edges = np.unique(np.concatenate([curve.times - reach, curve.times + reach]))
    starts, ends = edges[:-1], edges[1:]
    corner = _highest_corner(curve, (starts + ends) / 2, reach)
    lines = [(curve.at(starts + shift), curve.at(ends + shift)) for shift in (-reach, reach)] + [
        (corner, corner)
    ]
    knots = [edges]
    for (first_start, first_end), (second_start, second_end) in combinations(lines, 2):
        before, after = first_start - second_start, first_end - second_end
        cross = before * after < 0
        knots.append(starts[cross] + (ends - starts)[cross] * before[cross] / (before - after)[cross])
    times = np.unique(np.concatenate(knots))
    candidates = curve.at(times - reach), curve.at(times + reach), _highest_corner(curve, times, reach)
    return Curve(times, np.max(candidates, axis=0))


def _highest_corner(curve: Curve, times: Floats, reach: float) -> Floats:
    firsts, lasts = (
        np.searchsorted(curve.times, times - reach),
        np.searchsorted(curve.times, times + reach, "right"),
    )
    speeds = curve.speeds.tolist()
    floor = min(speeds)
    return np.array(
        [max(speeds[first:last], default=floor) for first, last in zip(firsts, lasts, strict=True)]
    )


def excursions(driven: Curve, band: Band) -> list[Excursion]:
    found = [*_beyond(driven, band.upper, too_fast=True), *_beyond(driven, band.lower, too_fast=False)]
    return sorted(found, key=lambda excursion: excursion.start_s)


def _beyond(driven: Curve, edge: Curve, *, too_fast: bool) -> Iterator[Excursion]:
    times = np.union1d(driven.times, edge.between(driven.times[0], driven.times[-1]).times)
    speeds = driven.at(times)
    excess = (speeds - edge.at(times)) * (1 if too_fast else -1)
    changes = np.flatnonzero(np.diff(np.concatenate([[False], excess > NOISE, [False]])))

    def crossing(inside: int, outside: int) -> float:
        if not 0 <= inside < len(times):
            return float(times[outside])
        share = excess[outside] / (excess[outside] - min(excess[inside], 0))
        return float(times[outside] + (times[inside] - times[outside]) * share)

    for first, after in changes.reshape(-1, 2).tolist():
        worst = first + int(np.argmax(excess[first:after]))
        start, end = crossing(first - 1, first), crossing(after, after - 1)
        yield Excursion(start, end, float(times[worst]), float(speeds[worst]), float(excess[worst]), too_fast)
