"""Which keys of a test apply to a vehicle, so that a form asks for no more.

A key is `required` once its group is used, `expected` if the engine only warns of its absence, or `optional`.
"""

from collections.abc import Iterable

from engine.assessment import Assessment
from engine.dossier import describe
from engine.exhaust.completeness import WHOLE_EXHAUST, needs_nox
from engine.exhaust.requirements import Figures, Requirements, limits_of
from limits import Provision

Fields = dict[str, str]

REQUIRED = "required"
EXPECTED = "expected"
OPTIONAL = "optional"


def _all(need: str, *keys: str) -> Fields:
    return dict.fromkeys(keys, need)


def group(key: str, need: str, fields: Fields) -> Fields:
    return {key: need, **{f"{key}.{name}": each for name, each in fields.items()}} if fields else {}


def whole(path: str) -> Fields:
    """Every key of a group, as the schema needs it."""
    model = describe(path).model
    fields: Fields = {}
    for key, field in model.model_fields.items() if model else ():
        need = REQUIRED if field.is_required() else OPTIONAL
        fields |= group(key, need, whole(f"{path}.{key}")) or {key: need}
    return fields


def pollutants(limits: Iterable[str]) -> Fields:
    """HC + NOx may be given as its parts, so none of them is required on its own account."""
    limited = list(limits)
    parts = ("hc", "nox", "hc_nox") if "hc_nox" in limited else ()
    order = ("co", "hc", "nox", "hc_nox", "pm")
    return {
        name: REQUIRED if name in limited and name != "hc_nox" else OPTIONAL
        for name in order
        if name in (*limited, *parts)
    }


def _conditions(laws: list[Provision]) -> Fields:
    fields = {law["reading"]: EXPECTED for law in laws}
    if any("at_least_without_oil_temperature" in law.values for law in laws):
        fields["oil_temperature_c"] = OPTIONAL
    return group("conditions", EXPECTED, fields)


def _in_production(assessment: Assessment) -> bool:
    return bool(assessment.facts["purpose"] == "production")


def _with_sample(assessment: Assessment, fields: Fields) -> Fields:
    return fields | group("sample", OPTIONAL, fields) if _in_production(assessment) else fields


def run_fields(assessment: Assessment, requirements: Requirements) -> Fields:
    ambient = _all(EXPECTED, "temperature_c") | _all(OPTIONAL, "pressure_kpa")
    if needs_nox(requirements):
        need = EXPECTED if requirements.cell_humidity else OPTIONAL
        ambient |= _all(need, "pressure_kpa", "relative_humidity_pct") | _all(
            OPTIONAL, "saturation_pressure_kpa"
        )
    fields = _all(EXPECTED, "reference_fuel") if assessment.find("gas_reference_fuels") else {}
    return (
        fields
        | group("results", OPTIONAL, pollutants(requirements.limits))
        | group("ambient", EXPECTED, ambient)
        | group("bags", OPTIONAL, _bag_fields(assessment, requirements))
        | _conditions(requirements.conditions)
    )


def _bag_fields(assessment: Assessment, requirements: Requirements) -> Fields:
    weighed = group("mass_g", OPTIONAL, pollutants(requirements.limits))
    if "whole_exhaust_volume" in assessment.regime:
        exhaust = _all(REQUIRED, "co_ppm", "hc_ppm_hexane", "nox_ppm")
        return _all(REQUIRED, *WHOLE_EXHAUST) | group("exhaust", REQUIRED, exhaust) | weighed
    gases = _all(REQUIRED, "co_ppm", "hc_ppmc", *(["nox_ppm"] if needs_nox(requirements) else []))
    heated = _all(OPTIONAL, "hc_ppmc", "hc_recording") if assessment.facts["fuel"] == "diesel" else {}
    filters = whole("tests.type_1.runs.bags.particulates") if "pm" in requirements.limits else {}
    return (
        {"distance_km": REQUIRED if requirements.per_km else OPTIONAL, "volume_l": OPTIONAL}
        | group("pump", OPTIONAL, whole("tests.type_1.runs.bags.pump"))
        | group("exhaust", REQUIRED, gases | heated | _all(REQUIRED, "co2_pct"))
        | group("air", REQUIRED, gases)
        | group("particulates", REQUIRED, filters)
        | weighed
    )


