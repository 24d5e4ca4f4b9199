"""The public register."""

from dataclasses import asdict
from datetime import date
from functools import cached_property
from typing import Any

from django.db.models import QuerySet
from django.http import HttpResponse
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema, extend_schema_field, extend_schema_view
from rest_framework import generics, serializers
from rest_framework.permissions import AllowAny
from rest_framework.request import Request

import limits
from approvals.models import Approval, Decision
from approvals.selectors import register
from web.api.serializers import Link
from web.exports import CONTENT_TYPES, export


class RegisterDay(serializers.Serializer):
    on = serializers.DateField(required=False, help_text="Give each status as it was at the end of this day.")


class RegisterSearch(RegisterDay):
    search = serializers.CharField(
        required=False,
        allow_blank=True,
        max_length=200,
        help_text="A number, however it is spaced or cased, or the beginnings of words of the make and type.",
    )
    regime = serializers.ChoiceField(limits.RULEBOOK.ids, required=False)
    status = serializers.ChoiceField(Approval.Status.choices, required=False)
    changed_since = serializers.DateTimeField(
        required=False, help_text="Only what changed at or after this time."
    )


class RegisterExport(RegisterSearch):
    export = serializers.ChoiceField(list(CONTENT_TYPES), default="csv")


class RegisterEntrySerializer(serializers.Serializer):
    id = serializers.IntegerField()
    url = Link("api:register-entry")
    number = serializers.CharField()
    regime = serializers.CharField()
    make = serializers.CharField()
    type = serializers.CharField(source="type_name")
    manufacturer = serializers.CharField(source="manufacturer.name")
    status = serializers.SerializerMethodField(help_text="Null on a day before the grant.")
    letter = serializers.CharField(help_text="R83's approval A, B or C, or the row of Euro 3 or 4.")
    extension = serializers.IntegerField()
    granted_on = serializers.DateField()
    ended_on = serializers.DateField(allow_null=True)
    updated_at = serializers.DateTimeField()
    certificate_url = Link("api:certificate", help_text="The latest communication. It needs a token.")

    @extend_schema_field(serializers.ChoiceField(Approval.Status.choices, allow_null=True))
    def get_status(self, approval: Approval) -> str | None:
        return register.status_on(approval, self.context.get("on"))


class RegisterEventSerializer(serializers.Serializer):
    date = serializers.DateField()
    outcome = serializers.ChoiceField(Decision.Outcome.choices)
    number = serializers.CharField()
    extension = serializers.IntegerField()
    revision = serializers.IntegerField()
    make = serializers.CharField()
    type = serializers.CharField()


class RegisterHistorySerializer(RegisterEntrySerializer):
    history = serializers.SerializerMethodField()

    @extend_schema_field(RegisterEventSerializer(many=True))
    def get_history(self, approval: Approval) -> list[dict[str, Any]]:
        return [asdict(event) for event in register.history(approval)]


class Public(generics.GenericAPIView):
    authentication_classes = []
    permission_classes = [AllowAny]
    filter_backends = []
    queryset = Approval.objects.none()
    query_class: type[RegisterDay] = RegisterSearch

    @cached_property
    def query(self) -> dict[str, Any]:
        query = self.query_class(data=self.request.query_params)
        query.is_valid(raise_exception=True)
        return dict(query.validated_data)

    @property
    def on(self) -> date | None:
        return None if getattr(self, "swagger_fake_view", False) else self.query.get("on")

    def found(self) -> QuerySet[Approval]:
        query = self.query
        found = register.search(
            query.get("search", ""), query.get("regime", ""), query.get("status", ""), self.on
        )
        return found.filter(updated_at__gte=query["changed_since"]) if "changed_since" in query else found

    def get_serializer_context(self) -> dict[str, Any]:
        return {**super().get_serializer_context(), "on": self.on}


@extend_schema_view(get=extend_schema(summary="Search the register", parameters=[RegisterSearch]))
class RegisterList(Public, generics.ListAPIView):
    serializer_class = RegisterEntrySerializer

    def get_queryset(self) -> QuerySet[Approval]:
        return self.found()


@extend_schema_view(get=extend_schema(summary="An approval's public history", parameters=[RegisterDay]))
class RegisterEntry(Public, generics.RetrieveAPIView):
    serializer_class = RegisterHistorySerializer
    query_class = RegisterDay

    def get_queryset(self) -> QuerySet[Approval]:
        register.check_day(self.on)
        return register.register()


class RegisterFile(Public):
    query_class = RegisterExport

    @extend_schema(
        summary="Export the register",
        parameters=[RegisterExport],
        responses={(200, kind.split(";")[0]): OpenApiTypes.BINARY for kind in CONTENT_TYPES.values()},
    )
    def get(self, request: Request) -> HttpResponse:
        rows = register.export_rows(self.found(), self.on)
        return export("register", self.query["export"], register.HEADINGS, rows)


urlpatterns = [
    path("register/", RegisterList.as_view(), name="register"),
    path("register/export/", RegisterFile.as_view(), name="register-export"),
    path("register/<int:pk>/", RegisterEntry.as_view(), name="register-entry"),
]
