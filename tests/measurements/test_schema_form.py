import pytest
from django.http import QueryDict
from django.template.loader import render_to_string

from engine.dossier import Run, Vehicle
from engine.dossier.tests import Smoke, Type2, Type3
from measurements.forms.schema import Hint, SchemaForm, Way
from web.errors import Invalid

RUN = {
    "results": "optional",
    "results.co": "required",
    "bags": "optional",
    "bags.distance_km": "required",
    "bags.volume_l": "required",
    "bags.exhaust": "required",
    "bags.exhaust.co_ppm": "required",
    "bags.exhaust.hc_recording": "optional",
    "conditions": "expected",
    "conditions.soak_h": "expected",
}
HINTS = {
    "": Hint(ways=[Way("Bags", ("bags",)), Way("Results", ("results",))]),
    "bags": Hint(noun="Bag"),
    "results": Hint(unit="g/km"),
}
BAG = {"distance_km": "4,052", "volume_l": "51 961", "exhaust.co_ppm": "470"}


def posted(typed, model=Run, needs=RUN, hints=HINTS, **buttons):
    data = QueryDict(mutable=True)
    data.update({f"readings.{name}": text for name, text in typed.items()} | buttons)
    form = SchemaForm(data, model=model, needs=needs, hints=hints)
    form.is_valid()
    return form


def bag(index, **changes):
    return {f"bags.{index}.{key}": text for key, text in (BAG | changes).items()}


def test_numbers_are_read_as_people_type_them_and_stay_exact():
    form = posted(bag(0))
    assert form.errors == {}
    assert form.values() == {
        "bags": [{"distance_km": "4.052", "volume_l": "51961", "exhaust": {"co_ppm": "470"}}]
    }


def test_every_error_stands_at_its_field_and_names_its_place():
    form = posted(bag(0, volume_l="51,961") | bag(1, distance_km="four", **{"exhaust.co_ppm": ""}))
    assert {form.fields[name].summary_label for name in form.errors} == {
        "Bag 1, Diluted volume",
        "Bag 2, Distance driven",
        "Bag 2, Exhaust sample, CO",
    }
    assert 'value="four"' in render_to_string("measurements/sheet/sheet.html", {"sheet": form.sheet})


def test_an_empty_row_goes_so_that_the_engines_error_finds_its_field():
    form = posted({"bags.0.distance_km": " "} | bag(1, distance_km="4052"))
    form.add_refusal(Invalid("Too far.", "readings.bags.0.distance_km"))
    assert form["readings.bags.0.distance_km"].value() == "4052"
    assert form.errors == {"readings.bags.0.distance_km": ["Too far."]}


def test_the_engine_does_not_repeat_what_the_form_has_said():
    form = posted(bag(0, **{"exhaust.co_ppm": "x"}))
    form.add_refusal(Invalid("Missing.", "readings.bags.0.exhaust"))
    assert [len(errors) for errors in form.errors.values()] == [1]


def test_rows_are_added_and_removed_with_no_errors_and_nothing_lost():
    grown = posted(bag(0, distance_km="four"), add_row="readings.bags")
    assert not grown.is_valid()
    assert grown.errors == {}
    assert [grown[f"readings.bags.{row}.distance_km"].value() for row in (0, 1)] == ["four", ""]
    shrunk = posted(bag(0) | bag(1, distance_km="7"), remove_row="readings.bags.0")
    assert shrunk["readings.bags.0.distance_km"].value() == "7"
    assert "readings.bags.1.distance_km" not in shrunk.fields


def test_only_the_chosen_way_counts_but_unfinished_work_keeps_all():
    form = posted(bag(0, distance_km="four") | {"_way": "1", "results.co": "1,234"})
    assert form.errors == {}
    assert form.values() == {"results": {"co": "1.234"}}
    again = SchemaForm(model=Run, needs=RUN, hints=HINTS, values=form.typed())
    assert again["readings.bags.0.distance_km"].value() == "four"
    assert again["readings.results.co"].value() == "1.234"


