from datetime import date

import pytest
from python_calamine import CalamineWorkbook

from measurements.files import kinds
from measurements.files.blanks import blank_workbook
from measurements.files.problems import Unreadable
from measurements.files.reader import read
from measurements.files.readings import readings_of

KINDS = [kind for unit in ("g/km", "g/test") for kind in kinds.kinds(unit).values()]


def readings(text, kind):
    return readings_of(read(text.encode(), kind))


@pytest.mark.parametrize("kind", KINDS, ids=lambda kind: kind.key)
def test_every_column_of_a_blank_workbook_is_known_again(kind, tmp_path):
    path = tmp_path / "blank.xlsx"
    path.write_bytes(blank_workbook(kind))
    (headings,) = CalamineWorkbook.from_path(path).get_sheet_by_index(0).to_python()
    table = read(("\t".join(headings) + "\n" + "\t".join("1" for _ in headings)).encode(), kind)
    found = {key: (column.heading.column, column.unit) for key, column in table.columns.items()}
    assert found == {
        field.key: (at, field.quantity and field.quantity.own) for at, field in enumerate(kind.fields)
    }


def test_bags_under_group_headings_in_the_rig_s_units():
    first, second = readings(
        ";;;Ambient;;;;;Exhaust;;;;Dilution air;;\n"
        "Test no;Date;Phase;Temp;Baro;RH;Distance;Vmix;CO;THC;NOx;CO2;CO;THC;NOx\n"
        ";;;K;mbar;%;m;m³;ppm;ppmC3;ppm;ppm;ppm;ppmC;ppm\n"
        "1;27.03.2026;2;;;;6955;40,5;28;7;19;21000;0;3;0\n"
        ";;1;296,15;1013,3;60;4052;51,961;470;30;70;16000;0;3,0;0\n"
        "2;28 Mar 2026;1;297,15;1010;55;4060;52;400;31;71;15000;1;2;0,1\n",
        kinds.DILUTED_BAGS,
    )
    assert (first.tested_on, second.tested_on) == (date(2026, 3, 27), date(2026, 3, 28))
    assert first.values["ambient"] == {
        "temperature_c": "23",
        "pressure_kpa": "101.33",
        "relative_humidity_pct": "60",
    }
    assert [bag["distance_km"] for bag in first.values["bags"]] == ["4.052", "6.955"]
    assert first.values["bags"][0] == {
        "distance_km": "4.052",
        "volume_l": "51961",
        "exhaust": {"co_ppm": "470", "hc_ppmc": "90", "nox_ppm": "70", "co2_pct": "1.6"},
        "air": {"co_ppm": "0", "hc_ppmc": "3", "nox_ppm": "0"},
    }


def test_weighed_out_bags():
    (run,) = readings("Distance [mi],CO [g],HC [mg],NOx (g)\n3.5,27.5,1100,4.7\n", kinds.DILUTED_BAGS)
    assert run.values == {
        "bags": [{"distance_km": "5.632704", "mass_g": {"co": "27.5", "hc": "1.1", "nox": "4.7"}}]
    }


def test_declared_results_leave_an_empty_cell_out():
    runs = readings(
        "Run,CO mg/km,THC + NOx mg/km,PM mg/km\n1,410,230,\n2,395,240,12\n", kinds.declared_results("g/km")
    )
    assert [run.values["results"] for run in runs] == [
        {"co": "0.41", "hc_nox": "0.23"},
        {"co": "0.395", "hc_nox": "0.24", "pm": "0.012"},
    ]


def test_runs_go_by_their_numbers_and_none_counts_twice():
    runs = readings("Run,CO\n10,1.5\n9,1.4\n", kinds.declared_results("g/km"))
    assert [run.values["results"]["co"] for run in runs] == ["1.4", "1.5"]
    with pytest.raises(Unreadable, match="Row 3, column A: Run “1” stands twice"):
        readings("Run,CO\n1,1.5\n1,1.5\n", kinds.declared_results("g/km"))


def test_a_production_sample_keeps_each_vin():
    (vehicle,) = readings("Chassis no,CO\n00123E45,1.5\n", kinds.production_sample("g/km"))
    assert (vehicle.vin, vehicle.values) == ("00123E45", {"results": {"co": "1.5"}})


def test_an_ageing_series():
    (series,) = readings('Odometer (km),CO\n0,0.9\n"10,000",1.1\n', kinds.ageing_series("g/km"))
    points = [{"km": "0", "results": {"co": "0.9"}}, {"km": "10000", "results": {"co": "1.1"}}]
    assert series.values == {"method": "measured", "points": points}


