"""The rules of extension, in the order of the law: the type, its gearing, its families and its mass."""

from decimal import Decimal
from typing import Any

from engine.assessment import Assessment
from engine.dossier import describe
from engine.exhaust.requirements import Deterioration, standing_factors, with_sum
from engine.extension.mass import judge_mass, replace_factors
from engine.extension.ruling import Ruling
from engine.families import durability_family, evaporative_family, outside_family
from engine.numbers import ZERO, brief, settled
from engine.subject import establish, inertia_class
from engine.trace import Formula
from limits import Provision
from limits.terms import in_sentence, listing

# Top speed follows from the gearing. The other facts left out here are judged by rules of their own.
MUST_BE_THE_SAME = (
    "category", "seats", "fuel", "second_fuel", "approval_a", "engine_capacity_cm3", "off_road",
    "all_wheel_drive", "transmission", "strokes", "crankcase_compression", "direct_injection", "supercharger",
    "supercharger_disengageable", "catalyst", "max_power_kw", "max_power_speed_rpm", "idle_speed_rpm",
)  # fmt: skip


def judge_extension(assessment: Assessment, aged: Deterioration | None) -> Ruling | None:
    """`aged` holds measured factors that replace the approval's. None if the dossier is refused."""
    ruling = _open(assessment)
    if ruling is None:
        return None
    # Under UN R83 an M2 or N2 holds its approval by extension, whether the dossier says so or not.
    if ruling.approved.is_extension or (
        ruling.old.category in ("M2", "N2") and "extension_category" in assessment.regime
    ):
        reason = "The approved type was itself approved by extension, and is no base for another."
        ruling.refuse(
            "extension_of_extension", reason, "approved.is_extension", assessment.regime["extension_base"]
        )
    alike = _differs_only_in_mass_and_gearing(ruling)
    _judge_design(ruling)
    _judge_gearing(ruling)
    if alike:
        _judge_families(ruling)
        if aged:
            replace_factors(ruling, aged)
        judge_mass(ruling)
    return ruling


def _open(assessment: Assessment) -> Ruling | None:
    approved, new, before = assessment.dossier.approved, assessment.dossier.vehicle, assessment.given({})
    if "extension_mass" not in assessment.regime:
        title = assessment.regime.short_title
        assessment.refuse("purpose", f"{title} extends nothing without tests. Judge them as for an approval.")
        return None
    if approved is None or approved.vehicle is None:
        assessment.refuse("approved.vehicle" if approved else "approved", "This is needed for an extension.")
        return None
    if not establish(before, approved.vehicle, "approved.vehicle"):
        return None
    now, then = (inertia_class(each, each.facts["reference_mass_kg"]) for each in (assessment, before))
    given = {"results": approved.results, "gas_results": approved.gas_results}
    results = {key: with_sum(value.given()) for key, value in given.items() if value}
    return Ruling(
        assessment, before, approved, approved.vehicle, new, now - then, results, standing_factors(before)
    )


def _differs_only_in_mass_and_gearing(ruling: Ruling) -> bool:
    assessment, exempt = ruling.assessment, set()
    if ruling.new.category in ("M2", "N2") and "extension_category" in assessment.regime:
        law, exempt = assessment.regime.cases["extension_category"][0], {"category", "seats"}
        if law.holds(assessment.facts):
            ruling.allow(f"A diesel's approval may extend to category {ruling.new.category}.", law)
        else:
            reason = f"An approval extends to M2 or N2 only where {law.when}."
            ruling.refuse("extension_category", reason, "vehicle.category", law)
    if ruling.old.approval_a and ruling.new.fuel == "leaded_petrol":
        # Approval A of an unleaded engine extends to its leaded setting.
        exempt |= {"fuel", "approval_a", "idle_speed_rpm"}
    pairs = {
        key: (getattr(ruling.old, key), getattr(ruling.new, key))
        for key in MUST_BE_THE_SAME
        if key not in exempt
    }
    # A fact that one side leaves out cannot differ, but to have no second fuel is itself a fact.
    keys = [
        key
        for key, (old, new) in pairs.items()
        if old != new and (None not in (old, new) or key == "second_fuel")
    ]
    if keys:
        names = listing([in_sentence(describe(f"vehicle.{key}").title) for key in keys])
        reason = f"The types differ in more than mass and gearing: {names}."
        ruling.refuse(
            "extension_other_type", reason, f"vehicle.{keys[0]}", assessment.regime["extension_differences"]
        )
    return not keys


