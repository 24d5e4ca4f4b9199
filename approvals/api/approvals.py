"""An approval's file, and the two ways in which it ends."""

from datetime import date
from typing import Any

import django_filters
from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from django.urls import path
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import generics, serializers

from accounts.acts import caller
from accounts.api.base import Narrowed, RecordId
from accounts.models import AuditEntry, Role
from approvals.api.acts import text
from approvals.api.case_serializers import TimelineEntrySerializer
from approvals.api.named_acts import named_act
from approvals.models import Approval, Ending
from approvals.selectors import register
from approvals.selectors.approvals import approvals, endings, issues, label_of, timeline
from approvals.selectors.doubts import doubts_about
from approvals.selectors.lineage import Lineage, links_of
from approvals.selectors.overview import next_check_due
from approvals.selectors.production import checks, tests_open_to_a_check
from approvals.services import endings as services
from web.api.lists import ChangedSince, IdFilter
from web.api.serializers import Input, Link


class ApprovalSerializer(serializers.ModelSerializer):
    url = Link("api:approval")
    type = serializers.CharField(source="type_name")
    certificate_url = Link("api:certificate")

    class Meta:
        model = Approval
        fields = [
            *("id", "url", "number", "regime", "letter", "extension", "revision", "status", "make", "type"),
            *("vehicle_type", "manufacturer", "granted_on", "ended_on", "updated_at", "certificate_url"),
        ]


class CoveredTypeSerializer(serializers.Serializer):
    issue = serializers.IntegerField(help_text="The latest decision that describes this type.")
    name = serializers.CharField()
    version = serializers.IntegerField(help_text="Its information document.")
    tested_issue = serializers.IntegerField(help_text="The decision on whose tests it rests.")
    production_tests = serializers.ListField(
        child=serializers.CharField(), help_text="Open to `plan-check/`."
    )


class ApprovalFileSerializer(ApprovalSerializer):
    types = serializers.SerializerMethodField()
    next_check_due = serializers.SerializerMethodField(help_text="Given to the authority alone.")
    doubts = serializers.SerializerMethodField(
        help_text="What speaks against its tests, and bars extensions."
    )

    class Meta(ApprovalSerializer.Meta):
        fields = [*ApprovalSerializer.Meta.fields, "types", "next_check_due", "doubts"]

    @extend_schema_field(CoveredTypeSerializer(many=True))
    def get_types(self, approval: Approval) -> list[dict[str, Any]]:
        lineage = Lineage(links_of(approval.pk))
        return [
            {
                "issue": each.pk,
                "name": label_of(each),
                "version": each.version_id,
                "tested_issue": lineage.tested(each).pk,
                "production_tests": tests_open_to_a_check(each),
            }
            for each in issues(approval)
        ]

    def get_doubts(self, approval: Approval) -> list[str]:
        return doubts_about(approval)

    def get_next_check_due(self, approval: Approval) -> date | None:
        return next_check_due(approval) if caller(self.context["request"]).in_authority else None


class EndingSerializer(serializers.ModelSerializer):
    url = Link("api:ending")
    proposed_by = serializers.CharField()

    class Meta:
        model = Ending
        fields = [
            *("id", "url", "approval", "kind", "state", "reason", "failed_check", "ceased_on", "proposed_by"),
            *("proposed_at", "holder_comment", "decision", "drop_reason", "closed_at", "updated_at"),
        ]


class ApprovalFilter(ChangedSince):
    search = django_filters.CharFilter(method="by_words", help_text="As in the register.")
    regime = django_filters.CharFilter()
    status = django_filters.ChoiceFilter(choices=Approval.Status.choices)
    manufacturer = IdFilter()
    vehicle_type = IdFilter()

    def by_words(self, found: QuerySet[Approval], name: str, words: str) -> QuerySet[Approval]:
        return register.matching(found, words)


class EndingFilter(ChangedSince):
    approval = IdFilter()
    kind = django_filters.ChoiceFilter(choices=Ending.Kind.choices)
    state = django_filters.ChoiceFilter(choices=Ending.State.choices)


