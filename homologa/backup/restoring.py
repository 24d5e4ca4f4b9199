import itertools
import json
import os
import sqlite3
import zlib
from contextlib import closing
from pathlib import Path
from zipfile import BadZipFile, ZipFile

from django.apps.registry import Apps
from django.conf import settings
from django.core.management.color import no_style
from django.db import connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.models import Model

from accounts import files
from accounts.models import Organisation
from homologa import database, environment
from homologa.backup import format
from homologa.commands import CommandError
from web.db import lower_guards

BATCH = 500


def restore_backup(source: Path) -> format.Manifest:
    try:
        with ZipFile(source) as archive:
            manifest = _read_manifest(archive)
            secret_key = archive.read(format.SECRET_KEY).decode()
            _check_target(secret_key)
            for sha256 in manifest.files:
                if files.write(archive.read(format.file_entry(sha256))) != sha256:
                    raise CommandError(f"The backup is damaged: the file {sha256} was changed.")
            _load(archive, manifest, _schema_of(manifest), secret_key)
    except OSError as error:
        raise CommandError(f"{error.filename or source}: {error.strerror}.") from error
    except (BadZipFile, EOFError, zlib.error, KeyError, ValueError) as error:
        raise CommandError(
            f"{source} is not a whole Homologa backup, and no record was restored. "
            f"Copy it again, or take an earlier one. ({error})"
        ) from error
    database.migrate()
    return manifest


def _read_manifest(archive: ZipFile) -> format.Manifest:
    values = json.loads(archive.read(format.MANIFEST))
    database.connect()
    known = MigrationExecutor(connection).loader.graph.nodes
    if values["format"] > format.VERSION or any(tuple(name) not in known for name in values["migrations"]):
        raise CommandError(f"A later release ({values['release']}) made this backup. Upgrade Homologa first.")
    return format.Manifest(**values)


def _check_target(secret_key: str) -> None:
    if (
        Organisation._meta.db_table in connection.introspection.table_names()
        and Organisation.objects.exists()
    ):
        raise CommandError(
            "This installation holds records, and a restore never replaces any. "
            "Name an empty folder in HOMOLOGA_DATA_DIR, and an empty database if you use DATABASE_URL."
        )
    folder = settings.DATA_DIR
    if environment.own_secret_key(folder) != secret_key and _holds_another_installation(folder):
        raise CommandError(
            f"{folder} holds another installation, whose secret key the restore would replace. "
            "Name an empty folder in HOMOLOGA_DATA_DIR."
        )
    if os.environ.get("HOMOLOGA_SECRET_KEY", "") not in ("", secret_key):
        raise CommandError(
            "HOMOLOGA_SECRET_KEY is not the backup's key, without which its seals cannot be opened. "
            f"Unset it, or set it to the text of “{format.SECRET_KEY}” in the backup."
        )


def _holds_another_installation(folder: Path) -> bool:
    """In its SQLite file, while DATABASE_URL names the empty database that is to be filled."""
    file = folder / environment.DATABASE_FILE
    if not file.exists():
        return False
    with closing(sqlite3.connect(file)) as other:
        try:
            return bool(other.execute(f"SELECT 1 FROM {Organisation._meta.db_table}").fetchone())
        except sqlite3.DatabaseError as error:
            return "no such table" not in str(error)


def _schema_of(manifest: format.Manifest) -> Apps:
    """Brings the empty database to the backup's migrations, and gives the models as they were then."""
    lower_guards()
    targets = [(app, name) for app, name in manifest.migrations]
    executor = MigrationExecutor(connection)
    wanted = {node for target in targets for node in executor.loader.graph.forwards_plan(target)}
    if executor.loader.applied_migrations.keys() - wanted:
        executor.migrate([(app, None) for app in executor.loader.migrated_apps])
        executor = MigrationExecutor(connection)
    executor.migrate(targets)
    return executor.loader.project_state(targets).apps


@transaction.atomic
def _load(archive: ZipFile, manifest: format.Manifest, apps: Apps, secret_key: str) -> None:
    models = format.tables(apps)
    for table, expected in manifest.rows.items():
        if _load_table(archive, table, models[table]) != expected:
            raise CommandError(f"The backup is damaged: rows of {table} are missing.")
    with connection.cursor() as cursor:
        for statement in connection.ops.sequence_reset_sql(no_style(), list(models.values())):
            cursor.execute(statement)
    # Before the commit, so that the records never exist without the key that opens them.
    environment.replace_secret_key(settings.DATA_DIR, secret_key)
    settings.SECRET_KEY = secret_key


def _load_table(archive: ZipFile, table: str, model: type[Model]) -> int:
    """Plain SQL, because saving a model would put the time of the restore into some columns."""
    by_name = {field.attname: field for field in model._meta.concrete_fields}
    count = 0
    with archive.open(format.table_entry(table)) as entry, connection.cursor() as cursor:
        fields = [by_name[name] for name in json.loads(entry.readline())]
        quote = connection.ops.quote_name
        columns = ", ".join(quote(str(field.column)) for field in fields)
        insert = f"INSERT INTO {quote(table)} ({columns}) VALUES ({', '.join(['%s'] * len(fields))})"
        while lines := list(itertools.islice(entry, BATCH)):
            rows = [zip(fields, json.loads(line), strict=True) for line in lines]
            cursor.executemany(
                insert,
                [
                    [field.get_db_prep_save(field.to_python(value), connection) for field, value in row]
                    for row in rows
                ],
            )
            count += len(rows)
    return count
