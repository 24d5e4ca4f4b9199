"""Where an installation keeps its data, and the secret key that it makes for itself."""

import os
import secrets
import tempfile
from contextlib import suppress
from pathlib import Path

HOME = Path("~/.homologa")
SECRET_KEY_FILE = "secret-key"


def data_dir() -> Path:
    return Path(os.environ.get("HOMOLOGA_DATA_DIR") or HOME / "data").expanduser().resolve()


def own_secret_key(folder: Path) -> str:
    path = folder / SECRET_KEY_FILE
    if not path.exists():
        # Written aside and then linked, so that two processes that start at once agree on one key.
        with tempfile.NamedTemporaryFile("w", dir=folder) as draft:
            draft.write(secrets.token_urlsafe(50))
            draft.flush()
            os.fsync(draft.fileno())
            with suppress(FileExistsError):
                os.link(draft.name, path)
    return path.read_text().strip()


def replace_secret_key(folder: Path, key: str) -> None:
    path = folder / SECRET_KEY_FILE
    path.touch(mode=0o600)
    path.write_text(key)
