"""A document is frozen in its act, and made exactly once whatever goes wrong."""

import hashlib

import pytest
from django.db import IntegrityError, transaction
from django.urls import reverse
from django.utils import timezone

from accounts import audit, files, outbox
from accounts.models import AuditEntry, Job, Organisation
from approvals.documents import issuing
from approvals.models import Document, IssuedFile
from tests.reports.pdfs import assert_in_order, text_of


def job_of(document):
    return Job.objects.get(task=issuing.make_document.name, arguments__document_id=document.pk)


def test_a_case_orders_its_four_documents_and_renders_none(renders, decision):
    kinds = list(Document.objects.order_by("id").values_list("kind", flat=True))
    assert kinds == ["information_document", "test_report", "communication", "package_index"]
    assert Job.objects.filter(task=issuing.make_document.name).count() == 4
    assert (renders, IssuedFile.objects.count()) == ([], 0)


def test_the_register_leads_to_the_sealed_communication(cast, decision, api_as, client):
    url = client.get(reverse("api:register")).json()["results"][0]["certificate_url"]
    response = api_as(cast.manufacturer).get(url)
    assert response["Content-Type"] == "application/pdf"
    assert "approval-granted-no-020001.pdf" in response["Content-Disposition"]
    report = decision.reports.get()
    expected = ["Demo Vehicle Authority", "E99 83R-020001 B", "Example Motors Ltd", report.laboratory.name]
    assert_in_order(text_of(response.content), [*expected, report.number, cast.approver.name, "/verify/"])
    assert client.get(url).status_code == 401


def test_the_document_says_what_held_at_the_decision(renders, cast, certificate):
    Organisation.objects.update(name="Renamed")
    issuing.issue(certificate)
    assert "Renamed" not in renders[0].model_dump_json()
    assert renders[0].authority.name == "Demo Vehicle Authority"


def test_issued_bytes_are_stored_with_their_hash_and_never_made_again(renders, cast, certificate, client_as):
    issuing.make_document(certificate.pk)
    issuing.make_document(certificate.pk)
    first, second = (
        client_as(cast.officer).get(reverse("documents:pdf", args=[certificate.pk])) for _ in "12"
    )
    assert first.content == second.content
    assert IssuedFile.objects.get().file.sha256 == hashlib.sha256(first.content).hexdigest()
    assert (len(renders), list(audit.faults())) == (1, [])
    with pytest.raises(IntegrityError), transaction.atomic():
        Document.objects.filter(pk=certificate.pk).update(snapshot={})
    with pytest.raises(IntegrityError), transaction.atomic():
        IssuedFile.objects.update(issued_at=timezone.now())


def test_of_two_workers_that_render_at_once_one_is_kept(renders, certificate, monkeypatch):
    make, other = issuing._make, []

    def overtaken(document):
        made = make(document)
        monkeypatch.setattr(issuing, "_make", make)
        other.append(issuing.issue(document))
        return made

    monkeypatch.setattr(issuing, "_make", overtaken)
    assert issuing.issue(certificate) == other[0]
    assert len(renders) == 2
    assert IssuedFile.objects.count() == AuditEntry.objects.filter(action="document.issued").count() == 1


def test_when_rendering_fails_the_decision_stands_and_the_document_follows(
    renders, cast, certificate, client_as, monkeypatch
):
    holder = client_as(cast.manufacturer)
    with monkeypatch.context() as patch:
        patch.setattr("reports.rendering.render", lambda *_, **__: 1 / 0)
        outbox.run(job_of(certificate).pk)
        waiting = holder.get(reverse("documents:pdf", args=[certificate.pk]))
    assert (waiting.status_code, "is on its way" in waiting.text) == (409, True)
    assert (
        "On its way" in holder.get(reverse("approvals:case", args=[certificate.decision.application_id])).text
    )
    assert certificate.decision.approval.status == "valid"

    job = job_of(certificate)
    Job.objects.filter(pk=job.pk).update(due_at=timezone.now())
    outbox.run(job.pk)
    assert "Sealed" in holder.get(reverse("documents:state", args=[certificate.pk])).text


def test_a_worker_that_dies_before_its_commit_leaves_nothing_half_done(renders, certificate, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(issuing.webhooks, "publish", lambda *_, **__: 1 / 0)
        with pytest.raises(ZeroDivisionError):
            issuing.make_document(certificate.pk)
    assert not IssuedFile.objects.exists()
    issuing.make_document(certificate.pk)
    assert files.read(IssuedFile.objects.get().file).startswith(b"%PDF-1.7")


def test_with_workers_a_download_waits_for_them(renders, cast, certificate, api_as, settings):
    settings.OUTBOX_RUNNER = "broker"
    api = api_as(cast.manufacturer)
    listed = api.get(reverse("api:document", args=[certificate.pk])).json()
    assert (listed["is_issued"], listed["sha256"]) == (False, None)
    assert (api.get(listed["file_url"]).status_code, renders) == (409, [])
    issuing.make_document(certificate.pk)
    assert (
        api.get(listed["url"]).json()["sha256"]
        == hashlib.sha256(api.get(listed["file_url"]).content).hexdigest()
    )


def test_an_ec_number_makes_a_plain_file_name():
    name = issuing.filename("Approval granted: No. e4*72/306*2005/21*0003*00", "pdf")
    assert name == "approval-granted-no-e4-72-306-2005-21-0003-00.pdf"
