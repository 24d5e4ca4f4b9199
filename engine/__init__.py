"""Judges a dossier against the rulebook. It needs no Django and no clock: one input has one result."""

from engine.assessment import NOT_RECORDED
from engine.errors import DossierError
from engine.evaluation import evaluate
from engine.planning import plan, type_1_limits
from engine.validation import read_json
from engine.vehicle_entry import vehicle_fields

__all__ = ["NOT_RECORDED", "DossierError", "evaluate", "plan", "read_json", "type_1_limits", "vehicle_fields"]
