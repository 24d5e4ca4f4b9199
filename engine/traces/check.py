"""The verdict on a speed trace."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from engine.traces import deviations
from engine.traces.band import NOISE, Band, Curve, Excursion, band_around, excursions
from engine.traces.offsets import best_offsets
from limits.cycles import Corner, Cycle

WITHIN, DEVIATES, WRONG_CYCLE = "within", "deviates", "wrong_cycle"

# No law tells a badly driven cycle from another one. It is another if, for over this share of its time,
# nothing was recorded or the speed is this far outside the band.
WRONG_SHARE = 0.2
FAR_OUTSIDE_KMH = 5
# Samples further apart than this could hide a deviation.
SPARSE_S = 2.5


@dataclass(frozen=True)
class DrivenPart:
    """One part of the cycle and what was recorded of it, both in the cycle's time."""

    title: str
    offset_s: float
    theory: Curve
    band: Band
    driven: Curve

    @property
    def duration_s(self) -> float:
        return float(self.theory.times[-1])


@dataclass(frozen=True)
class TraceCheck:
    cycle: Cycle
    automatic: bool
    parts: list[DrivenPart]
    verdict: str
    deviations: list[dict[str, Any]]
    allowed_excursions: int
    notes: list[str]

    def as_json(self) -> dict[str, Any]:
        distances = [part.driven.distance_km() for part in self.parts]
        parts = [
            {"title": part.title, "offset_s": f"{part.offset_s + 0:.2f}", "distance_km": f"{distance:.3f}"}
            for part, distance in zip(self.parts, distances, strict=True)
        ]
        return {
            "verdict": self.verdict,
            "offset_s": parts[0]["offset_s"],
            "distance_km": f"{sum(distances):.3f}",
            "deviations": self.deviations,
            "summary": self.summary,
            "cycle": self.cycle.id,
            "cycle_title": self.cycle.title,
            "automatic": self.automatic,
            "theoretical_distance_km": f"{sum(part.theory.distance_km() for part in self.parts):.3f}",
            "parts": parts,
            "allowed_excursions": self.allowed_excursions,
            "tolerances": {name: str(self.cycle.tolerances[name]) for name in deviations.TOLERANCES},
            "source": self.cycle.tolerances.source,
            "anchor": self.cycle.tolerances.anchor,
            "notes": self.notes,
        }

    @property
    def summary(self) -> str:
        if self.verdict == WRONG_CYCLE:
            return "The log does not hold this cycle, or only a part of it."
        if count := len(self.deviations):
            return f"The driving deviates from the cycle {'once' if count == 1 else f'{count} times'}."
        return "The cycle was driven within its tolerances."


def check_trace(
    times_s: Sequence[float], speeds_kmh: Sequence[float], cycle: Cycle, *, automatic: bool = False
) -> TraceCheck:
    """`times_s` must rise, and there must be at least two."""
    log = Curve(np.asarray(times_s, dtype=np.float64), np.asarray(speeds_kmh, dtype=np.float64))
    parts = _place(log, cycle, automatic)
    if sum(map(_seconds_astray, parts)) > WRONG_SHARE * sum(part.duration_s for part in parts):
        return TraceCheck(cycle, automatic, parts, WRONG_CYCLE, [], 0, _what_lacks(log, parts))
    found: list[dict[str, Any]] = []
    allowed = 0
    for index, part in enumerate(parts):
        left = excursions(part.driven, part.band)
        unlawful = [excursion for excursion in left if not _is_allowed(excursion, part.theory, cycle)]
        allowed += len(left) - len(unlawful)
        place = deviations.Place(index, part.title, part.offset_s)
        of_part = [deviations.outside_band(excursion, part.theory, cycle, place) for excursion in unlawful]
        of_part += [deviations.not_recorded(*gap, place) for gap in _unrecorded(part) if _moves(part, *gap)]
        if index and cycle.stop:
            of_part += deviations.of_stop(part.offset_s - parts[0].offset_s, cycle.stop, place)
        found += sorted(of_part, key=lambda deviation: float(deviation["start_s"]))
    numbered = [{"number": number, **deviation} for number, deviation in enumerate(found, 1)]
    return TraceCheck(
        cycle, automatic, parts, DEVIATES if found else WITHIN, numbered, allowed, _notes(log, parts)
    )


