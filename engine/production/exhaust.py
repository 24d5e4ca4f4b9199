"""Type I in production: by mean and deviation, by a sequential test, or by counting failed vehicles."""

from decimal import Decimal
from typing import Any

from engine.assessment import FAIL, INCOMPLETE, Assessment, Outcome, failed, passed, undecided
from engine.dossier.tests import Type1
from engine.exhaust.decision import Rule, per_cent
from engine.exhaust.requirements import Figures, Requirements
from engine.exhaust.runs import JudgedRun, counting, mark_used
from engine.exhaust.series import compared, decide_series, held_up, mean_results
from engine.numbers import ZERO, mean, text, texts, within
from engine.production.sequential import sequential_test
from engine.trace import Formula
from limits import Provision
from limits.terms import POLLUTANTS, listing

K_FROM_TABLE = Formula("Statistical factor k", "from the table, by n")
K_BEYOND_TABLE = Formula("Statistical factor k", "c / √n")
FAILED_VEHICLES = Formula("Failed vehicles", "those of the n vehicles that exceed a limit")


def judge_production(
    assessment: Assessment,
    test: Type1,
    runs: list[JudgedRun],
    sample: list[JudgedRun],
    path: str,
    requirements: Requirements,
    rule: Rule,
) -> Outcome:
    law = assessment.rely_on(assessment.one("production"), path)
    method = law["method"]
    if method != "sequential":
        assessment.forbid(test, path, "This regime has no sequential test.", "log_standard_deviation")
    if method == "mean_and_deviation":
        outcome = _first_vehicle_then_sample(assessment, test, runs, sample, path, requirements, rule)
        return outcome.showing({"method": method, "may_request_sample": False} | outcome.figures)
    # Here each vehicle is tested once, so of the first vehicle's runs only one can count.
    if method == "sequential" and runs:
        message = "These runs do not count: here every vehicle, the first too, belongs in the sample."
        assessment.warn("runs_outside_sample", message, f"{path}.runs", law)
        runs = []
    first, first_held = counting(runs)
    mark_used(assessment, first[1:], 0, law)
    rest, held = ([], True) if first_held and not first else counting(sample)
    vehicles = first[:1] + rest
    if method == "sequential":
        outcome = sequential_test(assessment, test, vehicles, path, requirements.limits, law)
    else:
        outcome = _count_failures(assessment, vehicles, path, requirements, law)
    mark_used(assessment, vehicles, outcome.figures["vehicles_used"], law)
    if held and outcome.verdict == INCOMPLETE:
        outcome = held_up(law).showing(outcome.figures)
    blank = {
        "runs_used": len(first[:1]),
        "may_extend_to_ten": False,
        "final_results": {},
        "next_result": None,
    }
    return outcome.showing({"method": method, "may_request_sample": False, **blank})


def _first_vehicle_then_sample(
    assessment: Assessment,
    test: Type1,
    runs: list[JudgedRun],
    sample: list[JudgedRun],
    path: str,
    requirements: Requirements,
    rule: Rule,
) -> Outcome:
    law, first = assessment.one("production"), counting(runs)[0]
    if rule.decide([run.results for run in first]).outcome.verdict != FAIL or not (
        sample or test.sample_size
    ):
        outcome = decide_series(assessment, runs, path, requirements, rule)
        if outcome.verdict == FAIL:
            outcome.next_step = (
                "The manufacturer may ask for a sample that includes this vehicle, and sets its size."
            )
        if outcome.verdict != INCOMPLETE:
            mark_used(assessment, counting(sample)[0], 0, law)
        return outcome.showing(
            {"vehicles_used": min(len(first), 1), "may_request_sample": outcome.verdict == FAIL}
        )
    further, held = counting(sample)
    wanted = (test.sample_size or max(len(further) + 1, 2)) - 1
    mark_used(assessment, first, 3, law)
    mark_used(assessment, further, wanted, law)
    first, further = first[:3], further[:wanted]
    own = mean_results(assessment, first, f"{path}.final_results", requirements, law)
    if len(first) < 3:
        summary = "The first vehicle fails. A sample needs the mean of its three tests."
        outcome = undecided("third_test_needed", summary, law, "Complete three tests on the first vehicle.")
    elif held and (test.sample_size is None or len(further) < wanted):
        outcome = held_up(law)
    elif left := wanted - len(further):
        summary = f"The sample has {len(further) + 1} of its {wanted + 1} vehicles."
        outcome = undecided(
            "vehicle_needed", summary, law, f"Test {left} more vehicle{'s' if left > 1 else ''}."
        )
    else:
        outcome = _mean_and_deviation(
            assessment, [own, *(run.results for run in further)], path, requirements, law
        )
    counts = {"runs_used": len(first), "vehicles_used": len(further) + 1, "may_extend_to_ten": False}
    return outcome.showing({**counts, "final_results": texts(own), "next_result": None})


