from datetime import date, timedelta

import pytest
from django.urls import reverse

from approvals.models import Ruling
from approvals.selectors.overview import add_months, due_for_a_check, due_on
from approvals.selectors.waiting import tasks_of
from approvals.services import production, queries
from approvals.workflow import State
from homologa.demo import after_grant
from homologa.demo.cases import advance, case_in, granted
from homologa.demo.readings import PLAIN_TESTS
from tests.fixtures.days import on
from web import clock


def days_ago(days):
    return clock.at(clock.now() - timedelta(days=days))


def test_open_cases_are_counted_by_state_and_age(cast, api_as):
    case_in(State.DRAFT, cast)
    for days in (7, 8, 61):
        with days_ago(days):
            case_in(State.SUBMITTED, cast, name=f"Aged {days}")
    with days_ago(70):
        case_in(State.QUERIED, cast, name="Stopped clock")

    rows = {
        row["state"]: row for row in api_as(cast.officer).get(reverse("api:overview")).json()["open_cases"]
    }

    assert (rows["submitted"]["by_age"], rows["submitted"]["overdue"]) == ([1, 1, 0, 1], 1)
    assert (rows["queried"]["by_age"], rows["queried"]["overdue"]) == ([0, 0, 0, 1], 0)
    assert sum(row["total"] for row in rows.values()) == 4


def test_the_time_to_decision_is_given_with_and_without_the_applicants_days(cast, api_as):
    with days_ago(400):
        granted(cast, name="Too long ago")
    with days_ago(70):
        slow = case_in(State.SUBMITTED, cast, name="Slow")
    with days_ago(30):
        queried = case_in(State.QUERIED, cast, name="Queried")
    with days_ago(10):
        queries.close_queries(cast.officer, queried, reason="No longer needed.")
    advance(cast, slow, State.REFUSED)
    advance(cast, queried, State.GRANTED)

    times = api_as(cast.approver).get(reverse("api:overview")).json()["decision_times"]

    assert times[0] == {
        "regime": "r83-02",
        "granted": 1,
        "refused": 1,
        "median_days": 50,
        "median_days_on_the_clock": 40,
        "longest_days": 70,
        "in_time": 1,
    }


def test_a_check_falls_due_two_years_after_the_grant_or_the_last_check(cast):
    def due():
        return [due_on(each) for each in due_for_a_check(cast.officer)]

    with on(2020, 6, 1):
        approval = granted(cast).approval
    with on(2022, 3, 2):
        assert due() == []
    with on(2022, 3, 3):
        assert due() == [task.due_on for task in tasks_of(cast.officer)] == [date(2022, 6, 1)]
        check = after_grant.planned(cast, approval, "type_3")
        assert due() == []
        production.conclude_check(
            cast.officer, after_grant.signed(cast, check, {"type_3": PLAIN_TESTS["type_3"]})
        )
        assert due() == []
    with on(2024, 8, 1):
        production.cancel_check(
            cast.officer, after_grant.planned(cast, approval), reason="The plant is shut."
        )
        assert due() == [date(2024, 3, 3)]


@pytest.mark.parametrize(
    ("day", "months", "expected"),
    [(date(2024, 2, 29), 24, date(2026, 2, 28)), (date(2025, 1, 31), -2, date(2024, 11, 30))],
)
def test_months_end_where_the_calendar_does(day, months, expected):
    assert add_months(day, months) == expected


def findings(cast, api_as, regime):
    rows = api_as(cast.officer).get(reverse("api:other-limits"), {"regime": regime}).json()["results"]
    return {row["approval"]["type"]: row["finding"] for row in rows}


def test_euro_3_approvals_are_set_against_euro_4(cast, api_as, client_as):
    def diesel(name, nox):
        # Euro 4 allows a diesel car 0.25 g/km of NOx, whose fixed factor is 1.0.
        run = {"co": "0.2", "nox": nox, "hc_nox": "0.28", "pm": "0.01"}
        tests = {
            "type_1": {"runs": after_grant.runs(run)},
            "type_5": {"method": "fixed"},
            "obd": {"finding": "pass"},
        }
        return granted(cast, "70-220-euro3", name=name, fuel="diesel", tests=tests).approval

    after_grant.modified(cast, diesel("Below", "0.249"), Ruling.Kind.EXTENSION, unladen_mass_kg="1200")
    diesel("At", "0.25")
    granted(cast, "70-220-1978", name="Urban cycle")
    granted(cast, "r83-02", name="Another act")

    expected = {"Below": "meets", "At": "exceeds", "Urban cycle": "not_comparable"}
    assert findings(cast, api_as, "70-220-euro4") == expected
    export = client_as(cast.officer).get(
        reverse("approvals:other-limits"), {"regime": "70-220-euro4", "export": "csv"}
    )
    assert "NOx 0.249 against 0.25 g/km" in export.text


def test_a_van_of_the_01_series_had_another_test_than_the_02_series_asks(cast, api_as):
    granted(cast, "r83-01", name="Car")
    granted(cast, "r83-01", name="Van", category="N1")

    assert findings(cast, api_as, "r83-02") == {"Car": "meets", "Van": "not_comparable"}
