"""Migrate the database and serve, from HOMOLOGA_DATA_DIR."""

import argparse

from homologa import server
from homologa.commands import OK


def add_arguments(parser: argparse.ArgumentParser) -> None:
    server.add_arguments(parser)


def run(args: argparse.Namespace) -> int:
    server.prepare(args)
    from django.conf import settings

    from accounts.selectors import find_authority
    from accounts.services.authority import setup_key
    from web.pages import absolute_url

    greeting = [f"Homologa is at {settings.PUBLIC_URL}/", f"Its data is in {settings.DATA_DIR}"]
    if find_authority() is None:
        greeting += [
            "\nOpen this one-time link to set up the authority and its first administrator:",
            f"  {absolute_url('set-up', setup_key())}\n",
        ]
    server.serve(args, greeting)
    return OK
