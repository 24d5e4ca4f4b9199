import pytest
from django.apps import apps
from django.core.files.base import ContentFile

from accounts import audit
from accounts.models import AuditEntry
from approvals.models import Ruling
from approvals.services import applications, queries, reports
from approvals.workflow import State
from homologa.demo import after_grant
from homologa.demo.applying import PISTON
from homologa.demo.cases import advance, case_in
from homologa.demo.check_readings import READINGS
from homologa.demo.equipment import instrument
from measurements.services.laboratory import record_check
from web import clock
from web.db import Kept, unguarded

# The log is chained, and a document is sealed with its file, which this test does not render.
SEALED_OTHERWISE = {"accounts.auditentry", "approvals.document"}


def test_every_frozen_record_is_sealed_in_the_audit_log(cast):
    case = case_in(State.RECOMMENDED, cast)
    queries.ask(cast.officer, case, question="Why?")
    queries.close_queries(cast.officer, case, reason="Found it.")
    reports.correct_case_report(cast.engineer, case.report_uses.get().report, reason="A slip.")
    approval = advance(cast, case, State.GRANTED).approval
    after_grant.modified(cast, approval, Ruling.Kind.EXTENSION, type="Estate")
    applications.withdraw(cast.manufacturer, case_in(State.QUERIED, cast))
    made = {"regime": "r83-02", "kind": "certificate", "checked_on": clock.today()}
    balance, scan = instrument(cast.engineer, "other"), ContentFile(PISTON, "certificate.svg")
    record_check(cast.engineer, balance, readings=READINGS["certificate"], file=scan, **made)

    sealed = {(seal["type"], seal["id"]) for entry in AuditEntry.objects.all() for seal in entry.seals}
    frozen = {
        (model._meta.label_lower, pk)
        for model in apps.get_models()
        if issubclass(model, Kept) and model.frozen_by and model._meta.label_lower not in SEALED_OTHERWISE
        for pk in model.objects.exclude(**{model.frozen_by: None}).values_list("pk", flat=True)
    }
    assert frozen - sealed == set()
    assert list(audit.faults()) == []


@pytest.mark.parametrize("state", [State.GRANTED, State.REFUSED])
def test_the_audit_finds_a_change_to_the_advice_on_which_a_case_was_decided(cast, state):
    case = case_in(state, cast)

    with unguarded():
        case.recommendations.update(reason="Written later.")

    assert "approvals.recommendation" in next(audit.faults())
