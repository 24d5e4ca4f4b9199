"""A report's entries: entering, reading, correcting and voiding them."""

from typing import Any

from django.db.models import BigIntegerField
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.reverse import reverse
from rest_framework.views import APIView

from accounts.acts import caller
from measurements.api.schema import ReadingsField
from measurements.models import Entry, FuelBatch, Instrument
from measurements.parts import PARTS
from measurements.selectors.assessment import assess
from measurements.selectors.dossiers import Placed
from measurements.selectors.reports import entries, reports, require_laboratory
from measurements.services.entries import Equipment, add_entry, correct_entry, void_entry
from web.api.lists import one_page, whole_list
from web.api.serializers import Input
from web.errors import Problems

MAX_ID = BigIntegerField.MAX_BIGINT


class ChangeSerializer(serializers.Serializer):
    label = serializers.CharField()  # type: ignore[assignment]
    before = serializers.CharField(allow_blank=True)
    after = serializers.CharField(allow_blank=True)


class EntryCorrectionSerializer(serializers.Serializer):
    at = serializers.DateTimeField()
    by = serializers.CharField()
    reason = serializers.CharField()
    changes = ChangeSerializer(many=True)


class EntrySerializer(serializers.Serializer):
    id = serializers.IntegerField(source="entry.pk")
    url = serializers.SerializerMethodField()
    report = serializers.IntegerField(source="entry.report_id")
    part = serializers.ChoiceField(list(PARTS), source="entry.part")
    number = serializers.IntegerField(source="entry.number")
    title = serializers.CharField(source="entry.title")
    path = serializers.CharField(
        allow_blank=True, help_text="Its place in the dossier; empty if it has none."
    )
    revision = serializers.IntegerField(source="entry.revision")
    tested_on = serializers.DateField(source="entry.tested_on", allow_null=True)
    vin = serializers.CharField(source="entry.vin", allow_blank=True)
    readings = serializers.DictField(source="entry.readings")
    instruments = serializers.SerializerMethodField()
    fuel_batch = serializers.IntegerField(source="entry.fuel_batch_id", allow_null=True)
    unfinished = serializers.BooleanField(source="entry.unfinished")
    entered_by = serializers.CharField(source="entry.entered_by.name")
    voided_at = serializers.DateTimeField(source="entry.voided_at", allow_null=True)
    void_reason = serializers.CharField(source="entry.void_reason", allow_blank=True)
    corrections = EntryCorrectionSerializer(source="entry.corrections", many=True)
    checks = serializers.DictField(help_text="What its instruments, fuel, speed trace and files show.")

    def get_url(self, placed: Placed) -> str:
        return reverse("api:entry", [placed.entry.pk], request=self.context["request"])

    def get_instruments(self, placed: Placed) -> list[int]:
        return [instrument.pk for instrument in placed.entry.instruments.all()]


class Measured(Input):
    readings = ReadingsField()
    tested_on = serializers.DateField(required=False, help_text="Needed, except for a test's options.")
    vin = serializers.CharField(required=False, allow_blank=True, help_text="Needed in a production check.")
    instruments = serializers.ListField(
        child=serializers.IntegerField(min_value=1, max_value=MAX_ID), required=False, max_length=100
    )
    fuel_batch = serializers.IntegerField(min_value=1, max_value=MAX_ID, required=False, allow_null=True)
    unfinished = serializers.BooleanField(default=False, help_text="Keep it unchecked, and do not judge it.")


class EntryInput(Measured):
    part = serializers.ChoiceField(list(PARTS), help_text="Where the readings stand under `tests`.")


class EntryCorrectionInput(Measured):
    revision = serializers.IntegerField(help_text="The entry's `revision`, as you read it.")
    reason = serializers.CharField(
        default="", max_length=10_000, help_text="Needed unless it was unfinished."
    )


class EntryVoidingInput(Input):
    reason = serializers.CharField()
    revision = serializers.IntegerField(required=False)


class ReportEntries(APIView):
    @extend_schema(
        summary="List a report's entries, in the order of testing",
        responses=whole_list("EntryList", EntrySerializer(many=True)),
    )
    def get(self, request: Request, pk: int) -> Response:
        placed = assess(get_object_or_404(reports(caller(request)), pk=pk)).entries
        listed = EntrySerializer(placed, many=True, context={"request": request})
        return one_page(listed.data)

    @extend_schema(summary="Enter a run or a test", request=EntryInput, responses={201: EntrySerializer})
    def post(self, request: Request, pk: int) -> Response:
        report = get_object_or_404(reports(caller(request)), pk=pk)
        require_laboratory(caller(request), report)
        given = _with_equipment(EntryInput.read(request), report.laboratory_id, Equipment())
        return _entry(request, add_entry(caller(request), report, **given), status=201)


class OneEntry(APIView):
    @extend_schema(summary="Read an entry", responses=EntrySerializer)
    def get(self, request: Request, pk: int) -> Response:
        return _entry(request, get_object_or_404(entries(caller(request)), pk=pk))


class CorrectEntry(APIView):
    @extend_schema(
        summary="Correct or finish an entry", request=EntryCorrectionInput, responses=EntrySerializer
    )
    def post(self, request: Request, pk: int) -> Response:
        """`readings` replace the old ones whole. Any other key that is left out keeps its value."""
        entry = _own_entry(request, pk)
        given = _with_equipment(
            EntryCorrectionInput.read(request), entry.report.laboratory_id, Equipment.of(entry)
        )
        return _entry(request, correct_entry(caller(request), entry, **given))


class VoidEntry(APIView):
    @extend_schema(summary="Void an entry", request=EntryVoidingInput, responses=EntrySerializer)
    def post(self, request: Request, pk: int) -> Response:
        """It no longer counts, and stays in the report with the reason."""
        entry = _own_entry(request, pk)
        return _entry(request, void_entry(caller(request), entry, **EntryVoidingInput.read(request)))


def _own_entry(request: Request, pk: int) -> Entry:
    entry = get_object_or_404(entries(caller(request)), pk=pk)
    require_laboratory(caller(request), entry.report)
    return entry


def _with_equipment(given: dict[str, Any], laboratory: int, used: Equipment) -> dict[str, Any]:
    named = set(given.pop("instruments", [instrument.pk for instrument in used.instruments]))
    batch = given.pop("fuel_batch", used.fuel_batch and used.fuel_batch.pk)
    instruments = list(Instrument.objects.filter(laboratory=laboratory, pk__in=named))
    fuel_batch = FuelBatch.objects.filter(laboratory=laboratory, pk=batch).first()
    problems = Problems()
    for unknown in sorted(named - {instrument.pk for instrument in instruments}):
        problems.add("instruments", f"This laboratory has no instrument {unknown}.")
    if batch and not fuel_batch:
        problems.add("fuel_batch", f"This laboratory has no fuel batch {batch}.")
    problems.refuse_if_any()
    return given | {"equipment": Equipment(instruments, fuel_batch)}


def _entry(request: Request, entry: Entry, status: int = 200) -> Response:
    placed = next(placed for placed in assess(entry.report).entries if placed.entry == entry)
    return Response(EntrySerializer(placed, context={"request": request}).data, status=status)
