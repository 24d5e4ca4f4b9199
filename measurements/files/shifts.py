"""Rows of a list whose cells stand under the wrong headings, as when they were pasted from another list."""

from collections.abc import Sequence
from dataclasses import dataclass

from measurements.files.numbers import is_missing, written
from measurements.files.sheets import Cell, Row, cell_at

# A cell's size: its number without the sign, its text, or nothing.
Size = float | str | None

SHIFTS = (1, -1, 2, -2, 3, -3)
# How many times beyond its column's usual values a number looks out of place, and impossible.
ODD, IMPOSSIBLE = 10, 50


@dataclass(frozen=True)
class Usual:
    """What a column mostly holds: numbers between `low` and `high`, or else text or nothing."""

    numbers: bool = False
    low: float = 0
    high: float = 0

    def holds(self, size: float, leeway: float) -> bool:
        return self.numbers and self.low / leeway <= size <= self.high * leeway


class Layout:
    """What each column of a table usually holds."""

    def __init__(self, rows: Sequence[Row], width: int, read: set[int]) -> None:
        self.columns = [_usual([_size(cell_at(cells, at)) for _, cells in rows]) for at in range(width)]
        self.read = read

    def shift_in(self, cells: list[Cell], wild: set[int]) -> tuple[int, int] | None:
        """The column from which the row is shifted, and by how many cells, if that touches what we read.

        `wild` are the columns that we read whose values are too high to be meant. A single stray cell is
        a slip of the pen and odd figures are only odd: a shift must explain them.
        """
        sizes = [_size(cell) for cell in cells]
        odd = {at for at in self.read - wild if at < len(sizes) and isinstance(sizes[at], float)}
        misfits = [at for at, size in enumerate(sizes) if at not in odd and self._misfits(size, at)]
        if not misfits or misfits[0] > max(self.read):
            return None
        if any(self._of_other_type(sizes[at], at) for at in misfits):
            for shift in SHIFTS:
                moved = enumerate(sizes[misfits[0] + max(shift, 0) :], misfits[0] - min(shift, 0))
                if sum(self._misfits(size, at) for at, size in moved) + max(shift - 1, 0) <= len(misfits) - 2:
                    return misfits[0], shift
        for at in misfits:
            if at <= max(self.read) and (shift := self._belongs_next_door(sizes[at], at)):
                return at, shift
        return None

    def _belongs_next_door(self, size: Size, at: int) -> int:
        own = self._column(at)
        if not isinstance(size, float) or own is None or not own.numbers:
            return 0
        if at not in self.read and own.holds(size, IMPOSSIBLE):
            return 0
        beside = ((shift, self._column(at - shift)) for shift in (1, -1) if at - shift >= 0)
        return next((shift for shift, usual in beside if usual and usual.holds(size, 1.5)), 0)

    def _column(self, at: int) -> Usual | None:
        return self.columns[at] if at < len(self.columns) else Usual()

    def _of_other_type(self, size: Size, at: int) -> bool:
        usual = self._column(at)
        return size is not None and usual is not None and usual.numbers != isinstance(size, float)

    def _misfits(self, size: Size, at: int) -> bool:
        usual = self._column(at)
        if usual and usual.numbers and isinstance(size, float):
            return size != 0 and not usual.holds(size, ODD)
        return self._of_other_type(size, at)


def _size(cell: Cell) -> Size:
    if cell == "" or is_missing(cell):
        return None
    number = written(cell)
    return abs(float(number.value)) if number and not number.unit else str(cell)


def _usual(sizes: list[Size]) -> Usual | None:
    """None for a column that mixes text and numbers."""
    numbers = sorted(size for size in sizes if isinstance(size, float))
    texts = sum(isinstance(size, str) for size in sizes)
    if len(numbers) > 1.5 * texts:
        positive = [size for size in numbers if size] or [0.0]
        edge = len(positive) // 10 if len(positive) >= 20 else (len(positive) - 1) // 2
        return Usual(True, positive[edge], positive[-1 - edge])
    return Usual() if len(numbers) * 3 <= texts else None
