"""How answers feed a dossier, and how a dossier starts a set of answers."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from limits.information.facts import FOLDER, Answers, Condition, facts, holds, option_key, read_data
from limits.information.values import as_typed


@dataclass(frozen=True)
class Feed:
    path: str
    fact: str
    when: Condition


@cache
def feeds() -> list[Feed]:
    return [
        Feed(f"{group['at']}.{key}", fact, group.get("when", {}))
        for group in read_data(FOLDER / "dossier.yaml")
        for key, fact in ({key: key for key in group["keys"]} | group.get("renamed", {})).items()
    ]


def dossier_from(regime: str, values: Answers) -> dict[str, Any]:
    """All of a dossier that the applicant supplies: it lacks the date and the readings."""
    dossier: dict[str, Any] = {"regime": regime, "vehicle": {}}
    for feed in feeds():
        if feed.fact in values and holds(feed.when, values):
            *groups, key = feed.path.split(".")
            place = dossier
            for group in groups:
                place = place.setdefault(group, {})
            value = values[feed.fact]
            # The one choice that the dossier spells as a number.
            place[key] = int(value) if key == "strokes" else value
    return dossier


def answers_from(dossier: Mapping[str, Any]) -> Answers:
    """What a dossier already says, as answers. Nothing is guessed."""
    answers: Answers = {}
    for feed in feeds():
        value: Any = dossier
        for key in feed.path.split("."):
            value = value.get(key) if isinstance(value, Mapping) else None
        if value is None:
            continue
        fact = facts()[feed.fact]
        for name, options in (feed.when | fact.when).items():
            if options == ["true"]:
                answers.setdefault(name, True)
        if fact.is_asked:
            answers[fact.name] = as_typed(value)
        for name, outcomes in fact.follows.items():
            causes = [cause for cause, outcome in outcomes.items() if outcome == option_key(value)]
            if len(causes) == 1:
                answers.setdefault(name, causes[0])
    return answers


def fact_behind(path: str) -> str | None:
    """The fact whose answer went to this place in the dossier, or to the first place below it."""
    keys = ".".join(key for key in path.split(".") if not key.isdigit())
    feed = next((feed for feed in feeds() if f"{feed.path}.".startswith(f"{keys}.")), None)
    if feed is None or keys == "vehicle":
        return None
    fact = facts()[feed.fact]
    return fact.name if fact.is_asked else next(iter(fact.follows))
