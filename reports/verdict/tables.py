"""The pieces of a verdict's tables."""

from dataclasses import dataclass, field

from reports.verdict.steps import Step


@dataclass(frozen=True)
class Cell:
    text: str = ""
    note: str = ""
    # Out of bounds. The note then says so in words.
    over: bool = False
    is_number: bool = True
    # What the figure opens to.
    steps: list[Step] = field(default_factory=list)


@dataclass(frozen=True)
class Row:
    label: str
    cells: list[Cell]
    note: str = ""
    # "strong" for what is judged, "aside" for what does not count, "limit" for the law's own figures.
    style: str = ""


@dataclass(frozen=True)
class Table:
    title: str
    head: list[str]
    rows: list[Row]

    @property
    def columns(self) -> list[tuple[str, bool]]:
        """Each heading after the first, and whether numbers stand under it."""
        return [
            (title, cell.is_number) for title, cell in zip(self.head[1:], self.rows[0].cells, strict=True)
        ]


def words(text: str, note: str = "", *, over: bool = False) -> Cell:
    return Cell(text, note, over, is_number=False)
