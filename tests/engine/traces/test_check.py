"""The logs here are built from the law's corner points, typed anew, and not from the rulebook's."""

import numpy as np
import pytest

import limits
from engine.traces.band import Curve, band_around
from engine.traces.check import check_trace
from engine.traces.plot import plot_data
from limits.cycles import cycles, provisions

URBAN = (
    "0:0 11:0 15:15 23:15 25:10 28:0 49:0 54:15 56:15 61:32 85:32 93:10 96:0 117:0 122:15 124:15 133:35 "
    "135:35 143:50 155:50 163:35 176:35 178:32 185:10 188:0 195:0"
)
URBAN_AUTOMATIC = URBAN.replace("54:15 56:15 ", "").replace("122:15 124:15 133:35 135:35 ", "")
EXTRA = "0:0 20:0 25:15 27:15 36:35 38:35 46:50 48:50 61:70 111:70 119:50 188:50 201:70 251:70 "
FAST = EXTRA + "286:100 316:100 336:120 346:120 362:80 370:50 380:0 400:0"
SLOW = EXTRA + "275:90 358:90 362:80 370:50 380:0 400:0"


def cycle(name, regime="r83-02"):
    return cycles(limits.regime(regime))[name]


def driven(*schedules, rate=10, before=0.0, after=0):
    corners = [(0.0, 0.0)]
    for schedule in schedules:
        start = corners[-1][0]
        pairs = (each.split(":") for each in schedule.split()[1:])
        corners += [(start + float(second), float(speed)) for second, speed in pairs]
    times = np.arange(0, (before + corners[-1][0] + after) * rate + 1) / rate
    return times, np.interp(times - before, *zip(*corners, strict=True))


def urban(**options):
    return driven(*[URBAN] * 4, **options)


def checked(log, name="urban", regime="r83-02", **options):
    return check_trace(*log, cycle(name, regime), **options).as_json()


def changed(log, start, end, by):
    times, speeds = log
    return times, speeds + by * ((times > start - 1e-9) & (times < end + 1e-9))


def annex_4a(stop_s=600):
    cold = np.array(cycle("ftp75").parts[0].manual, dtype=float)[:, 1]
    speeds = np.concatenate([np.zeros(30), cold, np.zeros(2 + stop_s), cold])
    return np.arange(len(speeds), dtype=float), speeds


@pytest.mark.parametrize(
    ("name", "regime", "schedules", "km"),
    [
        ("urban", "70-220-1977", [URBAN] * 4, 4 * 1.0146),
        ("nedc", "r83-01", [*[URBAN] * 4, FAST], 4 * 1.0146 + 6.955),
        ("nedc", "70-220-euro4", [*[URBAN.replace("178:32", "178:35")] * 4, FAST], 4 * 1.0183 + 6.955),
        ("nedc-90", "r83-02", [*[URBAN] * 4, SLOW], 4 * 1.0146 + 6.609),
    ],
)
def test_each_cycle_driven_exactly_is_within_and_has_its_distance(name, regime, schedules, km):
    result = checked(driven(*schedules, rate=1), name, regime)
    assert (result["verdict"], result["offset_s"], result["deviations"]) == ("within", "0.00", [])
    assert float(result["distance_km"]) == pytest.approx(km, abs=0.001)
    assert result["theoretical_distance_km"] == result["distance_km"]


@pytest.mark.parametrize("rate", [0.5, 1, 3, 20])
def test_the_offset_is_found_at_any_sampling_rate(rate):
    result = checked(urban(rate=rate, before=47.3, after=90))
    assert result["verdict"] == "within"
    assert float(result["offset_s"]) == pytest.approx(47.3, abs=0.11)


def test_the_band_is_the_highest_and_lowest_speed_within_the_time_tolerance():
    theory = Curve(*np.array(cycle("ftp75").parts[0].manual[:300], dtype=float).T)
    band = band_around(theory, 3.2, 1)
    times = np.arange(2, 297, 0.07)
    windows = theory.at(times[:, None] + np.arange(-100, 101) / 100)
    assert band.upper.at(times) == pytest.approx(windows.max(axis=1) + 3.2)
    assert band.lower.at(times) == pytest.approx(windows.min(axis=1) - 3.2)


@pytest.mark.parametrize(("regime", "tolerance"), [("70-220-1978", 1), ("r83-02", 2)])
def test_the_edge_of_the_band_is_within_it(regime, tolerance):
    assert checked(changed(urban(), 70, 75, tolerance), regime=regime)["verdict"] == "within"
    assert checked(changed(urban(), 70, 75, tolerance + 0.01), regime=regime)["verdict"] == "deviates"


