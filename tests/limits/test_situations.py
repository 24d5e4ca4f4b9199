import datetime
import random
from decimal import Decimal

import pytest

import limits
from limits.checks import CUMULATIVE
from limits.conditions import MissingFactsError
from limits.situations import MOST_REMEMBERED, Situations
from limits.terms import CHOICES, FLAGS


def values_around_every_bound(regime):
    values = {}
    for name, wanted in (pair for law in regime.provisions if law.when for pair in law.when.mentions()):
        if isinstance(wanted, dict):
            step = datetime.timedelta(days=1) if name.endswith("date") else Decimal("0.01")
            found = [bound + side * step for bound in wanted.values() for side in (-1, 0, 1)]
        else:
            found = [True, False] if name in FLAGS else list(CHOICES[name])
        values.setdefault(name, [None]).extend(found)
    return values


def asked_one_by_one(key, cases, facts):
    answers = {law: law.answer(facts) for law in cases}
    exceptions = [law for law, holds in answers.items() if holds and law.when and key not in CUMULATIVE]
    if None in answers.values() and not exceptions:
        return None
    return tuple(exceptions or (law for law, holds in answers.items() if holds))


def remembered(situation, key):
    try:
        return situation[key]
    except MissingFactsError:
        return None


@pytest.mark.parametrize("regime", limits.RULEBOOK.ids)
def test_a_remembered_answer_is_never_that_of_a_vehicle_across_a_bound(regime):
    regime, chance = limits.regime(regime), random.Random(83)
    values, situations = values_around_every_bound(regime), Situations(regime.cases)
    conditional = {key: cases for key, cases in regime.cases.items() if any(law.when for law in cases)}
    for _ in range(4):
        usual = {name: chance.choice(each[1:]) for name, each in values.items()}
        for name, value in ((name, value) for name, each in values.items() for value in dict.fromkeys(each)):
            facts = usual | {name: value}
            for key, cases in conditional.items():
                expected = asked_one_by_one(key, cases, facts)
                assert remembered(situations.of(facts), key) == expected
                assert remembered(situations.of(usual).knowing(name, value), key) == expected


def test_a_long_batch_does_not_remember_every_situation():
    regime, chance = limits.regime("r83-01"), random.Random(83)
    values, situations = values_around_every_bound(regime), Situations(regime.cases)
    first = situations.of({})
    assert situations.of({}) is first
    for _ in range(2 * MOST_REMEMBERED):
        situations.of({name: chance.choice(each) for name, each in values.items()})
    assert situations.of({}) is not first
