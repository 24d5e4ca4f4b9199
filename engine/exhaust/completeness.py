"""Whether a run's bags hold the readings that its regime and limits need."""

from decimal import Decimal

from engine.assessment import Assessment
from engine.dossier.runs import Ambient, Bag, Run
from engine.exhaust.requirements import Requirements, declared

WHOLE_EXHAUST = ("metered_volume_l", "temperature_c", "pressure_kpa", "water_vapour_kpa")
DILUTED = ("volume_l", "pump", "air", "particulates")
PHASES = 3  # cold, stabilised and hot


def needs_nox(requirements: Requirements) -> bool:
    return "nox" in requirements.limits or "hc_nox" in requirements.limits


def bags_are_complete(assessment: Assessment, run: Run, path: str, requirements: Requirements) -> bool:
    before = len(assessment.problems)
    if len(run.bags) != PHASES and assessment.find("phase_weights"):
        assessment.refuse(
            f"{path}.bags", "Three bags are needed: the cold, the stabilised and the hot phase."
        )
    for index, bag in enumerate(run.bags):
        at = f"{path}.bags.{index}"
        if requirements.per_km:
            assessment.has(bag, at, "distance_km")
        if bag.mass_g is not None:
            message = "Give either the masses or the readings, not both."
            assessment.forbid(bag, at, message, "exhaust", *DILUTED, *WHOLE_EXHAUST)
            declared(assessment, bag.mass_g, f"{at}.mass_g", requirements.limits)
        elif "whole_exhaust_volume" in assessment.regime:
            _check_whole_exhaust(assessment, bag, at)
        else:
            _check_diluted(assessment, bag, at, requirements)
    _check_ambient(assessment, run, f"{path}.ambient", requirements)
    return len(assessment.problems) == before


def _check_ambient(assessment: Assessment, run: Run, path: str, requirements: Requirements) -> None:
    for_nox = needs_nox(requirements) and any(bag.mass_g is None for bag in run.bags)
    if not for_nox and not any(bag.pump for bag in run.bags):
        return
    ambient: Ambient | None = run.ambient
    if ambient is None:
        assessment.refuse(path, "The test cell's readings are needed to calculate from these bags.")
        return
    assessment.has(ambient, path, "pressure_kpa")
    if for_nox:
        assessment.has(ambient, path, "relative_humidity_pct")
        if ambient.saturation_pressure_kpa is None and ambient.temperature_c is None:
            assessment.refuse(f"{path}.temperature_c", "This is needed.", f"{path}.saturation_pressure_kpa")


def _check_whole_exhaust(assessment: Assessment, bag: Bag, path: str) -> None:
    message = f"{assessment.regime.short_title} collects the whole exhaust, undiluted."
    assessment.forbid(bag, path, message, *DILUTED)
    assessment.has(bag, path, *WHOLE_EXHAUST)
    if assessment.has(bag, path, "exhaust"):
        assessment.has(bag.exhaust, f"{path}.exhaust", "co_ppm", "hc_ppm_hexane", "nox_ppm")
        assessment.forbid(
            bag.exhaust, f"{path}.exhaust", "Here HC is read as hexane.", "hc_ppmc", "hc_recording"
        )


def _check_diluted(assessment: Assessment, bag: Bag, path: str, requirements: Requirements) -> None:
    if bag.metered_volume_l or bag.temperature_c or bag.pressure_kpa or bag.water_vapour_kpa:
        assessment.forbid(
            bag, path, f"{assessment.regime.short_title} samples diluted exhaust.", *WHOLE_EXHAUST
        )
    if (bag.volume_l is None) == (bag.pump is None):
        assessment.refuse(f"{path}.volume_l", "Give either this or the pump's readings.", f"{path}.pump")
    if "pm" in requirements.limits:
        assessment.has(bag, path, "particulates")
    nox = ("nox_ppm",) if needs_nox(requirements) else ()
    if assessment.has(bag, path, "air"):
        assessment.has(bag.air, f"{path}.air", "co_ppm", "hc_ppmc", *nox)
    exhaust, at = bag.exhaust, f"{path}.exhaust"
    if exhaust is None:
        assessment.refuse(at, "This is needed.")
        return
    assessment.has(exhaust, at, "co_ppm", "co2_pct", *nox)
    if exhaust.hc_ppm_hexane is not None:
        assessment.refuse(f"{at}.hc_ppm_hexane", "Here HC is read as carbon, in ppm C.")
    if (exhaust.hc_ppmc is None) == (exhaust.hc_recording is None):
        assessment.refuse(f"{at}.hc_ppmc", "Give either this or the HC recording.", f"{at}.hc_recording")
    if exhaust.hc_recording:
        _check_recording(assessment, [second for second, _ in exhaust.hc_recording], f"{at}.hc_recording")


def _check_recording(assessment: Assessment, seconds: list[Decimal], path: str) -> None:
    backwards = next(
        (index for index in range(1, len(seconds)) if seconds[index] <= seconds[index - 1]), None
    )
    if backwards:
        assessment.refuse(f"{path}.{backwards}", "Each time must be later than the one before.")
    elif seconds[-1] - seconds[0] < 1:
        assessment.refuse(path, "This is not plausible: the recording lasts under a second. Check the unit.")
