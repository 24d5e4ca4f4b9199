"""Refused input: every error at once, in plain words, and none that only follows from another."""

import pytest

import engine
from engine.dossier import Dossier, describe_field
from tests.engine.dossiers import AMBIENT, BAG, CAR, DIESEL, LEADED, judge, refused, run


def one_run(*args, **run):
    found = refused(*args, tests={"type_1": {"runs": [run]}})
    return {path.removeprefix("tests.type_1.runs.0."): message for path, message in found.items()}


def test_schema_and_regime_errors_come_together():
    runs = [run(co="1,5", hc_nox=0.4), {"bags": [BAG], "ambient": AMBIENT | {"pressure_kpa": 1013}}]
    assert refused("r83-02", DIESEL | {"of_road": True}, tests={"type_1": {"runs": runs}}) == {
        "vehicle.of_road": "There is no such key. Did you mean off_road?",
        "tests.type_1.runs.0.results.co": "Enter a number, with a decimal point and no thousands separator.",
        "tests.type_1.runs.0.results.pm": "This is needed.",
        "tests.type_1.runs.1.ambient.pressure_kpa": (
            "This is not plausible: it must be at most 120 kPa. Check the unit."
        ),
        "tests.type_1.runs.1.bags.0.particulates": "This is needed.",
    }


def test_the_errors_of_a_vehicle_come_together():
    found = refused("r83-02", {"category": "N3", "unladen_mass_kg": 350, "seats": True})
    assert sorted(found) == [
        f"vehicle.{key}" for key in ("category", "fuel", "max_mass_kg", "seats", "unladen_mass_kg")
    ]
    assert sorted(refused("r83-99", CAR, "2 March")) == ["date", "regime"]


def test_a_bad_date_hides_no_error_and_invents_none():
    tests = {"type_1": {"route": "over_2000_cm3", "runs": [run(co=1)]}}
    found = refused("r83-02", CAR | {"max_mass_kg": 900, "engine_capacity_cm3": 2500}, "2 March", tests=tests)
    # Whether the route is still open turns on the date, so nothing is said of it.
    assert sorted(found) == ["date", "vehicle.max_mass_kg"]


def test_null_is_the_same_as_a_key_left_out():
    runs = [run(co=1, hc_nox=0.4)]
    nulls = dict.fromkeys(("off_road", "transmission", "strokes", "catalyst"))
    with_nulls = {"type_1": {"runs": [runs[0] | {"bags": None}], "extend_to_ten": None}}
    assert judge("r83-02", CAR | nulls, tests=with_nulls) == judge(
        "r83-02", CAR, tests={"type_1": {"runs": runs}}
    )
    assert refused("r83-02", CAR | {"of_road": None}, None).keys() == {"vehicle.of_road", "date"}
    assert list(refused("r83-02", CAR | nulls, tests={"type_1": {"runs": [None]}})) == ["tests.type_1.runs.0"]


def test_a_refused_part_is_not_reported_again_as_a_missing_sum():
    assert list(one_run(results={"co": 1, "hc": -1, "nox": 0.2})) == ["results.hc"]


@pytest.mark.parametrize(
    ("run", "path"),
    [
        ({"results": {"co": 1100, "hc_nox": 0.4}}, "results.co"),
        ({"results": {"co": "1e-99999999", "hc_nox": 0.4}}, "results.co"),
        ({"results": {"co": "0e-99999999", "hc_nox": 0.4}}, "results.co"),
        ({"ambient": AMBIENT | {"temperature_c": 296}, "bags": [BAG]}, "ambient.temperature_c"),
        (
            {"ambient": AMBIENT | {"relative_humidity_pct": 0.6}, "bags": [BAG]},
            "ambient.relative_humidity_pct",
        ),
        (
            {"ambient": AMBIENT | {"saturation_pressure_kpa": 28.1}, "bags": [BAG]},
            "ambient.saturation_pressure_kpa",
        ),
        ({"ambient": AMBIENT, "bags": [BAG | {"volume_l": 51.961}]}, "bags.0.volume_l"),
        ({"ambient": AMBIENT, "bags": [BAG | {"distance_km": 11007}]}, "bags.0.distance_km"),
        (
            {"ambient": AMBIENT, "bags": [BAG | {"exhaust": BAG["exhaust"] | {"co2_pct": 16}}]},
            "bags.0.exhaust.co2_pct",
        ),
    ],
)
def test_a_slip_of_the_unit_is_refused(run, path):
    found = one_run(**run)
    assert list(found) == [path]
    assert "not plausible" in found[path]


def test_clean_air_may_read_a_little_below_zero():
    runs = [{"ambient": AMBIENT, "bags": [BAG | {"air": BAG["air"] | {"nox_ppm": -0.02}}]}]
    assert judge(tests={"type_1": {"runs": runs}})["tests"]["type_1"]["runs"][0]["valid"]


def test_a_bag_must_be_of_the_regime_and_complete():
    assert "bags.0.volume_l" in one_run("70-220-1978", LEADED, ambient=AMBIENT, bags=[BAG])
    assert list(one_run(bags=[BAG])) == ["ambient"]
    assert list(one_run(results={"co": 1, "hc_nox": 1}, ambient=AMBIENT, bags=[BAG])) == [
        "tests.type_1.runs.0"
    ]
    backwards = {"co_ppm": 1, "nox_ppm": 1, "co2_pct": 1, "hc_recording": [[0, 5], [9, 5], [9, 6]]}
    assert list(one_run(ambient=AMBIENT, bags=[BAG | {"exhaust": backwards}])) == [
        "bags.0.exhaust.hc_recording.2"
    ]


def test_numbers_may_be_text_and_keep_every_digit():
    as_text = {key: str(value) for key, value in (CAR | {"strokes": 2}).items()}
    assert judge(vehicle=as_text) == judge(vehicle=CAR | {"strokes": 2})
    assert judge(vehicle=CAR | {"seats": "5.0", "strokes": "4.0"}) == judge()
    assert engine.read_json(b'{"co": 0.67900000000000000001}') == {"co": "0.67900000000000000001"}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('{"a": 1,}', "line 1, column 9"),
        ('{"a": 1, "a": 2}', "stands twice"),
        ("[" * 100_000, "too deeply"),
        (b'"\xe9"', "UTF-8"),
    ],
    ids=["syntax", "repeated key", "depth", "encoding"],
)
def test_json_that_cannot_be_read_names_the_cause(text, cause):
    with pytest.raises(engine.DossierError, match=cause):
        engine.read_json(text)


def test_every_field_has_a_title_and_every_choice_its_labels():
    models = [Dossier]
    for model in models:
        for key, field in model.model_fields.items():
            about = describe_field(field)
            assert about.title, key
            if about.choices:
                assert all(
                    repr(choice) in str(field.annotation) or choice.isdigit() for choice in about.choices
                )
            if about.model and about.model not in models:
                models.append(about.model)


def test_masses_that_contradict_each_other_hide_no_other_error():
    vehicle, tests = DIESEL | {"max_mass_kg": 900}, {"type_1": {"runs": [run(co=1, hc_nox=0.5)]}}
    assert list(refused(vehicle=vehicle, tests=tests)) == [
        "vehicle.max_mass_kg",
        "tests.type_1.runs.0.results.pm",
    ]
