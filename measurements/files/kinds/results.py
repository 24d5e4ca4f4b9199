"""Files of results in the unit of the limits."""

from dataclasses import replace

from measurements.files import units
from measurements.files.fields import Field, Kind
from measurements.files.kinds.common import (
    CO,
    HC,
    HC_NOX,
    NOX,
    PM,
    POLLUTANTS,
    RUN,
    TESTED_ON,
    VIN,
)
from measurements.files.kinds.runs import AMBIENT, CONDITIONS

NOT_A_RESULT = r"limits?|factors?|df|rde|non methane|nm|number|count|filter"

# The usual range of each result, for each unit that limits come in.
RESULT_RANGES = {
    "g/km": {"co": (0.005, 60), "hc": (0.001, 8), "nox": (0.001, 8), "hc_nox": (0.002, 12), "pm": (0, 1)},
    "g/test": {"co": (0.5, 900), "hc": (0.05, 90), "nox": (0.05, 90), "hc_nox": (0.1, 150), "pm": (0, 15)},
}


def _results(unit: str) -> tuple[Field, ...]:
    quantity = units.PER_TEST if unit == "g/test" else units.PER_KILOMETRE
    words = {"co": CO, "hc": HC, "nox": NOX, "hc_nox": HC_NOX, "pm": PM}
    apart = {"hc": f"|{NOX}", "nox": f"|{HC}"}
    return tuple(
        Field(
            key,
            label,
            words[key],
            quantity,
            RESULT_RANGES[unit][key],
            unless=NOT_A_RESULT + apart.get(key, ""),
            outside="limits?",
        )
        for key, label in POLLUTANTS.items()
    )


def declared_results(unit: str) -> Kind:
    advice = "One row for each run, in the order of testing, before deterioration."
    return Kind(
        "results",
        "Declared results",
        advice,
        (RUN, TESTED_ON, VIN, *_results(unit), *AMBIENT, *CONDITIONS),
        tuple(POLLUTANTS),
    )


def production_sample(unit: str) -> Kind:
    advice = "One row for each vehicle, in the order of testing, before deterioration."
    fields = (replace(VIN, required=True), TESTED_ON, *_results(unit), *AMBIENT, *CONDITIONS)
    return Kind("sample", "Production sample", advice, fields, tuple(POLLUTANTS))


def ageing_series(unit: str) -> Kind:
    distance = Field(
        "km",
        "Distance",
        r"distance|odometer|odo|mileage|kilomet\w+|km",
        units.DISTANCE,
        (1_000, 500_000),
        required=True,
    )
    advice = "One row for each test of the ageing run, from 0 km."
    return Kind("ageing", "Ageing series", advice, (distance, *_results(unit)), tuple(POLLUTANTS))


def vehicle_list(unit: str) -> Kind:
    kilograms = units.KILOGRAMS, (300, 20_000)
    mass = "(?:mass|weight)"
    fields = (
        Field("make", "Make", r"makes?|manufacturers?|marque|brand|hersteller|marke", text=True),
        Field("model", "Model", r"models?|modell|modele|commercial name", text=True, unless="year"),
        Field("description", "Description", r"description|variant|version", text=True),
        Field(
            "fuel",
            "Fuel",
            r"fuels?(?: ?type)?|kraftstoff\w*|carburant|combustible",
            text=True,
            required=True,
            unless=r"costs?|consumption|economy|flow|rate|price|tank|mode|data",
        ),
        Field(
            "category",
            "Category",
            r"(?:vehicle )?(?:category|cat)|kategorie|categorie",
            text=True,
            unless=r"tax|ved|noise|insurance",
        ),
        Field("reference_mass_kg", "Reference mass", rf"ref(?:erence)? {mass}|rm|rw|bezugsmasse", *kilograms),
        Field(
            "max_mass_kg",
            "Maximum mass",
            rf"(?:max\w*|gross|permissible)(?: \w+)* {mass}|gvw|gvm|mam|tpmlm",
            *kilograms,
            unless=r"trailer|towable|combination|axle|train",
        ),
        Field(
            "unladen_mass_kg",
            "Unladen mass",
            rf"(?:(?:unladen|kerb|curb|empty|vehicle) )?{mass}(?: in running order)?|leergewicht|leermasse",
            *kilograms,
            unless=rf"ref\w*|max\w*|gross|permissible|laden|test|inertia|trailer|axle|payload|{PM}|{CO}|{HC}|{NOX}",
            prefer=r"unladen|kerb|curb|empty|leer\w+",
        ),
        Field("seats", "Seats", r"(?:number of )?seats|seating positions|sitzplatze"),
        Field("transmission", "Transmission", r"trans ?mission|gearbox|getriebe", text=True),
        *_results(unit),
    )
    advice = "One row for each vehicle, with its declared results, deterioration included."
    return Kind("vehicles", "List of vehicles", advice, fields, tuple(POLLUTANTS), is_list=True)