def _curve(corners: Sequence[Corner]) -> Curve:
    times, speeds = np.array(corners, dtype=np.float64).T
    return Curve(times, speeds)


def _place(log: Curve, cycle: Cycle, automatic: bool) -> list[DrivenPart]:
    theories = [_curve(part.automatic if automatic else part.manual) for part in cycle.parts]
    restart_s = deviations.restart_window_s(cycle.stop) if cycle.stop else (0.0, 0.0)
    speed_tolerance, time_tolerance, _ = (float(cycle.tolerances[name]) for name in deviations.TOLERANCES)
    parts = []
    for part, theory, offset in zip(
        cycle.parts, theories, best_offsets(log, theories, restart_s), strict=True
    ):
        shifted = Curve(log.times - offset, log.speeds)
        start, end = np.clip(shifted.times[[0, -1]], 0, theory.times[-1])
        band = band_around(theory, speed_tolerance, time_tolerance)
        parts.append(DrivenPart(part.title, offset, theory, band, shifted.between(start, end)))
    return parts


def _seconds_astray(part: DrivenPart) -> int:
    seconds = np.arange(part.duration_s)
    speeds = part.driven.at(seconds)
    outside = np.maximum(speeds - part.band.upper.at(seconds), part.band.lower.at(seconds) - speeds)
    unrecorded = (seconds < part.driven.times[0]) | (seconds > part.driven.times[-1])
    return int(np.count_nonzero(unrecorded | (outside > FAR_OUTSIDE_KMH)))


def _what_lacks(log: Curve, parts: list[DrivenPart]) -> list[str]:
    """Why a log is taken for another cycle, where that can be told."""
    lacking = [part for part in parts if _seconds_astray(part) > WRONG_SHARE * part.duration_s]
    if held := [part for part in parts if not any(part is each for each in lacking)]:
        return [f"The log holds the {held[0].title.lower()}, but not the {lacking[0].title.lower()}."]
    logged_s, cycle_s = log.times[-1] - log.times[0], sum(part.duration_s for part in parts)
    if logged_s < (1 - WRONG_SHARE) * cycle_s:
        return [f"The log lasts {logged_s:,.0f} s, and the cycle {cycle_s:,.0f} s."]
    top = max(part.theory.speeds.max() for part in parts)
    return [f"The log reaches {log.speeds.max():.0f} km/h, and the cycle {top:.0f} km/h."]


def _is_allowed(excursion: Excursion, theory: Curve, cycle: Cycle) -> bool:
    """A short excursion is at a change of phase if it comes within the time tolerance of a corner."""
    _, reach, longest = (float(cycle.tolerances[name]) + NOISE for name in deviations.TOLERANCES)
    if excursion.end_s - excursion.start_s > longest:
        return False
    if cycle.tolerances.values.get("anywhere"):
        return True
    # Where one elementary cycle joins the next, the vehicle idles on: no phase changes.
    slopes = np.diff(theory.speeds) / np.diff(theory.times)
    changes = theory.times[1:-1][np.diff(slopes) != 0]
    return bool(np.any((changes >= excursion.start_s - reach) & (changes <= excursion.end_s + reach)))


def _unrecorded(part: DrivenPart) -> list[tuple[float, float]]:
    ends = (0.0, float(part.driven.times[0])), (float(part.driven.times[-1]), part.duration_s)
    return [(start, end) for start, end in ends if end > start]


def _moves(part: DrivenPart, start_s: float, end_s: float) -> bool:
    """Whether a standing vehicle would be outside the band at some time in between."""
    return bool(part.band.lower.between(start_s, end_s).speeds.max() > 0)


def _notes(log: Curve, parts: list[DrivenPart]) -> list[str]:
    notes = []
    idle = sum(
        end - start for part in parts for start, end in _unrecorded(part) if not _moves(part, start, end)
    )
    if idle > SPARSE_S:
        notes.append(f"The log lacks {idle:.0f} s of the idling at the cycle's start or end.")
    widest = max(float(np.diff(part.driven.times).max()) for part in parts)
    if widest > SPARSE_S:
        notes.append(f"Samples lie up to {widest:.1f} s apart. The speed is taken as straight between them.")
    other_km = log.distance_km() - sum(part.driven.distance_km() for part in parts)
    if other_km > 0.1:
        notes.append(f"The log holds {other_km:.1f} km of driving outside the cycle. That was left out.")
    return notes
