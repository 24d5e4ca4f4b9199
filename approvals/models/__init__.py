from approvals.models.applications import Application, Query, Recommendation, ReportUse
from approvals.models.decisions import Approval, Decision, DecisionReport
from approvals.models.deliveries import Delivery
from approvals.models.documents import Document, IssuedFile, SealKey, TimestampServer
from approvals.models.endings import Ending
from approvals.models.information import Draft, DraftDrawing, Drawing, Version
from approvals.models.modifications import Modification, Ruling
from approvals.models.production import CorrectiveAction, ProductionCheck
from approvals.models.register import RegisterKey
from approvals.models.vehicle_types import VehicleType

__all__ = [
    "Application",
    "Approval",
    "CorrectiveAction",
    "Decision",
    "DecisionReport",
    "Delivery",
    "Document",
    "Draft",
    "DraftDrawing",
    "Drawing",
    "Ending",
    "IssuedFile",
    "Modification",
    "ProductionCheck",
    "Query",
    "Recommendation",
    "RegisterKey",
    "ReportUse",
    "Ruling",
    "SealKey",
    "TimestampServer",
    "VehicleType",
    "Version",
]
