"""Loads the regimes, one data file each. An amending regime states only what it changes."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from limits.checks import check_cases, check_limits
from limits.conditions import Facts
from limits.provisions import Provision, read_provision
from limits.reading import RulebookError, read_yaml
from limits.situations import Situations


@dataclass(frozen=True, eq=False)
class Regime:
    id: str
    title: str
    short_title: str
    subject: str
    act: str
    amended_by: str
    amends: str  # the regime whose provisions it starts from, if any
    form: str  # the family of its information document and communication
    numbering: Mapping[str, str]
    digest: str
    cases: Mapping[str, tuple[Provision, ...]]

    @property
    def provisions(self) -> list[Provision]:
        return [provision for cases in self.cases.values() for provision in cases]

    @property
    def has_letters(self) -> bool:
        """R83's approvals are A, B or C. An EC letter is a row of limits, and part of the number."""
        return self.numbering["scheme"] == "un"

    @cached_property
    def _plain(self) -> dict[str, Provision]:
        return {key: cases[0] for key, cases in self.cases.items() if len(cases) == 1 and not cases[0].when}

    def __getitem__(self, key: str) -> Provision:
        """A provision that holds for every vehicle."""
        return self._plain[key]

    def __contains__(self, key: str) -> bool:
        return key in self.cases

    def case(self, key: str, name: str) -> Provision | None:
        """A case by its name, whether it holds or not."""
        return next((each for each in self.cases.get(key, ()) if each.case == name), None)

    @cached_property
    def situations(self) -> Situations:
        return Situations(self.cases)

    def find(self, key: str, facts: Facts) -> Provision | None:
        """The one case that holds. A case with no condition holds where no other does."""
        return next(iter(self.situations.of(facts)[key]), None)

    def one(self, key: str, facts: Facts) -> Provision:
        if provision := self.find(key, facts):
            return provision
        raise RulebookError(f"{self.id}: no case of {key} holds for this vehicle")

    def as_json(self) -> dict[str, Any]:
        names = ("id", "title", "short_title", "subject", "act", "amended_by", "amends", "form", "digest")
        return {
            **{name: getattr(self, name) for name in names},
            "numbering": dict(self.numbering),
            "provisions": [provision.as_json() for provision in self.provisions],
        }


class Rulebook:
    """The regimes of one folder. Each is loaded and checked when it is first asked for."""

    def __init__(self, folder: Path) -> None:
        self._files = {path.stem: path for path in sorted(folder.glob("*.yaml"))}
        self._regimes: dict[str, Regime] = {}

    @property
    def ids(self) -> list[str]:
        return list(self._files)

    def __contains__(self, id: str) -> bool:
        return id in self._files

    def regimes(self) -> list[Regime]:
        return [self.regime(each) for each in self._files]

    def regime(self, id: str) -> Regime:
        """Raises KeyError if there is no such regime."""
        if id not in self._regimes:
            self._regimes[id] = self._load(id)
        return self._regimes[id]

    def _chain(self, id: str) -> dict[str, dict[str, Any]]:
        """The regime's file and those that it amends, the oldest first."""
        chain = {id: read_yaml(self._files[id])}
        while base := chain[id].get("amends"):
            if base in chain or base not in self._files:
                raise RulebookError(f"{id}: cannot amend {base!r}")
            id, chain = base, {base: read_yaml(self._files[base]), **chain}
        return chain

    def _load(self, id: str) -> Regime:
        head: dict[str, Any] = {}
        entries: dict[str, dict[str, Any]] = {}
        digest = hashlib.sha256()
        for name, data in self._chain(id).items():
            digest.update(self._files[name].read_bytes().replace(b"\r\n", b"\n"))
            head |= data
            older = [entry for group in entries.values() for entry in group.values()]
            _amend(entries, data.get("provisions", {}), {key: head.get(key) for key in ("act", "amended_by")})
        names = ("title", "short_title", "subject", "act", "amended_by", "form", "numbering")
        try:
            if missing := [name for name in names if name not in head]:
                raise RulebookError(f"lacks {missing}")
            cases = {
                key: tuple(read_provision(key, entry, case, entry in older) for case, entry in group.items())
                for key, group in entries.items()
            }
            check_cases(cases)
            check_limits(cases)
        except RulebookError as error:
            raise RulebookError(f"{id}: {error}") from error
        given = {name: head[name] for name in names}
        return Regime(id=id, amends=head.get("amends", ""), digest=digest.hexdigest(), cases=cases, **given)


def _amend(entries: dict[str, dict[str, Any]], changes: Mapping[str, Any], act: Mapping[str, Any]) -> None:
    """A case replaces the case of its name, and null deletes it. Cases share what stands above them."""
    for key, change in changes.items():
        if change is None:
            entries.pop(key, None)
        elif "cases" not in change:
            entries[key] = {"": {**act, **change}}
        else:
            shared = {**act, **{name: value for name, value in change.items() if name != "cases"}}
            group = {case: entry for case, entry in entries.get(key, {}).items() if case}
            group |= {case: entry and {**shared, **entry} for case, entry in change["cases"].items()}
            entries[key] = {case: entry for case, entry in group.items() if entry}
