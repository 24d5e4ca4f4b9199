"""The smoke verdict, for an approval and for a production check."""

from decimal import Decimal
from typing import Any

from engine.assessment import (
    FEATURE_NOT_RECORDED,
    INCOMPLETE,
    PASS,
    Assessment,
    Outcome,
    comparison,
    failed,
    not_recorded,
    not_valid,
    passed,
    undecided,
    worst,
)
from engine.dossier.tests import Smoke, SmokeReadings
from engine.numbers import brief, rounded, settled, text, within
from engine.smoke import steady
from engine.smoke.acceleration import stabilised_mean
from engine.smoke.readings import laboratory_factor
from engine.smoke.steady import Point
from engine.trace import Formula
from engine.validity import Validity

CORRECTED = Formula("Corrected coefficient XL", "min(SL / SM × XM, XM + c)", "m⁻¹")
SYMBOL = Formula("Figure in the symbol", "XL, rounded", "m⁻¹")
TURBO_BOUND = Formula("Bound under free acceleration", "the limit at the highest steady reading + c", "m⁻¹")
PRODUCTION_BOUND = Formula("Bound under free acceleration", "symbol + c", "m⁻¹")
WITHOUT = " without the supercharger"


def judge_smoke(assessment: Assessment, test: Smoke, path: str) -> Outcome:
    both = assessment.find("both_supercharger_states") is not None
    if not both:
        assessment.forbid(
            test, path, "The vehicle has no supercharger that can be disengaged.", "without_supercharger"
        )
    other = (test.without_supercharger or SmokeReadings()) if both else None
    started = bool(
        test.steady or test.free_acceleration_per_m or test.free_acceleration_opacity_pct or test.laboratory
    )
    validity = Validity(assessment, test, path)
    factor = laboratory_factor(assessment, test.laboratory, validity) if started else None
    points, at_steady = _steady(assessment, test, other, path)
    measured = _measured(assessment, test, other, path)
    shown: dict[str, Any] = {
        "factor_f": factor and text(factor),
        "proposed_speeds_rpm": [text(each) for each in steady.proposed_speeds(assessment)],
        "points": [each.as_json() for each in points],
        "measured_per_m": None if measured is None else text(measured),
        "corrected_per_m": None,
        "symbol_per_m": None,
        "comparisons": steady.compared(points, f"{path}.points"),
    }
    if assessment.facts["purpose"] == "production":
        outcome = _in_production(assessment, at_steady, measured, path, shown)
    else:
        outcome = _for_approval(assessment, test, points, at_steady, measured, path, shown)
    if reasons := validity.close():
        outcome = not_valid(reasons, validity.broken or outcome.law)
    elif not started:
        outcome = not_recorded(outcome.law, outcome.next_step or "")
    return outcome.showing(shown)


def _steady(
    assessment: Assessment, test: Smoke, other: SmokeReadings | None, path: str
) -> tuple[list[Point], Outcome]:
    points = steady.read_points(assessment, test.steady, f"{path}.steady", f"{path}.points")
    wrong = steady.wrong_speeds(assessment, points)
    if other is not None:
        at = f"{path}.without_supercharger.steady"
        without = steady.read_points(assessment, other.steady, at, at)
        if not (wrong := wrong or steady.wrong_speeds(assessment, without, WITHOUT)):
            steady.take_the_higher(assessment, points, without, f"{path}.points")
    return points, wrong or steady.against_the_curve(assessment, points)


def _measured(assessment: Assessment, test: Smoke, other: SmokeReadings | None, path: str) -> Decimal | None:
    at = f"{path}.measured_per_m"
    measured = stabilised_mean(assessment, test, path, at)
    if other is None:
        return measured
    without = stabilised_mean(assessment, other, f"{path}.without_supercharger", at)
    if measured is None or without is None:
        return None
    law, inputs = assessment.one("both_supercharger_states"), {"with": measured, "without": without}
    return assessment.step(steady.HIGHER, law, at, max(measured, without), **inputs)


def _not_stable(assessment: Assessment) -> Outcome:
    law = assessment.regime["free_acceleration"]
    both = ", with and without the supercharger" if assessment.find("both_supercharger_states") else ""
    step = (
        f"Accelerate at least {law['least_accelerations']} times, until {law['in_a_row']} peaks in a row lie "
        f"within {law['band_per_m']} m⁻¹ and no longer fall{both}."
    )
    return undecided("peaks_not_stable", "The peaks under free acceleration have not stabilised.", law, step)


