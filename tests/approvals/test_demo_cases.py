from datetime import UTC, datetime

import pytest

import limits
from accounts.models import AuditEntry
from approvals.models import Application, Decision
from approvals.selectors import queues
from approvals.selectors.applications import applications
from approvals.workflow import CLOSED, OPEN
from homologa.demo.casework import add_cases
from web import clock


@pytest.fixture(autouse=True)
def _on_an_awkward_day():
    """Just after midnight on a leap day that is a Sunday, years from now."""
    with clock.at(datetime(2032, 2, 29, 0, 1, tzinfo=UTC)):
        yield


def test_the_demo_has_a_case_at_each_step_and_a_grant_under_each_regime(cast):
    add_cases(cast)

    assert set(Application.objects.values_list("state", flat=True)) == OPEN | CLOSED
    grants = Decision.objects.filter(outcome="granted")
    assert set(grants.values_list("regime", flat=True)) == {regime.id for regime in limits.regimes()}
    examples = Decision.objects.filter(application__vehicle_type__name__startswith="Classic").order_by("id")
    assert [
        (each.outcome, each.letter, each.result["tests"]["type_1"]["runs_used"]) for each in examples
    ] == [
        ("granted", "A", 1),
        ("refused", "B", 3),
    ]
    assert all(applications(maker).exists() for maker in (cast.manufacturer, cast.other_manufacturer))
    assert applications(cast.officer).filter(queues.overdue()).count() == 1
    times = list(AuditEntry.objects.order_by("id").values_list("at", flat=True))
    assert times == sorted(times)
    assert times[-1] <= clock.now()
