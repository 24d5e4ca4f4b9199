import base64
from dataclasses import dataclass, field
from datetime import date, time
from typing import Any

from django.apps.registry import Apps
from django.db.models import Model

VERSION = 1
MANIFEST = "manifest.json"
SECRET_KEY = "secret-key"

# Django makes the first two anew; sessions and replies last only hours.
LEFT_OUT_APPS = {"auth", "contenttypes", "sessions"}
LEFT_OUT_TABLES = {"accounts_reply"}


@dataclass
class Manifest:
    made_at: str
    release: str
    migrations: list[list[str]]
    rows: dict[str, int] = field(default_factory=dict)
    files: list[str] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)
    format: int = VERSION

    @property
    def summary(self) -> str:
        return f"{sum(self.rows.values())} records and {len(self.files)} files"


def tables(apps: Apps) -> dict[str, type[Model]]:
    return {
        model._meta.db_table: model
        for model in apps.get_models(include_auto_created=True)
        if model._meta.app_label not in LEFT_OUT_APPS and model._meta.db_table not in LEFT_OUT_TABLES
    }


def table_entry(table: str) -> str:
    return f"tables/{table}.jsonl"


def file_entry(sha256: str) -> str:
    return f"files/{sha256}"


def as_text(value: Any) -> str:
    """What JSON lacks, in the form that the field's `to_python` reads back exactly."""
    if isinstance(value, bytes | memoryview):
        return base64.b64encode(value).decode()
    return value.isoformat() if isinstance(value, date | time) else str(value)
