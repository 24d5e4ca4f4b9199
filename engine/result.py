"""The shape of a result, for OpenAPI. The engine builds plain dictionaries; a test holds them to this."""

from typing import Annotated, Any, Literal

from pydantic import Field

from engine.dossier.base import Model

Figure = Annotated[str, Field(description="A decimal, as text.")]
Figures = dict[str, Figure]
Verdict = Literal["pass", "fail", "incomplete"]


class Cited(Model):
    source: str = Field(description="Act, amending act and paragraph.")
    anchor: str = Field(description="The provision's place on the regime's page of the rulebook.")


class Finding(Cited):
    code: str
    severity: Literal["blocks", "warns"]
    message: str
    path: str


class TraceStep(Cited):
    name: str
    formula: str
    inputs: Figures
    value: Figure
    unit: str
    path: str = Field(description="The figure of the result that this step gives, or leads to.")


class Comparison(Model):
    label: str
    value: Figure
    limit: Figure
    unit: str
    within: bool
    path: str


class VehicleSettings(Model):
    limit_class: Literal["M", "N1"] | None = Field(None, alias="class")
    reference_mass_kg: Figure | None = None
    inertia_kg: Figure | None = None
    dynamometer: Figures | None = None


class Judged(Cited):
    verdict: Verdict
    summary: str
    next_step: str | None
    comparisons: list[Comparison]
    title: str | None = None
    required: bool | None = None
    label: str | None = None


class BagResult(Model):
    mass_g: Figures
    volume_l: Figure | None = None
    nox_volume_l: Figure | None = None
    dilution_factor: Figure | None = None


class RunResult(Model):
    label: str | None
    valid: bool
    used: bool = Field(description="The decision rests on it.")
    reasons: list[str] = Field(description="Why it does not count.")
    reference_fuel: str | None = None
    humidity_g_per_kg: Figure | None = None
    k_h: Figure | None = None
    bags: list[BagResult] = []
    measured: Figures = Field({}, description="Every pollutant, before deterioration.")
    results: Figures = Field({}, description="The limited pollutants, after deterioration.")
    pct_of_limit: Figures = {}


class HighestResult(Model):
    result: Figure
    measured: Figure
    inclusive: bool


class NextResult(Model):
    test: int
    decides: bool = Field(description="Such a result passes; otherwise it only keeps a pass open.")
    highest: dict[str, HighestResult]


class SequenceStage(Model):
    n: int
    statistic: dict[str, Figure | None]
    pass_at: Figure | None
    fail_at: Figure | None


class SeriesResult(Judged):
    runs_used: int
    may_extend_to_ten: bool
    final_results: Figures = Field(description="The mean of the runs used, deterioration included.")
    next_result: NextResult | None


class ExhaustResult(SeriesResult):
    cycle: Literal["urban", "nedc", "nedc-90", "ftp75"]
    unit: str
    limits: Figures
    deterioration_factors: Figures
    marks: list[dict[str, str]]
    runs: list[RunResult]
    route: str | None = None
    reference_fuels: dict[str, SeriesResult] = {}
    family_ratios: Figures = {}
    method: Literal["mean_and_deviation", "sequential", "attributes"] | None = None
    may_request_sample: bool = False
    sample: list[RunResult] = []
    vehicles_used: int | None = None
    k: Figure | None = None
    mean: Figures = {}
    standard_deviation: Figures = {}
    statistic: dict[str, Figure | None] = {}
    deviation_known: bool | None = None
    pollutants: dict[str, Verdict] = {}
    failed_vehicles: int | None = None
    sequence: list[SequenceStage] = []


class IdleResult(Judged):
    idle_co_pct: Figure | None
    max_adjusted_co_pct: Figure | None
    limits: Figures
    high_idle: Figures = {}


class Type2Result(IdleResult):
    sample: list[IdleResult] = []
    vehicles_used: int | None = None


class CrankcaseResult(Judged):
    hc_pct_of_fuel: Figure | None
    max_pressure_kpa: Figure | None = None


class Type3Result(CrankcaseResult):
    sample: list[CrankcaseResult] = []
    vehicles_used: int | None = None


class FamilyCheck(Model):
    label: str
    parent: str
    member: str
    rule: str
    meets: bool


class FamilyResult(Cited):
    title: str
    member: bool
    checks: list[FamilyCheck]


class EnclosureResult(Judged):
    tank_breathing_g: Figure | None = None
    hot_soak_g: Figure | None = None
    total_g: Figure | None = None


class Type4Result(EnclosureResult):
    limit_g: Figure
    sample: list[EnclosureResult] = []
    vehicles_used: int | None = None
    mean_g: Figure | None = None
    end_of_line: list[Judged] = []
    parent: str | None = None
    family: FamilyResult | None = None


class AgeingPointResult(Model):
    km: Figure
    results: Figures


class Type5Result(Judged):
    method: Literal["fixed", "measured", "family"] | None
    deterioration_factors: Figures
    unit: str | None = None
    limits: Figures = {}
    points: list[AgeingPointResult] = []
    lines: dict[str, Figures] = {}
    parent: str | None = None
    family: FamilyResult | None = None


class ObdResult(Judged):
    finding: Literal["pass", "fail"] | None
    report: str | None


class SteadyResult(Model):
    speed_rpm: Figure
    k_per_m: Figure
    flow_l_per_s: Figure
    limit_per_m: Figure
    within: bool


class SmokeResult(Judged):
    factor_f: Figure | None
    proposed_speeds_rpm: list[Figure]
    points: list[SteadyResult]
    measured_per_m: Figure | None
    corrected_per_m: Figure | None
    symbol_per_m: Figure | None
    bound_per_m: Figure | None = None
    with_cold_start_device: list[SteadyResult] = []


class JudgedTests(Model):
    type_1: ExhaustResult | None = None
    type_1_gas: ExhaustResult | None = None
    type_2: Type2Result | None = None
    type_2_gas: Type2Result | None = None
    type_3: Type3Result | None = None
    type_4: Type4Result | None = None
    type_5: Type5Result | None = None
    type_6: ExhaustResult | None = None
    obd: ObdResult | None = None
    smoke: SmokeResult | None = None


class ExtensionResult(Model):
    outcome: Literal["granted", "retest", "refused"]
    gear_deviation_pct: list[Figure]
    inertia_classes_higher: int
    reasons: list[str]
    families: dict[str, FamilyResult]
    results: Figures
    gas_results: Figures
    deterioration_factors: Figures


class DesignFeatureResult(Cited):
    title: str
    verdict: Verdict
    summary: str


class Result(Model):
    verdict: Verdict
    summary: str
    next_steps: list[str]
    regime: str
    date: str
    purpose: Literal["approval", "extension", "production"]
    approval: Literal["A", "B", "C"] | None
    vehicle: VehicleSettings
    required_tests: list[str]
    tests: JudgedTests
    design_features: list[DesignFeatureResult] = []
    evidence: dict[str, Any] | None = None
    extension: ExtensionResult | None = None
    findings: list[Finding]
    trace: list[TraceStep]
    rulebook: str = Field(description="The SHA-256 digest of the regime's data files.")
