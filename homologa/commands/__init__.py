"""One module for each command: a docstring for `--help`, `add_arguments(parser)` and `run(args) -> int`.

A module imports what it needs inside `run`, so that listing the commands stays quick and the ones that
need no database never load Django.
"""

import gc
import os

from homologa import environment, variables

OK = 0
NOT_PASSED = 1
BAD_INPUT = 2


class CommandError(Exception):
    """Ends a command with its message and the exit status for bad input."""


def use_settings() -> None:
    """Reads the settings file. A fault in it or in the environment is named here, before Django meets it."""
    folder = environment.data_dir()
    if fault := environment.folder_fault(folder):
        raise CommandError(fault)
    if faults := variables.load(folder / environment.SETTINGS_FILE):
        raise CommandError("\n  ".join(["The settings cannot be used:", *faults]))
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "homologa.settings")


def collect_garbage_seldom() -> None:
    """At Python 3.11's threshold of 700, the collector takes a sixth of the time."""
    gc.set_threshold(10_000)


def start_django() -> None:
    import django

    collect_garbage_seldom()
    use_settings()
    django.setup()


def open_installation() -> None:
    """For commands that read an installation, which must not mistake an empty folder for one."""
    use_settings()
    folder = environment.data_dir()
    signs = (folder / environment.DATABASE_FILE, folder / environment.SECRET_KEY_FILE)
    if "DATABASE_URL" not in os.environ and not any(path.exists() for path in signs):
        raise no_installation(folder)
    start_django()
    from homologa.database import require_current

    require_current()


def no_installation(place: object) -> CommandError:
    return CommandError(
        f"There is no installation in {place}. "
        "Set HOMOLOGA_DATA_DIR and DATABASE_URL as they are set for the server."
    )


def require_broker() -> None:
    use_settings()
    if not os.environ.get("REDIS_URL"):
        raise CommandError("REDIS_URL is not set. Without it the server does its own background work.")
