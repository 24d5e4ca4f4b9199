"""Annex 4A's dynamometer setting, computed from the body's shape."""

from decimal import Decimal
from typing import Literal

from engine.dossier.base import Model, choice, number
from engine.laboratory.sheet import Sheet
from engine.numbers import rounded
from engine.trace import Formula

AREA = Formula("Reference frontal area", "A, rounded", "m²")
PROTUBERANCES = Formula("Power for the protuberances", "the table's row for Ap", "kW")
TWIN_ROLLERS = Formula("Power at 80.5 km/h", "a × A + P + t × w", "kW")
SINGLE_ROLLER = Formula("Power at 80.5 km/h", "a × A + P + (c + share × t) × w", "kW")
SETTING = Formula("Setting of the dynamometer", "PA, rounded", "kW")


class BodyShape(Model):
    rollers: Literal["twin", "single"] = choice(
        "Rollers", {"twin": "Twin rollers", "single": "One large roller"}, ...
    )
    body: Literal["fastback", "other"] = choice(
        "Body",
        {"fastback": "Fastback", "other": "Any other shape"},
        ...,
        "As Annex 4A, Appendix 2, 3.3.2.1 defines a fastback.",
    )
    tyres: Literal["radial", "other"] = choice("Tyres", {"radial": "Radial-ply", "other": "Other"}, ...)
    frontal_area_m2: Decimal = number("Reference frontal area", "m²", 0.5, 10, default=...)
    protuberance_area_m2: Decimal = number("Frontal area of the protuberances", "m²", 0, 3, default=...)
    inertia_kg: Decimal = number("Equivalent test mass", "kg", 200, 6000, default=...)


def road_load_formula(readings: BodyShape, sheet: Sheet) -> None:
    law, w, ap = sheet.law, readings.inertia_kg, readings.protuberance_area_m2
    area = sheet.step(
        AREA, rounded(readings.frontal_area_m2, law["decimals_of_the_area"]), A=readings.frontal_area_m2
    )
    p = [row["power_kw"] for row in law.rows if row["protuberances_from_m2"] <= ap][-1]
    sheet.step(PROTUBERANCES, p, Ap=ap)
    a = law["fastback_coefficient" if readings.body == "fastback" else "other_body_coefficient"]
    t = law[f"{readings.tyres}_tyre_coefficient"]
    if readings.rollers == "twin":
        power = sheet.step(TWIN_ROLLERS, a * area + p + t * w, a=a, A=area, P=p, t=t, w=w)
    else:
        c, share = law["single_roller_coefficient"], law["single_roller_share_of_the_tyre_coefficient"]
        power = a * area + p + (c + share * t) * w
        sheet.step(SINGLE_ROLLER, power, a=a, A=area, P=p, c=c, share=share, t=t, w=w)
    sheet.result(SETTING, rounded(power, law["decimals_of_the_setting"]), PA=power)
