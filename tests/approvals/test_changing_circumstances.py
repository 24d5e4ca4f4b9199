"""The day, the settings or the people change while a case is open."""

from datetime import UTC, date, datetime, timedelta
from itertools import chain, repeat

import pytest
from django.urls import reverse
from django.utils import timezone

from accounts.models import Job, Mandate, Role, WebhookDelivery
from accounts.services.appointments import end_mandate
from accounts.services.authority import change_settings
from accounts.services.operations import create_webhook
from accounts.services.people import change_person
from approvals.models import Ruling
from approvals.selectors import queues, register
from approvals.selectors.waiting import tasks_of
from approvals.services import deciding, endings, queries
from approvals.services.versions import submit
from approvals.workflow import State
from homologa.demo import after_grant, applying
from homologa.demo.cases import advance, case_in, granted
from web import clock
from web.errors import Conflict, Forbidden


def mailed(person):
    jobs = Job.objects.filter(task="accounts.send_mail", arguments__to=person.email)
    return [job.arguments["subject"] for job in jobs]


def test_a_grant_that_runs_across_midnight_has_one_day(cast, monkeypatch):
    eve = datetime(2031, 12, 31, 23, 59, 59, 999_000, tzinfo=UTC)
    with clock.at(eve - timedelta(hours=1)):
        case = case_in(State.RECOMMENDED, cast)
    moments = chain([eve], repeat(eve + timedelta(seconds=1)))
    monkeypatch.setattr(timezone, "now", lambda: next(moments))

    decision = deciding.grant(cast.approver, case)

    days = {decision.decided_on, decision.decided_at.date(), decision.approval.granted_on}
    assert (days, decision.dossier["date"]) == ({date(2031, 12, 31)}, "2031-12-31")


@pytest.mark.parametrize(
    ("zone", "hour", "day"),
    [("Pacific/Auckland", 12, date(2032, 1, 1)), ("America/Lima", 28, date(2031, 12, 31))],
)
def test_days_are_those_of_the_authority_s_time_zone(cast, settings, zone, hour, day):
    settings.TIME_ZONE = zone
    with clock.at(datetime(2031, 12, 31, tzinfo=UTC) + timedelta(hours=hour)):
        decision = granted(cast)

        assert decision.application.reference == f"{day.year}-0001"
        assert (decision.decided_on, decision.dossier["date"]) == (day, day.isoformat())
        assert decision.application.due_on == day + timedelta(days=60)
        assert decision.documents.earliest("id").snapshot["date"] == day.isoformat()
        assert not register.search(on=day - timedelta(days=1))


def test_a_regime_that_closes_takes_no_draft_and_finishes_what_was_submitted(cast):
    submitted, draft = case_in(State.QUERIED, cast), case_in(State.DRAFT, cast)

    change_settings(cast.administrator, open_regimes=["72-306"])

    with pytest.raises(Conflict, match="no longer takes applications"):
        submit(cast.manufacturer, draft)
    assert not draft.versions.exists()
    applying.change(cast.manufacturer, submitted, bore_mm="80.1")
    queries.answer(cast.manufacturer, submitted, answers={submitted.queries.get().pk: "Corrected."})
    approval = advance(cast, submitted, State.GRANTED).approval
    assert after_grant.modified(cast, approval, Ruling.Kind.EXTENSION, type="Estate").extension == 1


def test_the_second_person_rule_is_that_of_the_moment_of_the_decision(cast):
    both = change_person(cast.administrator, cast.officer, roles=[Role.OFFICER, Role.APPROVER])
    change_settings(cast.administrator, second_person_rule=False)
    case = case_in(State.RECOMMENDED, cast)

    change_settings(cast.administrator, second_person_rule=True)
    with pytest.raises(Forbidden, match="another approver"):
        deciding.grant(both, case)

    change_settings(cast.administrator, second_person_rule=False)
    assert deciding.grant(both, case).second_person_waived


@pytest.mark.parametrize(("rule", "tasks"), [(True, []), (False, ["Decide on a withdrawal"])])
def test_a_withdrawal_waits_for_its_proposer_only_without_that_rule(cast, rule, tasks):
    both = change_person(cast.administrator, cast.officer, roles=[Role.OFFICER, Role.APPROVER])
    endings.propose_withdrawal(both, granted(cast).approval, reason="Faulty.")

    change_settings(cast.administrator, second_person_rule=rule)

    assert [task.words for task in tasks_of(both)] == tasks


def test_a_representative_whose_mandate_ended_hears_and_does_nothing_more(cast, api_as):
    agent = cast.representative
    case = case_in(State.QUERIED, cast, applicant=agent)
    approval = granted(cast, applicant=agent, name="Other").approval
    notice = endings.notify_discontinuation(agent, approval, ceased_on=clock.today())
    create_webhook(agent, url="https://agent.example/events")

    end_mandate(cast.other_manufacturer, Mandate.objects.get())
    before = mailed(agent)
    queries.answer(cast.other_manufacturer, case, answers={case.queries.get().pk: "Ours now."})
    advance(cast, case, State.GRANTED)
    endings.comment_on_ending(cast.other_manufacturer, notice, comment="It is so.")
    endings.decide_ending(cast.approver, notice)

    assert mailed(agent) == before
    assert not WebhookDelivery.objects.exists()
    assert api_as(agent).get(reverse("api:application", args=[case.pk])).status_code == 404


def test_a_closed_account_gets_no_mail_about_what_it_began(cast):
    proposal = endings.propose_withdrawal(cast.officer, granted(cast).approval, reason="Faulty.")
    change_person(cast.administrator, cast.officer, is_active=False)
    before = mailed(cast.officer)

    endings.decide_ending(cast.approver, proposal)

    assert mailed(cast.officer) == before


@pytest.mark.parametrize("change", [{"is_active": False}, {"roles": [Role.APPROVER]}])
def test_a_case_whose_officer_can_no_longer_act_waits_for_the_others(cast, change):
    other = change_person(cast.administrator, cast.approver, roles=[Role.OFFICER])
    case = case_in(State.REVIEW, cast)
    assert not queues.my_work(other)

    change_person(cast.administrator, cast.officer, **change)

    assert list(queues.my_work(other)) == [case]
