"""The administrator's keys and timestamp server."""

import shutil
import subprocess

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from accounts import files
from accounts.models import Job
from approvals.documents import keys
from approvals.documents.issuing import issue
from approvals.documents.verification import verify
from approvals.models import Document, IssuedFile, SealKey
from reports.seals.keys import TimestampError, UnusableKey
from tests.reports.keys import DAY, NOW, STAMPED_AT, pkcs12_file, timestamp
from web.errors import Invalid

pytestmark = pytest.mark.usefixtures("renders")


def key_file(password="open sesame", **options):
    return {"file": SimpleUploadedFile("seal.p12", pkcs12_file(**options)), "password": password}


@pytest.fixture
def clock_server(peer, settings):
    settings.ALLOWED_NETWORKS = ["127.0.0.0/8"]
    peer.answer = lambda request: (200, {}, timestamp(request.body))
    return peer


def test_the_first_key_is_made_once_and_kept_encrypted(cast, client):
    key = keys.current_key()
    assert (keys.current_key(), key.holder) == (key, "Demo Vehicle Authority")
    assert "PRIVATE" not in key.private_key
    published = client.get(reverse("api:seal-keys"))
    assert published.json()["results"][0]["fingerprint"] == key.fingerprint
    assert key.private_key not in published.text


def test_changing_keys_spoils_no_older_document(cast, decision, client_as, api_as):
    first, second, third = Document.objects.order_by("id")[:3]
    issue(first)
    assert client_as(cast.administrator).post(reverse("documents:load-key"), key_file()).status_code == 302
    issue(second)
    assert api_as(cast.administrator).post(reverse("api:seal-key-make")).status_code == 201
    issue(third)
    checks = [verify(files.read(issue(document))).check for document in (first, second, third)]
    assert {check.status for check in checks} == {"original"}
    assert len({check.seal.fingerprint for check in checks}) == 3
    assert checks[1].seal.holder == "Qualified seal"
    assert [bool(key.private_key) for key in SealKey.objects.order_by("id")] == [False, False, True]


def test_a_key_that_cannot_be_loaded_leaves_the_present_one(cast, client_as, api_as):
    present = keys.current_key()
    page = client_as(cast.administrator).post(reverse("documents:load-key"), key_file("wrong"))
    assert "The password is wrong" in page.text
    answer = api_as(cast.administrator).post(
        reverse("api:seal-key-load"), key_file("wrong"), format="multipart"
    )
    assert (answer.status_code, keys.current_key()) == (400, present)


@pytest.mark.skipif(not shutil.which("openssl"), reason="openssl is not installed")
def test_a_key_is_tried_before_it_replaces_the_present_one(cast, tmp_path):
    for command in (
        "req -x509 -newkey rsa-pss -pkeyopt rsa_keygen_bits:2048 -nodes -subj /CN=Seal -keyout key -out pem",
        "pkcs12 -export -inkey key -in pem -passout pass: -out p12",
    ):
        subprocess.run(["openssl", *command.split()], cwd=tmp_path, check=True, capture_output=True)
    present = keys.current_key()
    with pytest.raises(Invalid, match="cannot seal a PDF"):
        keys.load_key(cast.administrator, SimpleUploadedFile("seal.p12", (tmp_path / "p12").read_bytes()), "")
    assert keys.current_key() == present


def test_the_page_of_seals_says_why_documents_wait(cast, certificate, client_as):
    administrator, cause = client_as(cast.administrator), "The timestamp server answered with HTTP 503."
    assert "Documents are waiting" not in administrator.get(reverse("documents:seals")).text
    Job.objects.filter(arguments__document_id=certificate.pk).update(last_error=cause)
    assert cause in administrator.get(reverse("documents:seals")).text


def test_only_an_administrator_manages_seals(cast, client_as, api_as):
    for route in ("seals", "new-key", "load-key"):
        assert client_as(cast.approver).post(reverse(f"documents:{route}")).status_code == 403
    assert api_as(cast.approver).post(reverse("api:seal-key-make")).status_code == 403
    assert api_as(cast.approver).put(reverse("api:timestamp-server"), {"url": ""}).status_code == 403
    assert not SealKey.objects.exists()


def test_an_expiring_key_warns_and_an_expired_one_seals_nothing(cast, certificate, monkeypatch):
    keys.load_key(cast.administrator, key_file(end=NOW + 10 * DAY)["file"], "open sesame")
    assert "Change the key before then" in keys.trouble()
    monkeypatch.setattr(keys.timezone, "now", lambda: NOW + 11 * DAY)
    with pytest.raises(UnusableKey, match="expired"):
        issue(certificate)
    keys.make_key(cast.administrator)
    assert (keys.trouble(), issue(certificate).content_type) == ("", "application/pdf")


def test_a_changed_secret_key_is_named_as_the_cause(cast, settings):
    keys.current_key()
    settings.SECRET_KEY = "another"
    assert "another secret key" in keys.trouble()


def test_documents_are_timestamped_and_wait_while_the_server_is_away(
    cast, certificate, client_as, clock_server
):
    assert (
        client_as(cast.administrator).post(reverse("documents:seals"), {"url": clock_server.url}).status_code
        == 302
    )
    working, clock_server.answer = clock_server.answer, lambda request: (503, {}, b"")
    with pytest.raises(TimestampError, match="HTTP 503"):
        issue(certificate)
    assert not IssuedFile.objects.exists()
    clock_server.answer = working
    assert verify(files.read(issue(certificate))).check.seal.timestamp == STAMPED_AT
    assert clock_server.requests[-1].headers["Content-Type"] == "application/timestamp-query"


def test_a_server_that_gives_no_timestamp_is_not_saved(cast, api_as, clock_server, settings):
    def complaint(url):
        answer = api_as(cast.administrator).put(reverse("api:timestamp-server"), {"url": url})
        assert (answer.status_code, keys.timestamp_url()) == (400, "")
        return answer.json()["errors"][0]["message"]

    clock_server.answer = lambda request: (200, {}, b"<html>Welcome</html>")
    assert "not a timestamp" in complaint(clock_server.url)
    assert "begins with https://" in complaint("the clock")
    assert "user name and password" in complaint(clock_server.url.replace("//", "//name:word@"))
    settings.ALLOWED_NETWORKS = []
    assert "private address" in complaint(clock_server.url)
    assert len(clock_server.requests) == 1
