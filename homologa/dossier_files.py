"""Reads the dossiers in a file one by one, so that a batch of any length needs the memory of one."""

import io
import json
import sys
from collections.abc import Iterator
from contextlib import nullcontext
from itertools import chain
from pathlib import Path
from typing import Any, TextIO, cast

from engine import DossierError, read_json

# Far above a dossier with ten runs of 10 Hz HC recordings, and a certificate with its drawings.
MOST_CHARACTERS = 50_000_000

Found = tuple[str, Any]  # where it stands, and the dossier or the DossierError that it caused


def dossiers_in(name: str) -> Iterator[Found]:
    try:
        with nullcontext(sys.stdin.buffer) if name == "-" else Path(name).open("rb") as file:
            yield from _read(cast(io.BufferedReader, file), "standard input" if name == "-" else name)
    except OSError as error:
        yield name, _unreadable(f"The file {name} cannot be read: {error.strerror or error}.")


def _read(file: io.BufferedReader, name: str) -> Iterator[Found]:
    head = file.peek(5)[:5]
    if head == b"%PDF-":
        yield name, _from_certificate(file.read(MOST_CHARACTERS))
        return
    # A byte that is not of the encoding spoils only its own line.
    text = io.TextIOWrapper(file, json.detect_encoding(head[:4]), errors="surrogateescape")
    try:
        yield from _from_text(text, name)
    except UnicodeDecodeError:
        yield name, _unreadable("The file is cut short, or is not text.")
    finally:
        text.detach()


def _from_text(text: TextIO, name: str) -> Iterator[Found]:
    lines = enumerate(iter(lambda: text.readline(MOST_CHARACTERS), ""), 1)
    filled = ((number, line) for number, line in lines if line.strip("\ufeff \t\r\n"))
    number, first = next(filled, (0, ""))
    if not first:
        yield name, _unreadable("The file is empty.")
    elif _is_one_line(first) or (name.lower().endswith((".jsonl", ".ndjson")) and first.strip() not in "{["):
        for at, line in chain([(number, first)], filled):
            yield f"{name}, line {at}", _parse(line)
            if len(line) >= MOST_CHARACTERS:
                return
    else:
        document = _parse("\n" * (number - 1) + first + text.read(MOST_CHARACTERS))
        if isinstance(document, list) and document:
            yield from ((f"{name}, dossier {index}", each) for index, each in enumerate(document, 1))
        else:
            yield name, document


def _is_one_line(line: str) -> bool:
    return line.lstrip().startswith("{") and not isinstance(_parse(line), DossierError)


def _parse(text: str) -> Any:
    if len(text) >= MOST_CHARACTERS:
        return _unreadable(f"A dossier may have at most {MOST_CHARACTERS:,} characters.")
    try:
        if not text.isascii():
            text.encode()
        return read_json(text.lstrip("\ufeff").rstrip())
    except UnicodeEncodeError:
        return _unreadable("This is not valid JSON: save it as UTF-8.")
    except DossierError as error:
        return error


def _from_certificate(content: bytes) -> Any:
    from reports.embedded import NoDossier, dossier_in

    try:
        return _parse(dossier_in(content))
    except NoDossier as error:
        return _unreadable(str(error))


def _unreadable(message: str) -> DossierError:
    return DossierError([{"path": "", "message": message}])
