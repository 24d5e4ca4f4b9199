"""The ranges within which a test's conditions must lie, by the key that records each, for a form to show."""

from collections.abc import Iterable
from typing import Any

from engine.assessment import Assessment
from engine.exhaust.requirements import Requirements
from engine.numbers import texts
from limits import Provision

Ranges = list[dict[str, Any]]

_BOUNDS = ("at_least", "at_most", "at_least_without_oil_temperature", "from_soak_temperature_k")


def run_ranges(requirements: Requirements) -> Ranges:
    """By their paths within a run."""
    return [
        *_ranges(requirements.cell_temperature, "ambient.temperature_c"),
        # The law bounds the absolute humidity, which follows from this reading.
        *_ranges(requirements.cell_humidity, "ambient.relative_humidity_pct"),
        *_recorded(requirements.conditions),
    ]


def type_4_ranges(assessment: Assessment) -> Ranges:
    temperatures = (f"hot_soak.{moment}.temperature_k" for moment in ("initial", "final"))
    return [
        *_ranges(assessment.find("hot_soak_temperature"), *temperatures),
        *_recorded(assessment.all("type_4_conditions")),
    ]


def _recorded(laws: Iterable[Provision]) -> Ranges:
    return [each for law in laws for each in _ranges(law, f"conditions.{law['reading']}")]


def _ranges(law: Provision | None, *paths: str) -> Ranges:
    if law is None:
        return []
    bounds = texts({name: law[name] for name in _BOUNDS if name in law.values})
    return [{"path": path, "unit": law.unit, **bounds, "source": law.source} for path in paths]
