from datetime import UTC, datetime, timedelta
from decimal import Decimal

import pytest
from django.core import mail
from django.urls import reverse

from approvals.models import Ruling
from approvals.selectors.waiting import tasks_of
from approvals.services import corrective_actions, production
from homologa.demo import after_grant
from homologa.demo.cases import granted
from homologa.demo.readings import PLAIN_TESTS
from homologa.demo.testing import enter_tests
from web import clock
from web.errors import Conflict, Forbidden, Invalid


def diesels(*hc_nox):
    """The production limit of HC + NOx is 1.13 g/km, and its fixed factor 1.0 (R83, 8.3.1.1.3.1)."""
    return after_grant.runs(*({"co": "0.6", "hc_nox": each, "pm": "0.05"} for each in hc_nox))


PASSING = {"type_1": {"runs": diesels("0.79")}}
FAILING = {"type_1": {"runs": diesels("1.2", "1.25", "1.22")}}
SMOKE = {
    "laboratory": {"temperature_k": "296", "pressure_kpa": "100.2"},
    "free_acceleration_per_m": ["2.9", "2.6", "2.3", "2.3", "2.3", "2.3"],
}


@pytest.fixture
def approval(cast):
    return granted(cast, fuel="diesel").approval


def failed_check(cast, approval, **options):
    check = after_grant.signed(cast, after_grant.planned(cast, approval, **options), FAILING)
    return production.conclude_check(cast.officer, check, remarks="No sample is asked for.")


def accepted_action(cast, approval):
    action = failed_check(cast, approval).corrective_action
    corrective_actions.propose_plan(cast.manufacturer, action, plan="A new valve.")
    return corrective_actions.review_plan(cast.officer, action, accept=True, due_on=clock.today())


def waiting_for(user):
    return [task.words for task in tasks_of(user)]


def test_a_first_vehicle_that_passes_concludes_the_check(cast, approval):
    check = after_grant.planned(cast, approval)
    assert waiting_for(cast.engineer) == [f"Test vehicles for production check {check}"]
    assert waiting_for(cast.other_engineer) == []
    with pytest.raises(Conflict):
        production.conclude_check(cast.officer, check)

    after_grant.signed(cast, check, PASSING)
    assert waiting_for(cast.officer) == [f"Conclude production check {check}"]
    production.conclude_check(cast.officer, check)

    assert (check.state, check.result["tests"]["type_1"]["limits"]["hc_nox"]) == ("passed", "1.13")
    assert check.document.kind == "production_report"
    assert not hasattr(check, "corrective_action")


def test_the_holder_chooses_a_sample_once_and_mean_plus_ks_decides(cast, approval):
    check = after_grant.signed(cast, after_grant.planned(cast, approval), FAILING)
    with pytest.raises(Invalid, match="may still ask for a sample"):
        production.conclude_check(cast.officer, check)
    with pytest.raises(Forbidden):
        production.request_sample(cast.other_manufacturer, check, size=5)

    production.request_sample(cast.manufacturer, check, size=5)
    after_grant.signed(cast, check, {"type_1": {"sample": diesels("0.95", "1.02", "0.99", "1.05")}})
    with pytest.raises(Conflict):
        production.request_sample(cast.manufacturer, check, size=9)
    production.conclude_check(cast.officer, check)

    # The mean is 1.04667 and S is 0.10546; k is 0.421 for five vehicles.
    assert float(check.result["tests"]["type_1"]["statistic"]["hc_nox"]) == pytest.approx(1.09107, abs=1e-5)
    assert check.state == "passed"


def test_a_sample_that_does_not_come_in_time_leaves_the_failure_standing(cast, approval):
    check = after_grant.signed(cast, after_grant.planned(cast, approval), FAILING)
    first = check.report
    production.request_sample(cast.manufacturer, check, size=3)
    with pytest.raises(Conflict):
        production.conclude_check(cast.officer, check)

    with clock.at(clock.now() + timedelta(days=61)):
        production.conclude_check(cast.officer, check)

    assert (check.state, check.report) == ("failed", first)
    assert first.corrections.get().state == "abandoned"


def test_a_signed_failure_cannot_be_cancelled_away(cast, approval):
    check = after_grant.signed(cast, after_grant.planned(cast, approval), FAILING)

    with pytest.raises(Conflict, match="A signed report decides"):
        production.cancel_check(cast.officer, check, reason="Awkward.")


