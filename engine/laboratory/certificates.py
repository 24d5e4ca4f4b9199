"""What others certify: the analysis of a fuel, and the calibration of an instrument."""

from decimal import Decimal
from typing import Any, Literal

from pydantic import create_model

from engine.dossier.base import Model, choice, item, number, words
from engine.laboratory.sheet import Sheet
from limits.laboratory.fuels import FUEL_PROPERTIES
from limits.terms import CHOICES, in_sentence, listing

_fields: dict[str, Any] = {key: (Decimal | None, number(*about)) for key, about in FUEL_PROPERTIES.items()}
Analysis = create_model("FuelAnalysis", __base__=Model, **_fields)


class Certificate(Model):
    issuer: str = words("Issued by", default=...)
    number: str | None = words("Number of the certificate")


class FuelCertificate(Certificate):
    fuel: Literal["leaded_petrol", "unleaded_petrol", "diesel", "lpg", "ng"] = choice(
        "Fuel", CHOICES["fuel"], ...
    )
    analysis: Analysis = item("Analysis", "For a result such as “< 0.001”, enter its bound.", ...)


class Declaration(Certificate):
    finding: Literal["conforms", "does_not_conform"] = choice(
        "The certificate's finding",
        {"conforms": "It conforms", "does_not_conform": "It does not conform"},
        ...,
    )


def fuel_certificate(readings: FuelCertificate, sheet: Sheet) -> None:
    tables = sheet.rules.fuel_specification(readings.fuel)
    if not tables:
        sheet.refuse(
            "fuel", f"This regime has no reference fuel for {in_sentence(CHOICES['fuel'][readings.fuel])}."
        )
    missing: dict[str, None] = {}
    for table in tables:
        for row in table.rows:
            about, value = FUEL_PROPERTIES[row["property"]], getattr(readings.analysis, row["property"])
            if value is None:
                missing[in_sentence(about.title)] = None
            else:
                own = sheet.at(f"analysis.{row['property']}").under(table.case)
                own.require(
                    about.title, value, about.unit, minimum=row.get("minimum"), maximum=row.get("maximum")
                )
    if missing:
        sheet.find("incomplete", f"The certificate does not state: {listing(list(missing))}.")


def declaration(readings: Declaration, sheet: Sheet) -> None:
    if readings.finding != "conforms":
        sheet.find("fail", "The certificate finds that it does not conform.")


def fuel_declaration(readings: Declaration, sheet: Sheet) -> None:
    declaration(readings, sheet)
    sheet.find(
        "warning",
        f"The rulebook does not hold this specification ({sheet.law['specification']}), "
        "so the supplier's finding is recorded and no figure was checked.",
    )
