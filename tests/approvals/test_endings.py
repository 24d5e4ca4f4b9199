from datetime import timedelta

import pytest
from django.urls import reverse

from accounts import audit
from accounts.models import Authority, Role
from approvals.services import endings
from homologa.demo import after_grant
from homologa.demo.cases import granted
from web import clock
from web.errors import Conflict, Forbidden, Invalid


@pytest.fixture
def approval(cast):
    return granted(cast).approval


def test_a_withdrawal_is_proposed_heard_and_decided(cast, approval, api_as):
    proposal = {"reason": "It does not conform."}
    ending = api_as(cast.officer).post(reverse("api:propose-withdrawal", args=[approval.pk]), proposal).json()
    holder, approver = api_as(cast.manufacturer), api_as(cast.approver)

    assert holder.post(f"{ending['url']}comment/", {"comment": "We object."}).json()["state"] == "open"
    assert holder.post(f"{ending['url']}drop/", {"reason": "No."}).status_code == 403
    assert holder.post(f"{ending['url']}decide/").status_code == 403
    assert api_as(cast.other_manufacturer).get(ending["url"]).status_code == 404
    assert approver.post(f"{ending['url']}decide/").json()["holder_comment"] == "We object."
    assert approver.post(f"{ending['url']}decide/").status_code == 409

    approval.refresh_from_db()
    decision = approval.latest
    assert (approval.status, approval.ended_on) == ("withdrawn", clock.today())
    assert (decision.outcome, decision.reason, decision.recommended_by) == (
        "withdrawn",
        proposal["reason"],
        cast.officer,
    )
    assert decision.documents.get().snapshot["outcome"] == "withdrawn"
    assert decision.deliveries.get().partner == cast.partner.organisation
    assert list(audit.faults()) == []


def test_who_proposed_does_not_decide_unless_the_rule_is_off(cast, approval):
    cast.officer.roles.append(Role.APPROVER)
    cast.officer.save()
    ending = endings.propose_withdrawal(cast.officer, approval, reason="Faulty.")
    with pytest.raises(Forbidden, match="another approver"):
        endings.decide_ending(cast.officer, ending)

    Authority.objects.update(second_person_rule=False)

    assert endings.decide_ending(cast.officer, ending).decision.second_person_waived


def test_the_end_of_production_closes_what_was_open(cast, approval):
    check = after_grant.planned(cast, approval)
    withdrawal = endings.propose_withdrawal(cast.officer, approval, reason="Faulty.")
    notice = endings.notify_discontinuation(
        cast.manufacturer, approval, ceased_on=clock.today(), reason="Replaced."
    )

    decision = endings.decide_ending(cast.approver, notice).decision

    for record in (approval, check, withdrawal):
        record.refresh_from_db()
    assert (approval.status, decision.outcome) == ("discontinued", "discontinued")
    assert decision.reason == f"Production ceased on {clock.today():%-d %b %Y}. Replaced."
    assert (check.state, check.report.state, withdrawal.state) == ("cancelled", "abandoned", "dropped")
    with pytest.raises(Conflict, match="has ended"):
        after_grant.planned(cast, approval)
    with pytest.raises(Conflict, match="has ended"):
        endings.propose_withdrawal(cast.officer, approval, reason="Again.")


def test_a_dropped_notice_leaves_the_approval_valid(cast, approval):
    notice = endings.notify_discontinuation(cast.manufacturer, approval, ceased_on=clock.today())
    with pytest.raises(Conflict, match="already waits"):
        endings.notify_discontinuation(cast.manufacturer, approval, ceased_on=clock.today())

    endings.drop_ending(cast.manufacturer, notice, reason="The wrong type.")

    with pytest.raises(Conflict):
        endings.decide_ending(cast.approver, notice)
    approval.refresh_from_db()
    assert (approval.status, approval.decisions.count()) == ("valid", 1)


@pytest.mark.parametrize("days", [1, -1])
def test_production_ceased_between_the_grant_and_today(cast, approval, days):
    with pytest.raises(Invalid) as refusal:
        endings.notify_discontinuation(cast.officer, approval, ceased_on=clock.today() + timedelta(days=days))

    assert [error["path"] for error in refusal.value.errors] == ["ceased_on", "reason"]


def test_a_withdrawal_names_only_a_check_that_failed(cast, approval):
    with pytest.raises(Invalid) as refusal:
        endings.propose_withdrawal(
            cast.officer, approval, reason=" ", failed_check=after_grant.planned(cast, approval)
        )

    assert [error["path"] for error in refusal.value.errors] == ["reason", "failed_check"]