def test_a_deviation_begins_and_ends_where_the_line_between_samples_crosses_the_band():
    (found,) = checked(changed(urban(rate=1, before=20), 90, 92, 4))["deviations"]
    assert (found["start_s"], found["end_s"], found["log_time_s"]) == ("69.50", "72.50", "89.50")
    assert (found["kind"], found["excess_kmh"], found["lawful_reasons"]) == ("too_fast", "2.00", [])


@pytest.mark.parametrize(
    ("start", "end", "verdict"),
    [(61, 61.4, "within"), (61, 61.5, "deviates"), (70, 70.1, "deviates"), (195, 195.1, "deviates")],
)
def test_half_a_second_outside_is_allowed_only_at_a_change_of_phase(start, end, verdict):
    # Twice the tolerance, so that the line crosses the band half a sample before and after.
    assert checked(changed(urban(), start, end, 4))["verdict"] == verdict


@pytest.mark.parametrize(("start", "end", "reason"), [(137, 141, "full_throttle"), (88, 91, "no_brakes")])
def test_a_reason_must_suit_the_phase(start, end, reason):
    (deviation,) = checked(changed(urban(), start, end, -7))["deviations"]
    assert (deviation["kind"], deviation["lawful_reasons"]) == ("too_slow", [reason])


def test_an_automatic_drives_straight_past_the_gear_changes():
    log = driven(*[URBAN_AUTOMATIC] * 4)
    assert checked(log, regime="70-220-1978", automatic=True)["verdict"] == "within"
    assert checked(log, regime="70-220-1978")["verdict"] == "deviates"


def test_a_low_powered_drive_deviates_and_an_urban_one_is_another_cycle():
    assert checked(driven(*[URBAN] * 4, SLOW), "nedc")["verdict"] == "deviates"
    assert checked(urban(), "nedc")["verdict"] == "wrong_cycle"
    assert checked(annex_4a(), "nedc")["verdict"] == "wrong_cycle"
    assert checked(([0, 2000], [0, 0]))["verdict"] == "wrong_cycle"


def test_a_log_may_lack_idling_at_its_ends_but_no_driving():
    times, speeds = urban(rate=1)
    late = checked((times[8:], speeds[8:]))
    assert (late["verdict"], "lacks 8 s" in late["notes"][0]) == ("within", True)
    assert [each["kind"] for each in checked((times[:-60], speeds[:-60]))["deviations"]] == ["not_recorded"]


def test_a_log_that_is_cut_off_at_speed_keeps_its_offset():
    times, speeds = driven(*[URBAN] * 4, FAST, rate=2, before=12)
    result = checked((times[:2260], speeds[:2260]), "nedc")
    assert (result["offset_s"], [each["kind"] for each in result["deviations"]]) == (
        "12.00",
        ["not_recorded"],
    )


def test_a_cold_start_test_alone_is_found_and_what_lacks_is_said():
    times, speeds = annex_4a()
    result = checked((times[:1420], speeds[:1420]), "ftp75")
    assert (result["verdict"], result["offset_s"]) == ("wrong_cycle", "30.00")
    assert result["notes"] == ["The log holds the cold start test, but not the hot start test."]


def test_annex_4a_has_an_offset_for_each_part_and_leaves_out_the_rest_of_the_log():
    result = checked(annex_4a(), "ftp75")
    assert result["verdict"] == "within"
    assert [part["offset_s"] for part in result["parts"]] == ["30.00", "2004.00"]
    assert float(result["distance_km"]) == pytest.approx(11.99 + 5.78, abs=0.01)


@pytest.mark.parametrize(("stop_s", "kinds"), [(539, ["stop"]), (540, []), (660, []), (661, ["stop"])])
def test_annex_4a_stops_for_nine_to_eleven_minutes(stop_s, kinds):
    assert [each["kind"] for each in checked(annex_4a(stop_s), "ftp75")["deviations"]] == kinds


@pytest.mark.parametrize(("end", "verdict"), [(41, "within"), (42, "deviates")])
def test_annex_4a_allows_two_seconds_outside_anywhere(end, verdict):
    assert checked(changed(annex_4a(), 40, end, 6.4), "ftp75")["verdict"] == verdict


def test_the_plot_keeps_a_peak_between_whole_seconds():
    (part,) = plot_data(check_trace(*changed(urban(), 70.4, 70.4, 9), cycle("urban")))
    assert [70.4, 41] in part["speed"]
    assert part["marks"][0]["speed_kmh"] == 41


@pytest.mark.parametrize(
    ("regime", "names"),
    [
        ("70-220-1977", "urban"),
        ("70-220-euro3", "urban nedc"),
        ("r83-01", "urban nedc nedc-90 ftp75"),
        ("72-306", ""),
    ],
)
def test_each_regime_has_its_own_cycles_and_cites_them(regime, names):
    assert list(cycles(limits.regime(regime))) == names.split()
    assert all("Annex" in each.source for each in provisions(limits.regime(regime)))
