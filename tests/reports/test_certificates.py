"""What each form says, read from its PDF."""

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
from reports.certificate.facts import printed_answers
from reports.certificate.forms import form
from reports.embedded import NoDossier, dossier_in
from reports.rendering import html_of, render
from reports.snapshots import Evaluation, IndexEntry, thaw
from tests.reports.pdfs import assert_in_order, pages_of, struck_out, text_of
from tests.reports.prescribed_items import CAR, CASES, ITEMS, LEADED, declared
from tests.reports.samples import DAY, NUMBERS, REPORT, communication


@cache
def pdf_of(regime):
    return render(communication(regime, **CASES[regime]))


@pytest.mark.parametrize("regime", ITEMS)
def test_every_prescribed_item_stands_in_order_with_the_cases_values(regime):
    assert_in_order(text_of(pdf_of(regime)), ITEMS[regime])


def test_the_absorbed_power_is_the_one_recorded_or_else_the_tables():
    recorded = REPORT.model_copy(update={"absorbed_power": "2.1 kW at 50 km/h"})
    html = html_of(communication("r83-01", reports=[recorded]))
    assert "2.1 kW at 50 km/h" in html
    assert "table value" not in html
    assert "at 80 km/h (table value)" in html_of(communication("r83-01"))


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


@pytest.mark.parametrize("regime", ["72-306", "70-220-euro4"])
@pytest.mark.parametrize("lines", [6])
def test_the_ec_forms_last_item_stays_with_the_signature(regime, lines):
    decision = communication(regime, outcome="extended", reason="\n".join(["A longer body."] * lines))
    (signed,) = [page for page in pages_of(render(decision)) if "8. Signature" in page]
    assert "9. The index" in signed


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


def test_a_test_that_was_not_required_cannot_contradict_the_grant():
    idle = {"type_2": {"idle": {"co_pct": "9", "co2_pct": "9"}, "adjustments": []}}
    html = html_of(communication("r83-02", tests=idle))
    assert ("failed" in html, "Test type II" in struck_out(html)) == (False, True)


def test_a_refusal_before_any_test_claims_no_result():
    for regime in NUMBERS:
        html = html_of(
            communication(regime, outcome="refused", number="", evaluation=None, reports=[], index=[])
        )
        assert "2026-0042" in html
        assert not re.search("passed|failed|dossier.json", html)


def words_of(decision):
    return re.sub("<.*?>", " ", html_of(decision))


def on_gas(*runs, **test):
    """A bi-fuel car under Euro 4, from each run's reference fuel and CO."""
    given = [
        {"reference_fuel": fuel, "results": {"co": co, "hc": "0.05", "nox": "0.04"}} for fuel, co in runs
    ]
    tests = declared(co="0.25", hc="0.05", nox="0.04") | {"type_1_gas": {"runs": given, **test}}
    return words_of(communication("70-220-euro4", answers={"second_fuel": "ng"}, tests=tests))


def test_each_fuel_has_its_results_and_no_mean_is_taken_across_reference_fuels():
    words = on_gas(("G25", "0.5"), ("G20", "0.7"), ("G20", "0.6"))  # each times 1.2
    assert_in_order(
        words,
        [
            *(
                "unleaded petrol and natural gas",
                "Type I test",
                "Petrol passed",
                "Test 1 0.3",
                "Natural gas passed",
            ),
            *("Test 1, fuel G20 0.84", "Test 2, fuel G20 0.72", "Mean of 2 tests, fuel G20 0.78"),
            *("Test 1, fuel G25 0.6", "Limit value", "Type II test", "Petrol passed", "Natural gas passed"),
        ],
    )
    assert words.count("Mean of") == 1


def test_a_member_of_a_gas_family_says_that_its_results_are_corrected():
    first = {"co": "0.4", "hc": "0.05", "nox": "0.04"}
    family = {"parent_on_a_or_g20": first, "parent_on_b_or_g25": first | {"co": "0.5"}}
    words = on_gas(("G20", "0.4"), gas_family=family)
    assert_in_order(words, ["ratios r (CO 1.25; HC 1; NOx 1)", "Test 1, fuel G20 0.6"])  # 0.4 × 1.25 × 1.2


@pytest.mark.parametrize(
    ("route", "capacity", "paragraph"),
    [
        ("annex_4a", "1598", "13.1.1"),
        ("over_2000_cm3", "2400", "13.1.2"),
        ("under_1400_cm3", "1200", "13.1.3"),
    ],
)
def test_a_transitional_route_is_named_with_its_paragraph(route, capacity, paragraph):
    answers = CAR | {"route": route, "engine_capacity_cm3": capacity}
    words = words_of(communication("r83-01", answers=answers, date=datetime.date(1993, 3, 1)))
    assert re.search(f"transitional provision: .*{paragraph}", words)
    assert "transitional" not in words_of(communication("r83-01", answers=CAR))


def test_an_extension_without_a_test_gives_the_inertia_that_was_tested():
    tested = communication("r83-01", answers=CAR).evaluation
    heavier = tested.dossier["vehicle"] | {"unladen_mass_kg": "1000"}
    approved = {"date": tested.dossier["date"], "vehicle": tested.dossier["vehicle"]}
    dossier = tested.dossier | {"purpose": "extension", "approved": approved, "vehicle": heavier, "tests": {}}
    result = engine.evaluate(dossier)
    assert (result["verdict"], result["vehicle"]["inertia_kg"]) == ("pass", "1130")
    extension = communication(
        "r83-01",
        outcome="extended",
        evaluation=Evaluation(dossier=dossier, result=result),
        earlier_tests=[tested],
    )
    assert_in_order(words_of(extension), ["Reference mass of the vehicle 1100 kg", "inertia mass 910 kg"])


def test_a_form_promises_no_paper_that_is_not_in_the_package():
    def struck(regime, **changes):
        return " ".join(struck_out(html_of(communication(regime, **changes))))

    photograph = IndexEntry(title="Photograph", date=DAY, fact="engine_photograph")
    for regime in ("r83-01", "70-220-1978"):
        assert "photograph" in struck(regime)
        assert not re.search("photograph|copy of", struck(regime, index=[photograph]))
        assert "drawings and diagrams" in struck(regime, outcome="refused", index=[])
    assert "is attached" not in struck("72-306")
    assert "is attached" in struck("72-306", outcome="withdrawn", index=[])


def test_the_longest_form_has_its_signature_on_the_second_page():
    assert len(pages_of(pdf_of("r83-01"))) == 2


def test_a_footnote_mark_does_not_break_its_line_after_the_first_word():
    first, second = (page.extract_text() for page in PdfReader(io.BytesIO(pdf_of("r83-02"))).pages)
    assert "Manual or automatic" in first
    assert "Results of approval tests" in second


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