def _mean_and_deviation(
    assessment: Assessment, vehicles: list[Figures], path: str, requirements: Requirements, law: Provision
) -> Outcome:
    n, limits, inclusive = Decimal(len(vehicles)), requirements.limits, law["equal_to_the_limit_is_within"]
    k = next((row["k"] for row in law.rows if row["n"] == n), None)
    if k is None:
        c = law["k_times_root_n_beyond"]
        k = assessment.step(K_BEYOND_TABLE, law, f"{path}.k", c / n.sqrt(), c=c, n=n)
    else:
        assessment.step(K_FROM_TABLE, law, f"{path}.k", k, n=n)
    means, deviations, statistic = {}, {}, {}
    for name in limits:
        label, unit, values = POLLUTANTS[name], requirements.unit, [each[name] for each in vehicles]
        formula = Formula(f"{label}, mean of the sample", "Σ x / n", unit)
        x = means[name] = assessment.step(
            formula, law, f"{path}.mean.{name}", mean(values), **{"Σ x": sum(values, ZERO)}, n=n
        )
        squares = sum(((value - x) ** 2 for value in values), ZERO)
        formula = Formula(f"{label}, standard deviation", "√(Σ (x − x̄)² / (n − 1))", unit)
        s = deviations[name] = (squares / (n - 1)).sqrt() if len(set(values)) > 1 else ZERO
        assessment.step(formula, law, f"{path}.standard_deviation.{name}", s, **{"Σ (x − x̄)²": squares}, n=n)
        formula = Formula(f"{label}, statistic", "x̄ + k × S", unit)
        statistic[name] = assessment.step(
            formula, law, f"{path}.statistic.{name}", x + k * s, **{"x̄": x}, k=k, S=s
        )
    over = [
        f"{per_cent(statistic[name], limit)} of the limit for {POLLUTANTS[name]}"
        for name, limit in limits.items()
        if not within(statistic[name], limit, inclusive)
    ]
    if over:
        outcome = failed(
            "production_fails", f"The sample of {n} does not conform: x̄ + kS is at {listing(over)}.", law
        )
    else:
        outcome = passed(f"The sample of {n} conforms: x̄ + kS is within every limit.", law)
    figures = {"mean": texts(means), "standard_deviation": texts(deviations), "statistic": texts(statistic)}
    return outcome.showing(
        {
            "k": text(k),
            **figures,
            "comparisons": compared(statistic, requirements, f"{path}.statistic", inclusive),
        }
    )


def _count_failures(
    assessment: Assessment, vehicles: list[JudgedRun], path: str, requirements: Requirements, law: Provision
) -> Outcome:
    failures, n, verdict = 0, 0, None
    sequence: list[dict[str, Any]] = []
    for n, (vehicle, row) in enumerate(zip(vehicles, law.rows, strict=False), 1):
        failures += not all(
            within(vehicle.results[name], limit, True) for name, limit in requirements.limits.items()
        )
        bounds = {key: text(row[key]) if key in row else None for key in ("pass_at", "fail_at")}
        sequence.append({"n": n, "statistic": {"failed_vehicles": str(failures)}, **bounds})
        count = f"{failures} of {n} vehicles exceed a limit"
        if failures <= row.get("pass_at", -1):
            verdict = passed(f"The series conforms: {count}.", law)
        elif failures >= row.get("fail_at", n + 1):
            verdict = failed("production_fails", f"The series does not conform: {count}.", law)
        if verdict:
            break
    assessment.step(FAILED_VEHICLES, law, f"{path}.failed_vehicles", Decimal(failures), n=Decimal(n))
    summary = f"No decision yet: {failures} of {n} vehicles exceed a limit."
    outcome = verdict or undecided("vehicle_needed", summary, law, f"Test vehicle {n + 1}.")
    return outcome.showing({"vehicles_used": n, "failed_vehicles": failures, "sequence": sequence})
