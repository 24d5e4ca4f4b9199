"""The calculator's forms. All its state is in them, so nothing is stored."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from django import forms

import engine
import limits
from engine.dossier import Vehicle, describe
from limits.terms import CHOICES, TESTS
from measurements.forms.hints import RUN_WAYS, hints_for
from measurements.forms.schema import SchemaForm
from measurements.listing import readings_of
from measurements.parts import NO_PLAN, PARTS
from web import clock
from web.errors import Invalid
from web.forms import DayField, mark_needed

ROUTE = "tests.type_1.route"
BRIEF = ("category", "fuel", "second_fuel", "unladen_mass_kg", "engine_capacity_cm3")


class VehicleForm(SchemaForm):
    regime = forms.ChoiceField(choices=lambda: list(limits.short_titles().items()))
    date = DayField(label="Day of the decision", initial=clock.today)
    route = forms.ChoiceField(choices=CHOICES["route"], required=False)

    def __init__(self, data: Any, *, regime: str, known: dict[str, Any] | None = None) -> None:
        """What is `known` of the vehicle narrows the questions."""
        needs = engine.vehicle_fields(regime)
        with suppress(engine.DossierError):
            needs = engine.vehicle_fields(regime, known) if known else needs
        # Gearing matters only to an extension.
        needs.pop("speeds_at_1000_rpm_kmh", None)
        super().__init__(data, model=Vehicle, needs=needs, root="vehicle", initial={"regime": regime})
        mark_needed(self.fields["route"])
        if "routes" not in limits.regime(regime):
            del self.fields["route"]

    def field_for(self, path: str) -> str | None:
        return super().field_for("route" if path == ROUTE else path)

    def subject(self) -> dict[str, Any]:
        """The dossier without results, as far as it could be read."""
        given = self.cleaned_data
        day = given.get("date") or clock.today()
        subject = {"regime": self.initial["regime"], "date": day.isoformat(), "vehicle": self.values()}
        if given.get("route", "") not in ("", "standard"):
            subject["tests"] = {"type_1": {"route": given["route"]}}
        return subject


class ResultsForm(SchemaForm):
    """One whole test. It may be left empty."""

    def __init__(self, data: Any, *, name: str, plan: dict[str, Any]) -> None:
        self.name, self.title = name, TESTS[name]
        fields = plan["tests"].get(name, {}).get("fields", {})
        # Only a report has to record the conditions.
        needs = {path: "optional" if need == "expected" else need for path, need in fields.items()}
        hints = hints_for(PARTS[name], plan)
        if runs := PARTS.get(f"{name}.runs"):
            hints |= {f"runs.{path}".rstrip("."): hint for path, hint in hints_for(runs, plan).items()}
            hints["runs"] = replace(hints["runs"], noun="Run", ways=(RUN_WAYS[-1], *RUN_WAYS[:-1]))
        model = describe(f"tests.{name}").model
        assert model is not None
        super().__init__(data, model=model, needs=needs, hints=hints, root=f"tests.{name}", may_be_empty=True)


def typed_in_calculator(data: Mapping[str, Any]) -> dict[str, Any]:
    """Its fields among those of a post, but for the regime."""
    return {
        name: data[name] for name in data if name.partition(".")[0] in ("date", "route", "vehicle", "tests")
    }


class Calculator:
    """Reads a post, and works out as much as it allows: the plan, and then the result."""

    def __init__(self, data: Any, regime: str) -> None:
        self.regime = regime
        self.plan: dict[str, Any] | None = None
        self.result: dict[str, Any] | None = None
        self.dossier: dict[str, Any] = {}
        self.vehicle = VehicleForm(None, regime=regime)
        self.tests: list[ResultsForm] = []
        if data is not None:
            self._read_vehicle(data, regime)
            self._read_results(data)

    @property
    def forms_with_errors(self) -> list[SchemaForm]:
        return [form for form in (self.vehicle, *self.tests) if form.errors]

    @property
    def in_brief(self) -> list[str]:
        """The facts that tell most about a vehicle that could be planned."""
        readings = readings_of("vehicle", self.dossier["vehicle"])
        return [reading.words for reading in readings if reading.path.removeprefix("vehicle.") in BRIEF]

    def _read_vehicle(self, data: Any, regime: str) -> None:
        # A row is added or removed in a test, and never here.
        data = data.copy()
        for button in ("add_row", "remove_row"):
            data.pop(button, None)
        first = VehicleForm(data, regime=regime)
        first.full_clean()
        self.vehicle = VehicleForm(data, regime=regime, known=first.values())
        self.vehicle.full_clean()
        self.dossier = self.vehicle.subject()
        try:
            plan = engine.plan(self.dossier)
        except engine.DossierError as refusal:
            self.vehicle.add_refusal(Invalid(refusal.errors))
        else:
            self.plan = None if self.vehicle.errors else plan

    def _read_results(self, data: Any) -> None:
        plan = self.plan or NO_PLAN
        for name in TESTS:
            posted = any(key.startswith(f"tests.{name}.") for key in data)
            form = ResultsForm(data if posted else None, name=name, plan=plan)
            # What was typed stays, even while the vehicle does not need that test.
            if name in plan["tests"] or form.sheet.filled:
                self.tests.append(form)
        bound = [form for form in self.tests if form.is_bound]
        if self.plan and bound and not any(form.changes_rows for form in bound):
            self._judge(bound)

    def _judge(self, bound: list[ResultsForm]) -> None:
        tests = self.dossier.setdefault("tests", {})
        for form in bound:
            form.full_clean()
            if values := form.values():
                tests[form.name] = values | tests.get(form.name, {})
        try:
            result = engine.evaluate(self.dossier)
        except engine.DossierError as refusal:
            left = refusal.errors
            for form in bound:
                own = [error for error in left if f"{error['path']}.".startswith(f"{form.root}.")]
                form.add_refusal(Invalid(own))
                left = [error for error in left if error not in own]
            self.vehicle.add_refusal(Invalid(left))
        else:
            self.result = None if self.forms_with_errors else result
