"""What a form asks for: a model's fields, narrowed to those that are needed."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, get_args

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from engine.dossier import Description
from engine.dossier.fields import describe_field

REQUIRED = "required"
EXPECTED = "expected"
OPTIONAL = "optional"
MOST_ROWS = 200


@dataclass(frozen=True)
class Way:
    """One of several ways to fill in a group, such as raw readings or declared results."""

    label: str
    # Paths within the group that are asked for only in the ways that name them. The first is its essence.
    uses: tuple[str, ...] = ()
    # What choosing this way says by itself.
    sets: Mapping[str, str] = field(default_factory=dict)
    # Further paths that this way cannot do without.
    requires: tuple[str, ...] = ()


@dataclass(frozen=True)
class Hint:
    """What the schema cannot say of a field, because it depends on the vehicle or the regime."""

    title: str | None = None
    help: str | None = None
    # Shown unfolded, but not demanded.
    expected: bool = False
    # A group whose fields stand on the line of the group around it.
    inline: bool = False
    # Of the field, or of every field in the group.
    unit: str | None = None
    # The names of the rows of a list of fixed length.
    rows: Sequence[str] = ()
    # What one row of an open list is called, and how many are shown at first.
    noun: str = "Row"
    least: int = 1
    # The words of a tick box that says that the list is empty on purpose.
    none: str = ""
    ways: Sequence[Way] = ()


@dataclass(frozen=True)
class Item:
    key: str
    described: Description
    need: str
    hint: Hint
    children: tuple["Item", ...] = ()
    # The highest plausible value, which tells whether "1,234" could mean thousands.
    ceiling: float = 0
    most: int = MOST_ROWS

    @property
    def is_group(self) -> bool:
        return self.described.kind == "group"

    @property
    def is_box(self) -> bool:
        """A series of numbers, typed or pasted into one box."""
        return self.described.many and not self.is_group and not self.hint.rows

    @property
    def has_rows(self) -> bool:
        return self.described.many and not self.is_box

    def has(self, path: str) -> bool:
        key, _, rest = path.partition(".")
        return any(child.key == key and (not rest or child.has(rest)) for child in self.children)

    @property
    def ways(self) -> dict[int, Way]:
        """Those that apply, each under a number that does not depend on the others."""
        return {n: way for n, way in enumerate(self.hint.ways) if not way.uses or self.has(way.uses[0])}


def outline(
    model: type[BaseModel], needs: Mapping[str, str] | None, hints: Mapping[str, Hint], held: Sequence[str]
) -> Item:
    """`needs` maps paths without indexes to their need; None asks for everything, as the model does.
    `held` are paths that have a value. They are asked for too, so that saving drops nothing unseen."""
    if needs is not None:
        needs = _with_groups({**needs, **{path: OPTIONAL for path in held if path not in needs}})
    root = Description("", "group", False, "", "", {}, None, model)
    hint = hints.get("", Hint())
    return Item("", root, REQUIRED, hint, tuple(_items(model, "", needs, hints, hint.unit)))


def filled_paths(values: Any, path: str = "") -> Iterator[str]:
    """The paths, without indexes, at which something stands."""
    if isinstance(values, dict):
        for key, inner in values.items():
            yield from filled_paths(inner, f"{path}.{key}" if path else key)
    elif isinstance(values, list):
        for inner in values:
            yield from filled_paths(inner, path)
    elif values is not None and str(values).strip():
        yield path


def _with_groups(needs: dict[str, str]) -> dict[str, str]:
    complete: dict[str, str] = {}
    for path, need in needs.items():
        keys = path.split(".")
        for depth in range(1, len(keys)):
            group = ".".join(keys[:depth])
            complete.setdefault(group, needs.get(group, OPTIONAL))
        complete[path] = need
    return complete


def _items(
    model: type[BaseModel],
    prefix: str,
    needs: Mapping[str, str] | None,
    hints: Mapping[str, Hint],
    unit: str | None,
) -> Iterator[Item]:
    fields = {f"{prefix}{key}": info for key, info in model.model_fields.items()}
    for path in fields if needs is None else [path for path in needs if path in fields]:
        info, hint = fields[path], hints.get(path, Hint())
        described = describe_field(info)
        described = replace(
            described,
            title=hint.title or described.title,
            help=described.help if hint.help is None else hint.help,
            unit=hint.unit or described.unit or unit or "",
        )
        need = needs[path] if needs is not None else REQUIRED if info.is_required() else OPTIONAL
        children = (
            tuple(_items(described.model, f"{path}.", needs, hints, hint.unit)) if described.model else ()
        )
        if children or not described.model:
            most = min(_bound(info, "max_length") or MOST_ROWS, MOST_ROWS)
            # The schema's bound is that of a whole test; no result in g/km is near a thousand.
            ceiling = 0 if described.unit == "g/km" else _bound(info, "le") or 0
            yield Item(path.removeprefix(prefix), described, need, hint, children, ceiling, most)


def _bound(info: FieldInfo, name: str) -> Any:
    """A constraint of the field, or of the items of a list."""
    rules, annotations = list(info.metadata), [info.annotation]
    for annotation in annotations:
        annotations += get_args(annotation)
        rules += annotation.metadata if isinstance(annotation, FieldInfo) else []
    return next((getattr(rule, name) for rule in rules if hasattr(rule, name)), None)
