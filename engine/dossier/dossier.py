"""The dossier as a whole."""

from decimal import Decimal
from typing import Literal

from pydantic import Field

from engine.dossier.base import Count, Day, Model, choice, item, number, words
from engine.dossier.runs import Factors, Results
from engine.dossier.tests import Route, Tests
from engine.dossier.vehicle import Vehicle
from limits.terms import CHOICES


class Approved(Model):
    """The approval that is to be extended, or whose production is checked."""

    date: Day | None = item("Date of the approval")
    vehicle: Vehicle | None = item("The approved vehicle type")
    route: Route | None = choice("Route of the approval", CHOICES["route"])
    results: Results | None = item("Approved type I results", "Deterioration included.")
    gas_results: Results | None = item("Approved type I results on gas", "For a bi-fuel vehicle.")
    is_extension: bool = item("That type was itself approved by extension", default=False)
    deterioration_factors: Factors | None = item("Deterioration factors", "The fixed ones, if left out.")
    symbol_per_m: Decimal | None = number("Figure in the absorption symbol", "m⁻¹", 0, 20)


class Evidence(Model):
    """Tests made under other rules, on which an approval may rest in place of the regime's own."""

    basis: Literal["us_federal", "stockholm", "r15"] = choice("Basis", CHOICES["basis"], ...)
    reference: str = words("Reference", "The number of the certificate or approval.", ...)
    annual_production: Count | None = number("Worldwide annual production", "vehicles", 0, 100_000_000)


class Dossier(Model):
    regime: str = Field(title="Regime", description="Such as r83-02.", max_length=100)
    date: Day = item("Date", "The day of the decision or check. It selects dated provisions.", ...)
    purpose: Literal["approval", "extension", "production"] = choice(
        "Purpose", CHOICES["purpose"], "approval"
    )
    vehicle: Vehicle = item("Vehicle", default=...)
    approved: Approved | None = item("The existing approval")
    evidence: Evidence | None = item("Other evidence")
    tests: Tests = Field(default_factory=Tests, title="Tests")
