"""Run Celery beat, which has the workers retry failed jobs and pick up lost ones. One is enough."""

import argparse

from homologa.commands import OK, require_broker


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """It takes none."""


def run(args: argparse.Namespace) -> int:
    require_broker()
    from homologa.celery import app

    app.start(["--quiet", "beat"])
    return OK
