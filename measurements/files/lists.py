"""Lists of vehicles: what their rows say, screened against a regime."""

import math
import re
import unicodedata
from collections import Counter
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from engine.numbers import text
from engine.screening import ABOVE, AT, BELOW, INCOMPLETE, MAY_TAKE_N1, UNREADABLE, VERDICTS, Screen, Screened
from limits.terms import CHOICES, listing
from measurements.files.fields import Answers, Kind
from measurements.files.kinds.common import POLLUTANTS
from measurements.files.kinds.results import RESULT_RANGES, vehicle_list
from measurements.files.numbers import is_missing
from measurements.files.problems import Problem, Question, Unreadable, quoted
from measurements.files.reader import Table, read
from measurements.files.records import Progress, Record

# In order: a diesel hybrid is a diesel. Petrol hybrids, gas and E85 take the petrol limits.
FUELS = {
    r"\b(bio ?)?diesel|\bderv\b|gazole|gas ?oil|gas[oó]l[ei]o\b|ulsd|heavy oil|^d$": "diesel",
    r"(?<!un[- ])(?<!non[- ])\bleaded": "leaded_petrol",
    r"petrol|gasolin|benzin|essence|leaded|lead.free|hybrid|^p$": "unleaded_petrol",
    r"lpg|gpl|[cl]ng|\bng\b|gas\b|meth?an[eo]?\b|e ?85|ethanol|(flex|bi).?fuel": "unleaded_petrol",
}
NO_EXHAUST = r"electri|hydrogen|fuel cell|\bbev\b"
TRANSMISSIONS = {
    r"^semi|^[qd]?(sat?|asm|amt|smg|mta)|dsg|dct": "semi_automatic",
    r"cvt|^av$|variable": "cvt",
    r"^auto|^q?a\W?\d?$|^\d? ?at\d?$": "automatic",
}
TENTHS = 16
MEASURES = ("reference_mass_kg", "unladen_mass_kg", "max_mass_kg", "seats")


@dataclass(frozen=True, slots=True)
class ListedVehicle:
    row: int
    name: str
    fuel: str
    screened: Screened

    def as_json(self) -> dict[str, Any]:
        screened, limits = self.screened, self.screened.limits
        shares = screened.shares()
        return {
            "row": self.row,
            "verdict": screened.verdict,
            "vehicle": self.name,
            "fuel": self.fuel,
            "results": {name: text(value) for name, value in screened.results.items()},
            "limits": {name: str(limit) for name, limit in limits.figures.items()} if limits else {},
            "highest_pct_of_limit": text(max(shares.values()) * 100) if shares else None,
            "source": limits.source if limits else "",
            "reasons": list(screened.reasons),
            "warnings": list(screened.warnings),
        }


@dataclass(frozen=True)
class ScreenedList:
    unit: str
    vehicles: list[ListedVehicle]
    notes: list[str]

    @property
    def counts(self) -> dict[str, int]:
        counted = Counter(vehicle.screened.verdict for vehicle in self.vehicles)
        return {verdict: counted[verdict] for verdict in VERDICTS}

    def as_json(self) -> dict[str, Any]:
        """`tenths` counts the judged vehicles by their highest result: up to 10 % of its limit, up to 20 %,
        and so on. The last one takes all that lie beyond."""
        judged = [each.screened for each in self.vehicles if each.screened.verdict in (BELOW, AT, ABOVE)]
        tenths = Counter(min(max(math.ceil(max(each.shares().values()) * 10), 1), TENTHS) for each in judged)
        used = {str(each.limits): each.limits for each in judged if each.limits}
        return {
            "unit": self.unit,
            "vehicles": len(self.vehicles),
            "counts": self.counts,
            "tenths": [tenths[tenth] for tenth in range(1, TENTHS + 1)],
            "limits": [
                {
                    "figures": {name: str(limit) for name, limit in each.figures.items()},
                    "title": each.title,
                    "source": each.source,
                    "anchor": each.anchor,
                    "vehicles": sum(screened.limits == each for screened in judged),
                }
                for each in used.values()
            ],
            "notes": self.notes,
        }


def list_kind(unit: str, *, with_fuel: bool = True) -> Kind:
    kind = vehicle_list(unit)
    return kind if with_fuel else replace(kind, fields=tuple(replace(f, required=False) for f in kind.fields))


def read_list(
    data: bytes, screen: Screen, answers: Answers, fuel: str = "", progress: Progress | None = None
) -> Table:
    """R83 has limits in g/km and in g/test, so a list that names the other unit is read in it."""
    if not screen.units:
        raise Unreadable(Problem(f"{screen.regime.short_title} has no type I limits to screen against."))
    usual, *others = screen.units
    table = read(data, list_kind(usual, with_fuel=not fuel), answers, progress)
    if any(problem.question == Question.UNIT for problem in table.problems):
        for unit in others:
            other = read(data, list_kind(unit, with_fuel=not fuel), answers, progress)
            stated = all(
                column.unit_from != "assumed" for key, column in other.columns.items() if key in POLLUTANTS
            )
            if stated and not other.problems:
                return other
    return table


