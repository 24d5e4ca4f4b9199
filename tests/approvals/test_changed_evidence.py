"""The vehicle, a report or the laboratory's register changes after the tests were made."""

from datetime import timedelta

import pytest
from django.urls import reverse

from accounts import audit
from accounts.models import Designation
from accounts.services.appointments import end_designation
from accounts.services.organisations import suspend
from approvals.models import Document
from approvals.selectors.evidence import assess
from approvals.selectors.reports import live_reports, reusable_reports
from approvals.services import deciding, production, queries, reports, testing
from approvals.workflow import State
from homologa.demo import after_grant, applying
from homologa.demo.cases import advance, case_in, granted, open_report_of, sign_tests
from homologa.demo.equipment import instrument
from homologa.demo.readings import PLAIN_TESTS
from homologa.demo.testing import enter_tests
from measurements.services.entries import correct_entry
from measurements.services.laboratory import describe_item, void_check
from web import clock
from web.errors import Conflict

OTHER_TESTS = {name: PLAIN_TESTS[name] for name in ("type_3", "type_4", "type_5")}
FAILING = {"type_1": {"runs": after_grant.runs(*[{"co": "9", "hc_nox": "3"}] * 3)}} | OTHER_TESTS
PASSING_RUN = {"type_1": {"runs": after_grant.runs({"co": "1", "hc_nox": "0.4"})}}
# CO is 3 g/km at 80,000 km, where the limit is 2.72.
FAILED_AGEING = PASSING_RUN | OTHER_TESTS | after_grant.ageing_series(co=("1", "3"), hc_nox=("0.4", "0.4"))


def redescribe(cast, case, **answers):
    query = queries.ask(cast.officer, case, question="Is this right?")
    applying.change(cast.manufacturer, case, **answers)
    return queries.answer(cast.manufacturer, case, answers={query.pk: "Corrected."})


def order_more(cast, case, engineer=None):
    laboratory = (engineer or cast.engineer).organisation
    return testing.order_more_tests(cast.officer, case, technical_service=laboratory, instructions="Again.")


@pytest.mark.parametrize(
    "answers",
    [{"approval_a": True}, {"unladen_mass_kg": "1400"}, {"engine_capacity_cm3": "2400"}],
    ids=["g/km read as g/test", "another inertia", "another engine"],
)
@pytest.mark.parametrize("is_signed", [False, True])
def test_runs_do_not_pass_unseen_to_a_vehicle_that_is_described_anew(cast, answers, is_signed):
    case = case_in(State.TESTING, cast, unladen_mass_kg="1100", max_mass_kg="2000")
    enter_tests(cast.engineer, open_report_of(case), FAILING)
    if is_signed:
        sign_tests(cast, case)
    redescribe(cast, case, **answers)
    if is_signed:
        order_more(cast, case)

    with pytest.raises(Conflict, match="run 1: The vehicle was described anew"):
        sign_tests(cast, case, accept_undecided=True, remarks="The rest follows.")


def test_the_laboratory_confirms_such_tests_and_its_report_says_so(cast):
    case = case_in(State.TESTING, cast, engine_capacity_cm3="1598")
    entries = enter_tests(cast.engineer, open_report_of(case), PASSING_RUN | OTHER_TESTS)
    redescribe(cast, case, engine_capacity_cm3="1589")
    for entry in entries[:-1]:  # the fixed factors are no measurement
        entry.refresh_from_db()
        correct_entry(
            cast.engineer, entry, revision=entry.revision, readings=entry.readings, reason="Digits swapped."
        )

    report = advance(cast, case, State.GRANTED).decision.reports.get()

    noted, confirmed = Document.objects.get(report=report).snapshot["records"][0]["deviations"]
    assert "Engine capacity from 1598 cm³ to 1589 cm³" in noted
    assert "Digits swapped." in confirmed


@pytest.mark.parametrize("state", [State.GRANTED, State.RECOMMENDED])
def test_a_shared_report_is_not_rewritten_for_one_case_s_new_vehicle(cast, state):
    first = case_in(state, cast, unladen_mass_kg="1100")
    report = live_reports(first).get()
    second = case_in(State.SUBMITTED, cast, unladen_mass_kg="1100")
    reports.use_report(cast.officer, second, report=report)
    testing.accept_evidence(cast.officer, second)
    redescribe(cast, second, unladen_mass_kg="1110")

    order_more(cast, second)

    assert open_report_of(second).replaces is None
    assert live_reports(first).get() == report
    correction = reports.correct_case_report(cast.engineer, report, reason="A slip.")
    redescribe(cast, second, unladen_mass_kg="1120")
    correction.refresh_from_db()
    assert correction.vehicle["unladen_mass_kg"] == "1100"


def test_a_report_on_petrol_alone_is_not_one_on_a_bi_fuel_vehicle(cast):
    case_in(State.REVIEW, cast, "70-220-euro4", second_fuel="lpg")

    assert reusable_reports(case_in(State.SUBMITTED, cast, "70-220-euro4")) == []


