"""The properties that a fuel's certificate of analysis may state."""

from typing import NamedTuple


class Property(NamedTuple):
    title: str
    unit: str
    # The bounds of plausibility, not of law: they catch a slip of the unit.
    low: float
    high: float


FUEL_PROPERTIES = {
    "research_octane": Property("Research octane number", "", 50, 130),
    "motor_octane": Property("Motor octane number", "", 50, 130),
    "cetane": Property("Cetane number", "", 10, 100),
    "density_kg_per_l": Property("Density at 15 °C", "kg/l", 0.5, 1.1),
    "vapour_pressure_bar": Property("Reid vapour pressure", "bar", 0.05, 2),
    "initial_boiling_c": Property("Initial boiling point", "°C", 0, 260),
    "distilled_10_c": Property("Distillation, 10 % point", "°C", 0, 300),
    "distilled_50_c": Property("Distillation, 50 % point", "°C", 0, 450),
    "distilled_90_c": Property("Distillation, 90 % point", "°C", 0, 450),
    "final_boiling_c": Property("Final boiling point", "°C", 0, 450),
    "residue_pct": Property("Distillation residue", "% vol", 0, 100),
    "loss_pct": Property("Distillation loss", "% vol", 0, 100),
    "olefins_pct": Property("Olefins", "% vol", 0, 100),
    "aromatics_pct": Property("Aromatics", "% vol", 0, 100),
    "benzene_pct": Property("Benzene", "% vol", 0, 100),
    "induction_period_min": Property("Oxidation stability (induction period)", "min", 0, 10_000),
    "gum_mg_per_100_ml": Property("Existent gum", "mg/100 ml", 0, 1000),
    "antioxidant_ppm": Property("Antioxidant", "ppm", 0, 10_000),
    "sulphur_pct": Property("Sulphur", "% mass", 0, 5),
    "copper_corrosion": Property("Copper corrosion class", "", 0, 4),
    "lead_g_per_l": Property("Lead", "g/l", 0, 2),
    "phosphorus_g_per_l": Property("Phosphorus", "g/l", 0, 0.1),
    "flash_point_c": Property("Flash point", "°C", -60, 200),
    "filter_plugging_c": Property("Cold filter plugging point", "°C", -60, 30),
    "viscosity_mm2_per_s": Property("Viscosity at 40 °C", "mm²/s", 0.2, 50),
    "carbon_residue_pct": Property("Conradson carbon residue", "% mass", 0, 20),
    "ash_pct": Property("Ash", "% mass", 0, 5),
    "water_pct": Property("Water", "% mass", 0, 5),
    "acid_mg_koh_per_g": Property("Neutralisation number", "mg KOH/g", 0, 20),
    "insolubles_mg_per_100_ml": Property("Oxidation stability (insolubles)", "mg/100 ml", 0, 1000),
}
