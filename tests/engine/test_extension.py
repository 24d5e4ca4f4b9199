"""Extensions, and the families of R83, 7.6 and 7.7."""

import pytest

from tests.engine.dossiers import CAR, DIESEL, LEADED, codes, exactly, judge, numbers, one_test, refused, run

RESTRICTED = CAR | {"filler_inlet": "restricted_orifice"}
VAN = {"category": "N1", "max_mass_kg": 3400}


def extension(regime, old, change, tests=None, **approved):
    return judge(
        regime, old | change, tests=tests, purpose="extension", approved={"vehicle": old, **approved}
    )


def mass(kg):
    return {"unladen_mass_kg": kg}


@pytest.mark.parametrize(
    ("regime", "old", "change", "results", "outcome"),
    [
        ("r83-02", CAR, {}, None, "granted"),
        (
            "r83-02",
            CAR | VAN | mass(2000),
            mass(3000),
            None,
            "granted",
        ),  # every band above 2,150 kg is one class
        ("r83-02", CAR | VAN | mass(1700), mass(1100), {"co": 2.71, "hc_nox": 0.9}, "granted"),
        ("r83-02", CAR | VAN | mass(1700), mass(1100), {"co": 2.72, "hc_nox": 0.9}, "refused"),
        ("r83-02", LEADED | mass(1100), mass(700), {"co": 1, "hc_nox": 1}, "refused"),
        ("r83-01", CAR | VAN, mass(900), {"co": 57, "hc": 9, "nox": 9}, "granted"),
        ("r83-01", CAR | VAN, mass(700), {"co": 1, "hc_nox": 1}, "refused"),
        ("r83-01", CAR, {"max_mass_kg": 2600}, None, "refused"),
        (
            "r83-02",
            CAR | mass(1500) | {"max_mass_kg": 2600},
            {"max_mass_kg": 2500},
            {"co": 4, "hc_nox": 0.9},
            "refused",
        ),
        ("r83-02", CAR, {"seats": 4}, None, "refused"),
        (
            "r83-02",
            RESTRICTED,
            {"filler_inlet": "marking"},
            None,
            "granted",
        ),
        (
            "r83-02",
            RESTRICTED,
            {"filler_inlet": "neither"},
            None,
            "refused",
        ),
        ("r83-02", CAR, {"transmission": "automatic"}, None, "refused"),
        ("r83-02", CAR, {"max_power_kw": 70}, None, "granted"),
        (
            "r83-02",
            CAR | {"approval_a": True},
            {"fuel": "leaded_petrol", "approval_a": False},
            None,
            "granted",
        ),
        ("r83-02", CAR, {"fuel": "leaded_petrol"}, None, "refused"),
        (
            "r83-02",
            DIESEL | VAN | mass(2200),
            {"category": "N2", "max_mass_kg": 4500} | mass(2740),
            None,
            "granted",
        ),
        (
            "r83-02",
            DIESEL | VAN | mass(2200),
            {"category": "N2", "max_mass_kg": 4500} | mass(2741),
            None,
            "refused",
        ),
        ("r83-01", DIESEL, {"category": "M2", "seats": 12}, None, "granted"),
        ("r83-02", CAR | VAN, {"category": "N2"}, None, "refused"),
        ("r83-02", DIESEL | VAN | {"category": "N2"}, {}, None, "refused"),  # 1.1 and 7.5
        ("r83-02", CAR | {"max_mass_kg": 3500}, {"max_mass_kg": 3501}, None, "refused"),  # needs type II
        ("r83-02", LEADED | {"max_mass_kg": 3500}, {"max_mass_kg": 3501}, None, "granted"),
        ("r83-02", LEADED | {"max_mass_kg": 3501}, {"max_mass_kg": 3500}, None, "refused"),  # needs type I
        ("70-220-1978", LEADED | {"idle_speed_rpm": 800}, {"idle_speed_rpm": 950}, None, "refused"),
        ("70-220-euro4", CAR, mass(500), None, "granted"),
        ("70-220-euro4", CAR | VAN | mass(1300), mass(1100), {"co": 1.2, "hc": 0.05, "nox": 0.05}, "refused"),
        ("70-220-euro4", CAR, {"second_fuel": "lpg"}, None, "refused"),
    ],
)
def test_mass_and_other_differences(regime, old, change, results, outcome):
    result = extension(regime, old, change, results=results)
    assert (result["extension"]["outcome"], result["verdict"]) == (
        outcome,
        "pass" if outcome == "granted" else "fail",
    )
    assert result["extension"]["reasons"]


