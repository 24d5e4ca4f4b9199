"""Screen a list of vehicles' declared results against a regime's type I limits.

The results are taken to include deterioration. Exit status: 0 every vehicle is below or at its limits,
1 some are above, incomplete or unreadable, 2 a file that cannot be read or that leaves a question open.
"""

import argparse
import json
import sys
from datetime import date, datetime
from typing import TYPE_CHECKING

from homologa import file_options
from homologa.commands import NOT_PASSED, OK
from limits.terms import CHOICES
from measurements.files.kinds import vehicle_list

if TYPE_CHECKING:
    from measurements.files.lists import ScreenedList


def add_arguments(parser: argparse.ArgumentParser) -> None:
    file_options.add_arguments(parser, fields=", ".join(field.key for field in vehicle_list("g/km").fields))
    categories = list(CHOICES["category"])
    parser.add_argument(
        "--category", default="M1", type=str.upper, choices=categories, help="where a row gives none (M1)"
    )
    parser.add_argument("--fuel", default="", choices=list(CHOICES["fuel"]), help="where a row gives none")
    parser.add_argument(
        "--date", type=date.fromisoformat, metavar="YYYY-MM-DD", help="selects dated limits (today)"
    )


def run(args: argparse.Namespace) -> int:
    from engine.screening import AT, BELOW, Screen
    from measurements.files.lists import read_list, screen_list
    from measurements.files.problems import Unreadable

    screen = Screen(file_options.regime_of(args), args.date or datetime.now().astimezone().date())
    table = None
    try:
        table = read_list(file_options.content_of(args), screen, file_options.answers_of(args), args.fuel)
        screened = screen_list(table, screen, args.category, args.fuel)
    except Unreadable as error:
        return file_options.refuse(error, args, table)
    notes = [*screened.notes, *file_options.describe(table)]
    if args.json:
        sys.stdout.writelines(json.dumps(vehicle.as_json()) + "\n" for vehicle in screened.vehicles)
        print("\n".join(notes), file=sys.stderr)
    else:
        file_options.say(*_in_words(screened, screen.regime.short_title), *notes)
    return OK if screened.counts[BELOW] + screened.counts[AT] == len(screened.vehicles) else NOT_PASSED


def _in_words(screened: "ScreenedList", regime: str) -> list[str]:
    lines = []
    for vehicle in screened.vehicles:
        if remarks := [*vehicle.screened.reasons, *vehicle.screened.warnings]:
            name = "".join(filter(str.isprintable, vehicle.name))
            lines.append(f"Row {vehicle.row}: {vehicle.screened.verdict}. {name}".rstrip())
            lines.append(f"    {' '.join(remarks)}")
    counts = ", ".join(f"{count:,} {verdict}" for verdict, count in screened.counts.items())
    return [
        *lines,
        *([""] if lines else []),
        f"{len(screened.vehicles):,} vehicles against {regime}: {counts}.",
    ]
