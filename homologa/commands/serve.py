"""Migrate the database and serve, from HOMOLOGA_DATA_DIR."""

import argparse
from urllib.parse import urlsplit

from homologa import environment, server
from homologa.commands import OK

THIS_COMPUTER = ("127.0.0.1", "localhost", "::1")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    server.add_arguments(parser)


def run(args: argparse.Namespace) -> int:
    server.prepare(args)
    from django.conf import settings

    from accounts.selectors import find_authority
    from accounts.services.authority import setup_key
    from web.pages import absolute_url

    environment.offer_settings_file(settings.DATA_DIR)
    greeting = [
        f"Homologa is at {settings.PUBLIC_URL}/",
        *reach(settings.PUBLIC_URL, args.host, args.port),
        f"Its data is in {settings.DATA_DIR}, and its settings in {environment.SETTINGS_FILE} there.",
    ]
    if find_authority() is None:
        greeting += [
            "\nThis installation is empty. Open this one-time link to set up the authority:",
            f"  {absolute_url('set-up', setup_key())}",
            "If you expected your records here, stop and check HOMOLOGA_DATA_DIR and DATABASE_URL.\n",
        ]
    server.serve(args, [*greeting, "Press Ctrl+C to stop."])
    return OK


def reach(address: str, host: str, port: int) -> list[str]:
    """What must still be done for other computers to reach the server at its address."""
    parts = urlsplit(address)
    if parts.hostname in THIS_COMPUTER:
        return ["Only this computer can use it, until you set HOMOLOGA_URL."]
    if parts.scheme == "https":
        return [f"A proxy must pass that address on to port {port}, and set X-Forwarded-Proto."]
    lines = ["Without https://, passwords cross the network unencrypted."]
    if host in THIS_COMPUTER:
        lines.append(f"It listens on {host} alone: put a proxy before port {port}, or add --host 0.0.0.0.")
    return lines
