"""Each form's items are copied here from the legal texts, not from the forms' data files."""

import datetime
import io
import json
import re
from functools import cache

import pytest
from pypdf import PdfReader

import engine
import limits
from homologa.cli import main
from homologa.demo.readings import WORKED_EXAMPLE
from reports.certificate.facts import printed_answers
from reports.certificate.forms import form
from reports.embedded import NoDossier, dossier_in
from reports.rendering import html_of, render
from reports.snapshots import thaw
from tests.reports.pdfs import assert_in_order, pages_of, struck_out, text_of
from tests.reports.samples import NUMBERS, communication

CAR = {
    "commercial_description": "Voyager",
    "engine_code": "K7M",
    "unladen_mass_kg": "900",
    "max_mass_kg": "1400",
    "seats": 4,
    "engine_capacity_cm3": "1598",
    "speeds_at_1000_rpm_kmh": ["8", "12.5", "20", "25"],
    "gear_ratios": ["3.5", "2.1", "1.4", "1.05"],
    "final_drive_ratio": "4.21",
    "tyre_dimensions": "155 SR 13",
    "tyre_circumference_mm": "1760",
    "wheel_drive": "rear",
    "mark_position": "Left door pillar",
    "symbol_location": "Under the bonnet",
    "type_identification": "SP16??",
    "type_identification_location": "On the bulkhead",
    "assembly_plants": "Plant Two",
}
LEADED = CAR | {"fuel": "leaded_petrol"}
WORKED = {"type_1": {"runs": [WORKED_EXAMPLE]}}


def declared(**results):
    return {"type_1": {"runs": [{"results": results}]}}


CASES = {
    "r83-02": {"answers": LEADED, "tests": WORKED},
    "r83-01": {"answers": CAR, "tests": declared(co="1.5", hc_nox="0.5")},
    "70-220-1977": {"answers": CAR, "tests": declared(co="41", hc="3.3", nox="4.4")},
    "70-220-1978": {"answers": CAR, "tests": declared(co="41", hc="3.3", nox="4.4")},
    "70-220-euro4": {"answers": CAR, "tests": declared(co="0.5", hc="0.05", nox="0.04")},
    "72-306": {"answers": CAR | {"max_power_speed_rpm": "4000"}},
}
R83_OPENING = [
    "COMMUNICATION",
    "issued by: Example Vehicle Authority",
    "APPROVAL GRANTED APPROVAL EXTENDED APPROVAL REFUSED",
    "APPROVAL WITHDRAWN PRODUCTION DEFINITELY DISCONTINUED",
    "of a vehicle type with regard to the emission of pollutants by the engine",
    "pursuant to Regulation No. 83",
]
R83_ITEMS_1_TO_6 = [
    "1. Category of the vehicle type (M1, N1, etc.) M1",
    *("2. Engine fuel requirements", "leaded petrol / unleaded petrol / diesel fuel"),
    "3. Trade name or mark of the vehicle Specimen",
    "4. Vehicle type SP-16 (Voyager) Engine type K7M",
    "5. Manufacturer's name and address Specimen Motors 5 Works Road Sampleton",
    "6. If applicable, name and address of manufacturer's representative Example Agents 7 Harbour Street",
]
R83_GEARING = [
    *("N/V", "125.0 80.0 50.0 40.0"),  # 1,000 min⁻¹ over each speed
    *("Final drive ratio 4.21", "dimensions 155 SR 13", "dynamic rolling circumference 1760 mm"),
    *("Wheel drive", "front / rear / 4 × 4"),
]


