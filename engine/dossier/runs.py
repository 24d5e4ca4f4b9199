"""One run on the dynamometer: its bags or its declared results, and its conditions."""

from decimal import Decimal
from typing import Annotated, Literal

from pydantic import Field

from engine.dossier.base import (
    NOT_VANISHING,
    Model,
    air_pressure,
    choice,
    item,
    items,
    kelvin,
    number,
    numbers,
    words,
)

Second = Annotated[Decimal, Field(ge=-3600, le=86_400), NOT_VANISHING]
# A heated FID's zero wanders a little, and its log shows that.
RecordedPpm = Annotated[Decimal, Field(ge=-10, le=100_000), NOT_VANISHING]


class Pollutants(Model):
    def given(self) -> dict[str, Decimal]:
        return {name: value for name, value in self.__dict__.items() if value is not None}


class Results(Pollutants):
    """In the unit of the limits: g/km or g/test."""

    co: Decimal | None = number("CO", "", 0, 5000)
    hc: Decimal | None = number("HC", "", 0, 1000)
    nox: Decimal | None = number("NOx", "", 0, 1000)
    hc_nox: Decimal | None = number("HC + NOx", "", 0, 2000, "The sum of HC and NOx, if left out.")
    pm: Decimal | None = number("Particulates", "", 0, 200)


class Masses(Pollutants):
    co: Decimal | None = number("CO", "g", 0, 5000)
    hc: Decimal | None = number("HC", "g", 0, 1000)
    nox: Decimal | None = number("NOx", "g", 0, 1000)
    hc_nox: Decimal | None = number("HC + NOx", "g", 0, 2000, "The sum of HC and NOx, if left out.")
    pm: Decimal | None = number("Particulates", "g", 0, 200)


class Factors(Pollutants):
    co: Decimal | None = number("CO", "", 1, 100)
    hc: Decimal | None = number("HC", "", 1, 100)
    nox: Decimal | None = number("NOx", "", 1, 100)
    hc_nox: Decimal | None = number("HC + NOx", "", 1, 100)
    pm: Decimal | None = number("Particulates", "", 1, 100)


class LogDeviations(Pollutants):
    co: Decimal | None = number("CO", "", 0.0001, 5)
    hc: Decimal | None = number("HC", "", 0.0001, 5)
    nox: Decimal | None = number("NOx", "", 0.0001, 5)
    hc_nox: Decimal | None = number("HC + NOx", "", 0.0001, 5)
    pm: Decimal | None = number("Particulates", "", 0.0001, 5)


class Ambient(Model):
    temperature_c: Decimal | None = number("Cell temperature", "°C", -40, 60)
    pressure_kpa: Decimal | None = air_pressure()
    relative_humidity_pct: Decimal | None = number("Relative humidity", "%", 1, 100)
    saturation_pressure_kpa: Decimal | None = number(
        "Saturation vapour pressure", "kPa", 0.01, 20, "Derived from the temperature, if left out."
    )


class Pump(Model):
    litres_per_rev: Decimal = number("Volume per revolution", "l", 0.1, 200, default=...)
    revolutions: Decimal = number("Revolutions", "", 10, 1_000_000, default=...)
    inlet_vacuum_kpa: Decimal = number("Vacuum at the inlet", "kPa", 0, 40, default=...)
    inlet_temperature_k: Decimal = kelvin("Temperature at the inlet", default=...)


class Exhaust(Model):
    co_ppm: Decimal | None = number("CO", "ppm", 0, 200_000)
    hc_ppmc: Decimal | None = number("HC", "ppm C", 0, 100_000)
    hc_recording: list[tuple[Second, RecordedPpm]] | None = numbers(
        "HC recording", "s, ppm C", "The heated FID's log, in place of HC.", min_length=2, max_length=200_000
    )
    hc_ppm_hexane: Decimal | None = number("HC", "ppm hexane", 0, 50_000)
    nox_ppm: Decimal | None = number("NOx", "ppm", 0, 20_000)
    co2_pct: Decimal | None = number("CO₂", "% vol", 0.02, 20)


