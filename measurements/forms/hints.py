"""How the sheet of each test is laid out: its ways of entry, the names of its rows, and its units."""

from collections.abc import Mapping
from typing import Any

from measurements.forms.ranges import range_in_words
from measurements.forms.schema import Hint, Way
from measurements.parts import Part
from reports.figures import figure

_ANALYSED = ("bags", "bags.exhaust", "bags.air", "bags.particulates")
_METERED = ("bags.metered_volume_l", "bags.temperature_c", "bags.pressure_kpa", "bags.water_vapour_kpa")
RUN_WAYS = (
    Way("Bag readings", ("bags.volume_l", *_ANALYSED)),
    Way("Bag readings", (*_METERED, *_ANALYSED)),
    Way("Bag readings, volume from the pump", ("bags.pump", *_ANALYSED)),
    Way("Mass in each bag", ("bags.mass_g", "bags")),
    Way("Declared results", ("results",)),
)
NEEDED_TO_SIGN = "A test report needs these. If one is out of its range, the test does not count."
ANNEX_4A_BAGS = ("Cold phase", "Stabilised phase", "Hot phase")
CRANKCASE_CONDITIONS = ("Idling", "At road speed", "At road speed, higher load")
_PEAKS = "free_acceleration_per_m"
_OPACITY_PEAKS = "free_acceleration_opacity_pct"


def hints_for(part: Part, plan: Mapping[str, Any]) -> dict[str, Hint]:
    """By path within the part."""
    test = plan["tests"].get(part.test, {})
    hints = _layout(part, plan, test)
    for allowed in test.get("ranges", ()):
        said = hints.get(allowed["path"], Hint()).help or ""
        hints[allowed["path"]] = Hint(help=f"{said} {range_in_words(allowed)}".strip())
    return hints


def _layout(part: Part, plan: Mapping[str, Any], test: Mapping[str, Any]) -> dict[str, Hint]:
    results = Hint(unit=test.get("unit") or plan["tests"].get("type_1", {}).get("unit"))
    if part.is_run:
        return _run(test, part.needs(plan))
    if part.is_options:
        return {"gas_family.parent_on_a_or_g20": results, "gas_family.parent_on_b_or_g25": results}
    if part.list == "end_of_line":
        return {}
    if part.test == "type_4":
        return _evaporation(diurnal="tank_breathing.mass_out_g" in test.get("fields", {}))
    if part.test == "type_5":
        return _durability(results)
    if part.test == "smoke":
        return _smoke(test.get("proposed_speeds_rpm", []))
    return dict(_PLAIN.get(part.test.removesuffix("_gas"), {}))


_PLAIN: dict[str, dict[str, Hint]] = {
    "type_2": {"adjustments": Hint(noun="Setting", least=2, none="Nothing can be adjusted", help="")},
    "type_3": {
        "pressure_above_atmosphere_kpa": Hint(rows=CRANKCASE_CONDITIONS, expected=True),
        "bag_inflated": Hint(rows=CRANKCASE_CONDITIONS, title="Bag test: did the bag inflate?"),
        "conditions": Hint(rows=CRANKCASE_CONDITIONS),
    },
}


def _run(test: Mapping[str, Any], needs: Mapping[str, str]) -> dict[str, Hint]:
    hints = {
        "": Hint(ways=RUN_WAYS),
        "bags": Hint(rows=ANNEX_4A_BAGS) if test.get("bags") else Hint(noun="Bag"),
        "bags.pump": Hint(help=""),
        "results": Hint(unit=test.get("unit"), help="As measured, before deterioration."),
        "results.hc_nox": Hint(expected=True, help="Or enter HC and NOx."),
        "conditions": Hint(help=NEEDED_TO_SIGN),
    }
    if "bags.exhaust.hc_recording" in needs:
        hints["bags.exhaust.hc_ppmc"] = Hint(expected=True, help="Or give the recording.")
    return hints


def _evaporation(*, diurnal: bool) -> dict[str, Hint]:
    measured = ("hot_soak", "tank_breathing", "enclosure_volume_m3", "vehicle_volume_m3", "conditions")
    return {
        "": Hint(
            ways=(
                Way("A test in the enclosure", measured),
                Way("The result of the family's parent", ("parent",)),
            )
        ),
        "tank_breathing": Hint(title="Diurnal phase" if diurnal else None, help=""),
        "conditions": Hint(help=NEEDED_TO_SIGN),
    }


def _durability(results: Hint) -> dict[str, Hint]:
    ways = (
        Way("Fixed deterioration factors", sets={"method": "fixed"}),
        Way("An ageing test", ("points",), {"method": "measured"}),
        Way("The factors of the family's parent", ("parent",), {"method": "family"}),
    )
    return {
        "": Hint(ways=ways),
        "points": Hint(noun="Point", least=9),
        "points.results": Hint(unit=results.unit, inline=True),
    }


def _smoke(proposed_speeds: list[str]) -> dict[str, Hint]:
    series = ("steady", "without_supercharger.steady", "with_cold_start_device")
    coefficients = tuple(f"{name}.k_per_m" for name in series)
    opacities = ("path_length_m", *(f"{name}.opacity_pct" for name in series))
    peaks, opacity_peaks = ((name, f"without_supercharger.{name}") for name in (_PEAKS, _OPACITY_PEAKS))
    ways = (
        Way("Absorption coefficients", peaks + coefficients, requires=coefficients),
        Way("Opacities", opacity_peaks + opacities, requires=opacities),
    )
    speeds = Hint(rows=[f"Near {figure(speed, places=0)} rpm" for speed in proposed_speeds], noun="Speed")
    return {
        "": Hint(ways=ways),
        **dict.fromkeys(series, speeds),
        **dict.fromkeys(opacities, Hint(help="")),
        **dict.fromkeys(peaks + opacity_peaks, Hint(help="Every acceleration, in order.", expected=True)),
    }
