"""A seal's private key with its certificates: made here, or loaded from PKCS#12."""

import datetime
from dataclasses import dataclass, field

from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import pkcs12

LIFETIME = datetime.timedelta(days=20 * 365)
SMALLEST_RSA_BITS = 2048
# On any other curve, readers such as pdfsig call a sound seal invalid.
CURVES = (ec.SECP256R1, ec.SECP384R1, ec.SECP521R1)
LONGEST_COMMON_NAME = 64  # bytes, by RFC 5280


class UnusableKey(ValueError):
    """The key cannot seal; the message says why."""


class TimestampError(Exception):
    """The timestamp server gave no usable timestamp."""


@dataclass(frozen=True)
class Key:
    private_pem: str = field(repr=False)
    certificates_pem: str  # the seal's own first, then its issuers

    @property
    def certificate(self) -> x509.Certificate:
        return x509.load_pem_x509_certificates(self.certificates_pem.encode())[0]


def make_key(holder: str, now: datetime.datetime) -> Key:
    """A P-256 key with a self-signed certificate in the holder's name."""
    private = ec.generate_private_key(ec.SECP256R1())
    common_name = holder.encode()[:LONGEST_COMMON_NAME].decode(errors="ignore")
    name = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, common_name)])
    sealing_only = x509.KeyUsage(
        digital_signature=True,
        content_commitment=True,
        key_encipherment=False,
        data_encipherment=False,
        key_agreement=False,
        key_cert_sign=False,
        crl_sign=False,
        encipher_only=False,
        decipher_only=False,
    )
    certificate = (
        x509.CertificateBuilder()
        .subject_name(name)
        .issuer_name(name)
        .public_key(private.public_key())
        .serial_number(x509.random_serial_number())
        .not_valid_before(now - datetime.timedelta(days=1))  # another machine's clock may be behind
        .not_valid_after(now + LIFETIME)
        .add_extension(sealing_only, critical=True)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(private.public_key()), critical=False)
        .sign(private, hashes.SHA256())
    )
    return _as_pem(private, [certificate])


def load_pkcs12(content: bytes, password: str, now: datetime.datetime) -> Key:
    try:
        private, certificate, issuers = pkcs12.load_key_and_certificates(content, password.encode() or None)
    except (ValueError, UnsupportedAlgorithm) as error:
        raise UnusableKey("The password is wrong, or this is not a PKCS#12 file (.p12 or .pfx).") from error
    if private is None or certificate is None:
        raise UnusableKey("The file must hold both a private key and its certificate.")
    if not isinstance(private, rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey):
        raise UnusableKey("PDF readers check only RSA and ECDSA seals, and this key is neither.")
    if isinstance(private, rsa.RSAPrivateKey) and private.key_size < SMALLEST_RSA_BITS:
        raise UnusableKey(
            f"An RSA key needs {SMALLEST_RSA_BITS} bits or more; this one has {private.key_size}."
        )
    if isinstance(private, ec.EllipticCurvePrivateKey) and not isinstance(private.curve, CURVES):
        raise UnusableKey(
            f"Not every PDF reader can check the curve {private.curve.name}. Use P-256, P-384 or P-521."
        )
    if not _may_sign(certificate):
        raise UnusableKey("The certificate's key usage does not allow signatures.")
    check_dates(certificate, now)
    return _as_pem(private, [certificate, *issuers])


def check_dates(certificate: x509.Certificate, now: datetime.datetime) -> None:
    if now > certificate.not_valid_after_utc:
        raise UnusableKey(f"The seal's certificate expired on {certificate.not_valid_after_utc:%Y-%m-%d}.")
    if now < certificate.not_valid_before_utc:
        raise UnusableKey(
            f"The seal's certificate is valid only from {certificate.not_valid_before_utc:%Y-%m-%d}."
        )


def fingerprint(certificate: x509.Certificate) -> str:
    return certificate.fingerprint(hashes.SHA256()).hex()


def holder_of(certificate: x509.Certificate) -> str:
    names = certificate.subject.get_attributes_for_oid(x509.NameOID.COMMON_NAME)
    return str(names[0].value) if names else certificate.subject.rfc4514_string()


def _may_sign(certificate: x509.Certificate) -> bool:
    try:
        usage = certificate.extensions.get_extension_for_class(x509.KeyUsage).value
    except x509.ExtensionNotFound:
        return True
    return usage.digital_signature or usage.content_commitment


def _as_pem(private: rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey, chain: list[x509.Certificate]) -> Key:
    pem = serialization.Encoding.PEM
    return Key(
        private.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()).decode(),
        "".join(certificate.public_bytes(pem).decode() for certificate in chain),
    )
