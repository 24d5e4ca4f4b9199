"""Rows of cells, whatever the file's format."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

# A float is a cell that the spreadsheet itself holds as a number; text has yet to be read as one.
Cell = str | float
Row = tuple[int, list[Cell]]


@dataclass(frozen=True)
class Sheet:
    """`rows()` yields each row that has content with its number, and can be called again."""

    name: str
    rows: Callable[[], Iterator[Row]]
    last_row: int
    hidden: bool = False
    separator: str = ""
    encoding: str = ""


def cell_at(cells: list[Cell], column: int) -> Cell:
    return cells[column] if column < len(cells) else ""


def text_of(cell: Cell) -> str:
    # Spreadsheets show 15 digits; the rest is the noise of binary fractions.
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def letter(column: int) -> str:
    """A spreadsheet's name for a column: 0 is A, 26 is AA."""
    rest, last = divmod(column, 26)
    return (letter(rest - 1) if rest else "") + chr(ord("A") + last)


def trimmed(cells: list[Cell]) -> list[Cell]:
    while cells and cells[-1] == "":
        cells.pop()
    return cells
