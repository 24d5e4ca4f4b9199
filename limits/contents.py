"""The rulebook as it is published. The pages and the JSON are both made from this."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

import limits
from limits import STANDINGS, Regime, cycles, read_yaml
from limits.laboratory import laboratory_rules

FOLDER = Path(__file__).parent
# "Reading 12", "readings 10 and 21"
_READINGS = re.compile(r"\breadings? (\d+(?:(?:, | and )\d+)*)", re.IGNORECASE)
_HEAD = ("id", "title", "short_title", "subject", "act", "amended_by", "amends", "digest")


def standings() -> list[dict[str, str]]:
    return [{"standing": name, "meaning": meaning} for name, meaning in STANDINGS.items()]


def summary(regime: Regime) -> dict[str, Any]:
    counted = Counter(provision["standing"] for provision in provisions(regime))
    return {
        **{name: getattr(regime, name) for name in _HEAD},
        "standings": [{**each, "provisions": counted[each["standing"]]} for each in standings()],
    }


@cache
def sections(regime: Regime) -> list[dict[str, Any]]:
    laboratory = laboratory_rules(regime.id).as_json()
    fuels = [each for each in laboratory if each["case"].startswith("fuel_")]
    found = [
        *_chapters(regime),
        ("cycles", "Driving cycles", [each.as_json() for each in cycles.provisions(regime)]),
        ("laboratory", "The laboratory", [each for each in laboratory if each not in fuels]),
        ("fuels", "Reference fuels", fuels),
    ]
    return [
        {"id": id, "title": title, "provisions": [each | {"readings": _cited(each)} for each in listed]}
        for id, title, listed in found
        if listed
    ]


def _chapters(regime: Regime) -> Iterator[tuple[str, str, list[dict[str, Any]]]]:
    unplaced = dict(regime.cases)
    for id, chapter in read_yaml(FOLDER / "chapters.yaml").items():
        placed = [each for key in chapter["keys"] for each in unplaced.pop(key, ())]
        yield id, chapter["title"], [each.as_json() for each in placed]
    yield "other", "Other provisions", [each.as_json() for cases in unplaced.values() for each in cases]


def provisions(regime: Regime) -> list[dict[str, Any]]:
    return [provision for section in sections(regime) for provision in section["provisions"]]


def driving_cycles(regime: Regime) -> list[dict[str, Any]]:
    return [
        {
            "id": cycle.id,
            "title": cycle.title,
            "parts": [
                {"title": part.title, "manual": _corners(part.manual), "automatic": _corners(part.automatic)}
                for part in cycle.parts
            ],
        }
        for cycle in cycles.cycles(regime).values()
    ]


def details(regime: Regime) -> dict[str, Any]:
    return {**summary(regime), "sections": sections(regime), "cycles": driving_cycles(regime)}


def readings() -> list[dict[str, Any]]:
    """How unclear passages are read, each with the provisions that rest on it."""
    resting: dict[int, list[dict[str, str]]] = {}
    for regime in limits.regimes():
        named = {"regime": regime.id, "regime_title": regime.short_title}
        for provision in provisions(regime):
            for number in provision["readings"]:
                cited = {name: provision[name] for name in ("title", "anchor", "source")}
                resting.setdefault(number, []).append(named | cited)
    return [each | {"provisions": resting.get(each["number"], [])} for each in _readings()]


@cache
def _readings() -> list[dict[str, Any]]:
    groups = read_yaml(FOLDER / "readings.yaml")
    return [
        {"number": int(number), "applies_to": applies_to, **reading}
        for applies_to, group in groups.items()
        for number, reading in group.items()
    ]


def _cited(provision: dict[str, Any]) -> list[int]:
    mentions = " ".join(_READINGS.findall(provision["reason"]))
    return sorted({int(number) for number in re.findall(r"\d+", mentions)})


def _corners(corners: tuple[cycles.Corner, ...]) -> list[list[str]]:
    return [[str(second), str(speed)] for second, speed in corners]
