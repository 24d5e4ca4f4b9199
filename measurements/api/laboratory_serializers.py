"""The laboratory's register and checks in the API."""

from typing import Any

from drf_spectacular.utils import extend_schema_field, inline_serializer
from rest_framework import serializers

import limits
from engine.laboratory.catalogue import CHECKS
from engine.laboratory.instruments import INSTRUMENTS
from limits.terms import CHOICES
from measurements.models import FuelBatch, Instrument, LaboratoryCheck
from web.api.serializers import Input

_ITEM = ["id", "url", "laboratory", "name", "retired_on", "created_at", "updated_at"]


class InstrumentSerializer(serializers.ModelSerializer):
    url = serializers.HyperlinkedIdentityField("api:instrument-detail")

    class Meta:
        model = Instrument
        fields = [*_ITEM, "kind", "make_and_model", "serial_number"]


class FuelBatchSerializer(serializers.ModelSerializer):
    url = serializers.HyperlinkedIdentityField("api:fuel-batch-detail")

    class Meta:
        model = FuelBatch
        fields = [*_ITEM, "fuel", "supplier", "batch_number"]


def _optional(length: int) -> serializers.CharField:
    return serializers.CharField(max_length=length, required=False, allow_blank=True)


class ItemInput(Input):
    name = serializers.CharField(max_length=100)
    retired_on = serializers.DateField(required=False, allow_null=True, help_text="Its last day in use.")


class InstrumentDescriptionInput(ItemInput):
    make_and_model = _optional(200)
    serial_number = _optional(100)


class InstrumentInput(InstrumentDescriptionInput):
    kind = serializers.ChoiceField(list(INSTRUMENTS.items()))


class FuelBatchDescriptionInput(ItemInput):
    supplier = _optional(200)
    batch_number = _optional(100)


class FuelBatchInput(FuelBatchDescriptionInput):
    fuel = serializers.ChoiceField(list(CHOICES["fuel"].items()))


class StandingQuery(serializers.Serializer):
    regime = serializers.CharField(required=False, help_text="By default that of its latest check.")
    day = serializers.DateField(required=False, help_text="By default today.")
    route = serializers.ChoiceField(list(CHOICES["route"]), required=False)
    production = serializers.BooleanField(required=False, help_text="For a check of production.")

    def validate_regime(self, id: str) -> str:
        if id not in [each.id for each in limits.regimes()]:
            raise serializers.ValidationError("There is no such regime.")
        return id


class DutySerializer(serializers.Serializer):
    kind = serializers.CharField()
    title = serializers.CharField()
    need = serializers.CharField(help_text="required, recommended or optional")
    state = serializers.CharField(help_text="current, missing, overdue or failed")
    blocks = serializers.BooleanField()
    check = serializers.IntegerField(source="last.pk", allow_null=True, help_text="What the state rests on.")
    valid_through = serializers.DateField(allow_null=True)
    cited = serializers.DictField(child=serializers.CharField(), help_text="The `source` and its `anchor`.")


class EquipmentStandingSerializer(serializers.Serializer):
    regime = serializers.CharField(source="regime.id")
    day = serializers.DateField()
    usable = serializers.BooleanField(help_text="Whether a run of that day could name it.")
    valid_through = serializers.DateField(allow_null=True)
    duties = DutySerializer(many=True)


class DueSerializer(serializers.Serializer):
    instrument = serializers.IntegerField(allow_null=True)
    fuel_batch = serializers.IntegerField(allow_null=True)
    name = serializers.CharField()
    regime = serializers.CharField()
    duty = DutySerializer()


class CheckKindSerializer(serializers.Serializer):
    kind = serializers.CharField()
    title = serializers.CharField()
    subjects = serializers.ListField(
        child=serializers.CharField(), help_text="Kinds of instrument, fuel or vehicle."
    )
    regimes = serializers.ListField(child=serializers.CharField())
    readings = serializers.DictField(help_text="The JSON Schema of its readings.")


class CheckReadingsInput(Input):
    regime = serializers.CharField()
    kind = serializers.ChoiceField(list(CHECKS))
    readings = serializers.JSONField(
        help_text="As the kind's schema under `laboratory-check-kinds/` has them."
    )


class LaboratoryCheckInput(CheckReadingsInput):
    instrument = serializers.IntegerField(required=False, min_value=1, max_value=2**53)
    fuel_batch = serializers.IntegerField(required=False, min_value=1, max_value=2**53)
    vehicle = _optional(200)
    checked_on = serializers.DateField()
    valid_through = serializers.DateField(required=False, allow_null=True)
    remarks = _optional(10_000)
    file = serializers.FileField(
        required=False, help_text="In a multipart body, where `readings` is JSON text."
    )


class VoidCheckInput(Input):
    reason = serializers.CharField(max_length=2000)


def _rows(help_text: str) -> serializers.ListField:
    return serializers.ListField(child=serializers.DictField(), help_text=help_text)


class CheckResultSerializer(serializers.Serializer):
    """Describes the engine's result, for the schema."""

    regime = serializers.CharField()
    kind = serializers.CharField()
    title = serializers.CharField()
    verdict = serializers.CharField(help_text="pass, fail or incomplete")
    summary = serializers.CharField()
    figures = _rows("Each with `part`, `name`, `value` and `unit`.")
    requirements = _rows("Each with `part`, `name`, `value`, `unit`, `wanted`, `met` and `source`.")
    charts = _rows("Each with its `points` and `line`.")
    findings = _rows("As in the result of a dossier.")
    trace = _rows("As in the result of a dossier.")
    rulebook = serializers.CharField()


class LaboratoryCheckSummarySerializer(serializers.ModelSerializer):
    url = serializers.HyperlinkedIdentityField("api:laboratory-check-detail")
    recorded_by = serializers.CharField(source="recorded_by.name")
    voiding = inline_serializer(
        "CheckVoiding",
        {"reason": serializers.CharField(), "voided_at": serializers.DateTimeField()},
        allow_null=True,
    )

    class Meta:
        model = LaboratoryCheck
        fields = [
            *("id", "url", "laboratory", "instrument", "fuel_batch", "vehicle", "kind", "title", "regime"),
            *("checked_on", "valid_through", "verdict", "recorded_by", "recorded_at", "voiding"),
        ]


class LaboratoryCheckSerializer(LaboratoryCheckSummarySerializer):
    result = serializers.SerializerMethodField()
    file_name = serializers.CharField(source="attachment.name", allow_null=True)
    file_sha256 = serializers.CharField(source="attachment.sha256", allow_null=True)

    class Meta(LaboratoryCheckSummarySerializer.Meta):
        fields = [
            *LaboratoryCheckSummarySerializer.Meta.fields,
            "remarks",
            "file_name",
            "file_sha256",
            "readings",
            "result",
        ]

    @extend_schema_field(CheckResultSerializer)
    def get_result(self, check: LaboratoryCheck) -> Any:
        return check.result
