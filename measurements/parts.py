"""The parts of a dossier that a laboratory enters one at a time. A part is a path under `tests`."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from engine.dossier import Tests, describe
from limits.terms import TESTS

# The lists whose items are entries of their own, and what one item is called.
ITEMS = {"runs": "run", "sample": "sampled vehicle", "end_of_line": "end-of-line check"}
# The engine's keys that the report fills in itself, and those that the applicant or the authority settles.
NOT_ENTERED = ("label", "exclusions", "route", "sample_size", "log_standard_deviation")
# Stands in for the plan of a vehicle that the engine refuses.
NO_PLAN: dict[str, Any] = {"tests": {}, "required_tests": []}


@dataclass(frozen=True)
class Part:
    key: str

    @property
    def test(self) -> str:
        return self.key.partition(".")[0]

    @property
    def list(self) -> str:
        """The test's list that this part adds to; empty if the part is the test itself."""
        return self.key.partition(".")[2]

    @property
    def is_run(self) -> bool:
        """Whether it is driven on the dynamometer."""
        return bool(self.list) and "runs" in _keys_of(self.test)

    @property
    def is_options(self) -> bool:
        """What a test of several runs has beside them, such as a request for ten. It is not measured."""
        return not self.list and "runs" in _keys_of(self.test)

    @property
    def takes_files(self) -> bool:
        return self.is_run or self.key in ("type_5", "smoke")

    @property
    def noun(self) -> str:
        return ITEMS.get(self.list) or ("options" if self.is_options else "test")

    @property
    def invitation(self) -> str:
        """The words of the button that adds one."""
        if self.list:
            return f"Enter {'an' if self.noun[0] in 'aeiou' else 'a'} {self.noun}"
        return "Options" if self.is_options else "Enter the test"

    def title(self, number: int | None = None) -> str:
        name = TESTS[self.test].partition(":")[0]
        if self.list:
            return f"{name}, {self.noun} {number}" if number else f"{name}, new {self.noun}"
        if self.is_options:
            return f"{name}, options"
        return f"{name}, attempt {number}" if number and number > 1 else TESTS[self.test]

    def needs(self, plan: Mapping[str, Any]) -> dict[str, str]:
        """The plan's fields that belong to this part, by their path within it. Empty if it does not apply."""
        fields = plan["tests"].get(self.test, {}).get("fields", {})
        prefix = f"{self.list}." if self.list else ""
        own = {path.removeprefix(prefix): need for path, need in fields.items() if path.startswith(prefix)}
        return {path: need for path, need in own.items() if self.takes(path.partition(".")[0])}

    def takes(self, key: str) -> bool:
        return key not in NOT_ENTERED and key not in ITEMS


def _keys_of(test: str) -> list[str]:
    model = describe(f"tests.{test}").model
    return list(model.model_fields) if model else []


def _parts_of(test: str) -> list[Part]:
    lists = [Part(f"{test}.{key}") for key in ITEMS if key in _keys_of(test)]
    return [*lists, Part(test)] if Part(test).is_options else [Part(test), *lists]


# In the order in which a report lists them.
PARTS = {part.key: part for test in Tests.model_fields for part in _parts_of(test)}
