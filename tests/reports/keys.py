"""Keys and a timestamp server for the tests of seals."""

import datetime
from functools import cache

from asn1crypto import tsp
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import pkcs12
from pyhanko.keys import load_certs_from_pemder_data, load_private_key_from_pemder_data
from pyhanko.sign.timestamps import DummyTimeStamper

NOW = datetime.datetime.now(datetime.UTC)
DAY = datetime.timedelta(days=1)
STAMPED_AT = NOW.replace(microsecond=0) + datetime.timedelta(minutes=7)


@cache
def rsa_key(bits=2048):
    return rsa.generate_private_key(65537, bits)


def certificate_for(private, name, *, issuer=None, start=NOW - DAY, end=NOW + 365 * DAY, extension=None):
    issuer_name, issuer_key = issuer or (name, private)
    builder = x509.CertificateBuilder(
        issuer_name=x509.Name.from_rfc4514_string(f"CN={issuer_name}"),
        subject_name=x509.Name.from_rfc4514_string(f"CN={name}"),
        public_key=private.public_key(),
        serial_number=x509.random_serial_number(),
        not_valid_before=start,
        not_valid_after=end,
    )
    if extension:
        builder = builder.add_extension(extension, critical=True)
    return builder.sign(issuer_key, hashes.SHA256())


def pkcs12_file(private=None, *, password="open sesame", **certificate):
    """A key as a trust service would hand it over: with its certificate and the issuer's."""
    private = private or ec.generate_private_key(ec.SECP256R1())
    root_key = ec.generate_private_key(ec.SECP256R1())
    own = certificate_for(private, "Qualified seal", issuer=("Example root", root_key), **certificate)
    lock = (
        serialization.BestAvailableEncryption(password.encode()) if password else serialization.NoEncryption()
    )
    return pkcs12.serialize_key_and_certificates(
        b"seal", private, own, [certificate_for(root_key, "Example root")], lock
    )


def timestamp(request):
    """Answers an RFC 3161 request, in DER."""
    pem = serialization.Encoding.PEM
    usage = x509.ExtendedKeyUsage([x509.ExtendedKeyUsageOID.TIME_STAMPING])
    certificate = certificate_for(rsa_key(), "Example clock", extension=usage).public_bytes(pem)
    private = rsa_key().private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    server = DummyTimeStamper(
        next(load_certs_from_pemder_data(certificate)),
        load_private_key_from_pemder_data(private, None),
        fixed_dt=STAMPED_AT,
    )
    return server.request_tsa_response(tsp.TimeStampReq.load(request)).dump()
