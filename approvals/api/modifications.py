"""Notifying a modification, and ruling on it. The rest of its case is that of any application."""

from typing import Any

from django.db.models import QuerySet
from django.urls import path
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import generics, serializers

from accounts.api.base import Narrowed, RecordId
from accounts.models import Role, User
from accounts.selectors.directory import organisations
from approvals.api.acts import Seen, text
from approvals.api.named_acts import named_act
from approvals.models import Application, Ruling
from approvals.selectors import modifications
from approvals.selectors.applications import applications
from approvals.selectors.approvals import approvals
from approvals.selectors.decisions import decisions
from approvals.services.modifications import notify_modification, rule
from approvals.workflow import OPEN
from web.api.serializers import Input, Link


class RulingSerializer(serializers.ModelSerializer):
    ruled_by = serializers.CharField()

    class Meta:
        model = Ruling
        fields = ["kind", "reason", "version", "ruled_by", "ruled_at"]


class ExtensionSerializer(serializers.Serializer):
    outcome = serializers.ChoiceField(["granted", "retest", "refused"])
    reasons = serializers.ListField(child=serializers.CharField())


class RulingOptionSerializer(serializers.Serializer):
    kind = serializers.ChoiceField(Ruling.Kind.choices)
    objection = serializers.CharField(help_text="Why this ruling is not open. Empty if it is.")


class ModificationSerializer(serializers.ModelSerializer):
    """A modification's own part of a case. `id` and `url` are the application's."""

    url = Link("api:application")
    draft_url = Link("api:draft")
    description = serializers.CharField(source="modification.description")
    issue = serializers.IntegerField(source="modification.starts_from_id", help_text="Where it starts from.")
    rulings = RulingSerializer(source="modification.rulings", many=True, help_text="The last one holds.")
    extension = serializers.SerializerMethodField(
        help_text="Before any new test. Null unless the case is open."
    )
    options = serializers.SerializerMethodField()

    class Meta:
        model = Application
        fields = [
            *("id", "url", "draft_url", "reference", "state", "revision", "approval"),
            *("description", "issue", "rulings", "extension", "options"),
        ]

    @extend_schema_field(ExtensionSerializer(allow_null=True))
    def get_extension(self, application: Application) -> Any:
        if application.state not in OPEN:
            return None
        return ExtensionSerializer(modifications.extension_of(application)).data

    @extend_schema_field(RulingOptionSerializer(many=True))
    def get_options(self, application: Application) -> list[dict[str, str]]:
        objections = modifications.objections(application) if application.state in OPEN else {}
        return [{"kind": kind, "objection": objection} for kind, objection in objections.items()]


class ModificationNotice(Input):
    description = text("What changes, and why.")
    issue = RecordId(
        decisions,
        required=False,
        help_text="One of the approval's `types`; else the latest.",
    )


class RulingInput(Seen):
    kind = serializers.ChoiceField(Ruling.Kind.choices)
    reason = text("The communication states it.")
    technical_service = RecordId(organisations, required=False, help_text="Where the ruling calls for tests.")


def modification_cases(user: User) -> QuerySet[Application]:
    return applications(user).filter(kind=Application.Kind.MODIFICATION)


@extend_schema(summary="Read a modification: the engine's outcome, the rulings made, and those that are open")
class ModificationDetail(Narrowed, generics.RetrieveAPIView):
    queryset = Application.objects.none()
    selector = modification_cases
    serializer_class = ModificationSerializer


notify = named_act(
    "Notify a modification, as a draft to change and submit",
    [Role.MANUFACTURER],
    approvals,
    notify_modification,
    ModificationNotice,
    ModificationSerializer,
    status=201,
)
rule_on = named_act(
    "Rule on a modification", [Role.OFFICER], applications, rule, RulingInput, ModificationSerializer
)

urlpatterns = [
    path("approvals/<int:pk>/notify-modification/", notify, name="notify-modification"),
    path("applications/<int:pk>/modification/", ModificationDetail.as_view(), name="modification"),
    path("applications/<int:pk>/rule/", rule_on, name="application-rule"),
]