def eec_items(directive, mass, reference_mass, limit_values):
    return [
        "ANNEX TO THE EEC VEHICLE TYPE-APPROVAL CERTIFICATE",
        f"Having regard to the modifications in accordance with Directive {directive}/EEC",
        f"Registration No. e4*70/220*{directive}*0003*00",
        "1. Make (name of undertaking) Specimen",
        "2. Type and trade description SP-16 (Voyager)",
        "3. Manufacturer's name and address Specimen Motors",
        "4. If applicable, name and address of manufacturer's authorised representative Example Agents",
        f"5. Reference {mass} of vehicle {reference_mass} kg",
        f"6. Technically permissible maximum {mass} of vehicle 1400 kg",
        *("7. Gearbox", "7.1. Manual or automatic", "7.2. Number of gear ratios 4"),
        *("7.3. Transmission ratio", "3.5 2.1 1.4 1.05", "Final drive ratio 4.21", "155 SR 13", "1760 mm"),
        "7.4. Check of performances referred to in Annex III, item 2.1.6 Starts cold and hot",
        "8. Vehicle submitted for checks on 9 February 2026",
        "9. Technical service conducting tests Example Laboratory",
        "10. Date of report issued by that service 20 February 2026",
        "11. Number of report issued by that service TR-2026-0007",
        "12. The vehicle satisfies/does not satisfy the requirements",
        *("first indent of Article 2", "second indent of Article 2"),
        *("13. The following documents", "Annex II", "photograph of the engine", "copy of the test report"),
        *("14. Place Exampleton", "15. Date 2 March 2026", "16. Signature The Approver"),
        *("Test 1 41 3.3 4.4", f"Limit value {limit_values}"),
    ]


def ec_items(regime, directive, amendment):
    return [
        "EC TYPE-APPROVAL CERTIFICATE",
        "type-approval extension of type-approval refusal of type-approval withdrawal of type-approval",
        f"with regard to Directive {directive}/EEC, as last amended by Directive {amendment}/EC",
        *(f"Type-approval number {NUMBERS[regime]}", "Reason for extension", "SECTION I"),
        "0.1. Make (trade name of manufacturer) Specimen",
        "0.2. Type and general commercial description(s) SP-16 (Voyager)",
        *(
            "0.3. Means of identification of type",
            "SP16??",
            "0.3.1. Location of that marking On the bulkhead",
        ),
        *("0.4. Category of vehicle", "M1", "0.5. Name and address of manufacturer Specimen Motors"),
        *("0.7. In the case of components", "0.8. Address(es) of assembly plant(s) Plant Two", "SECTION II"),
        "1. Additional information (where applicable) see Addendum",
        "2. Technical service responsible for carrying out the tests Example Laboratory",
        *("3. Date of test report 20 February 2026", "4. Number of test report TR-2026-0007"),
        *("5. Remarks (if any) see Addendum", "6. Place Exampleton", "7. Date 2 March 2026"),
        *("8. Signature The Approver", "9. The index to the information package"),
        f"ADDENDUM to EC type-approval certificate No {NUMBERS[regime]}",
    ]


