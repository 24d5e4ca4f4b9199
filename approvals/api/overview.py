"""The authority's overview."""

from datetime import date
from functools import cached_property
from typing import Any

from django.db.models import QuerySet
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import generics, serializers, views
from rest_framework.request import Request
from rest_framework.response import Response

import limits
from accounts.acts import caller, require
from accounts.api.base import Narrowed
from approvals.api.approvals import ApprovalSerializer
from approvals.models import Approval
from approvals.selectors import comparison
from approvals.selectors.overview import AGES, due_for_a_check, due_on, overview
from approvals.workflow import AUTHORITY, State


class StateCountSerializer(serializers.Serializer):
    state = serializers.ChoiceField(State.choices)
    by_age = serializers.ListField(
        child=serializers.IntegerField(), help_text=f"Since submission: {'; '.join(AGES.values())}."
    )
    total = serializers.IntegerField()
    overdue = serializers.IntegerField()


class DecisionTimeSerializer(serializers.Serializer):
    regime = serializers.CharField(help_text="Empty for all together.")
    granted = serializers.IntegerField()
    refused = serializers.IntegerField()
    median_days = serializers.FloatField()
    median_days_on_the_clock = serializers.FloatField(help_text="Without the days of open queries.")
    longest_days = serializers.IntegerField()
    in_time = serializers.IntegerField(help_text="Decided by their due date.")


class OverviewSerializer(serializers.Serializer):
    open_cases = StateCountSerializer(many=True)
    decision_times = DecisionTimeSerializer(many=True, help_text="Over the last 365 days.")
    valid_approvals = serializers.IntegerField()
    checks_due = serializers.IntegerField()


class CheckDueSerializer(ApprovalSerializer):
    since = serializers.DateField(help_text="The day of the last check, or of the grant.")
    due_on = serializers.SerializerMethodField()

    class Meta(ApprovalSerializer.Meta):
        fields = [*ApprovalSerializer.Meta.fields, "since", "due_on"]

    def get_due_on(self, approval: Approval) -> date:
        return due_on(approval)


class ComparedFigureSerializer(serializers.Serializer):
    pollutant = serializers.CharField(source="label")
    result = serializers.CharField()
    limit = serializers.CharField()
    unit = serializers.CharField()
    within = serializers.BooleanField()


class TypeComparisonSerializer(serializers.Serializer):
    name = serializers.CharField()
    finding = serializers.ChoiceField(comparison.Finding.choices)
    figures = ComparedFigureSerializer(many=True)
    note = serializers.CharField()


class LimitsComparisonSerializer(serializers.Serializer):
    approval = ApprovalSerializer()
    finding = serializers.ChoiceField(comparison.Finding.choices, help_text="The worst among its types.")
    types = TypeComparisonSerializer(many=True)


class OtherRegime(serializers.Serializer):
    regime = serializers.ChoiceField(limits.RULEBOOK.ids, help_text="Whose limits to compare with.")


class Overview(views.APIView):
    @extend_schema(summary="Cases by state and age, and the time to decision", responses=OverviewSerializer)
    def get(self, request: Request) -> Response:
        return Response(OverviewSerializer(overview(caller(request))).data)


@extend_schema(summary="List the approvals whose production check is due within 90 days, or overdue")
class ChecksDue(Narrowed, generics.ListAPIView):
    queryset = Approval.objects.none()
    selector = due_for_a_check
    serializer_class = CheckDueSerializer


@extend_schema(
    summary="Compare the valid approvals of an act with another stage's limits", parameters=[OtherRegime]
)
class OtherLimits(generics.ListAPIView):
    queryset = Approval.objects.none()
    serializer_class = LimitsComparisonSerializer

    @cached_property
    def regime(self) -> str:
        require(caller(self.request), *AUTHORITY)
        query = OtherRegime(data=self.request.query_params)
        query.is_valid(raise_exception=True)
        return str(query.validated_data["regime"])

    def get_queryset(self) -> QuerySet[Approval]:
        return comparison.candidates(caller(self.request), self.regime)

    def paginate_queryset(self, queryset: Any) -> list[Any]:
        return [comparison.compare(each, self.regime) for each in super().paginate_queryset(queryset) or []]


urlpatterns = [
    path("overview/", Overview.as_view(), name="overview"),
    path("overview/checks-due/", ChecksDue.as_view(), name="checks-due"),
    path("overview/other-limits/", OtherLimits.as_view(), name="other-limits"),
]
