"""Where in a log each part of the cycle starts."""

from collections.abc import Sequence

import numpy as np

from engine.traces.band import Curve, Floats

# A later part is placed after a lawful stop, unless elsewhere it fits better by this mean square, (km/h)².
LAWFUL_STOP_BONUS = 2.0
# The first search takes a vehicle to stand where nothing was recorded, so a log that is cut off at speed
# pulls it some seconds astray.
WHOLE_STEPS_S = np.array(sorted(np.arange(-20.0, 21), key=abs))
FINE_STEPS_S = np.array(sorted(np.arange(-20, 21) / 20, key=abs))


def best_offsets(log: Curve, parts: Sequence[Curve], restart_s: tuple[float, float]) -> list[float]:
    """The log's time at the start of each part. `restart_s` bounds the time from start to start."""
    # A part may stick out of the log at either end, where the vehicle is taken to stand.
    margin = sum(int(part.times[-1]) + 1 for part in parts)
    seconds = np.arange(np.floor(log.times[0]) - margin, np.ceil(log.times[-1]) + margin + 1)
    speeds = _recorded(log, seconds)
    misfits = [_mean_squares(speeds, part.at(np.arange(part.times[-1] + 1))) for part in parts]
    starts = _in_order(misfits, parts, restart_s) if len(parts) > 1 else [int(np.argmin(misfits[0]))]
    return [_refine(log, part, float(seconds[start])) for part, start in zip(parts, starts, strict=True)]


def _recorded(log: Curve, times: Floats) -> Floats:
    return np.asarray(np.interp(times, log.times, log.speeds, left=0, right=0), dtype=np.float64)


def _mean_squares(speeds: Floats, theory: Floats) -> Floats:
    """For each whole second at which the part could start."""
    squares = np.concatenate([[0], np.cumsum(speeds**2)])
    window = squares[len(theory) :] - squares[: -len(theory)]
    return np.asarray((window - 2 * np.correlate(speeds, theory) + theory @ theory) / len(theory))


def _in_order(misfits: list[Floats], parts: Sequence[Curve], restart_s: tuple[float, float]) -> list[int]:
    """The hot phase repeats the start of the cold one, so the two are placed together."""
    first, second = misfits
    # The closing idle of the first part is often cut short.
    earliest = int(parts[0].times[np.flatnonzero(parts[0].speeds)[-1]])
    best_later = np.minimum.accumulate(second[::-1])[::-1][earliest:]
    count = min(len(first), len(best_later))
    start = int(np.argmin(first[:count] * parts[0].times[-1] + best_later[:count] * parts[1].times[-1]))
    later = second[start + earliest :].copy()
    shortest, longest = (int(bound) - earliest for bound in restart_s)
    later[shortest : longest + 1] -= LAWFUL_STOP_BONUS
    return [start, start + earliest + int(np.argmin(later))]


def _refine(log: Curve, part: Curve, whole_second: float) -> float:
    """By the mean distance and not its square, so that one large deviation does not pull the rest along."""
    offset = whole_second
    for steps in (WHOLE_STEPS_S, FINE_STEPS_S):
        times = np.arange(0, part.times[-1], 0.1)
        # Only the moments that are recorded after every step are compared.
        reach = steps.max()
        times = times[(times + offset - reach >= log.times[0]) & (times + offset + reach <= log.times[-1])]
        theory = part.at(times)
        near = log.between(offset - reach, offset + part.times[-1] + reach)
        distances = [np.abs(near.at(times + offset + step) - theory).sum() for step in steps]
        offset += float(steps[np.argmin(np.round(distances, 6))])
    return round(offset, 2)
