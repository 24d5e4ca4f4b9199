"""What the documents of a real case say."""

import re

from django.core.files.base import ContentFile

from approvals.models import Document, Ruling
from approvals.services import endings, production
from approvals.services.drafts import attach_drawing
from approvals.services.versions import submit
from approvals.workflow import State
from homologa.demo import after_grant
from homologa.demo.applying import PISTON
from homologa.demo.cases import advance, case_in, granted, open_report_of, sign_tests
from homologa.demo.files import lagging, speed_log
from homologa.demo.readings import PLAIN_TESTS, WORKED_EXAMPLE
from homologa.demo.testing import enter_tests
from measurements.selectors.traces import trace_of
from measurements.services.entries import correct_entry, void_entry
from measurements.services.imports import confirm_import, record_reasons
from measurements.services.uploads import upload_log
from reports.rendering import html_of, render
from reports.snapshots import thaw
from tests.reports.pdfs import assert_in_order, struck_out, text_of


def latest(kind):
    return thaw(Document.objects.filter(kind=kind).latest("id").snapshot)


def words_of(snapshot):
    return re.sub("<.*?>", " ", html_of(snapshot))


def test_the_test_report_has_conditions_readings_calculation_verdict_and_deviations(cast):
    application = case_in(State.TESTING, cast, name="Metro")
    report, engineer = open_report_of(application), cast.engineer
    (spoilt,) = enter_tests(engineer, report, {"type_1": {"runs": [WORKED_EXAMPLE]}})
    void_entry(engineer, spoilt, reason="The wrong cycle was driven.")
    run = enter_tests(engineer, report)[0]
    corrected = run.readings | {"results": {"co": "1.25", "hc_nox": "0.5"}}
    correct_entry(engineer, run, revision=run.revision, readings=corrected, reason="Misread.")
    log = upload_log(
        engineer, run, ContentFile(speed_log("r83-02", "nedc", change=lagging), "rollers.csv"), kind="trace"
    )
    confirm_import(engineer, log, revision=log.revision)
    record_reasons(engineer, run, trace_id=trace_of(run)["id"], reasons={1: "full_throttle"})
    sign_tests(cast, application, remarks="Witnessed by the manufacturer.")

    pdf = render(latest("test_report"))
    assert_in_order(
        text_of(pdf),
        [
            *("TEST REPORT", report.number, "Example Metro", "Example Emissions Laboratory", "Passed"),
            *(
                "Deviations and corrections",
                "Voided by",
                "The wrong cycle was driven.",
                "Misread.",
                "to 1.25",
            ),
            *("Speed trace, deviation 1", "full throttle", "Witnessed by the manufacturer.", engineer.name),
            *("1. The vehicle", "Reference mass 1200 kg", "2. Results", "Limit 2.72 g/km"),
            *("3. Conditions and readings", "No instruments are named", "101.33 kPa", "51961 l", "470 ppm"),
            *("Soak time 14 h", "rollers.csv", "Second of the cycle"),
            *("4. Calculation", "Dilution factor", "8.09081", "Annex 4, Appendix 8"),  # the law prints 8.091
        ],
    )


def test_the_production_report_names_each_vehicle_and_the_statistic(cast, decision):
    check = after_grant.planned(cast, decision.approval)
    failing = after_grant.runs(*({"co": "1", "hc_nox": "1.0"},) * 3)
    after_grant.signed(cast, check, {"type_1": {"runs": failing}})
    production.request_sample(cast.manufacturer, check, size=3)
    after_grant.signed(
        cast,
        check,
        {"type_1": {"sample": after_grant.runs({"co": "1", "hc_nox": "0.9"}, {"co": "1", "hc_nox": "1.1"})}},
    )
    production.conclude_check(cast.officer, check, remarks="Taken from the yard.")
    vins = check.report.entries.filter(part="type_1.sample").order_by("id").values_list("vin", flat=True)
    # 1.2, 1.08 and 1.32 with deterioration: x̄ = 1.2, S = 0.12, k = 0.613.
    assert_in_order(
        text_of(render(latest("production_report"))),
        [
            *("PRODUCTION-CHECK REPORT", "Approval No. 020001", "Production does not conform"),
            *("Taken from the yard.", cast.officer.name, "0.613", "1.274", "1.13"),
            *("3. The vehicles that were tested", *vins, "Statistical factor k"),
        ],
    )


