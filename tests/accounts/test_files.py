import pytest
from django.core.files.storage import default_storage
from django.core.files.uploadedfile import SimpleUploadedFile

from accounts import files
from homologa.cli import main
from web.errors import Invalid


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("run.exe", b"MZ", "not a kind of file"),
        ("drawing.pdf", b"<html>", "not a PDF file"),
        ("drawing.pdf", b"", "is empty"),
        ("drawing.pdf", b"%PDF-" + bytes(2**20), "larger than 1 MB"),
    ],
    ids=["kind", "content", "empty", "size"],
)
def test_a_bad_upload_is_refused_with_its_cause(settings, name, content, cause):
    settings.MAX_UPLOAD_BYTES = 2**20
    with pytest.raises(Invalid, match=cause):
        files.read_upload(SimpleUploadedFile(name, content))


def test_a_file_is_served_only_as_a_download_under_a_harmless_name(db):
    stored = files.store('C:\\plans\\Ɔkyeame "1"\r\n.svg', b"<svg/>")
    disposition = files.download(stored)["Content-Disposition"]
    assert disposition == "attachment; filename*=utf-8''%C6%86kyeame%20%221%22.svg"


def test_a_changed_file_is_never_served_and_the_audit_finds_it(db, capsys):
    stored = files.store("report.pdf", b"%PDF-1.7 original")
    assert main(["audit"]) == 0
    with default_storage.open(f"{stored.sha256[:2]}/{stored.sha256}", "wb") as file:
        file.write(b"%PDF-1.7 altered")
    with pytest.raises(files.DamagedFile):
        files.download(stored)
    assert main(["audit"]) == 1
    assert "“report.pdf”" in capsys.readouterr().out
