"""Finds gaps and overlaps among a provision's cases, by trying both sides of every bound they mention."""

import datetime
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from itertools import product
from typing import Any

from limits.conditions import Facts
from limits.provisions import Provision
from limits.reading import RulebookError
from limits.terms import CHOICES, FLAGS, POLLUTANTS

# The cases of these keys add up. Of any other key, at most one case may hold.
CUMULATIVE = frozenset({
    "outside_scope", "required_tests", "routes", "evidence", "design_features", "cautions",
    "limit_factors", "run_conditions", "type_4_conditions", "type_6_conditions",
})  # fmt: skip
# Of these, one case must hold for every vehicle in scope.
COMPLETE = frozenset({
    "approval", "class", "reference_mass", "inertia", "cycle", "type_1_limits", "type_6_limits", "decision",
    "dilution_factor", "densities", "production", "extension_mass", "nominal_flow",
})  # fmt: skip


def check_cases(cases: Mapping[str, Sequence[Provision]]) -> None:
    for key, group in cases.items():
        if key in CUMULATIVE:
            continue
        defaults = sum(each.when is None for each in group)
        if defaults > 1:
            raise RulebookError(f"{key}: an overlap: two cases have no condition")
        for facts in _situations(group):
            found = [each.case for each in group if each.when and each.when.holds(facts)]
            if len(found) > 1:
                raise RulebookError(f"{key}: an overlap: {found} all hold for {_show(facts)}")
            if not found and not defaults and key in COMPLETE and not _excluded(cases, facts):
                raise RulebookError(f"{key}: a gap: no case holds for {_show(facts)}")


def check_limits(cases: Mapping[str, Sequence[Provision]]) -> None:
    """Each table of limits is in a unit that the engine computes, and has a factor for each pollutant."""
    for law in [*cases.get("type_1_limits", ()), *cases.get("type_6_limits", ())]:
        name, rows = f"{law.key}.{law.case}", law.rows or [law.values]
        if law.unit not in ("g/km", "g/test"):
            raise RulebookError(f"{name}: the unit must be g/km or g/test")
        if unknown := rows[0].keys() - POLLUTANTS.keys():
            raise RulebookError(f"{name}: {sorted(unknown)} is none of {list(POLLUTANTS)}")
        if not rows[0] or not all(
            isinstance(limit, Decimal) and limit > 0 for row in rows for limit in row.values()
        ):
            raise RulebookError(f"{name}: each limit must be a number above zero")
        for factors in cases.get("deterioration_factors", ()) if law.key == "type_1_limits" else ():
            lacking = rows[0].keys() - factors.values.keys()
            pair = (law, factors)
            if lacking and any(all(each.holds(facts) for each in pair) for facts in _situations(pair)):
                raise RulebookError(
                    f"{name}: no deterioration factor for {sorted(lacking)} in {factors.case}"
                )


def _situations(group: Sequence[Provision]) -> Iterator[Facts]:
    values: dict[str, dict[Any, None]] = {}
    for provision in group:
        for name, wanted in provision.when.mentions() if provision.when else ():
            values.setdefault(name, {}).update(dict.fromkeys(_samples(name, wanted)))
    for combination in product(*values.values()):
        yield dict(zip(values, combination, strict=True))


def _samples(name: str, wanted: Any) -> list[Any]:
    if name in FLAGS:
        return [True, False]
    if not isinstance(wanted, dict):
        return list(CHOICES[name])
    step: Any = datetime.timedelta(days=1) if name.endswith("date") else Decimal("0.001")
    across = [
        bound + step if kind in ("above", "up_to", "through") else bound - step
        for kind, bound in wanted.items()
    ]
    return [*wanted.values(), *across]


def _excluded(cases: Mapping[str, Sequence[Provision]], facts: Facts) -> bool:
    """Whether such a vehicle is surely out of scope, or on a route that is surely closed to it."""
    route = facts.get("route", "standard")
    routes = {each.case: each for each in cases.get("routes", ())}
    if route != "standard" and (route not in routes or routes[route].answer(facts) is False):
        return True
    return any(each.answer(facts) for each in cases.get("outside_scope", ()))


def _show(facts: Facts) -> str:
    return ", ".join(f"{name} {value}" for name, value in facts.items())
