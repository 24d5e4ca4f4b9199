"""The vehicle type. Which facts are needed depends on the regime: see `engine.vehicle_fields`."""

from decimal import Decimal
from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from engine.dossier.base import Count, Model, choice, engine_speed, item, number, numbers, words
from limits.terms import CHOICES

# As any number, the strokes may come as text or with a decimal point.
_STROKES = {"2": 2, "2.0": 2, "4": 4, "4.0": 4}
Strokes = Annotated[
    Literal[2, 4],
    BeforeValidator(lambda value: _STROKES.get(value, value) if isinstance(value, str) else value),
]


class OffRoadFeatures(Model):
    front_and_rear_driven: bool = item("A front and a rear axle can be driven together", default=...)
    all_wheels_driven: bool = item("All wheels can be driven together", default=False)
    differential_lock: bool = item("Differential lock, or a mechanism of similar effect", default=...)
    gradient_pct: Decimal | None = number("Gradient that the solo vehicle can climb", "%", 1, 300)
    front_angle_deg: Decimal | None = number("Front incidence angle", "°", 1, 90)
    rear_angle_deg: Decimal | None = number("Rear incidence angle", "°", 1, 90)
    ramp_angle_deg: Decimal | None = number("Ramp angle", "°", 1, 90)
    front_clearance_mm: Decimal | None = number("Ground clearance under the front axle", "mm", 50, 1000)
    rear_clearance_mm: Decimal | None = number("Ground clearance under the rear axle", "mm", 50, 1000)
    middle_clearance_mm: Decimal | None = number("Ground clearance between the axles", "mm", 50, 1000)


class EvaporativeSystem(Model):
    """What makes an evaporative family. Descriptions are compared as text, whatever their case."""

    fuel_metering: str = words("Principle of fuel metering", "Single-point injection, say.", ...)
    tank_shape: str = words("Shape of the fuel tank", default=...)
    tank_material: str = words("Material of the fuel tank", default=...)
    tank_volume_l: Decimal = number("Volume of the fuel tank", "l", 2, 1000, default=...)
    relief_valve_setting: str = words("Setting of the tank relief valve", default=...)
    hose_material: str = words("Material of the fuel hoses", default=...)
    hose_cross_section: str = words("Cross-section of the fuel hoses", default=...)
    hose_length_m: Decimal = number("Length of the fuel hoses", "m", 0.1, 50, default=...)
    separator: str | None = words("Vapour and liquid separator")
    separator_accepted: bool = item("The technical service accepts a different separator", default=False)
    vapour_storage: str = words("Storage of vapour", "Form, volume and substance of the trap.", ...)
    purging: str = words("Method of purging", default=...)
    carburettor_chamber_ml: Decimal | None = number("Fuel volume of the carburettor chamber", "ml", 1, 2000)
    carburettor_venting: str | None = words("Sealing and venting of the carburettor")


class CatalyticConverter(Model):
    converters: Count = number("Number of converters", "", 1, 20, default=...)
    elements: Count = number("Number of elements", "", 1, 50, default=...)
    shape: str = words("Shape", default=...)
    volume_l: Decimal = number("Volume", "l", 0.05, 50, default=...)
    activity: str = words("Type of catalytic activity", default=...)
    precious_metal_g: Decimal = number("Precious metal load", "g", 0.01, 100, default=...)
    precious_metal_ratio: Decimal = number("Precious metal ratio", "to 1", 0.01, 100, default=...)
    substrate: str = words("Structure and material of the substrate", default=...)
    cell_density: str = words("Cell density", default=...)
    casing: str = words("Type of casing", default=...)
    inlet_temperature_k: Decimal = number("Temperature at the inlet", "K", 300, 1400, default=...)


