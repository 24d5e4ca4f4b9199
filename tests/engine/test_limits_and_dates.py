"""Limits, cycles, settings and required tests at the edges of their bands and dates."""

import pytest

import engine
from tests.engine.dossiers import (
    CAR,
    DIESEL,
    LEADED,
    codes,
    dossier,
    exactly,
    judge,
    numbers,
    one_test,
    refused,
    run,
)

VAN = {"category": "N1", "max_mass_kg": 3000}
DIRECT = DIESEL | {"direct_injection": True}
AUTOMATIC = LEADED | {"transmission": "automatic"}


def limits_of(regime, vehicle, date="2026-03-02", approved=None, route=None):
    more = {"purpose": "production", "approved": {"date": approved}} if approved else {}
    return numbers(one_test("type_1", {"route": route}, regime, vehicle, date, **more)["limits"])


def weighing(vehicle, reference_mass, added=100):
    return vehicle | {
        "unladen_mass_kg": reference_mass - added,
        "max_mass_kg": max(vehicle["max_mass_kg"], reference_mass),
    }


@pytest.mark.parametrize(
    ("regime", "vehicle", "expected"),
    [
        ("r83-02", weighing(LEADED, 1020), exactly(co=58, hc_nox=19)),
        ("r83-02", weighing(LEADED, 1020.5), exactly(co=67, hc_nox=20.5)),
        ("r83-02", weighing(LEADED, 2151), exactly(co=110, hc_nox=28)),
        ("r83-02", weighing(DIESEL | VAN, 1700), exactly(co=5.17, hc_nox=1.4, pm=0.19)),
        ("r83-02", weighing(DIESEL | VAN, 1701), exactly(co=6.9, hc_nox=1.7, pm=0.25)),
        ("r83-02", weighing(CAR | {"off_road": True, "seats": 6}, 1800), exactly(co=2.72, hc_nox=0.97)),
        ("r83-02", weighing(CAR | VAN | {"approval_a": True}, 1250), exactly(co=67, hc_nox=25.625)),
        ("r83-01", weighing(CAR | VAN, 1250), exactly(co=67, hc_nox=20.5)),
        ("r83-01", weighing(LEADED | {"seats": 9}, 1250), exactly(co=67, hc_nox=20.5)),
        ("70-220-1977", weighing(LEADED, 751, 120), exactly(co=87, hc=7.1, nox=10)),
        ("70-220-1978", weighing(LEADED, 2150), exactly(co=132, hc=9.1, nox=13.2)),
        ("70-220-1978", weighing(AUTOMATIC | VAN, 2151), exactly(co=143, hc=9.6, nox=20)),
        ("70-220-euro3", weighing(CAR | VAN, 1305), exactly(co=2.3, hc=0.2, nox=0.15)),
        ("70-220-euro3", weighing(CAR | VAN, 1306), exactly(co=4.17, hc=0.25, nox=0.18)),
        ("70-220-euro4", weighing(DIESEL | VAN, 1760), exactly(co=0.63, nox=0.33, hc_nox=0.39, pm=0.04)),
        ("70-220-euro4", weighing(CAR | {"max_mass_kg": 2501}, 1761), exactly(co=2.27, hc=0.16, nox=0.11)),
    ],
)
def test_the_limits_follow_class_and_mass_band(regime, vehicle, expected):
    assert limits_of(regime, vehicle) == expected


@pytest.mark.parametrize(
    ("regime", "vehicle", "in_production", "last_day", "next_day", "pollutant", "before", "after"),
    [
        ("r83-01", DIRECT, False, "1994-06-30", "1994-07-01", "pm", 0.196, 0.14),
        ("r83-01", DIRECT, True, "1994-12-31", "1995-01-01", "pm", 0.252, 0.18),
        ("r83-02", DIRECT, True, "1994-12-31", "1995-01-01", "hc_nox", 1.582, 1.13),
        ("r83-02", DIRECT | {"seats": 7}, False, "1994-09-30", "1994-10-01", "hc_nox", 1.358, 0.97),
        ("r83-02", DIRECT | VAN, True, "1995-09-30", "1995-10-01", "hc_nox", 1.582, 1.13),
        ("70-220-1977", LEADED | {"transmission": "cvt"}, True, "1979-09-30", "1979-10-01", "nox", 15, 12),
        (
            "70-220-1977",
            LEADED | {"transmission": "semi_automatic"},
            False,
            "1979-09-30",
            "1979-10-01",
            "nox",
            10,
            10,
        ),
        (
            "70-220-euro3",
            weighing(DIESEL | {"seats": 7, "max_mass_kg": 2001}, 1800),
            False,
            "2002-12-31",
            "2003-01-01",
            "pm",
            0.1,
            0.05,
        ),
        (
            "70-220-euro4",
            weighing(DIESEL | {"seats": 7, "max_mass_kg": 2001}, 1800),
            False,
            "2002-12-31",
            "2003-01-01",
            "pm",
            0.025,
            0.025,
        ),
    ],
)
def test_an_allowance_ends_on_its_day(
    regime, vehicle, in_production, last_day, next_day, pollutant, before, after
):
    found = [
        limits_of(regime, vehicle, day, in_production and "1977-01-01")[pollutant]
        for day in (last_day, next_day)
    ]
    assert [float(each) for each in found] == [before, after]