def screen_list(table: Table, screen: Screen, category: str = "M1", fuel: str = "") -> ScreenedList:
    """`category` and `fuel` hold for the rows that give none."""
    quantity = table.require().kind.field("co").quantity
    assert quantity is not None
    vehicles, notes = [], _pass_over_segments(table)
    for record in table.records:
        name = " ".join(filter(None, map(record.text, ("make", "model", "description"))))
        screened = _screen_row(table, record, screen, quantity.own.name, category, fuel)
        vehicles.append(ListedVehicle(record.row, name, record.text("fuel"), screened))
    notes += _notes(table, [each.screened for each in vehicles])
    return ScreenedList(quantity.own.name, vehicles, notes)


def _pass_over_segments(table: Table) -> list[str]:
    """A dealer's "Category" holds "Supermini" or "SUV", and not the law's."""
    given = {_given(record, "category") for record in table.records} - {""}
    if not given or any(re.match(r"[a-z] ?\d|[mn]\b", each) for each in given):
        return []
    for record in table.records:
        record.values.pop("category", None)
    letter = table.columns.pop("category").heading.letter
    return [f"Column {letter} was not read: it holds no category such as M1 or N1."]


def _screen_row(
    table: Table, record: Record, screen: Screen, unit: str, category: str, fuel: str
) -> Screened:
    declared = {key: value for key in POLLUTANTS if (value := record.number(key)) is not None}
    if problems := record.problems or _impossible(table, record, declared, unit):
        return Screened(UNREADABLE, reasons=tuple(map(str, problems)))
    try:
        vehicle = _vehicle(table, record, category, fuel)
    except Unreadable as error:
        return Screened(UNREADABLE, reasons=(str(error),))
    if not vehicle["fuel"]:
        reason = "It has no exhaust to screen." if _given(record, "fuel") else "Its fuel is not given."
        return Screened(INCOMPLETE, results=declared, reasons=(reason,))
    screened = screen.judge(vehicle, declared, unit)
    odd = [key for key, value in declared.items() if value > RESULT_RANGES[unit][key][1]]
    warnings = tuple(f"{POLLUTANTS[key]} is so high that it may be a slip." for key in odd)
    return replace(screened, warnings=screened.warnings + warnings) if warnings else screened


def _impossible(table: Table, record: Record, declared: dict[str, Decimal], unit: str) -> list[Problem]:
    if negative := [key for key, value in declared.items() if value < 0]:
        return [table.problem("A result cannot be negative.", record, key) for key in negative]
    gases = {key: float(value) for key, value in declared.items() if value and key != "pm"}
    high = [key for key, value in gases.items() if value > RESULT_RANGES[unit][key][1]]
    # A clean car has one or two results near zero, but not all of them.
    all_low = all(value < RESULT_RANGES[unit][key][0] for key, value in gases.items())
    if "co" in gases and len(gases) > 1 and (all_low or ("co" in high and len(high) > 1)):
        return [
            table.problem(
                "The results seem to be in another unit than those of the other rows.", record, "co"
            )
        ]
    return []


def _given(record: Record, key: str) -> str:
    written = unicodedata.normalize("NFKC", record.text(key))
    return "" if is_missing(written) else written.casefold().replace("_", " ")


def _vehicle(table: Table, record: Record, category: str, fuel: str) -> dict[str, Any]:
    vehicle: dict[str, Any] = {key: value for key in MEASURES if (value := record.number(key))}
    if written := _given(record, "category"):
        named = re.match(r"([mn]) ?([123])(?!\d)", written)
        if not named:
            message = f"{quoted(record.text('category'))} is none of {', '.join(CHOICES['category'])}."
            raise Unreadable(table.problem(message, record, "category"))
        category = f"{named[1].upper()}{named[2]}"
    if written := _given(record, "fuel"):
        fuel = _first(FUELS, written)
        if not fuel and not re.search(NO_EXHAUST, written):
            raise Unreadable(
                table.problem(f"{quoted(record.text('fuel'))} is no fuel that we know.", record, "fuel")
            )
    transmission = _first(TRANSMISSIONS, _given(record, "transmission")) or "manual"
    return {**vehicle, "category": category, "fuel": fuel, "transmission": transmission}


def _first(patterns: dict[str, str], written: str) -> str:
    return next((value for pattern, value in patterns.items() if re.search(pattern, written)), "")


def _notes(table: Table, screened: list[Screened]) -> list[str]:
    notes = []
    lacking = {
        name for each in screened if each.limits for name in each.limits.figures if name not in each.results
    }
    if absent := [label for key, label in POLLUTANTS.items() if key in lacking - table.columns.keys()]:
        notes.append(f"No column was found for {listing(absent)}. If the list has one, say which.")
    if cars := sum(each.taken_for_a_car for each in screened):
        notes.append(
            f"The list gives no maximum mass for {cars:,} of its vehicles, so they were screened as cars."
        )
    if above := [each for each in screened if each.taken_for_a_car and each.verdict == ABOVE]:
        within = sum(MAY_TAKE_N1 in each.warnings for each in above)
        notes.append(
            "A vehicle above a limit may be a heavy one that lawfully takes the N1 limits: "
            f"{within:,} of these {len(above):,} are within those of the heaviest class."
        )
    mass = table.columns.get("unladen_mass_kg")
    if mass and not re.search(mass.field.prefer, mass.heading.name.casefold()):
        notes.append(f"Column {mass.heading.letter} was taken as the unladen mass, without a driver.")
    for source in sorted(
        {each.limits.source for each in screened if each.limits and each.limits.unconfirmed}
    ):
        notes.append(f"Some verdicts rest on an unconfirmed limit ({source}).")
    return notes
