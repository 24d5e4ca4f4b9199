"""Secrets at rest: hashed where they are only compared, encrypted where they are needed again."""

import base64
import hashlib

from cryptography.fernet import Fernet
from django.utils.crypto import salted_hmac


def digest(secret: str) -> str:
    """For random tokens, which are too long to guess and so need no slow hash."""
    return hashlib.sha256(secret.encode()).hexdigest()


def encrypt(plain: bytes) -> str:
    return _cipher().encrypt(plain).decode()


def decrypt(stored: str) -> bytes:
    return _cipher().decrypt(stored)


def _cipher() -> Fernet:
    key = salted_hmac("accounts.secrets", "at rest", algorithm="sha256").digest()
    return Fernet(base64.urlsafe_b64encode(key))
