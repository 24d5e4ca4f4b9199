"""Who is using a data folder. The system frees the lock when its holders end, however they end."""

import fcntl
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from homologa.commands import CommandError

LOCK_FILE = "server.lock"


def last_address(folder: Path) -> str:
    """Where the server of this folder is, or last was."""
    path = folder / LOCK_FILE
    return path.read_text() if os.access(path, os.R_OK) else ""


def hold_as_server(folder: Path, address: str, *, alone: bool) -> None:
    """For as long as this process or a child of it lives."""
    advice = "Use that one, or stop it first. Several servers need REDIS_URL."
    _lock(folder, fcntl.LOCK_EX if alone else fcntl.LOCK_SH, advice)
    (folder / LOCK_FILE).write_text(address)


@contextmanager
def without_a_server(folder: Path) -> Iterator[None]:
    descriptor = _lock(folder, fcntl.LOCK_EX, "Stop it first, or name another folder in HOMOLOGA_DATA_DIR.")
    try:
        yield
    finally:
        os.close(descriptor)


def _lock(folder: Path, kind: int, advice: str) -> int:
    try:
        descriptor = os.open(folder / LOCK_FILE, os.O_RDWR | os.O_CREAT, 0o600)
    except OSError as error:
        raise CommandError(f"{error.filename} cannot be written: {error.strerror}.") from error
    try:
        fcntl.flock(descriptor, kind | fcntl.LOCK_NB)
    except BlockingIOError as error:
        os.close(descriptor)
        where = f", at {address}" if (address := last_address(folder)) else ""
        raise CommandError(f"Homologa is already running on {folder}{where}. {advice}") from error
    return descriptor
