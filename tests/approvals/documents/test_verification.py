"""The public page, its API, and `homologa verify`."""

import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from django.utils import timezone

from accounts import files
from approvals.documents import keys, verification
from approvals.documents.issuing import issue
from approvals.models import Document, Ruling
from approvals.services import endings
from approvals.services.reports import correct_case_report
from approvals.workflow import State
from homologa.cli import main
from homologa.demo import after_grant
from homologa.demo.cases import REASON, case_in, sign_tests
from reports.seals.keys import make_key
from reports.seals.sealing import seal
from tests.approvals.documents.conftest import one_page
from web import clock

pytestmark = pytest.mark.usefixtures("renders")


@pytest.fixture
def copies(certificate):
    original = files.read(issue(certificate))
    namesake = make_key("Demo Vehicle Authority", timezone.now())
    return {
        "original": original,
        "altered": original[:200] + bytes([original[200] ^ 1]) + original[201:],
        "other_key": seal(one_page(), namesake, reason="Approval granted"),
        "not_issued": seal(one_page(), keys.unlock(keys.current_key()), reason="Never issued"),
        "unsealed": one_page(),
        "unreadable": b"A letter",
    }


def upload(content):
    return {"file": SimpleUploadedFile("certificate.pdf", content)}


def page_of(client, document):
    return client.get(document.snapshot["verification_url"]).text


def standing_of(client, document):
    return client.get(reverse("api:verification", args=[document.code])).json()


def test_an_upload_tells_each_kind_of_copy(client, copies):
    for status, content in copies.items():
        answer = client.post(reverse("api:verifications"), upload(content)).json()
        assert (answer["status"], answer["document"] is not None) == (status, status == "original")


def test_the_page_calls_an_approval_valid_only_beside_an_original(client, certificate, copies):
    url = certificate.snapshot["verification_url"]
    for status, heading in [
        ("original", "An original"),
        ("altered", "An altered copy"),
        ("other_key", "another key"),
    ]:
        page = client.post(url, upload(copies[status])).text
        assert heading in page
        assert ("The approval is valid today" in page) == (status == "original")


def test_the_page_warns_of_another_documents_file(client, certificate):
    other = files.read(issue(Document.objects.get(kind="test_report")))
    page = client.post(certificate.snapshot["verification_url"], upload(other)).text
    assert "It is a different document" in page
    assert "The approval is valid today" not in page


def test_an_empty_or_huge_upload_is_refused_beside_its_field(client, cast, monkeypatch):
    monkeypatch.setattr(verification, "LARGEST_UPLOAD", 2**20)
    assert "file is empty" in client.post(reverse("documents:verify"), upload(b"")).text
    answer = client.post(reverse("api:verifications"), upload(bytes(2**20 + 1)))
    assert (answer.status_code, answer.json()["errors"][0]["path"]) == (400, "file")


def test_an_unknown_code_is_a_warning(client, cast):
    page = client.get(reverse("documents:standing", args=["2345678923456789"]))
    assert (page.status_code, "No document has this code" in page.text) == (404, True)


def test_the_code_follows_the_approval_through_its_life(client, cast, certificate):
    approval = certificate.decision.approval
    assert "This is its latest issue" in page_of(client, certificate)

    after_grant.modified(cast, approval, Ruling.Kind.REVISION, "A second supplier.", air_filter_make="Sample")
    after_grant.modified(cast, approval, Ruling.Kind.REFUSAL, "Too heavy.", unladen_mass_kg="1480")
    assert standing_of(client, certificate)["in_force"]
    refusal = page_of(client, Document.objects.filter(kind="communication").latest("id"))
    assert "The approval without this modification" in refusal
    assert "Approved under" not in refusal

    after_grant.modified(cast, approval, Ruling.Kind.EXTENSION, "An estate.", unladen_mass_kg="1150")
    extension = Document.objects.filter(kind="communication").latest("id")
    assert "valid today, but this issue was replaced" in page_of(client, certificate)
    assert standing_of(client, certificate)["replaced_by"] == "Approval extended: No. 020001, extension 1"
    assert [standing_of(client, each)["in_force"] for each in (certificate, extension)] == [False, True]

    ending = endings.propose_withdrawal(cast.officer, approval, reason="A confidential reason.")
    endings.decide_ending(cast.approver, ending)
    for document in Document.objects.filter(kind="communication"):
        assert not standing_of(client, document)["in_force"]
        assert "confidential" not in page_of(client, document)
    assert "The approval is withdrawn" in page_of(client, extension)


def test_an_end_of_production_is_shown(client, cast, certificate):
    ending = endings.notify_discontinuation(
        cast.manufacturer, certificate.decision.approval, ceased_on=clock.today()
    )
    endings.decide_ending(cast.approver, ending)
    assert "Production is definitely discontinued" in page_of(client, certificate)


def test_a_refusal_shows_neither_the_firm_nor_the_reasons(client, cast):
    page = page_of(client, case_in(State.REFUSED, cast).decision.documents.get())
    assert "This document is a refusal" in page
    assert REASON not in page
    assert "Example Motors" not in page


def test_a_corrected_test_report_is_replaced_and_so_is_its_correction(client, cast):
    application = case_in(State.REVIEW, cast)
    first = Document.objects.get(kind="test_report")
    for _ in range(2):
        latest = Document.objects.filter(kind="test_report").latest("id")
        correct_case_report(cast.engineer, latest.report, reason="A slip of the pen.")
        sign_tests(cast, application)
    assert standing_of(client, first)["replaced_by"] == Document.objects.latest("id").title


def test_the_command_needs_only_the_published_certificate(client, copies, tmp_path, capsys):
    certificate = tmp_path / "seal.pem"
    certificate.write_bytes(
        client.get(reverse("documents:key-certificate", args=[keys.current_key().pk])).content
    )
    for status, exit_status in [
        ("original", 0),
        ("altered", 1),
        ("other_key", 1),
        ("unsealed", 1),
        ("unreadable", 2),
    ]:
        (tmp_path / "file.pdf").write_bytes(copies[status])
        assert (
            main(["verify", str(tmp_path / "file.pdf"), "--certificate", str(certificate), "--json"])
            == exit_status
        )
        assert json.loads(capsys.readouterr().out)["status"] == status


def test_the_command_asks_the_register_where_there_is_one(copies, tmp_path, capsys, monkeypatch):
    (tmp_path / "file.pdf").write_bytes(copies["original"])
    monkeypatch.setenv("DATABASE_URL", "")
    monkeypatch.setenv("HOMOLOGA_DATA_DIR", str(tmp_path))
    assert main(["verify", str(tmp_path / "file.pdf")]) == 1
    assert "--certificate" in capsys.readouterr().out

    (tmp_path / "homologa.sqlite3").touch()
    monkeypatch.setattr("homologa.commands.verify.open_installation", lambda: None)  # the test's is open
    assert main(["verify", str(tmp_path / "file.pdf")]) == 0
    assert "Approval 020001 today: valid" in capsys.readouterr().out


def test_the_command_names_a_file_that_it_cannot_use(tmp_path, capsys):
    (tmp_path / "letter.txt").write_text("A letter")
    assert main(["verify", "x.pdf", "--certificate", str(tmp_path / "letter.txt")]) == 2
    assert main(["verify", "x.pdf", "--certificate", str(tmp_path / "missing.pem")]) == 2
    complaints = capsys.readouterr().err
    assert "letter.txt is not a certificate" in complaints
    assert "missing.pem: No such file" in complaints
