"""Production checks. The vehicles and their readings go into the check's test report."""

from typing import Any

import django_filters
from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from django.urls import path
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import generics, serializers

from accounts.acts import caller
from accounts.api.base import Narrowed, RecordId
from accounts.models import AuditEntry, Role, User
from accounts.selectors.directory import organisations
from approvals.api.acts import Reasoned, text
from approvals.api.case_serializers import TimelineEntrySerializer
from approvals.api.named_acts import named_act
from approvals.models import ProductionCheck
from approvals.selectors import production
from approvals.selectors.approvals import approvals, corrective_actions
from approvals.selectors.decisions import decisions
from approvals.services import production as services
from limits.terms import POLLUTANTS, TESTS
from web.api.lists import ChangedSince, IdFilter
from web.api.serializers import Input, Link


class ProductionCheckSerializer(serializers.ModelSerializer):
    url = Link("api:check")
    number = serializers.CharField(source="approval.number")
    tests = serializers.ListField(child=serializers.CharField())

    class Meta:
        model = ProductionCheck
        fields = [
            *(
                "id",
                "url",
                "reference",
                "state",
                "verdict",
                "approval",
                "number",
                "issue",
                "follows",
                "tests",
            ),
            *("technical_service", "report", "instructions", "sample_size", "enclosure_requested", "remarks"),
            *("planned_at", "due_on", "closed_at", "updated_at"),
        ]


class ProductionCheckFileSerializer(ProductionCheckSerializer):
    result = serializers.SerializerMethodField(help_text="As the report stands; for the holder, once signed.")
    may_request_sample = serializers.SerializerMethodField()
    may_request_enclosure_test = serializers.SerializerMethodField()
    corrective_action = serializers.IntegerField(source="corrective_action.pk", allow_null=True)

    class Meta(ProductionCheckSerializer.Meta):
        fields = [
            *ProductionCheckSerializer.Meta.fields,
            *("result", "may_request_sample", "may_request_enclosure_test", "corrective_action"),
        ]

    @extend_schema_field(serializers.DictField(allow_null=True))
    def get_result(self, check: ProductionCheck) -> dict[str, Any] | None:
        return production.result_for(caller(self.context["request"]), check)

    def get_may_request_sample(self, check: ProductionCheck) -> bool:
        return production.may_request_sample(check)

    def get_may_request_enclosure_test(self, check: ProductionCheck) -> bool:
        return production.may_request_enclosure_test(check)


class CheckFilter(ChangedSince):
    state = django_filters.MultipleChoiceFilter(choices=ProductionCheck.State.choices, distinct=False)
    approval = IdFilter()
    technical_service = IdFilter()
    report = IdFilter(help_text="Its present test report.")
    search = django_filters.CharFilter(method="by_words", help_text="Its approval, as in the register.")

    def by_words(self, found: QuerySet[ProductionCheck], name: str, words: str) -> QuerySet[ProductionCheck]:
        return production.narrowed(found, words)


def listed_checks(user: User) -> QuerySet[ProductionCheck]:
    return production.checks(user).defer("dossier", "result")


@extend_schema(summary="List the production checks that you may see")
class CheckList(Narrowed, generics.ListAPIView):
    queryset = ProductionCheck.objects.none()
    selector = listed_checks
    serializer_class, filterset_class = ProductionCheckSerializer, CheckFilter


@extend_schema(summary="Read a production check, with its verdict and next step")
class CheckDetail(Narrowed, generics.RetrieveAPIView):
    queryset = ProductionCheck.objects.none()
    selector = production.checks
    serializer_class = ProductionCheckFileSerializer


@extend_schema(summary="List what happened in a production check, newest first")
class CheckTimeline(generics.ListAPIView):
    queryset = AuditEntry.objects.none()
    serializer_class = TimelineEntrySerializer

    def get_queryset(self) -> QuerySet[AuditEntry]:
        user = caller(self.request)
        return production.timeline(user, get_object_or_404(production.checks(user), pk=self.kwargs["pk"]))


class CheckPlan(Input):
    technical_service = RecordId(organisations)
    tests = serializers.ListField(
        child=serializers.ChoiceField(list(TESTS)), min_length=1, max_length=len(TESTS)
    )
    due_on = serializers.DateField()
    issue = RecordId(
        decisions,
        required=False,
        help_text="One of the approval's `types`; else the latest.",
    )
    follows = RecordId(corrective_actions, required=False, help_text="An accepted corrective action.")
    log_standard_deviation = serializers.DictField(
        child=serializers.DecimalField(max_digits=30, decimal_places=None),
        required=False,
        help_text=f"Euro 3 and 4: as accepted, for each limited pollutant of {', '.join(POLLUTANTS)}.",
    )
    instructions = text("For the technical service. The holder sees them.", required=False)


class SampleRequest(Input):
    size = serializers.IntegerField(
        min_value=2, max_value=services.LARGEST_SAMPLE, help_text="With the first."
    )


class CheckConclusion(Input):
    remarks = text("Required while the holder may still ask for further tests.", required=False)
    plan_due_on = serializers.DateField(required=False, help_text="After a failure; else in 30 days.")


def _on_check(summary: str, role: Role, service: Any, body: type[Input] | None) -> Any:
    return named_act(summary, [role], production.checks, service, body, ProductionCheckFileSerializer)


plan = named_act(
    "Plan a production check",
    [Role.OFFICER],
    approvals,
    services.plan_check,
    CheckPlan,
    ProductionCheckFileSerializer,
    status=201,
)
request_sample = _on_check("Ask for a sample", Role.MANUFACTURER, services.request_sample, SampleRequest)
request_enclosure_test = _on_check(
    "Ask for the full evaporation test", Role.MANUFACTURER, services.request_enclosure_test, None
)
send_back = _on_check("Send the signed report back", Role.OFFICER, services.send_back, Reasoned)
conclude = _on_check("Conclude a production check", Role.OFFICER, services.conclude_check, CheckConclusion)
cancel = _on_check("Cancel a production check", Role.OFFICER, services.cancel_check, Reasoned)

urlpatterns = [
    path("approvals/<int:pk>/plan-check/", plan, name="plan-check"),
    path("production-checks/", CheckList.as_view(), name="checks"),
    path("production-checks/<int:pk>/", CheckDetail.as_view(), name="check"),
    path("production-checks/<int:pk>/timeline/", CheckTimeline.as_view(), name="check-timeline"),
    path("production-checks/<int:pk>/request-sample/", request_sample, name="check-request-sample"),
    path(
        "production-checks/<int:pk>/request-enclosure-test/",
        request_enclosure_test,
        name="check-request-enclosure-test",
    ),
    path("production-checks/<int:pk>/send-back/", send_back, name="check-send-back"),
    path("production-checks/<int:pk>/conclude/", conclude, name="check-conclude"),
    path("production-checks/<int:pk>/cancel/", cancel, name="check-cancel"),
]
