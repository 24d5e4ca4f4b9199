"""Extension to another mass, and the approved results on which it may rest."""

from engine.exhaust.requirements import Deterioration, Figures, declared, limits_of
from engine.extension.ruling import Ruling
from engine.judging import short_title
from engine.numbers import brief, within
from engine.trace import Formula
from limits import Provision
from limits.terms import POLLUTANTS, TESTS, listing


def judge_mass(ruling: Ruling) -> None:
    # A change of mass can move a vehicle into another class of limits; then both classes' rules hold.
    sides, steps = (ruling.assessment, ruling.before), ruling.classes_higher
    laws, way = [each.one("extension_mass") for each in sides], "higher" if steps > 0 else "lower"
    found = (
        f"The inertia is {abs(steps)} class{'es' if abs(steps) > 1 else ''} {way}"
        if steps
        else "The inertia is the same"
    )
    needed, made = ({law.case for law in each.all("required_tests")} for each in sides)
    lighter = steps < 0 and any(law["lighter_needs_results_within_its_limits"] for law in laws)
    stricter = [each.facts.get("class") for each in sides] == ["M", "N1"]
    other_unit = len({each.one("type_1_limits").unit for each in sides}) > 1
    # M2 and N2 have no test of their own, so there the unit matters only if results must be compared.
    if other_unit and (lighter or ruling.new.category not in ("M2", "N2")):
        needed, made = needed | {"type_1"}, made - {"type_1"}
    lacking = [short_title(name) for name in TESTS if name in needed - made]
    if exceeded := [law for law in laws if abs(steps) > law.values.get(f"classes_{way}", abs(steps))]:
        reason = f"{found}, where at most {exceeded[0][f'classes_{way}']} is allowed."
        ruling.refuse("extension_mass", reason, "vehicle.unladen_mass_kg", exceeded[0])
    elif lacking:
        reason = f"At this mass the type needs tests that the approved one did not have: {listing(lacking)}."
        ruling.refuse("extension_mass", reason, "vehicle.max_mass_kg", laws[0])
    elif "type_1" in made and (lighter or stricter):
        _compare_with_limits(ruling, f"{found}, and", laws[0])
    else:
        ruling.allow(f"{found}.", laws[0])


def replace_factors(ruling: Ruling, aged: Deterioration) -> None:
    assessment = ruling.assessment
    law, unit = assessment.regime["factor_replacement"], assessment.one("type_1_limits").unit
    former = ruling.deterioration.factors if ruling.deterioration else aged.factors
    for key, approved in _approved_results(ruling, aged.factors).items():
        ruling.results[key] = {}
        for name, factor in aged.factors.items():
            formula = Formula(f"{POLLUTANTS[name]}, with the measured factor", "approved / old × new", unit)
            value, inputs = approved[name] * factor / former[name], {"old": former[name], "new": factor}
            at = f"extension.{key}.{name}"
            ruling.results[key][name] = assessment.step(
                formula, law, at, value, approved=approved[name], **inputs
            )
    ruling.deterioration = aged
    _compare_with_limits(ruling, "With the measured factors,", law)


def _approved_results(ruling: Ruling, limits: Figures) -> dict[str, Figures]:
    """They are asked for only here, where a rule needs them."""
    return {
        key: ruling.results[key]
        for key in (("results", "gas_results") if ruling.old.second_fuel else ("results",))
        if declared(ruling.assessment, getattr(ruling.approved, key), f"approved.{key}", limits)
    }


def _compare_with_limits(ruling: Ruling, opening: str, law: Provision) -> None:
    table, limits = limits_of(ruling.assessment, "type_1_limits", None)
    ruling.assessment.rely_on(table, "extension")
    over = [
        f"{POLLUTANTS[name]} is {brief(results[name], limit)} {table.unit} (limit {limit})"
        for results in _approved_results(ruling, limits).values()
        for name, limit in limits.items()
        if not within(results[name], limit, False)
    ]
    if over:
        reason = f"{opening} the approved results are not below this type's limits: {listing(over)}."
        ruling.refuse("extension_results", reason, "approved.results", law)
    else:
        ruling.allow(f"{opening} the approved results are below this type's limits.", law)
