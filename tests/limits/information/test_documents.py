"""The documents against the law's forms, and against what the engine reads."""

import pytest

import engine
import limits
from engine.dossier import describe
from limits import information
from limits.information.dossier import feeds
from limits.information.facts import facts, option_key
from tests.engine.dossiers import CASES

REGIMES = limits.RULEBOOK.ids
FUELS = [
    (regime, fuel) for regime in REGIMES for fuel in information.document(regime).items["fuel"].fact.choices
]


def numbers(regime, source):
    items = information.document(regime).items.values()
    return {item.number for item in items if item.source == source}


def numbered(prefix, last):
    return {f"{prefix}.{number}" for number in range(1, last + 1)}


def reading_of(regime, **given):
    return information.read_answers(information.document(regime), information.sample_answers(regime, **given))


def dossier_of(regime, **given):
    return information.dossier_from(regime, reading_of(regime, **given).values)


@pytest.mark.parametrize(
    ("regime", "source", "printed"),
    [
        ("r83-02", "Annex 1", numbered("1.2.1", 8) | numbered("1.2.4.1.4", 5) | numbered("1.2.4.2.3", 6)),
        ("r83-02", "Annex 1", numbered("1.2.4.3", 6) | numbered("1.2.5", 7) | numbered("1.2.11.2.1", 10)),
        ("r83-02", "Annex 1", numbered("1.2.11.2", 6) | numbered("1.2.11.2.5", 4) | numbered("2.1", 2)),
        (
            "70-220-1978",
            "Annex II",
            numbered("1", 12) | numbered("3.2.1.3", 6) | numbered("5.1", 5) | numbered("8", 3),
        ),
        (
            "72-306",
            "Appendix 1",
            numbered("0", 5) | numbered("3.2.8", 4) | numbered("3.2.12.2.1", 9) | {"3.2.13", "4.3.1"},
        ),
        ("72-306", "Addendum to Appendix 1", {"1.1", "1.2", "2.1", "2.1.1", "2.1.2"}),
    ],
)
def test_the_printed_items_are_asked_for(regime, source, printed):
    assert printed - numbers(regime, source) == set()


@pytest.mark.parametrize(
    ("regime", "fact", "reference"),
    [
        ("r83-01", "unladen_mass_kg", "Annex 2, item 8"),
        ("r83-02", "unladen_mass_kg", "Annex 2, item 7"),
        ("r83-01", "tyre_dimensions", "Annex 2, item 12.3"),
        ("r83-02", "tyre_dimensions", "Annex 2, item 10.3"),
        ("r83-02", "mark_position", "Annex 2, item 17"),
        ("70-220-1977", "max_mass_kg", "Annex VII, item 6"),
        ("70-220-1978", "max_mass_kg", "Annex VIII, item 6"),
        ("70-220-1978", "supercharger", "Annex II, item 1.10"),
        ("70-220-euro4", "engine_capacity_cm3", "R83, Annex 1, item 1.2.1.3"),
    ],
)
def test_each_regime_numbers_an_item_in_its_own_way(regime, fact, reference):
    assert information.document(regime).items[fact].reference == reference


def test_an_amending_series_drops_what_it_deletes():
    assert "off_road" in information.document("r83-01").items
    assert "off_road" not in information.document("r83-02").items


def test_every_fact_is_asked_somewhere_and_its_conditions_can_hold():
    assert set(facts()) == {name for regime in REGIMES for name in information.document(regime).items}
    for fact in facts().values():
        for name, options in [*fact.when.items(), *fact.needed_when.items(), *fact.follows.items()]:
            assert set(options) <= set(facts()[name].options), fact.name


def test_each_fact_fits_the_key_of_the_dossier_that_it_feeds():
    for feed in feeds():
        fact, key = facts()[feed.fact], describe(feed.path)
        if key.kind == "choice":
            assert set(feed.when.get(fact.name, fact.choices)) <= set(key.choices), feed.path
        elif key.kind != "text":
            assert fact.kind == ("numbers" if key.many else {"flag": "yes_no"}.get(key.kind, key.kind)), (
                feed.path
            )


