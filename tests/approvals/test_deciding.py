from datetime import UTC, datetime

import pytest
from django.db import IntegrityError, transaction

import engine
import limits
from accounts import audit
from accounts.models import Authority, Role
from approvals.models import Approval, Decision
from approvals.selectors.evidence import assess
from approvals.services import deciding, handling
from approvals.services.decisions import issue
from approvals.workflow import State
from homologa.demo.cases import advance, case_in, granted
from homologa.demo.casework import EXAMPLE_OVER_BOTH_CYCLES, LEADED_CAR
from homologa.demo.readings import PLAIN_TESTS, WORKED_EXAMPLE
from web import clock
from web.errors import Conflict, Forbidden, Invalid


def with_runs(runs, *others):
    return {"type_1": {"runs": runs}, **{name: PLAIN_TESTS[name] for name in others}}


def test_the_worked_example_gives_a_leaded_car_approval_a_after_one_test(cast):
    decision = granted(cast, tests=with_runs([WORKED_EXAMPLE], "type_2", "type_3"), **LEADED_CAR)

    assert (decision.outcome, decision.number, decision.letter) == ("granted", "020001", "A")
    type_1 = decision.result["tests"]["type_1"]
    assert type_1["runs_used"] == 1
    assert float(type_1["runs"][0]["measured"]["co"]) == pytest.approx(30.5, abs=0.05)  # as the law prints it
    assert (decision.approval.status, decision.approval.latest) == ("valid", decision)
    assert (decision.recommended_by, decision.decided_by) == (cast.officer, cast.approver)
    assert not decision.second_person_waived
    assert [report.state for report in decision.reports.all()] == ["signed"]
    assert engine.evaluate(decision.dossier) == decision.result
    assert decision.rulebook == limits.regime("r83-02").digest
    assert list(audit.faults()) == []

    with pytest.raises(Conflict, match="Granted"):
        deciding.grant(cast.approver, decision.application)
    for frozen in (decision, decision.application):
        with pytest.raises(IntegrityError), transaction.atomic():
            frozen.save()


def test_the_worked_example_cannot_give_an_unleaded_car_approval_b(cast):
    tests = with_runs([EXAMPLE_OVER_BOTH_CYCLES] * 3, "type_3", "type_4", "type_5")
    case = case_in(State.REVIEW, cast, tests=tests)

    with pytest.raises(Conflict, match="type I"):
        deciding.recommend(cast.officer, case, outcome="grant")
    with pytest.raises(Invalid, match="reasons"):
        deciding.recommend(cast.officer, case, outcome="refuse", reason=" ")
    deciding.recommend(cast.officer, case, outcome="refuse", reason="CO is too high.")
    with pytest.raises(Conflict, match="type I"):
        deciding.grant(cast.approver, case)
    with pytest.raises(Conflict):
        issue(cast.approver, Decision.Outcome.GRANTED, application=case, assessment=assess(case))
    with pytest.raises(Invalid, match="reasons"):
        deciding.refuse(cast.approver, case, reason="")
    decision = deciding.refuse(cast.approver, case, reason="CO is too high.")

    assert (decision.outcome, decision.number, decision.letter, decision.verdict) == (
        "refused",
        "",
        "B",
        "fail",
    )
    assert not Approval.objects.exists()
    decision.pk, decision.application, decision.outcome = None, None, "granted"
    with pytest.raises(IntegrityError, match="no_approval_without_a_pass"), transaction.atomic():
        decision.save()


def test_each_regime_is_numbered_by_its_scheme_with_one_serial_for_each_act(cast):
    expected = {
        "r83-01": "010001",
        "r83-02": "020002",
        "70-220-1977": "e99*70/220*77/102*0001*00",
        "70-220-1978": "e99*70/220*78/665*0002*00",
        "70-220-euro3": "e99*70/220*2003/76A*0003*00",
        "70-220-euro4": "e99*70/220*2003/76B*0004*00",
        "72-306": "e99*72/306*2005/21*0001*00",
    }
    assert {regime: granted(cast, regime).number for regime in expected} == expected


def test_an_authority_without_a_distinguishing_number_uses_its_prefix(cast):
    case = case_in(State.RECOMMENDED, cast, "72-306")
    Authority.objects.update(distinguishing_number=None)
    with pytest.raises(Conflict, match="distinguishing number"):
        deciding.grant(cast.approver, case)

    Authority.objects.update(national_prefix="GH")
    assert deciding.grant(cast.approver, case).number == "GH*72/306*2005/21*0001*00"


def test_whoever_recommended_decides_only_if_the_rule_is_off_and_the_decision_says_so(cast):
    case = case_in(State.RECOMMENDED, cast)
    cast.officer.roles.append(Role.APPROVER)

    with pytest.raises(Forbidden, match="another approver"):
        deciding.grant(cast.officer, case)
    with pytest.raises(Forbidden, match="another approver"):
        deciding.refuse(cast.officer, case, reason="No.")
    Authority.objects.update(second_person_rule=False)

    assert deciding.grant(cast.officer, case).second_person_waived


def test_the_case_is_judged_on_the_day_of_the_decision(cast):
    """R83, 13.2: a direct-injection diesel car may have 1.4 × 0.97 g/km of HC + NOx until 1 July 1994."""
    runs = [{"results": {"co": "1.0", "hc_nox": "1.2", "pm": "0.05"}}] * 3
    with clock.at(datetime(1994, 6, 30, 12, tzinfo=UTC)):
        case = case_in(
            State.RECOMMENDED, cast, tests=with_runs(runs, "type_5"), fuel="diesel", direct_injection=True
        )
        assert case.recommendations.get().outcome == "grant"

    with clock.at(datetime(1994, 7, 1, 12, tzinfo=UTC)), pytest.raises(Conflict, match="type I"):
        deciding.grant(cast.approver, case)
    with clock.at(datetime(1994, 6, 30, 15, tzinfo=UTC)):
        assert deciding.grant(cast.approver, case).dossier["date"] == "1994-06-30"


def test_an_approval_on_other_evidence_is_recorded_as_such(cast):
    decision = granted(cast, basis="r15", **LEADED_CAR)

    assert (decision.basis, decision.letter) == ("r15", "A")
    assert not decision.reports.exists()


def test_a_returned_recommendation_is_kept_and_a_stale_page_decides_nothing(cast):
    case = case_in(State.RECOMMENDED, cast)
    seen = case.revision
    deciding.return_to_officer(cast.approver, case, reason="Check the drawings.")
    advance(cast, case, State.RECOMMENDED)

    assert [advice.voided_at is None for advice in case.recommendations.all()] == [False, True]
    with pytest.raises(Conflict, match="changed since"):
        deciding.grant(cast.approver, case, revision=seen)
    handling.add_note(cast.officer, case, text="A note changes nothing.")
    assert deciding.grant(cast.approver, case, revision=case.revision).number == "020001"


def test_a_case_can_be_refused_before_its_tests_end(cast):
    case = case_in(State.TESTING, cast)
    with pytest.raises(Conflict, match="not signed"):
        deciding.recommend(cast.officer, case, outcome="grant")
    deciding.recommend(cast.officer, case, outcome="refuse", reason="No vehicle was submitted.")
    decision = deciding.refuse(cast.approver, case, reason="No vehicle was submitted.")

    assert (decision.verdict, decision.reports.count()) == ("incomplete", 0)
    assert case.report_uses.get().report.state == "abandoned"
