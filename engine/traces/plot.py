"""A checked trace as plain data for its chart, small enough to keep with a signed report."""

from typing import Any

import numpy as np

from engine.traces.band import Floats
from engine.traces.check import DrivenPart, TraceCheck


def plot_data(check: TraceCheck) -> list[dict[str, Any]]:
    """For each part: `band` as second, lowest and highest km/h; `speed` as second and km/h; `marks`."""
    return [
        {
            "title": part.title,
            "band": _band(part),
            "speed": _speed(part),
            "marks": [
                _mark(each) for each in check.deviations if each["part"] == index and each["kind"] != "stop"
            ],
        }
        for index, part in enumerate(check.parts)
    ]


def _band(part: DrivenPart) -> list[list[float]]:
    edges = (edge.between(0, part.duration_s).times for edge in (part.band.lower, part.band.upper))
    times = np.unique(np.round(np.concatenate(list(edges)) * 2) / 2)
    return _rows(times, part.band.lower.at(times), part.band.upper.at(times))


def _speed(part: DrivenPart) -> list[list[float]]:
    """Of each second's samples the one furthest from the theoretical speed, so that no peak is lost."""
    times, speeds = part.driven.times, part.driven.speeds
    order = np.lexsort((-np.abs(speeds - part.theory.at(times)), np.floor(times)))
    _, firsts = np.unique(np.floor(times)[order], return_index=True)
    return _rows(times[order[firsts]], speeds[order[firsts]])


def _mark(deviation: dict[str, Any]) -> dict[str, float]:
    names = ("start_s", "end_s", "worst_s", "speed_kmh")
    return {
        "number": deviation["number"],
        **{name: float(deviation[name]) for name in names if name in deviation},
    }


def _rows(*columns: Floats) -> list[list[float]]:
    rows: list[list[float]] = (np.round(np.column_stack(columns), 2) + 0.0).tolist()
    return rows
