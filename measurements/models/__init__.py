from measurements.models.imports import ColumnMapping, DeviationReason, FileImport
from measurements.models.laboratory import CheckVoiding, FuelBatch, Instrument, LaboratoryCheck
from measurements.models.reports import Entry, TestReport

__all__ = [
    "CheckVoiding",
    "ColumnMapping",
    "DeviationReason",
    "Entry",
    "FileImport",
    "FuelBatch",
    "Instrument",
    "LaboratoryCheck",
    "TestReport",
]
