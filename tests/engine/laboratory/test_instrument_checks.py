"""Expected values are worked from the law's formulas here, in floats or with numpy."""

import math
import statistics

import numpy as np
import pytest

from homologa.demo.check_readings import ANALYSES, READINGS
from tests.fixtures.checks import check, refused, steps, verdict

EURO, OLD, SMOKE = "70-220-euro4", "70-220-1978", "72-306"


def columns(rows, *keys):
    return [np.array([float(row[key]) for row in rows]) for key in keys]


def gases(*pairs):
    return [{"nominal": str(nominal), "reading": str(reading)} for nominal, reading in pairs]


@pytest.mark.parametrize("degree", [1, 2, 3, 4])
def test_an_analysers_curve_is_the_least_squares_polynomial(degree):
    reading, nominal = columns(READINGS["analyser_curve"]["ranges"][0]["points"], "reading", "nominal")
    expected = np.polynomial.polynomial.polyfit(reading, nominal, degree)
    result = check("analyser_curve", {"ranges.0.degree": degree})
    assert [float(each["value"]) for each in result["figures"]] == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(("bend", "expected"), [("1.999", "pass"), ("2", "pass"), ("2.001", "fail")])
def test_the_curve_may_be_two_per_cent_from_a_gas(bend, expected):
    # Residuals of (1, −2, 0, 2, −1) × bend are orthogonal to every straight line, so the fit is y = x.
    off = float(bend)
    readings = [102 + 200 * step for step in range(5)]
    pairs = [(f"{x - r * off:.3f}", x) for x, r in zip(readings, (1, -2, 0, 2, -1), strict=True)]
    assert verdict("analyser_curve", {"ranges.0.points": gases(*pairs), "ranges.0.degree": 1}) == expected


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"ranges.0.full_scale": "1125"}, "pass"),  # 900 is 80 % of it
        ({"ranges.0.full_scale": "1126"}, "incomplete"),
        ({"ranges.0.degree": 4}, "pass"),
        ({"ranges.0.degree": 5}, "incomplete"),  # six points, and seven are needed
        ({"ranges.0.points": gases(*[(x, x) for x in (200, 400, 600, 900, 900)])}, "incomplete"),
        ({"ranges.0.points": gases(*[(x, 5) for x in (200, 400, 600, 800, 900)])}, "fail"),
    ],
)
def test_a_curve_needs_enough_gases_up_to_the_full_scale(changes, expected):
    assert verdict("analyser_curve", changes) == expected


def test_in_1978_the_curve_has_no_tolerance_and_the_response_must_be_under_a_minute():
    bent = {"ranges.0.points.1.reading": "230"}
    assert (verdict("analyser_curve", bent), verdict("analyser_curve", bent, OLD)) == ("fail", "pass")
    assert verdict("analyser_curve", {"response_s": "60"}, OLD) == "fail"


@pytest.mark.parametrize(
    ("changes", "regime", "warns"),
    [
        ({"methane.reading_ppmc": "460"}, "r83-02", False),  # 1.15 is included in R83 only
        ({"methane.reading_ppmc": "460"}, EURO, True),
        ({"methane.reading_ppmc": "461"}, "r83-02", True),
        ({"propane_in_nitrogen.reading_ppmc": "420"}, EURO, False),
        ({"natural_gas": True}, EURO, True),  # 1.09 is above 1.05
        ({"natural_gas": True}, "r83-02", False),
    ],
)
def test_response_factors_are_only_recommended(changes, regime, warns):
    result = check("fid_response", changes, regime)
    assert (result["verdict"], bool(result["findings"])) == ("pass", warns)


def test_each_regime_has_its_own_formula_and_bound_for_the_converter():
    assert steps(check("converter"), "Efficiency of the converter") == pytest.approx([97.5])  # 1 − 1.4 / 56
    assert steps(check("converter", regime=OLD), "Efficiency of the converter") == pytest.approx(
        [5500 / 56.4]
    )
    worn = {"converted_with_ozone_ppm": "68"}  # 92 %
    assert (verdict("converter", worn), verdict("converter", worn, OLD)) == ("fail", "pass")


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"converted_with_ozone_ppm": "69.6"}, "pass"),  # exactly 95 %
        ({"converted_with_ozone_ppm": "69.59"}, "fail"),
        ({"final_ppm": "84"}, "pass"),
        ({"final_ppm": "84.01"}, "fail"),
        ({"with_ozone_ppm": "7.9"}, "incomplete"),
        ({"with_ozone_ppm": "2", "converted_with_ozone_ppm": "60"}, "incomplete"),
    ],
)
def test_the_converters_bounds(changes, expected):
    assert verdict("converter", changes) == expected


