"""The sheet of a form: its fields in their groups and rows, ready for the template."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from django import forms

from measurements.forms.schema.fields import as_text, field_for, is_tick_box
from measurements.forms.schema.outline import EXPECTED, OPTIONAL, REQUIRED, Item, Way
from measurements.forms.schema.rows import NONE, WAY, held_paths, is_blank, rows_in
from web.forms import mark_needed


@dataclass
class Node:
    """A field, a group of fields, or a list of either."""

    form: forms.Form
    item: Item
    name: str
    title: str
    need: str
    kind: str = "field"
    children: list["Node"] = field(default_factory=list)
    # The ways of the group around it in which it is not asked for, and whether the chosen one is among them.
    hidden_in: list[int] = field(default_factory=list)
    unasked: bool = False
    way: Way | None = None
    removable: bool = False
    is_row: bool = False
    filled: bool = False

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children:
            yield from child.walk()

    @property
    def bound(self) -> forms.BoundField:
        return self.form[self.name]

    @property
    def own_field(self) -> forms.BoundField | None:
        """A group's choice of way, or a list's tick box for none."""
        name = f"{self.name}.{WAY if self.kind == 'group' else NONE}"
        return self.form[name] if name in self.form.fields else None

    @property
    def is_cell(self) -> bool:
        return (self.kind == "field" and not self.item.is_box) or self.item.hint.inline

    @property
    def cells(self) -> list["Node"]:
        """The fields on this group's own line, tick boxes last."""
        cells = [node for child in self.children if child.is_cell for node in child.children or [child]]
        return sorted(cells, key=lambda cell: is_tick_box(cell.item))

    @property
    def blocks(self) -> list["Node"]:
        return [child for child in self.children if not child.is_cell]

    @property
    def help(self) -> str:
        return "" if self.is_row else self.item.described.help

    @property
    def folded(self) -> bool:
        return self.need == OPTIONAL and not self.is_row

    @property
    def has_errors(self) -> bool:
        return any(node.name in self.form.errors for node in self.walk())

    @property
    def can_grow(self) -> bool:
        return self.kind == "list" and not self.item.hint.rows and len(self.children) < self.item.most


@dataclass(frozen=True)
class Scope:
    """The ways of the nearest group that has some, and the path from that group."""

    ways: Mapping[int, Way] = field(default_factory=dict)
    chosen: int | None = None
    prefix: str = ""

    def hidden_in(self, key: str) -> list[int]:
        path = self.prefix + key
        named = any(path in way.uses for way in self.ways.values())
        return [index for index, way in self.ways.items() if named and path not in way.uses]

    def is_essence(self, key: str) -> bool:
        path = self.prefix + key
        ways = self.ways.values()
        leads_to_one = any(f"{way.uses[0]}.".startswith(f"{path}.") for way in ways if way.uses)
        return leads_to_one or any(path in way.requires for way in ways)

    def within(self, key: str) -> "Scope":
        return Scope(self.ways, self.chosen, f"{self.prefix}{key}.")