def type_1_fields(assessment: Assessment, requirements: Requirements) -> Fields:
    run, limits = run_fields(assessment, requirements), requirements.limits
    method = assessment.one("production")["method"] if _in_production(assessment) else None
    fields = group("runs", REQUIRED, run) if method in (None, "mean_and_deviation") else {}
    if method:
        fields |= group("sample", OPTIONAL if fields else REQUIRED, run)
    if method == "mean_and_deviation":
        fields["sample_size"] = OPTIONAL
    if method == "sequential":
        fields |= group("log_standard_deviation", OPTIONAL, _all(REQUIRED, *limits))
    if assessment.find("ten_tests"):
        fields["extend_to_ten"] = OPTIONAL
    if assessment.find("own_deterioration_factors") and not method:
        fields |= group("deterioration_factors", OPTIONAL, _all(OPTIONAL, *limits))
    if assessment.find("gas_reference_fuels"):
        parent = {
            key: need
            for side in ("parent_on_a_or_g20", "parent_on_b_or_g25")
            for key, need in group(side, REQUIRED, pollutants(limits)).items()
        }
        fields |= group("gas_family", OPTIONAL, parent)
    return fields


def type_2_fields(assessment: Assessment) -> Fields:
    reading = {
        "co_pct": REQUIRED,
        **(_all(REQUIRED, "co2_pct") if assessment.find("idle_correction") else {}),
        "speed_rpm": OPTIONAL,
    }
    high = whole("tests.type_2.high_idle") if assessment.find("high_idle") else {}
    fields = (
        group("idle", REQUIRED, reading)
        | group("adjustments", REQUIRED, reading)
        | group("high_idle", EXPECTED, high)
    )
    return _with_sample(assessment, fields)


def type_3_fields(assessment: Assessment) -> Fields:
    losses = whole("tests.type_3.conditions") if assessment.find("crankcase_loss") else {}
    fields = _all(OPTIONAL, "pressure_above_atmosphere_kpa", "bag_inflated") | group(
        "conditions", OPTIONAL, losses
    )
    return _with_sample(assessment, fields)


def type_4_fields(assessment: Assessment) -> Fields:
    diurnal = whole("tests.type_4.tank_breathing")
    phase = {key: need for key, need in diurnal.items() if not key.startswith("mass_")}
    fields = _with_sample(
        assessment,
        {"enclosure_volume_m3": REQUIRED, "vehicle_volume_m3": OPTIONAL}
        | group(
            "tank_breathing",
            REQUIRED,
            diurnal if "diurnal_phase_h" in assessment.regime["enclosure"].values else phase,
        )
        | group("hot_soak", REQUIRED, phase)
        | _conditions(assessment.all("type_4_conditions")),
    )
    if _in_production(assessment) and assessment.find("end_of_line"):
        checks = _all(REQUIRED, "leak_drop_kpa", "vent_time_s", "purge_flow_l_per_min")
        keys = [key for key in whole("tests.type_4.end_of_line") if key.startswith(("leak", "vent", "purge"))]
        fields |= group("end_of_line", OPTIONAL, {key: checks.get(key, OPTIONAL) for key in keys})
    elif assessment.dossier.vehicle.evaporative_system and assessment.find("evaporative_family"):
        fields |= group("parent", OPTIONAL, whole("tests.type_4.parent"))
    return fields


def type_5_fields(assessment: Assessment) -> Fields:
    limits: Figures = limits_of(assessment, "type_1_limits", None)[1]
    point = {"km": REQUIRED} | group("results", REQUIRED, pollutants(limits))
    fields = {"method": REQUIRED} | group("points", OPTIONAL, point)
    if assessment.dossier.vehicle.durability_system and assessment.find("durability_family"):
        parent = {
            key: need
            for key, need in whole("tests.type_5.parent").items()
            if not key.startswith("deterioration_factors.")
        }
        fields |= group(
            "parent", OPTIONAL, parent | group("deterioration_factors", REQUIRED, _all(REQUIRED, *limits))
        )
    return fields


def smoke_fields(assessment: Assessment) -> Fields:
    point = whole("tests.smoke.steady")
    readings = group("steady", OPTIONAL if _in_production(assessment) else REQUIRED, point)
    readings |= _all(OPTIONAL, "free_acceleration_per_m", "free_acceleration_opacity_pct")
    fields = (
        group("laboratory", EXPECTED, whole("tests.smoke.laboratory"))
        | {"path_length_m": OPTIONAL}
        | readings
    )
    if assessment.find("both_supercharger_states"):
        fields |= group("without_supercharger", REQUIRED, readings)
    if assessment.dossier.vehicle.cold_start_device == "within_limits" and not _in_production(assessment):
        fields |= group("with_cold_start_device", EXPECTED, point)
    return fields