def test_in_1978_an_automatic_in_production_goes_by_the_day_of_its_approval():
    found = [
        limits_of("70-220-1978", AUTOMATIC, "1985-01-01", day)["nox"] for day in ("1981-09-30", "1981-10-01")
    ]
    assert [float(each) for each in found] == [12.75, 10.2]
    assert list(refused("70-220-1978", AUTOMATIC, tests={"type_1": {}}, purpose="production")) == [
        "approved.date"
    ]


WEAK = {"max_power_kw": 30, "max_speed_kmh": 130}
WEAK_VAN = CAR | VAN | {"max_power_kw": 90, "max_speed_kmh": 130}


@pytest.mark.parametrize(
    ("regime", "vehicle", "date", "cycle"),
    [
        ("r83-01", CAR | WEAK, "1994-06-30", "nedc-90"),
        ("r83-01", CAR | WEAK, "1994-07-01", "nedc"),
        ("r83-01", CAR | WEAK | {"max_speed_kmh": 131}, "1994-06-30", "nedc"),
        ("r83-02", LEADED | WEAK, "1994-06-30", "urban"),
        ("r83-02", weighing(WEAK_VAN, 1250), "1995-12-31", "nedc-90"),
        ("r83-02", weighing(WEAK_VAN, 1250), "1996-01-01", "nedc"),
        ("r83-02", weighing(WEAK_VAN, 1251), "1996-12-31", "nedc-90"),
        ("r83-02", weighing(WEAK_VAN, 1251), "1997-01-01", "nedc"),
        ("r83-02", WEAK_VAN | {"max_power_kw": 90.1}, "1995-01-01", "nedc"),
    ],
)
def test_the_low_powered_cycle(regime, vehicle, date, cycle):
    assert one_test("type_1", {}, regime, vehicle, date)["cycle"] == cycle


@pytest.mark.parametrize(
    ("regime", "vehicle", "inertia", "power"),
    [
        ("r83-02", weighing(CAR | VAN, 1700), "1590", "7.5"),
        ("r83-02", weighing(CAR | VAN, 1701), "1810", "10.53"),
        ("r83-02", weighing(CAR, 1701), "1810", "8.1"),
        ("r83-02", weighing(CAR | {"all_wheel_drive": True}, 750), "680", "6.11"),
        ("70-220-1978", weighing(LEADED, 1701), "1810", "4.03"),
        ("70-220-1978", weighing(LEADED | VAN, 850), "800", "2.6"),
        ("70-220-euro4", weighing(CAR, 2611), "2270", "9.8"),
        ("70-220-euro4", weighing(CAR | VAN, 1701), "1700", "10.14"),
    ],
)
def test_inertia_and_dynamometer_setting(regime, vehicle, inertia, power):
    found = judge(regime, vehicle)["vehicle"]
    assert (found["inertia_kg"], found["dynamometer"]["power_kw"]) == (inertia, power)


@pytest.mark.parametrize(
    ("regime", "vehicle", "route", "tests"),
    [
        ("r83-02", CAR | {"max_mass_kg": 3500}, None, "1 3 4 5"),
        ("r83-02", CAR | {"approval_a": True}, None, "1 2 3"),
        ("r83-02", LEADED | {"max_mass_kg": 3501}, None, "2 3"),
        ("r83-02", CAR | {"engine_capacity_cm3": 2001, "seats": 7}, "over_2000_cm3", "1 2 3"),
        ("r83-01", CAR | {"engine_capacity_cm3": 1400}, "annex_4a", "1 3 4"),
        ("r83-01", CAR | {"engine_capacity_cm3": 1399}, "under_1400_cm3", "1 3 4"),
        ("r83-01", DIESEL | {"engine_capacity_cm3": 1400}, "annex_4a", "1"),
        ("70-220-euro4", CAR, None, "1 2 3 4 5 6 obd"),
        ("70-220-euro4", CAR | {"fuel": "ng"}, None, "1 2 3 5 obd"),
        ("70-220-euro4", DIESEL, None, "1 5 obd"),
        ("70-220-euro3", CAR | {"second_fuel": "lpg"}, None, "1 1_gas 2 2_gas 3 4 5 6 obd"),
        ("70-220-euro3", CAR | {"max_mass_kg": 3501}, None, "2 3 obd"),
    ],
)
def test_the_required_tests(regime, vehicle, route, tests):
    result = judge(regime, vehicle, "1993-06-30", {"type_1": {"route": route}})
    assert [name.removeprefix("type_") for name in result["required_tests"]] == tests.split()