@extend_schema(summary="List the approvals whose file you may open")
class ApprovalList(Narrowed, generics.ListAPIView):
    queryset = Approval.objects.none()
    selector = approvals
    serializer_class, filterset_class = ApprovalSerializer, ApprovalFilter


@extend_schema(summary="Read an approval, with the types that it covers")
class ApprovalDetail(Narrowed, generics.RetrieveAPIView):
    queryset = Approval.objects.none()
    selector = approvals
    serializer_class = ApprovalFileSerializer


@extend_schema(summary="List what happened to an approval, newest first")
class ApprovalTimeline(generics.ListAPIView):
    queryset = AuditEntry.objects.none()
    serializer_class = TimelineEntrySerializer

    def get_queryset(self) -> QuerySet[AuditEntry]:
        user = caller(self.request)
        return timeline(user, get_object_or_404(approvals(user), pk=self.kwargs["pk"]))


@extend_schema(summary="List proposed withdrawals and notices of the end of production")
class EndingList(Narrowed, generics.ListAPIView):
    queryset = Ending.objects.none()
    selector = endings
    serializer_class, filterset_class = EndingSerializer, EndingFilter


@extend_schema(summary="Read a proposed withdrawal or a notice of the end of production")
class EndingDetail(Narrowed, generics.RetrieveAPIView):
    queryset = Ending.objects.none()
    selector = endings
    serializer_class = EndingSerializer


class WithdrawalProposal(Input):
    reason = text("The holder reads it, and the communication states it.")
    failed_check = RecordId(checks, required=False)


class DiscontinuationNotice(Input):
    ceased_on = serializers.DateField(help_text="The last day of production.")
    reason = text("Required of an officer who records the holder's letter.", required=False)


class EndingComment(Input):
    comment = text("For the approver.")


class EndingDecision(Input):
    reason = text("In place of the proposal's, on the communication.", required=False)
    remarks = text("Printed on the communication.", required=False)


class EndingDrop(Input):
    reason = text("Why the approval stays valid.")


propose_withdrawal = named_act(
    "Propose to withdraw an approval",
    [Role.OFFICER],
    approvals,
    services.propose_withdrawal,
    WithdrawalProposal,
    EndingSerializer,
    status=201,
)
notify_discontinuation = named_act(
    "Give notice that production has definitely ceased",
    [Role.MANUFACTURER, Role.OFFICER],
    approvals,
    services.notify_discontinuation,
    DiscontinuationNotice,
    EndingSerializer,
    status=201,
)
comment = named_act(
    "Comment before the decision",
    [Role.MANUFACTURER],
    endings,
    services.comment_on_ending,
    EndingComment,
    EndingSerializer,
)
decide = named_act(
    "End the approval", [Role.APPROVER], endings, services.decide_ending, EndingDecision, EndingSerializer
)
drop = named_act(
    "Keep the approval valid",
    [Role.OFFICER, Role.APPROVER, Role.MANUFACTURER],
    endings,
    services.drop_ending,
    EndingDrop,
    EndingSerializer,
    require_more=services.require_may_drop,
)

urlpatterns = [
    path("approvals/", ApprovalList.as_view(), name="approvals"),
    path("approvals/<int:pk>/", ApprovalDetail.as_view(), name="approval"),
    path("approvals/<int:pk>/timeline/", ApprovalTimeline.as_view(), name="approval-timeline"),
    path("approvals/<int:pk>/propose-withdrawal/", propose_withdrawal, name="propose-withdrawal"),
    path("approvals/<int:pk>/notify-discontinuation/", notify_discontinuation, name="notify-discontinuation"),
    path("endings/", EndingList.as_view(), name="endings"),
    path("endings/<int:pk>/", EndingDetail.as_view(), name="ending"),
    path("endings/<int:pk>/comment/", comment, name="ending-comment"),
    path("endings/<int:pk>/decide/", decide, name="ending-decide"),
    path("endings/<int:pk>/drop/", drop, name="ending-drop"),
]
