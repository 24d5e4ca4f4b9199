"""A part of a valid dossier, value by value, as a person reads it."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from pydantic import TypeAdapter, ValidationError

from engine.dossier import Description, describe

_FLAG = TypeAdapter(bool)


@dataclass(frozen=True)
class Reading:
    path: str
    titles: tuple[str, ...]
    described: Description
    value: Any

    @property
    def label(self) -> str:
        return ", ".join(self.titles)

    @property
    def group(self) -> str:
        return ", ".join(self.titles[:-1])

    @property
    def title(self) -> str:
        return self.titles[-1]

    @property
    def words(self) -> str:
        if self.described.kind == "pairs":
            return f"{len(self.value):,} samples"
        values = self.value if isinstance(self.value, list) else [self.value]
        if not values:
            return "None"
        if self.described.kind == "flag":
            return ", ".join("Yes" if is_yes(value) else "No" for value in values)
        words = ", ".join(self.described.choices.get(str(value), str(value)) for value in values)
        return f"{words} {self.described.unit}".strip()


def is_yes(value: Any) -> bool:
    """A flag as the engine reads it, which also takes words such as "no"."""
    try:
        return _FLAG.validate_python(value)
    except ValidationError:
        return False


def readings_of(path: str, value: Any, titles: tuple[str, ...] = ()) -> Iterator[Reading]:
    """In the schema's order, for a database does not keep that of the keys."""
    described = describe(path)
    if isinstance(value, dict) and described.model:
        for key in described.model.model_fields:
            inner = f"{path}.{key}"
            yield from readings_of(inner, value.get(key), (*titles, describe(inner).title))
    elif isinstance(value, list) and value and described.model:
        for index, row in enumerate(value):
            name = "Bag" if path.endswith(".bags") else f"{titles[-1]}, no."
            yield from readings_of(f"{path}.{index}", row, (*titles[:-1], f"{name} {index + 1}"))
    # An empty list says something only where leaving it out means "not recorded".
    elif value is not None and (value != [] or path.endswith(".adjustments")):
        yield Reading(path, titles, described, value)
