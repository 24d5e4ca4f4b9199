"""The end-of-line checks of the evaporative system: leakage, venting and purging."""

from typing import Any

from engine.assessment import Assessment, Outcome, comparison, failed, not_valid, passed, undecided
from engine.dossier.tests import EndOfLine
from engine.numbers import brief
from engine.validity import Validity
from limits import Provision
from limits.terms import listing

_CHECKS = {"leak_drop_kpa": "leak", "vent_time_s": "vent", "purge_flow_l_per_min": "purge"}


def judge_end_of_line(assessment: Assessment, check: EndOfLine, path: str, law: Provision) -> Outcome:
    validity = Validity(assessment, check, path)
    nominal, tolerance = law["pressure_kpa"], law["pressure_tolerance_kpa"]
    for name, pressure in (("leak", check.leak_pressure_kpa), ("vent", check.vent_pressure_kpa)):
        if pressure is not None and abs(pressure - nominal) > tolerance:
            validity.breaks(
                law, f"The {name} check was made at {brief(pressure)} kPa, not {nominal} ± {tolerance}."
            )
    shown: dict[str, Any] = {"label": check.label}
    if check.leak_drop_kpa is not None:
        drop, most = check.leak_drop_kpa, law["leak_drop_up_to_kpa"]
        shown["comparisons"] = [comparison("Pressure drop", drop, most, "kPa", f"{path}.leak_drop_kpa", True)]
    if reasons := validity.close():
        return not_valid(reasons, law).showing(shown)
    if faults := _faults(check, law):
        step = "The manufacturer may ask for the full test in the enclosure, whose mean then decides."
        return failed(
            "end_of_line_fails", f"The end-of-line checks fail: {listing(faults)}.", law, step
        ).showing(shown)
    if missing := listing([name for key, name in _CHECKS.items() if getattr(check, key) is None]):
        summary = f"Of the end-of-line checks, {missing} is still to be made."
        return undecided("test_missing", summary, law, "Complete the end-of-line checks.").showing(shown)
    return passed("The leak, vent and purge checks pass.", law).showing(shown)


def _faults(check: EndOfLine, law: Provision) -> list[str]:
    drop, time, flow = check.leak_drop_kpa, check.vent_time_s, check.purge_flow_l_per_min
    most, least = law["leak_drop_up_to_kpa"], law["purge_at_least_l_per_min"]
    soonest, latest = law["vent_time_at_least_s"], law["vent_time_at_most_s"]
    faults = []
    if drop is not None and drop > most:
        faults.append(f"the pressure dropped by {brief(drop, most)} kPa (at most {most})")
    if time is not None and not soonest <= time <= latest:
        faults.append(f"venting took {brief(time, soonest, latest)} s ({soonest} to {latest})")
    if flow is not None and flow < least:
        faults.append(f"the purge flow was {brief(flow, least)} l/min (at least {least})")
    return faults
