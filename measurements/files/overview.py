"""What was understood of a file, as plain data for the person who checks it."""

from contextlib import suppress
from decimal import Decimal
from typing import Any

from measurements.files.dates import day_of
from measurements.files.delimited import SEPARATORS
from measurements.files.fields import Field
from measurements.files.numbers import MARKS, shown
from measurements.files.problems import Unreadable
from measurements.files.reader import Table
from measurements.files.records import Record
from measurements.files.sheets import cell_at, text_of

# A log or a list is checked by its first rows, and readings by all of theirs.
FIRST_ROWS, ALL_ROWS = 6, 200
SHOWN_CHARACTERS = 80


def overview(table: Table) -> dict[str, Any]:
    headings = table.header.headings if table.header else []
    columns = [
        {
            "letter": heading.letter,
            "heading": heading.name[:SHOWN_CHARACTERS],
            "examples": [text[:SHOWN_CHARACTERS] for text in table.examples(heading.column)],
            "first_cells": [
                text_of(cell_at(cells, heading.column))[:SHOWN_CHARACTERS]
                for _, cells in table.first_rows[:FIRST_ROWS]
            ],
        }
        for heading in headings
    ]
    return {
        "sheets": table.sheets,
        "sheet": table.sheet,
        "encoding": table.encoding,
        "separator": SEPARATORS.get(table.separator, ""),
        "decimal_mark": next((name for name, mark in MARKS.items() if mark == table.decimal_mark), ""),
        "header_row": table.header.row if table.header and not table.is_sideways else None,
        "sideways": table.is_sideways,
        "layout": table.layout,
        "columns": [column for column in columns if column["heading"] or column["examples"]],
        "fields": [_field(table, field) for field in table.kind.fields],
        "row_count": len(table.records),
        "rows": [
            {
                "row": record.row,
                "place": table.named([record.row]),
                "values": [_shown(table, record, key) for key in table.columns],
            }
            for record in table.records[: FIRST_ROWS if table.kind.is_list or table.kind.is_log else ALL_ROWS]
        ],
        "notes": table.notes,
        "problems": [problem.as_json() for problem in table.problems],
    }


def _field(table: Table, field: Field) -> dict[str, Any]:
    column = table.columns.get(field.key)
    return {
        "key": field.key,
        "label": field.label,
        "required": field.required,
        "column": column.heading.letter if column else "",
        "unit": column.unit.name if column and column.unit else "",
        "unit_from": column.unit_from if column else "",
        "units": list(field.quantity.names) if field.quantity else [],
    }


def _shown(table: Table, record: Record, key: str) -> str:
    value = record.values.get(key, "")
    if value and key == "tested_on":
        with suppress(Unreadable):
            return str(day_of(table, [record]))
    return shown(value) if isinstance(value, Decimal) else value[:SHOWN_CHARACTERS]