@pytest.mark.parametrize(("regime", "fuel"), FUELS)
def test_the_needed_answers_alone_leave_the_engine_nothing_to_ask_about_the_vehicle(regime, fuel):
    document, complete = information.document(regime), reading_of(regime, fuel=fuel).values
    needed = {name: value for name, value in complete.items() if document.items[name].fact.needed}
    reading = information.read_answers(document, needed)
    assert (reading.missing, reading.wrong) == (set(), {})

    result = engine.evaluate(information.dossier_from(regime, reading.values) | {"date": "2026-03-02"})

    assert result["verdict"] == "incomplete"
    assert [each["message"] for each in result["findings"] if each["code"] in engine.NOT_RECORDED] == []


@pytest.mark.parametrize("regime", REGIMES)
def test_every_key_of_the_vehicle_that_a_regime_uses_is_asked_for(regime):
    fed = [f"{feed.path}." for feed in feeds() if feed.fact in information.document(regime).items]
    used = [f"vehicle.{key}." for key in engine.vehicle_fields(regime)]
    assert [key for key in used if not any(path.startswith(key) for path in fed)] == []


def test_the_conformance_cases_keep_their_verdicts_when_the_vehicle_is_applied_for():
    cases = [
        case for case in CASES if "verdict" in case.get("expect", {}) and "approved" not in case["dossier"]
    ]
    cases = [case for case in cases if case["dossier"].get("purpose", "approval") == "approval"]
    assert len(cases) > 50
    for case in cases:
        dossier = case["dossier"]
        vehicle = dossier_of(dossier["regime"], **dossier["vehicle"])["vehicle"]
        assert engine.evaluate(dossier | {"vehicle": vehicle})["verdict"] == case["expect"]["verdict"], case[
            "name"
        ]


def test_a_family_reaches_the_dossier_only_when_it_is_declared():
    assert "durability_system" not in dossier_of("r83-02", catalyst="three_way")["vehicle"]

    dossier = dossier_of("r83-02", catalyst="three_way", durability_family=True, evaporative_family=True)

    system = dossier["vehicle"]["durability_system"]
    assert (system["cylinders"], system["fuel_system"]) == (4, "Multi-point injection")
    assert (system["converter"]["activity"], system["converter"]["volume_l"]) == ("Three-way", "1.4")
    assert dossier["vehicle"]["evaporative_system"]["tank_volume_l"] == "50"
    assert engine.plan(dossier | {"date": "2026-03-02"})["approval"] == "B"


def test_the_route_and_other_evidence_reach_the_dossier():
    assert set(dossier_of("r83-01")) == {"regime", "vehicle"}
    assert dossier_of("r83-01", route="annex_4a")["tests"] == {"type_1": {"route": "annex_4a"}}
    evidence = dossier_of("r83-02", basis="stockholm", evidence_reference="S-1", annual_production=900)[
        "evidence"
    ]
    assert evidence == {"basis": "stockholm", "reference": "S-1", "annual_production": 900}


@pytest.mark.parametrize(("regime", "fuel"), FUELS)
def test_answers_made_from_a_dossier_give_its_vehicle_back(regime, fuel):
    dossier = dossier_of(regime, fuel=fuel, direct_injection=fuel == "diesel" or None)

    values = information.read_answers(information.document(regime), information.answers_from(dossier)).values

    assert information.dossier_from(regime, values) == dossier


def test_indirect_injection_is_not_guessed_to_be_of_one_kind():
    answers = information.answers_from(
        {"vehicle": {"fuel": "diesel", "direct_injection": False, "strokes": 2}}
    )
    assert {name: option_key(answer) for name, answer in answers.items()} == {
        "fuel": "diesel",
        "strokes": "2",
    }
