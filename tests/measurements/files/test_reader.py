import io
import zipfile
from decimal import Decimal

import pytest
import xlsxwriter

from measurements.files import bounds, kinds
from measurements.files.fields import Answers
from measurements.files.logs import samples
from measurements.files.problems import Question, Unreadable
from measurements.files.reader import read
from tests.measurements.files.saving import as_ods, as_xls, as_xlsx

CLEAN = "Time [s],Speed [km/h]\n0,0\n0.5,12.5\n1200,36\n"
ROWS = [["Time [s]", "Speed [km/h]"], [0, 0], [0.5, 12.5], [1200, 36]]
SAMPLES = [(0, 0), (Decimal("0.5"), Decimal("12.5")), (1200, 36)]
CARS = kinds.vehicle_list("g/km")


def table_of(content, kind=kinds.SPEED_TRACE, **answers):
    return read(content.encode() if isinstance(content, str) else content, kind, Answers(**answers))


def log_of(content, **answers):
    return samples(table_of(content, **answers), "speed")


def problem_of(content, kind=kinds.SPEED_TRACE, **answers):
    (problem,) = table_of(content, kind, **answers).problems
    return problem


FORMS = {
    "clean": CLEAN,
    **{name: CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")},
    "windows line ends": CLEAN.replace("\n", "\r\n"),
    "old mac line ends": CLEAN.replace("\n", "\r"),
    "tabs": CLEAN.replace(",", "\t"),
    "bars": CLEAN.replace(",", "|"),
    "spaces": "Time [s] Speed [km/h]\n0 0\n0,5 12,5\n1200 36\n",
    "aligned": "  Test time   Vehicle speed\n  0.0    0.0\n  0.5   12.5\n1200.0  36.0\nEnd of test\n",
    "decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "quoted decimal commas": 'Time,Speed\n0,0\n"0,5","12,5"\n1200,36\n',
    "thousands commas": 'Time,Speed\n0,0\n0.5,12.5\n"1,200",36\n',
    "thousands points": "Time;Speed\n0;0\n0,5;12,5\n1.200;36\n",
    "thousands spaces": "Time;Speed\n0;0\n0,5;12,5\n1\N{NO-BREAK SPACE}200,0;36\n",
    "declared separator": "sep=;\n" + CLEAN.replace(",", ";"),
    "title rows": "Speed log, cell 2\nTime,14:05\nOperator,A. N.\n\n" + CLEAN,
    "units in a second row": "Time,Speed\nms,m/s\n0,0\n500,12.5 km/h\n1200000,10\n",
    "groups above": "Clock,Rollers,\nTime [s],Speed [km/h],Force [N]\n0,0,0\n0.5,12.5,9\n1200,36,7\n",
    "keys below": "Time [sec],Dyno Velocity [km/h],OBD Velocity [km/h]\ntimes,velocities,obd\n"
    "0,0,1\n0.5,12.5,1\n1200,36,1\n",
    "empty rows and columns": ",Time,,Speed,\n,,,,\n,0,,0,\n\n,0.5,,12.5,\n  \n,1200,,36,\n,,,,\n",
    "other order, case and spelling": "VEHICLE_SPEED_KPH,time_s\n0,0\n12.5,0.5\n36,1200\n",
    "other speeds beside it": "t,Target speed,Engine speed,Speed [rpm],Speed\n"
    "0,1,1,1,0\n0.5,1,1,1,12.5\n1200,1,1,1,36\n",
    "each axle beside it": "DAQ_Time[s],Time[s],Dyno_Spd_Rear[mph],Dyno_Spd[kph]\n"
    "7,0,1,0\n8,0.5,1,12.5\n9,1200,1,36\n",
    "bare units": "sec,km/h\n0,0\n0.5,12.5\n1200,36\n",
    "exponents": "Time,Speed\n0e0,-0.0\n5E-01,1.25e+1\n1.2e3,36\n",
    "times of day over midnight": "Time,Speed\n23:50:00,0\n23:50:00.5,12.5\n00:10:00,36\n",
    "time stamps": "Date/Time,Speed\n2026-03-27 23:50:00,0\n2026-03-27 23:50:00.5,12.5\n"
    "2026-03-28 00:10:00,36\n",
    "time stamps with AM and PM": "Time,Speed\n3/27/2026 11:50:00 PM,0\n3/27/2026 11:50:00.5 PM,12.5\n"
    "3/28/2026 12:10:00 AM,36\n",
    "a colon before the milliseconds": "Time,Speed\n9:00:00:000,0\n9:00:00:500,12.5\n9:20:00:000,36\n",
    "a clock beside the seconds": "Time,Time [s],Speed\n9:00:00,0,0\n9:00:00,0.5,12.5\n9:20:00,1200,36\n",
    "units and no names": "cycSecs,Flow cc/s,Target [km/h],Roller [km/h]\n"
    "0,1,1,0\n0.5,1,1,12.5\n1200,1,1,36\n",
    "the dynamometer's command beside it": "Time,Dyno speed command,Speed\n0,1,0\n0.5,1,12.5\n1200,1,36\n",
    "a summary below": CLEAN + "\nMax,36\nDistance,8.08\nEnd of test,12:00:01\n",
    "a repeated header and row": CLEAN.replace("1200", "Time [s],Speed [km/h]\n0.5,12.5\n1200"),
    "times beyond the last speed": CLEAN + "1201,\n1202,\n",
    "xlsx": as_xlsx(Log=ROWS),
    "xlsx with text for numbers": as_xlsx(Log=[ROWS[0], ["0", "0"], ["0,5", "12,5"], [1200, 36]]),
    "xlsx among other sheets": as_xlsx(About=[["Read me"]], Log=[["Title"], [], *ROWS], Blank=ROWS[:1]),
    "xls": as_xls(ROWS),
    "ods": as_ods(ROWS),
}


@pytest.mark.parametrize("form", FORMS)
def test_a_file_as_people_save_it_reads_like_a_clean_one(form):
    assert log_of(FORMS[form]) == SAMPLES


@pytest.mark.parametrize(
    ("encoding", "make"),
    [
        ("cp1252", "Citroën"),
        ("cp1251", "Волжский автомобильный завод"),
        ("utf-16", "Škoda ɛɔ"),
        ("utf-8", "日産"),
    ],
)
def test_names_keep_their_letters(encoding, make):
    table = table_of(f"Make,Fuel,CO\n{make},Petrol,0.5\n".encode(encoding), CARS).require()
    assert table.records[0].values == {"make": make, "fuel": "Petrol", "co": Decimal("0.5")}


def test_a_guessed_code_page_is_named_and_can_be_corrected():
    content = "Make,Fuel,CO\nŻuk,Petrol,0.5\n".encode("cp1250")
    assert "cp1252" in table_of(content, CARS).notes[0]
    assert table_of(content, CARS, encoding="cp1250").records[0].text("make") == "Żuk"
    assert problem_of(content, CARS, encoding="utf-8").row == 2


def test_miles_are_converted_exactly():
    assert log_of("Time[s],Dyno_Spd[mph]\n0,0\n1,50\n")[1] == (1, Decimal("80.4672"))


@pytest.mark.parametrize("first_day", [0, 46108])
@pytest.mark.parametrize("shown_as", ["hh:mm:ss.0", "[h]:mm:ss", "yyyy-mm-dd hh:mm:ss"])
def test_a_workbook_s_times_run_through_midnight(first_day, shown_as):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        sheet, as_time = book.add_worksheet(), book.add_format({"num_format": shown_as})
        sheet.write_row(0, 0, ["Time", "Speed"])
        sheet.write_column(1, 0, [first_day + 1 + second / 86_400 for second in (-1, 0, 0.5)], as_time)
        sheet.write_column(1, 1, [0, 1, 2])
    assert log_of(content.getvalue()) == [(0, 0), (1, 1), (Decimal("1.5"), 2)]


def test_a_clock_without_hours_runs_through_the_hour():
    assert log_of("Time,Speed\n59:59.5,0\n00:00.0,1\n") == [(0, 0), (Decimal("0.5"), 1)]


@pytest.mark.parametrize(
    ("times", "unit"), [("46108.5 46108.5000115741 46108.5138888889", "days"), ("0 1000 1200000", "ms")]
)
def test_times_that_cannot_be_seconds_are_asked_about(times, unit):
    content = "Time,Speed\n" + "".join(f"{time},5\n" for time in times.split())
    with pytest.raises(Unreadable, match=f"{unit}. Which unit"):
        log_of(content)
    seconds = [float(second) for second, _ in log_of(content, units={"time": unit})]
    assert seconds == pytest.approx([0, 1, 1200], abs=1e-4)


def test_the_sheet_that_was_chosen_and_figures_above_the_table_are_named():
    content = as_xlsx(About=[["Read me"]], Log=[["Inertia", 1360], ["Title"], *ROWS])
    assert table_of(content).notes == [
        "Of the workbook's 2 sheets, “Log” was read.",
        "Not read, above the table: row 1.",
    ]


def test_a_spreadsheet_s_number_loses_its_binary_noise():
    table = table_of(as_xlsx(List=[["Fuel", "HC+NOx"], ["Diesel", 0.1 + 0.2]]), CARS)
    assert table.records[0].values["hc_nox"] == Decimal("0.3")


def test_a_number_that_could_be_read_in_two_ways_is_asked_about():
    content = "Time;Speed\n0;0\n1,234;5\n"
    problem = problem_of(content)
    assert (problem.question, problem.row, problem.column) == (Question.DECIMAL_MARK, 3, "A")
    assert log_of(content, decimal_mark="comma")[1][0] == Decimal("1.234")
    assert log_of(content, decimal_mark="point")[1][0] == 1234


def test_values_that_do_not_fit_their_unit_are_asked_about():
    content = "Fuel,CO [mg/km]\nDiesel,0.07\nDiesel,0.2\n"
    problem = problem_of(content, CARS)
    assert problem.question == Question.UNIT
    assert "says mg/km" in problem.message
    assert "look like g/km" in problem.message
    assert table_of(content, CARS, units={"": "g/km"}).records[0].values["co"] == Decimal("0.07")


def test_a_remembered_unit_is_doubted_like_a_heading_s():
    content = "Fuel,CO [mg/km]\nDiesel,270\n"
    assert problem_of(content, CARS, units={"co": "g/km"}, remembered=True).question == Question.UNIT


@pytest.mark.parametrize("heading", ["Speed [ft/s]", "Speed [km/h or mph]", "Speed [knots]", "Speed\ns,yd/s"])
def test_an_unclear_unit_is_asked_about(heading):
    assert problem_of(f"Time,{heading}\n0,0\n1,5\n").question == Question.UNIT


def test_an_assumed_unit_is_said():
    assert table_of("Time [s],Speed\n0,0\n1,5\n").notes == [
        "The file names no unit for “Speed”: read as km/h."
    ]


def test_a_table_without_a_header_is_mapped_by_the_user_and_keeps_its_first_row():
    content = "0,0\n0.5,12.5\n1200,36\n"
    assert "no header" in problem_of(content).message
    assert log_of(content, columns={"time": "A", "speed": "2"}) == SAMPLES


def test_unknown_headings_are_mapped_by_name():
    content = CLEAN.replace("Speed [km/h]", "Fart")
    assert problem_of(content).field == "speed"
    assert log_of(content, columns={"speed": "fart"}) == SAMPLES


def test_a_column_that_is_known_by_its_unit_alone_is_named():
    assert table_of(CLEAN.replace("Speed", "Fart")).notes == [
        "No heading says “Speed”: “Fart [km/h]” was taken for it, by its unit."
    ]
    assert problem_of(CLEAN.replace("Speed", "Drive_Trace")).field == "speed"


def test_two_columns_that_fit_alike_are_asked_about():
    assert problem_of("Time,Front speed,Rear speed\n0,0,0\n1,5,6\n").choices == ("B", "C")


def test_two_sheets_that_fit_are_asked_about():
    content = as_xlsx(Cold=[*ROWS[:2], [9, 9]], Notes=[["x"]], Hot=ROWS)
    assert problem_of(content).choices == ("Cold", "Hot")
    assert log_of(content, sheet="hot") == SAMPLES
    assert problem_of(content, sheet="Warm").question == Question.SHEET


@pytest.mark.parametrize("cell", ["", "n/a", "NaN"])
def test_an_empty_cell_is_never_zero(cell):
    content = CLEAN.replace("0.5,12.5", f"0.2,{cell}\n0.5,12.5")
    assert str(problem_of(content)).startswith("Row 3, column B: “Speed” has no value")
    assert log_of(content, skip_empty=True) == SAMPLES


@pytest.mark.parametrize("cell", ["about 12", "inf", "#DIV/0!", "12 kg", "1.2.3", "1e999", "<5"])
def test_an_error_names_sheet_row_and_column(cell):
    content = as_xlsx(Log=[["Title"], [], *ROWS[:2], [0.5, cell], ROWS[3]])
    assert problem_of(content).place == "Sheet “Log”, row 5, column B"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"%PDF-1.7\n", "not a table"),
        (b"<html><table>", "web page"),
        (as_xlsx(Log=ROWS)[:900], "damaged"),
        (b"Time,Speed\n", "no rows"),
        (b"Time,Speed\n0,0\n0,5,12,5\n", "decimal mark"),
        (b'Time,Speed,Note\n0,0,"open\n1,5,\n2,6,\n', "quotation mark"),
        (b"Time Target Speed\n0 0 0\n1 5\n2 5 5\n", "which is which"),
        (b"Time,Speed\n0,0\nSpeed,Time\n5,1\n", "second table"),
        (b"Time,Speed\n0,0\n1,5\n\nTime,Force,Dyno speed,Fan speed\n0,1,2,3\n", "second table"),
        (b"Time,Speed\n0,0\nabout 1,90\n2,0\n", "not a number"),
        (b"Time,0,1,2\nSpeed,0,5,9\n", "paste it transposed"),
        (b"Time,Speed\n0,0\n2,5\n1,5\n", "must rise, but goes back"),
        (b"Time,Speed\n9:00:00,0\n9:00:00,5\n", "fractions of a second"),
        (b"Time,Speed\n0,0\n1000000,5\n", "48 hours"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_that_cannot_be_trusted_is_refused_with_its_cause(content, cause):
    with pytest.raises(Unreadable, match=cause):
        log_of(content)


def test_too_many_bytes_or_rows_are_refused(monkeypatch):
    assert "500,000 rows" in problem_of("Time,Speed\n" + "1,1\n" * bounds.MAX_ROWS).message
    monkeypatch.setattr(bounds, "MAX_BYTES", 10)
    assert "larger than" in problem_of(CLEAN).message


def test_a_workbook_that_unpacks_too_far_is_refused(monkeypatch):
    content = io.BytesIO(as_xlsx(Log=ROWS))
    with zipfile.ZipFile(content, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("padding", bytes(2_000_000))
    monkeypatch.setattr(bounds, "MAX_UNPACKED_BYTES", bounds.MEGABYTE)
    assert "unpacks to more than 1 MB" in problem_of(content.getvalue()).message
    assert "too large" in problem_of(as_xlsx(Log=[["x" * 30_000] * 40])).message


def test_a_stray_cell_in_the_far_corner_of_a_sheet_costs_a_refusal_and_not_the_process():
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as book:
        sheet = book.add_worksheet()
        sheet.write(0, 0, "Time")
        sheet.write(1_048_575, 16_383, 1)
    assert "too large" in problem_of(content.getvalue()).message


def test_progress_rises_through_a_long_file():
    shares = []
    read(
        ("Time,Speed\n" + "".join(f"{n},1\n" for n in range(10_000))).encode(),
        kinds.SPEED_TRACE,
        None,
        shares.append,
    )
    assert shares == pytest.approx([0.5, 1], abs=0.01)
