"""The shape of the engine's plan, for OpenAPI. A test holds the engine to it."""

from typing import Literal

from pydantic import BaseModel, Field

from engine.result import Figure, Figures, VehicleSettings


class Option(BaseModel):
    id: str
    title: str
    open: bool = Field(description="Whether this vehicle may use it on this day.")
    condition: str


class Range(BaseModel):
    path: str = Field(description="The key that records the condition, within a run or a type IV test.")
    unit: str
    at_least: Figure | None = None
    at_most: Figure | None = None
    at_least_without_oil_temperature: Figure | None = None
    from_soak_temperature_k: Figure | None = None
    source: str


class PlannedTest(BaseModel):
    title: str
    fields: dict[str, Literal["required", "expected", "optional"]] = Field(
        description="The keys that apply, without indexes. One is `required` once its group is used, "
        "and `expected` if the engine only warns of its absence but signing demands it."
    )
    ranges: list[Range] = Field([], description="Outside these, a run or a test does not count.")
    cycle: str | None = None
    unit: str | None = None
    limits: Figures = {}
    limit_g: Figure | None = None
    deterioration_factors: Figures = {}
    reference_fuels: list[str] = []
    speed_range_rpm: list[Figure] | None = None
    proposed_speeds_rpm: list[Figure] = []
    points: list[Figures] = Field([], description="The flow and the limit at each proposed speed.")


class Plan(BaseModel):
    regime: str
    purpose: Literal["approval", "extension", "production"]
    approval: str | None
    vehicle: VehicleSettings
    required_tests: list[str]
    routes: list[Option]
    evidence: list[Option]
    tests: dict[str, PlannedTest] = Field(
        description="Those that are required, and those that may be brought."
    )
    rulebook: str