def _judge_design(ruling: Ruling) -> None:
    """A feature that is left out is taken to be as approved."""
    for law in ruling.assessment.all("design_features"):
        if getattr(ruling.new, law.case) not in (None, *law["accepted"]):
            reason = f"{law.title}: the design is not acceptable."
            ruling.refuse("design_feature_fails", reason, f"vehicle.{law.case}", law)


def _judge_gearing(ruling: Ruling) -> None:
    assessment, path = ruling.assessment, "vehicle.speeds_at_1000_rpm_kmh"
    law, old, new = (
        assessment.regime["extension_gearing"],
        ruling.old.speeds_at_1000_rpm_kmh,
        ruling.new.speeds_at_1000_rpm_kmh,
    )
    if new is None:
        assessment.warn(
            "gearing_not_given", "No road speeds are given: the gearing is taken as unchanged.", path, law
        )
    elif old is None:
        assessment.refuse(f"approved.{path}", "This is needed to compare the gearing.")
    elif len(old) != len(new):
        ruling.refuse("extension_gearing", "The types differ in their number of gears.", path, law)
    else:
        for gear, (v1, v2) in enumerate(zip(old, new, strict=True)):
            formula = Formula(f"Deviation E of gear {gear + 1}", "100 × |V2 − V1| / V1", "%")
            at = f"extension.gear_deviation_pct.{gear}"
            ruling.deviations.append(assessment.step(formula, law, at, 100 * abs(v2 - v1) / v1, V1=v1, V2=v2))
        _judge_deviation(ruling, settled(max(ruling.deviations)), path, law)


def _judge_deviation(ruling: Ruling, largest: Decimal, path: str, law: Provision) -> None:
    free, most = law["no_test_up_to_pct"], law["new_test_up_to_pct"]
    found = f"The gearing differs by up to {brief(largest, free, most)} %"
    if largest > most:
        ruling.refuse("extension_gearing", f"{found}, where at most {most} % is allowed.", path, law)
    elif largest > free:
        ruling.retest = True
        ruling.allow(f"{found}: above {free} %, so the type I test must be repeated.", law)
    else:
        ruling.allow(
            f"{found}, within the {free} % that needs no test." if largest else "The gearing is the same.",
            law,
        )


def _judge_families(ruling: Ruling) -> None:
    old, new = ruling.old, ruling.new
    law = _family_law(ruling, "evaporative")
    if law and old.evaporative_system and new.evaporative_system:
        _record(
            ruling,
            "evaporative",
            evaporative_family(old.evaporative_system, new.evaporative_system, law),
            law,
        )
    law = _family_law(ruling, "durability")
    if law and old.durability_system and new.durability_system:
        # Another capacity has been refused already, and one that is left out cannot differ.
        capacities = (new.engine_capacity_cm3 or old.engine_capacity_cm3 or ZERO,) * 2
        family = durability_family(
            old.durability_system, new.durability_system, capacities, ruling.classes_higher, law
        )
        _record(ruling, "durability", family, law)


def _family_law(ruling: Ruling, name: str) -> Provision | None:
    """Warns where only one of the two types describes the family, for it then goes unchecked."""
    law, key = ruling.assessment.find(f"{name}_family"), f"{name}_system"
    if law and (getattr(ruling.old, key) is None) != (getattr(ruling.new, key) is None):
        message = f"Only one of the two types describes its {name} family. It is taken as unchanged."
        ruling.assessment.warn("family_not_checked", message, f"vehicle.{key}", law)
    return law


def _record(ruling: Ruling, name: str, family: dict[str, Any], law: Provision) -> None:
    ruling.families[name] = family
    if family["member"]:
        ruling.allow(f"The type belongs to the approved type's {name} family.", law)
    else:
        ruling.refuse("outside_family", outside_family(family), f"vehicle.{name}_system", law)