def gearing(*speeds):
    return {"speeds_at_1000_rpm_kmh": list(speeds)}


@pytest.mark.parametrize(
    ("regime", "speeds", "outcome"),
    [
        ("70-220-1977", (10.5, 19), "granted"),
        ("70-220-1977", (11, 20), "retest"),
        ("70-220-1977", (10, 17.9), "refused"),
        ("70-220-1978", (10, 17.4), "retest"),
        ("70-220-1978", (10, 20, 30), "refused"),
    ],
)
def test_gearing(regime, speeds, outcome):
    assert extension(regime, LEADED | gearing(10, 20), gearing(*speeds))["extension"]["outcome"] == outcome


def test_a_retest_uses_the_factors_of_the_approval():
    tests = {"type_1": {"runs": [run(co=1.9, hc_nox=0.6)]}}
    result = extension(
        "r83-02", CAR | gearing(10), gearing(11), tests, deterioration_factors={"co": 1, "hc_nox": 1.1}
    )
    assert (result["verdict"], result["required_tests"]) == ("pass", ["type_1"])


def test_what_an_extension_cannot_do_without():
    van = CAR | VAN
    assert list(refused(purpose="extension")) == ["approved"]
    lighter = refused("r83-02", van | mass(900), purpose="extension", approved={"vehicle": van})
    assert list(lighter) == ["approved.results.co", "approved.results.hc_nox"]
    assert list(refused("72-306", DIESEL, purpose="extension", approved={"vehicle": DIESEL})) == ["purpose"]


@pytest.mark.parametrize(("approved_co", "outcome"), [(1.2, "granted"), (2.4, "refused")])
def test_measured_factors_replace_the_fixed_ones(approved_co, outcome):
    # CO runs from 0.736 at 6,400 km to 1.104 at 80,000 km: a factor of 1.5.
    points = [
        {"km": km, **run(co=f"{0.704 + km / 200_000:.3f}", hc_nox=0.5)} for km in range(0, 80_001, 10_000)
    ]
    results = {"co": approved_co, "hc_nox": 0.6}
    found = extension(
        "r83-02", CAR, {}, {"type_5": {"method": "measured", "points": points}}, results=results
    )["extension"]
    assert found["outcome"] == outcome
    assert numbers(found["results"]) == exactly(co=approved_co * 1.25, hc_nox=0.5)
    unfinished = extension(
        "r83-02", CAR, {}, {"type_5": {"method": "measured", "points": points[:4]}}, results=results
    )
    assert unfinished["verdict"] == "incomplete"


EVAPORATIVE = {
    "fuel_metering": "Single point",
    "tank_shape": "Saddle",
    "tank_material": "HDPE",
    "tank_volume_l": 50,
    "relief_valve_setting": "5 kPa",
    "hose_material": "NBR",
    "hose_cross_section": "8 mm",
    "hose_length_m": 3,
    "separator": "S1",
    "vapour_storage": "Carbon, 1 l",
    "purging": "Manifold",
    "carburettor_chamber_ml": 60,
}
CONVERTER = {
    "converters": 1,
    "elements": 2,
    "shape": "Oval",
    "volume_l": 2,
    "activity": "Three-way",
    "precious_metal_g": 2,
    "precious_metal_ratio": 5,
    "substrate": "Ceramic",
    "cell_density": "400",
    "casing": "Steel",
    "inlet_temperature_k": 800,
}
DURABILITY = {
    "cylinders": 4,
    "block": "In line",
    "valves": 8,
    "fuel_system": "Injection",
    "cooling": "Liquid",
    "combustion_cycle": "Otto",
    "converter": CONVERTER,
}


