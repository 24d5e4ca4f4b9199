"""The tests of a dossier."""

from decimal import Decimal
from typing import Annotated, Literal

from pydantic import Field

from engine.dossier.base import (
    NOT_VANISHING,
    Count,
    Model,
    air_pressure,
    choice,
    engine_speed,
    item,
    items,
    kelvin,
    number,
    numbers,
    words,
)
from engine.dossier.runs import Factors, LogDeviations, Record, Results, Run
from engine.dossier.vehicle import DurabilitySystem, EvaporativeSystem
from limits.terms import CHOICES, TESTS

Route = Literal["standard", "annex_4a", "over_2000_cm3", "under_1400_cm3"]
Absorption = Annotated[Decimal, Field(ge=0, le=20), NOT_VANISHING]
Opacity = Annotated[Decimal, Field(ge=0, le=99.9), NOT_VANISHING]
OverPressure = Annotated[Decimal, Field(ge=-60, le=20), NOT_VANISHING]
FURTHER_VEHICLES = "In a production check: one entry for each further vehicle."


class GasFamily(Model):
    parent_on_a_or_g20: Results = item("The parent's results on fuel A or G20", default=...)
    parent_on_b_or_g25: Results = item("The parent's results on fuel B or G25", default=...)


class Type1(Model):
    route: Route | None = choice("Route", CHOICES["route"], help="The standard route, if left out.")
    runs: list[Run] = items("Runs", 100, "In the order in which they were driven.")
    extend_to_ten: bool = item("The manufacturer asks for ten tests", default=False)
    deterioration_factors: Factors | None = item("The manufacturer's own deterioration factors")
    gas_family: GasFamily | None = item("Gas family", "For a member that is tested on one reference fuel.")
    sample: list[Run] = items("Sample", 500, "In a production check: one run for each vehicle.")
    sample_size: Count | None = number("Size of the sample", "", 2, 500, "With the first vehicle.")
    log_standard_deviation: LogDeviations | None = item(
        "Accepted production standard deviation", "Of the natural logarithms of the results."
    )


class IdleReading(Model):
    co_pct: Decimal = number("CO", "% vol", 0, 20, default=...)
    co2_pct: Decimal | None = number("CO₂", "% vol", 0.1, 20)
    speed_rpm: Decimal | None = engine_speed("Engine speed")


class HighIdle(Model):
    co_pct: Decimal = number("CO", "% vol", 0, 20, default=...)
    lambda_value: Decimal = number("Lambda", "", 0.5, 3, default=...)
    speed_rpm: Decimal | None = engine_speed("Engine speed")


class IdleTest(Record):
    idle: IdleReading | None = item("At the manufacturer's setting")
    adjustments: list[IdleReading] | None = Field(
        None, title="At other settings", description="Empty where nothing can be adjusted.", max_length=200
    )
    high_idle: HighIdle | None = item("At high idle")


class Type2(IdleTest):
    sample: list[IdleTest] = items("Further vehicles", 500, FURTHER_VEHICLES)


class CrankcaseCondition(Model):
    volume_l: Decimal = number("Gas not recycled", "l", 0, 5000, "In the same time as the fuel.", default=...)
    pressure_kpa: Decimal = air_pressure("Gas pressure", default=...)
    temperature_k: Decimal = kelvin("Gas temperature", default=...)
    fuel_g: Decimal = number("Fuel consumed", "g", 0.5, 50_000, default=...)
    hc_ppm_hexane: Decimal | None = number("HC", "ppm hexane", 0, 200_000, "Assumed, if left out.")


class CrankcaseTest(Record):
    """Each list has the three conditions: idling, 50 km/h, and 50 km/h under a higher load."""

    pressure_above_atmosphere_kpa: list[OverPressure] | None = numbers(
        "Crankcase pressure above the atmosphere",
        "kPa",
        "A vacuum is negative.",
        min_length=3,
        max_length=3,
    )
    bag_inflated: list[bool] | None = Field(None, title="The bag inflated", min_length=3, max_length=3)
    conditions: list[CrankcaseCondition] | None = Field(
        None, title="Measured losses", min_length=3, max_length=3
    )


class Type3(CrankcaseTest):
    sample: list[CrankcaseTest] = items("Further vehicles", 500, FURTHER_VEHICLES)


class EnclosureReading(Model):
    hc_ppmc: Decimal = number("HC", "ppm C", 0, 50_000, default=...)
    pressure_kpa: Decimal = air_pressure(default=...)
    temperature_k: Decimal = kelvin("Temperature", default=...)


class EnclosurePhase(Model):
    initial: EnclosureReading = item("At the start", default=...)
    final: EnclosureReading = item("At the end", default=...)
    mass_out_g: Decimal | None = number("HC that left a fixed-volume enclosure", "g", 0, 100)
    mass_in_g: Decimal | None = number("HC that entered a fixed-volume enclosure", "g", 0, 100)


class EvaporativeConditions(Model):
    odometer_km: Decimal | None = number("Distance run before the test", "km", 0, 2_000_000)
    soak_h: Decimal | None = number("Soak time", "h", 0, 1000)
    fuel_start_temperature_k: Decimal | None = kelvin("Fuel temperature at the start of the heat build")
    heat_build_k: Decimal | None = number("Rise of the fuel temperature", "K", 0, 100)
    heat_build_min: Decimal | None = number("Length of the heat build", "min", 0, 10_000)
    heat_build_deviation_k: Decimal | None = number("Largest deviation from a linear rise", "K", -50, 50)
    sealed_after_engine_off_min: Decimal | None = number("Time from engine off to sealing", "min", 0, 1000)
    sealed_after_cycle_min: Decimal | None = number("Time from the cycle's end to sealing", "min", 0, 1000)
    hot_soak_min: Decimal | None = number("Length of the hot soak", "min", 0, 10_000)


