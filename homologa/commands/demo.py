"""Serve a demonstration with invented cases, and print its accounts."""

import argparse
import os

from homologa import environment, server
from homologa.commands import OK


def add_arguments(parser: argparse.ArgumentParser) -> None:
    server.add_arguments(parser)


def run(args: argparse.Namespace) -> int:
    if not os.environ.get("HOMOLOGA_DATA_DIR"):
        os.environ["HOMOLOGA_DATA_DIR"] = str(environment.HOME / "demo")
    print("Preparing the demo…", flush=True)
    server.prepare(args)
    from django.conf import settings

    from homologa.demo.seeding import ACCOUNTS_FILE, seed

    accounts = seed()
    greeting = [
        f"\nThe Homologa demo is at {settings.PUBLIC_URL}/\n",
        *(f"  {role:<20}{account['email']:<34}{account['password']}" for role, account in accounts.items()),
        f"\nAPI tokens: {settings.DATA_DIR / ACCOUNTS_FILE}",
        "Delete that folder to start afresh. Press Ctrl+C to stop.",
    ]
    server.serve(args, greeting)
    return OK
