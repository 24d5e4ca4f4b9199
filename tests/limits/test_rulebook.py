"""The loader, and the promise that a new limit stage costs a data file and no code."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import engine
import limits
from tests.engine.dossiers import CAR, DIESEL, dossier, run

HEAD = """
amends: 70-220-euro4
title: An invented stage
short_title: Invented
amended_by: 2099/1/EC
provisions:
"""
STAGE = """
  type_1_limits:
    title: Type I limits
    source: Annex I, 1
    unit: g/km
    cases:
      petrol_cars:
        when: {fuel: [unleaded_petrol, lpg, ng], class: M}
        by_reference_mass_kg:
          - {up_to: 1200, co: 0.6, hc: 0.06, nox: 0.06}
          - {co: 0.9, hc: 0.09, nox: 0.09}
  required_tests:
    cases: {type_2: null, type_3: null, type_4: null, type_6: null, obd: null}
"""


@pytest.fixture
def with_stage(tmp_path):
    def rulebook(provisions):
        shutil.copytree(Path(limits.__file__).parent / "data", tmp_path, dirs_exist_ok=True)
        (tmp_path / "invented.yaml").write_text(HEAD + provisions, encoding="utf-8")
        return limits.Rulebook(tmp_path)

    return rulebook


def test_an_invented_stage_gives_verdicts_from_its_data_file_alone(with_stage):
    rulebook = with_stage(STAGE)
    tests = {"type_1": {"runs": [run(co=0.35, hc=0.03, nox=0.06)] * 3}, "type_5": {"method": "fixed"}}
    light, heavy = (
        engine.evaluate(dossier("invented", CAR | {"unladen_mass_kg": kg}, tests=tests), rulebook)
        for kg in (1100, 1101)
    )
    assert (light["verdict"], heavy["verdict"]) == (
        "fail",
        "pass",
    )  # 0.06 × 1.2 is 120 % and 80 % of the limits
    assert "Directive 70/220/EEC (amended by 2099/1/EC), Annex I, 1" in {
        step["source"] for step in light["trace"]
    }
    assert engine.plan(dossier("invented", DIESEL), rulebook)["tests"]["type_1"]["limits"]["pm"] == "0.025"
    assert light["rulebook"] != rulebook.regime("70-220-euro4").digest == limits.regime("70-220-euro4").digest


@pytest.mark.parametrize(
    ("old", "new", "complaint"),
    [
        ("class: M}", "class: [M, N1]}", "an overlap"),
        ("class: M}", "class: M, max_mass_kg: {up_to: 2000}}", "a gap"),
        ("[unleaded_petrol, lpg, ng]", "[unleaded_petrol, lpg]", "a gap"),
        ("{co: 0.9,", "{up_to: 1300, co: 0.9,", "a gap"),
        ("hc: 0.09, ", "", "same columns"),
        ("- {co: 0.9,", "- {up_to: 1200, co: 1, hc: 1, nox: 1}\n          - {co: 0.9,", "an overlap"),
        ("class: M}", "klass: M}", "klass"),
        ("lpg, ng]", "lpg, cng]", "cng"),
        ("    source: Annex I, 1\n", "", "a source"),
        ("unit: g/km", "unit: g/km\n    standing: unconfirmed", "a reason"),
        ("unit: g/km", "unit: g/km\n    unit: g/test", "twice"),
        ("unit: g/km", "unit: mg/km", "g/km or g/test"),
        ("co: 0.6,", "c0: 0.6,", "same columns"),
        ("nox:", "nmhc:", "nmhc"),
        ("hc:", "pm:", "no deterioration factor"),
    ],
)
def test_a_faulty_data_file_is_refused_on_loading(with_stage, old, new, complaint):
    with pytest.raises(limits.RulebookError, match=complaint):
        with_stage(STAGE.replace(old, new)).regime("invented")


@pytest.mark.parametrize("regime", limits.regimes(), ids=lambda regime: regime.id)
def test_every_provision_can_be_listed_in_words(regime):
    provisions = regime.as_json()["provisions"]
    assert len({each["anchor"] for each in provisions}) == len(provisions)
    for each in provisions:
        assert each["source"].startswith(regime.act)
        assert each["reason"] or each["standing"] == "printed"
        assert "_" not in str(
            [each["condition"], each["columns"], each["rows"], [v["value"] for v in each["values"]]]
        )


def test_a_table_in_words_and_the_act_that_last_amended_it():
    provisions = {each["anchor"]: each for each in limits.regime("r83-02").as_json()["provisions"]}
    table = provisions["type-1-limits-approval-b-others"]
    assert table["columns"] == ["Reference mass (kg)", "CO", "HC + NOx"]
    assert table["rows"][1] == ["Above 1,250, up to 1,700", "5.17", "1.4"]
    assert table["source"] == "UN R83 (02 series), 5.3.1.4.2.1"
    assert provisions["type-1-limits-approval-a"]["source"] == "UN R83 (since the 01 series), 5.3.1.4.1.1"


def test_the_engine_and_the_rulebook_load_without_django():
    code = "import sys, engine, limits; limits.regimes(); sys.exit('django' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