def test_a_stored_value_that_the_plan_does_not_ask_for_is_not_dropped():
    stored = {"results": {"co": 1, "pm": "0.1"}}
    form = SchemaForm(model=Run, needs=RUN, hints=HINTS, values=stored)
    assert form["readings._way"].value() == "1"
    assert form["readings.results.pm"].value() == "0.1"
    assert posted({"results.co": "1", "results.pm": "0.1"}).values() == {"results": {"co": "1", "pm": "0.1"}}


@pytest.mark.parametrize("typed", ["1,9 1,6 2", "1.9, 1.6, 2", "1,9;1,6;2", "1.9\r\n1.6\r\n2\r\n"])
def test_a_series_is_typed_or_pasted_into_one_box(typed):
    form = posted({"free_acceleration_per_m": typed}, Smoke, {"free_acceleration_per_m": "required"}, {})
    assert form.values() == {"free_acceleration_per_m": ["1.9", "1.6", "2"]}


def test_a_recording_is_pasted_as_two_columns():
    form = posted(bag(0, **{"exhaust.hc_recording": "0\t40,5\n100;25\n\n780,15"}))
    assert form.values()["bags"][0]["exhaust"]["hc_recording"] == [
        ["0", "40.5"],
        ["100", "25"],
        ["780", "15"],
    ]
    broken = posted(bag(0, **{"exhaust.hc_recording": "0 40\n100"}))
    assert "Line 2" in broken.errors["readings.bags.0.exhaust.hc_recording"][0]


def test_a_list_of_fixed_length_needs_every_row():
    needs, hints = {"bag_inflated": "required"}, {"bag_inflated": Hint(rows=["Idle", "Road", "Load"])}
    assert list(
        posted({"bag_inflated.0": "false", "bag_inflated.2": "true"}, Type3, needs, hints).errors
    ) == ["readings.bag_inflated.1"]
    typed = {f"bag_inflated.{row}": "false" for row in range(3)}
    assert posted(typed, Type3, needs, hints).values() == {"bag_inflated": [False, False, False]}


def test_a_list_is_empty_on_purpose_only_when_that_is_ticked():
    needs = {"adjustments": "expected", "adjustments.co_pct": "required"}
    hints = {"adjustments": Hint(none="Nothing can be adjusted")}
    assert posted({}, Type2, needs, hints).values() == {}
    assert posted({"adjustments._none": "on"}, Type2, needs, hints).values() == {"adjustments": []}
    both = posted({"adjustments._none": "on", "adjustments.0.co_pct": "1"}, Type2, needs, hints)
    assert list(both.errors) == ["readings.adjustments._none"]


def test_a_whole_model_is_asked_for_without_a_plan():
    form = posted({"seats": "5", "off_road": "on", "fuel": "diesel", "wheels": "4,5"}, Vehicle, None, {})
    assert form.errors == {"readings.wheels": ["Enter a whole number."]}
    assert form.values() == {"fuel": "diesel", "seats": 5, "off_road": True}


@pytest.mark.parametrize(
    "typed", [{"bags": "x", "bags.0": "y"}, {"bags.9999999.volume_l": "1"}, {"_way": "9"}]
)
def test_names_that_the_form_never_made_do_no_harm(typed):
    assert "readings.bags.0.volume_l" in posted(typed).errors


@pytest.mark.parametrize(
    ("stored", "shown"), [("no", ""), (0, ""), (False, ""), ("yes", "true"), (True, "true")]
)
def test_a_flag_that_a_program_sent_is_shown_as_the_engine_read_it(stored, shown):
    assert SchemaForm(model=Vehicle, values={"off_road": stored}).initial["readings.off_road"] == shown


def test_a_comma_is_a_decimal_mark_where_thousands_are_not_plausible():
    needs = {"bags.mass_g.co": "required"}
    assert posted({"bags.0.mass_g.co": "27,362"}, Run, needs, {}).values() == {
        "bags": [{"mass_g": {"co": "27.362"}}]
    }
    assert "two ways" in str(posted({"bags.0.mass_g.co": "2,362"}, Run, needs, {}).errors)


def test_an_error_about_a_hidden_field_stands_where_it_is_seen():
    form = posted({"_way": "1", "results.co": "1"})
    form.add_refusal(Invalid("Give one of them.", "readings.bags.0.volume_l"))
    assert form.non_field_errors() == ["Give one of them."]
