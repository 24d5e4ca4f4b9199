"""What a home page counts as a person's work, and what it warns of."""

from datetime import timedelta

from accounts.models import Authority, Role, User
from accounts.selectors.attention import first_steps
from accounts.services.invitations import invite
from approvals.workflow import State
from homologa.demo.after_grant import planned
from homologa.demo.cases import case_in, granted
from homologa.demo.equipment import calibrate, instrument
from web import clock

NO_ADDRESS = "has no public address yet"


def test_a_production_check_counts_as_work_that_waits(cast, client_as):
    approval = granted(cast, "r83-02").approval
    engineer = client_as(cast.engineer)
    assert "No case waits for you" in engineer.get("/").text
    check = planned(cast, approval, "type_1")
    page = engineer.get("/").text
    assert '<a href="#waiting">1</a>' in page
    assert f"Test vehicles for production check {check}" in page
    assert "No case waits for you" not in page


def test_a_laboratorys_checks_fall_due_on_its_own_home_page_alone(cast, client_as):
    analyser = instrument(cast.engineer, "nox_analyser")
    calibrate(cast.engineer, analyser, "r83-02", clock.today() - timedelta(days=60))
    assert "Laboratory checks that fall due" in client_as(cast.engineer).get("/").text
    assert "Laboratory checks that fall due" not in client_as(cast.officer).get("/").text


def test_a_local_address_is_pointed_out_before_a_document_keeps_it(cast, client_as, settings):
    case = case_in(State.RECOMMENDED, cast)
    pages = [(client_as(cast.administrator), "/"), (client_as(cast.approver), f"/cases/{case.pk}/grant/")]
    Authority.objects.update(is_demo=False)
    settings.PUBLIC_URL = "http://127.0.0.1:8000"
    assert [NO_ADDRESS in client.get(url).text for client, url in pages] == [True, True]
    settings.PUBLIC_URL = "https://approvals.authority.example"
    assert [NO_ADDRESS in client.get(url).text for client, url in pages] == [False, False]


def test_getting_started_tells_an_invitation_from_a_step_not_begun(cast):
    User.objects.filter(pk=cast.approver.pk).update(is_active=False)
    assert (first_steps()[0].done, first_steps()[0].invited) == (False, False)
    invite(cast.administrator, cast.officer.organisation, email="new@example.org", roles=[Role.APPROVER])
    assert (first_steps()[0].done, first_steps()[0].invited) == (False, True)
