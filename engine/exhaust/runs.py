"""One run: whether it counts, what was measured, and its results after deterioration."""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from engine.assessment import Assessment
from engine.dossier.runs import Run
from engine.exhaust.ambient import humidity, humidity_correction
from engine.exhaust.bags import diluted_bag, whole_exhaust_bag
from engine.exhaust.completeness import bags_are_complete, needs_nox
from engine.exhaust.requirements import Figures, Requirements, declared, with_sum
from engine.numbers import ZERO, text, texts
from engine.trace import Formula
from engine.validity import Validity
from limits.terms import POLLUTANTS

# Corrects one pollutant's result before deterioration: (run, pollutant, value, path) to value.
Correction = Callable[[Run, str, Decimal, str], Decimal]

PER_TEST = {key: Formula(f"{name}, measured", "Σ m", "g/test") for key, name in POLLUTANTS.items()}
PER_KM = {key: Formula(f"{name}, measured", "Σ m / Σ d", "g/km") for key, name in POLLUTANTS.items()}
DETERIORATED = {
    unit: {
        key: Formula(f"{name}, with deterioration", "measured × factor", unit)
        for key, name in POLLUTANTS.items()
    }
    for unit in ("g/km", "g/test")
}
WEIGHTED = "wc × (mc + ms) / (dc + ds) + wh × (mh + ms) / (dh + ds)"


@dataclass(slots=True)
class JudgedRun:
    path: str
    shown: dict[str, Any]
    results: Figures  # empty if the run does not count
    held: bool = False  # it may yet count, once a deviation from the cycle is explained


def judge_runs(
    assessment: Assessment,
    runs: list[Run],
    path: str,
    requirements: Requirements,
    correct: Correction | None = None,
) -> list[JudgedRun]:
    return [
        _judge(assessment, run, f"{path}.{index}", requirements, correct) for index, run in enumerate(runs)
    ]


def counting(runs: list[JudgedRun]) -> tuple[list[JudgedRun], bool]:
    """The valid runs before the first that is held, and whether one is. Their order decides."""
    found: list[JudgedRun] = []
    for run in runs:
        if run.held:
            return found, True
        if run.results:
            found.append(run)
    return found, False


def mark_used(assessment: Assessment, runs: list[JudgedRun], used: int, law: Any) -> None:
    for run in runs[:used]:
        run.shown["used"] = True
    for run in runs[used:]:
        message = "This run comes after the decision, and changes nothing."
        assessment.warn("run_after_decision", message, run.path, law)


def _judge(
    assessment: Assessment, run: Run, path: str, requirements: Requirements, correct: Correction | None
) -> JudgedRun:
    validity = Validity(assessment, run, path)
    shown: dict[str, Any] = {"label": run.label, "valid": False, "used": False, "reasons": validity.reasons}
    if run.reference_fuel:
        shown["reference_fuel"] = run.reference_fuel
    water = humidity(assessment, run.ambient, path) if needs_nox(requirements) else None
    k_h = None if water is None else humidity_correction(assessment, water, path)
    if water is not None:
        shown.update(humidity_g_per_kg=text(water), k_h=k_h and text(k_h))
    _check_conditions(validity, run, requirements, water, k_h)
    measured = _measure(assessment, run, path, requirements, k_h, shown)
    results = {}
    if measured is not None:
        shown["measured"] = texts(measured)
        if measured.keys() >= requirements.limits.keys():
            results = _results(assessment, run, path, measured, requirements, correct)
            shown["results"] = texts(results)
            shown["pct_of_limit"] = {
                name: text(100 * results[name] / limit) for name, limit in requirements.limits.items()
            }
    if reasons := validity.close():
        message = f"This run does not count. {' '.join(reasons)}"
        assessment.warn("run_not_valid", message, path, validity.broken or requirements.law)
        held = validity.broken is None and all(each.kind == "trace_deviation" for each in run.exclusions)
        return JudgedRun(path, shown, {}, held)
    shown["valid"] = True
    return JudgedRun(path, shown, results)


