from measurements.models.laboratory import CheckVoiding, FuelBatch, Instrument, LaboratoryCheck

__all__ = ["CheckVoiding", "FuelBatch", "Instrument", "LaboratoryCheck"]
