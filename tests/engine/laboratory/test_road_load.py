"""Expected values are worked from the law's formulas here, in floats."""

import math
import statistics

import pytest

from tests.fixtures.checks import check, refused, steps, verdict

EURO, OLD = "70-220-euro3", "70-220-1978"
TIMES = [9.2, 9.25, 9.1, 9.3, 9.15]
POWER = 1200 * (80 / 3.6) * (5 / 3.6) / (500 * 9.2)
ROLLING = 1.85e-4 * 1200 + 0.23
K = ROLLING * (1 + 8.64e-3 * (14 - 20)) + (1 - ROLLING) * (100 / 293.2) / (100.8 / 287.2)


def test_coast_down_gives_the_power_and_its_statistical_accuracy():
    result = check("coast_down")
    assert steps(result, "Power on the road") == pytest.approx([POWER])
    assert steps(result, "Statistical accuracy")[0] == pytest.approx(
        2.8 * statistics.stdev(TIMES) / math.sqrt(5) * 100 / 9.2
    )
    assert steps(result, "Time to reproduce on the dynamometer") == pytest.approx([9.2 * 1250 / 1200])
    assert not steps(result, "Weather correction K")


def test_euro_3_corrects_for_the_weather():
    result = check("coast_down", regime=EURO)
    assert steps(result, "Corrected power") == pytest.approx([K * POWER])
    assert steps(result, "Time to reproduce on the dynamometer") == pytest.approx([9.2 / K * 1250 / 1200])
    own = check("coast_down", {"speeds.0.rolling_share": "1", "rolling_correction_per_c": "0.01"}, EURO)
    assert steps(own, "Weather correction K") == pytest.approx([0.94])
    assert list(refused("coast_down", {"speeds.0.speed_kmh": "70"}, EURO)) == [
        "readings.speeds.0.rolling_share"
    ]


def test_more_than_fifteen_tests_take_the_last_coefficient():
    times = ["9", "9.4"] * 8
    result = check("coast_down", {"speeds.0.out_s": times, "speeds.0.back_s": times})
    assert steps(result, "Statistical accuracy")[0] == pytest.approx(
        2.2 * statistics.stdev([9, 9.4] * 8) / 4 * 100 / 9.2
    )


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"speeds.0.out_s": ["9"] * 3, "speeds.0.back_s": ["9.4"] * 3}, "incomplete"),
        ({"speeds.0.out_s.0": "8"}, "incomplete"),
        ({"speeds.0.deviation_kmh": "5.1"}, "incomplete"),
        ({"road.mean_wind_m_per_s": "3"}, "incomplete"),
        ({"road.peak_wind_m_per_s": "5"}, "incomplete"),
        ({"road.cross_wind_m_per_s": "2"}, "incomplete"),
        ({"road.slope_pct": "1.5"}, "pass"),
        ({"road.slope_pct": "1.51"}, "incomplete"),
        ({"road.wet": True}, "incomplete"),
        ({"road.temperature_c": "20", "road.pressure_kpa": "92.5"}, "pass"),
        ({"road.temperature_c": "20", "road.pressure_kpa": "92.4"}, "incomplete"),
        # The road's 9.2 s are 9.583 s at this inertia, so 10.2 s absorb 6 % too little.
        ({"speeds.0.dynamometer_s": ["10.2"] * 4}, "fail"),
        ({"speeds.0.dynamometer_s": ["10.2"] * 4, "road.wet": True}, "incomplete"),
        ({"speeds.0.dynamometer_s": ["10.2"] * 4, "speeds.0.speed_kmh": "20"}, "pass"),
    ],
)
def test_the_conditions_of_a_coast_down(changes, expected):
    assert verdict("coast_down", changes) == expected


def test_times_come_in_pairs():
    assert (
        "5 times out and 4 back"
        in refused("coast_down", {"speeds.0.back_s.4": None})["readings.speeds.0.back_s"]
    )


def steady(direction, torque, speed=80, seconds=20):
    return {
        "direction": direction,
        "torque_nm": [torque] * (seconds + 1),
        "speed_kmh": [speed] * (seconds + 1),
    }


def test_torque_is_the_mean_of_both_directions():
    two_short_runs = {"runs": [steady("out", 110, seconds=10), steady("back", 100, seconds=10)]}
    result = check("torque", two_short_runs)
    assert (result["verdict"], steps(result, "Torque on the road")) == ("pass", [105])
    assert verdict("torque", two_short_runs, EURO) == "incomplete"
    assert verdict("torque", {"runs.0": None}) == "incomplete"
    assert verdict("torque", {"runs.0.torque_nm.3": "111"}) == "incomplete"
    assert verdict("torque", {"dynamometer.torque_nm": ["111"] * 21}) == "fail"


