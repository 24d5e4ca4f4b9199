"""The sequential tests of Euro 3 and 4, on the logarithms of the results."""

from decimal import Decimal
from typing import Any

from engine.assessment import FAIL, INCOMPLETE, PASS, Assessment, Outcome, failed, passed, undecided
from engine.dossier.tests import Type1
from engine.exhaust.requirements import Figures
from engine.exhaust.runs import JudgedRun
from engine.numbers import ZERO, mean, settled, text
from engine.trace import Formula
from limits import Provision
from limits.terms import POLLUTANTS, listing

KNOWN = "−Σ d / s, with d = ln(result) − ln(limit)"
UNKNOWN = "d̄ / v, with d = ln(result) − ln(limit) and v² = Σ (d − d̄)² / n"


def sequential_test(
    assessment: Assessment, test: Type1, vehicles: list[JudgedRun], path: str, limits: Figures, law: Provision
) -> Outcome:
    accepted = test.log_standard_deviation
    table = assessment.regime["sequential_known_deviation" if accepted else "sequential_unknown_deviation"]
    usable = _have_logarithms(assessment, vehicles)
    if accepted and not assessment.has(accepted, f"{path}.log_standard_deviation", *limits):
        usable = False
    vehicles = vehicles[: int(table.rows[-1]["n"])] if usable else []
    logs = {
        name: [settled(each.results[name] / limit).ln() for each in vehicles]
        for name, limit in limits.items()
    }
    verdicts = dict.fromkeys(limits, INCOMPLETE)
    sequence: list[dict[str, Any]] = []
    statistic: dict[str, str | None] = {}
    used = len(vehicles)
    for row in [row for row in table.rows if row["n"] <= len(vehicles)]:
        n, still_open = int(row["n"]), [name for name in limits if verdicts[name] == INCOMPLETE]
        for name in limits:
            s, at = accepted and getattr(accepted, name), f"{path}.statistic.{name}"
            value, verdict = _stage(assessment, name, logs[name][:n], s, row, at, table)
            statistic[name] = None if value is None else text(value)
            if name in still_open:  # a pollutant that has passed stays passed
                verdicts[name] = verdict
        bounds = {key: text(row[key]) for key in ("pass_at", "fail_at")}
        sequence.append({"n": n, "statistic": {name: statistic[name] for name in still_open}, **bounds})
        if FAIL in verdicts.values() or INCOMPLETE not in verdicts.values():
            used = n
            break
    figures = {"vehicles_used": used, "statistic": statistic, "pollutants": verdicts, "sequence": sequence}
    return _conclusion(verdicts, used, table, law).showing({**figures, "deviation_known": bool(accepted)})


def _have_logarithms(assessment: Assessment, vehicles: list[JudgedRun]) -> bool:
    zeros = [
        (each, name) for each in vehicles for name, value in each.results.items() if value < Decimal("1e-12")
    ]
    for vehicle, name in zeros:
        path = f"{vehicle.path}.bags" if "bags" in vehicle.shown else f"{vehicle.path}.results.{name}"
        message = (
            f"{POLLUTANTS[name]} is zero, which has no logarithm. Declare the detection limit as its result."
        )
        assessment.refuse(path, message)
    return not zeros


def _stage(
    assessment: Assessment, name: str, logs: list[Decimal], s: Any, row: Any, path: str, table: Provision
) -> tuple[Decimal | None, str]:
    title, n = f"{POLLUTANTS[name]}, statistic after {len(logs)} vehicles", Decimal(len(logs))
    if s:
        total = sum(logs, ZERO)
        value = assessment.step(Formula(title, KNOWN), table, path, -total / s, **{"Σ d": total}, s=s)
        last = row is table.rows[-1]
        return value, PASS if value > row["pass_at"] else FAIL if value < row[
            "fail_at"
        ] or last else INCOMPLETE
    centre = mean(logs)
    if len(set(logs)) == 1 and centre:
        return None, PASS if centre < 0 else FAIL  # with no scatter at all, the sign of the mean decides
    v = (sum(((each - centre) ** 2 for each in logs), ZERO) / n).sqrt()
    value = assessment.step(
        Formula(title, UNKNOWN), table, path, centre / v if v else ZERO, **{"d̄": centre}, v=v, n=n
    )
    return value, PASS if value <= row["pass_at"] else FAIL if value >= row["fail_at"] else INCOMPLETE


def _conclusion(verdicts: dict[str, str], n: int, table: Provision, law: Provision) -> Outcome:
    def named(verdict: str) -> str:
        return listing([POLLUTANTS[name] for name in verdicts if verdicts[name] == verdict])

    if named(FAIL):
        return failed(
            "production_fails", f"The series does not conform: {named(FAIL)} failed at {n} vehicles.", law
        )
    if not named(INCOMPLETE):
        return passed(f"The series conforms: every pollutant passed within {n} vehicles.", law)
    least = int(table.rows[0]["n"])
    summary = f"No decision yet for {named(INCOMPLETE)} after {n} vehicles."
    if n < least:
        summary = f"{n} of at least {least} vehicles are tested."
    return undecided("vehicle_needed", summary, law, f"Test vehicle {n + 1}.")
