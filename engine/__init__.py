"""Judges a dossier against the rulebook. No Django, no clock and no I/O: the same input gives the same result."""

from engine.assessment import NOT_RECORDED
from engine.errors import DossierError
from engine.evaluation import evaluate
from engine.planning import plan, type_1_limits, vehicle_fields
from engine.validation import read_json

__all__ = ["NOT_RECORDED", "DossierError", "evaluate", "plan", "read_json", "type_1_limits", "vehicle_fields"]
