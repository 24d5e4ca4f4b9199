"""Which provisions hold for a vehicle. Vehicles that no condition tells apart share one answer."""

from bisect import bisect_left, bisect_right
from collections.abc import Hashable, Mapping
from typing import Any

from limits.checks import CUMULATIVE
from limits.conditions import Facts, MissingFactsError
from limits.provisions import Provision

Cases = Mapping[str, tuple[Provision, ...]]

# Keeps the memory of a long batch constant.
MOST_REMEMBERED = 512


class Situations:
    """Sorts facts by what the conditions ask: each choice, and each figure's place among its bounds."""

    def __init__(self, cases: Cases) -> None:
        self.cases = cases
        bounds: dict[str, set[Any]] = {}
        choices = set()
        for condition in (each.when for group in cases.values() for each in group if each.when):
            for name, wanted in condition.mentions():
                if isinstance(wanted, dict):
                    bounds.setdefault(name, set()).update(wanted.values())
                else:
                    choices.add(name)
        self._choices = tuple(choices)
        self._bounds = {name: sorted(values) for name, values in bounds.items()}
        self._known: dict[Hashable, Situation] = {}

    def of(self, facts: Facts) -> "Situation":
        key = (*map(facts.get, self._choices), *[self.place(name, facts.get(name)) for name in self._bounds])
        situation = self._known.get(key)
        if situation is None:
            if len(self._known) >= MOST_REMEMBERED:
                self._known.clear()
            situation = self._known[key] = Situation(self, dict(facts))
        return situation

    def place(self, name: str, value: Any) -> Hashable:
        """All of a fact that can matter: on which bound a figure lies, or between which two."""
        bounds = self._bounds.get(name)
        if bounds and value is not None:
            return bisect_left(bounds, value) + bisect_right(bounds, value)
        return value if name in self._choices else None


class Situation(dict[str, tuple[Provision, ...]]):
    """The cases that hold under each key, found when first asked for. A look-up raises MissingFactsError."""

    def __init__(self, situations: Situations, facts: Facts) -> None:
        self._situations, self._facts = situations, facts
        self._next: dict[Hashable, Situation] = {}

    def knowing(self, name: str, value: Any) -> "Situation":
        key = name, self._situations.place(name, value)
        if key not in self._next:
            self._next[key] = Situation(self._situations, {**self._facts, name: value})
        return self._next[key]

    def __missing__(self, key: str) -> tuple[Provision, ...]:
        holding, missing = [], []
        for provision in self._situations.cases.get(key, ()):
            try:
                if provision.holds(self._facts):
                    holding.append(provision)
            except MissingFactsError as error:
                missing += error.names
        # A case with no condition holds where no other does, unless the key's cases add up.
        exceptions = [] if key in CUMULATIVE else [each for each in holding if each.when]
        if missing and not exceptions:
            raise MissingFactsError(missing)
        self[key] = tuple(exceptions or holding)
        return self[key]
