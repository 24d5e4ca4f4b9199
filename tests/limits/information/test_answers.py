import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from limits import information
from limits.information.differences import compare
from limits.information.facts import facts
from limits.information.values import BadAnswer, as_typed, in_words, read_value


def read(answers, drawn=(), regime="r83-02"):
    return information.read_answers(information.document(regime), answers, drawn)


def rows(listing):
    return {row["fact"] or row["number"]: row for section in listing for row in section["rows"]}


@pytest.mark.parametrize(
    ("fact", "typed", "value"),
    [
        ("max_power_kw", "66,5", "66.5"),
        ("max_power_kw", " 66.50 kW ", "66.50"),
        ("unladen_mass_kg", "1 250", "1250"),
        ("unladen_mass_kg", "1\N{NO-BREAK SPACE}250,5", "1250.5"),
        ("seats", "5", 5),
        ("valves", "0", 0),
        ("egr", "Yes", True),
        ("egr", False, False),
        ("gear_ratios", "3,545; 1,9;1", ["3.545", "1.9", "1"]),
        ("gear_ratios", "3.5, 1.9, 1", ["3.5", "1.9", "1"]),
        ("gear_ratios", "3,5 1,9 / 1", ["3.5", "1.9", "1"]),
        (
            "power_speeds_rpm",
            "1 500; 2 000; 2 500; 3 000; 3 500; 4 000",
            ["1500", "2000", "2500", "3000", "3500", "4000"],
        ),
        ("tyre_dimensions", "175/70 R13 <82T>, =1+1", "175/70 R13 <82T>, =1+1"),
        ("engine_code", "007,10", "007,10"),
        ("manufacturer_address", "Ɔdɔ Road\r\nΑθήνα ", "Ɔdɔ Road\nΑθήνα"),
    ],
)
def test_answers_are_read_as_people_type_them(fact, typed, value):
    assert read_value(facts()[fact], typed) == value


@pytest.mark.parametrize(
    ("fact", "typed", "cause"),
    [
        ("unladen_mass_kg", "about 1200", "not a number"),
        ("unladen_mass_kg", "1,250.5", "not a number"),
        ("unladen_mass_kg", "1,250", "two ways"),
        ("max_power_speed_rpm", "5.400", "two ways"),
        ("unladen_mass_kg", "-5", "above zero"),
        ("unladen_mass_kg", "NaN", "not a number"),
        ("seats", "4.5", "whole number"),
        ("seats", True, "whole number"),
        ("fuel", "coal", "Choose one of"),
        ("gear_ratios", "3.5,1.9,1", "semicolons"),
        ("power_speeds_rpm", "1000; 2000", "Give 6 numbers"),
        ("make", "x" * 201, "at most 200"),
        ("make", ["a"], "not a list"),
    ],
)
def test_a_wrong_answer_is_told_its_cause(fact, typed, cause):
    with pytest.raises(BadAnswer, match=cause):
        read_value(facts()[fact], typed)


@pytest.mark.parametrize(
    ("typed", "words"), [("300 ± 10", "300 ± 10 kPa"), ("3 bar", "3 bar"), ("see drawing 4", "see drawing 4")]
)
def test_only_a_bare_figure_is_given_its_unit(typed, words):
    assert in_words(facts()["feed_pump_pressure_kpa"], typed) == words


def test_items_that_do_not_apply_are_neither_asked_nor_judged():
    typed = {"carburettor": "yes", "carburettor_count": "two", "injection_pump_make": "Sample"}

    petrol, diesel = read(typed | {"fuel": "leaded_petrol"}), read(typed | {"fuel": "diesel"})

    assert set(petrol.wrong) == {"carburettor_count"}
    assert {"injection_pump_make", "filler_inlet"}.isdisjoint(petrol.applying)
    assert diesel.wrong == {}
    assert diesel.values["injection_pump_make"] == "Sample"
    assert {"carburettor", "carburettor_count", "spark_plug_make"}.isdisjoint(diesel.applying)


def test_a_drawing_or_words_answer_a_descriptive_item():
    assert "valve_timing" in read({}).missing
    assert "valve_timing" not in read({}, drawn={"valve_timing"}).missing
    assert "valve_timing" not in read({"valve_timing": "Not applicable"}).missing


def test_the_converter_must_be_described_only_for_a_durability_family():
    typed = {"fuel": "unleaded_petrol", "catalyst": "three_way"}
    assert "precious_metal_g" not in read(typed).missing
    assert "precious_metal_g" in read(typed | {"durability_family": True}).missing


def test_lists_that_belong_together_must_be_as_long():
    reading = read({"speeds_at_1000_rpm_kmh": "8; 14; 21", "gear_ratios": "3.4; 1.9"}, regime="70-220-1978")
    assert "has 2 numbers" in reading.wrong["gear_ratios"]


ANYTHING = st.one_of(
    st.text(max_size=12), st.booleans(), st.integers(), st.lists(st.text(max_size=4), max_size=3)
)


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.dictionaries(st.sampled_from(sorted(facts())), ANYTHING.map(as_typed), max_size=25))
def test_whatever_was_typed_can_be_read_and_its_values_read_the_same_again(typed):
    reading = read(information.sample_answers("r83-02") | typed)
    if not reading.wrong:
        assert read(reading.values).values == reading.values
    assert reading.values.keys().isdisjoint(reading.wrong)


def test_a_listing_words_the_answers_under_the_headings_that_apply():
    answers = information.sample_answers("r83-02", fuel="diesel", direct_injection=True)

    listed = rows(information.listing("r83-02", answers, {"exhaust_system": ["pipe.pdf"]}))

    assert listed["engine_capacity_cm3"]["text"] == "1600 cm³"
    assert listed["ignition"]["text"] == "Compression ignition"
    assert listed["diesel_injection_principle"]["text"] == "Direct injection"
    assert listed["gear_count"]["text"] == "5"
    assert listed["exhaust_system"]["drawings"] == ["pipe.pdf"]
    assert listed["1.2.4.2.3"]["label"] == "Injection pump"
    assert "1.2.5.8" not in listed


def test_differences_name_what_changed_came_and_went_in_the_documents_order():
    before = information.sample_answers("r83-02", air_injection=True)
    after = before | {
        "tyre_dimensions": "185/70 R 13 82T",
        "air_injection": False,
        "egr": True,
        "egr_characteristics": "5 %",
    }

    found = compare(information.listing("r83-02", before), information.listing("r83-02", after), {}, {})

    assert [(each.fact, each.before, each.after) for each in found] == [
        ("tyre_dimensions", "175/70 R 13 82T", "185/70 R 13 82T"),
        ("air_injection", "Yes", "No"),
        ("air_injection_type", "Pulse air", None),
        ("egr", "No", "Yes"),
        ("egr_characteristics", None, "5 %"),
    ]
    assert [[piece.text for piece in side if piece.changed] for side in found[0].pieces] == [
        ["175/70"],
        ["185/70"],
    ]