@pytest.mark.parametrize(
    ("change", "member"),
    [
        (
            {
                "tank_volume_l": 55,
                "carburettor_chamber_ml": 70,
                "tank_material": " hdpe",
                "hose_length_m": 2.5,
            },
            True,
        ),
        ({"tank_volume_l": 44.9}, False),
        ({"carburettor_chamber_ml": 71}, False),
        ({"hose_length_m": 3.1}, False),
        ({"separator": "S2"}, False),
        ({"separator": "S2", "separator_accepted": True}, True),
    ],
)
def test_the_evaporative_family(change, member):
    system = {"evaporative_system": EVAPORATIVE | change}
    parent = {"approval_number": "020001", "total_g": 1.2, "evaporative_system": EVAPORATIVE}
    assert one_test("type_4", {"parent": parent}, "r83-02", CAR | system)["verdict"] == (
        "pass" if member else "incomplete"
    )
    found = extension("r83-02", CAR | {"evaporative_system": EVAPORATIVE}, system)["extension"]
    assert found["outcome"] == ("granted" if member else "refused")


@pytest.mark.parametrize(
    ("vehicle", "converter", "member"),
    [
        (
            {"engine_capacity_cm3": 2300, **mass(1370)},
            {"volume_l": 1.8, "precious_metal_g": 3, "inlet_temperature_k": 850},
            True,
        ),
        ({"engine_capacity_cm3": 2301}, {}, False),
        (mass(1371), {}, False),
        (mass(500), {}, True),
        ({}, {"precious_metal_g": 1.9}, False),
        ({}, {"precious_metal_ratio": 5.8}, False),
        ({}, {"inlet_temperature_k": 749}, False),
        ({}, None, False),
    ],
)
def test_the_durability_family_lends_its_factors(vehicle, converter, member):
    system = DURABILITY | {"converter": None if converter is None else CONVERTER | converter}
    parent = {"approval_number": "020001", "deterioration_factors": {"co": 1.1, "hc_nox": 1}, **mass(1100)}
    parent |= {"engine_capacity_cm3": 2000, "durability_system": DURABILITY}
    vehicle = CAR | {"engine_capacity_cm3": 2000, "durability_system": system} | vehicle
    tests = judge("r83-02", vehicle, tests={"type_5": {"method": "family", "parent": parent}})["tests"]
    assert tests["type_5"]["verdict"] == ("pass" if member else "incomplete")
    assert tests["type_1"]["deterioration_factors"]["co"] == ("1.1" if member else "1.2")


def test_a_family_that_only_one_type_describes_brings_a_warning():
    described = CAR | {"evaporative_system": EVAPORATIVE}
    assert "family_not_checked" in codes(extension("r83-02", described, {"evaporative_system": None}))
    assert "family_not_checked" in codes(extension("r83-02", CAR, {"durability_system": DURABILITY}))
    assert "family_not_checked" not in codes(extension("r83-02", described, {}))


def test_a_voided_record_of_a_parent_does_not_count():
    parent = {"approval_number": "020001", "total_g": 1, "evaporative_system": EVAPORATIVE}
    test = {"parent": parent, "exclusions": [{"kind": "voided", "reason": "The wrong parent"}]}
    vehicle = CAR | {"evaporative_system": EVAPORATIVE}
    assert one_test("type_4", test, "r83-02", vehicle)["verdict"] == "incomplete"


def test_the_parent_of_a_family_cannot_stand_in_for_a_vehicle_from_production():
    parent = {"approval_number": "020001", "total_g": 1, "evaporative_system": EVAPORATIVE}
    vehicle = CAR | {"evaporative_system": EVAPORATIVE}
    errors = refused("r83-02", vehicle, tests={"type_4": {"parent": parent}}, purpose="production")
    assert list(errors) == ["tests.type_4.parent"]
