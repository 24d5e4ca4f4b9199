"""Check a recorded speed trace against a driving cycle's band.

The log may start before the cycle and run on after it. Exit status: 0 within the band, 1 deviations or
another cycle, 2 a file that cannot be read or that leaves a question open.
"""

import argparse
import json
from typing import Any

from homologa import file_options
from homologa.commands import NOT_PASSED, OK, CommandError
from limits.terms import CHOICES


def add_arguments(parser: argparse.ArgumentParser) -> None:
    file_options.add_arguments(parser, fields="time, speed")
    parser.add_argument(
        "--cycle", required=True, type=str.lower, metavar="C", help=", ".join(CHOICES["cycle"])
    )
    parser.add_argument(
        "--automatic", action="store_true", help="the vehicle has an automatic gearbox or a CVT"
    )
    parser.add_argument(
        "--skip-empty", action="store_true", help="leave out rows that lack a time or a speed"
    )


def run(args: argparse.Namespace) -> int:
    from limits.cycles import cycles
    from measurements.files.kinds import SPEED_TRACE
    from measurements.files.logs import check_speed_trace
    from measurements.files.problems import Unreadable
    from measurements.files.reader import read

    regime = file_options.regime_of(args)
    known = cycles(regime)
    if args.cycle not in known:
        choice = f"Choose from {', '.join(known)}." if known else "It prescribes no driving cycle."
        raise CommandError(f"{regime.short_title} has no cycle {args.cycle!r}. {choice}")
    table = None
    try:
        table = read(file_options.content_of(args), SPEED_TRACE, file_options.answers_of(args))
        result = check_speed_trace(table, known[args.cycle], automatic=args.automatic).as_json()
    except Unreadable as error:
        return file_options.refuse(error, args, table)
    if args.json:
        print(json.dumps({**result, "notes": table.notes + result["notes"]}))
    else:
        file_options.say(*_in_words(result), "", *file_options.describe(table), *result["notes"])
    return OK if result["verdict"] == "within" else NOT_PASSED


def _in_words(result: dict[str, Any]) -> list[str]:
    lines = [f"{result['cycle_title']}: {result['verdict'].replace('_', ' ')}. {result['summary']}"]
    if result["verdict"] == "wrong_cycle":
        return lines
    lines += [f"  {deviation['number']:>3}. {deviation['message']}" for deviation in result["deviations"]]
    lines += [
        f"{part['title'] or 'The cycle'} starts at {part['offset_s']} s of the log."
        for part in result["parts"]
    ]
    tolerances = result["tolerances"]
    return [
        *lines,
        f"Driven: {result['distance_km']} km; in theory {result['theoretical_distance_km']} km.",
        f"Band: ± {tolerances['speed_tolerance_kmh']} km/h and ± {tolerances['time_tolerance_s']} s "
        f"({result['source']}). Short excursions that it allows: {result['allowed_excursions']}.",
    ]
