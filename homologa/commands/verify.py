"""Tell an original document from an altered copy, and from one that another key sealed.

On the authority's machine it asks the register, and also says whether the approval is valid today.
Anywhere else, give it the certificates that the authority publishes on its page /verify/.
"""

import argparse
import json
import os
from collections.abc import Callable
from pathlib import Path
from typing import Any

from homologa import environment
from homologa.commands import BAD_INPUT, NOT_PASSED, OK, CommandError, open_installation

Verify = Callable[[bytes], dict[str, Any]]

LARGEST_FILE = 100 * 2**20
NO_REGISTER = (
    "This file is unchanged since it was sealed, but no installation here can say whose key that was. "
    "Give the authority's certificate with --certificate, or set HOMOLOGA_DATA_DIR."
)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", type=Path, metavar="FILE")
    parser.add_argument(
        "--certificate",
        action="append",
        type=Path,
        metavar="PEM",
        help="trust this seal, and ask no register",
    )
    parser.add_argument("--json", action="store_true", help="one line of JSON for each file")


def run(args: argparse.Namespace) -> int:
    certificates = args.certificate or []
    verify = _by_register() if not certificates and _finds_installation() else _by_certificates(certificates)
    statuses = set()
    for path in args.files:
        found = {"file": str(path), **verify(_read(path))}
        print(json.dumps(found, ensure_ascii=False, default=str) if args.json else _in_words(found))
        statuses.add(found["status"])
    return BAD_INPUT if "unreadable" in statuses else OK if statuses == {"original"} else NOT_PASSED


def _finds_installation() -> bool:
    """Without making one. Where there is only the demo, its register is asked."""
    if os.environ.get("DATABASE_URL"):
        return True
    folders = [environment.data_dir()]
    if not os.environ.get("HOMOLOGA_DATA_DIR"):
        folders.append((environment.HOME / "demo").expanduser())
    for folder in folders:
        if any((folder / name).exists() for name in (environment.DATABASE_FILE, environment.SETTINGS_FILE)):
            os.environ["HOMOLOGA_DATA_DIR"] = str(folder)
            return True
    return False


def _by_register() -> Verify:
    open_installation()
    from approvals.documents.api.verification import VerificationSerializer
    from approvals.documents.verification import verify

    return lambda content: dict(VerificationSerializer(verify(content)).data)


def _by_certificates(paths: list[Path]) -> Verify:
    from dataclasses import asdict

    from reports.seals.checking import check

    trusted = {_fingerprint_in(path) for path in paths}

    def compare(content: bytes) -> dict[str, Any]:
        found = check(content, trusted)
        message = NO_REGISTER if found.status == "other_key" and not trusted else found.message
        return {
            "status": found.status,
            "message": message,
            "seal": found.seal and asdict(found.seal),
            "document": None,
        }

    return compare


def _fingerprint_in(path: Path) -> str:
    from cryptography import x509

    from reports.seals.keys import fingerprint

    try:
        return fingerprint(x509.load_pem_x509_certificate(_read(path)))
    except ValueError as error:
        raise CommandError(f"{path} is not a certificate in PEM.") from error


def _read(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(LARGEST_FILE + 1)
    except OSError as error:
        raise CommandError(f"Cannot read {path}: {error.strerror}.") from error
    if len(content) > LARGEST_FILE:
        raise CommandError(f"{path} is larger than {LARGEST_FILE // 2**20} MB, and no document is.")
    return content


def _in_words(found: dict[str, Any]) -> str:
    lines = [f"{found['file']}: {found['status'].replace('_', ' ')}", found["message"]]
    if seal := found["seal"]:
        # Quoted with its escapes, for the name in a stranger's seal could steer the terminal.
        lines.append(f"Seal: {seal['holder']!r}, SHA-256 {seal['fingerprint']}")
        if seal["timestamp"]:
            lines.append(f"Timestamp: {seal['timestamp']}")
    if document := found["document"]:
        lines.append(f"Document: {document['title']}, of {document['date']}")
        if document["approval_status"]:
            lines.append(f"Approval {document['approval_number']} today: {document['approval_status']}")
        if document["replaced_by"]:
            lines.append(f"Replaced by: {document['replaced_by']}")
    return "\n  ".join(lines)
