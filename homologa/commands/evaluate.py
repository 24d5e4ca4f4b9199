"""Judge dossiers against the law.

A file holds one dossier as JSON, or one on each line (JSON Lines). A certificate issued by Homologa carries
its dossier, so a PDF can be named too. The name - reads standard input.
"""

import argparse
import sys
from typing import Any

from homologa.commands import BAD_INPUT, NOT_PASSED, OK


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="FILE", help="a .json, .jsonl or certificate .pdf file")
    parser.add_argument("--json", action="store_true", help="print one line of JSON for each dossier")
    parser.add_argument("--trace", action="store_true", help="also print each step of the calculation")


def run(args: argparse.Namespace) -> int:
    import orjson

    import engine
    from engine.printing import errors_in_words, result_in_words
    from homologa.dossier_files import dossiers_in

    status = OK
    for name in args.files:
        for place, dossier in dossiers_in(name):
            result: dict[str, Any]
            try:
                if isinstance(dossier, engine.DossierError):
                    raise dossier
                result = engine.evaluate(dossier)
                status = max(status, OK if result["verdict"] == "pass" else NOT_PASSED)
            except engine.DossierError as error:
                result, status = {"errors": error.errors}, BAD_INPUT
            if args.json:
                _write(orjson.dumps(result))
            else:
                lines = (
                    errors_in_words(result["errors"])
                    if "errors" in result
                    else result_in_words(result, args.trace)
                )
                _write("\n".join([place, *lines, ""]).encode(sys.stdout.encoding or "utf-8", "replace"))
    return status


def _write(line: bytes) -> None:
    sys.stdout.buffer.write(line + b"\n")
