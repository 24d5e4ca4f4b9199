"""The analysis of sample bags, diluted or of the whole exhaust."""

from dataclasses import replace

from measurements.files import units
from measurements.files.fields import Field, Kind
from measurements.files.kinds.common import (
    AIR,
    CO,
    CO2,
    HC,
    NOX,
    PM,
    POLLUTANTS,
    RUN,
    TESTED_ON,
    VIN,
)
from measurements.files.kinds.runs import AMBIENT, CONDITIONS
from measurements.files.units import Quantity

BAG = Field(
    "bag",
    "Bag",
    r"bag|phase|part|(?:bag|phase) (?:no|nr|number)",
    text=True,
    unless=rf"volume|vol|temp\w*|press\w*|distance|{CO}|{CO2}|{HC}|{NOX}",
)


def _gas(key: str, label: str, words: str, quantity: Quantity, usual: tuple[float, float]) -> Field:
    if key.startswith("air."):
        return Field(key, label, words, quantity, usual, within=AIR, unless="exhaust|sample")
    return Field(
        key,
        label,
        words,
        quantity,
        usual,
        outside=AIR,
        unless="mass|corrected|range",
        prefer="exhaust|sample",
    )


def _mass(key: str, words: str) -> Field:
    apart = {"hc": NOX, "nox": HC, "pm": "filter"}.get(key, "")
    return Field(f"mass_g.{key}", f"{POLLUTANTS[key]} mass", words, units.GRAMS, unless=apart, by_unit=True)


DILUTED_BAGS = Kind(
    "bags",
    "Bag readings",
    "One row for each bag; the bags of a run share its number. The cell's conditions may stand in the run's "
    "first row alone. Give the volume at standard conditions or the pump's readings, or else the masses.",
    (
        RUN,
        TESTED_ON,
        VIN,
        BAG,
        *AMBIENT,
        Field("distance_km", "Distance", r"distance|dist|km", units.DISTANCE, (0.3, 30), required=True),
        Field(
            "volume_l",
            "Volume",
            r"(?:cvs |diluted |total )?(?:volume|vol)|v ?mix",
            units.VOLUME,
            (3_000, 1_000_000),
            unless=rf"filter|sample|rev\w*|pump|{PM}|{CO}|{CO2}",
        ),
        _gas("exhaust.co_ppm", "Exhaust CO", CO, units.PPM, (0.5, 20_000)),
        _gas("exhaust.hc_ppmc", "Exhaust HC", HC, units.PPM_CARBON, (0.5, 20_000)),
        _gas("exhaust.nox_ppm", "Exhaust NOx", NOX, units.PPM, (0.01, 5_000)),
        _gas("exhaust.co2_pct", "Exhaust CO2", CO2, units.PER_CENT_BY_VOLUME, (0.1, 15)),
        _gas("air.co_ppm", "Air CO", CO, units.PPM, (0, 500)),
        _gas("air.hc_ppmc", "Air HC", HC, units.PPM_CARBON, (0, 500)),
        _gas("air.nox_ppm", "Air NOx", NOX, units.PPM, (0, 100)),
        Field(
            "pump.litres_per_rev",
            "Pump displacement",
            r"(?:pump )?displacement|(?:pump )?volume per rev\w*|litres per rev\w*|v ?[o0]",
            units.VOLUME_PER_REVOLUTION,
            (0.1, 200),
        ),
        Field(
            "pump.revolutions",
            "Pump revolutions",
            r"(?:pump )?(?:revolutions|revs)",
            unless=r"rollers?|rolls?|per",
        ),
        Field(
            "pump.inlet_vacuum_kpa",
            "Pump inlet vacuum",
            r"(?:pump )?(?:inlet )?(?:vacuum|depression)",
            units.PRESSURE,
            (0, 30),
        ),
        Field(
            "pump.inlet_temperature_k",
            "Pump inlet temperature",
            r"temperature|temp",
            units.KELVIN,
            (250, 450),
            within=r"pump|pdp|inlet",
        ),
        Field(
            "particulates.first_filter_mg",
            "First filter",
            r"(?:first|primary|1st) filter|filter 1|m1",
            units.MILLIGRAMS,
            (0, 60),
        ),
        Field(
            "particulates.second_filter_mg",
            "Second filter",
            r"(?:second\w*|back ?up|2nd) filter|filter 2|m2",
            units.MILLIGRAMS,
            (0, 60),
        ),
        Field(
            "particulates.sample_volume_l",
            "Filter sample volume",
            r"(?:filter |particulates? |pm )?sample (?:volume|vol)|filter volume|v ?ep",
            units.VOLUME,
            (5, 10_000),
        ),
        Field("particulates.returned_to_tunnel", "Sample returned to the tunnel", r"returned", text=True),
        *(_mass(key, words) for key, words in {"co": CO, "hc": HC, "nox": NOX, "pm": PM}.items()),
        *CONDITIONS,
    ),
    one_of=("exhaust.co_ppm", "mass_g.co"),
)

WHOLE_EXHAUST_BAGS = Kind(
    "whole_exhaust_bags",
    "Bag readings",
    "One row for each bag; the bags of a run share its number. The cell's conditions may stand in the run's "
    "first row alone.",
    (
        RUN,
        TESTED_ON,
        VIN,
        BAG,
        *AMBIENT,
        Field(
            "metered_volume_l",
            "Metered volume",
            r"(?:metered )?(?:volume|vol)",
            units.VOLUME,
            (50, 50_000),
            required=True,
        ),
        Field(
            "temperature_c",
            "Gas temperature",
            r"temperature|temp",
            units.CELSIUS,
            (1, 80),
            required=True,
            within=r"gas|bag|meter",
        ),
        Field(
            "pressure_kpa",
            "Gas pressure",
            r"pressure|press",
            units.PRESSURE,
            (50, 120),
            required=True,
            within=r"gas|bag|meter",
            unless=r"sat\w*|vapou?r",
        ),
        Field(
            "water_vapour_kpa",
            "Water vapour pressure",
            r"(?:water )?vapou?r(?: pressure)?|ph",
            units.PRESSURE,
            (0.2, 12),
            required=True,
            unless=r"sat\w*",
        ),
        replace(_gas("exhaust.co_ppm", "Exhaust CO", CO, units.PPM, (50, 150_000)), required=True),
        replace(
            _gas("exhaust.hc_ppm_hexane", "Exhaust HC", HC, units.PPM_HEXANE, (5, 20_000)), required=True
        ),
        replace(_gas("exhaust.nox_ppm", "Exhaust NOx", NOX, units.PPM, (5, 10_000)), required=True),
        *CONDITIONS,
    ),
)
