"""What is wrong with an entry as it would be saved."""

import re
from collections.abc import Iterator

import engine
from measurements.models import Entry
from measurements.selectors.assessment import designation_problem
from measurements.selectors.dossiers import Placed, assemble, owner_of, settled_in
from measurements.selectors.reports import entries_of, in_order
from web import clock
from web.errors import Problems

# Older vehicles have a chassis number that is shorter than a VIN.
VIN = re.compile(r"[A-Z0-9][A-Z0-9./-]{3,29}")


def tidy_vin(vin: str) -> str:
    return "".join(vin.split()).upper()


def problems_of(entry: Entry) -> Problems:
    problems = Problems()
    if entry.vin and not VIN.fullmatch(entry.vin):
        problems.add("vin", "Enter the VIN or chassis number: 4 to 30 letters and digits.")
    if entry.unfinished:
        return problems
    others = [other for other in entries_of(entry.report) if other.pk != entry.pk]
    if not entry.kind.is_options:
        if problem := _day_problem(entry):
            problems.add("tested_on", problem)
        if entry.report.purpose == "production" and (problem := _vin_problem(entry, others)):
            problems.add("vin", problem)
    for path, message in _reading_problems(entry, others):
        problems.add(f"readings{path}", message)
    return problems


def _day_problem(entry: Entry) -> str | None:
    if entry.tested_on is None:
        return "Enter the day of the test."
    if entry.tested_on > clock.today():
        return "The day of the test cannot be in the future."
    return designation_problem(entry.report, entry.tested_on)


def _vin_problem(entry: Entry, others: list[Entry]) -> str | None:
    """The runs are all of the first vehicle, and no other vehicle counts twice in one test."""
    if not entry.vin:
        return "Enter the VIN of the vehicle that was tested."
    for other in others:
        if other.voided_at or other.unfinished or other.kind.test != entry.kind.test:
            continue
        lists = {entry.kind.list, other.kind.list}
        if lists == {"runs"}:
            if other.vin != entry.vin:
                return f"The runs are all of the first vehicle, {other.vin}. Enter another one as sampled."
        elif other.vin == entry.vin and ("end_of_line" not in lists or len(lists) == 1):
            return f"This vehicle counts already, as “{other.title}”."
    return None


def _reading_problems(entry: Entry, others: list[Entry]) -> Iterator[tuple[str, str]]:
    if foreign := [key for key in entry.readings if not entry.kind.takes(key)]:
        yield from ((f".{key}", "This key is not entered here.") for key in foreign)
        return
    settled = settled_in(entry.report, entry.kind)
    if clashing := [key for key, value in entry.readings.items() if settled.get(key, value) != value]:
        yield from ((f".{key}", "The case has settled this otherwise. Leave it out.") for key in clashing)
        return
    if not entry.readings and not entry.kind.is_options:
        yield "", "Enter the readings."
        return
    entries = [Placed(each) for each in in_order([*others, entry])]
    # Others that the engine refuses are set aside, for they could hide what is wrong with this one.
    while True:
        try:
            engine.evaluate(assemble(entry.report, entries))
            return
        except engine.DossierError as refusal:
            errors = [(owner_of(error["path"], entries), error) for error in refusal.errors]
        refused = [owner for owner, _ in errors if owner and owner.entry is not entry]
        if not refused:
            break
        entries = [placed for placed in entries if placed not in refused]
    for owner, error in errors:
        yield error["path"].removeprefix(owner.path) if owner else "", error["message"]
