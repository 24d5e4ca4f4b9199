"""Who gets which file: documents, the package, the marks and previews."""

import hashlib
import io
import zipfile

import pytest
from django.core.files.base import ContentFile
from django.urls import reverse

from approvals.documents.issuing import issue
from approvals.models import Document, IssuedFile, Ruling
from approvals.services.drafts import attach_drawing
from approvals.services.modifications import rule
from approvals.services.versions import submit
from approvals.workflow import State
from homologa.demo import after_grant
from homologa.demo.applying import PISTON, draft
from homologa.demo.cases import advance, case_in, granted
from reports.seals.checking import check
from tests.reports.pdfs import pages_of

EVERYTHING = {"information_document", "test_report", "communication", "package_index"}


def kinds_listed(api, **filters):
    return {found["kind"] for found in api.get(reverse("api:documents"), filters).json()["results"]}


def package_of(decision, client):
    index = decision.documents.get(kind=Document.Kind.PACKAGE_INDEX)
    return client.get(reverse("documents:package", args=[index.pk])).getvalue()


def test_each_reads_the_documents_of_the_records_that_they_may_read(cast, decision, api_as):
    for reader in (cast.officer, cast.manufacturer, cast.engineer):
        assert kinds_listed(api_as(reader)) == EVERYTHING
    assert kinds_listed(api_as(cast.partner)) == {"communication", "package_index"}
    for stranger in (cast.other_manufacturer, cast.other_engineer, cast.representative):
        assert kinds_listed(api_as(stranger)) == set()


def test_another_firm_finds_no_file(renders, cast, certificate, api_as, client_as):
    index = certificate.decision.documents.get(kind="package_index")
    for page, endpoint, pk in [
        ("pdf", "document-file", certificate.pk),
        ("mark", "document-mark", certificate.pk),
        ("package", "document-package", index.pk),
        ("certificate", "certificate", certificate.decision.approval_id),
    ]:
        for user, status in ((cast.other_manufacturer, 404), (cast.manufacturer, 200)):
            assert client_as(user).get(reverse(f"documents:{page}", args=[pk])).status_code == status
            assert api_as(user).get(reverse(f"api:{endpoint}", args=[pk])).status_code == status


def test_the_list_is_filtered(renders, cast, certificate, api_as):
    api, decision = api_as(cast.officer), certificate.decision
    assert kinds_listed(api, application=decision.application_id) == EVERYTHING - {"test_report"}
    assert kinds_listed(api, approval=decision.approval_id, kind="communication") == {"communication"}
    issue(certificate)
    assert kinds_listed(api, changed_since=IssuedFile.objects.get().issued_at.isoformat()) == {
        "communication"
    }
    assert api.get(reverse("api:documents"), {"report": "one"}).status_code == 400


def test_the_package_holds_what_its_index_lists_and_is_the_same_each_time(renders, cast, client_as):
    application = draft(cast.manufacturer, "r83-02")
    for content in (PISTON + b" ", PISTON + b"  "):
        attach_drawing(
            cast.manufacturer, application, "combustion_chamber", ContentFile(content, "Σχέδιο: 1?.svg")
        )
    submit(cast.manufacturer, application)
    decision = advance(cast, application, State.GRANTED).decision
    package = package_of(decision, client_as(cast.partner))
    archive = zipfile.ZipFile(io.BytesIO(package))
    entries = decision.documents.get(kind="package_index").snapshot["entries"]
    assert archive.namelist() == [
        "index.pdf",
        "approval-granted-no-020001.pdf",
        *(entry["filename"] for entry in entries),
    ]
    drawings = [entry for entry in entries if entry["sha256"]]
    assert [entry["filename"] for entry in drawings[1:]] == [
        "drawings/02-Σχέδιο_ 1_.svg",
        "drawings/03-Σχέδιο_ 1_.svg",
    ]
    assert all(
        hashlib.sha256(archive.read(entry["filename"])).hexdigest() == entry["sha256"] for entry in drawings
    )
    assert package_of(decision, client_as(cast.manufacturer)) == package


def test_a_revision_has_a_new_package_and_leaves_the_certificate_and_the_old_package(
    renders, cast, decision, client_as
):
    holder = client_as(cast.manufacturer)
    before = package_of(decision, holder)
    after_grant.modified(
        cast, decision.approval, Ruling.Kind.REVISION, "A second supplier.", air_filter_make="Sample"
    )
    revised = decision.approval.decisions.latest("id")
    assert [document.title for document in revised.documents.all()] == [
        "Index to the information package 020001, revision 1"
    ]
    names = zipfile.ZipFile(io.BytesIO(package_of(revised, holder))).namelist()
    assert "approval-granted-no-020001.pdf" in names
    assert sum(name.startswith("test-reports/") for name in names) == 1
    assert package_of(decision, holder) == before


@pytest.mark.parametrize(
    ("regime", "title"), [("r83-02", "E99 83R-020001 B"), ("72-306", "1.50"), ("70-220-euro4", None)]
)
def test_the_mark_for_the_plate(cast, api_as, regime, title):
    certificate = granted(cast, regime).documents.get(kind="communication")
    response = api_as(cast.manufacturer).get(reverse("api:document-mark", args=[certificate.pk]))
    if title is None:
        assert response.status_code == 404
    else:
        assert (response["Content-Type"], f"<title>{title}</title>" in response.text) == (
            "image/svg+xml",
            True,
        )


def test_a_preview_is_an_unsealed_draft_that_takes_no_number(cast, client_as):
    application = case_in(State.REVIEW, cast)
    pdf = client_as(cast.officer).get(reverse("documents:preview", args=[application.pk])).content
    assert all("DRAFT: not a decision" in page for page in pages_of(pdf))
    assert check(pdf, set()).status == "unsealed"
    assert not Document.objects.filter(kind="communication").exists()
    assert advance(cast, application, State.GRANTED).decision.number == "020001"


def test_a_preview_is_for_those_who_decide_while_the_case_is_open(renders, cast, api_as):
    application = case_in(State.SUBMITTED, cast)
    url = reverse("api:application-preview", args=[application.pk])
    assert api_as(cast.approver).get(url, {"outcome": "refused"}).status_code == 200
    assert renders[0].outcome == "refused"
    assert api_as(cast.approver).get(url, {"outcome": "withdrawn"}).status_code == 400
    assert api_as(cast.manufacturer).get(url).status_code == 403
    assert api_as(cast.other_manufacturer).get(url).status_code == 404
    advance(cast, application, State.GRANTED)
    assert api_as(cast.approver).get(url).status_code == 409


def test_the_preview_of_an_extension_has_its_number_and_reason(renders, cast, decision, client_as):
    application = after_grant.notified(cast, decision.approval, "Heavier.", unladen_mass_kg="1150")
    url, officer = reverse("documents:preview", args=[application.pk]), client_as(cast.officer)
    assert officer.get(url, {"outcome": "refused"}).status_code == 200
    rule(cast.officer, application, kind=Ruling.Kind.EXTENSION, reason="An estate.")
    assert officer.get(url).status_code == 200
    assert (renders[-1].title, renders[-1].reason) == (
        "Approval extended: No. 020001, extension 1",
        "An estate.",
    )