def test_every_ordered_test_is_needed_for_a_pass(cast):
    check = after_grant.planned(cast, granted(cast).approval, "type_3", "type_4")

    after_grant.signed(
        cast, check, {"type_3": PLAIN_TESTS["type_3"]}, accept_undecided=True, remarks="No enclosure."
    )

    assert check.report.verdict == "incomplete"
    with pytest.raises(Conflict):
        production.conclude_check(cast.officer, check)
    production.send_back(cast.officer, check, reason="Make the type IV test.")
    assert after_grant.signed(cast, check, {"type_4": PLAIN_TESTS["type_4"]}).report.verdict == "pass"


def test_after_a_leak_at_the_end_of_the_line_the_holder_may_ask_for_the_full_test(cast):
    check = after_grant.planned(cast, granted(cast).approval, "type_4")
    # 50 mm of water, the most that the pressure may drop, is 0.49 kPa (Annex 7, 7.2.4).
    after_grant.signed(
        cast, check, {"type_4": {"end_of_line": [{"leak_pressure_kpa": "3.63", "leak_drop_kpa": "0.5"}]}}
    )
    assert check.report.verdict == "fail"

    production.request_enclosure_test(cast.manufacturer, check)
    after_grant.signed(cast, check, {"type_4": PLAIN_TESTS["type_4"]})

    assert production.conclude_check(cast.officer, check).state == "passed"


def test_the_sequential_test_uses_the_deviation_that_the_authority_accepted(cast):
    approval = granted(cast, "70-220-euro4").approval
    with pytest.raises(Invalid, match="each of CO, HC and NOx"):
        after_grant.planned(cast, approval, log_standard_deviation={"co": Decimal("0.2")})
    check = after_grant.planned(
        cast, approval, log_standard_deviation=dict.fromkeys(("co", "hc", "nox"), Decimal("0.2"))
    )

    sample = after_grant.runs(*({"co": co, "hc": "0.05", "nox": "0.03"} for co in ("0.5", "0.55", "0.6")))
    after_grant.signed(cast, check, {"type_1": {"sample": sample}})

    # −(ln 0.6 + ln 0.66 + ln 0.72) / 0.2
    assert float(check.report.result["tests"]["type_1"]["statistic"]["co"]) == pytest.approx(
        6.27423, abs=1e-5
    )


def test_smoke_is_checked_against_the_approvals_own_symbol(cast):
    decision = granted(cast, "72-306")
    check = after_grant.planned(cast, decision.approval, "smoke")

    after_grant.signed(
        cast, check, {"smoke": SMOKE}, accept_undecided=True, remarks="The steady test is due."
    )

    assert (
        check.report.dossier["approved"]["symbol_per_m"] == decision.result["tests"]["smoke"]["symbol_per_m"]
    )
    assert check.report.verdict == "incomplete"


def test_the_date_of_the_approval_selects_its_allowance(cast):
    with clock.at(datetime(1981, 1, 10, 12, tzinfo=UTC)):
        approval = granted(cast, "70-220-1978", transmission="automatic", unladen_mass_kg="900").approval

    check = after_grant.signed(
        cast,
        after_grant.planned(cast, approval),
        {"type_1": {"runs": after_grant.runs({"co": "50", "hc": "4", "nox": "5"})}},
    )

    # 10.2 × 1.25 (70/220, Annex I, 5.1.1.1.1)
    assert Decimal(check.report.result["tests"]["type_1"]["limits"]["nox"]) == Decimal("12.75")


def test_a_check_is_of_the_covered_type_that_was_chosen(cast, approval):
    grant = approval.latest
    after_grant.modified(cast, approval, Ruling.Kind.EXTENSION, unladen_mass_kg="1300")

    assert after_grant.planned(cast, approval).report.vehicle["unladen_mass_kg"] == "1300"
    assert after_grant.planned(cast, approval, issue=grant).report.vehicle["unladen_mass_kg"] == "1100"
    with pytest.raises(Invalid):
        after_grant.planned(cast, approval, issue=granted(cast, name="Other"))


def test_a_bad_plan_gets_every_error_at_once(cast, approval, api_as):
    plan = {"technical_service": cast.partner.organisation_id, "tests": ["type_4"], "due_on": "2001-01-01"}

    response = api_as(cast.officer).post(reverse("api:plan-check", args=[approval.pk]), plan)

    assert [error["path"] for error in response.json()["errors"]] == ["technical_service", "tests", "due_on"]


