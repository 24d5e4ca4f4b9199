"""The real settings, on a scratch folder. TEST_DATABASE_URL runs the tests on PostgreSQL."""

import atexit
import os
import shutil
import tempfile

_scratch = tempfile.mkdtemp(prefix="homologa-tests-")
atexit.register(shutil.rmtree, _scratch, ignore_errors=True)

for _name in [
    name for name in os.environ if name.startswith("HOMOLOGA_") or name in ("REDIS_URL", "EMAIL_URL")
]:
    del os.environ[_name]
os.environ["HOMOLOGA_DATA_DIR"] = _scratch
os.environ["DATABASE_URL"] = os.environ.get("TEST_DATABASE_URL", "")

from homologa.commands import collect_garbage_seldom  # noqa: E402
from homologa.settings import *  # noqa: E402, F403
from homologa.settings import DATABASES  # noqa: E402

collect_garbage_seldom()

if "sqlite" in DATABASES["default"]["ENGINE"]:
    # A file, so that threads and the live server have connections of their own.
    DATABASES["default"]["TEST"] = {"NAME": f"{_scratch}/test.sqlite3"}
    # Rows that no query orders come backwards, which shows up code that counts on their order.
    DATABASES["default"]["OPTIONS"]["init_command"] = (
        "PRAGMA journal_mode=WAL; PRAGMA synchronous=OFF; PRAGMA reverse_unordered_selects=ON"
    )
    DATABASES["default"]["CONN_MAX_AGE"] = 0
else:
    DATABASES["default"]["OPTIONS"]["pool"]["max_size"] = 30

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
PUBLIC_RATE_LIMIT = RATE_LIMIT = 10**6
# Or every test client would list the static files anew.
WHITENOISE_AUTOREFRESH = True