ITEMS = {
    "r83-02": [
        *R83_OPENING,
        *("Approval No. 022439", "Extension No.", "E4 83R-022439 A"),
        *R83_ITEMS_1_TO_6,
        "7. Unladen mass of the vehicle 900 kg",
        "7.1. Reference mass of the vehicle 1000 kg",
        "8. Maximum mass of the vehicle 1400 kg",
        "9. Number of seats (including the driver) 4",
        *("10. Transmission", "10.1. Manual or automatic", "10.2. Number of gear ratios 4"),
        *("10.3. Transmission ratio of gearbox", *R83_GEARING),
        "11. Vehicle submitted for test on 9 February 2026",
        "12. Technical service conducting approval tests Example Laboratory",
        "13. Date of report issued by that service 20 February 2026",
        "14. Number of report issued by that service TR-2026-0007",
        *("15. Approval", "granted / refused / extended / withdrawn", "16. Test type I"),
        # The worked example: 30.5 g of CO, and 2.87 + 7.79 g of HC and NOx.
        *("16.1. Results of approval tests", "g/test", "Test 1 30.53 10.66", "Limit value 58 19"),
        "16.2. Test equivalent to type I",
        *("16.3. Test type II", "1.304 %"),  # 1.2 × 15 / (1.2 + 12.6)
        *("16.4. Test type III", "passed", "16.5. Test type IV", "16.6. Test type V"),
        "17. Position of approval mark on vehicle Left door pillar",
        *(
            "18. Place Exampleton",
            "19. Date 2 March 2026",
            "20. Signature The Approver Head of Type Approval",
        ),
        *("21. The following documents", "1 copy of annex 1"),
    ],
    "r83-01": [
        *R83_OPENING,
        *("Approval No. 012439", "E4 83R-012439 B"),
        *R83_ITEMS_1_TO_6,
        *("7. Engine capacity 1598 cm³", "8. Unladen mass of the vehicle 900 kg"),
        *("8.1. Reference mass of the vehicle 1000 kg", "9. Maximum mass of the vehicle 1400 kg"),
        *("10. Number of seats (including the driver) 4", "11. If necessary, off-road vehicles"),
        *("12. Transmission", "12.1. Manual or automatic", "12.2. Number of gear ratios 4"),
        *("12.3. Transmission ratio of gearbox", *R83_GEARING),
        *("12.4. Check of performance", "Starts cold and hot"),
        "13. Vehicle submitted for test on 9 February 2026",
        "14. Technical service conducting approval tests Example Laboratory",
        "15. Date of report issued by that service 20 February 2026",
        "16. Number of report issued by that service TR-2026-0007",
        *("17. Approval", "18. Results of approval tests", "Equivalent inertia mass 910 kg"),
        *("Absorbed power Pa (annex 4)", "Absorbed power Pa (annex 4A)", "Method of setting Coast-down"),
        *("18.1. Test type I", "g/km", "Test 1 1.8 0.6", "Limit value 2.72 0.97"),  # both times 1.2
        *("18.2. Test equivalent to type I", "18.3. Test type II", "18.4. Test type III"),
        *("18.5. Test type IV", "g/test", "18.6. Test type V", "80,000 km / not applicable"),
        *("calculated / fixed", "CO 1.2; HC + NOx 1.2", "19. Gas sampling system used"),
        *("19.1. PDP/CVS", "19.2. CFV/CVS (2) used", "19.3. CFO/CVS"),
        "20. Position of approval mark on vehicle Left door pillar",
        *("21. Place Exampleton", "22. Date 2 March 2026", "23. Signature The Approver"),
        *("24. The following documents", "1 copy of annex 1", "photograph of the engine"),
    ],
    "70-220-1977": eec_items("77/102", "weight", 1020, "94 7.4 10"),
    "70-220-1978": eec_items("78/665", "mass", 1000, "76 6.5 8.5"),
    "70-220-euro4": [
        *ec_items("70-220-euro4", "70/220", "2003/76"),
        *("Reference mass 1000 kg", "K7M", "Type I test", "Test 1 0.6 0.06 0.048", "Limit value 1 0.1 0.08"),
        *("Type II test", "Type III test", "Type IV test", "Type V test", "Type VI test", "15 1.8", "OBD"),
        *("Index to the information package", "Information document 2026-0042", "2 March 2026"),
    ],
    "72-306": [
        *ec_items("72-306", "72/306", "2005/21"),
        *("1. Additional information", "1.1. Power plant", "1.1.1. Manufacturer's engine code", "K7M"),
        *("1.2. Test results", "1.2.1. At steady speeds", "Engine speed", "Nominal flow G"),
        *("1. 1800 23.97 2.26 0.74", "6. 4000 53.27"),  # 1.598 l × n / 120; the table's first limit
        "1.2.2. Under free acceleration",
        "1.2.2.1. Measured value of the absorption coefficient 1.00 m",  # (1.02 + 0.95 + 1.06 + 0.97) / 4
        "1.2.2.2. Corrected value of the absorption coefficient 1.500 m",  # at most XM + 0.5
        "1.2.2.3. Location of the absorption coefficient symbol on the vehicle Under the bonnet",
        *("5. Remarks", "Index to the information package"),
    ],
}


