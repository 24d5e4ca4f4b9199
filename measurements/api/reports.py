"""Test reports: reading them, and what each still needs."""

from typing import Any

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework import generics, serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts import audit
from accounts.acts import caller
from accounts.models import AuditEntry
from measurements.api.entries import EntrySerializer
from measurements.api.schema import DossierField, PlanBody, ResultField
from measurements.models import TestReport
from measurements.particulars import SAMPLING_SYSTEMS
from measurements.selectors.assessment import assess
from measurements.selectors.dossiers import plan_of
from measurements.selectors.reports import reports
from web.api.lists import ChangedSince, IdFilter
from web.api.serializers import Input


class ParticularsSerializer(Input):
    submitted_on = serializers.DateField(required=False, help_text="When the vehicle was submitted.")
    dynamometer_setting_method = serializers.CharField(required=False, allow_blank=True, max_length=500)
    absorbed_power = serializers.CharField(
        required=False, allow_blank=True, max_length=100, help_text="With its speed: 2.1 kW at 50 km/h."
    )
    sampling_system = serializers.ChoiceField(list(SAMPLING_SYSTEMS.items()), required=False)
    performance_check = serializers.CharField(required=False, allow_blank=True, max_length=500)


class TestReportRowSerializer(serializers.ModelSerializer[TestReport]):
    url = serializers.HyperlinkedIdentityField("api:report")
    laboratory_name = serializers.CharField(source="laboratory.name")
    manufacturer_name = serializers.CharField(source="manufacturer.name")

    class Meta:
        model = TestReport
        fields = [
            *(
                "id",
                "url",
                "number",
                "version",
                "replaces",
                "title",
                "regime",
                "purpose",
                "state",
                "revision",
            ),
            *("laboratory", "laboratory_name", "manufacturer", "manufacturer_name"),
            *("created_at", "updated_at", "signed_at"),
        ]
        read_only_fields = fields


class ObstacleSerializer(serializers.Serializer):
    message = serializers.CharField()
    entry = serializers.IntegerField(source="entry.pk", allow_null=True)


class TestReportSerializer(TestReportRowSerializer):
    entries_url = serializers.HyperlinkedIdentityField("api:report-entries")
    plan_url = serializers.HyperlinkedIdentityField("api:report-plan")
    signed_by = serializers.CharField(source="record.signed_by", allow_null=True)
    particulars = ParticularsSerializer()
    verdict = serializers.ChoiceField(["pass", "fail", "incomplete"], source="assessment.verdict")
    obstacles = ObstacleSerializer(source="assessment.obstacles", many=True, help_text="What stops signing.")
    entries = EntrySerializer(source="assessment.entries", many=True)
    dossier = DossierField(source="assessment.dossier")
    result = ResultField(source="assessment.result", allow_null=True)

    class Meta(TestReportRowSerializer.Meta):
        fields = [
            *TestReportRowSerializer.Meta.fields,
            *("entries_url", "plan_url", "correction_reason", "signed_by", "remarks", "particulars"),
            *("verdict", "obstacles", "entries", "dossier", "result"),
        ]
        read_only_fields = fields

    def to_representation(self, report: Any) -> dict[str, Any]:
        report.assessment = assess(report)
        return super().to_representation(report)


class ReportEventSerializer(serializers.ModelSerializer[AuditEntry]):
    class Meta:
        model = AuditEntry
        fields = ["at", "actor_name", "actor_organisation", "action", "summary", "details"]
        read_only_fields = fields


class ReportFilter(ChangedSince):
    laboratory = IdFilter()
    manufacturer = IdFilter()

    class Meta:
        model = TestReport
        fields = ["state", "regime", "purpose", "number"]


@extend_schema_view(get=extend_schema(summary="List test reports"))
class Reports(generics.ListAPIView[TestReport]):
    queryset = TestReport.objects.none()
    serializer_class = TestReportRowSerializer
    filterset_class = ReportFilter

    def get_queryset(self) -> QuerySet[TestReport]:
        return reports(caller(self.request)).defer("subject", "dossier", "result", "record")


class Report(APIView):
    @extend_schema(summary="Read a test report", responses=TestReportSerializer)
    def get(self, request: Request, pk: int) -> Response:
        """An open report is judged as it stands; a signed one is given as it was signed."""
        report = get_object_or_404(reports(caller(request)), pk=pk)
        return Response(TestReportSerializer(report, context={"request": request}).data)


class ReportPlan(APIView):
    @extend_schema(summary="The tests, settings and readings that a report needs", responses=PlanBody)
    def get(self, request: Request, pk: int) -> Response:
        return Response(plan_of(get_object_or_404(reports(caller(request)), pk=pk)))


@extend_schema_view(get=extend_schema(summary="A report's history, newest first"))
class ReportHistory(generics.ListAPIView[AuditEntry]):
    queryset = AuditEntry.objects.none()
    serializer_class = ReportEventSerializer

    def get_queryset(self) -> QuerySet[AuditEntry]:
        return audit.history(get_object_or_404(reports(caller(self.request)), pk=self.kwargs["pk"]))