def test_the_information_document_has_the_laws_words_and_what_was_typed(cast):
    case_in(State.SUBMITTED, cast, "72-306", max_engine_speed_rpm="about 5000 rpm")
    printed = " ".join(words_of(latest("information_document")).split())
    assert "3.2.8.1 Pressure charger" in printed
    assert re.search(r"Idling speed \d+ min", printed)
    assert re.findall(r"\d+ rpm", printed) == ["5000 rpm"]


def test_the_information_document_and_the_index(cast):
    decision = granted(cast, "72-306", name="Hauler", engine_capacity_cm3="2496")
    assert_in_order(
        text_of(render(latest("information_document"))),
        [
            "0.1 Make",
            "0.2",
            "Hauler",
            "3.2.1.3 Engine capacity 2496 cm³",
            "3.2.1.5",
            "Attached: combustion-chamber.svg",
        ],
    )
    assert_in_order(
        text_of(render(latest("package_index"))),
        [decision.number, "Information document", "3.2.1.5", "SHA-256", "Test report", cast.approver.name],
    )


def test_an_extension_repeats_the_tests_that_it_relies_on_and_a_refusal_does_not(cast):
    decision = granted(cast, max_mass_kg="1800")
    approval, report = decision.approval, decision.reports.get().number
    results = re.search(r"Test 1.*?Limit value", words_of(latest("communication")), re.S).group()

    after_grant.modified(cast, approval, Ruling.Kind.EXTENSION, "An estate.", unladen_mass_kg="1210")
    extension = words_of(latest("communication"))
    assert_in_order(
        extension, ["Extension No. 1", "Reason for extension: An estate.", "1310 kg", report, results]
    )

    after_grant.modified(cast, approval, Ruling.Kind.REFUSAL, "A camper.", unladen_mass_kg="1480")
    refusal = latest("communication")
    assert refusal.title.startswith("Modification refused")
    assert not re.search("passed|Approval mark:", words_of(refusal))
    assert "Test type IV" not in struck_out(html_of(refusal))

    endings.decide_ending(
        cast.approver, endings.propose_withdrawal(cast.officer, approval, reason="Recalled.")
    )
    withdrawal = words_of(latest("communication"))
    assert_in_order(
        withdrawal,
        [
            "Extension No. 1",
            "Reasons for withdrawal: Recalled.",
            "no new finding",
            "1310 kg",
            report,
            results,
        ],
    )


def test_an_approval_on_other_evidence_says_so(cast):
    application = case_in(State.DRAFT, cast, basis="us_federal")
    attach_drawing(cast.manufacturer, application, "evidence", ContentFile(PISTON, "certificate.svg"))
    submit(cast.manufacturer, application)
    advance(cast, application, State.GRANTED)
    words = words_of(latest("communication"))
    assert "rests on tests made under other rules: Small manufacturer: US federal requirements" in words
    assert "passed" not in words


def test_measured_factors_give_the_certificate_new_results(cast):
    tests = {name: PLAIN_TESTS[name] for name in ("type_3", "type_4", "type_5")}
    decision = granted(
        cast, tests=tests | {"type_1": {"runs": after_grant.runs({"co": "1", "hc_nox": "0.5"})}}
    )
    level = after_grant.ageing_series(co=("1", "1"), hc_nox=("0.5", "0.5"))
    after_grant.modified(cast, decision.approval, Ruling.Kind.MEASURED_FACTORS, "Aged.", tests=level)
    expected = ["Test 1 1.2 0.6", "With measured factors 1 0.5", "CO 1; HC + NOx 1"]
    assert_in_order(words_of(latest("communication")), expected)
