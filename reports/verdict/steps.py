"""The trace: which steps lead to a figure, and how their numbers are shown."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from limits.terms import POLLUTANTS
from reports.figures import figure, plain

Json = Mapping[str, Any]

# One run, or one vehicle of a sample.
RECORD = re.compile(r"tests\.\w+\.(runs|sample|end_of_line)\.\d+")
BAG = re.compile(r"\.bags\.(\d+)")
POINT = re.compile(r"\.(points|steady|with_cold_start_device)\.(\d+)")
HUMIDITY = ("saturation_pressure_kpa", "humidity_g_per_kg", "k_h", "nox_volume_l")
# Figures that rest on others of the same test, by their key.
RESTS_ON = {
    "total_g": ("tank_breathing_g", "hot_soak_g"),
    "limit_per_m": ("flow_l_per_s",),
    "corrected_per_m": ("measured_per_m",),
    "symbol_per_m": ("measured_per_m", "corrected_per_m"),
    "early": ("slope", "intercept"),
    "end": ("slope", "intercept"),
    "inertia_kg": ("reference_mass_kg",),
}
# A figure with no more digits than these was typed or printed, and is shown as it is.
TYPED_DIGITS = 8
STEP_DIGITS = 6


@dataclass(frozen=True)
class Step:
    path: str
    place: str  # which bag or point, where there are several
    name: str
    formula: str
    inputs: list[tuple[str, str]]
    value: str
    unit: str
    cited: Json


class Steps:
    def __init__(self, result: Json) -> None:
        bounds = _bounds(result)
        self._by_scope: dict[str, list[Step]] = defaultdict(list)
        for step in result["trace"]:
            scope = scope_of(step["path"])
            self._by_scope[scope].append(_step(step, bounds.get(".".join(scope.split(".")[:2]), [])))

    def of(self, scope: str) -> list[Step]:
        """Those of one run or vehicle, or those of a test that belong to none."""
        return self._by_scope.get(scope, [])

    def outside(self, tests: Iterable[str]) -> list[Step]:
        """Those about the vehicle, its extension or the approved type."""
        own = {f"tests.{name}" for name in tests}
        scopes = [scope for scope in self._by_scope if ".".join(scope.split(".")[:2]) not in own]
        return [step for scope in scopes for step in self._by_scope[scope]]

    def leading_to(self, path: str) -> list[Step]:
        """From the readings to the figure at this path."""
        steps = self.of(scope_of(path))
        parent, _, key = path.rpartition(".")
        if RECORD.match(path) and key in POLLUTANTS:
            deteriorated = parent.endswith(".results")
            if not any(BAG.search(step.path) for step in steps):
                # A declared result is corrected already: the humidity only shows that the run was valid.
                steps = [step for step in steps if step.path.rpartition(".")[2] not in HUMIDITY]
            return [step for step in steps if _bears_on(step.path, key, deteriorated)]
        paths = {path, *(f"{parent}.{other}" for other in RESTS_ON.get(key, ()))}
        return [step for step in steps if step.path in paths]


def scope_of(path: str) -> str:
    record = RECORD.match(path)
    return record.group() if record else ".".join(path.split(".")[: 2 if path.startswith("tests.") else 1])


def marks_of(test: Json) -> list[Decimal]:
    """The parts of a limit at which the decision changes."""
    return [Decimal(mark["pct"]) / 100 for mark in test.get("marks", [])]


def _bears_on(path: str, pollutant: str, deteriorated: bool) -> bool:
    parent, _, key = path.rpartition(".")
    if parent.endswith(".results"):
        return deteriorated and key == pollutant
    parts = {"hc", "nox", "hc_nox"} if pollutant == "hc_nox" else {pollutant}
    if key in POLLUTANTS:
        return key in parts
    return "nox" in parts if key in HUMIDITY else pollutant != "pm" or key != "dilution_factor"


def _bounds(result: Json) -> dict[str, list[Decimal]]:
    bounds = {}
    for name, test in result["tests"].items():
        limits = [*test.get("limits", {}).values(), *(row["limit"] for row in test["comparisons"])]
        shares = [Decimal(1), *marks_of(test)]
        bounds[f"tests.{name}"] = [Decimal(limit) * share for limit in set(limits) for share in shares]
    return bounds


def _step(step: Json, bounds: list[Decimal]) -> Step:
    place = ""
    if bag := BAG.search(step["path"]):
        place = f"Bag {int(bag[1]) + 1}"
    elif point := POINT.search(step["path"]):
        place = f"Point {int(point[2]) + 1}"
    inputs = [(symbol, _shown(value, bounds)) for symbol, value in step["inputs"].items()]
    # In the formula's order, for a database does not keep that of the keys.
    inputs.sort(key=lambda pair: _position(pair[0], step["formula"]))
    value = _shown(step["value"], bounds)
    return Step(step["path"], place, step["name"], step["formula"], inputs, value, step["unit"], step)


def _position(symbol: str, formula: str) -> int:
    found = re.search(rf"(?<!\w){re.escape(symbol)}(?!\w)", formula)
    return found.start() if found else len(formula)


def _shown(value: str, bounds: list[Decimal]) -> str:
    number = Decimal(value)
    if len(number.as_tuple().digits) <= TYPED_DIGITS:
        return plain(number)
    return figure(number, [bound for bound in bounds if bound != number], digits=STEP_DIGITS)
