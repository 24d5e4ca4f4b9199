"""The prescribed forms, with the law's items and numbering: one data file each, beside this one."""

from functools import cache
from pathlib import Path
from typing import Any, Literal

import yaml

from reports.snapshots import Frozen, Outcome


class Item(Frozen):
    """Without a fact or a text it is a heading."""

    number: str = ""
    label: str = ""
    note: str = ""  # the footnotes that the label carries
    fact: str = ""  # a name in reports.certificate.facts
    text: str = ""  # what the form itself says here
    sentence: bool = False  # the label says it all, and is no heading
    unit: str = ""
    options: dict[str, str] = {}  # all but the fact's are struck out
    stacked: bool = False  # the options stand one under another
    unused: str = ""  # the end of the label, struck out because it never applies to a vehicle
    strike: bool = False  # struck out whole where the fact does not apply
    optional: bool = False  # left out where the fact is missing; never an item of the law
    lines: list["Item"] = []


class Section(Frozen):
    title: str = ""
    together: bool = False  # kept on one page: a signature must not stand alone
    items: list[Item]


class Form(Frozen):
    title: str
    source: str
    layout: Literal["un", "eec", "ec"]
    outcomes: dict[Outcome, str]
    subject: str = ""
    regulation: str = ""
    letters: list[str] = []
    sections: list[Section]
    notes: list[str]
    addendum: Section | None = None

    @property
    def facts(self) -> set[str]:
        items = [item for section in (*self.sections, self.addendum) if section for item in section.items]
        return {line.fact for item in items for line in (item, *item.lines)} - {""}


@cache
def form(name: str) -> Form:
    return Form.model_validate(_read(name))


def _read(name: str) -> dict[str, Any]:
    data: dict[str, Any] = yaml.safe_load(
        Path(__file__).with_name(f"{name}.yaml").read_text(encoding="utf-8")
    )
    if "amends" not in data:
        return data
    amended = _read(data.pop("amends"))
    delete, replace, renumber = data.pop("delete", []), data.pop("replace", {}), data.pop("renumber", {})
    for section in amended["sections"]:
        kept = [
            replace.get(item["number"], item) for item in section["items"] if item["number"] not in delete
        ]
        section["items"] = [item | {"number": _renumbered(item["number"], renumber)} for item in kept]
    return amended | data


def _renumbered(number: str, renumber: dict[str, str]) -> str:
    first, _, rest = number.partition(".")
    return f"{renumber.get(first, first)}.{rest}"