def test_method_a_finds_what_share_of_the_lost_no_comes_back():
    assert steps(check("converter_bag", regime=OLD), "Efficiency of the converter") == pytest.approx(
        [95]
    )  # 7 of 140
    assert verdict("converter_bag", {"minutes.4.nox_ppm": "405"}, OLD) == "fail"


def test_a_pumps_two_lines():
    keys = "flow_m3_per_min inlet_temperature_k inlet_depression_kpa outlet_pressure_kpa revolutions"
    flow, temperature, inlet, outlet, revolutions = columns(
        READINGS["pump"]["speeds"][0]["points"], *keys.split()
    )
    n = revolutions / 5
    v0 = flow / n * temperature / 273.2 * 101.33 / (100.9 - inlet)
    x0 = np.sqrt((inlet + outlet) / (100.9 + outlet)) / n
    (m, d0), (b, a) = np.polyfit(x0, v0, 1), np.polyfit(inlet + outlet, n, 1)
    assert [float(each["value"]) for each in check("pump")["figures"]] == pytest.approx([d0, -m, a, -b])
    assert verdict("pump", {"speeds.0.points.2.flow_m3_per_min": "8.45"}) == "fail"
    assert verdict("pump", {"speeds.0.points.5": None}) == "incomplete"


@pytest.mark.parametrize(("volume", "expected"), [(1.01, "pass"), (0.99, "fail")])
def test_a_pumps_intercept_must_rise_as_its_flow_falls(volume, expected):
    # At half the speed, each revolution delivers `volume` times as much: D0 goes by the same factor.
    (fast,) = READINGS["pump"]["speeds"]
    slow = [
        each | {"period_s": "600", "flow_m3_per_min": f"{float(each['flow_m3_per_min']) / 2 * volume:.5f}"}
        for each in fast["points"]
    ]
    assert verdict("pump", {"speeds": [fast, {"points": slow}]}) == expected


def test_a_venturis_coefficient_and_its_scatter():
    flow, temperature, depression = columns(
        READINGS["venturi"]["points"], "flow_m3_per_min", "inlet_temperature_k", "inlet_depression_kpa"
    )
    kv = flow * np.sqrt(temperature) / (100.9 - depression)
    result = check("venturi")
    assert steps(result, "Mean calibration coefficient Kv") == pytest.approx([kv.mean()])
    assert steps(result, "Standard deviation against the mean") == pytest.approx(
        [statistics.stdev(kv) / kv.mean() * 100]
    )
    assert verdict("venturi", {"points.7.flow_m3_per_min": "8.42"}) == "fail"
    assert verdict("venturi", {"points.7": None}) == "incomplete"
    assert verdict("venturi", {"points": READINGS["venturi"]["points"][:1] * 8}) == "incomplete"


def test_the_whole_system_recovers_propane_or_co():
    corrected = 87.4 - 2.8 * (1 - (0.04 + 0.00874) / 13.4)
    assert steps(check("system"), "Mass measured") == pytest.approx([72_000 * 1.967 * corrected / 3e6])
    co = {"gas": "co", "air_ppm": "0", "cylinder_before_g": None, "cylinder_after_g": None, "metered_g": "9"}
    assert verdict("system", co | {"sample_ppm": "105"}) == "pass"  # 72,000 × 1.25 × 105 is 9.45 g
    assert verdict("system", co | {"sample_ppm": "105.01"}) == "fail"
    assert verdict("system", co | {"sample_ppm": "94.99"}) == "fail"


def test_what_a_dynamometer_absorbs_under_each_regime():
    assert steps(check("dynamometer"), "Power absorbed")[1] == pytest.approx(
        1130 * (23.61**2 - 20.83**2) / 24_000
    )
    at_50 = check("dynamometer", {"classes.0.speed_kmh": "50"}, OLD)
    assert steps(at_50, "Power absorbed")[1] == pytest.approx(0.03857 * 1130 / 12, rel=2e-3)  # Annex VII, 4.9
    assert steps(check("dynamometer_force", regime=EURO), "Load absorbed")[1] == pytest.approx(
        1130 * 2.775 / 11.8
    )
    annex_4a = 1130 * (88.5**2 - 72.4**2) / 3.6**2 / 39_000
    assert steps(check("dynamometer_annex_4a"), "Power absorbed")[1] == pytest.approx(annex_4a)


