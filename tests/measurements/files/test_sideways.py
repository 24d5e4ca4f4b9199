"""Tables with the quantities down the side."""

from datetime import date

import pytest

from measurements.files import kinds
from measurements.files.fields import Answers
from measurements.files.problems import Unreadable
from measurements.files.reader import read
from measurements.files.readings import readings_of
from tests.measurements.files.saving import as_xlsx

BAGS, RESULTS = kinds.DILUTED_BAGS, kinds.declared_results("g/km")
REPORT = """Clean Air Laboratory, cell 2
Test no;1234;Operator;A. N.
Date;27.03.2026
Barometer;1008,2;mbar

Quantity;Unit;Bag 1;Bag 2;Total
Distance;m;4060;6930;10990
Vmix;m³;72,4;37,1;109,5

Exhaust sample
CO;ppm;168;41
THC;ppmC3;34;9

Dilution air;;Bag 1;Bag 2
CO;ppm;0,4;0,3
"""
SAMPLED = [
    {"distance_km": "4.06", "exhaust": {"co_ppm": "168"}, "air": {"co_ppm": "0.4"}},
    {"distance_km": "6.93", "exhaust": {"co_ppm": "41"}, "air": {"co_ppm": "0.3"}},
]


def readings(text, kind=BAGS, **answers):
    return readings_of(read(text.encode(), kind, Answers(**answers)))


def test_a_rig_s_report_with_particulars_sections_and_totals():
    table = read(REPORT.encode(), BAGS)
    (run,) = readings_of(table)
    assert (run.tested_on, run.values["ambient"]) == (date(2026, 3, 27), {"pressure_kpa": "100.82"})
    assert run.values["bags"][1] == {
        "distance_km": "6.93",
        "volume_l": "37100",
        "exhaust": {"co_ppm": "41", "hc_ppmc": "27"},
        "air": {"co_ppm": "0.3"},
    }
    assert table.notes == ["Left out as remarks, totals or repeated headers: column E."]
    assert run.problem(table, "bags.1.air.co_ppm", "Too high.").place == "Row 15, column D"


@pytest.mark.parametrize(
    "text",
    [
        "Phase,,2,1\nDistance,,6.93,4.06\nSample,CO,41,168\nAmbient,CO,0.3,0.4\n",
        ",Phase 1,Phase 2\nDistance,4060,6930,m\nExhaust CO,168,41,ppm\nAir CO,0.4,0.3,ppm\n",
        "Distance [km],4.06,6.93\nCO,168,41\nBackground CO,0.4,0.3\n",
    ],
)
def test_other_layouts_of_the_same_bags(text):
    assert [run.values for run in readings(text)] == [{"bags": SAMPLED}]


def test_the_bags_of_two_runs():
    text = ",Test 1,,Test 2\n,Bag 1,Bag 2,Bag 1,Bag 2\nDistance,4,7,4.1,7.1\nCO [g],27,3,26,2\n"
    distances = [[bag["distance_km"] for bag in run.values["bags"]] for run in readings(text)]
    assert distances == [["4", "7"], ["4.1", "7.1"]]


@pytest.mark.parametrize("titles", ["Test 1,Mean of all,Euro 2", "Measured,Final,Limit"])
def test_limits_and_derived_figures_are_no_runs(titles):
    text = f"Pollutant,Unit,{titles}\nCO,g/km,0.4,0.48,2.2\nHC+NOx,mg/km,230,276,500\n"
    assert [run.values["results"] for run in readings(text, RESULTS)] == [{"co": "0.4", "hc_nox": "0.23"}]


def test_its_sheet_is_found_among_others():
    content = as_xlsx(About=[["Read me"]], Report=[["CO", 0.4], ["HC", 0.05]])
    assert readings_of(read(content, RESULTS))[0].values == {"results": {"co": "0.4", "hc": "0.05"}}


def test_an_unknown_heading_is_mapped_by_its_row():
    text = REPORT.replace("Distance", "Strecke")
    with pytest.raises(Unreadable, match="Which row holds it"):
        readings(text)
    assert readings(text, columns={"distance_km": "7"})[0].values["bags"][0]["distance_km"] == "4.06"


@pytest.mark.parametrize(
    ("rows", "error"),
    [
        ("Distance,4,7\nCO [g],27,low", "Row 3, column C: “low” is not a number"),
        ("Distance,4,06,6,93\nCO [g],27,5,3,1", "Row 2, column D: .* decimal mark"),
        ("Distance,4,7\nCO [g],27,3\n\n,Bag 3,Bag 4\nDistance,4,7", "Row 5: A second table"),
        ("Distance,4,7\nCO [g],27,3\nTemperature,23,24", "Row 4, column C: .* differs from column B"),
    ],
)
def test_an_error_names_the_cell_of_the_file(rows, error):
    with pytest.raises(Unreadable, match=error):
        readings(f",Bag 1,Bag 2\n{rows}\n")
