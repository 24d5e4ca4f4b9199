"""What to set up for each test, in words, from the engine's plan."""

from collections.abc import Iterator, Mapping
from typing import Any

from limits.terms import CHOICES, POLLUTANTS, listing, unit_of
from reports.figures import figure, plain

Json = Mapping[str, Any]
Setting = tuple[str, str]

ROAD_LOAD = {"a_n": "a", "b_n_per_kmh2": "b"}
IDLE_LIMITS = {
    "idle_co_pct": "Limit at the manufacturer's setting",
    "max_adjusted_co_pct": "Limit at other settings",
}


def settings_of(plan: Json, name: str, result: Json | None) -> list[Setting]:
    """The result so far knows any measured deterioration factors."""
    test = plan["tests"].get(name, {})
    if "cycle" in test:
        judged = result["tests"].get(name) if result else None
        return [*_on_the_dynamometer(plan["vehicle"], test), *_limits(judged or test)]
    return list(_others(test))


def _on_the_dynamometer(vehicle: Json, test: Json) -> Iterator[Setting]:
    yield "Cycle", CHOICES["cycle"][test["cycle"]]
    yield "Reference mass", f"{plain(vehicle['reference_mass_kg'])} kg"
    yield "Inertia", f"{plain(vehicle['inertia_kg'])} kg"
    if table := vehicle.get("dynamometer"):
        load = [f"{plain(table[key])} {unit_of(key)}" for key in ("power_kw", "load_n") if key in table]
        factor = f", with the factor {plain(table['factor'])}" if plain(table["factor"]) != "1" else ""
        yield "Dynamometer, by the table", f"{' or '.join(load)} at {plain(table['speed_kmh'])} km/h{factor}"
        if ROAD_LOAD.keys() <= table.keys():
            terms = [f"{symbol} = {plain(table[key])} {unit_of(key)}" for key, symbol in ROAD_LOAD.items()]
            yield "Road load coefficients", ", ".join(terms)
    if fuels := test.get("reference_fuels"):
        yield "Reference fuels", listing(fuels)


def _limits(test: Json) -> Iterator[Setting]:
    yield f"Limits, {test['unit']}", _by_pollutant(test["limits"])
    if factors := test.get("deterioration_factors"):
        yield "Deterioration factors", _by_pollutant(factors)


def _others(test: Json) -> Iterator[Setting]:
    for key, label in IDLE_LIMITS.items():
        if limit := test.get("limits", {}).get(key):
            yield label, f"{limit} {test['unit']}"
    if speeds := test.get("speed_range_rpm"):
        yield "Engine speeds to cover", f"{figure(speeds[0])} to {figure(speeds[1])} rpm"
    if limit := test.get("limit_g"):
        yield "Limit", f"Below {limit} g/test"
    if factors := test.get("deterioration_factors"):
        yield "Fixed factors", _by_pollutant(factors)
    if speeds := test.get("proposed_speeds_rpm"):
        yield "Steady speeds, rpm", " · ".join(figure(speed, places=0) for speed in speeds)
    if points := test.get("points"):
        yield "Their limits, m⁻¹", " · ".join(figure(point["limit_per_m"]) for point in points)


def _by_pollutant(figures: Json) -> str:
    named = [f"{words} {plain(figures[name])}" for name, words in POLLUTANTS.items() if name in figures]
    return " · ".join(pair.replace(" ", "\N{NO-BREAK SPACE}") for pair in named)
