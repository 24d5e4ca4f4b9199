"""Queries, the clock, assignment, notes, mail and webhooks."""

from datetime import date

import pytest

from accounts.models import Authority, Role, User, Webhook, WebhookDelivery
from approvals.selectors import queues
from approvals.selectors.applications import applications, timeline
from approvals.services import deciding, handling, queries
from approvals.services.versions import submit
from approvals.workflow import State
from homologa.demo.cases import advance, case_in
from tests.fixtures.days import on
from web.errors import Conflict, Invalid


def colleague(cast):
    organisation = cast.officer.organisation
    return User.objects.create(
        email="b@demo.example", name="B", organisation=organisation, roles=[Role.OFFICER]
    )


@pytest.fixture
def mailed(run_jobs, mailoutbox):
    """Who got mail since the last look."""

    def look():
        run_jobs("accounts.send_mail")
        sent = sorted(message.to[0].partition("@")[0] for message in mailoutbox)
        mailoutbox.clear()
        return sent

    return look


def test_the_clock_stops_while_the_applicant_has_the_case(cast):
    with on(2026, 3, 1):
        case = case_in(State.SUBMITTED, cast)
    assert case.due_on == date(2026, 4, 30)
    with on(2026, 4, 20):
        first = queries.ask(cast.officer, case, question="One?")
    with on(2026, 4, 25):
        second = queries.ask(cast.officer, case, question="Two?")
    with on(2026, 5, 20):
        case.refresh_from_db()
        assert (case.days_left, case.is_overdue) == (10, False)
        assert not applications(cast.officer).filter(queues.overdue()).exists()
        case = queries.answer(cast.manufacturer, case, answers={first.pk: "Yes.", second.pk: "No."})

    assert (case.state, case.due_on, case.stopped_days) == (State.SUBMITTED, date(2026, 5, 30), 30)
    for day, late in ((30, False), (31, True)):
        with on(2026, 5, day):
            assert case.is_overdue == applications(cast.officer).filter(queues.overdue()).exists() == late


def test_every_open_query_needs_its_answer(cast):
    case = case_in(State.QUERIED, cast)
    first, second = (
        case.queries.get(),
        queries.ask(cast.officer, case, question="And the seats?", fact="seats"),
    )
    with pytest.raises(Invalid) as refusal:
        queries.answer(cast.manufacturer, case, answers={first.pk: " ", 0: "Stray."})
    assert [error["path"] for error in refusal.value.errors] == [
        f"answers.{number}" for number in (first.pk, second.pk, 0)
    ]
    with pytest.raises(Invalid) as refusal:
        queries.ask(cast.officer, case, question="", fact="wings")
    assert [error["path"] for error in refusal.value.errors] == ["fact", "question"]

    assert queries.close_queries(cast.officer, case, reason="No reply.").state == State.SUBMITTED
    assert not case.queries.filter(closed_at=None).exists()


def test_an_answer_that_changes_nothing_leaves_the_recommendation_standing(cast):
    case = case_in(State.RECOMMENDED, cast)
    query = queries.ask(cast.officer, case, question="Is the address current?")
    with pytest.raises(Conflict):
        deciding.grant(cast.approver, case)

    queries.answer(cast.manufacturer, case, answers={query.pk: "It is."})

    assert deciding.grant(cast.approver, case).outcome == "granted"


def test_a_case_is_every_officers_work_until_one_has_it(cast, mailed):
    case, other = case_in(State.SUBMITTED, cast), colleague(cast)
    assert list(queues.my_work(cast.officer)) == list(queues.my_work(other)) == [case]
    with pytest.raises(Invalid):
        handling.assign(cast.officer, case, officer=cast.engineer)
    mailed()

    handling.assign(cast.approver, case, officer=other)

    assert mailed() == ["b"]
    assert (list(queues.my_work(cast.officer)), list(queues.others_work(cast.officer))) == ([], [case])
    User.objects.filter(pk=other.pk).update(is_active=False)
    assert list(queues.my_work(cast.officer)) == [case]


def test_a_due_date_needs_a_reason_and_a_day_to_come(cast):
    with on(2026, 3, 1):
        case = case_in(State.SUBMITTED, cast)
        with pytest.raises(Invalid) as refusal:
            handling.set_due_date(cast.officer, case, due_on=date(2026, 2, 28), reason="")
        case = handling.set_due_date(cast.officer, case, due_on=date(2026, 9, 1), reason="Ageing test.")

    assert [error["path"] for error in refusal.value.errors] == ["due_on", "reason"]
    assert case.due_on == date(2026, 9, 1)


def test_each_step_mails_those_for_whom_the_case_waits(cast, mailed):
    case = case_in(State.SUBMITTED, cast, applicant=cast.representative)
    assert mailed() == ["officer"]
    query = queries.ask(cast.officer, case, question="Why?")
    assert mailed() == ["other-manufacturer", "representative"]
    queries.answer(cast.other_manufacturer, case, answers={query.pk: "Because."})
    assert mailed() == ["officer"]
    for state, people in {
        State.TESTING: ["engineer"],
        State.REVIEW: ["officer"],
        State.RECOMMENDED: ["approver"],
        State.GRANTED: ["engineer", "officer", "other-manufacturer", "representative"],
    }.items():
        advance(cast, case, state)
        assert mailed() == people


def test_notes_and_advice_reach_nobody_outside_the_authority(cast, client_as, api_as, mailed):
    for person in (cast.manufacturer, cast.other_manufacturer):
        Webhook.objects.create(organisation=person.organisation, url="https://hooks.example/", secret="")
    case = case_in(State.REVIEW, cast)
    mailed()
    handling.add_note(cast.officer, case, text="Secret note")
    deciding.recommend(cast.officer, case, outcome="refuse", reason="Secret advice")
    deciding.return_to_officer(cast.approver, case, reason="Secret doubt")

    assert mailed() == ["approver", "officer"]
    assert sum("Secret" in entry.details.get("text", "") for entry in timeline(cast.approver, case)) == 3
    deliveries = WebhookDelivery.objects.all()
    assert {delivery.webhook.organisation for delivery in deliveries} == {cast.manufacturer.organisation}
    told = [delivery.body for delivery in deliveries]
    for outsider in (cast.manufacturer, cast.engineer):
        told.append(client_as(outsider).get(f"/cases/{case.pk}/").text.partition("<main")[2])
        api = api_as(outsider)
        told += [api.get(f"/api/v1/applications/{case.pk}/{part}").text for part in ("", "timeline/")]
    assert all(case.reference in text or "Signed" in text for text in told)
    assert not [text for text in told if "Secret" in text or "refus" in text.lower()]


def test_a_regime_that_has_closed_takes_no_new_application(cast):
    case = case_in(State.DRAFT, cast)
    Authority.objects.update(open_regimes=["72-306"])

    with pytest.raises(Conflict, match="no longer takes"):
        submit(cast.manufacturer, case)
    with pytest.raises(Invalid):
        case_in(State.DRAFT, cast)
