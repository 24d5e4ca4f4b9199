import json
from collections.abc import Mapping
from typing import IO, Any

from rest_framework import exceptions, parsers

MAX_DEPTH = 32


class ExactJSONParser(parsers.BaseParser):
    """Keeps a decimal as the text that was sent, for a float would change it."""

    media_type = "application/json"

    def parse(
        self, stream: IO[Any], media_type: str | None = None, parser_context: Mapping[str, Any] | None = None
    ) -> Any:
        try:
            data = json.load(stream, parse_float=str, parse_constant=str, object_pairs_hook=_unique_keys)
            _check_storable(data, MAX_DEPTH)
        except RecursionError as error:
            raise exceptions.ParseError(f"The JSON is nested more than {MAX_DEPTH} deep.") from error
        except ValueError as error:
            raise exceptions.ParseError(f"The body cannot be read as JSON: {error}.") from error
        return data


def _unique_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key in found:
            raise ValueError(f"the key {key!a} stands twice in one object")
        found[key] = value
    return found


def _check_storable(value: Any, depth: int) -> None:
    """PostgreSQL stores neither a null character nor half a surrogate pair."""
    if depth < 0:
        raise RecursionError
    if isinstance(value, str):
        if b"\0" in value.encode():
            raise ValueError("a text holds a null character")
    elif isinstance(value, dict | list):
        for inner in [*value, *value.values()] if isinstance(value, dict) else value:
            _check_storable(inner, depth - 1)