def test_smoke_readings():
    (test,) = readings(
        "Speed (1/min),k (m-1),Free acceleration k (1/m),Temperature °C,Pressure hPa\n"
        "2000,1.2,1.5,25,1000\n3000,1.1,1.4,,\n,,1.45,,\n",
        kinds.SMOKE_READINGS,
    )
    assert test.values == {
        "laboratory": {"temperature_k": "298.15", "pressure_kpa": "100"},
        "steady": [{"speed_rpm": "2000", "k_per_m": "1.2"}, {"speed_rpm": "3000", "k_per_m": "1.1"}],
        "free_acceleration_per_m": ["1.5", "1.4", "1.45"],
    }


def test_an_hc_recording_counts_from_its_first_sample():
    (recording,) = readings("Time [s],FID [ppm C1]\n100,40\n100.5,42.5\n", kinds.HC_RECORDING)
    assert recording.values == {"hc_recording": [["0", "40"], ["0.5", "42.5"]]}


@pytest.mark.parametrize(
    ("rows", "error"),
    [
        ("1,,23,4,9\n1,,23,7,9", "Row 3, column A: Bag “1” stands twice"),
        ("1,,23,4,9\n2,,24,7,9", "Row 3, column C: “Cell temperature” differs from row 2"),
        ("1,01/02/2026,23,4,9", "Row 2, column B: “01/02/2026” can be read with the day or the month first"),
        ("1,2026-02-30,23,4,9", "Row 2, column B: “2026-02-30” is not a date"),
    ],
)
def test_rows_that_contradict_each_other_are_refused(rows, error):
    with pytest.raises(Unreadable, match=error):
        readings(f"Bag,Date,Temperature,Distance,CO [g]\n{rows}\n", kinds.DILUTED_BAGS)


def test_a_column_that_is_passed_over_is_named():
    table = read(b"CO [g/km],Soot [g/km]\n0.4,0.02\n", kinds.declared_results("g/km"))
    assert table.notes == ["Not read: column B “Soot [g/km]”."]


def test_a_row_of_totals_is_no_bag():
    table = read(
        b"Run,Bag,Distance,CO [g]\n1,1,4,9\n1,2,7,3\n1,Total,11,12\nMean,,5.5,6\n", kinds.DILUTED_BAGS
    )
    assert [record.row for record in table.records] == [2, 3]
    assert "Left out as remarks, totals or repeated headers: rows 4, 5." in table.notes


@pytest.mark.parametrize(
    "days", [("27/03/2026", "02/04/2026"), ("3/27/2026", "4/2/2026"), ("", "April 2, 2026")]
)
def test_the_other_dates_show_whether_the_day_stands_first(days):
    text = "Date;CO\n" + "".join(f"{day};1.5\n" for day in days)
    assert readings(text, kinds.declared_results("g/km"))[1].tested_on == date(2026, 4, 2)


@pytest.mark.parametrize("day", ["46108", "46108,6", "27-Mar-26", "27.03.26", "20260327"])
def test_a_day_as_spreadsheets_and_rigs_write_it(day):
    (run,) = readings(f"Date;CO\n{day};1.5\n", kinds.declared_results("g/km"))
    assert run.tested_on == date(2026, 3, 27)


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ("Test 1\nDistance,CO [g]\n4,9\n\nTest 2\nDistance,CO [g]\n4,8\n", "Row 6: A second table"),
        (
            "Bag,Distance,Volume,CO,HC,NOx\n1,4,50000,400,50,30\n\nTemp,Baro\n23,101\n",
            "Row 4: A second table",
        ),
        ("Distance,CO [g],,Distance,CO [g]\n4,9,,4,8\n", "If these are two tables"),
    ],
)
def test_two_tables_on_a_sheet_are_not_taken_for_one(text, error):
    with pytest.raises(Unreadable, match=error):
        readings(text, kinds.DILUTED_BAGS)


def test_a_dossier_s_error_is_placed_at_its_cell():
    table = read(b"Distance,CO [g],HC [g]\n4,9,1\n7,8,\n", kinds.DILUTED_BAGS)
    (run,) = readings_of(table)
    assert run.problem(table, "bags.1.mass_g.co", "Too high.").place == "Row 3, column B"
    assert run.problem(table, "bags.1.mass_g.hc", "Missing.").place == "Row 3, column C"
