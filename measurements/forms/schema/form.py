from collections.abc import Mapping
from itertools import takewhile
from typing import Any

from django.forms.utils import ErrorDict
from pydantic import BaseModel

from measurements.forms.schema.fields import as_json
from measurements.forms.schema.outline import REQUIRED, Hint, outline
from measurements.forms.schema.rows import WAY, held_paths, nested
from measurements.forms.schema.sheet import Builder, Node, chosen_way
from web.errors import Refusal
from web.forms import Form


class SchemaForm(Form):
    """Asks for a model's fields, under names such as `readings.bags.0.volume_l`, beside any that a subclass
    declares. Show them with `{% include "measurements/sheet/sheet.html" with sheet=form.sheet %}`.

    The form reads numbers and finds what is missing. Whether they are plausible is for the engine to say:
    hand it `values()`, even from a form with errors, and pass its refusal to `add_refusal`.

    An empty form opens in the way in which the values of `like` were entered.
    """

    def __init__(
        self,
        data: Any = None,
        files: Any = None,
        *,
        model: type[BaseModel],
        needs: Mapping[str, str] | None = None,
        hints: Mapping[str, Hint] | None = None,
        values: Mapping[str, Any] | None = None,
        like: Mapping[str, Any] | None = None,
        root: str = "readings",
        may_be_empty: bool = False,
        **options: Any,
    ) -> None:
        super().__init__(data, files, **options)
        self.root, self.may_be_empty = root, may_be_empty
        builder = Builder(self, add=self.data.get("add_row", ""), remove=self.data.get("remove_row", ""))
        # Such a post only asks for the form again, with a row more or less.
        self.changes_rows = bool(builder.add or builder.remove)
        typed = nested(self.data, root) if self.is_bound else dict(values or {})
        asked = outline(model, needs, hints or {}, held_paths(typed))
        if like and not (self.is_bound or typed):
            typed = {WAY: str(chosen_way(asked.ways, like))}
        self.sheet = builder.build(asked, root, typed)
        if self.is_bound:
            self.data = data.copy()
            for name, text in builder.texts.items():
                self.show(name, text)
        else:
            self.initial = {**self.initial, **builder.texts}

    def show(self, name: str, text: str) -> None:
        """Replaces what was posted in a field."""
        self.data[name] = text  # type: ignore[index]

    def is_valid(self) -> bool:
        return super().is_valid() and not self.changes_rows

    def full_clean(self) -> None:
        if self.changes_rows:
            self._errors, self.cleaned_data = ErrorDict(), {}
        else:
            super().full_clean()

    def clean(self) -> dict[str, Any]:
        if self.sheet.filled or not self.may_be_empty:
            self._demand(self.sheet)
        for node in self.sheet.walk():
            if node.unasked:
                for unasked in node.walk():
                    self.errors.pop(unasked.name, None)
        return self.cleaned_data

    def values(self) -> dict[str, Any]:
        """What could be read, as JSON in the model's shape. Call it after `is_valid`."""
        return self._value(self.sheet, as_typed=False) or {}

    def typed(self) -> dict[str, Any]:
        """The same with all else that was typed, for unfinished work. It can come back as `values=`."""
        return self._value(self.sheet, as_typed=True) or {}

    def forgive_readings(self) -> None:
        """Unfinished work may hold anything."""
        for name in [name for name in self.errors if name.startswith(f"{self.root}.")]:
            del self.errors[name]

    def typed_words(self) -> list[tuple[str, str]]:
        """The label and the text of each field that holds something, in an unbound form."""
        filled = [node for node in self.sheet.walk() if node.kind == "field" and node.filled]
        return [(node.bound.field.summary_label, self.initial[node.name]) for node in filled]  # type: ignore[attr-defined]

    def add_refusal(self, refusal: Refusal) -> None:
        """Leaves out what the form has said already in its own words."""
        flagged = [name for name in self.errors if name in self.fields]
        for error in refusal.errors:
            path, message = error["path"], error["message"]
            if any(f"{name}.".startswith(f"{path}.") or path.startswith(f"{name}.") for name in flagged):
                continue
            name = self.field_for(path)
            place = path.removeprefix(f"{name}.").partition(".")[0]
            self.add_error(name, f"Value {int(place) + 1}: {message}" if place.isdecimal() else message)

    def field_for(self, path: str) -> str | None:
        around = [node for node in self.sheet.walk() if f"{path}.".startswith(f"{node.name}.")]
        # An error must not stand beside a field that the chosen way hides.
        asked = list(takewhile(lambda node: not node.unasked, around))
        if len(asked) > 1:
            return _first_field(asked[-1])
        return None if around else super().field_for(path)

    def _demand(self, node: Node) -> None:
        """Within a group that is in use, every required field must be filled in."""
        if node.kind == "field":
            if not node.filled and node.item.described.default is None:
                verb = "Choose" if node.item.described.kind in ("choice", "flag") else "Enter"
                self.add_error(node.name, f"{verb} a value.")
            return
        children = [child for child in node.children if not child.unasked]
        if node.kind == "list" and node.own_field and self.cleaned_data.get(node.own_field.name):
            if any(child.filled for child in children):
                self.add_error(node.own_field.name, "Untick this, or clear the rows below.")
        elif node.kind == "list" and not node.item.hint.rows:
            for row in [child for child in children if child.filled] or children[:1]:
                self._demand(row)
        else:
            for child in children:
                if child.need == REQUIRED or child.filled:
                    self._demand(child)

    def _value(self, node: Node, *, as_typed: bool) -> Any:
        if node.unasked and not as_typed:
            return None
        if node.kind == "field":
            if not node.filled:
                return None
            if node.name in self.cleaned_data:
                return as_json(self.cleaned_data[node.name])
            return self.data[node.name] if as_typed else None
        inner = [self._value(child, as_typed=as_typed) for child in node.children]
        if node.kind == "group":
            keys = [child.item.key for child in node.children]
            given = {key: value for key, value in zip(keys, inner, strict=True) if value is not None}
            return {**(node.way.sets if node.way else {}), **given} or None
        if not node.filled:
            return None
        if not node.item.hint.rows or not any(child.filled for child in node.children):
            inner = [value for value, child in zip(inner, node.children, strict=True) if child.filled]
        # A row that could not be read keeps its place, so that the errors of later rows find their fields.
        return [{} if value is None and node.item.is_group else value for value in inner]


def _first_field(node: Node) -> str | None:
    if node.kind == "field":
        return node.name
    if node.kind == "list" and node.own_field and not node.filled:
        return node.own_field.name
    return next(filter(None, (_first_field(child) for child in node.children if not child.unasked)), None)
