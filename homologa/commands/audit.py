"""Check that the audit log, the records that it seals and every stored file are as they were written."""

import argparse
import itertools

from homologa.commands import NOT_PASSED, OK, open_installation


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--since", metavar="HASH", help="a hash that an earlier check printed; it must still be in the chain"
    )


def run(args: argparse.Namespace) -> int:
    open_installation()
    from accounts import audit, files
    from accounts.models import Attachment, AuditEntry
    from homologa.database import key_faults

    faults = list(itertools.chain(key_faults(), audit.faults(), files.faults()))
    if args.since and not AuditEntry.objects.filter(hash=args.since).exists():
        faults.append("No entry has the hash given: the log was cut short or rewritten.")
    for fault in faults:
        print(fault)
    checked = f"{AuditEntry.objects.count()} audit entries and {Attachment.objects.count()} files"
    print(
        f"{checked}: {len(faults)} faults."
        if faults
        else f"{checked} are intact.\nLatest hash: {audit.head()}"
    )
    return NOT_PASSED if faults else OK
