"""The driving cycles of each regime, with the tolerances to which they are driven."""

import csv
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import Any

import limits
from limits import Provision, Regime, read_provision, read_yaml
from limits.terms import CHOICES

FOLDER = Path(__file__).parent
Corner = tuple[Decimal, Decimal]


@dataclass(frozen=True)
class Part:
    """What is driven without a break, as corner points of second and km/h."""

    title: str
    manual: tuple[Corner, ...]
    automatic: tuple[Corner, ...]


@dataclass(frozen=True, eq=False)
class Cycle:
    id: str
    title: str
    parts: tuple[Part, ...]
    tolerances: Provision
    stop: Provision | None
    # The reasons for which the law accepts a deviation.
    reasons: Mapping[str, Provision]


def cycles(regime: Regime) -> dict[str, Cycle]:
    """Empty for a regime that prescribes no driving cycle."""
    return _load(regime)[0]


def provisions(regime: Regime) -> list[Provision]:
    return list(_load(regime)[1].values())


@cache
def _load(regime: Regime) -> tuple[dict[str, Cycle], dict[str, Provision]]:
    procedure = _procedure(regime)
    if procedure is None:
        return {}, {}
    cited = {
        key: read_provision(key, {"act": regime.act, **entry})
        for key, entry in procedure["provisions"].items()
    }
    found = {
        id: Cycle(
            id=id,
            title=CHOICES["cycle"][id],
            parts=tuple(_part(part) for part in entry["parts"]),
            tolerances=cited[entry["tolerances"]],
            stop=cited.get(entry.get("stop")),
            reasons={reason: cited[key] for reason, key in entry["reasons"].items()},
        )
        for id, entry in procedure["cycles"].items()
    }
    schedules = [
        _schedule_provision(name, regime.act, source) for name, source in procedure["schedules"].items()
    ]
    return found, {**{provision.key: provision for provision in schedules}, **cited}


@cache
def _data(name: str) -> Any:
    return read_yaml(FOLDER / f"{name}.yaml")


def _procedure(regime: Regime) -> dict[str, Any] | None:
    for procedure in _data("procedures"):
        if regime.id in procedure["regimes"]:
            return dict(procedure)
    return _procedure(limits.regime(regime.amends)) if regime.amends else None


@cache
def _corners(name: str) -> list[Corner]:
    schedule = _data("schedules")[name]
    if "file" not in schedule:
        return sorted(schedule["corners"].items())
    _, *rows = csv.reader((FOLDER / schedule["file"]).read_text().splitlines())
    return [(Decimal(second), Decimal(speed)) for second, speed in rows]


def _part(entry: Mapping[str, Any]) -> Part:
    manual: dict[Decimal, Decimal] = {}
    automatic: dict[Decimal, Decimal] = {}
    for name in entry["schedules"]:
        start = max(manual, default=Decimal(0))
        gear_changes = _data("schedules")[name].get("gear_changes", [])
        for second, speed in _corners(name):
            if start + second <= entry.get("until_s", start + second):
                manual[start + second] = speed
                if second not in gear_changes:
                    automatic[start + second] = speed
    return Part(entry.get("title", ""), tuple(manual.items()), tuple(automatic.items()))


def _schedule_provision(name: str, act: str, source: str) -> Provision:
    schedule = _data("schedules")[name]
    rows = [{"time_s": second, "speed_kmh": speed} for second, speed in _corners(name)]
    about = {key: schedule[key] for key in ("title", "standing", "reason")}
    return read_provision(f"schedule_{name}", {**about, "act": act, "source": source, "rows": rows})
