"""A laboratory check's readings, laid out for its page: named values, and tables for lists of rows."""

from collections.abc import Iterator
from typing import Any

from pydantic import BaseModel

from engine.dossier.fields import describe_field
from measurements.listing import Reading


def blocks_of(model: type[BaseModel], readings: dict[str, Any]) -> list[dict[str, Any]]:
    """Each block has a title, and either `values` or `columns` and `rows`."""
    return [block for block in _blocks(model, readings, []) if block.get("values") or block.get("rows")]


def _blocks(model: type[BaseModel], readings: dict[str, Any], titles: list[str]) -> Iterator[dict[str, Any]]:
    given = _given(model, readings)
    yield {"title": ", ".join(titles), "values": [each for each in given if not each.described.model]}
    for each in given:
        inner, place = each.described.model, [*titles, each.title]
        if inner is None:
            continue
        if not each.described.many:
            yield from _blocks(inner, each.value, place)
        elif any(describe_field(field).many for field in inner.model_fields.values()):
            for number, row in enumerate(each.value, 1):
                yield from _blocks(inner, row, [*titles, f"{each.title}: no. {number}"])
        else:
            yield _table(inner, each.value, ", ".join(place))


def _table(model: type[BaseModel], rows: list[dict[str, Any]], title: str) -> dict[str, Any]:
    words = [{each.path: each.words for each in _given(model, row)} for row in rows]
    keys = [key for key in model.model_fields if any(key in row for row in words)]
    return {
        "title": title,
        "columns": [model.model_fields[key].title for key in keys],
        "rows": [[row.get(key, "") for key in keys] for row in words],
    }


def _given(model: type[BaseModel], readings: dict[str, Any]) -> list[Reading]:
    described = {key: describe_field(field) for key, field in model.model_fields.items() if key in readings}
    return [Reading(key, (each.title,), each, readings[key]) for key, each in described.items()]
