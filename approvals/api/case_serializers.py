"""How the API shows a case."""

from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers
from rest_framework.reverse import reverse

from accounts.acts import caller
from accounts.models import AuditEntry
from approvals.models import Application, Decision, Query, Recommendation
from approvals.selectors.case_file import CaseFile
from approvals.workflow import WAITS_FOR, Act
from measurements.api.schema import DossierField, ResultField
from measurements.models import TestReport

VERDICTS = ["pass", "fail", "incomplete"]


class ApplicationSerializer(serializers.ModelSerializer):
    url = serializers.HyperlinkedIdentityField("api:application")
    make = serializers.CharField()
    type = serializers.CharField()
    manufacturer_name = serializers.CharField()
    approval_number = serializers.CharField(allow_null=True)
    waits_for = serializers.ChoiceField(sorted(set(WAITS_FOR.values())), allow_null=True)

    class Meta:
        model = Application
        fields = [
            *("id", "url", "reference", "kind", "regime", "state", "waits_for", "waiting_since", "due_on"),
            *("vehicle_type", "make", "type", "manufacturer", "manufacturer_name"),
            *("officer", "technical_service", "approval", "approval_number", "updated_at"),
        ]
        read_only_fields = fields


class QuerySerializer(serializers.ModelSerializer):
    asked_by = serializers.CharField()
    answered_by = serializers.CharField(allow_null=True)

    class Meta:
        model = Query
        exclude = ["application"]


class RecommendationSerializer(serializers.ModelSerializer):
    made_by = serializers.CharField()

    class Meta:
        model = Recommendation
        exclude = ["application"]


class CaseReportSerializer(serializers.ModelSerializer):
    url = serializers.HyperlinkedIdentityField("api:report")

    class Meta:
        model = TestReport
        fields = ["id", "url", "number", "laboratory", "state", "verdict", "signed_at"]


class DecisionSerializer(serializers.ModelSerializer):
    url = serializers.HyperlinkedIdentityField("api:decision")
    decided_by = serializers.CharField()

    class Meta:
        model = Decision
        fields = [
            *("id", "url", "outcome", "regime", "number", "extension", "revision", "letter"),
            *("approval", "application", "manufacturer", "version", "decided_on", "decided_at", "decided_by"),
            *("second_person_waived", "reason", "remarks", "basis", "verdict", "rulebook"),
        ]


class CaseSerializer(ApplicationSerializer):
    """An application with its evidence."""

    make = serializers.CharField(source="vehicle_type.make")
    type = serializers.CharField(source="vehicle_type.name")
    manufacturer_name = serializers.CharField(source="manufacturer.name")
    approval_number = serializers.CharField(source="approval.number", allow_null=True)
    draft_url = serializers.SerializerMethodField(help_text="Null unless you may change the draft now.")
    version_url: Any = serializers.HyperlinkedRelatedField(
        "api:version", source="version", read_only=True, allow_null=True
    )
    days_left = serializers.IntegerField(allow_null=True, help_text="Below zero once the case is overdue.")
    clock_is_stopped = serializers.BooleanField()
    acts = serializers.SerializerMethodField(help_text="The acts that are open to you now.")
    verdict = serializers.SerializerMethodField()
    against_grant = serializers.SerializerMethodField(help_text="Why the case cannot be granted.")
    reports = serializers.SerializerMethodField()
    queries = serializers.SerializerMethodField()
    recommendations = serializers.SerializerMethodField(help_text="Empty outside the authority.")
    decision = DecisionSerializer(allow_null=True)

    class Meta(ApplicationSerializer.Meta):
        fields = [
            *ApplicationSerializer.Meta.fields,
            *("applicant", "version", "revision", "ten_tests", "durability", "submitted_at", "closed_at"),
            *("days_left", "clock_is_stopped", "stopped_days", "acts", "verdict", "against_grant"),
            *("reports", "queries", "recommendations", "decision", "draft_url", "version_url"),
        ]

    def to_representation(self, application: Application) -> dict[str, Any]:
        self.file = CaseFile(caller(self.context["request"]), application)
        return super().to_representation(application)

    def get_draft_url(self, application: Application) -> str | None:
        if Act.EDIT not in self.file.acts:
            return None
        return reverse("api:draft", [application.pk], request=self.context["request"])

    @extend_schema_field(serializers.ListField(child=serializers.ChoiceField(Act.values)))
    def get_acts(self, application: Application) -> list[Act]:
        return self.file.acts

    @extend_schema_field(serializers.ChoiceField(VERDICTS, allow_null=True))
    def get_verdict(self, application: Application) -> str | None:
        return self.file.assessment.verdict if self.file.assessment else None

    def get_against_grant(self, application: Application) -> list[str]:
        return self.file.assessment.against_grant if self.file.assessment else []

    @extend_schema_field(CaseReportSerializer(many=True))
    def get_reports(self, application: Application) -> Any:
        reports = [use.report for use in self.file.live_uses]
        return CaseReportSerializer(reports, many=True, context=self.context).data

    @extend_schema_field(QuerySerializer(many=True))
    def get_queries(self, application: Application) -> Any:
        return QuerySerializer(self.file.queries, many=True).data

    @extend_schema_field(RecommendationSerializer(many=True))
    def get_recommendations(self, application: Application) -> Any:
        return RecommendationSerializer(self.file.recommendations, many=True).data


class AssessmentSerializer(serializers.Serializer):
    verdict = serializers.ChoiceField(VERDICTS)
    allows_grant = serializers.BooleanField()
    against_grant = serializers.ListField(child=serializers.CharField())
    dossier = DossierField(help_text="As `POST /api/v1/evaluations/` takes it.")
    result = ResultField(allow_null=True, help_text="Null where the engine refuses the dossier.")


class TimelineEntrySerializer(serializers.ModelSerializer):
    text = serializers.CharField(source="details.text", default="", help_text="What the actor wrote.")

    class Meta:
        model = AuditEntry
        fields = ["id", "at", "action", "actor_name", "actor_organisation", "summary", "text", "internal"]


class CandidateSerializer(serializers.Serializer):
    id = serializers.IntegerField()
    name = serializers.CharField()


class CandidatesSerializer(serializers.Serializer):
    officers = CandidateSerializer(many=True)
    technical_services = CandidateSerializer(many=True, help_text="Designated for the regime today.")
    reports = CaseReportSerializer(many=True, help_text="Signed reports on the same vehicle.")