@pytest.mark.parametrize(
    ("regime", "vehicle", "route"),
    [
        ("r83-01", CAR | {"engine_capacity_cm3": 1399}, "annex_4a"),
        ("r83-01", CAR | {"engine_capacity_cm3": 1400}, "under_1400_cm3"),
        ("r83-01", CAR | {"engine_capacity_cm3": 2000}, "over_2000_cm3"),
        ("r83-01", CAR | {"engine_capacity_cm3": 2400, "seats": 7}, "over_2000_cm3"),
        ("r83-02", DIESEL | {"engine_capacity_cm3": 2400}, "over_2000_cm3"),
        ("r83-02", LEADED | {"engine_capacity_cm3": 1600}, "annex_4a"),
        ("r83-02", CAR | VAN | {"engine_capacity_cm3": 1600}, "annex_4a"),
        ("70-220-euro3", CAR, "annex_4a"),
    ],
)
def test_a_closed_route_is_refused_and_planned_as_closed(regime, vehicle, route):
    assert list(refused(regime, vehicle, "1993-06-30", {"type_1": {"route": route}})) == [
        "tests.type_1.route"
    ]
    routes = engine.plan(dossier(regime, vehicle, "1993-06-30"))["routes"]
    assert route not in [each["id"] for each in routes if each["open"]]


def test_a_route_covers_production_to_the_end_of_1994():
    vehicle, more = CAR | {"engine_capacity_cm3": 2400}, {"purpose": "production", "tests": {"type_1": {}}}
    approved = {"date": "1993-06-30", "route": "over_2000_cm3"}
    result = judge("r83-01", vehicle, "1994-12-31", approved=approved, **more)
    assert numbers(result["tests"]["type_1"]["limits"]) == exactly(co=30, hc_nox=8.1, nox=4.4)
    assert list(refused("r83-01", vehicle, "1995-01-01", approved=approved, **more)) == ["approved.route"]


@pytest.mark.parametrize(
    ("regime", "inside", "outside"),
    [
        ("r83-02", {"unladen_mass_kg": 400}, {"unladen_mass_kg": 399}),
        ("r83-02", {"max_speed_kmh": 51}, {"max_speed_kmh": 50}),
        ("r83-02", {"category": "N1"}, {"category": "N2"}),
        ("r83-02", {"fuel": "diesel"}, {"fuel": "lpg"}),
        ("r83-02", {"wheels": 4}, {"wheels": 3}),
        ("70-220-1978", {"max_speed_kmh": 50}, {"max_speed_kmh": 49}),
        ("70-220-euro4", {"fuel": "lpg"}, {"fuel": "leaded_petrol"}),
        ("72-306", {"max_speed_kmh": 26, "fuel": "diesel"}, {"max_speed_kmh": 25}),
    ],
)
def test_scope(regime, inside, outside):
    assert judge(regime, CAR | inside)["verdict"] == "incomplete"
    assert list(refused(regime, CAR | inside | outside)) == [f"vehicle.{key}" for key in outside]


def test_a_fact_is_asked_for_only_where_it_is_used():
    no_seats = {key: value for key, value in CAR.items() if key != "seats"}
    assert list(refused("r83-02", no_seats)) == ["vehicle.seats"]
    for regime, change in (("r83-02", VAN), ("r83-02", {"fuel": "leaded_petrol"}), ("70-220-euro4", {})):
        assert judge(regime, no_seats | change)["verdict"] == "incomplete"
        assert "seats" not in engine.vehicle_fields(regime, no_seats | change)
    assert engine.vehicle_fields("r83-02", no_seats)["seats"] == "required"
    assert engine.vehicle_fields("r83-02", no_seats)["filler_inlet"] == "expected"
    assert "direct_injection" not in engine.vehicle_fields("r83-02", DIESEL, "2026-03-02")
    assert "direct_injection" in engine.vehicle_fields("r83-02", DIESEL, "1994-01-01")


def test_limits_for_a_vehicle_that_is_only_partly_known():
    found = engine.type_1_limits(
        "70-220-euro4", {"category": "M1", "fuel": "lpg", "max_mass_kg": 2000}, "2026-03-02"
    )
    assert found["limits"] == {"co": "1.0", "hc": "0.10", "nox": "0.08"}
    with pytest.raises(engine.DossierError, match=r"vehicle\.unladen_mass_kg: This is needed"):
        engine.type_1_limits("70-220-euro4", {"category": "N1", "fuel": "lpg"}, "2026-03-02")


def test_only_a_result_that_rests_on_an_unconfirmed_figure_is_warned_of():
    tests = {"type_1": {"runs": [run(co=0.1, nox=0.1, hc_nox=0.1, pm=0.01)]}}
    assert "unconfirmed_figure" in codes(judge("70-220-euro4", weighing(DIESEL | VAN, 1761), tests=tests))
    assert "unconfirmed_figure" not in codes(judge("70-220-euro4", weighing(DIESEL | VAN, 1760), tests=tests))
    assert "unconfirmed_figure" in codes(judge("70-220-1977", LEADED))
    assert "unconfirmed_figure" not in codes(judge("70-220-1978", LEADED))
