"""What stands between a file and its import, and where in the file it is."""

from dataclasses import asdict, dataclass
from enum import StrEnum
from typing import Any


class Question(StrEnum):
    """The answer that would settle a problem; each is a field of `Answers`."""

    SHEET = "sheet"
    ENCODING = "encoding"
    DECIMAL_MARK = "decimal_mark"
    COLUMN = "columns"
    UNIT = "units"
    SKIP_EMPTY = "skip_empty"


@dataclass(frozen=True, slots=True)
class Problem:
    message: str
    sheet: str = ""
    row: int | None = None
    column: str = ""
    question: Question | None = None
    field: str = ""
    choices: tuple[str, ...] = ()

    @property
    def place(self) -> str:
        parts = [
            f"sheet “{self.sheet}”" if self.sheet else "",
            f"row {self.row}" if self.row else "",
            f"column {self.column}" if self.column else "",
        ]
        place = ", ".join(filter(None, parts))
        return place[:1].upper() + place[1:]

    def __str__(self) -> str:
        return f"{self.place}: {self.message}" if self.place else self.message

    def as_json(self) -> dict[str, Any]:
        return {**asdict(self), "message": str(self), "choices": list(self.choices)}


class Unreadable(Exception):
    """Stops the reading of a file."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__("\n".join(map(str, problems)))
        self.problems = list(problems)


def quoted(text: object, most: int = 60) -> str:
    words = " ".join(str(text).split())
    return f"“{words if len(words) <= most else words[: most - 1] + '…'}”"
