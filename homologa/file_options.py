"""What the commands that read a table share: the options that answer the reader's questions."""

import argparse
import json
import sys
from pathlib import Path

from homologa.commands import BAD_INPUT, CommandError
from limits import RULEBOOK, Regime
from measurements.files import bounds
from measurements.files.fields import Answers
from measurements.files.numbers import MARKS
from measurements.files.problems import Problem, Question, Unreadable
from measurements.files.reader import Table


def add_arguments(parser: argparse.ArgumentParser, fields: str) -> None:
    parser.add_argument("file", metavar="FILE", help="CSV, TSV, TXT, XLSX, XLS or ODS; - for standard input")
    parser.add_argument("--regime", required=True, metavar="R", help=", ".join(RULEBOOK.ids))
    parser.add_argument("--json", action="store_true", help="write JSON for programs")
    answers = parser.add_argument_group("answers, for a file that leaves something open")
    answers.add_argument("--sheet", default="", metavar="S", help="the sheet of a workbook")
    answers.add_argument(
        "--column",
        action="append",
        default=[],
        metavar="FIELD=COLUMN",
        help=f"a field's column, by letter, number or heading, or 'none'; repeatable. Fields: {fields}",
    )
    answers.add_argument(
        "--unit",
        action="append",
        default=[],
        metavar="[FIELD=]UNIT",
        help="the unit of one field, or of all that can have it, whatever the header says; repeatable",
    )
    answers.add_argument(
        "--decimal-mark", default="", choices=list(MARKS), help="settles numbers such as 1,234"
    )
    answers.add_argument("--encoding", default="", metavar="E", help="of a text file, such as cp1250")


def regime_of(args: argparse.Namespace) -> Regime:
    try:
        return RULEBOOK.regime(args.regime.lower())
    except KeyError:
        raise CommandError(
            f"there is no regime {args.regime!r}. Choose from {', '.join(RULEBOOK.ids)}."
        ) from None


def answers_of(args: argparse.Namespace) -> Answers:
    if bare := [pair for pair in args.column if "=" not in pair]:
        raise CommandError(f"--column takes FIELD=COLUMN, not {bare[0]!r}.")
    columns = (pair.partition("=") for pair in args.column)
    units = (pair.rpartition("=") for pair in args.unit)
    return Answers(
        sheet=args.sheet,
        encoding=args.encoding,
        decimal_mark=args.decimal_mark,
        columns={field.strip().lower(): column.strip() for field, _, column in columns},
        units={field.strip().lower(): unit.strip() for field, _, unit in units},
        skip_empty=getattr(args, "skip_empty", False),
    )


def content_of(args: argparse.Namespace) -> bytes:
    """One byte more than the reader takes is enough for it to refuse."""
    if args.file == "-":
        return sys.stdin.buffer.read(bounds.MAX_BYTES + 1)
    try:
        with Path(args.file).open("rb") as file:
            return file.read(bounds.MAX_BYTES + 1)
    except OSError as error:
        raise Unreadable(Problem(f"Cannot open {args.file}: {error.strerror}.")) from None


def refuse(error: Unreadable, args: argparse.Namespace, table: Table | None) -> int:
    errors = [{**problem.as_json(), "message": f"{problem}{_advice(problem)}"} for problem in error.problems]
    if args.json:
        print(json.dumps({"errors": [{"path": "file", **each} for each in errors]}))
    for each in errors:
        print(f"{args.file}: {each['message']}", file=sys.stderr)
    if table and table.header and any(problem.question == Question.COLUMN for problem in error.problems):
        print(f"Fields: {', '.join(field.key for field in table.kind.fields)}. Columns:", file=sys.stderr)
        for heading in table.header.headings[:100]:
            if cells := table.examples(heading.column):
                print(
                    f"  {heading.letter:>3}  {heading.name[:40]}  {' | '.join(cells)[:60]}", file=sys.stderr
                )
    return BAD_INPUT


def _advice(problem: Problem) -> str:
    choices = f" ({', '.join(problem.choices)})" if problem.choices else ""
    field = f"{problem.field}=" if problem.field else ""
    options = {
        Question.SHEET: "--sheet",
        Question.ENCODING: "--encoding",
        Question.DECIMAL_MARK: "--decimal-mark",
        Question.COLUMN: f"--column {field or 'FIELD='}COLUMN",
        Question.UNIT: f"--unit [{field or 'FIELD='}]UNIT",
        Question.SKIP_EMPTY: "--skip-empty",
    }
    return f" Answer with {options[problem.question]}{choices}." if problem.question else ""


def describe(table: Table) -> list[str]:
    """What was understood, so that a reader of the verdict can check it."""
    columns = ", ".join(
        f"{column.field.label} {column.heading.letter}{f' ({column.unit.name})' if column.unit else ''}"
        for column in table.columns.values()
    )
    sheet = f" of sheet “{table.sheet}”" if table.sheet else ""
    return [f"Read {len(table.records):,} rows{sheet}. Columns: {columns}.", *table.notes]


def say(*lines: str) -> None:
    """A terminal that lacks a sign gets a question mark in its place, and still its verdict."""
    encoding = sys.stdout.encoding or "utf-8"
    print("\n".join(lines).encode(encoding, "replace").decode(encoding))
