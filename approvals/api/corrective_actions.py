"""Corrective action after a failed production check."""

import django_filters
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import generics, serializers

from accounts.api.base import Narrowed
from accounts.models import Role
from approvals.api.acts import text
from approvals.api.named_acts import named_act
from approvals.models import CorrectiveAction
from approvals.selectors.approvals import corrective_actions
from approvals.services.corrective_actions import propose_plan, review_plan
from web.api.lists import ChangedSince, IdFilter
from web.api.serializers import Input, Link


class CorrectiveActionSerializer(serializers.ModelSerializer):
    url = Link("api:corrective-action")
    approval = serializers.IntegerField(source="failed_check.approval_id")

    class Meta:
        model = CorrectiveAction
        fields = [
            *("id", "url", "approval", "failed_check", "state", "due_on", "plan", "comment"),
            *("opened_at", "closed_at", "updated_at"),
        ]


class ActionFilter(ChangedSince):
    state = django_filters.MultipleChoiceFilter(choices=CorrectiveAction.State.choices, distinct=False)
    approval = IdFilter("failed_check__approval")


@extend_schema(summary="List corrective actions")
class ActionList(Narrowed, generics.ListAPIView):
    queryset = CorrectiveAction.objects.none()
    selector = corrective_actions
    serializer_class, filterset_class = CorrectiveActionSerializer, ActionFilter


@extend_schema(summary="Read a corrective action")
class ActionDetail(Narrowed, generics.RetrieveAPIView):
    queryset = CorrectiveAction.objects.none()
    selector = corrective_actions
    serializer_class = CorrectiveActionSerializer


class CorrectivePlan(Input):
    plan = text("The cause, the vehicles affected, and the measures.")


class CorrectivePlanReview(Input):
    accept = serializers.BooleanField()
    due_on = serializers.DateField(help_text="For the measures; or for a better plan, if it is not accepted.")
    comment = text("Required if the plan is not accepted.", required=False)


propose = named_act(
    "Send a plan",
    [Role.MANUFACTURER],
    corrective_actions,
    propose_plan,
    CorrectivePlan,
    CorrectiveActionSerializer,
)
review = named_act(
    "Accept a plan, or send it back",
    [Role.OFFICER],
    corrective_actions,
    review_plan,
    CorrectivePlanReview,
    CorrectiveActionSerializer,
)

urlpatterns = [
    path("corrective-actions/", ActionList.as_view(), name="corrective-actions"),
    path("corrective-actions/<int:pk>/", ActionDetail.as_view(), name="corrective-action"),
    path("corrective-actions/<int:pk>/send-plan/", propose, name="corrective-action-send-plan"),
    path("corrective-actions/<int:pk>/review/", review, name="corrective-action-review"),
]
