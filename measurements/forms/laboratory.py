"""The forms of the laboratory's register and of its checks."""

from collections.abc import Iterator
from typing import Any

from django import forms
from pydantic import BaseModel

from engine.dossier import describe_field
from engine.laboratory.catalogue import CHECKS
from engine.laboratory.instruments import INSTRUMENTS
from limits.laboratory import laboratory_rules
from limits.laboratory.fuels import FUEL_PROPERTIES
from limits.terms import CHOICES
from measurements.forms.schema import Hint, SchemaForm, Way
from measurements.models import FuelBatch
from measurements.models.laboratory import Item
from web import clock
from web.forms import DayField, Form, LongTextField

_BRAKE = {"classes": Hint(noun="Inertia"), "classes.settings": Hint(noun="Setting", least=3)}
_SIX_RUNS = {"runs": Hint(noun="Run", least=6)}
HINTS = {
    "analyser_curve": {"ranges": Hint(noun="Range"), "ranges.points": Hint(noun="Gas", least=5)},
    "converter_bag": {"minutes": Hint(noun="Minute", least=5)},
    "pump": {"speeds": Hint(noun="Speed"), "speeds.points": Hint(noun="Point", least=6)},
    "venturi": {"points": Hint(noun="Point", least=8)},
    "system": {
        "": Hint(
            ways=[
                Way("A cylinder that was weighed", ("cylinder_before_g", "cylinder_after_g")),
                Way("A flow metered by a critical orifice", ("metered_g",)),
            ]
        )
    },
    "dynamometer": _BRAKE,
    "dynamometer_force": _BRAKE,
    "dynamometer_annex_4a": _BRAKE,
    "dynamometer_performance": {"settings": Hint(noun="Setting")},
    "power_curve": {"points": Hint(noun="Speed", least=5)},
    "force_curve": {"points": Hint(noun="Speed", least=6)},
    "inertia": {"sequences": Hint(noun="Sequence"), "sequences.readings": Hint(noun="Reading", least=3)},
    "opacimeter_screen": {
        "": Hint(
            ways=[Way("A reading in m⁻¹", ("reading_per_m",)), Way("An opacity", ("opacity_pct", "length_m"))]
        )
    },
    "opacimeter_length": {"gases": Hint(noun="Gas", least=4)},
    "coast_down": {"speeds": Hint(noun="Speed")},
    "torque": {"runs": Hint(noun="Run", least=2)},
    "integrated_torque": _SIX_RUNS,
    "deceleration": {"tests": Hint(noun="Test", least=4)},
    "vacuum": _SIX_RUNS,
    "vacuum_annex_4a": _SIX_RUNS,
    "vacuum_50": {"runs": Hint(noun="Run", least=4)},
}


class ItemForm(Form):
    name = forms.CharField(
        max_length=100, help_text="What the laboratory calls it. Runs and reports show this."
    )
    retired_on = DayField(label="Last day in use", required=False, help_text="No later run can name it.")

    def __init__(self, *data: Any, item: Item | None = None) -> None:
        super().__init__(*data)
        self.order_fields(["name", *(name for name in self.fields if name != "retired_on")])
        for name in ("kind", "fuel") if item else ("retired_on",):
            self.fields.pop(name, None)
        if item:
            self.initial = {name: getattr(item, name) for name in self.fields}


class InstrumentForm(ItemForm):
    kind = forms.ChoiceField(choices=INSTRUMENTS, widget=forms.RadioSelect)
    make_and_model = forms.CharField(max_length=200, required=False)
    serial_number = forms.CharField(max_length=100, required=False)


class FuelBatchForm(ItemForm):
    fuel = forms.ChoiceField(choices=CHOICES["fuel"], widget=forms.RadioSelect)
    supplier = forms.CharField(max_length=200, required=False)
    batch_number = forms.CharField(label="Supplier's batch number", max_length=100, required=False)


class CheckForm(SchemaForm):
    vehicle = forms.CharField(max_length=200, help_text="Its make and type, or its VIN.")
    checked_on = DayField(label="Day of the check")
    valid_through = DayField(
        required=False,
        help_text="Your own last day, or a certificate's. It cannot lengthen the law's interval.",
    )
    remarks = LongTextField(rows=2, required=False)
    file = forms.FileField(label="Certificate or printout", required=False)

    def __init__(
        self, *data: Any, item: Item | None, regime: str, kind: str, values: Any = None, initial: Any = None
    ) -> None:
        needs = _needs_of_analysis(item, regime) if kind == "fuel_certificate" else _needs(regime, kind)
        if values:
            values = {key: value for key, value in values.items() if key != "fuel"}
        super().__init__(
            *data,
            model=CHECKS[kind].readings,
            needs=needs,
            hints=HINTS.get(kind),
            values=values,
            initial=initial or {"checked_on": clock.today()},
        )
        del self.fields["vehicle" if item else "valid_through"]

    def particulars(self) -> dict[str, Any]:
        return {name: self.cleaned_data[name] for name in self.declared_fields if name in self.cleaned_data}


class VoidCheckForm(Form):
    reason = LongTextField(label="Why does it not count?", rows=3, max_length=2000)


def _needs(regime: str, kind: str) -> dict[str, str]:
    """Every field but those that only another regime uses."""
    rules = laboratory_rules(regime)
    law = rules[kind]
    used = {
        "rolling_share": "weather_correction" in rules,
        "rolling_correction_per_c": "weather_correction" in rules,
        "response_s": "response_below_s" in law.values,
        "natural_gas": any("maximum_for_natural_gas" in row for row in law.rows),
    }
    return {
        path: need for path, need in _fields(CHECKS[kind].readings) if used.get(path.rpartition(".")[2], True)
    }


def _fields(model: type[BaseModel], prefix: str = "") -> Iterator[tuple[str, str]]:
    for key, field in model.model_fields.items():
        yield prefix + key, "required" if field.is_required() else "optional"
        if inner := describe_field(field).model:
            yield from _fields(inner, f"{prefix}{key}.")


def _needs_of_analysis(batch: Item | None, regime: str) -> dict[str, str]:
    """Only the properties that this regime specifies for this fuel."""
    tables = laboratory_rules(regime).fuel_specification(batch.fuel) if isinstance(batch, FuelBatch) else []
    specified = {row["property"] for table in tables for row in table.rows}
    properties = {f"analysis.{key}": "expected" for key in FUEL_PROPERTIES if key in specified}
    return {"issuer": "required", "number": "optional", "analysis": "required", **properties}
