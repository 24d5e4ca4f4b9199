"""Bringing the database up to date at start."""

from django.core.management import call_command
from django.db import DatabaseError, connection

from homologa.commands import CommandError

MIGRATION_LOCK = 0x486F6D6F4D696772


def migrate() -> None:
    try:
        connection.ensure_connection()
    except DatabaseError as error:
        raise CommandError(f"The database cannot be opened: {error}") from error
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
