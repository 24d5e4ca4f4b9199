"""The data folder, with its settings file and the secret key that an installation makes for itself."""

import os
import secrets
import tempfile
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

HOME = Path("~/.homologa")
DATABASE_FILE = "homologa.sqlite3"
SECRET_KEY_FILE = "secret-key"
SETTINGS_FILE = "settings.env"

SETTINGS_TO_BEGIN_WITH = """\
# The server and every `homologa` command read this file. The environment goes before it.
# Take the # from a line, give it your value, and start the server again.
# docs/operations.md has all the names.

# The address that people type. It goes into each document's QR code, so set it before the first real case.
# HOMOLOGA_URL=https://approvals.authority.example

# Decides on which day a decision falls.
# HOMOLOGA_TIME_ZONE=Africa/Accra

# Without a mail server, you pass on invitations yourself.
# EMAIL_URL=smtp+tls://user:password@mail.authority.example:587
# HOMOLOGA_MAIL_FROM=approvals@authority.example
"""


def data_dir() -> Path:
    return Path(os.environ.get("HOMOLOGA_DATA_DIR") or HOME / "data").expanduser().resolve()


def folder_fault(folder: Path) -> str:
    """Why this user cannot keep an installation there. A folder that can still be made has no fault."""
    nearest = next(path for path in (folder, *folder.parents) if os.path.exists(path))  # noqa: PTH110 (never raises)
    if not nearest.is_dir():
        return f"{nearest} is a file, and HOMOLOGA_DATA_DIR must name a folder."
    writing = os.R_OK | os.W_OK
    needs = {
        nearest: writing | os.X_OK,
        folder / "files": writing | os.X_OK,
        folder / DATABASE_FILE: writing,
        folder / SECRET_KEY_FILE: os.R_OK,
        folder / SETTINGS_FILE: os.R_OK,
    }
    for path, rights in needs.items():
        if os.access(path, os.F_OK) and not os.access(path, rights):
            return (
                f"This user may not {'write to' if rights & os.W_OK else 'read'} {path}. Run Homologa as "
                "its owner, see that the disk is not read-only, or name another folder in HOMOLOGA_DATA_DIR."
            )
    return ""


def offer_settings_file(folder: Path) -> None:
    if not (folder / SETTINGS_FILE).exists():
        _write(folder / SETTINGS_FILE, SETTINGS_TO_BEGIN_WITH, os.link)


def own_secret_key(folder: Path) -> str:
    path = folder / SECRET_KEY_FILE
    if not path.exists():
        # Linked, so that two processes that start at once agree on one key.
        _write(path, secrets.token_urlsafe(50), os.link)
    return path.read_text().strip()


def replace_secret_key(folder: Path, key: str) -> None:
    _write(folder / SECRET_KEY_FILE, key, os.replace)


def _write(path: Path, text: str, put_in_place: Callable[[str, Path], None]) -> None:
    """Whole or not at all, and for its owner alone."""
    descriptor, draft = tempfile.mkstemp(dir=path.parent)
    try:
        os.write(descriptor, text.encode())
        os.fsync(descriptor)
        with suppress(FileExistsError):
            put_in_place(draft, path)
    finally:
        os.close(descriptor)
        Path(draft).unlink(missing_ok=True)