def test_a_type_i_test_at_another_inertia_serves_no_other_stage(cast):
    """1,140 kg has a reference mass of 1,260 kg in 1977 and of 1,240 kg in 1978, on either side of 1,250."""
    car = {"unladen_mass_kg": "1140", "fuel": "leaded_petrol"}
    report = live_reports(case_in(State.REVIEW, cast, "70-220-1978", **car)).get()
    case = case_in(State.SUBMITTED, cast, "70-220-1977", **car)

    case = reports.use_report(cast.officer, case, report=report)

    assert any("not driven as this case requires" in each for each in assess(case).obstacles)


def test_a_failed_ageing_test_stands_while_its_report_is_corrected(cast):
    case = case_in(State.REVIEW, cast, tests=FAILED_AGEING)
    order_more(cast, case)

    with pytest.raises(Conflict, match="ageing test"):
        testing.choose_durability(cast.manufacturer, case, method="fixed")


def test_a_failed_ageing_test_stands_in_a_case_that_chose_the_fixed_factors(cast):
    report = live_reports(case_in(State.REFUSED, cast, tests=FAILED_AGEING)).get()
    case = testing.choose_durability(cast.manufacturer, case_in(State.SUBMITTED, cast), method="fixed")

    case = reports.use_report(cast.officer, case, report=report)

    assert assess(case).verdict == "fail"


def test_a_failed_report_does_not_vanish_behind_other_evidence(cast):
    case = case_in(State.REVIEW, cast, tests=FAILING)

    other = {"evidence_reference": "X-1", "evidence": "On paper.", "annual_production": "500"}
    case = redescribe(cast, case, basis="us_federal", **other)

    assert "must first be set aside" in " ".join(assess(case).against_grant)


def test_a_case_waits_for_the_laboratory_that_corrects_and_can_leave_it(cast):
    case = case_in(State.REVIEW, cast)
    first = live_reports(case).get()
    order_more(cast, case, cast.other_engineer)
    sign_tests(cast, case)
    reports.correct_case_report(cast.engineer, first, reason="A slip.")
    case.refresh_from_db()
    assert case.technical_service == cast.engineer.organisation
    suspend(cast.administrator, cast.engineer.organisation, reason="Under investigation.")

    order_more(cast, case, cast.other_engineer)

    assert open_report_of(case).laboratory == cast.other_engineer.organisation


def spoil_by_voiding(cast, entry):
    for check in entry.instruments.get(kind="nox_analyser").checks.all():
        void_check(cast.engineer, check, reason="The calibration gas had expired.")


def spoil_by_retiring(cast, entry):
    describe_item(cast.engineer, entry.fuel_batch, retired_on=entry.tested_on - timedelta(days=1))


@pytest.mark.parametrize("spoil", [spoil_by_voiding, spoil_by_retiring])
def test_equipment_that_proves_unfit_after_the_signature_bars_the_grant(cast, spoil, run_jobs, mailoutbox):
    instrument(cast.engineer, "other")
    case = case_in(State.RECOMMENDED, cast)
    report = live_reports(case).get()

    spoil(cast, report.entries.get(part="type_1.runs", number=1))

    with pytest.raises(Conflict, match="register has changed"):
        deciding.grant(cast.approver, case)
    assert audit.history(report).filter(action="report.equipment_unfit").count() == 1
    run_jobs("accounts.send_mail")
    assert any(cast.officer.email in each.to and "unfit" in each.subject for each in mailoutbox)


def test_a_production_check_is_not_concluded_on_an_unfit_report(cast):
    instrument(cast.engineer, "other")
    approval = granted(cast).approval
    check = after_grant.signed(cast, after_grant.planned(cast, approval), PASSING_RUN)
    laboratory = cast.engineer.organisation
    designation = Designation.objects.get(technical_service=laboratory, regime="r83-02")

    end_designation(cast.administrator, designation, last_day=clock.today() - timedelta(days=1))
    with pytest.raises(Conflict, match="not designated"):
        production.conclude_check(cast.officer, check)
    end_designation(cast.administrator, designation, last_day=clock.today())
    spoil_by_voiding(cast, check.report.entries.get())
    with pytest.raises(Conflict, match="out of calibration"):
        production.conclude_check(cast.officer, check)

    assert production.cancel_check(cast.officer, check, reason="To be made elsewhere.").state == "cancelled"


def test_the_authority_is_told_when_a_type_is_applied_for_again(cast, client_as):
    first = granted(cast)
    case_in(State.DRAFT, cast)
    other_regime, second = case_in(State.SUBMITTED, cast, "r83-01"), case_in(State.SUBMITTED, cast)
    officer = client_as(cast.officer)

    assert audit.history(second).first().summary.endswith(f"in {first.application}")
    assert f"as approval {first.number}" in officer.get(reverse("approvals:accept", args=[second.pk])).text
    assert "applied for before" not in officer.get(reverse("approvals:accept", args=[other_regime.pk])).text


def test_runs_on_gas_that_name_no_reference_fuel_are_not_signed(cast):
    case = case_in(State.TESTING, cast, "70-220-euro3", fuel="ng")
    unnamed = {"type_1": {"runs": after_grant.runs({"co": "1", "hc": "0.1", "nox": "0.05"})}}

    with pytest.raises(Conflict, match="name no reference fuel"):
        sign_tests(cast, case, unnamed, accept_undecided=True, remarks="The rest follows.")
