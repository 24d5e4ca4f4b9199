import json
import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict
from importlib import metadata
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from django.apps import apps
from django.conf import settings
from django.db import connection, transaction
from django.db.migrations.loader import MigrationLoader
from django.db.models import Model

from accounts import files
from accounts.models import Attachment
from homologa.backup import format
from homologa.database import key_faults
from web import clock


def write_backup(target: Path) -> format.Manifest:
    manifest = format.Manifest(
        made_at=clock.now().isoformat(timespec="seconds"),
        release=metadata.version("homologa"),
        migrations=[list(leaf) for leaf in MigrationLoader(connection).graph.leaf_nodes()],
        faults=key_faults(),
    )
    with _whole_or_absent(target) as draft, ZipFile(draft, "w", ZIP_DEFLATED) as archive:
        archive.writestr(format.SECRET_KEY, settings.SECRET_KEY)
        with _snapshot():
            for table, model in format.tables(apps).items():
                manifest.rows[table] = _write_table(archive, table, model)
            stored = {attachment.sha256: attachment for attachment in Attachment.objects.iterator()}
        for sha256, attachment in stored.items():
            try:
                archive.writestr(format.file_entry(sha256), files.read(attachment))
                manifest.files.append(sha256)
            except files.DamagedFile as fault:
                manifest.faults.append(str(fault))
        archive.writestr(format.MANIFEST, json.dumps(asdict(manifest), indent=1))
    return manifest


def _write_table(archive: ZipFile, table: str, model: type[Model]) -> int:
    columns = [field.attname for field in model._meta.concrete_fields]
    count = 0
    with archive.open(format.table_entry(table), "w", force_zip64=True) as entry:
        entry.write(json.dumps(columns).encode() + b"\n")
        for row in model._base_manager.order_by("pk").values_list(*columns).iterator(chunk_size=200):
            entry.write(json.dumps(row, default=format.as_text).encode() + b"\n")
            count += 1
    return count


@contextmanager
def _whole_or_absent(target: Path) -> Iterator[Path]:
    """A file that only its owner can read, and that gets its name only once it is safely on the disk."""
    descriptor, name = tempfile.mkstemp(dir=target.parent, prefix=".homologa-")
    draft = Path(name)
    try:
        yield draft
        os.fsync(descriptor)
        draft.rename(target)
    finally:
        os.close(descriptor)
        draft.unlink(missing_ok=True)


@contextmanager
def _snapshot() -> Iterator[None]:
    """Every table as it was at one moment, without holding up writers."""
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            with transaction.atomic():
                cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
                yield
            return
        # Django's own transaction would take SQLite's write lock.
        cursor.execute("BEGIN DEFERRED")
        try:
            yield
        finally:
            cursor.execute("ROLLBACK")
