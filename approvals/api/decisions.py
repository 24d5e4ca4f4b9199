"""Reading decisions."""

import django_filters
from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import generics

from accounts.acts import caller
from approvals.api.case_serializers import DecisionSerializer
from approvals.models import Decision
from approvals.selectors.decisions import decisions
from measurements.api.schema import DossierField, ResultField
from web.api.lists import IdFilter, MomentFilter


class DecisionFilter(django_filters.FilterSet):
    changed_since = MomentFilter(
        "decided_at", "gte", help_text="Only what was decided at or after this time (ISO 8601)."
    )
    outcome = django_filters.MultipleChoiceFilter(choices=Decision.Outcome.choices, distinct=False)
    regime = django_filters.CharFilter()
    approval = IdFilter()
    application = IdFilter()
    manufacturer = IdFilter()


class DecisionRecordSerializer(DecisionSerializer):
    dossier = DossierField(allow_null=True)
    result = ResultField(allow_null=True)

    class Meta(DecisionSerializer.Meta):
        fields = [*DecisionSerializer.Meta.fields, "reports", "dossier", "result"]


@extend_schema(summary="List the decisions that you may read")
class DecisionList(generics.ListAPIView):
    queryset = Decision.objects.none()
    serializer_class = DecisionSerializer
    filterset_class = DecisionFilter

    def get_queryset(self) -> QuerySet[Decision]:
        return decisions(caller(self.request)).select_related("decided_by").defer("dossier", "result")


@extend_schema(summary="Read a decision, with the dossier and the result on which it rests")
class DecisionDetail(generics.RetrieveAPIView):
    queryset = Decision.objects.none()
    serializer_class = DecisionRecordSerializer

    def get_queryset(self) -> QuerySet[Decision]:
        return decisions(caller(self.request))