def test_a_new_check_that_passes_closes_the_corrective_action(cast, approval):
    action = failed_check(cast, approval).corrective_action
    assert waiting_for(cast.manufacturer) == ["Send a plan of corrective action"]
    with pytest.raises(Invalid, match="accepted plan"):
        after_grant.planned(cast, approval, follows=action)
    corrective_actions.propose_plan(cast.manufacturer, action, plan="We will look.")
    corrective_actions.review_plan(
        cast.officer, action, accept=False, due_on=clock.today(), comment="At what?"
    )
    corrective_actions.propose_plan(cast.manufacturer, action, plan="A new valve.")
    corrective_actions.review_plan(cast.officer, action, accept=True, due_on=clock.today())

    check = after_grant.planned(cast, approval, follows=action)
    with pytest.raises(Invalid, match="already follows"):
        after_grant.planned(cast, approval, follows=action)
    production.conclude_check(cast.officer, after_grant.signed(cast, check, PASSING))

    action.refresh_from_db()
    assert action.state == "restored"
    assert waiting_for(cast.officer) == waiting_for(cast.manufacturer) == []


def test_a_second_failure_opens_a_second_action(cast, approval):
    action = accepted_action(cast, approval)

    second = failed_check(cast, approval, follows=action)

    action.refresh_from_db()
    assert (action.state, second.corrective_action.state) == ("failed_again", "required")


def test_each_step_mails_those_for_whom_it_waits(cast, approval, run_jobs):
    def told():
        mail.outbox.clear()
        run_jobs("accounts.send_mail")
        return {message.to[0].partition("@")[0] for message in mail.outbox}

    told()
    check = after_grant.planned(cast, approval)
    assert told() == {"engineer", "manufacturer"}
    after_grant.signed(cast, check, FAILING)
    assert told() == {"officer", "manufacturer"}
    production.conclude_check(cast.officer, check, remarks="No sample.")
    assert told() == {"manufacturer"}
    corrective_actions.propose_plan(cast.manufacturer, check.corrective_action, plan="A new valve.")
    assert told() == {"officer"}
    assert reverse("approvals:check", args=[check.pk]) in mail.outbox[0].body


def test_unsigned_results_and_the_holders_plan_reach_only_those_entitled(cast, approval, client_as, api_as):
    action = accepted_action(cast, approval)
    check = after_grant.planned(cast, approval, follows=action)
    enter_tests(cast.engineer, check.report, PASSING)

    def result_for(user):
        return api_as(user).get(reverse("api:check", args=[check.pk])).json()["result"]

    assert result_for(cast.officer)["verdict"] == "pass"
    assert result_for(cast.manufacturer) is None
    failed = reverse("approvals:check", args=[action.failed_check_id])
    assert "A new valve." in client_as(cast.officer).get(failed).text
    assert "A new valve." not in client_as(cast.engineer).get(failed).text
    for outsider in (cast.other_manufacturer, cast.other_engineer, cast.partner):
        assert client_as(outsider).get(failed).status_code == 404


def test_a_failed_check_through_the_api(cast, approval, api_as):
    officer, engineer, holder = api_as(cast.officer), api_as(cast.engineer), api_as(cast.manufacturer)
    today = clock.today().isoformat()
    plan = {"technical_service": cast.engineer.organisation_id, "tests": ["type_1"], "due_on": today}
    check = officer.post(reverse("api:plan-check", args=[approval.pk]), plan).json()
    report = approval.checks.get().report
    enter_tests(cast.engineer, report, FAILING)

    signature = engineer.post(reverse("api:report-sign", args=[report.pk]), {"revision": report.revision})
    assert signature.status_code == 200, signature.json()
    assert holder.get(check["url"]).json()["may_request_sample"]
    assert holder.post(f"{check['url']}request-sample/", {"size": 2}).json()["state"] == "testing"
    after_grant.signed(cast, approval.checks.get(), {"type_1": {"sample": diesels("0.95")}})
    concluded = officer.post(f"{check['url']}conclude/").json()
    action = reverse("api:corrective-action", args=[concluded["corrective_action"]])
    holder.post(f"{action}send-plan/", {"plan": "A new valve."})
    reviewed = officer.post(f"{action}review/", {"accept": True, "due_on": today})

    assert (concluded["state"], concluded["result"]["tests"]["type_1"]["k"]) == ("failed", "0.973")
    assert reviewed.json()["state"] == "accepted"
