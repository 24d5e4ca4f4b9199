"""Installations of several sizes, side by side in one scratch PostgreSQL database.

BENCH_DATABASE_URL names a server on which the user may create databases. Nothing that is there is touched.
"""

import os
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from statistics import median

import django
from django.conf import settings
from django.core.management import call_command
from django.db import connection

SIZES = (1_000, 100_000)


def set_up_django() -> None:
    """Call it before importing a model. Without a server the benchmark says so, and ends."""
    if not os.environ.get("BENCH_DATABASE_URL"):
        print("Skipped: set BENCH_DATABASE_URL, such as postgres://user@127.0.0.1/postgres.")
        raise SystemExit(0)
    os.environ["DATABASE_URL"] = os.environ["BENCH_DATABASE_URL"]
    os.environ["HOMOLOGA_DATA_DIR"] = tempfile.mkdtemp(prefix="homologa-bench-")
    os.environ["DJANGO_SETTINGS_MODULE"] = "homologa.settings"
    # One connection throughout, for it holds the choice of installation.
    settings.DATABASES["default"]["OPTIONS"].pop("pool")
    settings.DATABASES["default"]["CONN_MAX_AGE"] = None
    settings.PUBLIC_RATE_LIMIT = settings.RATE_LIMIT = 10**9
    settings.ALLOWED_HOSTS = ["testserver"]
    settings.LOGGING_CONFIG = None
    django.setup()


@contextmanager
def installations(fill: Callable[[int], None], sizes: Sequence[int] = SIZES) -> Iterator[None]:
    """Migrates one schema for each size, has `fill` fill it, and drops them all afterwards."""
    server, scratch = connection.settings_dict["NAME"], f"homologa_bench_{os.getpid()}"
    _execute(f"CREATE DATABASE {scratch}")
    try:
        _reconnect(scratch)
        for size in sizes:
            _execute(f"CREATE SCHEMA size_{size}")
            use(size)
            call_command("migrate", verbosity=0)
            fill(size)
        _execute("VACUUM ANALYZE")
        yield
    finally:
        _reconnect(server)
        _execute(f"DROP DATABASE {scratch} WITH (FORCE)")


def use(size: int) -> None:
    _execute(f"SET search_path TO size_{size}")


def medians(work: Callable[[int], object], sizes: Sequence[int] = SIZES, rounds: int = 41) -> list[float]:
    """Milliseconds at each size. The sizes take turns, so that a busy machine slows all of them alike."""
    times: dict[int, list[float]] = {size: [] for size in sizes}
    for _ in range(rounds):
        for size in sizes:
            use(size)
            started = time.perf_counter()
            work(size)
            times[size].append((time.perf_counter() - started) * 1000)
    return [median(times[size]) for size in sizes]


def _reconnect(name: str) -> None:
    connection.close()
    connection.settings_dict["NAME"] = name


def _execute(statement: str) -> None:
    with connection.cursor() as cursor:
        cursor.execute(statement)
