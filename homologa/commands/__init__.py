"""One module for each command: a docstring for `--help`, `add_arguments(parser)` and `run(args) -> int`.

A module imports what it needs inside `run`, so that listing the commands stays quick and the ones that
need no database never load Django.
"""

import gc
import os

OK = 0
NOT_PASSED = 1
BAD_INPUT = 2


class CommandError(Exception):
    """Ends a command with its message and the exit status for bad input."""


def use_settings() -> None:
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
    start_django()
    from homologa.database import require_current

    require_current()


def require_broker() -> None:
    if not os.environ.get("REDIS_URL"):
        raise CommandError("REDIS_URL is not set. Without it the server does its own background work.")
