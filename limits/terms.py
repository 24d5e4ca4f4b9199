"""The words for the rulebook's keys, and the facts on which a provision may depend."""

from functools import lru_cache
from typing import Any

POLLUTANTS = {"co": "CO", "hc": "HC", "nox": "NOx", "hc_nox": "HC + NOx", "pm": "Particulates"}

# In the order in which results list them.
TESTS = {
    "type_1": "Type I: exhaust after a cold start",
    "type_1_gas": "Type I on gas: exhaust after a cold start",
    "type_2": "Type II: CO at idle",
    "type_2_gas": "Type II on gas: CO at idle",
    "type_3": "Type III: crankcase gases",
    "type_4": "Type IV: evaporation",
    "type_5": "Type V: durability",
    "type_6": "Type VI: exhaust at low temperature",
    "obd": "On-board diagnostics",
    "smoke": "Smoke",
}

CHOICES: dict[str, dict[Any, str]] = {
    "purpose": {"approval": "Approval", "extension": "Extension", "production": "Production check"},
    "category": {name: name for name in ("M1", "M2", "M3", "N1", "N2", "N3")},
    "class": {"M": "M", "N1": "N1"},
    "approval": {"A": "A", "B": "B", "C": "C"},
    "fuel": {
        "leaded_petrol": "Leaded petrol",
        "unleaded_petrol": "Unleaded petrol",
        "diesel": "Diesel",
        "lpg": "LPG",
        "ng": "Natural gas",
    },
    "second_fuel": {"lpg": "LPG", "ng": "Natural gas"},
    "transmission": {
        "manual": "Manual",
        "semi_automatic": "Semi-automatic",
        "automatic": "Automatic",
        "cvt": "Continuously variable",
    },
    "strokes": {4: "Four-stroke", 2: "Two-stroke"},
    "supercharger": {"none": "None", "exhaust_driven": "Exhaust-driven", "mechanical": "Mechanical"},
    "catalyst": {"none": "None", "oxidising": "Oxidising", "three_way": "Three-way"},
    "route": {
        "standard": "Standard",
        "annex_4a": "Annex 4A (US cycle)",
        "over_2000_cm3": "Over 2,000 cm³",
        "under_1400_cm3": "Under 1,400 cm³",
    },
    "cycle": {
        "urban": "Urban cycle",
        "nedc": "Urban and extra-urban cycle",
        "nedc-90": "Urban and extra-urban cycle, up to 90 km/h",
        "ftp75": "Annex 4A cycle",
    },
    "filler_inlet": {
        "restricted_orifice": "Restricted filler orifice",
        "marking": "Marked for unleaded petrol, and not harmed by lead",
        "neither": "Neither",
    },
    "cold_start_device": {
        "none": "None is fitted",
        "cannot_stay_on": "Cannot act while the engine runs normally",
        "within_limits": "Smoke stays within the limits with it on",
        "stops_engine": "Keeping it on stops the engine",
        "other": "Can stay on, and none of these holds",
    },
    "basis": {
        "us_federal": "Small manufacturer: US federal requirements",
        "stockholm": "Small manufacturer: Stockholm master document",
        "r15": "Conversion of an approval under UN R15, 04 series",
    },
}

FACTS = {
    "purpose": "the purpose",
    "date": "the date",
    "approval_date": "the date of the approval",
    "route": "the route",
    "approval": "the approval",
    "class": "the class of limits",
    "category": "the category",
    "fuel": "the fuel",
    "second_fuel": "the second fuel",
    "transmission": "the transmission",
    "strokes": "the engine",
    "supercharger": "the supercharger",
    "catalyst": "the catalyst",
    "filler_inlet": "the protection against leaded petrol",
    "seats": "the number of seats",
    "wheels": "the number of wheels",
    "unladen_mass_kg": "the unladen mass",
    "reference_mass_kg": "the reference mass",
    "max_mass_kg": "the maximum mass",
    "engine_capacity_cm3": "the engine capacity",
    "max_power_kw": "the maximum power",
    "max_speed_kmh": "the maximum speed",
    "power_kw_per_t": "the power for each tonne of maximum mass",
}

