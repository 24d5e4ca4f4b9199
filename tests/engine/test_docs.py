"""The manual keeps up with the rulebook and the engine."""

import json
import re
from pathlib import Path

import engine
import limits

ROOT = Path(__file__).parents[2]
REGIMES, DOSSIER = (
    (ROOT / "docs" / name).read_text(encoding="utf-8") for name in ("regimes.md", "dossier.md")
)


def test_every_unconfirmed_figure_and_every_reading_is_listed():
    doubted = {
        law.title for regime in limits.regimes() for law in regime.provisions if law.standing == "unconfirmed"
    }
    groups = limits.read_yaml(ROOT / "limits" / "readings.yaml").values()
    readings = {" ".join(reading["text"].split()) for group in groups for reading in group.values()}
    assert [each for each in doubted | readings if each not in REGIMES] == []


def test_the_example_gives_what_the_page_says():
    result = engine.evaluate(json.loads(re.search(r"```json\n(.*?)```", DOSSIER, re.DOTALL)[1]))
    assert f'`{result["verdict"]}`: "{result["tests"]["type_1"]["summary"]}"' in DOSSIER
