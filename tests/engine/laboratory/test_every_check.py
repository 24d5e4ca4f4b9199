import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import limits
from engine import DossierError
from engine.laboratory.catalogue import CHECKS
from engine.laboratory.evaluation import evaluate_check
from homologa.demo.check_readings import READINGS
from limits import contents
from limits.laboratory import laboratory_rules
from measurements.templatetags.laboratory import six_digits, steps_of
from reports.charts.calibration import calibration_chart
from tests.fixtures.checks import changed

REGIMES_OF = {
    kind: [each.id for each in limits.regimes() if kind in laboratory_rules(each.id)] for kind in CHECKS
}
ODD_VALUES = [
    "0",
    "-1",
    "1",
    "0.1",
    "20",
    "80",
    "300",
    "1e-40",
    "1e-999999999",
    "1e400",
    "NaN",
    "x",
    True,
    [],
    {},
    ["1"],
]


def paths(value, path=""):
    inner = (
        value.items() if isinstance(value, dict) else enumerate(value[:2]) if isinstance(value, list) else ()
    )
    return [found for key, each in inner for found in [f"{path}{key}", *paths(each, f"{path}{key}.")]]


@pytest.mark.parametrize("kind", CHECKS)
def test_the_sample_passes_and_every_citation_leads_to_the_rulebook(kind):
    regime = REGIMES_OF[kind][-1]
    result = evaluate_check(regime, kind, READINGS[kind])
    assert result["verdict"] == "pass", result["findings"]
    published = {each["anchor"]: each["source"] for each in contents.provisions(limits.regime(regime))}
    for cited in [result, *result["trace"], *result["requirements"], *result["findings"]]:
        assert published[cited["anchor"]] == cited["source"]
    assert evaluate_check(regime, kind, json.loads(json.dumps(result["readings"]))) == result


@settings(derandomize=True, deadline=None, max_examples=600, database=None)
@given(st.data())
def test_no_readings_raise_anything_but_a_refusal(data):
    kind = data.draw(st.sampled_from(list(CHECKS)))
    places = data.draw(st.lists(st.sampled_from(paths(READINGS[kind])), min_size=1, max_size=2, unique=True))
    changes = {
        place: data.draw(st.sampled_from([*ODD_VALUES, None])) for place in sorted(places, reverse=True)
    }
    try:
        result = evaluate_check(data.draw(st.sampled_from(REGIMES_OF[kind])), kind, changed(kind, changes))
    except DossierError as refusal:
        errors = refusal.errors
    else:
        errors = []
        assert all(
            len(each["value"]) < 200 and len(six_digits(each["value"])) < 200 for each in result["figures"]
        )
        assert all(len(step.value) < 200 for step in steps_of(result))
        assert all("<svg" in calibration_chart(chart) for chart in result["charts"])
        assert (result["verdict"] == "pass") == all(
            each["severity"] == "warns" for each in result["findings"]
        )
    assert all(error["path"].startswith("readings") and error["message"] for error in errors)
