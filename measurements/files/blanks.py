"""A workbook to fill in, for each kind of file."""

import io

from measurements.files.fields import Kind


def blank_workbook(kind: Kind) -> bytes:
    """It holds no example values, for one that was left in would be imported as a reading."""
    import xlsxwriter

    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        sheet = book.add_worksheet(kind.title)
        heading = book.add_format({"bold": True, "text_wrap": True, "bg_color": "#e4f2f2", "bottom": 1})
        formats = {
            "tested_on": book.add_format({"num_format": "yyyy-mm-dd"}),
            "vin": book.add_format({"num_format": "@"}),
        }
        sheet.freeze_panes(1, 0)
        sheet.set_row(0, 48)
        for column, field in enumerate(kind.fields):
            sheet.set_column(column, column, 20 if field.text else 14, formats.get(field.key))
            sheet.write_string(0, column, field.heading, heading)
        advice = book.add_worksheet("How to fill it in")
        advice.set_column(0, 0, 110, book.add_format({"text_wrap": True, "valign": "top"}))
        for row, line in enumerate(_advice(kind)):
            advice.write_string(row, 0, line)
    return content.getvalue()


def _advice(kind: Kind) -> list[str]:
    required = ", ".join(field.label for field in kind.fields if field.required)
    choices = [field for field in kind.fields if field.quantity and len(field.quantity.units) > 1]
    return [
        kind.advice,
        *([f"Every row needs: {required}."] if required else []),
        "Leave empty what you did not measure. An empty cell is never read as zero.",
        "To use another unit, change it in the heading:",
        *(f"{field.label}: {', '.join(field.quantity.names)}" for field in choices if field.quantity),
    ]
