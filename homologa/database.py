"""Opening the database, and bringing it up to date."""

from django.core.management import call_command
from django.db import DatabaseError, connection
from django.db.migrations.executor import MigrationExecutor

from homologa.commands import CommandError

MIGRATION_LOCK = 0x486F6D6F4D696772


def connect() -> None:
    try:
        connection.ensure_connection()
    except DatabaseError as error:
        raise CommandError(f"The database cannot be opened: {error}") from error


def require_current() -> None:
    connect()
    executor = MigrationExecutor(connection)
    if not executor.loader.applied_migrations:
        raise CommandError(
            f"There is no installation in {connection.settings_dict['NAME']}. "
            "Set HOMOLOGA_DATA_DIR and DATABASE_URL as they are set for the server."
        )
    if executor.migration_plan(executor.loader.graph.leaf_nodes()):
        raise CommandError("The database is of an earlier release. Run `homologa migrate` first.")


def migrate() -> None:
    connect()
    if connection.vendor != "postgresql":
        call_command("migrate", verbosity=0)
        return
    # Several servers may start at once; one migrates while the others wait.
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s)", [MIGRATION_LOCK])
        try:
            call_command("migrate", verbosity=0)
        finally:
            cursor.execute("SELECT pg_advisory_unlock(%s)", [MIGRATION_LOCK])


def disconnect() -> None:
    """A connection must not be inherited by a forked process."""
    connection.close()
    if close_pool := getattr(connection, "close_pool", None):
        close_pool()
