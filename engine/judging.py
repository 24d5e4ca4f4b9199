"""Which tests a vehicle needs, and how each is judged."""

from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple

from engine.assessment import PASS, Assessment, Outcome
from engine.crankcase import judge_type_3
from engine.dossier import tests as models
from engine.dossier.base import Model
from engine.durability import judge_type_5
from engine.evaporation import judge_type_4
from engine.exhaust.requirements import Deterioration
from engine.exhaust.type_1 import judge_type_1, judge_type_6
from engine.idle import judge_type_2
from engine.obd import judge_obd
from engine.smoke.verdict import judge_smoke
from limits.terms import TESTS


class Kind(NamedTuple):
    model: type[Model]
    provisions: tuple[str, ...]  # it can be judged where all of these hold
    judge: Callable[..., Any]
    in_production: bool = True


KINDS = {
    "type_1": Kind(models.Type1, ("type_1_limits",), judge_type_1),
    "type_2": Kind(models.Type2, ("idle_limits",), judge_type_2),
    "type_3": Kind(models.Type3, ("crankcase_pressure",), judge_type_3),
    "type_4": Kind(models.Type4, ("evaporation_limit",), judge_type_4),
    "type_5": Kind(models.Type5, ("ageing", "deterioration_factors"), judge_type_5, in_production=False),
    "type_6": Kind(models.Type6, ("type_6",), judge_type_6, in_production=False),
    "obd": Kind(models.Obd, ("obd",), judge_obd),
    "smoke": Kind(models.Smoke, ("smoke_limits",), judge_smoke),
}


def kind_of(name: str) -> Kind:
    return KINDS[name.removesuffix("_gas")]


def required_for_approval(assessment: Assessment) -> list[str]:
    names = {assessment.rely_on(law, "required_tests").case for law in assessment.all("required_tests")}
    return [name for name in TESTS if name in names]


def can_be_judged(assessment: Assessment, name: str) -> bool:
    kind, facts = kind_of(name), assessment.facts
    if (name.endswith("_gas") and not facts["second_fuel"]) or (
        facts["purpose"] == "production" and not kind.in_production
    ):
        return False
    return all(assessment.find(key) for key in kind.provisions)


def on_its_fuel(assessment: Assessment, name: str) -> Assessment:
    if name.endswith("_gas"):
        return assessment.given({**assessment.facts, "fuel": assessment.facts["second_fuel"]})
    return assessment


def brought(assessment: Assessment) -> list[str]:
    """The tests in the dossier that can be judged. Each other one gets a warning."""
    names = []
    for name, test in assessment.dossier.tests.__dict__.items():
        if test is None:
            continue
        if can_be_judged(assessment, name):
            names.append(name)
        else:
            message = f"{TESTS[name]} does not apply here, and was not judged."
            assessment.warn(
                "test_not_required", message, f"tests.{name}", assessment.regime.cases["required_tests"][0]
            )
    return names


def judge_durability(
    assessment: Assessment, names: list[str]
) -> tuple[dict[str, Outcome], Deterioration | None]:
    """Type V comes first, because type I needs its factors."""
    if "type_5" not in names:
        return {}, None
    outcome, aged = judge_type_5(
        assessment, assessment.dossier.tests.type_5 or _blank(models.Type5), "tests.type_5"
    )
    return {"type_5": outcome}, aged


def judge_tests(
    assessment: Assessment,
    names: list[str],
    required: list[str],
    judged: dict[str, Outcome],
    aged: Deterioration | None,
) -> dict[str, Any]:
    """The result's `tests`. A required test that does not pass blocks; any other only warns."""
    shown = {}
    for name in [name for name in TESTS if name in names]:
        kind, path = kind_of(name), f"tests.{name}"
        outcome = judged.get(name)
        if outcome is None:
            test = getattr(assessment.dossier.tests, name) or _blank(kind.model)
            factors = (aged,) if kind.model is models.Type1 else ()
            outcome = kind.judge(on_its_fuel(assessment, name), test, path, *factors)
        title = TESTS[name]
        if name not in required and outcome.code == "test_missing":
            continue
        if name not in required:
            message = f"{title} is not required here. It is shown, and does not count."
            assessment.warn("test_not_required", message, path, outcome.law)
        elif outcome.verdict != PASS:
            assessment.block(outcome.code, f"{short_title(name)}: {outcome.summary}", path, outcome.law)
        shown[name] = {"title": title, "required": name in required, **outcome.as_json()}
    return shown


@cache
def _blank(model: type[Model]) -> Any:
    """Stands for a test that is not recorded. It is shared, and nothing writes to it."""
    return model()


@cache
def short_title(name: str) -> str:
    return TESTS[name].partition(":")[0]
