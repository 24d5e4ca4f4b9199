"""Each regime's information document: the facts that it asks for, under the law's item numbers."""

import re
from dataclasses import dataclass
from functools import cache, cached_property
from graphlib import TopologicalSorter
from typing import Any

from pydantic import BaseModel, ConfigDict

import limits
from limits.information.facts import FOLDER, Fact, facts, read_data


@dataclass(frozen=True)
class Heading:
    number: str
    label: str


@dataclass(frozen=True)
class Item:
    """A fact in its place. `number` is empty where the law asks for it outside its forms."""

    fact: Fact
    number: str
    source: str
    section: str

    @property
    def reference(self) -> str:
        return f"{self.source}, item {self.number}" if self.number else self.source


@dataclass(frozen=True)
class Section:
    key: str
    title: str
    source: str
    rows: tuple[Heading | Item, ...]

    @property
    def items(self) -> list[Item]:
        return [row for row in self.rows if isinstance(row, Item)]

    def rows_for(self, shown: set[str]) -> list[Heading | Item]:
        """The items of the facts named, and the headings that stand over any of them."""
        numbers = [item.number for item in self.items if item.fact.name in shown]
        return [
            row
            for row in self.rows
            if (isinstance(row, Item) and row.fact.name in shown)
            or (isinstance(row, Heading) and any(number.startswith(f"{row.number}.") for number in numbers))
        ]


@dataclass(frozen=True)
class Document:
    title: str
    source: str
    note: str
    sections: dict[str, Section]
    # Pages use one word for a thing in every regime. The official document prints the law's instead.
    laws_words: dict[str, str]

    def as_printed(self, words: str) -> str:
        return re.sub(r"\w+", lambda word: self.laws_words.get(word[0], word[0]), words)

    @cached_property
    def items(self) -> dict[str, Item]:
        return {item.fact.name: item for section in self.sections.values() for item in section.items}

    @cached_property
    def facts_in_reading_order(self) -> list[Fact]:
        """Each fact after those that it depends on."""
        graph = {name: item.fact.depends_on & self.items.keys() for name, item in self.items.items()}
        return [self.items[name].fact for name in TopologicalSorter(graph).static_order()]


class _Data(BaseModel):
    model_config = ConfigDict(extra="forbid")


class _Row(_Data):
    item: str = ""
    ask: str | list[str] = []
    heading: str = ""
    source: str = ""


class _Section(_Data):
    title: str
    source: str
    rows: list[_Row]


class _Form(_Data):
    title: str
    source: str
    note: str = ""
    sections: dict[str, _Section]
    choices: dict[str, list[str]] = {}
    without: list[str] = []
    renumbered: dict[str, dict[str, str]] = {}
    renamed: dict[str, str] = {}
    laws_words: dict[str, str] = {}


def document(regime: str) -> Document:
    """Raises KeyError if there is no such regime."""
    return load_document(limits.regime(regime).form)


@cache
def load_document(name: str) -> Document:
    form = _Form(**_form_data(name))
    sections = {key: _section(form, key) for key in form.sections if key not in form.without}
    document = Document(form.title, form.source, form.note, sections, form.laws_words)
    if len(document.items) < sum(len(section.items) for section in sections.values()):
        raise ValueError(f"The information document {name} asks for a fact twice.")
    for item in document.items.values():
        if absent := item.fact.when.keys() - document.items.keys():
            raise ValueError(f"In {name}, {item.fact.name} depends on {min(absent)}, which is not asked for.")
    return document


def _form_data(name: str) -> dict[str, Any]:
    data = read_data(FOLDER / "forms" / f"{name}.yaml")
    if "based_on" not in data:
        return data
    base = _form_data(data.pop("based_on"))
    return base | data | {"sections": base["sections"] | data.get("sections", {})}


def _section(form: _Form, key: str) -> Section:
    section = form.sections[key]
    source = form.renamed.get(section.source, section.source)
    rows: list[Heading | Item] = []
    for row in section.rows:
        number = form.renumbered.get(section.source, {}).get(row.item, row.item)
        row_source = form.renamed.get(row.source, row.source) or source
        if row.heading:
            rows.append(Heading(number, row.heading))
        for name in [row.ask] if isinstance(row.ask, str) else row.ask:
            if name not in form.without:
                rows.append(Item(_fact(form, name), number, row_source, key))
    return Section(key, section.title, source, tuple(rows))


def _fact(form: _Form, name: str) -> Fact:
    fact = facts()[name]
    if name in form.choices:
        choices = {key: fact.choices[key] for key in form.choices[name]}
        default = next(iter(choices)) if len(choices) == 1 else fact.default
        fact = fact.model_copy(update={"choices": choices, "default": default})
    return fact
