"""What the checks do with a series of readings: fits, means and scatter."""

from collections.abc import Sequence
from decimal import Decimal, localcontext
from typing import Annotated, Any

from pydantic import Field

from engine.laboratory.sheet import Point, Sheet
from engine.numbers import ONE, ZERO, mean
from engine.trace import Formula

MOST_READINGS = 3600
# The normal equations lose about twice as many digits as the points are ill-placed.
FIT_DIGITS = 90
SINGULAR = Decimal("1e-45")

Seconds = Annotated[Decimal, Field(ge=0.1, le=1000)]
Newtons = Annotated[Decimal, Field(ge=1, le=10_000)]
Speed = Annotated[Decimal, Field(ge=1, le=200)]


def rows(title: str, most: int, help: str | None = None) -> Any:
    """A list of groups, of which there must be one at least."""
    return Field(title=title, description=help, min_length=1, max_length=most)


def series(title: str, unit: str, help: str | None = None, fewest: int = 1) -> Any:
    """A list of figures that must be given."""
    extra: dict[str, Any] = {"unit": unit}
    return Field(
        title=title, description=help, min_length=fewest, max_length=MOST_READINGS, json_schema_extra=extra
    )


def named(symbol: str, values: Sequence[Decimal]) -> dict[str, Decimal]:
    return {f"{symbol}{number}": value for number, value in enumerate(values, 1)}


def deviation(sheet: Sheet, name: str, found: Decimal, expected: Decimal, tolerance: Decimal) -> bool:
    """Judges how far one figure lies from another, in per cent."""
    formula = Formula(name, "(found − expected) / expected × 100", "%")
    per_cent = sheet.step(formula, (found - expected) / expected * 100, found=found, expected=expected)
    return sheet.require_within(name, per_cent, "%", tolerance)


def standard_deviation(sheet: Sheet, values: Sequence[Decimal], unit: str) -> Decimal:
    centre = mean(values)
    squares = sum(((value - centre) ** 2 for value in values), ZERO)
    count = Decimal(len(values))
    formula = Formula("Standard deviation", "√(squares / (n − 1)), squares being Σ(x − mean)²", unit)
    return sheet.step(formula, (squares / (count - 1)).sqrt(), squares=squares, mean=centre, n=count)


def scatter(sheet: Sheet, values: Sequence[Decimal], unit: str) -> Decimal:
    """The standard deviation in per cent of the mean."""
    spread, centre = standard_deviation(sheet, values, unit), mean(values)
    formula = Formula("Standard deviation against the mean", "s / mean × 100", "%")
    return sheet.step(formula, spread / centre * 100, s=spread, mean=centre)


def mean_over_time(values: Sequence[Decimal]) -> Decimal:
    """The integral of evenly spaced readings by the trapezoidal rule, divided by their duration."""
    return (sum(values, ZERO) - (values[0] + values[-1]) / 2) / (len(values) - 1)


def least_squares(points: Sequence[Point], degree: int) -> list[Decimal] | None:
    """The polynomial's coefficients, the constant first. None if the points do not determine one."""
    scale = max(abs(x) for x, _ in points) or ONE
    with localcontext(prec=FIT_DIGITS):
        powers = [[(x / scale) ** n if n else ONE for n in range(degree + 1)] + [y] for x, y in points]
        matrix = [
            [sum((each[row] * each[column] for each in powers), ZERO) for column in range(degree + 2)]
            for row in range(degree + 1)
        ]
        for index in range(degree + 1):
            if abs(matrix[index][index]) < SINGULAR:
                return None
            pivot = [cell / matrix[index][index] for cell in matrix[index]]
            matrix = [
                [cell - row[index] * own for cell, own in zip(row, pivot, strict=True)] for row in matrix
            ]
            matrix[index] = pivot
        # What is left of a coefficient that is exactly zero is noise.
        noise = SINGULAR * max(abs(y) for _, y in points)
        return [row[-1] / scale**n if abs(row[-1]) > noise else ZERO for n, row in enumerate(matrix)]


def polynomial(coefficients: Sequence[Decimal], x: Decimal) -> Decimal:
    value = ZERO
    for coefficient in reversed(coefficients):
        value = value * x + coefficient
    return value


def curve(coefficients: Sequence[Decimal], points: Sequence[Point]) -> list[Point]:
    """The fitted curve across the points, for a chart."""
    low, high = min(x for x, _ in points), max(x for x, _ in points)
    steps = 1 if len(coefficients) == 2 else 24
    across = [low + (high - low) * step / steps for step in range(steps + 1)]
    return [(x, polynomial(coefficients, x)) for x in across]
