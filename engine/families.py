"""Whether a type belongs to the evaporative or the durability family of a tested one."""

from decimal import Decimal
from typing import Any

from engine.dossier.base import Model
from engine.dossier.vehicle import CatalyticConverter, DurabilitySystem, EvaporativeSystem
from engine.numbers import text
from limits import Provision
from limits.terms import in_sentence, listing

Check = dict[str, Any]


def evaporative_family(
    parent: EvaporativeSystem, member: EvaporativeSystem, law: Provision
) -> dict[str, Any]:
    tank = ("fuel_metering", "tank_shape", "tank_material", "relief_valve_setting", "hose_material")
    same = (*tank, "hose_cross_section", "vapour_storage", "purging", "carburettor_venting")
    separator = _identical(parent, member, "separator")
    separator |= {"rule": "identical, or accepted", "meets": separator["meets"] or member.separator_accepted}
    checks = [
        *(_identical(parent, member, key) for key in same),
        _near(parent, member, "tank_volume_l", law["tank_volume_pct"], "%"),
        _check(parent, member, "hose_length_m", "no longer", member.hose_length_m <= parent.hose_length_m),
        _near(parent, member, "carburettor_chamber_ml", law["carburettor_chamber_ml"], "ml"),
        separator,
    ]
    return _family(checks, law)


def durability_family(
    parent: DurabilitySystem,
    member: DurabilitySystem,
    capacities: tuple[Decimal, Decimal],
    classes_higher: int,
    law: Provision,
) -> dict[str, Any]:
    """`capacities` are the parent's and the member's; `classes_higher` is how far its inertia lies above."""
    same = (
        "cylinders",
        "block",
        "valves",
        "fuel_system",
        "cooling",
        "combustion_cycle",
        "air_injection",
        "egr",
    )
    spread, most = law["engine_capacity_pct"], law["classes_higher"]
    near = 100 * abs(capacities[1] - capacities[0]) <= spread * capacities[0]
    checks = [
        *(_identical(parent, member, key) for key in same),
        _row("Engine capacity", *capacities, f"within {spread} %", near),
        _row(
            "Inertia classes above the parent's", 0, classes_higher, f"at most {most}", classes_higher <= most
        ),
    ]
    if parent.converter and member.converter:
        checks += _converter_checks(parent.converter, member.converter, law)
    else:
        fitted = parent.converter is not None, member.converter is not None
        checks.append(_row("Catalytic converter", *fitted, "identical", fitted[0] == fitted[1]))
    return _family(checks, law)


def outside_family(family: dict[str, Any]) -> str:
    faults = [
        f"{in_sentence(each['label'])} (must be {each['rule']})"
        for each in family["checks"]
        if not each["meets"]
    ]
    return f"This type is outside the {in_sentence(family['title'])}, by: {listing(faults)}."


def _converter_checks(parent: CatalyticConverter, member: CatalyticConverter, law: Provision) -> list[Check]:
    same = ("converters", "elements", "shape", "activity", "substrate", "cell_density", "casing")
    richer = member.precious_metal_g >= parent.precious_metal_g
    checks = [
        *(_identical(parent, member, key) for key in same),
        _near(parent, member, "volume_l", law["converter_volume_pct"], "%"),
        _check(parent, member, "precious_metal_g", "identical or higher", richer),
        _near(parent, member, "precious_metal_ratio", law["precious_metal_ratio_pct"], "%"),
        _near(parent, member, "inlet_temperature_k", law["inlet_temperature_k"], "K"),
    ]
    return [each | {"label": f"Converter: {in_sentence(each['label'])}"} for each in checks]


def _family(checks: list[Check], law: Provision) -> dict[str, Any]:
    member = all(each["meets"] for each in checks)
    return {
        "title": law.title,
        "member": member,
        "checks": checks,
        "source": law.source,
        "anchor": law.anchor,
    }


def compared_as(words: str) -> str:
    """Words count whatever their case and spacing."""
    return "".join(words.casefold().split())


def _identical(parent: Model, member: Model, key: str) -> Check:
    first, second = (compared_as(str(getattr(each, key))) for each in (parent, member))
    return _check(parent, member, key, "identical", first == second)


def _near(parent: Model, member: Model, key: str, spread: Decimal, unit: str) -> Check:
    first, second = getattr(parent, key), getattr(member, key)
    if first is None or second is None:
        meets = first is second
    else:
        meets = abs(second - first) <= (spread * first / 100 if unit == "%" else spread)
    return _check(parent, member, key, f"within {spread} {unit}", meets)


def _check(parent: Model, member: Model, key: str, rule: str, meets: bool) -> Check:
    return _row(
        type(parent).model_fields[key].title or key, getattr(parent, key), getattr(member, key), rule, meets
    )


def _row(label: str, parent: Any, member: Any, rule: str, meets: bool) -> Check:
    return {"label": label, "parent": _shown(parent), "member": _shown(member), "rule": rule, "meets": meets}


def _shown(value: Any) -> str:
    if isinstance(value, bool):
        return "Yes" if value else "No"
    return text(value) if isinstance(value, Decimal) else str(value)
