"""Where things are: the address, the database, files, Redis, mail and logs. Each works unset."""

from typing import Any

import environ

from homologa.environment import DATABASE_FILE, data_dir

env = environ.Env()

DATA_DIR = data_dir()
DATA_DIR.mkdir(mode=0o700, parents=True, exist_ok=True)

PUBLIC_URL: str = env.str("HOMOLOGA_URL", default="http://127.0.0.1:8000").rstrip("/")
TIME_ZONE = env.str("HOMOLOGA_TIME_ZONE", default="UTC")

_database: dict[str, Any] = {"ENGINE": "django.db.backends.sqlite3", "NAME": DATA_DIR / DATABASE_FILE}
if env.str("DATABASE_URL", default=""):
    _database = env.db()
if "sqlite" in _database["ENGINE"]:
    _database["OPTIONS"] = {
        "transaction_mode": "IMMEDIATE",
        "timeout": 60,
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
    }
    _database["CONN_MAX_AGE"] = None
else:
    _database.setdefault("OPTIONS", {})["pool"] = {"min_size": 1, "max_size": 12, "timeout": 60}
    _database["CONN_HEALTH_CHECKS"] = True
DATABASES = {"default": _database}

_files: dict[str, Any] = {
    "BACKEND": "django.core.files.storage.FileSystemStorage",
    "OPTIONS": {"location": DATA_DIR / "files"},
}
if env.str("HOMOLOGA_S3_BUCKET", default=""):
    _files = {
        "BACKEND": "storages.backends.s3.S3Storage",
        "OPTIONS": {
            "bucket_name": env.str("HOMOLOGA_S3_BUCKET"),
            "endpoint_url": env.str("HOMOLOGA_S3_ENDPOINT", default="") or None,
        },
    }
STORAGES = {
    "default": _files,
    "staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"},
}

REDIS_URL: str = env.str("REDIS_URL", default="")
CELERY_BROKER_URL = REDIS_URL or "memory://"
# Without a broker, a thread of the server does the outbox's jobs.
OUTBOX_RUNNER = "broker" if REDIS_URL else "thread"
OUTBOX_LEASE_SECONDS = env.int("HOMOLOGA_JOB_LEASE_SECONDS", 60)
CACHES: dict[str, Any] = {
    "default": {
        "BACKEND": "django.core.cache.backends.locmem.LocMemCache",
        "OPTIONS": {"MAX_ENTRIES": 20_000},
    }
}
if REDIS_URL:
    CACHES["default"] = {
        "BACKEND": "web.cache.ForgivingRedisCache",
        "LOCATION": REDIS_URL,
        "OPTIONS": {"socket_connect_timeout": 1, "socket_timeout": 1},
    }

MAIL_IS_SET_UP = bool(env.str("EMAIL_URL", default=""))
if MAIL_IS_SET_UP:
    globals().update(env.email_url())
else:
    EMAIL_BACKEND = "django.core.mail.backends.filebased.EmailBackend"
    EMAIL_FILE_PATH = DATA_DIR / "mail"
EMAIL_TIMEOUT = 30
DEFAULT_FROM_EMAIL = env.str("HOMOLOGA_MAIL_FROM", default="homologa@localhost")

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"json": {"()": "web.logs.JSONFormatter"}},
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "json"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {
        "homologa": {"level": env.str("HOMOLOGA_LOG_LEVEL", default="WARNING").upper()},
        "django": {"handlers": [], "level": "WARNING"},
        # Its warnings repeat our request line, with the path of one-time links.
        "django.request": {"level": "ERROR"},
    },
}
