"""The rulebook: every figure of law as data, with its source and standing. Importing it needs no Django."""

from pathlib import Path

from limits.provisions import STANDINGS, Provision, read_provision
from limits.reading import RulebookError, read_yaml
from limits.rulebook import Regime, Rulebook

__all__ = [
    "RULEBOOK",
    "STANDINGS",
    "Provision",
    "Regime",
    "Rulebook",
    "RulebookError",
    "read_provision",
    "read_yaml",
    "regime",
    "regimes",
    "short_titles",
]

RULEBOOK = Rulebook(Path(__file__).parent / "data")


def regimes() -> list[Regime]:
    return RULEBOOK.regimes()


def regime(id: str) -> Regime:
    """Raises KeyError if there is no such regime."""
    return RULEBOOK.regime(id)


def short_titles() -> dict[str, str]:
    """Each regime's id, and its name in lists and menus."""
    return {each.id: each.short_title for each in regimes()}
