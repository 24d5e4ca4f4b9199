from approvals.models.applications import Application, Query, Recommendation
from approvals.models.decisions import Approval, Decision
from approvals.models.information import Draft, DraftDrawing, Drawing, Version
from approvals.models.vehicle_types import VehicleType

__all__ = [
    "Application",
    "Approval",
    "Decision",
    "Draft",
    "DraftDrawing",
    "Drawing",
    "Query",
    "Recommendation",
    "VehicleType",
    "Version",
]
