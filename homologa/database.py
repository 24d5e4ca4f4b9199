"""Opening the database, and bringing it up to date."""

from cryptography.fernet import InvalidToken
from django.conf import settings
from django.core.management import call_command
from django.db import DatabaseError, connection
from django.db.migrations.executor import MigrationExecutor

from accounts import secrets
from approvals.models import SealKey
from homologa.commands import CommandError, no_installation
from homologa.environment import SECRET_KEY_FILE

MIGRATION_LOCK = 0x486F6D6F4D696772


def connect() -> None:
    if connection.vendor == "postgresql":
        _reach_postgresql()
    try:
        connection.ensure_connection()
    except DatabaseError as error:
        raise CommandError(
            f"The database {connection.settings_dict['NAME']} cannot be opened: {error}. "
            "If it is damaged, keep it as it is and restore a backup into a new folder."
        ) from error


def _reach_postgresql() -> None:
    """The pool would try for a minute, and then not say why it failed."""
    import psycopg

    if not connection.settings_dict["NAME"]:
        raise CommandError("DATABASE_URL must end in the name of the database.")
    try:
        psycopg.connect(**{"connect_timeout": 10, **connection.get_connection_params()}).close()
    except psycopg.Error as error:
        raise CommandError(
            f"PostgreSQL cannot be reached. See that it runs, and check DATABASE_URL. It says: {error}"
        ) from error


def require_current() -> None:
    connect()
    executor = MigrationExecutor(connection)
    if not executor.loader.applied_migrations:
        raise no_installation(connection.settings_dict["NAME"])
    if executor.migration_plan(executor.loader.graph.leaf_nodes()):
        raise CommandError("The database is of an earlier release. Run `homologa migrate` first.")


def key_faults() -> list[str]:
    """A lost key is silently made anew, and another machine makes its own. Neither opens what is stored."""
    stored = SealKey.objects.filter(retired_at=None).first()
    try:
        if stored:
            secrets.decrypt(stored.private_key)
    except InvalidToken:
        return [
            "The secret key is not the one that this database was written with, so no document can be sealed "
            f"and no second factor checked. Put back {settings.DATA_DIR / SECRET_KEY_FILE} from an earlier "
            "backup, or set HOMOLOGA_SECRET_KEY as it was."
        ]
    return []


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
