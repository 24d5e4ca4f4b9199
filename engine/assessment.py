"""What the parts of one evaluation share, and what each hands back."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from engine.dossier import Dossier
from engine.errors import Problem
from engine.numbers import text, within
from engine.trace import Trace
from limits import Provision, Regime
from limits.conditions import Facts

PASS = "pass"
FAIL = "fail"
INCOMPLETE = "incomplete"

# Warnings that something was not recorded. The engine judges without it; an application should demand it.
CONDITIONS_NOT_RECORDED = "conditions_not_recorded"
FEATURE_NOT_RECORDED = "design_feature_not_recorded"
NOT_RECORDED = frozenset({CONDITIONS_NOT_RECORDED, FEATURE_NOT_RECORDED})


class Assessment(Trace):
    """A dossier under its regime: the facts that select provisions, the trace, and any refused input."""

    facts: Facts  # changed only by `know` and `learn`

    def __init__(self, dossier: Dossier, regime: Regime) -> None:
        super().__init__()
        self.dossier = dossier
        self.regime = regime
        self.problems: list[Problem] = []

    def know(self, facts: Facts) -> None:
        self.facts = facts
        self._situation = self.regime.situations.of(facts)

    def learn(self, name: str, value: Any) -> None:
        """Adds a fact that follows from the others."""
        self.facts = {**self.facts, name: value}
        self._situation = self._situation.knowing(name, value)

    def given(self, facts: Facts) -> "Assessment":
        """The same assessment, seen with other facts: another fuel, or the approved type."""
        other = Assessment.__new__(Assessment)
        other.__dict__.update(self.__dict__)
        other.know(facts)
        return other

    def find(self, key: str) -> Provision | None:
        holding = self._situation[key]
        return holding[0] if holding else None

    def one(self, key: str) -> Provision:
        holding = self._situation[key]
        return holding[0] if holding else self.regime.one(key, self.facts)

    def all(self, key: str) -> list[Provision]:
        """Every case that holds, of a key whose cases add up."""
        return list(self._situation[key])

    def refuse(self, path: str, message: str, *instead: str) -> None:
        self.problems.append(Problem(path, message, instead))

    def has(self, model: Any, path: str, *keys: str) -> bool:
        """Whether all these keys are given. Each one that is not is refused as missing."""
        complete = True
        for key in keys:
            if getattr(model, key) is None:
                self.refuse(f"{path}.{key}", "This is needed.")
                complete = False
        return complete

    def forbid(self, model: Any, path: str, message: str, *keys: str) -> None:
        for key in keys:
            if getattr(model, key) not in (None, False, []):
                self.refuse(f"{path}.{key}", message)


@dataclass(slots=True)
class Outcome:
    """A verdict in words. Unless it is a pass, it becomes a blocking finding with this code."""

    verdict: str
    code: str
    summary: str
    law: Provision
    next_step: str | None = None
    figures: dict[str, Any] = field(default_factory=dict)

    def showing(self, figures: dict[str, Any]) -> "Outcome":
        self.figures.update(figures)
        return self

    def as_json(self) -> dict[str, Any]:
        head = {"verdict": self.verdict, "summary": self.summary, "next_step": self.next_step}
        return {
            **head,
            "source": self.law.source,
            "anchor": self.law.anchor,
            "comparisons": [],
            **self.figures,
        }


def passed(summary: str, law: Provision) -> Outcome:
    return Outcome(PASS, "", summary, law)


def failed(code: str, summary: str, law: Provision, next_step: str | None = None) -> Outcome:
    return Outcome(FAIL, code, summary, law, next_step)


def undecided(code: str, summary: str, law: Provision, next_step: str) -> Outcome:
    return Outcome(INCOMPLETE, code, summary, law, next_step)


def not_recorded(law: Provision, next_step: str) -> Outcome:
    return undecided("test_missing", "Nothing is recorded yet.", law, next_step)


def not_valid(reasons: list[str], law: Provision) -> Outcome:
    summary = f"The test does not count. {' '.join(reasons)}"
    return undecided("test_not_valid", summary, law, "Repeat the test under the prescribed conditions.")


def overall(verdicts: list[str]) -> str:
    return FAIL if FAIL in verdicts else INCOMPLETE if INCOMPLETE in verdicts else PASS


def worst(outcomes: list[Outcome]) -> Outcome:
    verdict = overall([each.verdict for each in outcomes])
    return next(each for each in outcomes if each.verdict == verdict)


def comparison(
    label: str, value: Decimal, limit: Decimal, unit: str, path: str, inclusive: bool
) -> dict[str, Any]:
    return {
        "label": label,
        "value": text(value),
        "limit": text(limit),
        "unit": unit,
        "within": within(value, limit, inclusive),
        "path": path,
    }
