"""Load a backup into an empty installation, on SQLite or PostgreSQL. Stop its server first."""

import argparse
import sys
from pathlib import Path

from homologa.commands import NOT_PASSED, OK, start_django
from homologa.environment import SETTINGS_FILE, offer_settings_file


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, help="a file that `homologa backup` wrote")


def run(args: argparse.Namespace) -> int:
    start_django()
    from django.conf import settings

    from accounts import audit
    from homologa.backup.restoring import restore_backup
    from homologa.occupancy import without_a_server

    # A running server would go on with the secret key that it started with.
    with without_a_server(settings.DATA_DIR):
        manifest = restore_backup(args.file)
    offer_settings_file(settings.DATA_DIR)
    faults = [*manifest.faults, *audit.faults()]
    print(f"Restored {manifest.summary} from the backup of {manifest.made_at}.")
    print(f"A backup holds no settings: see to {settings.DATA_DIR / SETTINGS_FILE}, then start the server.")
    for fault in faults:
        print(fault, file=sys.stderr)
    return NOT_PASSED if faults else OK