class DurabilitySystem(Model):
    """What makes a durability family, with the engine capacity and the inertia."""

    cylinders: Count = number("Number of cylinders", "", 1, 24, default=...)
    block: str = words("Configuration of the cylinder block", default=...)
    valves: Count = number("Number of valves", "", 0, 120, default=...)
    fuel_system: str = words("Fuel system", default=...)
    cooling: str = words("Type of cooling system", default=...)
    combustion_cycle: str = words("Combustion cycle", default=...)
    converter: CatalyticConverter | None = item("Catalytic converter", "Leave out if there is none.")
    air_injection: str | None = words("Type of air injection", "Leave out if there is none.")
    egr: bool = item("Exhaust gas recirculation", default=False)


class Vehicle(Model):
    category: Literal["M1", "M2", "M3", "N1", "N2", "N3"] | None = choice("Category", CHOICES["category"])
    fuel: Literal["leaded_petrol", "unleaded_petrol", "diesel", "lpg", "ng"] | None = choice(
        "Fuel", CHOICES["fuel"]
    )
    second_fuel: Literal["lpg", "ng"] | None = choice(
        "Second fuel", CHOICES["second_fuel"], help="For a bi-fuel vehicle, whose first fuel is petrol."
    )
    unladen_mass_kg: Decimal | None = number(
        "Unladen mass", "kg", 100, 40_000, "In running order, with a full tank and no driver."
    )
    max_mass_kg: Decimal | None = number("Maximum mass", "kg", 100, 100_000, "Technically permissible.")
    seats: Count | None = number("Seats", "", 1, 150, "With the driver's.")
    wheels: Count = number("Wheels", "", 2, 30, default=4)
    engine_capacity_cm3: Decimal | None = number(
        "Engine capacity", "cm³", 50, 40_000, "For a rotary engine, twice the swept volume."
    )
    off_road: bool = item("Off-road vehicle", default=False)
    off_road_features: OffRoadFeatures | None = item("What makes it an off-road vehicle")
    all_wheel_drive: bool = item("Permanent all-wheel drive", default=False)
    transmission: Literal["manual", "semi_automatic", "automatic", "cvt"] = choice(
        "Transmission", CHOICES["transmission"], "manual"
    )
    strokes: Strokes = choice("Working cycle", CHOICES["strokes"], 4)
    crankcase_compression: bool = item("Compression in the crankcase", default=False)
    direct_injection: bool = item("Direct injection", default=False)
    supercharger: Literal["none", "exhaust_driven", "mechanical"] = choice(
        "Supercharger", CHOICES["supercharger"], "none"
    )
    supercharger_disengageable: bool = item("The supercharger can be disengaged or bypassed", default=False)
    catalyst: Literal["none", "oxidising", "three_way"] = choice("Catalyst", CHOICES["catalyst"], "none")
    max_power_kw: Decimal | None = number("Maximum power", "kW", 1, 2000)
    max_speed_kmh: Decimal | None = number("Maximum speed", "km/h", 1, 500)
    max_power_speed_rpm: Decimal | None = engine_speed("Engine speed at maximum power")
    idle_speed_rpm: Decimal | None = engine_speed("Idling speed", "As the manufacturer recommends it.")
    clutch_speed_rpm: Decimal | None = engine_speed("Speed at which an automatic clutch engages")
    speeds_at_1000_rpm_kmh: list[Annotated[Decimal, Field(ge=1, le=150)]] | None = numbers(
        "Road speed at 1,000 rpm", "km/h", "One for each gear used in the test.", min_length=1, max_length=24
    )
    approval_a: bool = item(
        "Apply for approval A", "An engine set for unleaded petrol, judged as a leaded one.", False
    )
    filler_inlet: Literal["restricted_orifice", "marking", "neither"] | None = choice(
        "Protection against leaded petrol", CHOICES["filler_inlet"]
    )
    cold_start_device: Literal["none", "cannot_stay_on", "within_limits", "stops_engine", "other"] | None = (
        choice("Cold-start device", CHOICES["cold_start_device"])
    )
    evaporative_system: EvaporativeSystem | None = item("Evaporative system", "Only to show a family.")
    durability_system: DurabilitySystem | None = item(
        "Engine and pollution control", "Only to show a family."
    )
