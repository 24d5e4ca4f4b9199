"""Write the database, the files and the keys into one ZIP file. The server can keep running."""

import argparse
import sys
from pathlib import Path

from homologa.commands import NOT_PASSED, OK, CommandError, open_installation


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file", type=Path, help="the .zip file to write, or a folder to write a dated one into"
    )


def run(args: argparse.Namespace) -> int:
    open_installation()
    from homologa.backup.writing import write_backup
    from web import clock

    # Or a disk that is not mounted would get a file in the place of its folder.
    if not args.file.is_dir() and args.file.suffix.lower() != ".zip":
        raise CommandError(f"There is no folder {args.file}. Make it, or name a file that ends in .zip.")
    target = args.file / f"homologa-{clock.now():%Y-%m-%d-%H%M%S}.zip" if args.file.is_dir() else args.file
    if target.exists():
        raise CommandError(f"{target} exists already. A backup never replaces a file.")
    try:
        manifest = write_backup(target)
    except OSError as error:
        raise CommandError(f"{target} cannot be written: {error.strerror}.") from error
    print(f"Wrote {manifest.summary} to {target}.\nIt holds the installation's keys: keep it safe.")
    for fault in manifest.faults:
        print(f"The backup is not complete. {fault}", file=sys.stderr)
    return NOT_PASSED if manifest.faults else OK
