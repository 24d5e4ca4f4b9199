"""Deviations from the cycle, in words, each with the reasons for which the law would accept it."""

from typing import Any, NamedTuple

from engine.traces.band import NOISE, Curve, Excursion
from limits import Provision
from limits.cycles import Cycle

TOLERANCES = ("speed_tolerance_kmh", "time_tolerance_s", "allowed_excursion_s")
Deviation = dict[str, Any]


class Place(NamedTuple):
    part: int
    title: str
    offset_s: float


def outside_band(excursion: Excursion, theory: Curve, cycle: Cycle, place: Place) -> Deviation:
    start, end = excursion.start_s, excursion.end_s
    side = "above" if excursion.too_fast else "below"
    # Neither figure may read as if it were within its bound.
    excess = f"{max(excursion.excess_kmh, 0.01):.2f}"
    message = (
        f"{'Too fast' if excursion.too_fast else 'Too slow'} for {max(end - start, 0.01):.2f} s from second "
        f"{start:.1f}, up to {excess} km/h {side} the band"
    )
    return {
        **_deviation("too_fast" if excursion.too_fast else "too_slow", message, start, end, place),
        "worst_s": f"{excursion.worst_s:.2f}",
        "speed_kmh": f"{excursion.speed_kmh:.2f}",
        "excess_kmh": excess,
        "lawful_reasons": _lawful_reasons(excursion, theory, cycle),
    }


def _lawful_reasons(excursion: Excursion, theory: Curve, cycle: Cycle) -> list[str]:
    """Both reasons leave a vehicle too slow. Lack of power cannot begin while the cycle slows down, and
    slowing without brakes can begin nowhere else."""
    if excursion.too_fast:
        return []
    reach = float(cycle.tolerances["time_tolerance_s"])
    around = theory.between(excursion.start_s - reach, excursion.start_s + reach).speeds
    steps = around[1:] - around[:-1]
    possible = {"full_throttle": (steps > -NOISE).any(), "no_brakes": (steps < -NOISE).any()}
    return [reason for reason in cycle.reasons if possible[reason]]


def not_recorded(start_s: float, end_s: float, place: Place) -> Deviation:
    message = f"Nothing was recorded from second {start_s:.0f} to {end_s:.0f}"
    return _deviation("not_recorded", message, start_s, end_s, place)


def restart_window_s(stop: Provision) -> tuple[float, float]:
    """The lawful times from the start of the cold test to the start of the hot one."""
    ends = stop["cold_sampling_ends_s"]
    return float(ends + stop["shortest_stop_min"] * 60), float(ends + stop["longest_stop_min"] * 60)


def of_stop(restart_s: float, stop: Provision, place: Place) -> list[Deviation]:
    earliest, latest = restart_window_s(stop)
    if earliest <= round(restart_s) <= latest:
        return []
    minutes, seconds = divmod(max(round(restart_s - float(stop["cold_sampling_ends_s"])), 0), 60)
    message = (
        f"By the log's clock the stop lasted {minutes} min {seconds} s, and not {stop['shortest_stop_min']} "
        f"to {stop['longest_stop_min']} minutes"
    )
    return [_deviation("stop", message, 0, 0, place)]


def _deviation(kind: str, message: str, start_s: float, end_s: float, place: Place) -> Deviation:
    return {
        "kind": kind,
        "message": f"{place.title}: {message[0].lower()}{message[1:]}." if place.title else f"{message}.",
        "part": place.part,
        "start_s": f"{start_s:.2f}",
        "end_s": f"{end_s:.2f}",
        "duration_s": f"{end_s - start_s:.2f}",
        "log_time_s": f"{place.offset_s + start_s:.2f}",
        "lawful_reasons": [],
    }
