"""Checks a dossier against the schema, and words what is wrong with it."""

import difflib
import json
import re
from collections.abc import Mapping
from decimal import Decimal
from functools import reduce
from typing import Any

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from engine.dossier import Dossier, describe
from engine.errors import Problem, refusal
from limits.terms import listing

Location = tuple[int | str, ...]

_MESSAGES = {
    "missing": "This is needed.",
    "bool_parsing": "Enter true or false.",
    "bool_type": "Enter true or false.",
    "finite_number": "Enter a finite number.",
    "list_type": "This must be a list.",
    "tuple_type": "This must be a pair: a second and a concentration.",
    "model_type": "This must be an object with named keys.",
    "string_type": "This must be text.",
    "string_unicode": "This text has a character that is not valid Unicode.",
    "string_pattern_mismatch": "This cannot be blank, or hold a null character.",
    "invalid_key": "A key must be text.",
}


def read_json(text: str | bytes) -> Any:
    """Parses JSON and keeps each decimal as it was typed. Raises DossierError."""
    try:
        return _DECODER.decode(text if isinstance(text, str) else text.decode(json.detect_encoding(text)))
    except json.JSONDecodeError as error:
        message = f"This is not valid JSON: {error.msg} at line {error.lineno}, column {error.colno}."
    except UnicodeDecodeError:
        message = "This is not valid JSON: save it as UTF-8."
    except _RepeatedKeyError as error:
        message = f"The key {error} stands twice in one object. Keep one."
    except (RecursionError, ValueError):
        message = "This JSON is nested too deeply, or has a number with too many digits."
    raise refusal([Problem("", message)])


class _RepeatedKeyError(Exception):
    pass


def _unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found = dict(pairs)
    if len(found) < len(pairs):
        seen: set[str] = set()
        for key, _ in pairs:
            if key in seen:
                raise _RepeatedKeyError(ascii(key[:60]))
            seen.add(key)
    return found


_DECODER = json.JSONDecoder(parse_float=str, parse_constant=str, object_pairs_hook=_unique)


def validate(data: Any) -> tuple[Dossier | None, list[Problem]]:
    """With problems, the dossier is what remains without the refused values, so that it can be checked on."""
    try:
        return Dossier.model_validate(data), []
    except ValidationError as error:
        details, problems = error.errors(include_url=False), problems_of(error)
    if nulls := [each["loc"] for each in details if _is_null_key(each)]:
        return validate(reduce(_less, nulls, data))
    # A refused value can leave its group incomplete, which is then refused in turn.
    for _ in range(4):
        data = _without(
            data, [each["loc"][:-1] if each["type"] == "missing" else each["loc"] for each in details]
        )
        try:
            return Dossier.model_validate(data), problems
        except ValidationError as error:
            details = error.errors(include_url=False)
    return None, problems


def problems_of(error: ValidationError, root: type[BaseModel] = Dossier) -> list[Problem]:
    """Pydantic's errors in plain words, for any model that is built like the dossier's."""
    return [Problem(_path(each["loc"]), _message(each, root)) for each in error.errors(include_url=False)]


def new_problems(found: list[Problem], known: list[Problem]) -> list[Problem]:
    """Leaves out what only follows from a value that the schema refused."""
    refused = {problem.path for problem in known}
    above = {parent for path in refused for parent in _lineage(path)}
    return [
        problem
        for problem in found
        if not any(path in above or refused & _lineage(path) for path in (problem.path, *problem.instead))
    ]


def _lineage(path: str) -> set[str]:
    keys = path.split(".")
    return {".".join(keys[: depth + 1]) for depth in range(len(keys))}


def _is_null_key(error: ErrorDetails) -> bool:
    """Null means that a key is left out, also where the key has a default."""
    known = error["type"] not in ("extra_forbidden", "invalid_key")
    return known and error["input"] is None and bool(error["loc"]) and isinstance(error["loc"][-1], str)


def _less(data: Any, location: Location) -> Any:
    key = location[0]
    copy: Any = dict(data) if isinstance(data, Mapping) else list(data)
    if location[1:]:
        copy[key] = _less(data[key], location[1:])
    else:
        del copy[key]
    return copy


def _without(data: Any, locations: list[Location]) -> Any:
    below: dict[int | str, list[Location]] = {}
    for location in locations:
        if not location:
            return None
        below.setdefault(location[0], []).append(location[1:])
    if isinstance(data, Mapping):
        kept = {key: _without(value, below[key]) if key in below else value for key, value in data.items()}
        return {key: value for key, value in kept.items() if key not in below or value is not None}
    if isinstance(data, list):
        entries = [
            _without(each, below[index]) if index in below else each for index, each in enumerate(data)
        ]
        return None if any(each is None for each in entries) else entries
    return None


def _path(location: Location) -> str:
    return ".".join(str(key)[:100] for key in location).encode(errors="replace").decode()


def _message(error: ErrorDetails, root: type[BaseModel]) -> str:
    kind, context = error["type"], error.get("ctx", {})
    if not error["loc"]:
        return "This must be one JSON object."
    if kind in _MESSAGES:
        return _MESSAGES[kind]
    if kind == "extra_forbidden":
        return _unknown_key(error["loc"], root)
    if kind in ("greater_than_equal", "less_than_equal"):
        return _implausible(error, root)
    if kind.startswith(("decimal", "int")):
        wanted = "a whole number" if kind.startswith("int") else "a number"
        comma = isinstance(error["input"], str) and re.fullmatch(
            r"[-\d., ]*\d[, ]\d[\d., ]*", error["input"][:50]
        )
        return f"Enter {wanted}" + (", with a decimal point and no thousands separator." if comma else ".")
    worded = {
        "literal_error": "Choose {expected}.",
        "too_short": "At least {min_length} entries are needed.",
        "too_long": "At most {max_length} entries are allowed.",
        "string_too_long": "At most {max_length} characters are allowed.",
        "value_error": "{error}",
    }
    return worded[kind].format(**context) if kind in worded else f"{error['msg']}."


def _unknown_key(location: Location, root: type[BaseModel]) -> str:
    model = describe(_path(location[:-1]), root).model if len(location) > 1 else root
    close = difflib.get_close_matches(str(location[-1])[:100].lower(), model.model_fields if model else (), 2)
    return "There is no such key." + (f" Did you mean {listing(close, 'or')}?" if close else "")


def _implausible(error: ErrorDetails, root: type[BaseModel]) -> str:
    unit = describe(_path(error["loc"]), root).unit
    context = error.get("ctx", {})
    if context.get("ge") == 0:
        return "This cannot be negative."
    side, bound = ("at least", context["ge"]) if "ge" in context else ("at most", context["le"])
    wanted = f"{side} {Decimal(str(bound)):,f} {unit}".strip()
    return f"This is not plausible: it must be {wanted}." + (" Check the unit." if unit else "")
