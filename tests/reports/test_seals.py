import io
import random
import shutil
import subprocess

import pytest
from cryptography import x509
from cryptography.hazmat.primitives.asymmetric import ec, ed25519
from pyhanko.pdf_utils.generic import pdf_name, pdf_string
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pypdf import PdfWriter

from reports.pdf import write_pdf
from reports.seals.checking import SEALED_PARTS, check
from reports.seals.keys import TimestampError, UnusableKey, fingerprint, holder_of, load_pkcs12, make_key
from reports.seals.sealing import seal
from reports.seals.status import Status
from tests.reports.keys import DAY, NOW, STAMPED_AT, pkcs12_file, rsa_key, timestamp

KEY = make_key("Ɔman Vehicle Authority", NOW)
OURS = {fingerprint(KEY.certificate)}


@pytest.fixture(scope="module")
def unsealed():
    return write_pdf("<title>Approval</title><p>Approval granted</p>")


@pytest.fixture(scope="module")
def sealed(unsealed):
    return seal(unsealed, KEY, reason="Approval granted")


def with_one_byte_changed(pdf, position):
    return pdf[:position] + bytes([pdf[position] ^ 1]) + pdf[position + 1 :]


def test_a_sealed_file_is_an_original(sealed):
    found = check(sealed, OURS)
    assert found.status == Status.ORIGINAL
    assert (found.seal.holder, found.seal.timestamp) == ("Ɔman Vehicle Authority", None)


def test_another_key_in_the_same_name_is_told_apart(unsealed):
    namesake = make_key("Ɔman Vehicle Authority", NOW)
    assert check(seal(unsealed, namesake, reason="Approval granted"), OURS).status == Status.OTHER_KEY


def test_no_changed_byte_passes_for_the_original(sealed):
    padding = sealed.rindex(b"0000>")
    start, end = map(int, SEALED_PARTS.search(sealed).groups()[:2])
    outside_the_seal = [*range(start), *range(end, len(sealed))]
    positions = [*random.Random(83).sample(outside_the_seal, 60), 0, padding, len(sealed) - 1]
    assert {check(with_one_byte_changed(sealed, at), OURS).status for at in positions} == {Status.ALTERED}


def test_an_addition_after_the_seal_is_an_alteration(sealed):
    writer, amended = IncrementalPdfFileWriter(io.BytesIO(sealed)), io.BytesIO()
    writer.root[pdf_name("/Lang")] = pdf_string("fr")
    writer.update_root()
    writer.write(amended)
    assert check(amended.getvalue(), OURS).status == Status.ALTERED
    assert check(sealed + b"\n", OURS).status == Status.ALTERED


def test_a_copy_saved_by_another_program_is_no_original(sealed):
    copy = io.BytesIO()
    PdfWriter(clone_from=io.BytesIO(sealed)).write(copy)
    assert check(copy.getvalue(), OURS).status == Status.ALTERED


def test_files_without_a_seal(unsealed):
    assert check(unsealed, OURS).status == Status.UNSEALED
    for content in (b"", b"a letter"):
        assert check(content, OURS).status == Status.UNREADABLE


@pytest.mark.skipif(not shutil.which("pdfsig"), reason="pdfsig (poppler-utils) is not installed")
def test_pdfsig_accepts_the_seal_and_rejects_one_changed_byte(sealed, tmp_path):
    def pdfsig(content):
        (tmp_path / "file.pdf").write_bytes(content)
        # It exits with 0 either way.
        return subprocess.run(
            ["pdfsig", "-nocert", tmp_path / "file.pdf"], capture_output=True, text=True
        ).stdout

    assert "Signature is Valid" in pdfsig(sealed)
    assert "Total document signed" in pdfsig(sealed)
    assert "Digest Mismatch" in pdfsig(with_one_byte_changed(sealed, sealed.index(b"stream") + 20))


@pytest.mark.parametrize("password", ["open sesame", "", "ɛɔ пароль"])
def test_an_authoritys_own_key_seals(unsealed, password):
    key = load_pkcs12(pkcs12_file(rsa_key(), password=password), password, NOW)
    found = check(seal(unsealed, key, reason="Approval granted"), {fingerprint(key.certificate)})
    assert (found.status, found.seal.holder) == (Status.ORIGINAL, "Qualified seal")


ENCIPHERING_ONLY = x509.KeyUsage(False, False, True, False, False, False, False, False, False)


@pytest.mark.parametrize(
    ("make", "complaint"),
    [
        (lambda: b"a letter", "not a PKCS#12 file"),
        (lambda: pkcs12_file(password="another"), "password is wrong"),
        (lambda: pkcs12_file(start=NOW - 9 * DAY, end=NOW - DAY), "expired on"),
        (lambda: pkcs12_file(start=NOW + DAY), "valid only from"),
        (lambda: pkcs12_file(rsa_key(1024)), "2048 bits"),
        (lambda: pkcs12_file(ed25519.Ed25519PrivateKey.generate()), "RSA and ECDSA"),
        (lambda: pkcs12_file(ec.generate_private_key(ec.BrainpoolP256R1())), "P-256, P-384 or P-521"),
        (lambda: pkcs12_file(extension=ENCIPHERING_ONLY), "does not allow signatures"),
    ],
)
def test_a_key_that_cannot_seal_is_refused_with_the_cause(make, complaint):
    with pytest.raises(UnusableKey, match=complaint):
        load_pkcs12(make(), "open sesame", NOW)


def test_a_long_name_is_cut_between_letters():
    assert holder_of(make_key("a" + "Ж" * 100, NOW).certificate) == "a" + "Ж" * 31


def test_the_time_of_a_timestamped_seal_is_the_servers(unsealed):
    found = check(seal(unsealed, KEY, reason="Approval granted", ask_for_timestamp=timestamp), OURS)
    assert (found.status, found.seal.timestamp) == (Status.ORIGINAL, STAMPED_AT)


@pytest.mark.parametrize("answer", [b"", b"<html>Sign in</html>", bytes.fromhex("30053003020102")])
def test_no_seal_is_made_without_the_timestamp_asked_for(unsealed, answer):
    with pytest.raises(TimestampError):
        seal(unsealed, KEY, reason="Approval granted", ask_for_timestamp=lambda request: answer)
