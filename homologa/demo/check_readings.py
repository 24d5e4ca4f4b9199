"""Invented readings for every kind of laboratory check. Each passes under a regime that has the check."""

from typing import Any


def _rows(keys: str, *rows: str) -> list[dict[str, str]]:
    return [dict(zip(keys.split(), row.split(), strict=True)) for row in rows]


def _enclosure(hc_ppmc: str, temperature_k: str = "296") -> dict[str, str]:
    return {"hc_ppmc": hc_ppmc, "pressure_kpa": "101.2", "temperature_k": temperature_k}


def _brake(speed_kmh: str, indicated: str, *settings: str) -> dict[str, Any]:
    rows = _rows(f"{indicated} time_s", *settings)
    return {
        "classes": [
            {"inertia_kg": "1130", "total_inertia_kg": "1138", "speed_kmh": speed_kmh, "settings": rows}
        ]
    }


def _both_ways(count: int, **run: Any) -> list[dict[str, Any]]:
    return [{"direction": direction, **run} for direction in ("out", "back") * count]


ROAD = {
    "temperature_c": "14",
    "pressure_kpa": "100.8",
    "mean_wind_m_per_s": "1.6",
    "peak_wind_m_per_s": "3.2",
    "cross_wind_m_per_s": "0.9",
    "slope_pct": "0.3",
}
_ON_THE_ROAD = {"reference_mass_kg": "1200", "road": ROAD}
_STEADY_TORQUE = {"torque_nm": ["104", "106", "105"] * 7, "speed_kmh": ["79.8", "80.1", "80.1"] * 7}
_VACUUM = {
    "duration_h": "1.5",
    "runs": _both_ways(3, vacuum_kpa=["47.6", "48.4"] * 5, speed_kmh=["79.8", "80.3"] * 5),
    "dynamometer_vacuum_kpa": "48.1",
}
_DECLARED = {"issuer": "Sample Calibration Services", "number": "SC-1042", "finding": "conforms"}

_PETROL = {
    "vapour_pressure_bar": "0.60",
    "initial_boiling_c": "31",
    "distilled_10_c": "50",
    "distilled_50_c": "101",
    "distilled_90_c": "163",
    "final_boiling_c": "196",
    "residue_pct": "1",
    "olefins_pct": "15",
    "aromatics_pct": "36",
    "induction_period_min": "900",
    "gum_mg_per_100_ml": "1",
    "sulphur_pct": "0.02",
}
ANALYSES = {
    "leaded_petrol": {
        **_PETROL,
        "research_octane": "98.6",
        "density_kg_per_l": "0.746",
        "lead_g_per_l": "0.25",
    },
    "unleaded_petrol": {
        **_PETROL,
        "research_octane": "96.8",
        "motor_octane": "86.1",
        "density_kg_per_l": "0.755",
        "benzene_pct": "2.1",
        "copper_corrosion": "1",
        "lead_g_per_l": "0.002",
        "phosphorus_g_per_l": "0.0005",
    },
    "diesel": {
        "cetane": "51.5",
        "density_kg_per_l": "0.839",
        "distilled_50_c": "272",
        "distilled_90_c": "331",
        "final_boiling_c": "358",
        "flash_point_c": "68",
        "filter_plugging_c": "-12",
        "viscosity_mm2_per_s": "2.9",
        "sulphur_pct": "0.18",
        "copper_corrosion": "1",
        "carbon_residue_pct": "0.05",
        "ash_pct": "0.005",
        "water_pct": "0.01",
        "acid_mg_koh_per_g": "0.02",
        "insolubles_mg_per_100_ml": "0.8",
    },
}