@pytest.mark.parametrize(("speed", "expected"), [(81.6, "pass"), (81.7, "incomplete"), (50, "incomplete")])
def test_torque_must_be_measured_at_the_test_speed(speed, expected):
    assert verdict("torque", {"runs": [steady(way, 105, speed) for way in ("out", "back")]}) == expected
    for regime in ("r83-02", EURO):
        assert verdict("torque", {"dynamometer.speed_kmh": [speed] * 21}, regime) == expected


def test_under_euro_3_runs_off_the_speed_are_regressed_and_corrected():
    runs = [steady(way, 100 + 2 * (speed - 80), speed) for speed in (81, 82, 83) for way in ("out", "back")]
    result = check("torque", {"runs": runs}, EURO)
    assert steps(result, "Torque on the road") == pytest.approx([100])
    assert steps(result, "Corrected torque") == pytest.approx([100 * K])


def test_integrated_torque_counts_only_driving_torque():
    result = check("integrated_torque")
    assert steps(result, "Mean torque")[0] == pytest.approx((200 + 140 + 60) / 4)
    assert verdict("integrated_torque", {"runs.0.torque_nm.1": "225"}) == "incomplete"
    assert verdict("integrated_torque", {"dynamometer_torque_nm": [0, 420, 0, 0, 0]}) == "pass"
    assert verdict("integrated_torque", {"dynamometer_torque_nm": [0, 421, 0, 0, 0]}) == "fail"


def test_deceleration_gives_the_force_and_the_indicators_setting():
    force = 1200 * statistics.mean([0.301, 0.299, 0.302, 0.298])
    result = check("deceleration")
    assert steps(result, "Force on the road") == pytest.approx([force])
    assert steps(result, "Force to set on the indicator") == pytest.approx([force - 150 * 720 / 1200])
    assert list(refused("deceleration", {"driving_axle_kg": "1200"})) == ["readings.driving_axle_kg"]
    uphill_both_ways = check("deceleration", {"tests.0.back_slope_pct": "0.3"})
    assert steps(uphill_both_ways, "Deceleration of a test")[0] == pytest.approx(
        0.301 - 9.81 * math.sin(math.atan(0.003))
    )


@pytest.mark.parametrize(
    ("kind", "changes", "regime", "expected"),
    [
        ("vacuum", {"dynamometer_vacuum_kpa": "48.25"}, EURO, "pass"),
        ("vacuum", {"dynamometer_vacuum_kpa": "48.26"}, EURO, "fail"),
        ("vacuum", {"runs.0.speed_kmh.2": "80.9"}, "r83-02", "pass"),
        ("vacuum", {"runs.0.speed_kmh.2": "80.9", "runs.0.speed_kmh.3": "80.9"}, "r83-02", "incomplete"),
        ("vacuum_annex_4a", {"runs.0.speed_kmh.2": "80.9", "runs.0.speed_kmh.3": "80.9"}, "r83-02", "pass"),
        ("vacuum", {"runs.0.vacuum_kpa": ["43", "53"] * 5}, "r83-02", "incomplete"),
        ("vacuum", {"duration_h": "4.1"}, "r83-02", "incomplete"),
        ("vacuum_50", {"cell.temperature_c": "26"}, OLD, "pass"),
        ("vacuum_50", {"cell.temperature_c": "26.1"}, OLD, "incomplete"),
        ("vacuum_50", {"cell.pressure_kpa": "99.2"}, OLD, "incomplete"),
        ("vacuum_50", {"runs.1.steady_s": "14"}, OLD, "incomplete"),
        ("vacuum_50", {"dynamometer_vacuum_kpa": "56.9"}, OLD, "fail"),
    ],
)
def test_the_vacuum_methods(kind, changes, regime, expected):
    assert verdict(kind, changes, regime) == expected


@pytest.mark.parametrize(
    ("changes", "power", "setting"),
    [
        ({}, 4.01 * 1.92 + 0.30, 8.0),
        ({"body": "fastback", "protuberance_area_m2": "0.029"}, 3.45 * 1.92, 6.6),
        ({"tyres": "other", "protuberance_area_m2": "0.28"}, 4.01 * 1.92 + 2.31 + 4.93e-4 * 1250, 10.6),
        (
            {"rollers": "single", "tyres": "other"},
            4.01 * 1.92 + 0.30 + (8.22e-4 + 0.33 * 4.93e-4) * 1250,
            9.2,
        ),
        ({"body": "fastback", "frontal_area_m2": "0.995", "protuberance_area_m2": "0"}, 3.45, 3.5),
    ],
)
def test_annex_4as_formula(changes, power, setting):
    result = check("road_load_formula", changes)
    assert steps(result, "Power at 80.5 km/h") == pytest.approx([power])
    assert steps(result, "Setting of the dynamometer") == [setting]
