from datetime import timedelta

from approvals.workflow import State
from homologa.demo.cases import case_in
from homologa.demo.testing import enter_tests
from limits.information import sample_answers
from measurements.models import TestReport
from web import clock

CASES = "/api/v1/applications/"


def post(client, address, body=None, status=200):
    reply = client.post(address, body or {})
    assert reply.status_code == status, reply.text
    return reply.json()


def paths(refusal):
    return sorted(error["path"] for error in refusal["errors"])


def test_a_case_goes_from_application_to_decision(cast, api_as):
    maker, officer, engineer, approver = map(
        api_as, (cast.manufacturer, cast.officer, cast.engineer, cast.approver)
    )
    case = post(maker, CASES, {"regime": "r83-02", "answers": sample_answers("r83-02")}, 201)
    url = case["url"]
    assert (case["state"], case["acts"]) == ("draft", ["edit", "submit", "withdraw"])
    assert maker.get(case["draft_url"]).json()["problems"] == []
    post(maker, f"{url}submit/", status=201)

    (query,) = post(officer, f"{url}query/", {"question": "Five?", "fact": "seats"})["queries"]
    post(maker, f"{url}answer/", {"answers": [{"query": query["id"], "answer": "Five."}]})
    services = officer.get(f"{url}candidates/").json()["technical_services"]
    (report,) = post(officer, f"{url}accept/", {"technical_service": services[0]["id"]})["reports"]
    enter_tests(cast.engineer, TestReport.objects.get())
    revision = engineer.get(f"/api/v1/test-reports/{report['id']}/").json()["revision"]
    post(engineer, f"/api/v1/test-reports/{report['id']}/sign/", {"revision": revision})
    assert officer.get(f"{url}assessment/").json()["allows_grant"] is True
    seen = post(officer, f"{url}recommend/", {"outcome": "grant"})
    post(officer, f"{url}grant/", status=403)
    case = post(approver, f"{url}grant/", {"revision": seen["revision"]})

    assert (case["state"], case["approval_number"], case["verdict"]) == ("granted", "020001", "pass")
    decision = maker.get(case["decision"]["url"]).json()
    assert (decision["reports"], decision["result"]["verdict"]) == ([report["id"]], "pass")
    assert api_as(cast.other_manufacturer).get(case["decision"]["url"]).status_code == 404
    assert paths(post(approver, f"{url}grant/", status=409)) == [""]
    assert [entry["action"] for entry in maker.get(f"{url}timeline/").json()["results"]][:3] == [
        "case.grant",
        "case.recommend",
        "case.sign",
    ]


def test_the_list_holds_what_the_caller_may_see_and_can_be_filtered(
    cast, api_as, django_assert_max_num_queries
):
    with clock.at(clock.now() - timedelta(days=70)):
        late = case_in(State.TESTING, cast, name="Late").pk
    other = case_in(State.QUERIED, cast, "72-306", applicant=cast.other_manufacturer).pk
    draft = case_in(State.DRAFT, cast).pk
    officer = api_as(cast.officer)

    def found(client=officer, **query):
        with django_assert_max_num_queries(3):
            return [case["id"] for case in client.get(CASES, query).json()["results"]]

    assert found() == found(state=["testing", "queried"]) == found(open=True) == [other, late]
    assert found(api_as(cast.manufacturer)) == [draft, late]
    assert found(api_as(cast.engineer)) == found(overdue=True) == found(search="late") == [late]
    assert found(api_as(cast.partner)) == found(manufacturer=10**9) == []
    since = (clock.now() - timedelta(days=1)).isoformat()
    assert found(changed_since=since) == found(regime="72-306") == found(waits_for="manufacturer") == [other]
    assert found(overdue=False) == [other]
    assert paths(officer.get(CASES, {"state": "lost", "changed_since": "soon"}).json()) == [
        "changed_since",
        "state",
    ]
    assert paths(officer.get(CASES, {"officer": 10**30}).json()) == ["officer"]
    for part in ("", "assessment/", "timeline/", "candidates/"):
        assert api_as(cast.manufacturer).get(f"{CASES}{other}/{part}").status_code == 404


def test_bad_input_gets_every_error_with_its_path(cast, api_as):
    url, officer = f"{CASES}{case_in(State.SUBMITTED, cast).pk}/", api_as(cast.officer)

    assert paths(post(officer, f"{url}set-due-date/", {"due_on": "soon", "why": "x"}, 400)) == [
        "due_on",
        "reason",
        "why",
    ]
    for unfit in (10**30, "x", 1.5, True, [1], cast.manufacturer.organisation_id):
        assert paths(post(officer, f"{url}accept/", {"technical_service": unfit}, 400)) == [
            "technical_service"
        ]
    assert paths(post(officer, f"{url}accept-evidence/", {"stray": 1}, 400)) == ["stray"]
    post(api_as(cast.officer, read_only=True), f"{url}note/", {"text": "x"}, 403)