@cache
def pdf_of(regime):
    return render(communication(regime, **CASES[regime]))


@pytest.mark.parametrize("regime", ITEMS)
def test_every_prescribed_item_stands_in_order_with_the_cases_values(regime):
    assert_in_order(text_of(pdf_of(regime)), ITEMS[regime])


def test_the_02_series_has_lost_the_items_that_it_deletes():
    text = text_of(pdf_of("r83-02"))
    for deleted in ("Engine capacity", "off-road", "Check of performance", "Gas sampling", "photograph"):
        assert deleted not in text


@pytest.mark.parametrize("regime", ITEMS)
def test_every_page_is_a4_and_says_whose_it_is(regime):
    pages = pages_of(pdf_of(regime))
    for number, page in enumerate(pages, 1):
        for words in (
            "Example Vehicle Authority",
            NUMBERS[regime],
            "The Approver",
            f"Page {number} of {len(pages)}",
        ):
            assert words in page
    sizes = {
        (round(page.mediabox.width), round(page.mediabox.height))
        for page in PdfReader(io.BytesIO(pdf_of(regime))).pages
    }
    assert sizes == {(595, 842)}


def test_every_regime_has_its_form():
    assert {form(regime.form).layout for regime in limits.regimes()} == {"un", "eec", "ec"}


R83_OUTCOMES = {
    "granted": "APPROVAL GRANTED",
    "extended": "APPROVAL EXTENDED",
    "refused": "APPROVAL REFUSED",
    "withdrawn": "APPROVAL WITHDRAWN",
    "discontinued": "PRODUCTION DEFINITELY DISCONTINUED",
}
EC_OUTCOMES = {
    "granted": "type-approval",
    "extended": "extension of type-approval",
    "refused": "refusal of type-approval",
    "withdrawn": "withdrawal of type-approval",
    "discontinued": "production definitely discontinued",
}


@pytest.mark.parametrize("regime", NUMBERS)
def test_each_outcome_strikes_out_the_other_four_and_gives_its_reasons(regime):
    words, granted = R83_OUTCOMES if regime.startswith("r83") else EC_OUTCOMES, communication(regime)
    for outcome in words:
        html = html_of(granted.model_copy(update={"outcome": outcome, "reason": "Because of the brakes"}))
        assert set(words.values()) - struck_out(html) == {words[outcome]}
        assert "Because of the brakes" in html
        bears_mark = "Approval mark:" in html or "Absorption symbol:" in html
        assert bears_mark == (outcome in ("granted", "extended") and not regime.startswith("70-220"))


def test_what_does_not_apply_is_struck_out():
    struck = struck_out(
        html_of(communication("r83-02", answers=CAR | {"fuel": "diesel", "transmission": "cvt"}))
    )
    assert {"A", "B", "leaded petrol", "unleaded petrol", "manual", "automatic", "front", "4 × 4"} <= struck
    assert {"Test type II", "Test type III", "Test type IV", "80,000 km", "calculated"} <= struck
    assert (
        not {"C", "diesel fuel", "continuously variable", "rear", "Test type V: durability", "fixed"} & struck
    )


def test_annex_4a_takes_the_place_of_annex_4():
    old = datetime.date(1993, 3, 1)
    html = html_of(communication("r83-01", answers=CAR | {"route": "annex_4a"}, date=old))
    assert {"annex 4", "Test type I: carried out according to annex 4"} <= struck_out(html)
    assert_in_order(re.sub("<.*?>", " ", html), ["18.2.", "Limit value 2.11 0.25 0.62"])


