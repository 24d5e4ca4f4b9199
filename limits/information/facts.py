"""The facts that information documents ask for. A fact has one name in every regime."""

from functools import cache
from pathlib import Path
from typing import Any, Literal

import yaml
from pydantic import BaseModel, ConfigDict

FOLDER = Path(__file__).parent

Kind = Literal["name", "text", "description", "number", "count", "numbers", "choice", "yes_no"]
Answers = dict[str, Any]
# Each fact named must have one of the answers listed.
Condition = dict[str, list[str]]

# The most characters that each kind of free text may have.
TEXT_LENGTHS = {"name": 200, "text": 500, "description": 5000}
YES_NO = {"true": "Yes", "false": "No"}


class Fact(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    name: str
    label: str
    hint: str = ""
    kind: Kind = "text"
    unit: str = ""
    choices: dict[str, str] = {}
    default: str | None = None
    needed: bool = False
    tolerance: bool = False
    copied: bool = True
    drawings: Literal["none", "allowed", "expected"] = "none"
    when: Condition = {}
    needed_when: Condition = {}
    least: int = 1
    length: int | None = None
    as_many_as: str = ""
    follows: dict[str, dict[str, str]] = {}
    counts: str = ""

    @property
    def is_asked(self) -> bool:
        """False for a fact that follows from another answer."""
        return not (self.follows or self.counts)

    @property
    def is_free_text(self) -> bool:
        return self.kind in TEXT_LENGTHS

    @property
    def takes_drawings(self) -> bool:
        return self.drawings != "none"

    @property
    def help(self) -> str:
        notes = [
            self.hint,
            "State the tolerance." if self.tolerance else "",
            "Put semicolons between the numbers." if self.kind == "numbers" else "",
        ]
        return " ".join(filter(None, notes))

    @property
    def options(self) -> dict[str, str]:
        return YES_NO if self.kind == "yes_no" else self.choices

    def is_needed(self, values: Answers) -> bool:
        return self.needed or (bool(self.needed_when) and holds(self.needed_when, values))

    @property
    def depends_on(self) -> set[str]:
        return {*self.when, *self.needed_when, *self.follows, self.counts, self.as_many_as} - {""}


def option_key(value: object) -> str:
    """How the data files and the pages spell a choice or a yes or no."""
    return str(value).lower() if isinstance(value, bool) else str(value)


def holds(condition: Condition, values: Answers) -> bool:
    return all(name in values and option_key(values[name]) in options for name, options in condition.items())


def read_data(path: Path) -> Any:
    # Every scalar stays text: item 1.10 is not the number 1.1.
    return yaml.load(path.read_text(encoding="utf-8"), getattr(yaml, "CBaseLoader", yaml.BaseLoader))


@cache
def facts() -> dict[str, Fact]:
    found: dict[str, Fact] = {}
    for path in sorted((FOLDER / "facts").glob("*.yaml")):
        for name, fields in read_data(path).items():
            if name in found:
                raise ValueError(f"{path.name} defines the fact {name} a second time.")
            found[name] = Fact(name=name, **fields)
    return found
