"""An approval moves on while a modification, a check or a withdrawal is under way."""

import pytest

from approvals.models import Document, Ruling
from approvals.selectors import modifications
from approvals.selectors.approvals import issues
from approvals.selectors.evidence import assess
from approvals.services import corrective_actions, deciding, endings, production, queries, reports, testing
from approvals.services.modifications import notify_modification
from approvals.workflow import State
from homologa.demo import after_grant
from homologa.demo.applying import change
from homologa.demo.cases import advance, granted
from homologa.demo.readings import PLAIN_TESTS
from measurements.services.entries import correct_entry
from web import clock
from web.errors import Conflict, Invalid

Kind = Ruling.Kind
OTHER_TESTS = {name: PLAIN_TESTS[name] for name in ("type_3", "type_4", "type_5")}


def type_1(co, times=1):
    return {"type_1": {"runs": after_grant.runs(*[{"co": co, "hc_nox": "0.4"}] * times)}}


@pytest.fixture
def approval(cast):
    return granted(cast, tests=type_1("1", 3) | OTHER_TESTS, unladen_mass_kg="1100").approval


def withdraw(cast, approval):
    ending = endings.propose_withdrawal(cast.officer, approval, reason="Faulty.")
    return endings.decide_ending(cast.approver, ending).decision


def correct_the_grants_runs(cast, approval, co):
    correction = reports.correct_case_report(cast.engineer, approval.latest.reports.get(), reason="Misread.")
    for entry in correction.entries.filter(part="type_1.runs"):
        readings = entry.readings | {"results": {"co": co, "hc_nox": "0.4"}}
        correct_entry(cast.engineer, entry, revision=entry.revision, readings=readings, reason="Misread.")
    correction.refresh_from_db()
    reports.sign_case_report(cast.engineer, correction, revision=correction.revision)


def test_the_second_of_two_revisions_does_not_undo_the_first(cast, approval):
    second = after_grant.ruled(cast, after_grant.notified(cast, approval, bore_mm="80.1"), Kind.REVISION)
    advance(cast, second, State.RECOMMENDED)
    after_grant.modified(cast, approval, Kind.REVISION, air_filter_make="Other")

    with pytest.raises(Conflict, match="would undo"):
        deciding.grant(cast.approver, second)

    query = queries.ask(cast.officer, second, question="Please bring it up to date.")
    change(cast.manufacturer, second, air_filter_make="Other")
    queries.answer(cast.manufacturer, second, answers={query.pk: "Done."})
    advance(cast, after_grant.ruled(cast, second, Kind.REVISION), State.GRANTED)
    (issue,) = issues(approval)
    assert (issue.version.answers["air_filter_make"], issue.version.answers["bore_mm"]) == ("Other", "80.1")


def test_an_extension_to_another_type_undoes_no_revision(cast, approval):
    estate = after_grant.ruled(cast, after_grant.notified(cast, approval, type="Estate"), Kind.EXTENSION)
    after_grant.modified(cast, approval, Kind.REVISION, air_filter_make="Other")

    assert advance(cast, estate, State.GRANTED).decision.extension == 1


@pytest.mark.parametrize(("co", "is_open"), [("1.1", True), ("9", False)])
@pytest.mark.parametrize("answers", [{"unladen_mass_kg": "1150"}, {"type": "Renamed"}])
def test_tests_that_fail_once_corrected_carry_no_extension(cast, approval, co, is_open, answers):
    correct_the_grants_runs(cast, approval, co)

    application = after_grant.ruled(cast, after_grant.notified(cast, approval, **answers), Kind.EXTENSION)

    assert assess(application).allows_grant == is_open
    assert (
        advance(cast, after_grant.ruled(cast, application, Kind.ALL_TESTS), State.GRANTED).decision.extension
        == 1
    )


def test_a_lighter_van_is_held_to_the_corrected_results(cast):
    """CO of 3 × 1.2 g/km is within the 5.17 of a van of 1,400 kg, and above the 2.72 of one of 1,200 kg."""
    van = {"category": "N1", "unladen_mass_kg": "1300", "max_mass_kg": "2400"}
    approval = granted(cast, tests=type_1("1", 3) | OTHER_TESTS, **van).approval
    application = after_grant.ruled(
        cast, after_grant.notified(cast, approval, unladen_mass_kg="1100"), Kind.EXTENSION
    )
    assert assess(application).allows_grant

    correct_the_grants_runs(cast, approval, "3")

    with pytest.raises(Conflict, match="not below this type's limits"):
        deciding.recommend(cast.officer, application, outcome="grant")


def test_a_withdrawal_prints_one_type_with_its_own_results(cast, approval):
    grant = approval.latest
    after_grant.modified(cast, approval, Kind.EXTENSION, type="Estate", unladen_mass_kg="1300")
    after_grant.modified(cast, approval, Kind.REVISION, issue=grant, air_filter_make="Other")

    printed = Document.objects.get(decision=withdraw(cast, approval)).snapshot

    assert (printed["particulars"]["type"], printed["particulars"]["unladen_mass_kg"]) == ("Estate", "1300")
    assert printed["evaluation"]["result"]["vehicle"]["reference_mass_kg"] == "1400"


def test_nothing_is_submitted_or_tested_for_an_approval_that_has_ended(cast, approval):
    draft = notify_modification(cast.manufacturer, approval, description="Late.")
    submitted = after_grant.notified(cast, approval, type="Estate")
    withdraw(cast, approval)
    submitted.refresh_from_db()

    with pytest.raises(Conflict, match="has ended"):
        change(cast.manufacturer, draft, type="Coupé")
    assert [kind for kind, no in modifications.objections(submitted).items() if not no] == [Kind.REFUSAL]


def test_tests_are_ordered_only_under_a_ruling_that_calls_for_them(cast, approval):
    application = after_grant.ruled(cast, after_grant.notified(cast, approval, type="Estate"), Kind.ALL_TESTS)
    assert application.report_uses.get().report.title == "Example Estate"
    after_grant.ruled(cast, application, Kind.EXTENSION)

    with pytest.raises(Conflict, match="ruling"):
        testing.order_more_tests(
            cast.officer, application, technical_service=cast.engineer.organisation, instructions="Again."
        )


def test_the_check_after_corrective_action_is_of_the_type_that_failed(cast, approval):
    grant = approval.latest
    estate = after_grant.modified(cast, approval, Kind.EXTENSION, type="Estate")
    check = after_grant.signed(cast, after_grant.planned(cast, approval, issue=grant), type_1("9", 3))
    action = production.conclude_check(cast.officer, check, remarks="No sample.").corrective_action
    corrective_actions.propose_plan(cast.manufacturer, action, plan="Another air filter.")
    corrective_actions.review_plan(cast.officer, action, accept=True, due_on=clock.today())
    mended = after_grant.modified(cast, approval, Kind.REVISION, issue=grant, air_filter_make="Other")

    with pytest.raises(Invalid, match="type that failed"):
        after_grant.planned(cast, approval, follows=action, issue=estate)
    assert after_grant.planned(cast, approval, follows=action).issue == mended
