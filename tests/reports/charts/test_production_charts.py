from xml.etree import ElementTree

import engine
from reports.charts.production import production_charts

CAR = {
    "category": "M1",
    "unladen_mass_kg": 1100,
    "max_mass_kg": 1600,
    "seats": 5,
    "engine_capacity_cm3": 1598,
}


def charts(regime, fuel, type_1, day="2026-03-02", **approved):
    dossier = {
        "regime": regime,
        "date": day,
        "purpose": "production",
        "vehicle": CAR | {"fuel": fuel},
        "approved": {"date": day, **approved},
        "tests": {"type_1": type_1},
    }
    drawn = production_charts(engine.evaluate(dossier)["tests"]["type_1"])
    return {title: ElementTree.fromstring(svg) for title, svg in drawn}


def diesels(*hc_nox):
    return [{"results": {"co": "0.6", "hc_nox": each, "pm": "0.05"}} for each in hc_nox]


def cars(*nox):
    return [{"results": {"co": "0.5", "hc": "0.05", "nox": each}} for each in nox]


def test_one_vehicle_needs_no_chart():
    assert charts("r83-02", "diesel", {"runs": diesels("1.2", "1.3", "1.1")}) == {}


def test_a_sample_shows_the_first_vehicles_mean_and_the_statistic():
    drawn = charts("r83-02", "diesel", {"runs": diesels("1.2", "1.3", "1.1"), "sample": diesels("1.0")})

    chart = drawn["HC + NOx of each vehicle"]
    # 1.1 + 0.973 × 0.14142
    assert chart.get("aria-label").endswith("limit of 1.13 g/km: 1.2, 1. The mean plus kS is 1.238")
    # The vehicle over the limit is a cross, and the other a dot.
    assert len(chart.findall("{*}circle")) == 1


def test_a_sequential_test_follows_each_pollutant_until_it_is_decided():
    drawn = charts("70-220-euro4", "unleaded_petrol", {"sample": cars("0.060", "0.070", "0.066", "0.068")})

    assert drawn["NOx, test statistic"].get("aria-label").count("after") == 2
    # With no scatter at all there is no statistic to draw.
    assert "CO, test statistic" not in drawn


def test_annex_4a_counts_the_failed_vehicles():
    sample = cars("0.3", "0.9", "0.3")

    drawn = charts("r83-01", "unleaded_petrol", {"sample": sample}, day="1993-03-01", route="annex_4a")

    steps = "0 after vehicle 1; 1 after vehicle 2; 1 after vehicle 3"
    assert drawn["Failed vehicles"].get("aria-label") == f"Failed vehicles: {steps}"
