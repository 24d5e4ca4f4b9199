from datetime import timedelta

import pytest

from accounts import audit
from accounts.models import Designation
from approvals.selectors.evidence import assess
from approvals.selectors.reports import live_reports, reusable_reports
from approvals.services import applications, deciding, queries, reports, testing
from approvals.workflow import State
from homologa.demo import applying
from homologa.demo.cases import advance, case_in, granted, open_report_of, sign_tests
from homologa.demo.readings import PLAIN_TESTS
from web import clock
from web.errors import Conflict, Forbidden, Invalid

OTHER_TESTS = {name: PLAIN_TESTS[name] for name in ("type_3", "type_4", "type_5")}
UNDECIDED = {"accept_undecided": True, "remarks": "The rest follows."}


def runs(*co):
    return {"type_1": {"runs": [{"results": {"co": value, "hc_nox": "0.4"}} for value in co]}}


def state_of(case):
    case.refresh_from_db()
    return case.state


def test_a_correction_voids_the_recommendation_and_keeps_it(cast):
    case = case_in(State.RECOMMENDED, cast)
    signed = live_reports(case).get()
    with pytest.raises(Forbidden):
        reports.correct_case_report(cast.other_engineer, signed, reason="Not ours.")

    correction = reports.correct_case_report(cast.engineer, signed, reason="A digit was mistyped.")

    assert state_of(case) == State.TESTING
    assert correction.number in case.recommendations.get().void_reason
    assert list(advance(cast, case, State.GRANTED).decision.reports.all()) == [correction]


def test_a_report_on_another_vehicle_bars_the_grant_until_it_is_corrected(cast):
    case = case_in(State.RECOMMENDED, cast, unladen_mass_kg="1100")
    query = queries.ask(cast.officer, case, question="Is the mass right?")
    applying.change(cast.manufacturer, case, unladen_mass_kg="1110")
    queries.answer(cast.manufacturer, case, answers={query.pk: "It was not."})

    assert state_of(case) == State.REVIEW
    assert case.recommendations.get().voided_at
    with pytest.raises(Conflict, match="differ in: unladen mass"):
        deciding.recommend(cast.officer, case, outcome="grant")
    laboratory = cast.engineer.organisation
    testing.order_more_tests(cast.officer, case, technical_service=laboratory, instructions="New mass.")
    assert advance(cast, case, State.GRANTED).decision.result["vehicle"]["reference_mass_kg"] == "1210"


def test_an_open_report_follows_the_new_version_and_can_be_signed_during_a_query(cast):
    case = case_in(State.TESTING, cast)
    query = queries.ask(cast.officer, case, question="Is the mass right?")
    applying.change(cast.manufacturer, case, unladen_mass_kg="1110")

    assert sign_tests(cast, case).vehicle["unladen_mass_kg"] == "1110"
    assert state_of(case) == State.QUERIED
    queries.answer(cast.manufacturer, case, answers={query.pk: "Corrected."})
    assert state_of(case) == State.REVIEW


def test_the_technical_service_must_be_designated_when_it_is_assigned_and_on_the_day_of_the_test(cast):
    yesterday = clock.today() - timedelta(days=1)
    designations = Designation.objects.filter(regime="r83-02")
    designations.filter(technical_service=cast.other_engineer.organisation).update(last_day=yesterday)
    case = case_in(State.SUBMITTED, cast)
    for unfit in (cast.other_engineer, cast.manufacturer):
        with pytest.raises(Invalid, match="not designated"):
            testing.accept(cast.officer, case, technical_service=unfit.organisation)
    advance(cast, case, State.RECOMMENDED)

    designations.update(last_day=yesterday)
    with pytest.raises(Conflict, match="was not designated"):
        deciding.grant(cast.approver, case)
    designations.update(last_day=clock.today())
    with clock.at(clock.now() + timedelta(days=30)):
        assert deciding.grant(cast.approver, case).verdict == "pass"


def test_the_manufacturer_may_ask_once_for_ten_tests_whose_mean_decides(cast):
    """With the factor 1.2, the limit of 2.72 g/km is met by a measured mean below 2.267."""
    case = case_in(State.RECOMMENDED, cast, tests=runs("2.31", "2.38", "2.29") | OTHER_TESTS)
    with pytest.raises(Forbidden):
        testing.ask_for_ten_tests(cast.other_manufacturer, case)

    testing.ask_for_ten_tests(cast.manufacturer, case)

    assert state_of(case) == State.TESTING
    assert case.recommendations.get().voided_at
    with pytest.raises(Conflict):
        testing.ask_for_ten_tests(cast.manufacturer, case)
    decision = advance(cast, case, State.GRANTED, tests=runs(*["2.2"] * 7)).decision
    assert decision.result["tests"]["type_1"]["runs_used"] == 10


