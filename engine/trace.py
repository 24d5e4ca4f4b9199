"""Records how each figure came about, and what was found on the way."""

from decimal import Decimal
from typing import Any, NamedTuple

from engine.numbers import text, texts
from limits import Provision

BLOCKS = "blocks"
WARNS = "warns"


class Formula(NamedTuple):
    name: str
    formula: str  # in the symbols under which the inputs are recorded
    unit: str = ""


class Trace:
    def __init__(self) -> None:
        self.steps: list[dict[str, Any]] = []
        self.findings: list[dict[str, str]] = []
        self._doubted: set[Provision] = set()

    def step(
        self, formula: Formula, law: Provision, path: str, value: Decimal, /, **inputs: Decimal
    ) -> Decimal:
        """Records a figure and hands it back. `path` is where the result shows it."""
        if law.standing == "unconfirmed":
            self.rely_on(law, path)
        self.steps.append(
            {
                "name": formula.name,
                "formula": formula.formula,
                "inputs": texts(inputs),
                "value": text(value),
                "unit": formula.unit,
                "source": law.source,
                "anchor": law.anchor,
                "path": path,
            }
        )
        return value

    def rely_on(self, law: Provision, path: str) -> Provision:
        """Warns, once, that the result rests on an unconfirmed provision."""
        if law.standing == "unconfirmed" and law not in self._doubted:
            self._doubted.add(law)
            message = f"This result rests on an unconfirmed provision: {law.title}. {law.reason}"
            self.warn("unconfirmed_figure", message, path, law)
        return law

    def warn(self, code: str, message: str, path: str, law: Provision) -> None:
        self._find(code, WARNS, message, path, law)

    def block(self, code: str, message: str, path: str, law: Provision) -> None:
        self._find(code, BLOCKS, message, path, law)

    def _find(self, code: str, severity: str, message: str, path: str, law: Provision) -> None:
        self.findings.append(
            {
                "code": code,
                "severity": severity,
                "message": message,
                "path": path,
                "source": law.source,
                "anchor": law.anchor,
            }
        )
