"""Describes any key of a dossier, for forms and messages."""

from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from typing import Any, get_args, get_origin

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from engine.dossier.dossier import Dossier


@dataclass(frozen=True)
class Description:
    title: str
    kind: str  # group, choice, number, count, flag, date, text, or pairs (an HC recording)
    many: bool  # a list of that kind
    unit: str
    help: str
    choices: dict[str, str]
    default: Any
    model: type[BaseModel] | None  # of a group


_KINDS = {Decimal: "number", int: "count", bool: "flag", str: "text", tuple: "pairs"}


def describe(path: str, root: type[BaseModel] = Dossier) -> Description:
    """`describe("tests.type_1.runs.0.ambient.pressure_kpa")`. Indexes may be left out. Raises KeyError."""
    return _describe(tuple(key for key in path.split(".") if not key.isdigit()), root)


@lru_cache(maxsize=2048)
def _describe(keys: tuple[str, ...], root: type[BaseModel]) -> Description:
    parent = _describe(keys[:-1], root).model if len(keys) > 1 else root
    if parent is None or not keys:
        raise KeyError(".".join(keys))
    return describe_field(parent.model_fields[keys[-1]])


def describe_field(field: FieldInfo) -> Description:
    types = _types(field.annotation)
    extra: dict[str, Any] = field.json_schema_extra if isinstance(field.json_schema_extra, dict) else {}
    model = next((each for each in types if isinstance(each, type) and issubclass(each, BaseModel)), None)
    plain = next((_KINDS[each] for each in types if isinstance(each, type) and each in _KINDS), "date")
    return Description(
        title=field.title or "",
        kind="group" if model else "choice" if "labels" in extra else plain,
        many=list in types,
        unit=extra.get("unit", ""),
        help=field.description or "",
        choices=extra.get("labels", {}),
        default=None if field.is_required() or field.default_factory else field.default,
        model=model,
    )


def _types(annotation: Any) -> list[Any]:
    inner = [each for argument in get_args(annotation) for each in _types(argument)]
    return [get_origin(annotation) or annotation, *inner]
