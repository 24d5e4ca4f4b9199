"""The dossier's schema. One set of models feeds validation, OpenAPI and the entry forms."""

from engine.dossier.dossier import Approved, Dossier, Evidence
from engine.dossier.fields import Description, describe, describe_field
from engine.dossier.runs import Run
from engine.dossier.tests import Tests
from engine.dossier.vehicle import Vehicle

__all__ = [
    "Approved",
    "Description",
    "Dossier",
    "Evidence",
    "Run",
    "Tests",
    "Vehicle",
    "describe",
    "describe_field",
]
