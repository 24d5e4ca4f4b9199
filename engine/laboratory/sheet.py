"""The worksheet of one check: its steps, the requirements that were judged, and the figures to keep."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any, Literal, NoReturn

from engine.errors import DossierError
from engine.numbers import brief, text, within
from engine.trace import Formula, Trace
from limits import Provision
from limits.laboratory import LaboratoryRules

# A requirement on the instrument fails the check. One on the procedure leaves it without a result.
Consequence = Literal["fail", "incomplete", "warning"]
Point = tuple[Decimal, Decimal]


@dataclass(frozen=True)
class Sheet:
    rules: LaboratoryRules
    law: Provision  # cited unless another is named
    path: str = ""  # into the readings
    part: str = ""  # the same place, in words
    trace: Trace = field(default_factory=Trace)
    requirements: list[dict[str, Any]] = field(default_factory=list)
    figures: list[dict[str, str]] = field(default_factory=list)
    charts: list[dict[str, Any]] = field(default_factory=list)

    def at(self, path: str, part: str = "") -> "Sheet":
        """The same sheet, for a part of the readings."""
        return replace(self, path=_joined(".", self.path, path), part=_joined(", ", self.part, part))

    def under(self, name: str) -> "Sheet":
        """The same sheet, citing another provision."""
        return replace(self, law=self.rules[name])

    def step(self, formula: Formula, value: Decimal, /, **inputs: Decimal) -> Decimal:
        self.trace.step(formula, self.law, self.path, value, **inputs)
        self.trace.steps[-1]["part"] = self.part
        return value

    def result(self, formula: Formula, value: Decimal, /, **inputs: Decimal) -> Decimal:
        """A step whose value the laboratory goes on to use."""
        self.figures.append(
            {"part": self.part, "name": formula.name, "value": text(value), "unit": formula.unit}
        )
        return self.step(formula, value, **inputs)

    def require(
        self,
        name: str,
        value: Decimal | int,
        unit: str = "",
        *,
        minimum: Decimal | None = None,
        maximum: Decimal | None = None,
        inclusive: bool = True,
        otherwise: Consequence = "fail",
    ) -> bool:
        value = Decimal(value)
        met = (minimum is None or within(minimum, value, inclusive)) and (
            maximum is None or within(value, maximum, inclusive)
        )
        shown = brief(value, *(bound for bound in (minimum, maximum) if bound is not None))
        wanted = _joined(" ", _bounds(value, minimum, maximum, inclusive), unit)
        self.trace.rely_on(self.law, self.path)
        self.requirements.append(
            {
                "part": self.part,
                "name": name,
                "value": shown,
                "unit": unit,
                "wanted": wanted,
                "met": met,
                "otherwise": otherwise,
                "source": self.law.source,
                "anchor": self.law.anchor,
            }
        )
        if not met:
            verb = "should" if otherwise == "warning" else "must"
            self.find(otherwise, f"{name} is {_joined(' ', shown, unit)}, and {verb} be {wanted}.")
        return met

    def require_within(self, name: str, deviation: Decimal, unit: str, tolerance: Decimal) -> bool:
        return self.require(name, deviation, unit, minimum=-tolerance, maximum=tolerance)

    def require_count(self, name: str, count: int, fewest: Decimal) -> bool:
        return self.require(name, count, minimum=fewest, otherwise="incomplete")

    def find(self, consequence: Consequence, message: str) -> None:
        record = self.trace.warn if consequence == "warning" else self.trace.block
        record(f"check_{consequence}", _joined(": ", self.part, message), self.path, self.law)

    def refuse(self, key: str, message: str) -> NoReturn:
        """For readings that contradict each other, so that nothing can be computed."""
        raise DossierError([{"path": _joined(".", self.path, key), "message": message}])

    def chart(
        self, x_label: str, y_label: str, points: Iterable[tuple[Point, bool]], line: Iterable[Point]
    ) -> None:
        """Each point comes with whether it is within its tolerance."""
        self.charts.append(
            {
                "part": self.part,
                "x_label": x_label,
                "y_label": y_label,
                "points": [{"x": text(x), "y": text(y), "within": met} for (x, y), met in points],
                "line": [[text(x), text(y)] for x, y in line],
            }
        )


def _bounds(value: Decimal, minimum: Decimal | None, maximum: Decimal | None, inclusive: bool) -> str:
    if inclusive and minimum is not None and maximum == -minimum:
        return f"within ± {text(-minimum)}"
    words = ("at least", "at most") if inclusive else ("above", "below")
    given = zip(words, (minimum, maximum), strict=True)
    return " and ".join(f"{word} {brief(bound, value)}" for word, bound in given if bound is not None)


def _joined(separator: str, *pieces: str) -> str:
    return separator.join(piece for piece in pieces if piece)
