"""Records that the database itself protects, with triggers."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, ClassVar

from django.apps import apps
from django.db import DEFAULT_DB_ALIAS, connections, models

PREFIX = "homologa_guard_"
MESSAGE = "This record is kept as it is"


class Kept(models.Model):
    """A row that is never deleted. Once the column named in `frozen_by` is set, it never changes."""

    frozen_by: ClassVar[str | None] = None

    class Meta:
        abstract = True


class AppendOnly(Kept):
    """A row that never changes once it is written."""

    frozen_by = "id"

    class Meta:
        abstract = True


def raise_guards(using: str = DEFAULT_DB_ALIAS, **_: Any) -> None:
    """Makes the triggers anew after every migration, for SQLite loses them when it rebuilds a table."""
    lower_guards(using)
    connection = connections[using]
    statements = _postgresql if connection.vendor == "postgresql" else _sqlite
    with connection.cursor() as cursor:
        tables = set(connection.introspection.table_names(cursor))
        for model in apps.get_models():
            if issubclass(model, Kept) and model._meta.db_table in tables:
                for statement in statements(model._meta.db_table, model.frozen_by):
                    cursor.execute(statement)


def lower_guards(using: str = DEFAULT_DB_ALIAS, **_: Any) -> None:
    connection = connections[using]
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute(f"DROP FUNCTION IF EXISTS {PREFIX}refuse CASCADE")
            return
        cursor.execute("SELECT name FROM sqlite_master WHERE type = 'trigger'")
        for (name,) in cursor.fetchall():
            if name.startswith(PREFIX):
                cursor.execute(f'DROP TRIGGER "{name}"')


@contextmanager
def unguarded() -> Iterator[None]:
    """For loading a backup, and for tests that tamper with a record."""
    connections[DEFAULT_DB_ALIAS].check_constraints()
    lower_guards()
    yield
    # PostgreSQL alters no table that has deferred checks pending.
    connections[DEFAULT_DB_ALIAS].check_constraints()
    raise_guards()


def _sqlite(table: str, frozen_by: str | None) -> Iterator[str]:
    refuse = f"BEGIN SELECT RAISE(ABORT, '{MESSAGE}'); END"
    yield f'CREATE TRIGGER "{PREFIX}{table}_delete" BEFORE DELETE ON "{table}" {refuse}'
    if frozen_by:
        yield (
            f'CREATE TRIGGER "{PREFIX}{table}_update" BEFORE UPDATE ON "{table}" '
            f'WHEN OLD."{frozen_by}" IS NOT NULL {refuse}'
        )


def _postgresql(table: str, frozen_by: str | None) -> Iterator[str]:
    refuse = f"EXECUTE FUNCTION {PREFIX}refuse()"
    yield (
        f"CREATE OR REPLACE FUNCTION {PREFIX}refuse() RETURNS trigger LANGUAGE plpgsql AS "
        f"$$ BEGIN RAISE EXCEPTION '{MESSAGE}' USING ERRCODE = 'restrict_violation'; END $$"
    )
    yield f'CREATE TRIGGER {PREFIX}delete BEFORE DELETE ON "{table}" FOR EACH ROW {refuse}'
    yield f'CREATE TRIGGER {PREFIX}truncate BEFORE TRUNCATE ON "{table}" {refuse}'
    if frozen_by:
        yield (
            f'CREATE TRIGGER {PREFIX}update BEFORE UPDATE ON "{table}" FOR EACH ROW '
            f'WHEN (OLD."{frozen_by}" IS NOT NULL) {refuse}'
        )
