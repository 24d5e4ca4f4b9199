"""What a program that is written from the schema alone relies on."""

from django.urls import reverse

from approvals.services.drafts import save_answers
from approvals.services.handling import set_due_date
from approvals.workflow import State
from homologa.demo import after_grant
from homologa.demo.cases import case_in, granted, open_report_of
from web import clock


def found(api, route, **query):
    return [row["id"] for row in api.get(reverse(f"api:{route}"), query).json()["results"]]


def test_an_act_on_top_of_an_older_version_is_refused(cast, api_as):
    case, api = case_in(State.RECOMMENDED, cast), api_as(cast.approver)
    url = reverse("api:application", args=[case.pk])
    stale = api.get(url)["ETag"]
    set_due_date(cast.officer, case, due_on=clock.today(), reason="Urgent.")

    assert api.post(f"{url}grant/", headers={"If-Match": stale}).status_code == 412
    assert api.post(f"{url}grant/", headers={"If-Match": api.get(url)["ETag"]}).json()["state"] == "granted"


def test_a_draft_is_submitted_on_its_own_etag(cast, api_as):
    case, api = case_in(State.DRAFT, cast), api_as(cast.manufacturer)
    draft, submit = (reverse(route, args=[case.pk]) for route in ("api:draft", "api:submit"))
    read = api.get(draft)
    save_answers(cast.manufacturer, case, {"seats": 4}, base=read.json()["revision"])

    assert api.post(submit, headers={"If-Match": read["ETag"]}).status_code == 412
    assert api.post(submit, headers={"If-Match": api.get(draft)["ETag"]}).status_code == 201


def test_an_act_without_its_last_slash_is_not_turned_into_a_read(cast, api_as):
    """After a 301 a client repeats a POST as a GET, and a list would answer 200."""
    answer = api_as(cast.manufacturer).post("/api/v1/applications", {})

    assert (answer.status_code, answer["Location"]) == (308, "/api/v1/applications/")


def test_a_time_may_come_with_its_plus_unescaped(cast, api_as):
    answer = api_as(cast.officer).get(reverse("api:person-list") + "?changed_since=2999-01-01T00:00:00+01:00")

    assert answer.json()["results"] == []


def test_the_lists_narrow_as_the_pages_do(cast, api_as):
    waiting, testing = (
        case_in(State.REVIEW, cast),
        case_in(State.TESTING, cast, applicant=cast.representative),
    )
    report, officer, administrator = open_report_of(testing), api_as(cast.officer), api_as(cast.administrator)

    assert found(officer, "applications", mine=True) == [waiting.pk]
    assert found(officer, "applications", mine=False) == [testing.pk]
    assert found(officer, "applications", report=report.pk) == [testing.pk]
    assert found(officer, "reports", manufacturer=testing.manufacturer_id) == [report.pk]
    assert found(officer, "reports", laboratory=cast.other_engineer.organisation_id) == []
    assert found(officer, "person-list", organisation=report.laboratory_id) == [cast.engineer.pk]
    assert found(officer, "organisation-list", search="emissions") == [report.laboratory_id]
    assert (
        len(found(officer, "designation-list", technical_service=report.laboratory_id, regime="72-306")) == 1
    )
    about = {"subject_type": "approvals.application", "subject_id": testing.pk}
    assert len(found(administrator, "audit-list", **about, search="accepted")) == 1


def test_an_approval_says_what_a_check_can_test_and_the_check_is_found_again(cast, api_as):
    approval, officer = granted(cast, fuel="diesel").approval, api_as(cast.officer)
    url = reverse("api:approval", args=[approval.pk])
    after_grant.planned(cast, granted(cast, name="Other").approval)
    (covered,) = officer.get(url).json()["types"]
    plan = {"technical_service": cast.engineer.organisation_id, "due_on": clock.today(), "follows": None}

    answer = officer.post(f"{url}plan-check/", plan | {"tests": covered["production_tests"]})

    check = answer.json()
    assert (check["tests"], answer["Location"]) == (["type_1"], check["url"])  # R83, 5.2.3: a diesel
    assert found(officer, "checks", search=approval.number) == [check["id"]]
    assert found(officer, "checks", report=check["report"]) == [check["id"]]
