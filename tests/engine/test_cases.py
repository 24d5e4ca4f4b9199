"""The conformance cases. Three expect figures printed in the law; the rest come from a separate,
model-written implementation."""

import json

import pytest

import engine
import limits
from engine.dossier import describe
from engine.result import Result
from tests.engine.dossiers import CASES, at

JUDGED = [case for case in CASES if "expect" in case]
REFUSED = [case for case in CASES if "refused_at" in case]


def name(case):
    return case["name"]


def agrees(wanted, got, tolerance):
    if isinstance(wanted, dict):
        return wanted.keys() == got.keys() and all(agrees(wanted[key], got[key], tolerance) for key in wanted)
    if isinstance(wanted, list):
        return len(wanted) == len(got) and all(
            agrees(*pair, tolerance) for pair in zip(wanted, got, strict=True)
        )
    if isinstance(wanted, bool | str):
        return wanted == got
    return float(got) == pytest.approx(wanted, rel=tolerance, abs=1e-9)


@pytest.mark.parametrize("case", JUDGED, ids=name)
def test_a_case_agrees(case):
    result = engine.evaluate(case["dossier"])
    tolerance = case.get("tolerance", 1e-4)
    found = {path: at(result, path) for path in case["expect"]}
    assert {
        path: got for path, got in found.items() if not agrees(case["expect"][path], got, tolerance)
    } == {}


@pytest.mark.parametrize("case", REFUSED, ids=name)
def test_a_case_is_refused_for_its_one_fault(case):
    with pytest.raises(engine.DossierError) as error:
        engine.evaluate(case["dossier"])
    assert [each["path"] for each in error.value.errors] == [case["refused_at"]]


def test_every_result_has_the_published_shape_and_survives_json():
    for case in JUDGED:
        result = engine.evaluate(case["dossier"])
        Result.model_validate(result)
        assert json.loads(json.dumps(result)) == result


def test_every_step_and_finding_cites_a_provision_of_its_regime():
    for case in JUDGED:
        result = engine.evaluate(case["dossier"])
        cited = {(each.anchor, each.source) for each in limits.regime(result["regime"]).provisions}
        assert {(each["anchor"], each["source"]) for each in result["trace"] + result["findings"]} <= cited


def test_the_last_step_at_a_path_gives_the_figure_shown_there():
    for case in JUDGED:
        result = engine.evaluate(case["dossier"])
        for path, value in {step["path"]: step["value"] for step in result["trace"]}.items():
            if not path.endswith(
                "max_adjusted_co_pct"
            ):  # one step for each setting, of which it is the highest
                assert float(at(result, path)) == pytest.approx(float(value)), (case["name"], path)


def test_something_blocks_exactly_when_the_verdict_is_no_pass():
    for case in JUDGED:
        result = engine.evaluate(case["dossier"])
        blocked = any(each["severity"] == "blocks" for each in result["findings"])
        assert blocked == (result["verdict"] != "pass"), case["name"]
        assert result["next_steps"] or result["verdict"] != "incomplete", case["name"]


def keys(value, path=""):
    if isinstance(value, list):
        return {key for each in value for key in keys(each, path)}
    if isinstance(value, dict):
        return {key for name, each in value.items() for key in keys(each, f"{path}.{name}".lstrip("."))}
    return {path}


def test_the_plan_asks_for_every_key_that_a_case_uses():
    for case in JUDGED:
        dossier = case["dossier"]
        plan, result = engine.plan(dossier), engine.evaluate(dossier)
        assert plan["vehicle"] == result["vehicle"]
        if plan["purpose"] != "production":
            assert plan["required_tests"] == result["required_tests"]
        for test, planned in plan["tests"].items():
            assert all(describe(f"tests.{test}.{key}").title for key in planned["fields"])
            assert keys(dossier["tests"].get(test, {})) - {"route"} <= planned["fields"].keys(), case["name"]