class Builder:
    """Adds the fields to a form, and gathers in `texts` what each is to show."""

    def __init__(self, form: forms.Form, *, add: str = "", remove: str = "") -> None:
        self.form, self.add, self.remove = form, add, remove
        self.texts: dict[str, str] = {}

    def build(self, item: Item, name: str, values: Any) -> Node:
        return self._fill(Node(self.form, item, name, "", REQUIRED), values, Scope(), [])

    def _fill(self, node: Node, values: Any, scope: Scope, titles: list[str]) -> Node:
        if node.item.has_rows and not node.is_row:
            self._list(node, values, scope, titles)
        elif node.item.is_group:
            titles = [*titles, node.title] if node.title else titles
            self._group(node, values if isinstance(values, dict) else {}, scope, titles)
        else:
            made = self._add(node.name, field_for(node.item, node.title), as_text(node.item, values), titles)
            has_default = node.item.described.default is not None
            mark_needed(
                made, node.need != OPTIONAL or is_tick_box(node.item) or node.item.is_box or has_default
            )
            node.filled = bool(self.texts[node.name].strip())
        node.filled |= any(child.filled for child in node.children)
        return node

    def _group(self, node: Node, values: dict[str, Any], scope: Scope, titles: list[str]) -> None:
        node.kind = "group"
        ways = node.item.ways
        chosen = chosen_way(ways, values)
        if chosen is not None:
            scope, node.way = Scope(ways, chosen), ways[chosen]
        if node.way and len(ways) > 1:
            choices = [(index, way.label) for index, way in ways.items()]
            radio = forms.ChoiceField(label="What you enter", choices=choices, widget=forms.RadioSelect)
            self._add(f"{node.name}.{WAY}", radio, str(chosen), titles)
        for item in node.item.children:
            if node.way and item.key in node.way.sets:
                continue
            need = EXPECTED if item.hint.expected else REQUIRED if scope.is_essence(item.key) else item.need
            child = Node(self.form, item, f"{node.name}.{item.key}", item.described.title, need)
            child.hidden_in = scope.hidden_in(item.key)
            child.unasked = scope.chosen in child.hidden_in
            node.children.append(self._fill(child, values.get(item.key), scope.within(item.key), titles))

    def _list(self, node: Node, values: Any, scope: Scope, titles: list[str]) -> None:
        node.kind = "list"
        item, hint = node.item, node.item.hint
        if hint.none:
            node.filled = values == [] or (isinstance(values, dict) and bool(values.get(NONE)))
            tick = forms.BooleanField(label=hint.none, required=False)
            self._add(f"{node.name}.{NONE}", tick, "true" if node.filled else "", titles)
        rows = self._rows(node, rows_in(item, values))
        for index, row in enumerate(rows):
            title = hint.rows[index] if index < len(hint.rows) else f"{hint.noun} {index + 1}"
            child = Node(self.form, item, f"{node.name}.{index}", title, REQUIRED, is_row=True)
            child.removable = not hint.rows and len(rows) > 1
            around = titles if item.is_group and not hint.rows else [*titles, node.title]
            node.children.append(self._fill(child, row, scope, around))
        if self.add == node.name or self.remove.rpartition(".")[0] == node.name:
            last = next((each for each in node.children[-1].walk() if _takes_focus(each)), None)
            if last:
                self.form.fields[last.name].widget.attrs["autofocus"] = True

    def _rows(self, node: Node, rows: list[Any]) -> list[Any]:
        hint = node.item.hint
        if hint.rows:
            return rows + [None] * (len(hint.rows) - len(rows))
        if not (self.add or self.remove):
            # Empty rows go, so that the engine's indexes are those of the form.
            rows = [row for row in rows if not is_blank(row)] or rows[:1]
            return rows + [None] * (hint.least - len(rows))
        rows = [row for index, row in enumerate(rows) if f"{node.name}.{index}" != self.remove] or [None]
        return [*rows, None] if self.add == node.name and len(rows) < node.item.most else rows

    def _add(self, name: str, made: forms.Field, text: str, titles: list[str]) -> Any:
        made.summary_label = ", ".join([*titles, str(made.label)])  # type: ignore[attr-defined]
        self.form.fields[name], self.texts[name] = made, text
        return made


def _takes_focus(node: Node) -> bool:
    return node.kind == "field" and not node.unasked


def chosen_way(ways: Mapping[int, Way], values: Mapping[str, Any]) -> int | None:
    """The way that was chosen, or else the first that holds all the values. None shows every field."""
    if values.get(WAY) in [str(index) for index in ways]:
        return int(values[WAY])
    held = held_paths(values)
    for index, way in ways.items():
        foreign = {path for other in ways.values() for path in other.uses} - set(way.uses)
        if any(f"{path}.".startswith(f"{unused}.") for path in held for unused in foreign):
            continue
        if all(values.get(key, value) == value for key, value in way.sets.items()):
            return index
    return None
