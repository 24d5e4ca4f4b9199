from measurements.models.laboratory import CheckVoiding, FuelBatch, Instrument, LaboratoryCheck
from measurements.models.reports import Entry, TestReport

__all__ = ["CheckVoiding", "Entry", "FuelBatch", "Instrument", "LaboratoryCheck", "TestReport"]
