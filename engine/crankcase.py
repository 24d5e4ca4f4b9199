"""The type III test: crankcase gases. Any one of the regime's methods can show that the vehicle passes."""

from decimal import Decimal

from engine.assessment import PASS, Assessment, Outcome, comparison, failed, not_recorded, not_valid, passed
from engine.dossier.tests import CrankcaseCondition, CrankcaseTest, Type3
from engine.numbers import ZERO, brief, text, within
from engine.production.vehicles import every_vehicle_must_pass
from engine.trace import Formula
from engine.validity import exclusions
from limits import Provision

METHODS = ("pressure_above_atmosphere_kpa", "bag_inflated", "conditions")

HIGHEST_PRESSURE = Formula("Highest crankcase pressure above the atmosphere", "max(p1, p2, p3)", "kPa")
MEASURED_LOSS = "Q × H / P0 × T0 / T × t × f × d / 1,000,000"
ASSUMED_LOSS = "Q × H / P0 × T0 / T × t × d / 1,000,000, with t assumed"
SHARE = Formula("Crankcase HC as a share of the fuel", "100 × Σ w P / Σ w C", "%")


def judge_type_3(assessment: Assessment, test: Type3, path: str) -> Outcome:
    return every_vehicle_must_pass(assessment, test, path, _judge, METHODS)


def _judge(assessment: Assessment, test: CrankcaseTest, path: str) -> Outcome:
    law, outcomes = assessment.one("crankcase_pressure"), []
    if test.pressure_above_atmosphere_kpa:
        outcomes.append(_by_pressure(assessment, test.pressure_above_atmosphere_kpa, path, law))
    if test.bag_inflated:
        outcomes.append(_by_bag(test.bag_inflated, assessment.rely_on(law, path)))
    if test.conditions and (loss := assessment.find("crankcase_loss")):
        outcomes.append(_by_loss(assessment, test.conditions, path, loss))
    elif test.conditions:
        assessment.refuse(
            f"{path}.conditions", f"{assessment.regime.short_title} allows no loss to be measured."
        )
    figures = {"hc_pct_of_fuel": None} | {
        key: value for each in outcomes for key, value in each.figures.items()
    }
    if reasons := exclusions(test):
        return not_valid(reasons, law).showing(figures)
    if not outcomes:
        return not_recorded(law, "Measure the crankcase pressure in the three conditions.").showing(figures)
    return next((each for each in outcomes if each.verdict == PASS), outcomes[-1]).showing(figures)


def _by_pressure(assessment: Assessment, pressures: list[Decimal], path: str, law: Provision) -> Outcome:
    inputs = {f"p{number}": pressure for number, pressure in enumerate(pressures, 1)}
    highest = assessment.step(HIGHEST_PRESSURE, law, f"{path}.max_pressure_kpa", max(pressures), **inputs)
    if highest <= 0:
        outcome = passed("The crankcase pressure never exceeds the atmosphere's.", law)
    else:
        summary = f"The crankcase pressure exceeds the atmosphere's by {brief(highest)} kPa."
        outcome = failed("crankcase_emits", summary, law, "The manufacturer may ask for the test with a bag.")
    return outcome.showing({"max_pressure_kpa": text(highest)})


def _by_bag(inflated: list[bool], law: Provision) -> Outcome:
    if any(inflated):
        return failed("crankcase_emits", f"The bag inflated in condition {inflated.index(True) + 1}.", law)
    return passed("The bag did not inflate in any condition.", law)


def _by_loss(
    assessment: Assessment, conditions: list[CrankcaseCondition], path: str, law: Provision
) -> Outcome:
    weights = assessment.rely_on(assessment.regime["crankcase_weights"], path)["weights"]
    at, lost, fuel = f"{path}.hc_pct_of_fuel", ZERO, ZERO
    for number, (condition, weight) in enumerate(zip(conditions, weights, strict=True), 1):
        lost += weight * _loss(assessment, condition, f"HC lost in condition {number}", at, law)
        fuel += weight * condition.fuel_g
    share = assessment.step(SHARE, law, at, 100 * lost / fuel, **{"Σ w P": lost, "Σ w C": fuel})
    limit = law["of_the_fuel_up_to_pct"]
    summary = f"The crankcase loses {brief(share, limit)} % of the fuel as HC (at most {limit})."
    outcome = passed(summary, law) if within(share, limit, True) else failed("limit_exceeded", summary, law)
    row = comparison("Crankcase HC, of the fuel", share, limit, "%", at, True)
    return outcome.showing({"hc_pct_of_fuel": text(share), "comparisons": [row]})


def _loss(
    assessment: Assessment, condition: CrankcaseCondition, name: str, path: str, law: Provision
) -> Decimal:
    q, h, temperature = condition.volume_l, condition.pressure_kpa, condition.temperature_k
    p0, t0, density = law["standard_pressure_kpa"], law["standard_temperature_k"], law["density_g_per_l"]
    if condition.hc_ppm_hexane is None:
        formula, content, inputs = ASSUMED_LOSS, law["assumed_hc_ppm"], {"t": law["assumed_hc_ppm"]}
    else:
        inputs = {"t": condition.hc_ppm_hexane, "f": law["measured_hc_factor"]}
        formula, content = MEASURED_LOSS, inputs["t"] * inputs["f"]
    mass = q * h * t0 * content * density / (p0 * temperature * 1_000_000)
    inputs |= {"Q": q, "H": h, "P0": p0, "T0": t0, "T": temperature, "d": density}
    return assessment.step(Formula(name, formula, "g"), law, path, mass, **inputs)