class EnclosureTest(Record):
    enclosure_volume_m3: Decimal | None = number("Volume of the enclosure", "m³", 5, 1000)
    vehicle_volume_m3: Decimal | None = number("Volume of the vehicle", "m³", 0, 100, "Assumed, if left out.")
    tank_breathing: EnclosurePhase | None = item("Tank breathing", "Under Euro 3 and 4, the diurnal phase.")
    hot_soak: EnclosurePhase | None = item("Hot soak")
    conditions: EvaporativeConditions | None = item("Conditions of the test")


class EndOfLine(Record):
    leak_pressure_kpa: Decimal | None = number("Leak check: pressure applied", "kPa", 0, 20)
    leak_drop_kpa: Decimal | None = number("Leak check: drop in five minutes", "kPa", 0, 20)
    vent_pressure_kpa: Decimal | None = number("Vent check: pressure applied", "kPa", 0, 20)
    vent_time_s: Decimal | None = number("Vent check: time for the pressure to fall", "s", 0, 10_000)
    purge_flow_l_per_min: Decimal | None = number("Purge check: air flow", "l/min", 0, 500)


class EvaporativeParent(Model):
    approval_number: str = words("The parent's approval number", default=...)
    total_g: Decimal = number("The parent's result", "g/test", 0, 100, default=...)
    evaporative_system: EvaporativeSystem = item("The parent's evaporative system", default=...)


class Type4(EnclosureTest):
    parent: EvaporativeParent | None = item("Parent of the family", "Its test stands for this type's.")
    sample: list[EnclosureTest] = items("Further vehicles", 500, FURTHER_VEHICLES)
    end_of_line: list[EndOfLine] = items("End-of-line checks", 500, "One entry for each vehicle.")


class AgeingPoint(Model):
    km: Decimal = number("Distance", "km", 0, 500_000, default=...)
    results: Results = item("Results", default=...)


class DurabilityParent(Model):
    approval_number: str = words("The parent's approval number", default=...)
    deterioration_factors: Factors = item("The parent's measured factors", default=...)
    unladen_mass_kg: Decimal = number("The parent's unladen mass", "kg", 100, 40_000, default=...)
    engine_capacity_cm3: Decimal = number("The parent's engine capacity", "cm³", 50, 40_000, default=...)
    durability_system: DurabilitySystem = item("The parent's engine and pollution control", default=...)


class Type5(Record):
    method: Literal["fixed", "measured", "family"] | None = choice(
        "Method",
        {
            "fixed": "Fixed deterioration factors",
            "measured": "Factors measured in an ageing test",
            "family": "Factors measured on the parent of the family",
        },
    )
    points: list[AgeingPoint] = items("Ageing series", 1000)
    parent: DurabilityParent | None = item("Parent of the family")


class Type6(Model):
    runs: list[Run] = items("Runs", 100, "In the order in which they were driven.")


class Obd(Record):
    finding: Literal["pass", "fail"] | None = choice(
        "The technical service's finding", {"pass": "Meets the requirements", "fail": "Does not meet them"}
    )
    report: str | None = words("Report", "The number or title of the report on which the finding rests.")


class Laboratory(Model):
    temperature_k: Decimal = kelvin("Temperature", default=...)
    pressure_kpa: Decimal = air_pressure(default=...)


class SteadyPoint(Model):
    speed_rpm: Decimal = engine_speed("Engine speed", default=...)
    k_per_m: Decimal | None = number("Absorption coefficient", "m⁻¹", 0, 20)
    opacity_pct: Decimal | None = number("Opacity", "%", 0, 99.9, "In place of the coefficient.")


class SmokeReadings(Model):
    steady: list[SteadyPoint] = items("At steady speeds", 50)
    free_acceleration_per_m: list[Absorption] | None = numbers(
        "Peaks under free acceleration", "m⁻¹", "Every acceleration, in order.", max_length=200
    )
    free_acceleration_opacity_pct: list[Opacity] | None = numbers(
        "Peaks under free acceleration, as opacity", "%", "In place of the coefficients.", max_length=200
    )


class Smoke(SmokeReadings, Record):
    laboratory: Laboratory | None = item("Laboratory")
    path_length_m: Decimal | None = number("Effective length of the opacimeter", "m", 0.02, 2)
    without_supercharger: SmokeReadings | None = item("With the supercharger disengaged or bypassed")
    with_cold_start_device: list[SteadyPoint] = items("At steady speeds, with the cold-start device on", 50)


class Tests(Model):
    type_1: Type1 | None = item(TESTS["type_1"])
    type_1_gas: Type1 | None = item(TESTS["type_1_gas"], "For a bi-fuel vehicle.")
    type_2: Type2 | None = item(TESTS["type_2"])
    type_2_gas: Type2 | None = item(TESTS["type_2_gas"], "For a bi-fuel vehicle.")
    type_3: Type3 | None = item(TESTS["type_3"])
    type_4: Type4 | None = item(TESTS["type_4"])
    type_5: Type5 | None = item(TESTS["type_5"])
    type_6: Type6 | None = item(TESTS["type_6"])
    obd: Obd | None = item(TESTS["obd"])
    smoke: Smoke | None = item(TESTS["smoke"])
