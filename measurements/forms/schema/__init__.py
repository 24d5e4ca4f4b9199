"""Django forms made from the engine's pydantic models, laid out like a laboratory's sheet."""

from measurements.forms.schema.form import SchemaForm
from measurements.forms.schema.outline import Hint, Way

__all__ = ["Hint", "SchemaForm", "Way"]