def _for_approval(
    assessment: Assessment,
    test: Smoke,
    points: list[Point],
    at_steady: Outcome,
    measured: Decimal | None,
    path: str,
    shown: dict[str, Any],
) -> Outcome:
    outcomes = [at_steady, *_with_cold_start_device(assessment, test, path, shown)]
    if measured is None:
        return worst([*outcomes, _not_stable(assessment)])
    if at_steady.verdict == INCOMPLETE:
        return worst(outcomes)
    points = sorted(points, key=lambda each: each.speed)  # a tie must not turn on the order of entry
    corrected = _corrected(assessment, points, measured, path)
    law = assessment.regime["corrected_coefficient"]
    symbol = assessment.step(
        SYMBOL, law, f"{path}.symbol_per_m", rounded(corrected, law["symbol_decimals"]), XL=corrected
    )
    shown.update(corrected_per_m=text(corrected), symbol_per_m=str(symbol))
    if turbo := assessment.find("turbocharger_bound"):
        limit, added = max(points, key=lambda each: each.k).limit, turbo["above_the_limit_per_m"]
        bound = assessment.step(
            TURBO_BOUND, turbo, f"{path}.bound_per_m", limit + added, limit=limit, c=added
        )
        if not _within_bound(measured, bound, path, shown):
            outcomes.append(failed("limit_exceeded", f"{_against(measured, bound)}.", turbo))
    outcome = worst(outcomes)
    if outcome.verdict == PASS:
        outcome.summary += f" The symbol shows {symbol} m⁻¹."
    return outcome


def _corrected(assessment: Assessment, points: list[Point], measured: Decimal, path: str) -> Decimal:
    law = assessment.regime["corrected_coefficient"]
    closest, added = min(points, key=lambda each: settled(each.limit - each.k)), law["added_per_m"]
    corrected = measured + added
    if closest.limit * measured < corrected * closest.k:  # multiplied out, for SM may be zero
        corrected = closest.limit * measured / closest.k
    inputs = {"SL": closest.limit, "SM": closest.k, "XM": measured, "c": added}
    return assessment.step(CORRECTED, law, f"{path}.corrected_per_m", corrected, **inputs)


def _with_cold_start_device(
    assessment: Assessment, test: Smoke, path: str, shown: dict[str, Any]
) -> list[Outcome]:
    at, how = f"{path}.with_cold_start_device", " with the cold-start device on"
    if assessment.dossier.vehicle.cold_start_device != "within_limits":
        message = "These readings serve only to show that smoke stays within the limits with the device on."
        assessment.forbid(test, path, message, "with_cold_start_device")
        return []
    if not test.with_cold_start_device:
        law = assessment.regime.cases["design_features"][0]
        assessment.warn(FEATURE_NOT_RECORDED, f"The steady readings{how} are not recorded.", at, law)
        return []
    points = steady.read_points(assessment, test.with_cold_start_device, at, at)
    shown["with_cold_start_device"] = [each.as_json() for each in points]
    return [steady.wrong_speeds(assessment, points, how) or steady.against_the_curve(assessment, points, how)]


def _in_production(
    assessment: Assessment, at_steady: Outcome, measured: Decimal | None, path: str, shown: dict[str, Any]
) -> Outcome:
    law, approved = assessment.regime["production_smoke"], assessment.dossier.approved
    symbol = approved.symbol_per_m if approved else None
    if symbol is None:
        assessment.refuse("approved.symbol_per_m", "This is needed.")
    if symbol is None or measured is None:
        return _not_stable(assessment)  # the steady speeds decide only once the peaks have failed
    added = law["above_the_symbol_per_m"]
    bound = assessment.step(
        PRODUCTION_BOUND, law, f"{path}.bound_per_m", symbol + added, symbol=symbol, c=added
    )
    if _within_bound(measured, bound, path, shown):
        return passed(f"{_against(measured, bound)}.", law)
    at_steady.summary = f"{_against(measured, bound)}, so the steady speeds decide. {at_steady.summary}"
    return at_steady


def _within_bound(measured: Decimal, bound: Decimal, path: str, shown: dict[str, Any]) -> bool:
    shown["bound_per_m"] = text(bound)
    shown["comparisons"].append(
        comparison("Free acceleration", measured, bound, "m⁻¹", f"{path}.measured_per_m", True)
    )
    return within(measured, bound, True)


def _against(measured: Decimal, bound: Decimal) -> str:
    found, most = brief(measured, settled(bound)), brief(bound, measured)
    return f"Under free acceleration smoke is {found} m⁻¹ (at most {most})"
