"""When a provision holds: the `when` of the data files, compiled once.

when: {fuel: [lpg, ng], max_mass_kg: {above: 2500}, any: [{off_road: true}, {seats: {above: 6}}]}
"""

import datetime
import operator
from collections.abc import Callable, Iterator, Mapping
from decimal import Decimal
from functools import partial
from typing import Any

from limits.reading import RulebookError
from limits.terms import CHOICES, FACTS, FLAGS, OPTIONAL_FACTS, in_sentence, listing, unit_of

Facts = Mapping[str, Any]

# Each operator takes the bound first, so that it can be bound with `partial`.
_BOUNDS = {
    "above": (operator.lt, "above"),
    "at_least": (operator.le, "at least"),
    "below": (operator.gt, "below"),
    "up_to": (operator.ge, "at most"),
    "before": (operator.gt, "before"),
    "from": (operator.le, "on or after"),
    "through": (operator.ge, "on or before"),
}


class MissingFactsError(Exception):
    """The answer depends on facts that were not given."""

    def __init__(self, names: list[str]) -> None:
        super().__init__(", ".join(names))
        self.names = names


class Condition:
    def __init__(self, when: Mapping[str, Any]) -> None:
        self.clauses = {name: wanted for name, wanted in when.items() if name != "any"}
        self.alternatives = [Condition(each) for each in when.get("any", ())]
        self._tests = [(name, test) for name, wanted in self.clauses.items() for test in _tests(name, wanted)]

    def holds(self, facts: Facts) -> bool:
        """A fact that is missing is asked for only if the known ones leave the answer open."""
        missing = []
        for name, test in self._tests:
            value = facts.get(name)
            if value is None and name not in OPTIONAL_FACTS:
                missing.append(name)
            elif value is None or not test(value):
                return False
        if self.alternatives and not self._any_holds(facts):
            return False
        if missing:
            raise MissingFactsError(missing)
        return True

    def may_hold(self, facts: Facts) -> bool:
        """False only if a fact that is known rules it out."""
        if any(facts.get(name) is not None and not test(facts[name]) for name, test in self._tests):
            return False
        return not self.alternatives or any(each.may_hold(facts) for each in self.alternatives)

    def _any_holds(self, facts: Facts) -> bool:
        missing = []
        for alternative in self.alternatives:
            try:
                if alternative.holds(facts):
                    return True
            except MissingFactsError as error:
                missing += error.names
        if missing:
            raise MissingFactsError(missing)
        return False

    def mentions(self) -> Iterator[tuple[str, Any]]:
        yield from self.clauses.items()
        for alternative in self.alternatives:
            yield from alternative.mentions()

    def __str__(self) -> str:
        parts = [_words(name, wanted) for name, wanted in self.clauses.items()]
        if self.alternatives:
            either = ", or ".join(str(each) for each in self.alternatives)
            parts.append(f"either {either}" if parts else either)
        return listing(parts)


def _tests(name: str, wanted: Any) -> list[Callable[[Any], bool]]:
    if name not in FACTS and name not in FLAGS:
        raise RulebookError(f"no provision can depend on {name!r}")
    if isinstance(wanted, dict):
        if unknown := wanted.keys() - _BOUNDS.keys():
            raise RulebookError(f"{name}: {sorted(unknown)} is none of {sorted(_BOUNDS)}")
        return [partial(_BOUNDS[kind][0], bound) for kind, bound in wanted.items()]
    values = frozenset(wanted if isinstance(wanted, list) else [wanted])
    if impossible := values.difference([True, False] if name in FLAGS else list(CHOICES.get(name, {}))):
        raise RulebookError(f"{name} cannot be {sorted(map(str, impossible))}")
    return [values.__contains__]


def _words(name: str, wanted: Any) -> str:
    if name in FLAGS:
        return FLAGS[name][0 if wanted else 1]
    if isinstance(wanted, dict):
        bounds = [f"{_BOUNDS[kind][1]} {_bound(name, bound)}" for kind, bound in wanted.items()]
        return f"{FACTS[name]} is {listing(bounds)}"
    values = wanted if isinstance(wanted, list) else [wanted]
    return f"{FACTS[name]} is {listing([in_sentence(CHOICES[name][value]) for value in values], 'or')}"


def _bound(name: str, bound: Decimal | datetime.date) -> str:
    if isinstance(bound, datetime.date):
        return f"{bound.day} {bound:%B %Y}"
    return f"{bound:,} {unit_of(name)}".strip()