def _check_conditions(
    validity: Validity, run: Run, requirements: Requirements, water: Decimal | None, k_h: Decimal | None
) -> None:
    regime = validity.assessment.regime
    validity.check(requirements.cell_temperature, run.ambient.temperature_c if run.ambient else None)
    validity.check(requirements.cell_humidity, water)
    if water is not None and k_h is None:
        validity.breaks(regime["humidity"], "The air is too humid for the correction of NOx.")
    validity.check_recorded(requirements.conditions, run.conditions)
    filters = [bag.particulates for bag in run.bags if bag.particulates and "particulates" in regime]
    if any(each.second_filter_mg > each.first_filter_mg for each in filters):
        validity.breaks(regime["particulates"], "The second particulate filter is heavier than the first.")


def _measure(
    assessment: Assessment,
    run: Run,
    path: str,
    requirements: Requirements,
    k_h: Decimal | None,
    shown: dict[str, Any],
) -> Figures | None:
    if (run.results is None) != bool(run.bags):
        if run.bags or not run.exclusions:  # a run may be voided before anything is read
            assessment.refuse(path, "Give either the declared results or the bags.")
        return None
    if run.results is not None:
        return declared(assessment, run.results, f"{path}.results", requirements.limits, requirements.unit)
    if not bags_are_complete(assessment, run, path, requirements):
        return None
    masses, shown["bags"] = [], []
    for index, bag in enumerate(run.bags):
        at = f"{path}.bags.{index}"
        figures: dict[str, Any] = {}
        if bag.mass_g is not None:
            mass = with_sum(bag.mass_g.given())
        elif bag.metered_volume_l is not None:
            mass, figures = whole_exhaust_bag(assessment, bag, at, k_h)
        else:
            mass, figures = diluted_bag(
                assessment, bag, at, run.ambient.pressure_kpa if run.ambient else None, k_h
            )
        shown["bags"].append({**figures, "mass_g": texts(mass)})
        masses.append(with_sum(mass))
    return _total(
        assessment, masses, [bag.distance_km or ZERO for bag in run.bags], f"{path}.measured", requirements
    )


def _total(
    assessment: Assessment,
    masses: list[Figures],
    distances: list[Decimal],
    path: str,
    requirements: Requirements,
) -> Figures:
    law, weights = assessment.regime["run_total"], assessment.find("phase_weights")
    distance, measured = sum(distances, ZERO), {}
    for name in POLLUTANTS:
        parts = [mass[name] for mass in masses if name in mass]
        if len(parts) < len(masses):
            continue
        at, mass = f"{path}.{name}", sum(parts, ZERO)
        if weights:
            (mc, ms, mh), (dc, ds, dh), wc, wh = parts, distances, weights["cold_start"], weights["hot_start"]
            value = wc * (mc + ms) / (dc + ds) + wh * (mh + ms) / (dh + ds)
            inputs = {"wc": wc, "wh": wh, "mc": mc, "ms": ms, "mh": mh, "dc": dc, "ds": ds, "dh": dh}
            measured[name] = assessment.step(
                PER_KM[name]._replace(formula=WEIGHTED), weights, at, value, **inputs
            )
        elif requirements.per_km:
            measured[name] = assessment.step(
                PER_KM[name], law, at, mass / distance, **{"Σ m": mass, "Σ d": distance}
            )
        else:
            measured[name] = assessment.step(PER_TEST[name], law, at, mass, **{"Σ m": mass})
    return measured


def _results(
    assessment: Assessment,
    run: Run,
    path: str,
    measured: Figures,
    requirements: Requirements,
    correct: Correction | None,
) -> Figures:
    results, deterioration = {}, requirements.deterioration
    for name in requirements.limits:
        at = f"{path}.results.{name}"
        value = correct(run, name, measured[name], at) if correct else measured[name]
        if deterioration:
            formula, factor = DETERIORATED[requirements.unit][name], deterioration.factors[name]
            value = assessment.step(
                formula, deterioration.law, at, value * factor, measured=value, factor=factor
            )
        results[name] = value
    return results
