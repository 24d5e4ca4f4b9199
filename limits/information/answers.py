"""A whole set of answers: which items apply, what each answer means, and what is missing or wrong."""

from collections.abc import Collection
from dataclasses import dataclass, field
from typing import Any

from limits.information.documents import Document
from limits.information.facts import Answers, Fact, holds, option_key
from limits.information.values import BadAnswer, is_blank, read_value


@dataclass
class Reading:
    """What a document makes of the answers. Those to items that do not apply are left out."""

    applying: set[str] = field(default_factory=set)
    values: Answers = field(default_factory=dict)
    missing: set[str] = field(default_factory=set)
    wrong: dict[str, str] = field(default_factory=dict)


def read_answers(document: Document, typed: Answers, drawn: Collection[str] = ()) -> Reading:
    """Reads answers as typed. `drawn` names the facts that have a drawing, which answers them too."""
    reading = Reading()
    for fact in document.facts_in_reading_order:
        if not holds(fact.when, reading.values):
            continue
        answer = typed.get(fact.name) if fact.is_asked else _derive(fact, reading.values)
        if is_blank(answer):
            answer = fact.default
        if fact.is_asked or answer is not None:
            reading.applying.add(fact.name)
        if answer is not None:
            _take(fact, answer, document, reading)
        elif fact.is_needed(reading.values) and not (fact.takes_drawings and fact.name in drawn):
            reading.missing.add(fact.name)
    return reading


def _derive(fact: Fact, values: Answers) -> Any:
    if fact.counts:
        return len(values[fact.counts]) if fact.counts in values else None
    for name, outcomes in fact.follows.items():
        if option_key(values.get(name)) in outcomes:
            return outcomes[option_key(values[name])]
    return None


def _take(fact: Fact, answer: Any, document: Document, reading: Reading) -> None:
    try:
        value = read_value(fact, answer)
    except BadAnswer as error:
        reading.wrong[fact.name] = str(error)
        return
    partner = reading.values.get(fact.as_many_as)
    if partner and len(partner) != len(value):
        label = document.items[fact.as_many_as].fact.label
        reading.wrong[fact.name] = f"This has {len(value)} numbers, but “{label}” has {len(partner)}."
    else:
        reading.values[fact.name] = value
