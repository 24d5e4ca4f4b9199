from datetime import date

import pytest

import limits
from engine.screening import MAY_TAKE_N1, Screen
from measurements.files.fields import Answers
from measurements.files.lists import read_list, screen_list
from measurements.files.problems import Unreadable

HEADER = "Make,Fuel,Noise,CO,HC,NOx,HC+NOx,PM\n"
USUAL = "Example,Petrol,72,0.4,0.05,0.03,,\nExample,Diesel,71,0.2,,0.2,0.23,0.02\n" * 3


def screened(text, regime="70-220-euro4", category="M1", fuel=""):
    screen = Screen(limits.regime(regime), date(2026, 3, 2))
    return screen_list(read_list(text.encode(), screen, Answers(), fuel), screen, category, fuel)


def verdicts(text, **options):
    return [vehicle.screened.verdict for vehicle in screened(text, **options).vehicles]


def last(row):
    return screened(f"{HEADER}{USUAL}{row}\n").vehicles[-1].screened


@pytest.mark.parametrize(
    ("row", "verdict"),
    [
        ("X,Petrol,72,0.999,0.099,0.079,,", "below"),
        ("X,Petrol,72,1.000,0.05,0.03,,", "at"),
        ("X,Petrol,72,1.001,0.05,0.03,,", "above"),
        ("X,Petrol,72,1.001,,0.03,,", "above"),
        ("X,Petrol,72,1.000,n/a,0.03,,", "incomplete"),
        ("X,Petrol,,*,*,*,,", "incomplete"),
        ("X,Petrol,72,0.4,0.05,0.03,9,0.9", "below"),
        ("X,Diesel,72,0.2,0.1,0.2,,0.02", "at"),
        ("X,Diesel,72,0.2,,0.2,,0.02", "incomplete"),
        ("X,Diesel Electric,72,0.6,0.01,0.03,,0.02", "above"),
        *(
            (f"X,{fuel},72,0.6,0.05,0.03,,", "below")
            for fuel in (
                "LPG/ Petrol",
                "CNG",
                "Petrol Hybrid",
                "E85",
                "\N{FULLWIDTH LATIN CAPITAL LETTER L}PG",
            )
        ),
        ("X,Gas oil,72,0.6,0.01,0.03,,0.02", "above"),
        ("X,Non-leaded,72,0.6,0.05,0.03,,", "below"),
        ("X,Petrol,72,1.001*,0.05,0.03,,", "above"),
        ("X,Petrol,72,0.004,0.05,0.0005,,", "below"),
        ("X,Electricity,70,,,,,", "incomplete"),
        ("X,,72,0.4,0.05,0.03,,", "incomplete"),
        ("X,Steam,72,0.4,0.05,0.03,,", "unreadable"),
        ("X,Petrol,72,low,0.05,0.03,,", "unreadable"),
        ("X,Petrol,72,-0.4,0.05,0.03,,", "unreadable"),
        ('X,Petrol,72,"1,234",0.05,0.03,,', "unreadable"),
        ("X,Petrol,72,400,50,30,,", "unreadable"),
        ("X,Petrol,72,0.0004,0.00005,0.00003,,", "unreadable"),
    ],
)
def test_a_row_s_verdict_under_euro_4(row, verdict):
    assert last(row).verdict == verdict


@pytest.mark.parametrize(
    "row",
    [
        "X,Petrol,III,72,0.4,0.05,0.03,",
        "X,Petrol,,72,0.4,0.05,0.03,",
        "X, the big one,Petrol,72,0.4,0.05,0.03,,",
        "X,Diesel,0.2,,0.2,0.23,0.02",
    ],
)
def test_a_shifted_row_is_unreadable(row):
    result = last(row)
    assert result.verdict == "unreadable"
    assert "shifted" in result.reasons[0]


@pytest.mark.parametrize(("row", "verdict"), [("0.2,,237,0.25,0", "above"), ("0.2,,0.1,0.002,0.02", "below")])
def test_an_odd_value_is_judged_all_the_same_with_a_warning(row, verdict):
    result = last(f"X,Diesel,72,{row}")
    assert result.verdict == verdict
    assert "NOx is above HC + NOx" in result.warnings[0]


def test_rows_keep_their_line_and_remarks_are_no_vehicles():
    text = f"Cars of 2005\n\n{HEADER}EXAMPLE MOTORS\nX,Petrol,72,0.4,0.05,0.03\n\n* not measured\n"
    assert [vehicle.row for vehicle in screened(text).vehicles] == [5]


