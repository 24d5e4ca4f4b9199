"""What the endpoints for files take and give."""

from typing import Any

from django.db.models import BigIntegerField
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers as s

from engine.screening import VERDICTS
from limits.terms import CHOICES
from measurements.files.numbers import MARKS
from measurements.files.problems import Question
from measurements.models import FileImport
from web.api.serializers import Input

LOGS = ("trace", "hc_recording")


def _text(**options: Any) -> s.CharField:
    return s.CharField(allow_blank=True, **options)


def _texts(**options: Any) -> s.ListField:
    return s.ListField(child=_text(), **options)


def _id(**options: Any) -> s.IntegerField:
    return s.IntegerField(min_value=1, max_value=BigIntegerField.MAX_BIGINT, **options)


class NewImport(Input):
    file = s.FileField()
    kind = s.ChoiceField(["bags", "results", "sample", "ageing", "smoke", *LOGS])
    report = _id(required=False, help_text="The test report, for readings.")
    part = s.CharField(required=False, help_text="Such as `type_6.runs`. Else the first that takes the kind.")
    run = _id(required=False, help_text="The entry, for a speed trace or an HC recording.")
    bag = s.IntegerField(required=False, min_value=1, help_text="Whose HC was recorded, from 1.")

    def validate(self, values: dict[str, Any]) -> dict[str, Any]:
        needed, *unused = ("run", "report", "part") if values["kind"] in LOGS else ("report", "run", "bag")
        errors = {key: "This kind of file does not take it." for key in unused if key in values}
        if needed not in values:
            errors[needed] = "This kind of file needs it."
        if errors:
            raise s.ValidationError(errors)
        return values


class NewScreening(Input):
    file = s.FileField()
    regime = s.CharField()
    category = s.ChoiceField(
        list(CHOICES["category"]), required=False, help_text="Where a row gives none: M1."
    )
    fuel = s.ChoiceField(list(CHOICES["fuel"]), required=False, help_text="Where a row gives none.")
    date = s.DateField(required=False, source="day", help_text="Selects dated limits: today.")


class NewTraceCheck(Input):
    file = s.FileField()
    regime = s.CharField()
    cycle = s.ChoiceField(list(CHOICES["cycle"]))
    automatic = s.BooleanField(default=False)


class FileAnswers(Input):
    sheet = s.CharField(required=False, max_length=200)
    encoding = s.CharField(required=False, max_length=40)
    decimal_mark = s.ChoiceField(list(MARKS), required=False)
    columns = s.DictField(
        child=s.CharField(max_length=200),
        required=False,
        help_text="For a field's key, its column's letter, number or heading, or `none`.",
    )
    units = s.DictField(
        child=s.CharField(max_length=40),
        required=False,
        help_text="For a field's key, its unit. The empty key stands for every field that can have the unit.",
    )
    skip_empty = s.BooleanField(required=False, help_text="Leave out rows that lack a required value.")


class ImportConfirmation(Input):
    revision = _id(help_text="Of the import as you checked it.")
    tested_on = s.DateField(required=False, help_text="Where the file gives no day.")
    vin = s.CharField(required=False, max_length=60, help_text="Where the file gives none.")
    unfinished = s.BooleanField(default=False, help_text="Keep the entries unchecked, to be finished later.")
    reason = s.CharField(
        required=False, max_length=2000, help_text="Needed to replace what the report holds."
    )


class DeviationAndReason(Input):
    number = _id()
    reason = _text(max_length=30, help_text="One of the deviation's `lawful_reasons`; empty takes one back.")


class DeviationReasons(Input):
    run = _id(help_text="The entry, in the open version of its report.")
    reasons = DeviationAndReason(many=True, allow_empty=False)
    remarks = _text(default="", max_length=1000)


class FileProblem(s.Serializer):
    message = _text()
    sheet = _text()
    row = s.IntegerField(allow_null=True)
    column = _text()
    question = s.ChoiceField(
        [each.value for each in Question], allow_null=True, help_text="The answer that settles it."
    )
    field = _text()
    choices = _texts()


class FileColumn(s.Serializer):
    letter = _text()
    heading = _text()
    examples = _texts()


class FileField(s.Serializer):
    key = _text()
    title = _text(source="label")
    column = _text(help_text="Empty if the file does not hold it.")
    unit = _text()
    unit_from = s.ChoiceField(["", "heading", "cells", "answer", "assumed"])
    units = _texts(help_text="Those that it can have. Values are converted to the first.")


class FileRow(s.Serializer):
    row = s.IntegerField()
    place = _text(default="", help_text="In words, for in a table that is sideways the record is a column.")
    values = _texts(help_text="One for each field that has a column.")


class Understood(s.Serializer):
    sheets = _texts()
    sheet = _text()
    encoding = _text()
    separator = _text()
    decimal_mark = _text()
    header_row = s.IntegerField(allow_null=True)
    sideways = s.BooleanField(
        default=False,
        help_text="The headings stand down the side. Each `letter` and `column` is then a row's number.",
    )
    remembered = s.BooleanField(help_text="The answers are those given for an earlier file of this layout.")
    columns = FileColumn(many=True)
    mapping = FileField(many=True, source="fields")
    row_count = s.IntegerField()
    rows = FileRow(many=True)
    notes = _texts()
    problems = FileProblem(many=True)


class ImportSummary(s.ModelSerializer):
    url = s.HyperlinkedIdentityField("api:import-detail")
    name = s.CharField(source="original.name")
    sha256 = s.CharField(source="original.sha256")
    original_url = s.HyperlinkedIdentityField("api:import-original")

    class Meta:
        model = FileImport
        fields = [
            *("id", "url", "kind", "name", "sha256", "original_url", "regime", "report", "run"),
            *("state", "progress_pct", "revision", "created_at", "updated_at"),
        ]


class Import(ImportSummary):
    options = s.DictField()
    answers = s.DictField()
    understood = s.SerializerMethodField(help_text="Null while the file is being read.")
    outcome = s.SerializerMethodField(
        help_text="Once it is ready: `entries` to be made, each with its `faults`; `trace`, as `homologa "
        "trace` gives it; or `screening`, with its counts."
    )

    class Meta(ImportSummary.Meta):
        fields = [*ImportSummary.Meta.fields, "options", "answers", "understood", "outcome", "entries"]

    @extend_schema_field(Understood(allow_null=True))
    def get_understood(self, upload: FileImport) -> dict[str, Any] | None:
        return Understood(upload.understood).data if upload.understood else None

    def get_outcome(self, upload: FileImport) -> dict[str, Any]:
        return {key: value for key, value in upload.outcome.items() if key != "plot"}


class ScreenedVehicle(s.Serializer):
    row = s.IntegerField()
    verdict = s.ChoiceField(VERDICTS)
    vehicle = _text()
    fuel = _text()
    results = s.DictField(child=_text())
    limits = s.DictField(child=_text())
    highest_pct_of_limit = _text(allow_null=True)
    source = _text()  # type: ignore[assignment]
    reasons = _texts()
    warnings = _texts()


class ScreenedVehicles(s.Serializer):
    results = ScreenedVehicle(many=True)
    next = s.URLField(allow_null=True)


class VehicleQuery(s.Serializer):
    verdict = s.ChoiceField(VERDICTS, required=False)
    after_row = s.IntegerField(default=0, min_value=0)


class ExportQuery(s.Serializer):
    verdict = s.ChoiceField(VERDICTS, required=False)
    export = s.ChoiceField(["csv", "xlsx"], default="csv")