# Facts that are true or false: the words for each.
FLAGS = {
    "off_road": ("it is an off-road vehicle", "it is no off-road vehicle"),
    "all_wheel_drive": ("all its wheels are driven", "not all its wheels are driven"),
    "direct_injection": ("it has direct injection", "it has no direct injection"),
    "crankcase_compression": ("it compresses in the crankcase", "it does not compress in the crankcase"),
    "supercharger_disengageable": ("its supercharger can be disengaged", "it has no such supercharger"),
    "approval_a": ("approval A is asked for", "approval A is not asked for"),
}

# Facts that only open an exception. Left out, they meet no condition; any other is asked for.
OPTIONAL_FACTS = frozenset({"second_fuel", "filler_inlet", "max_power_kw", "max_speed_kmh", "power_kw_per_t"})

_UNITS = {
    "_kw_per_t": "kW/t", "_l_per_min": "l/min", "_l_per_s": "l/s", "_g_per_kg": "g/kg", "_g_per_l": "g/l",
    "_n_per_kmh2": "N/(km/h)²", "_per_m": "m⁻¹", "_kg": "kg", "_kw": "kW", "_kmh": "km/h", "_km": "km",
    "_kpa": "kPa", "_pct": "%", "_rpm": "rpm", "_cm3": "cm³", "_m3": "m³", "_mm": "mm", "_ml": "ml",
    "_deg": "°", "_ppm": "ppm", "_torr": "torr", "_min": "min", "_g": "g", "_k": "K", "_c": "°C", "_n": "N",
    "_m_per_s": "m/s", "_m2": "m²", "_h": "h", "_s": "s",
}  # fmt: skip
# Keys that do not read as words.
_LABELS = {
    "a_n": "Coefficient a (N)",
    "b_n_per_kmh2": "Coefficient b (N/(km/h)²)",
    "k_times_root_n_beyond": "Beyond the table, k × √n",
    "also_above_that_total": "Corrected above that total too",
    "undiluted_total_pct": "CO + CO₂ of undiluted exhaust (%)",
    "one_test_up_to": "One test is enough up to (× limit)",
    "first_of_two_up_to": "For two tests, the first up to (× limit)",
    "sum_of_two_up_to": "For two tests, their sum up to (× limit)",
    "one_excess_up_to": "One of three may reach (× limit)",
    "mean_of_three_up_to": "Open with a mean of three up to (× limit)",
    "equal_to_the_limit_is_within": "A result equal to the limit is within it",
    "fails_before_three": "Fails as soon as three tests cannot pass",
    "first_filter_alone_from": "The first filter counts alone from (share of both)",
    "from_soak_temperature_k": "From the soak temperature by at most (K)",
    "lighter_needs_results_within_its_limits": "A lighter type needs the approved results below its limits",
    "classes_higher": "Inertia classes higher, at most",
    "classes_lower": "Inertia classes lower, at most",
    "mean_and_deviation": "Mean and standard deviation",
    "attributes": "Counting failed vehicles",
}
_WORDS = {"co": "CO", "co2": "CO₂", "hc": "HC", "nox": "NOx"}


@lru_cache(maxsize=1024)
def unit_of(key: str) -> str:
    return next((unit for suffix, unit in _UNITS.items() if key.endswith(suffix)), "")


@lru_cache(maxsize=1024)
def label(key: str) -> str:
    """A figure's or a column's key in words, with its unit: `added_mass_kg` is "Added mass (kg)"."""
    if named := POLLUTANTS.get(key) or TESTS.get(key) or _LABELS.get(key):
        return named
    if len(key) == 1:
        return key
    suffix = next((suffix for suffix in _UNITS if key.endswith(suffix)), "")
    text = " ".join(_WORDS.get(word, word) for word in key.removesuffix(suffix).split("_"))
    return text[0].upper() + text[1:] + (f" ({_UNITS[suffix]})" if suffix else "")


@lru_cache(maxsize=1024)
def in_sentence(text: str) -> str:
    """Lowers a label's first letter, unless it opens an abbreviation or a name such as Annex 4A."""
    return text[0].lower() + text[1:] if text[1:2].islower() and not text.startswith("Annex") else text


def listing(words: list[str], conjunction: str = "and") -> str:
    return f"{', '.join(words[:-1])} {conjunction} {words[-1]}" if len(words) > 1 else "".join(words)
