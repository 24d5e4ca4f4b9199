"""Load a backup into an empty installation, on SQLite or PostgreSQL. Stop its server first."""

import argparse
import sys
from pathlib import Path

from homologa.commands import NOT_PASSED, OK, start_django


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, help="a file that `homologa backup` wrote")


def run(args: argparse.Namespace) -> int:
    start_django()
    from accounts import audit
    from homologa.backup.restoring import restore_backup

    manifest = restore_backup(args.file)
    faults = [*manifest.faults, *audit.faults()]
    print(f"Restored {manifest.summary} from the backup of {manifest.made_at}.")
    for fault in faults:
        print(fault, file=sys.stderr)
    return NOT_PASSED if faults else OK
