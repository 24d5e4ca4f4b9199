"""Notices of decisions to the partner authorities."""

import django_filters
from django.db.models import QuerySet
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import generics, serializers

from accounts.acts import caller
from accounts.api.base import Narrowed, RecordId
from accounts.selectors.directory import organisations
from approvals.api.named_acts import named_act
from approvals.models import Decision, Delivery
from approvals.selectors.decisions import decisions
from approvals.selectors.deliveries import PROGRESS, deliveries, narrowed
from approvals.services.deliveries import mark_read, send_decision
from approvals.workflow import AUTHORITY
from web.api.lists import ChangedSince, IdFilter
from web.api.serializers import Input, Link


class DeliverySerializer(serializers.ModelSerializer):
    url = Link("api:delivery")
    decision_url = Link("api:decision", source="decision_id")
    outcome = serializers.ChoiceField(Decision.Outcome.choices, source="decision.outcome")
    regime = serializers.CharField(source="decision.regime")
    number = serializers.CharField(source="decision.number")
    make = serializers.CharField(source="decision.version.answers.make")
    type = serializers.CharField(source="decision.version.answers.type")
    partner_name = serializers.CharField(source="partner.name")
    read_by = serializers.CharField(allow_null=True)

    class Meta:
        model = Delivery
        fields = [
            *("id", "url", "decision", "decision_url", "outcome", "regime", "number", "make", "type"),
            *(
                "partner",
                "partner_name",
                "created_at",
                "sent_at",
                "sent_to",
                "read_at",
                "read_by",
                "updated_at",
            ),
        ]


class DeliveryFilter(ChangedSince):
    decision = IdFilter()
    approval = IdFilter("decision__approval")
    partner = IdFilter()
    search = django_filters.CharFilter(method="narrow", help_text="As in the register.")
    regime = django_filters.CharFilter(method="narrow")
    progress = django_filters.ChoiceFilter(method="narrow", choices=list(PROGRESS.items()))

    def narrow(self, found: QuerySet[Delivery], name: str, value: str) -> QuerySet[Delivery]:
        return narrowed(found, **{name: value})


@extend_schema(summary="List what was sent to partner authorities, or to yours")
class DeliveryList(Narrowed, generics.ListAPIView):
    queryset = Delivery.objects.none()
    selector = deliveries
    serializer_class, filterset_class = DeliverySerializer, DeliveryFilter


@extend_schema(summary="Read a notice. A partner's first reading is recorded as its receipt")
class DeliveryDetail(Narrowed, generics.RetrieveAPIView):
    queryset = Delivery.objects.none()
    selector = deliveries
    serializer_class = DeliverySerializer

    def get_object(self) -> Delivery:
        delivery = super().get_object()
        mark_read(caller(self.request), delivery)
        return delivery


class Addressee(Input):
    partner = RecordId(organisations)


send = named_act(
    "Send a decision to a partner again, or to one that joined later",
    AUTHORITY,
    decisions,
    send_decision,
    Addressee,
    DeliverySerializer,
)

urlpatterns = [
    path("deliveries/", DeliveryList.as_view(), name="deliveries"),
    path("deliveries/<int:pk>/", DeliveryDetail.as_view(), name="delivery"),
    path("decisions/<int:pk>/send/", send, name="decision-send"),
]
