"""The rule of one, two, three or ten tests. Means are compared as sums, so that no division rounds them."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cache

from engine.assessment import INCOMPLETE, Outcome, failed, passed, undecided
from engine.exhaust.requirements import Figures
from engine.numbers import ZERO, rounded, settled, text, within
from limits import Provision
from limits.terms import POLLUTANTS, listing

Bound = tuple[Decimal, bool]  # a value, and whether a result equal to it still serves


@dataclass(slots=True)
class Decision:
    outcome: Outcome
    used: int
    may_extend: bool = False
    # While undecided: the highest next results that keep a pass open, and whether they would decide it.
    highest: dict[str, Bound] | None = None
    decides: bool = False


class Rule:
    def __init__(self, law: Provision, limits: Figures, ten: Provision | None = None) -> None:
        self.law, self.limits, self.ten = law, limits, ten
        self.one, self.first_of_two = law["one_test_up_to"], law["first_of_two_up_to"]
        self.sum_of_two, self.excess = law["sum_of_two_up_to"], law["one_excess_up_to"]
        self.inclusive: bool = law["equal_to_the_limit_is_within"]

    def marks(self) -> list[dict[str, str]]:
        return [
            {"pct": pct, "label": label} for pct, label in _marks(self.one, self.first_of_two, self.excess)
        ]

    def decide(self, runs: list[Figures], extend_to_ten: bool = False) -> Decision:
        if not runs:
            outcome = undecided(
                "test_missing", "No valid run is recorded yet.", self.law, "Drive the first test."
            )
            return Decision(outcome, 0, highest=self._bounds(self.one), decides=True)
        if not self._above(runs[0], self.one):
            summary = f"One test is enough: the highest result, {self._highest(runs[0])}."
            return Decision(passed(summary, self.law), 1)
        if len(runs) > 1 and self._two_pass(runs[0], runs[1]):
            return Decision(
                passed("Two tests are enough: both are far enough below the limits.", self.law), 2
            )
        for count in (1, 2) if self.law["fails_before_three"] else ():
            if len(runs) >= count and (faults := self._faults(runs[:count])):
                summary = f"Three tests can no longer pass: {listing(list(faults.values()))}."
                return Decision(failed("limit_exceeded", summary, self.law), count)
        if len(runs) < 3:
            return self._another(runs)
        if not (faults := self._faults(runs[:3])):
            summary = f"Three tests pass: the highest mean, {self._highest(self._means(runs[:3]))}."
            return Decision(passed(summary, self.law), 3)
        return self._after_three(runs, faults, extend_to_ten)

    def _above(self, run: Figures, share: Decimal) -> bool:
        return any(settled(run[name]) > share * limit for name, limit in self.limits.items())

    def _two_pass(self, first: Figures, second: Figures) -> bool:
        return not self._above(first, self.first_of_two) and all(
            within(first[name] + second[name], self.sum_of_two * limit, True)
            and within(second[name], limit, True)
            for name, limit in self.limits.items()
        )

    def _faults(self, runs: list[Figures]) -> dict[str, str]:
        """Why these runs, as the first of three, do not pass: one reason for each failing pollutant."""
        faults = {}
        for name, limit in self.limits.items():
            values, label = [run[name] for run in runs], POLLUTANTS[name]
            if settled(max(values)) > self.excess * limit:
                faults[name] = f"{label} reached {self._share(max(values), name)} of its limit"
            elif sum(not within(value, limit, self.inclusive) for value in values) > 1:
                faults[name] = (
                    f"{label} is {'above' if self.inclusive else 'at or above'} its limit more than once"
                )
            elif not within(sum(values, ZERO), 3 * limit, self.inclusive):
                faults[name] = (
                    f"the mean of {label} is at {self._share(sum(values, ZERO) / 3, name)} of its limit"
                )
        return faults

    def _another(self, runs: list[Figures]) -> Decision:
        if len(runs) == 1:
            code, summary = "second_test_needed", f"Second test needed: {self._highest(runs[0], 'is')}."
            step = "Drive a second test."
        else:
            top = {name: max(run[name] for run in runs) for name in self.limits}
            code, summary = "third_test_needed", f"Third test needed: {self._highest(top, 'has been')}."
            step = "Drive a third test."
        if len(runs) == 1 and not self._above(runs[0], self.first_of_two):
            highest = {
                n: (min(limit, self.sum_of_two * limit - runs[0][n]), True)
                for n, limit in self.limits.items()
            }
            return Decision(undecided(code, summary, self.law, step), 1, highest=highest, decides=True)
        if len(runs) == 1:
            step = "Drive a second and a third test."
        if self._faults(runs):
            summary += " Three tests can no longer pass, but all three must be driven."
            return Decision(undecided(code, summary, self.law, step), len(runs))
        highest = {
            name: self._room([run[name] for run in runs], limit) for name, limit in self.limits.items()
        }
        return Decision(
            undecided(code, summary, self.law, step), len(runs), highest=highest, decides=len(runs) == 2
        )

    def _room(self, values: list[Decimal], limit: Decimal) -> Bound:
        excess_is_free = all(within(value, limit, self.inclusive) for value in values)
        single = (self.excess * limit, True) if excess_is_free else (limit, self.inclusive)
        return min(single, (settled(3 * limit - sum(values, ZERO)), self.inclusive))

    def _after_three(self, runs: list[Figures], faults: dict[str, str], extend_to_ten: bool) -> Decision:
        summary = f"Three tests fail: {listing(list(faults.values()))}."
        ten = self.ten
        if ten is None or not all(
            self._opens_ten(ten, [run[name] for run in runs[:3]], name) for name in faults
        ):
            closed = " Ten tests are not open." if ten else ""
            return Decision(failed("limit_exceeded", summary + closed, self.law), 3)
        if not extend_to_ten:
            step = f"The manufacturer may ask for {ten['tests']} tests in all; then only their means count."
            return Decision(failed("limit_exceeded", summary, self.law, step), 3, may_extend=True)
        return self._ten(ten, runs[: int(ten["tests"])])

    def _opens_ten(self, ten: Provision, values: list[Decimal], name: str) -> bool:
        limit, total = self.limits[name], settled(sum(values, ZERO))
        near = total <= 3 * ten["mean_of_three_up_to"] * limit
        return bool(near and (total >= 3 * limit or settled(max(values)) > self.excess * limit))

    def _ten(self, ten: Provision, runs: list[Figures]) -> Decision:
        count, left = len(runs), int(ten["tests"]) - len(runs)
        room = {
            n: ten["tests"] * limit - settled(sum(run[n] for run in runs)) for n, limit in self.limits.items()
        }
        fits = all(within(ZERO, each, self.inclusive) for each in room.values())
        highest = self._highest(self._means(runs))
        if left:
            summary = f"{count} of {ten['tests']} tests are done. So far the highest mean, {highest}."
            step = f"Drive {left} more test{'s' if left > 1 else ''}."
            bounds = {name: (each, self.inclusive) for name, each in room.items()} if fits else None
            outcome = Outcome(INCOMPLETE, "ten_tests_under_way", summary, ten, step)
            return Decision(outcome, count, highest=bounds, decides=left == 1)
        if fits:
            return Decision(passed(f"{count} tests pass: the highest mean, {highest}.", ten), count)
        return Decision(
            failed("limit_exceeded", f"{count} tests fail: the highest mean, {highest}.", ten), count
        )

    def _bounds(self, share: Decimal) -> dict[str, Bound]:
        return {name: (share * limit, True) for name, limit in self.limits.items()}

    def _means(self, runs: list[Figures]) -> Figures:
        return {name: sum((run[name] for run in runs), ZERO) / len(runs) for name in self.limits}

    def _highest(self, values: Figures, verb: str = "") -> str:
        name = max(self.limits, key=lambda each: values[each] / self.limits[each])
        subject = f"{POLLUTANTS[name]} {verb}" if verb else f"{POLLUTANTS[name]}, is"
        return f"{subject} at {self._share(values[name], name)} of its limit"

    def _share(self, value: Decimal, name: str) -> str:
        return per_cent(value, self.limits[name], self.one, self.first_of_two, self.excess)


@cache
def _marks(*shares: Decimal) -> list[tuple[str, str]]:
    labels = ("One test", "Two tests", "One of three")
    return [(text(100 * share), label) for share, label in zip(shares, labels, strict=True)]


def per_cent(value: Decimal, limit: Decimal, *marks: Decimal) -> str:
    """A share of the limit in whole per cent, or in more places where it would seem to sit on a mark."""
    exact = settled(100 * value / limit)
    if exact > 10**9:
        return f"{exact:.3g} %"
    bounds = [100, *(100 * mark for mark in marks)]
    for places in range(12):
        short = rounded(exact, Decimal(places))
        if short == exact or short not in bounds:
            break
    return f"{short:f} %"
