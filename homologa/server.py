"""Runs the application under gunicorn, with nothing else to install or start."""

import argparse
import os
import socket
import sys
from collections.abc import Callable
from typing import Any

from gunicorn.app.base import BaseApplication

from homologa import environment, occupancy
from homologa.commands import CommandError, start_django, use_settings

THREADS = 8
# Longer than a proxy or a program keeps an idle connection, so that neither sends into one that is closing.
KEEP_ALIVE_SECONDS = 130


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--port", type=int, default=8000, help="default: 8000")
    parser.add_argument("--host", default="127.0.0.1", help="the address to listen on (default: 127.0.0.1)")
    parser.add_argument("--workers", type=int, default=1, help="processes; more than one needs REDIS_URL")


def prepare(args: argparse.Namespace) -> None:
    """Checks the port, loads the settings and brings the database up to date."""
    _check_port(args.host, args.port)
    use_settings()
    alone = "REDIS_URL" not in os.environ
    if args.workers < 1:
        raise CommandError("--workers must be 1 or more.")
    if args.workers > 1 and alone:
        raise CommandError("Several workers need REDIS_URL, so that they share their rate limits and jobs.")
    address = os.environ.setdefault("HOMOLOGA_URL", f"http://127.0.0.1:{args.port}")
    start_django()
    from homologa.database import key_faults, migrate

    occupancy.hold_as_server(environment.data_dir(), address.rstrip("/"), alone=alone)
    migrate()
    for fault in key_faults():
        print(f"Warning: {fault}", file=sys.stderr)
    check_pango()


def check_pango() -> None:
    """Cases can go on without it, and their documents wait until it is installed."""
    from reports.pdf import missing_libraries

    if advice := missing_libraries():
        print(f"Warning: {advice}", file=sys.stderr)


def serve(args: argparse.Namespace, greeting: list[str]) -> None:
    from django.conf import settings
    from django.urls import get_resolver

    from accounts.tasks.jobs import start_thread
    from homologa.database import disconnect
    from homologa.wsgi import application

    def start_outbox(worker: object) -> None:
        if settings.OUTBOX_RUNNER == "thread":
            start_thread()

    # Loaded before the fork, so that the first request is as quick as the rest.
    get_resolver().check()
    disconnect()
    options = {
        "bind": f"[{args.host}]:{args.port}" if ":" in args.host else f"{args.host}:{args.port}",
        "workers": args.workers,
        "worker_class": "gthread",
        "threads": THREADS,
        "timeout": 120,
        "keepalive": KEEP_ALIVE_SECONDS,
        "graceful_timeout": 10,
        "loglevel": "warning",
        "control_socket_disable": True,
        "post_worker_init": start_outbox,
        "when_ready": lambda arbiter: print("\n".join(greeting), flush=True),
    }
    _Gunicorn(application, options).run()


def _check_port(host: str, port: int) -> None:
    try:
        socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET).close()
    except (OSError, OverflowError) as error:
        raise CommandError(
            f"Cannot listen on {host}, port {port}: {error}. Try another with --port, or PORT= after `make`."
        ) from error


class _Gunicorn(BaseApplication):
    def __init__(self, application: Callable[..., Any], options: dict[str, Any]) -> None:
        self.application = application
        self.options = options
        super().__init__()

    def load_config(self) -> None:
        for name, value in self.options.items():
            self.cfg.set(name, value)

    def load(self) -> Callable[..., Any]:
        return self.application