def test_a_failed_type_i_test_satisfies_only_the_first_indent():
    failed = communication(
        "70-220-1978", answers=CAR, tests=declared(co="150", hc="3", nox="4"), outcome="refused"
    )
    first, second = html_of(failed).split("first indent")[1].split("second indent")
    assert (struck_out(first), "satisfies" in struck_out(second)) == ({"does not satisfy"}, True)


def test_a_refusal_before_any_test_claims_no_result():
    for regime in NUMBERS:
        html = html_of(
            communication(regime, outcome="refused", number="", evaluation=None, reports=[], index=[])
        )
        assert "2026-0042" in html
        assert not re.search("passed|failed|dossier.json", html)


def test_both_fuels_of_a_bi_fuel_vehicle_have_their_results():
    html = html_of(communication("70-220-euro3", answers={"second_fuel": "ng"}))
    assert_in_order(html, ["unleaded petrol and natural gas", "Petrol. Urban", "Natural gas. Urban"])


@pytest.mark.parametrize(
    ("hc_nox", "shown"),
    [
        (["18.99996", "18.99996", "18.99996"], ["Test 1 30 18.99996", "Mean of 3 tests 30 18.99996"]),
        (["19.00004", "18", "18"], ["passed", "Test 1 30 19.00004"]),
        (["20.90004", "15", "15"], ["failed", "Test 1 30 20.90004"]),  # just over 110 %
    ],
)
def test_a_rounded_figure_stays_on_its_side_of_the_limit(hc_nox, shown):
    runs = [{"results": {"co": "30", "hc_nox": value}} for value in hc_nox]
    html = html_of(communication("r83-02", answers=LEADED, tests={"type_1": {"runs": runs}}))
    assert_in_order(re.sub("<.*?>", " ", html), ["16.1.", *shown])


def test_idle_co_just_over_its_limit_is_not_shown_at_it():
    idle = {"type_2": {"idle": {"co_pct": "3.50004", "co2_pct": "12"}, "adjustments": []}}
    assert_in_order(
        html_of(communication("r83-02", answers=LEADED, tests=idle)), ["16.3.", "failed", "3.50004"]
    )


def test_the_embedded_dossier_gives_the_embedded_result(tmp_path, capsys):
    pdf = pdf_of("r83-02")
    result = json.loads(PdfReader(io.BytesIO(pdf)).attachments["result.json"][0])
    assert result["verdict"] == "pass"
    assert engine.evaluate(engine.read_json(dossier_in(pdf))) == result
    (tmp_path / "certificate.pdf").write_bytes(pdf)
    assert main(["evaluate", str(tmp_path / "certificate.pdf"), "--json"]) == 0
    assert json.loads(capsys.readouterr().out) == result


def test_the_embedded_files_are_associated_as_pdfa_3_demands():
    catalogue = PdfReader(io.BytesIO(pdf_of("r83-02"))).root_object
    associated = [
        (file.get_object()["/UF"], file.get_object()["/AFRelationship"]) for file in catalogue["/AF"]
    ]
    assert sorted(associated) == [("dossier.json", "/Source"), ("result.json", "/Data")]


def test_a_draft_says_so_on_every_page_and_proves_nothing():
    pdf = render(communication("72-306", number=""), draft=True)
    assert all("DRAFT: not a decision" in page for page in pages_of(pdf))
    assert "/verify/" not in text_of(pdf)
    assert "Sealed" not in text_of(pdf)
    with pytest.raises(NoDossier, match="carries no dossier"):
        dossier_in(pdf)


def test_a_snapshot_survives_json():
    snapshot = communication("70-220-euro4")
    assert thaw(json.loads(snapshot.model_dump_json())) == snapshot


def test_a_revision_may_not_change_what_the_form_prints():
    assert {"make", "type", "unladen_mass_kg", "tyre_dimensions"} <= printed_answers("r83-02")
    assert "engine_capacity_cm3" in printed_answers("r83-01") - printed_answers("r83-02")
    assert "tyre_dimensions" not in printed_answers("72-306")
