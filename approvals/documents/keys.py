"""The authority's key ring and timestamp server. They live in the database, which every machine shares."""

from collections.abc import Callable
from datetime import timedelta
from functools import partial
from urllib.parse import urlsplit

from cryptography.fernet import InvalidToken
from django.core.exceptions import ValidationError
from django.core.files import File
from django.core.validators import URLValidator
from django.utils import timezone

from accounts import audit, outbound, secrets
from accounts.acts import act, require, writing
from accounts.models import Role, User
from accounts.selectors import authority
from approvals.models import SealKey, TimestampServer
from reports.seals import keys
from reports.seals.keys import Key, TimestampError, UnusableKey
from web.errors import Invalid

LARGEST_KEY_FILE = 2**20
WARN_OF_EXPIRY = timedelta(days=60)


def current_key() -> SealKey:
    """The key that seals today. An installation that has none makes its first."""
    return _current() or _first_key()


def unlock(stored: SealKey) -> Key:
    try:
        key = Key(secrets.decrypt(stored.private_key).decode(), stored.certificates)
    except InvalidToken as error:
        raise UnusableKey(
            "The seal's key was stored under another secret key. Put that one back, or change the seal's key."
        ) from error
    keys.check_dates(key.certificate, timezone.now())
    return key


def trouble() -> str:
    """What keeps the present key from sealing, now or soon."""
    stored = _current()
    if stored is None:
        return ""
    try:
        unlock(stored)
    except UnusableKey as error:
        return f"{error} Until then, new documents wait."
    expires_soon = stored.expires_at - timezone.now() < WARN_OF_EXPIRY
    return (
        f"Its certificate expires on {stored.expires_at:%Y-%m-%d}. Change the key before then."
        if expires_soon
        else ""
    )


@act
def make_key(actor: User) -> SealKey:
    require(actor, Role.ADMINISTRATOR)
    return _put_in_use(actor, _new_key(), loaded=False)


def load_key(actor: User, upload: File, password: str) -> SealKey:
    from reports.seals.sealing import try_key

    require(actor, Role.ADMINISTRATOR)
    if upload.size > LARGEST_KEY_FILE:
        raise Invalid("A PKCS#12 file has a few kilobytes; this one is larger than 1 MB.", "file")
    upload.seek(0)
    try:
        key = keys.load_pkcs12(upload.read(), password, timezone.now())
        try_key(key)
    except UnusableKey as error:
        raise Invalid(str(error), "file") from error
    return _put_in_use(actor, key, loaded=True)


def timestamp_url() -> str:
    return TimestampServer.objects.values_list("url", flat=True).first() or ""


def name_timestamp_server(actor: User, url: str) -> None:
    """An empty address means none. The server is tried first, for no document is issued while it fails."""
    require(actor, Role.ADMINISTRATOR)
    if url:
        _try_server(url)
    with writing():
        TimestampServer.objects.all().delete()
        if url:
            TimestampServer.objects.create(id=1, url=url)
        summary = f"Named the timestamp server {url}" if url else "Stopped using a timestamp server"
        audit.record(actor, "seal.timestamp_server_changed", authority(), summary)


def timestamp_asker() -> Callable[[bytes], bytes] | None:
    url = timestamp_url()
    return partial(_ask, url) if url else None


def _try_server(url: str) -> None:
    from reports.seals.sealing import try_timestamp_server

    try:
        URLValidator(["http", "https"])(url)
    except ValidationError as error:
        raise Invalid("Enter an address that begins with https:// or http://.", "url") from error
    if urlsplit(url).username:
        raise Invalid("A server that asks for a user name and password cannot be used.", "url")
    try:
        try_timestamp_server(partial(_ask, url))
    except TimestampError as error:
        raise Invalid(str(error), "url") from error


def _ask(url: str, request: bytes) -> bytes:
    try:
        status, answer = outbound.post(url, {"Content-Type": "application/timestamp-query"}, request)
    except outbound.NotReached as error:
        raise TimestampError(f"The timestamp server cannot be reached: {error}") from error
    if status != 200:
        raise TimestampError(f"The timestamp server answered with HTTP {status}.")
    return answer


def _current() -> SealKey | None:
    return SealKey.objects.filter(retired_at=None).first()


@act
def _first_key() -> SealKey:
    return _current() or _put_in_use(None, _new_key(), loaded=False)


def _new_key() -> Key:
    return keys.make_key(authority().organisation.name, timezone.now())


@act
def _put_in_use(actor: User | None, key: Key, *, loaded: bool) -> SealKey:
    SealKey.objects.filter(retired_at=None).update(retired_at=timezone.now(), private_key="")
    stored = SealKey.objects.create(
        holder=keys.holder_of(key.certificate),
        fingerprint=keys.fingerprint(key.certificate),
        certificates=key.certificates_pem,
        private_key=secrets.encrypt(key.private_pem.encode()),
        loaded=loaded,
        expires_at=key.certificate.not_valid_after_utc,
    )
    summary = "Loaded the authority's own key for seals" if loaded else "Made a key for seals"
    audit.record(actor, "seal.key_changed", stored, summary, details={"fingerprint": stored.fingerprint})
    return stored
