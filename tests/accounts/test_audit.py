import pytest
from django.db import IntegrityError, transaction
from django.urls import reverse

from accounts import audit, files
from accounts.acts import act
from accounts.models import Attachment, AuditEntry
from accounts.services.tokens import create_token
from homologa.demo import applying
from web.db import unguarded


@pytest.fixture
def entries(cast):
    drawing = files.store("piston.pdf", b"%PDF-1.4")
    return [
        audit.record(cast.officer, "note.added", drawing, f"Entry {n}", details={"n": n / 3}, seals=[drawing])
        for n in range(3)
    ]


def test_an_untouched_log_has_no_faults(entries):
    assert list(audit.faults()) == []
    assert audit.head() == entries[-1].hash


def test_an_act_that_fails_leaves_no_entry(cast):
    @act
    def stumble():
        audit.record(cast.officer, "note.added", cast.officer, "Half done")
        raise RuntimeError

    with pytest.raises(RuntimeError):
        stumble()
    assert not AuditEntry.objects.exists()


@pytest.mark.parametrize("tamper", [lambda rows: rows.update(summary="Other"), lambda rows: rows.delete()])
def test_the_database_refuses_to_change_the_log(entries, tamper):
    with pytest.raises(IntegrityError, match="kept as it is"), transaction.atomic():
        tamper(AuditEntry.objects.all())


def test_a_changed_entry_is_found(entries):
    with unguarded():
        AuditEntry.objects.filter(pk=entries[1].pk).update(actor_name="Someone else")
    assert list(audit.faults()) == [f"Audit entry {entries[1].pk} was changed."]


def test_a_removed_entry_is_found(entries):
    with unguarded():
        AuditEntry.objects.filter(pk=entries[1].pk).delete()
    assert list(audit.faults()) == [f"An entry before audit entry {entries[2].pk} was removed or rewritten."]


def test_a_changed_sealed_record_is_found(entries):
    with unguarded():
        Attachment.objects.update(name="other.pdf")
    assert "accounts.attachment" in next(audit.faults())


def test_the_log_names_a_record_as_people_know_it_and_keeps_a_draft_s_type_secret(cast, client_as):
    case = applying.draft(cast.manufacturer, "r83-02", name="Unannounced")
    create_token(cast.officer, name="Rig")

    page = client_as(cast.administrator).get(reverse("accounts:audit"))

    subjects = [subject for _, subject in page.context["rows"]]
    assert subjects == ["", f"Draft of {case.reference}", f"Case {case.reference}", ""]
    assert "Unannounced" not in page.text