def test_ten_tests_are_not_open_after_a_wide_failure(cast):
    case = case_in(State.REVIEW, cast, tests=runs("2.6", "2.6", "2.6") | OTHER_TESTS)

    with pytest.raises(Conflict, match="narrowly"):
        testing.ask_for_ten_tests(cast.manufacturer, case)


def test_the_manufacturer_chooses_the_durability_method(cast):
    case = case_in(State.TESTING, cast)
    testing.choose_durability(cast.manufacturer, case, method="measured")
    assert open_report_of(case).subject["tests"]["type_5"] == {"method": "measured"}
    sign_tests(
        cast, case, runs("1.0") | {name: PLAIN_TESTS[name] for name in ("type_3", "type_4")}, **UNDECIDED
    )
    assert (state_of(case), assess(case).verdict) == (State.REVIEW, "incomplete")

    case = testing.choose_durability(cast.manufacturer, case, method="fixed")

    assert assess(case).allows_grant


def test_a_failed_ageing_test_cannot_be_swapped_for_the_fixed_factors(cast):
    points = [
        {"km": km, "results": {"co": str(1 + km / 40_000), "hc_nox": "0.4"}}
        for km in range(0, 80_001, 10_000)
    ]
    tests = runs("0.5") | OTHER_TESTS | {"type_5": {"method": "measured", "points": points}}
    case = case_in(State.REVIEW, cast, tests=tests)

    assert assess(case).verdict == "fail"
    with pytest.raises(Conflict, match="no longer change"):
        testing.choose_durability(cast.manufacturer, case, method="fixed")


def test_approval_a_has_no_durability_method_to_choose(cast):
    with pytest.raises(Conflict, match="no choice"):
        testing.choose_durability(
            cast.manufacturer, case_in(State.SUBMITTED, cast, fuel="leaded_petrol"), method="fixed"
        )


def test_one_report_serves_several_cases_and_its_correction_reaches_them_all(cast):
    first = granted(cast, "r83-01")
    report = first.reports.get()
    second = case_in(State.SUBMITTED, cast, "r83-02")
    with pytest.raises(Conflict, match="neither"):
        testing.accept_evidence(cast.officer, second)
    reports.use_report(cast.officer, second, report=report)
    testing.accept_evidence(cast.officer, second)
    advance(cast, second, State.RECOMMENDED)
    assert second.recommendations.get().outcome == "grant"

    reports.correct_case_report(cast.engineer, report, reason="Wrong odometer reading.")
    assert state_of(second) == State.TESTING
    sign_tests(cast, second)

    assert state_of(second) == State.REVIEW
    assert list(first.reports.all()) == [report]
    assert "after the decision" in audit.history(first.application).first().summary


@pytest.mark.parametrize(
    ("regime", "options"),
    [("r83-02", {"unladen_mass_kg": "1150"}), ("70-220-euro3", {}), ("r83-02", {"applicant": "other"})],
)
def test_a_report_serves_no_other_vehicle_act_or_manufacturer(cast, regime, options):
    report = live_reports(case_in(State.REVIEW, cast)).get()
    options = {"applicant": cast.other_manufacturer} if "applicant" in options else options
    case = case_in(State.SUBMITTED, cast, regime, **options)

    assert reusable_reports(case) == []
    with pytest.raises(Invalid):
        reports.use_report(cast.officer, case, report=report)


def test_a_second_laboratorys_result_replaces_a_failure_only_by_a_reasoned_act(cast):
    case = case_in(State.REVIEW, cast, tests=runs("2.6", "2.6", "2.6") | OTHER_TESTS)
    failed = live_reports(case).get()
    for engineer in (cast.engineer, cast.other_engineer):
        testing.order_more_tests(
            cast.officer, case, technical_service=engineer.organisation, instructions="Again."
        )
    sign_tests(cast, case)

    case.refresh_from_db()
    assert assess(case).verdict == "fail"
    assert "each hold the type I test" in assess(case).obstacles[0]
    with pytest.raises(Invalid):
        reports.set_report_aside(cast.officer, case, report=failed, reason="")
    case = reports.set_report_aside(cast.officer, case, report=failed, reason="The analyser was faulty.")
    assert assess(case).allows_grant


def test_withdrawal_closes_the_unsigned_report_and_the_open_queries(cast):
    case = case_in(State.TESTING, cast)
    queries.ask(cast.officer, case, question="Why?")

    applications.withdraw(cast.manufacturer, case, reason="The model is cancelled.")

    assert state_of(case) == State.WITHDRAWN
    assert case.report_uses.get().report.state == "abandoned"
    assert case.queries.get().closed_at


def test_a_record_of_which_the_engine_only_warns_bars_the_grant(cast):
    case = case_in(State.REVIEW, cast)
    del case.version.dossier["vehicle"]["filler_inlet"]

    assessment = assess(case)

    assert (assessment.verdict, assessment.allows_grant) == ("pass", False)
    assert "leaded petrol" in assessment.obstacles[0]
