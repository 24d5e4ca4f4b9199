"""Run a Celery worker, which makes documents, sends mail and webhooks, and reads imports."""

import argparse

from homologa.commands import OK, require_broker


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--concurrency", type=int, default=2, help="processes (default: 2)")


def run(args: argparse.Namespace) -> int:
    require_broker()
    from homologa.celery import app
    from homologa.server import check_pango

    check_pango()
    app.start(
        ["--quiet", "worker", f"--concurrency={args.concurrency}", "--without-mingle", "--without-gossip"]
    )
    return OK
