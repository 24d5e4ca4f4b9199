"""The forms of a report's entries."""

from dataclasses import replace
from typing import Any

from django import forms
from django.db.models import Q, QuerySet

from engine.dossier import describe
from measurements.forms.hints import hints_for
from measurements.forms.schema import SchemaForm
from measurements.models import Entry, FuelBatch, Instrument
from measurements.selectors.dossiers import MAX_REASON, open_needs, plan_of
from measurements.services.entries import Equipment
from web import clock
from web.forms import DayField, Form, LongTextField, mark_needed


class EntryForm(SchemaForm):
    tested_on = DayField(label="Day of the test", required=False)
    vin = forms.CharField(label="VIN", required=False, max_length=60)
    instruments = forms.ModelMultipleChoiceField(
        Instrument.objects.none(), label="Instruments", required=False, widget=forms.CheckboxSelectMultiple
    )
    fuel_batch = forms.ModelChoiceField(FuelBatch.objects.none(), required=False, empty_label="None named")
    reason = LongTextField(
        label="Reason for the correction",
        help_text="The report shows it, with the values before and after.",
        required=False,
        rows=2,
    )
    revision = forms.IntegerField(widget=forms.HiddenInput)

    def __init__(self, *data: Any, entry: Entry) -> None:
        """`entry` is the one to correct, or an unsaved one that names the report and the part."""
        plan = plan_of(entry.report)
        model = describe(f"tests.{entry.part}").model
        assert model is not None
        # A new entry starts with the equipment and the layout of the one before it, and none of its readings.
        like = entry if entry.pk else entry.report.entries.filter(part=entry.part).order_by("number").last()
        used = Equipment.of(like) if like else Equipment()
        earlier = like.readings if like and not entry.pk else {}
        hints = hints_for(entry.kind, plan)
        if "bags" in hints and earlier.get("bags"):
            hints["bags"] = replace(hints["bags"], least=len(earlier["bags"]))
        initial = {
            "tested_on": entry.tested_on or clock.today(),
            "vin": entry.vin,
            "instruments": used.instruments,
            "fuel_batch": used.fuel_batch,
            "revision": entry.revision,
        }
        super().__init__(
            *data,
            model=model,
            needs=open_needs(entry.report, entry.kind, plan),
            hints=hints,
            values=entry.readings,
            like=earlier,
            initial=initial,
        )
        self._offer("instruments", Instrument.objects.all(), [each.pk for each in used.instruments], entry)
        self._offer("fuel_batch", FuelBatch.objects.all(), [like.fuel_batch_id] if like else [], entry)
        self._drop_unasked(entry)

    def answers(self, *, unfinished: bool) -> dict[str, Any]:
        """The arguments of the service that saves the entry."""
        given = self.cleaned_data
        return {
            "readings": self.typed() if unfinished else self.values(),
            "tested_on": given.get("tested_on"),
            "vin": given.get("vin", ""),
            "equipment": Equipment(list(given.get("instruments", ())), given.get("fuel_batch")),
            "unfinished": unfinished,
        }

    def _offer(self, name: str, known: QuerySet[Any], named: list[Any], entry: Entry) -> None:
        in_use = Q(retired_on=None) | Q(retired_on__gte=entry.report.created_at.date())
        offered = known.filter(in_use | Q(pk__in=named), laboratory=entry.report.laboratory_id)
        if entry.kind.is_options or not offered.exists():
            del self.fields[name]
        else:
            self.set_queryset(name, offered)

    def _drop_unasked(self, entry: Entry) -> None:
        asked = {
            "tested_on": not entry.kind.is_options,
            "vin": not entry.kind.is_options and (entry.report.purpose == "production" or bool(entry.vin)),
            "reason": bool(entry.pk) and not entry.unfinished,
            "revision": bool(entry.pk),
        }
        for name, is_asked in asked.items():
            # The service demands them, so that unfinished work can be saved without.
            mark_needed(self.fields[name])
            if not is_asked:
                del self.fields[name]


class VoidForm(Form):
    reason = LongTextField(label="Why does it not count?", max_length=MAX_REASON, rows=3)
    revision = forms.IntegerField(widget=forms.HiddenInput)