READINGS: dict[str, dict[str, Any]] = {
    "analyser_curve": {
        "response_s": "12",
        "ranges": [
            {
                "full_scale": "1000",
                "unit": "ppm",
                "degree": 2,
                "points": _rows(
                    "nominal reading", "0 0.4", "180 186", "360 368", "540 546", "720 719", "900 887"
                ),
            }
        ],
    },
    "fid_response": {
        gas: {"cylinder_ppmc": "400", "reading_ppmc": reading}
        for gas, reading in (
            ("methane", "436"),
            ("propylene", "384"),
            ("toluene", "376"),
            ("propane_in_nitrogen", "406"),
        )
    },
    "converter": {
        "span_ppm": "80",
        "with_oxygen_ppm": "72",
        "with_ozone_ppm": "16",
        "converted_with_ozone_ppm": "71",
        "converted_ppm": "72.4",
        "final_ppm": "80.6",
    },
    "converter_bag": {
        "minutes": _rows("no_ppm nox_ppm", "400 420", "352 419", "314 417", "283 416", "260 413")
    },
    "pump": {
        "pressure_kpa": "100.9",
        "speeds": [
            {
                "points": _rows(
                    "flow_m3_per_min inlet_temperature_k inlet_depression_kpa "
                    "outlet_pressure_kpa revolutions period_s",
                    "8.735 298.1 2.0 0.5 7250 300",
                    "8.548 298.2 3.0 0.5 7240 300",
                    "8.381 298.2 4.0 0.5 7231 300",
                    "8.208 298.3 5.0 0.5 7220 300",
                    "8.057 298.4 6.0 0.5 7211 300",
                    "7.896 298.4 7.0 0.5 7200 300",
                )
            }
        ],
    },
    "venturi": {
        "pressure_kpa": "100.9",
        "points": _rows(
            "flow_m3_per_min inlet_temperature_k inlet_depression_kpa",
            *("9.172 297.6 2", "9.068 297.6 3", "8.989 297.7 4", "8.884 297.7 5"),
            *("8.801 297.8 6", "8.698 297.8 7", "8.611 297.9 8", "8.512 297.9 9"),
        ),
    },
    "system": {
        "gas": "propane",
        "cylinder_before_g": "812.46",
        "cylinder_after_g": "808.41",
        "volume_l": "72000",
        "sample_ppm": "87.4",
        "air_ppm": "2.8",
        "co2_pct": "0.04",
    },
    "dynamometer": _brake("80", "indicated_kw", "3 18.4", "5 12.0", "7 8.95", "9 7.1"),
    "dynamometer_force": _brake("80", "indicated_n", "140 17.9", "230 11.8", "320 8.85", "410 7.05"),
    "dynamometer_annex_4a": _brake("80.5", "indicated_kw", "3 29.8", "5 19.5", "7 14.5", "9 11.5"),
    "dynamometer_performance": {"settings": _rows("inertia_kg time_s calibration_time_s", "1130 19.9 19.5")},
    "power_curve": {
        "points": _rows("speed_kmh power_kw", "20 0.2", "40 0.9", "60 2.7", "80 6.3", "100 12.1")
    },
    "force_curve": {
        "a_n": "6.4",
        "b_n_per_kmh2": "0.0433",
        "points": _rows("speed_kmh force_n", "20 31", "40 80", "60 160", "80 284", "100 445", "120 622"),
    },
    "inertia": {
        "inertia_kg": "1360",
        "mechanical_inertia_kg": "680",
        "sequences": [
            {
                "readings": _rows(
                    "time_s force_n acceleration_m_per_s2", "11 720 1.04", "12 700 1.04", "13 705 1.04"
                )
            }
        ],
    },
    "enclosure_background": {
        "volume_m3": "42",
        "period_h": "4",
        "initial": _enclosure("3.1"),
        "final": _enclosure("6.4", "297"),
    },
    "enclosure_retention": {
        "volume_m3": "42",
        "period_h": "4",
        "propane_g": "4.02",
        "initial": _enclosure("3.0"),
        "mixed": _enclosure("161"),
        "final": _enclosure("158", "297"),
    },
    "opacimeter_screen": {"screen_per_m": "1.70", "reading_per_m": "1.72"},
    "opacimeter_length": {
        "column_length_m": "0.400",
        "gases": _rows(
            "opacity_pct temperature_k column_opacity_pct column_temperature_k",
            *("21 373 19.7 371", "40 373 37.9 371", "60 374 57.5 372", "79 374 76.7 372"),
        ),
    },
    "certificate": _DECLARED,
    "fuel_certificate": {
        "issuer": "Sample Fuels Laboratory",
        "fuel": "diesel",
        "analysis": ANALYSES["diesel"],
    },
    "fuel_declaration": _DECLARED | {"issuer": "Sample Fuels Laboratory", "number": "SF-2207"},
    "coast_down": {
        **_ON_THE_ROAD,
        "inertia_kg": "1250",
        "speeds": [
            {
                "speed_kmh": "80",
                "deviation_kmh": "5",
                "out_s": ["8.9", "9.0", "8.8", "9.0", "8.9"],
                "back_s": ["9.5", "9.5", "9.4", "9.6", "9.4"],
                "dynamometer_s": ["9.7", "9.7", "9.8", "9.7"],
            }
        ],
    },
    "torque": {
        **_ON_THE_ROAD,
        "speed_kmh": "80",
        "runs": _both_ways(3, **_STEADY_TORQUE),
        "dynamometer": _STEADY_TORQUE,
    },
    "integrated_torque": {
        "road": ROAD,
        "samples_per_s": "2",
        "runs": [
            {"torque_nm": ["0", peak, "140", "60", "-35"]}
            for peak in ("200", "204", "197", "202", "199", "198")
        ],
        "dynamometer_torque_nm": ["0", "208", "142", "62", "-30"],
    },
    "deceleration": {
        **_ON_THE_ROAD,
        "speed_kmh": "80",
        "tests": _rows(
            "out_m_per_s2 out_slope_pct back_m_per_s2 back_slope_pct",
            *("0.331 0.3 0.271 -0.3", "0.329 0.3 0.269 -0.3", "0.333 0.3 0.271 -0.3", "0.328 0.3 0.268 -0.3"),
        ),
        "rolling_n": "150",
        "driving_axle_kg": "720",
        "indicated_n": ["272", "274", "271", "273"],
    },
    "vacuum": _VACUUM,
    "vacuum_annex_4a": _VACUUM,
    "vacuum_50": {
        "road": {"temperature_c": "18", "pressure_kpa": "100.8"},
        "cell": {"temperature_c": "24", "pressure_kpa": "101.1"},
        "runs": _both_ways(2, vacuum_kpa="56.2", steady_s="20"),
        "dynamometer_vacuum_kpa": "56.5",
    },
    "road_load_formula": {
        "rollers": "twin",
        "body": "other",
        "tyres": "radial",
        "frontal_area_m2": "1.92",
        "protuberance_area_m2": "0.04",
        "inertia_kg": "1250",
    },
}