class Air(Model):
    """An analyser reads clean air a little below zero as often as a little above."""

    co_ppm: Decimal | None = number("CO", "ppm", -0.5, 1000)
    hc_ppmc: Decimal | None = number("HC", "ppm C", -0.5, 1000)
    nox_ppm: Decimal | None = number("NOx", "ppm", -0.5, 1000)
    co2_pct: Decimal | None = number("CO₂", "% vol", 0, 2, "Recorded only.")


class Particulates(Model):
    first_filter_mg: Decimal = number("Mass on the first filter", "mg", 0, 100, default=...)
    second_filter_mg: Decimal = number("Mass on the second filter", "mg", -0.05, 100, default=...)
    sample_volume_l: Decimal = number(
        "Volume through the filters", "l", 5, 20_000, "At standard conditions.", default=...
    )
    returned_to_tunnel: bool = item("The sample was returned to the tunnel", default=False)


class Bag(Model):
    """Diluted (`volume_l` or `pump`), whole exhaust (`metered_volume_l`) or weighed out (`mass_g`)."""

    distance_km: Decimal | None = number("Distance driven", "km", 0.05, 100)
    volume_l: Decimal | None = number("Diluted volume", "l", 500, 3_000_000, "At standard conditions.")
    pump: Pump | None = item("Positive displacement pump", "In place of the diluted volume.")
    metered_volume_l: Decimal | None = number("Metered volume", "l", 20, 100_000)
    temperature_c: Decimal | None = number("Gas temperature at the meter", "°C", -10, 100)
    pressure_kpa: Decimal | None = air_pressure("Gas pressure at the meter")
    water_vapour_kpa: Decimal | None = number("Water vapour pressure", "kPa", 0, 12)
    exhaust: Exhaust | None = item("Exhaust sample")
    air: Air | None = item("Dilution air")
    particulates: Particulates | None = item("Particulate filters")
    mass_g: Masses | None = item("Masses already weighed out")


class RunConditions(Model):
    odometer_km: Decimal | None = number("Distance run before the test", "km", 0, 2_000_000)
    preconditioning_h: Decimal | None = number("Time since the preconditioning cycles", "h", 0, 1000)
    soak_h: Decimal | None = number("Soak time", "h", 0, 1000)
    soak_temperature_c: Decimal | None = number("Soak temperature", "°C", -40, 60)
    oil_temperature_c: Decimal | None = number("Oil temperature at the start", "°C", -40, 150)
    analysis_delay_min: Decimal | None = number("Time until the bags were analysed", "min", 0, 10_000)
    analyser_drift_pct: Decimal | None = number("Largest analyser drift, zero or span", "%", -100, 100)
    filter_before_h: Decimal | None = number("Filter conditioning before the test", "h", 0, 1000)
    filter_transfer_min: Decimal | None = number(
        "Time until the filters were in the chamber", "min", 0, 10_000
    )
    filter_after_h: Decimal | None = number("Filter conditioning after the test", "h", 0, 1000)


class Exclusion(Model):
    """A reason from outside the readings why a run or a test does not count."""

    kind: Literal["voided", "calibration", "fuel", "trace_deviation"] = choice(
        "Kind",
        {
            "voided": "Voided by the technical service",
            "calibration": "An instrument was out of calibration",
            "fuel": "The fuel was outside its specification",
            "trace_deviation": "An unexplained deviation from the driving cycle",
        },
        ...,
        "A deviation holds up the decision until it is explained or the run is voided.",
    )
    reason: str = words("Reason", default=...)


class Record(Model):
    """What was measured on one vehicle on one occasion."""

    label: str | None = words("Label", "A run number or a VIN. It is handed back in the result.")
    exclusions: list[Exclusion] = items("Reasons for not counting", 100)


class Run(Record):
    results: Results | None = item("Declared results", "Before deterioration. In place of bags.")
    ambient: Ambient | None = item("Test cell")
    bags: list[Bag] = items("Bags", 24)
    conditions: RunConditions | None = item("Conditions of the run")
    reference_fuel: Literal["A", "B", "G20", "G25"] | None = choice(
        "Gaseous reference fuel", {"A": "LPG fuel A", "B": "LPG fuel B", "G20": "NG G20", "G25": "NG G25"}
    )