@pytest.mark.parametrize(
    ("kind", "changes", "regime", "expected"),
    [
        ("dynamometer", {}, OLD, "incomplete"),  # nothing at 50 km/h
        ("dynamometer", {"classes.0.settings.1.time_s": "10.5"}, "r83-02", "fail"),
        # A brake that absorbs the same at every setting lies on a perfect line.
        ("dynamometer", {f"classes.0.settings.{n}.time_s": "12" for n in range(4)}, "r83-02", "fail"),
        ("dynamometer", {"classes.0.total_inertia_kg": "1150"}, "r83-02", "pass"),
        ("dynamometer", {"classes.0.total_inertia_kg": "1151"}, "r83-02", "fail"),
        ("dynamometer_performance", {"settings.0.time_s": "18.5"}, "r83-01", "pass"),
        ("dynamometer_performance", {"settings.0.time_s": "18.49"}, "r83-01", "fail"),
        # At 40 km/h: 6.3 / 8 = 0.7875, ± 0.039375 ± 0.315.
        ("power_curve", {"points.1.power_kw": "1.141875"}, "r83-02", "pass"),
        ("power_curve", {"points.1.power_kw": "1.1419"}, "r83-02", "fail"),
        ("power_curve", {"points.1.power_kw": "0.4331"}, "r83-02", "fail"),
        ("power_curve", {"points.0.power_kw": "-0.01"}, "r83-02", "fail"),
        # Up to 12 km/h: at most 6.3 × 0.15³ × 1.05 + 0.315 = 0.33733.
        ("power_curve", {"points.0": {"speed_kmh": "5", "power_kw": "0.337"}}, "r83-02", "incomplete"),
        ("power_curve", {"points.0": {"speed_kmh": "5", "power_kw": "0.338"}}, "r83-02", "fail"),
        # At 100 km/h: 6.4 + 433 ± 28.352.
        ("force_curve", {"points.4.force_n": "467.752"}, EURO, "pass"),
        ("force_curve", {"points.4.force_n": "467.753"}, EURO, "fail"),
        ("force_curve", {"points.5": None}, EURO, "incomplete"),
    ],
)
def test_the_dynamometers_bounds(kind, changes, regime, expected):
    assert verdict(kind, changes, regime) == expected


@pytest.mark.parametrize(
    ("forces", "moment", "automatic", "expected"),
    [
        ((550, 450, 500, 500), None, False, "pass"),
        ((551, 449, 500, 500), None, False, "fail"),
        ((520, 520, 520, 520), None, False, "pass"),
        ((521, 521, 521, 521), None, False, "fail"),  # the mean is more than 2 % off
        ((800, 200, 500, 500), "starting", False, "pass"),
        ((800, 500, 200, 500), "starting", False, "fail"),  # the second second
        ((800, 500, 200, 500), "gear_change", False, "pass"),
        ((800, 500, 500, 200), "gear_change", False, "fail"),
        ((800, 200, 500, 500), "gear_change", True, "fail"),
    ],
)
def test_simulated_inertia(forces, moment, automatic, expected):
    rows = [
        {"time_s": t, "force_n": f, "acceleration_m_per_s2": 1, "moment": moment}
        for t, f in enumerate(forces)
    ]
    test = {
        "inertia_kg": 1000,
        "mechanical_inertia_kg": 500,
        "automatic": automatic,
        "sequences.0.readings": rows,
    }
    assert verdict("inertia", test) == expected


def test_the_enclosures_background_calibration_and_retention():
    def grams(final, kelvin, initial):
        return 17.6 * 42e-4 * 101.2 * (final / kelvin - initial / 296)

    assert steps(check("enclosure_background"), "Background emission") == pytest.approx(
        [grams(6.4, 297, 3.1)]
    )
    assert [float(each["value"]) for each in check("enclosure_retention")["figures"]] == pytest.approx(
        [grams(161, 296, 3), grams(158, 297, 3)]
    )
    assert check("enclosure_background")["trace"][0]["inputs"]["V"] == "42"
    assert verdict("enclosure_background", {"final.hc_ppmc": "19.1"}) == "fail"  # 0.403 g
    assert verdict("enclosure_background", {"period_h": "3.9"}) == "incomplete"
    assert verdict("enclosure_retention", {"propane_g": "4.08"}) == "fail"  # −2.1 %
    assert verdict("enclosure_retention", {"final.hc_ppmc": "155"}) == "fail"  # −4.1 %


