"""The facts about the vehicle: its scope, approval letter, class, route and dynamometer setting."""

from collections.abc import Mapping
from decimal import Decimal
from functools import cache
from typing import Any

from engine.assessment import Assessment
from engine.dossier import Vehicle
from engine.numbers import ONE, settled, text
from engine.trace import Formula
from limits import Provision
from limits.conditions import MissingFactsError
from limits.terms import CHOICES, label, unit_of

REFERENCE_MASS = Formula("Reference mass", "unladen mass + added mass", "kg")
INERTIA = Formula("Equivalent inertia", "from the table, by reference mass", "kg")

_SOURCES_OF_FACTS = {"reference_mass_kg": "unladen_mass_kg", "power_kw_per_t": "max_power_kw"}


def basic_facts(assessment: Assessment) -> tuple[str, ...]:
    """What must be known of every vehicle under this regime."""
    if "reference_mass" in assessment.regime:
        return ("category", "fuel", "unladen_mass_kg", "max_mass_kg")
    return ("fuel",)


def establish(assessment: Assessment, vehicle: Vehicle, path: str = "vehicle") -> bool:
    """Fills in the assessment's facts. False if they do not suffice to go on."""
    _check_consistency(assessment, vehicle, path)  # refused, but the readings can still be checked
    before = len(assessment.problems)
    assessment.has(vehicle, path, *basic_facts(assessment))
    gather_facts(assessment, vehicle)
    if check_scope(assessment, path):
        try:
            classify(assessment)
            if path == "vehicle":
                _check_route(assessment)
        except MissingFactsError as error:
            refuse_missing(assessment, error, path)
    return len(assessment.problems) == before


def gather_facts(assessment: Assessment, vehicle: Vehicle) -> None:
    dossier = assessment.dossier
    approved = dossier.approved if dossier.purpose != "approval" else None
    route = dossier.tests.type_1.route if dossier.tests.type_1 else None
    if route and approved and approved.route not in (None, route):
        assessment.refuse("tests.type_1.route", "This differs from the route of the approval.")
    facts = dict(vehicle.__dict__, date=dossier.date, purpose=dossier.purpose)
    facts["route"] = route or (approved and approved.route) or "standard"
    facts["approval_date"] = dossier.date if dossier.purpose == "approval" else approved and approved.date
    if vehicle.max_power_kw and vehicle.max_mass_kg:
        facts["power_kw_per_t"] = settled(vehicle.max_power_kw * 1000 / vehicle.max_mass_kg)
    assessment.know(facts)
    if vehicle.unladen_mass_kg and (law := assessment.find("reference_mass")):
        assessment.learn("reference_mass_kg", vehicle.unladen_mass_kg + law["added_mass_kg"])


def check_scope(assessment: Assessment, path: str = "vehicle") -> bool:
    try:
        outside = assessment.all("outside_scope")
    except MissingFactsError:  # the basic facts are asked for on their own account
        outside = [law for law in assessment.regime.cases["outside_scope"] if law.answer(assessment.facts)]
    for law in outside:
        fact = next(law.when.mentions())[0] if law.when else "category"
        message = f"{law.title}. Here {law.when}. See {law.source}."
        assessment.refuse(f"{path}.{_SOURCES_OF_FACTS.get(fact, fact)}", message)
    return not outside


def classify(assessment: Assessment) -> None:
    for fact in ("approval", "class"):
        if fact in assessment.regime:
            law = assessment.rely_on(assessment.one(fact), "vehicle")
            assessment.learn(fact, law[fact])


def refuse_missing(assessment: Assessment, error: MissingFactsError, path: str = "vehicle") -> None:
    for name in error.names:
        key = _SOURCES_OF_FACTS.get(name, name)
        assessment.refuse("approved.date" if name == "approval_date" else f"{path}.{key}", "This is needed.")


def _check_consistency(assessment: Assessment, vehicle: Vehicle, path: str) -> None:
    if vehicle.max_mass_kg and vehicle.unladen_mass_kg and vehicle.max_mass_kg < vehicle.unladen_mass_kg:
        assessment.refuse(f"{path}.max_mass_kg", "The maximum mass cannot be below the unladen mass.")
    if vehicle.supercharger_disengageable and vehicle.supercharger == "none":
        assessment.refuse(f"{path}.supercharger", "Say which kind of supercharger can be disengaged.")


def _check_route(assessment: Assessment) -> None:
    route = assessment.facts["route"]
    if route == "standard":
        return
    type_1 = assessment.dossier.tests.type_1
    path = "tests.type_1.route" if type_1 and type_1.route else "approved.route"
    law = assessment.regime.case("routes", route)
    if law is None:
        assessment.refuse(path, f"{assessment.regime.short_title} has only the standard route.")
    elif not law.holds(assessment.facts):
        assessment.refuse(path, f"This route is open only where {law.when}. See {law.source}.")


def row_of(assessment: Assessment, law: Provision) -> Mapping[str, Decimal]:
    """A provision's figures for this vehicle's reference mass."""
    if law.bounds is None:
        return law.values
    if "reference_mass_kg" not in assessment.facts:
        raise MissingFactsError(["reference_mass_kg"])
    return law.figures(assessment.facts["reference_mass_kg"])


def settings(assessment: Assessment) -> dict[str, Any]:
    """The result's `vehicle`."""
    facts = assessment.facts
    if "reference_mass_kg" not in facts:
        return {}
    mass, law, inertia = (
        facts["reference_mass_kg"],
        assessment.one("reference_mass"),
        assessment.one("inertia"),
    )
    inputs = {"unladen mass": facts["unladen_mass_kg"], "added mass": law["added_mass_kg"]}
    assessment.step(REFERENCE_MASS, law, "vehicle.reference_mass_kg", mass, **inputs)
    inertia_kg = inertia.figures(mass)["inertia_kg"]
    assessment.step(INERTIA, inertia, "vehicle.inertia_kg", inertia_kg, **{"reference mass": mass})
    return {
        "class": CHOICES["class"].get(facts.get("class")),
        "reference_mass_kg": text(mass),
        "inertia_kg": text(inertia_kg),
        "dynamometer": _dynamometer(assessment, mass),
    }


def _dynamometer(assessment: Assessment, mass: Decimal) -> dict[str, str] | None:
    table = assessment.find("dynamometer")
    if table is None:
        return None
    higher = assessment.find("dynamometer_factor")
    factor = higher["factor"] if higher else ONE
    setting = {"speed_kmh": text(table["speed_kmh"]), "factor": text(factor)}
    for name, value in table.figures(mass).items():
        formula, path = _from_the_table(name), f"vehicle.dynamometer.{name}"
        assessment.step(formula, table, path, value, **{"reference mass": mass})
        if higher:
            formula = formula._replace(formula="table value × factor")
            assessment.step(formula, higher, path, value * factor, **{"table value": value, "factor": factor})
        setting[name] = text(value * factor)
    return setting


@cache
def _from_the_table(name: str) -> Formula:
    title = f"Dynamometer setting: {label(name).partition(' (')[0].lower()}"
    return Formula(title, "from the table, by reference mass", unit_of(name))


def inertia_class(assessment: Assessment, reference_mass: Decimal) -> int:
    """The rank of a mass's inertia. Bands with the same inertia are one class."""
    law = assessment.one("inertia")
    inertias = sorted({row["inertia_kg"] for row in law.rows})
    return inertias.index(law.figures(reference_mass)["inertia_kg"])
