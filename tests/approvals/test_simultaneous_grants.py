"""Twenty approvers at once, each on a connection of their own."""

from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest
from django.db import connection

from accounts import audit
from approvals.models import Approval, Decision
from approvals.workflow import State
from homologa.demo.cases import case_in
from homologa.demo.casework import LEADED_CAR

pytestmark = pytest.mark.django_db(transaction=True)

CROWD = 20


def grant_at_once(clients, cases):
    start = Barrier(CROWD)

    def grant(client, case):
        try:
            start.wait()
            return client.post(f"/api/v1/applications/{case.pk}/grant/", {}).status_code
        finally:
            connection.close()

    with ThreadPoolExecutor(CROWD) as pool:
        return sorted(pool.map(grant, clients, cases))


def test_twenty_grants_of_one_case_make_one_decision(cast, api_as):
    case = case_in(State.RECOMMENDED, cast)

    statuses = grant_at_once([api_as(cast.approver) for _ in range(CROWD)], [case] * CROWD)

    assert statuses == [200] + [409] * (CROWD - 1)
    assert Decision.objects.get().number == Approval.objects.get().number == "020001"


def test_grants_of_twenty_cases_get_twenty_numbers(cast, api_as):
    # Conversions from R15 need no tests, so they are the quickest cases to prepare.
    cases = [case_in(State.RECOMMENDED, cast, basis="r15", **LEADED_CAR) for _ in range(CROWD)]

    statuses = grant_at_once([api_as(cast.approver) for _ in cases], cases)

    assert statuses == [200] * CROWD
    numbers = Decision.objects.order_by("id").values_list("number", flat=True)
    assert list(numbers) == [f"02{serial:04}" for serial in range(1, CROWD + 1)]
    assert list(audit.faults()) == []