def test_under_euro_4_the_enclosures_figures_are_marked_as_unconfirmed():
    assert not check("enclosure_background")["findings"]
    assert {each["code"] for each in check("enclosure_background", regime=EURO)["findings"]} == {
        "unconfirmed_figure"
    }


def test_the_opacimeter():
    assert verdict("opacimeter_screen", {"reading_per_m": "1.75"}, SMOKE) == "pass"
    assert verdict("opacimeter_screen", {"reading_per_m": "1.649"}, SMOKE) == "fail"
    assert (
        verdict("opacimeter_screen", {"screen_per_m": "1.81", "reading_per_m": "1.9"}, SMOKE) == "incomplete"
    )
    linear = check(
        "opacimeter_screen", {"reading_per_m": None, "opacity_pct": "52", "length_m": "0.43"}, SMOKE
    )
    assert steps(linear, "Absorption coefficient read") == pytest.approx([-math.log(0.48) / 0.43])
    keys = ("opacity_pct", "temperature_k", "column_opacity_pct", "column_temperature_k")
    n, t, n0, t0 = columns(READINGS["opacimeter_length"]["gases"], *keys)
    length = (0.4 * t / t0 * np.log10(1 - n / 100) / np.log10(1 - n0 / 100)).mean()
    assert steps(check("opacimeter_length", regime=SMOKE), "Effective length") == pytest.approx([length])
    assert verdict("opacimeter_length", {"gases.3": None}, SMOKE) == "incomplete"


@pytest.mark.parametrize(
    ("fuel", "changes", "regime", "expected"),
    [
        ("diesel", {"cetane": "53"}, "r83-02", "pass"),
        ("diesel", {"cetane": "53.1"}, "r83-02", "fail"),
        ("diesel", {"filter_plugging_c": "-4"}, "r83-02", "fail"),
        ("diesel", {"ash_pct": None}, "r83-02", "incomplete"),
        ("unleaded_petrol", {"lead_g_per_l": "0.005"}, "r83-01", "pass"),
        ("unleaded_petrol", {"lead_g_per_l": "0.006"}, "r83-01", "fail"),
        ("leaded_petrol", {}, "r83-02", "pass"),
        ("leaded_petrol", {"loss_pct": "1", "antioxidant_ppm": "50"}, OLD, "fail"),  # 0.57 ± 0.03 g/l of lead
        ("leaded_petrol", {"loss_pct": "1", "antioxidant_ppm": "50", "lead_g_per_l": "0.54"}, OLD, "pass"),
    ],
)
def test_a_fuels_certificate(fuel, changes, regime, expected):
    assert (
        verdict("fuel_certificate", {"fuel": fuel, "analysis": ANALYSES[fuel] | changes}, regime) == expected
    )


def test_what_the_scan_garbles_of_a_fuel_brings_a_warning():
    (warning,) = check("fuel_certificate")["findings"]
    assert warning["code"] == "unconfirmed_figure"
    assert "0.043" in warning["message"]


@pytest.mark.parametrize(
    ("kind", "changes", "regime", "paths"),
    [
        (
            "pump",
            {"pressure_kpa": "1009", "speeds.0.points.1.period_s": "x"},
            EURO,
            ["pressure_kpa", "speeds.0.points.1.period_s"],
        ),
        ("converter", {"with_ozone_ppm": "72"}, EURO, ["with_ozone_ppm"]),
        ("system", {"cylinder_after_g": "812.46"}, EURO, ["cylinder_after_g"]),
        ("converter", {"final_ppm": "1e-99999"}, EURO, ["final_ppm"]),
        ("system", {"metered_g": "4"}, EURO, ["metered_g"]),
        (
            "inertia",
            {"sequences.0.readings.1.acceleration_m_per_s2": "0"},
            EURO,
            ["sequences.0.readings.1.acceleration_m_per_s2"],
        ),
        ("fuel_certificate", {}, OLD, ["fuel"]),
        ("fuel_certificate", {"analysis.density_kg_per_l": "839"}, "r83-02", ["analysis.density_kg_per_l"]),
    ],
)
def test_readings_that_cannot_be_are_refused_at_their_path(kind, changes, regime, paths):
    assert list(refused(kind, changes, regime)) == [f"readings.{path}" for path in paths]


def test_a_regime_has_only_its_own_checks():
    assert list(refused("deceleration", {}, EURO)) == ["kind"]  # deleted by 96/44/EC
    assert list(refused("pump", {}, "euro-9")) == ["regime"]