@pytest.mark.parametrize(
    "header",
    [
        "Make,Fuel,Noise,CO¹,HC²,NOx²,HC+NOx³,PT¹\n",
        "Make,Fuel,Noise,CO (gm/km),HC (grams per km),NOx,HC+NOx,Parti-cles\n",
        ",Fuel,Noise,Emissions,Emissions,Emissions,Emissions,Emissions\nMake,Type,Level,CO,HC,NOx,HC+NOx,PM\n",
    ],
)
def test_headings_as_printed_lists_have_them(header):
    assert [each.screened for each in screened(header + USUAL).vehicles] == [
        each.screened for each in screened(HEADER + USUAL).vehicles
    ]


def test_footnotes_and_a_header_on_each_page_are_no_vehicles():
    again = "Make,Fuel,Noise,co,hc,nox,HC + NOx,pm\n"
    text = f"{HEADER}{USUAL}{again}{USUAL}*,Small series\nNote:,see the booklet\n"
    assert verdicts(text) == ["below"] * 12


def test_a_first_table_is_not_lost_as_titles_above_a_wider_one():
    with pytest.raises(Unreadable, match="Row 4: A second table"):
        screened(f"Make,Fuel,CO,HC,NOx\nX,Petrol,1.4,0.05,0.03\n\n{HEADER}{USUAL}")


def test_names_that_look_like_headings_do_not_turn_a_list_on_its_side():
    rows = "Flex Fuel,Petrol,0.4\nPT Cruiser,Petrol,0.4\n" + "Other,Petrol,0.4\n" * 8
    with pytest.raises(Unreadable, match="no header"):
        screened(rows)


def test_a_column_that_is_missing_or_of_no_use_is_named():
    result = screened("Fuel,Category,CO,NOx,HC+NOx,Soot\nDiesel,Supermini,0.2,0.2,0.23,0.02\n")
    assert result.vehicles[0].screened.verdict == "incomplete"
    assert result.notes[0].startswith("Column B was not read")
    assert result.notes[1].startswith("No column was found for Particulates")


def test_without_masses_a_heavy_diesel_is_above_but_the_doubt_is_said():
    result = screened(f"{HEADER}X,Diesel,72,0.4,,0.35,0.44,0.04\n")
    assert result.vehicles[0].screened.verdict == "above"
    assert MAY_TAKE_N1 in result.vehicles[0].screened.warnings
    assert "lawfully takes the N1 limits" in result.notes[1]


def test_category_and_mass_choose_the_limits():
    # Row B, petrol: CO 1.0 for cars and up to 1,305 kg, 1.81 up to 1,760 kg, then 2.27.
    rows = ["M1,1800,2500", "M1,1800,2501", "N1,1305,", "N1,1306,", "N1 II,1760,", "N1,1761,", "L3,200,"]
    text = "Category,Reference mass [kg],Max. mass [kg],Fuel,CO,HC,NOx\n"
    text += "".join(f"{row},Petrol,1.81,0.05,0.03\n" for row in rows)
    assert verdicts(text) == ["above", "below", "above", "at", "at", "below", "unreadable"]


def test_an_unladen_mass_gets_its_hundred_kilograms():
    text = "Kerb weight (kg),Fuel,CO,HC,NOx\n1205,Petrol,1.5,0.05,0.03\n1206,Petrol,1.5,0.05,0.03\n"
    assert verdicts(text, category="N1") == ["above", "below"]


def test_a_van_without_a_mass_gets_only_a_verdict_that_holds_at_every_mass():
    text = "CO,HC,NOx\n0.9,0.05,0.03\n1.5,0.05,0.03\n2.3,0.05,0.03\n"
    assert verdicts(text, category="N1", fuel="unleaded_petrol") == ["below", "incomplete", "above"]


def test_limits_per_test_are_never_compared_with_results_per_kilometre():
    rows = "Leaded petrol,900,58,15\nUnleaded petrol,900,40,15\n"
    assert verdicts(f"Fuel,Unladen mass,CO [g/test],HC+NOx [g/test]\n{rows}", regime="r83-02") == [
        "at",
        "incomplete",
    ]
    with pytest.raises(Unreadable, match="unit that does not fit"):
        verdicts(f"Fuel,Unladen mass,CO [g/km],NOx [g/km]\n{rows}", regime="70-220-1978")


def test_the_chart_s_bars_keep_a_result_at_the_limit_on_its_side():
    text = "Fuel,CO,HC,NOx\n" + "".join(f"Petrol,{co},0.001,0.001\n" for co in ("0.1", "1.0", "1.001", "9"))
    assert screened(text).as_json()["tenths"] == [1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 1]
