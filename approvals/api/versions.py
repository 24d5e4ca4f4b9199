"""Submitted versions of an information document."""

from typing import Any

from django.db.models import QuerySet
from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework import generics, serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts import files
from accounts.acts import caller
from approvals.api.information import answers_field
from approvals.models import Version
from approvals.selectors import versions as selectors
from approvals.selectors.applications import application_or_404
from limits.information.differences import Difference
from web.api.schema import ANY_FILE
from web.errors import Invalid


class DrawingSerializer(serializers.Serializer[Any]):
    id = serializers.IntegerField()
    url = serializers.HyperlinkedIdentityField("api:drawing")
    fact = serializers.CharField()
    name = serializers.CharField(source="attachment.name")
    size = serializers.IntegerField(source="attachment.size")
    sha256 = serializers.CharField(source="attachment.sha256")


class VersionSerializer(serializers.Serializer[Version]):
    id = serializers.IntegerField()
    url = serializers.HyperlinkedIdentityField("api:version")
    application = serializers.IntegerField(source="application_id")
    number = serializers.IntegerField()
    previous = serializers.IntegerField(
        source="previous_id", allow_null=True, help_text="The version it replaced."
    )
    differences_url = serializers.HyperlinkedIdentityField("api:differences")
    submitted_by = serializers.CharField()
    submitted_at = serializers.DateTimeField()
    answers = answers_field("The value of each fact that applies and was answered.")
    dossier = answers_field("What the answers give the engine.")
    drawings = DrawingSerializer(many=True)


class DifferenceSerializer(serializers.Serializer[Difference]):
    fact = serializers.CharField()
    reference = serializers.CharField()
    title = serializers.CharField(source="label")
    before = serializers.CharField(allow_null=True, allow_blank=True, help_text="Null if it did not apply.")
    after = serializers.CharField(
        allow_null=True, allow_blank=True, help_text="Null if it no longer applies."
    )
    drawings_added = serializers.ListField(child=serializers.CharField())
    drawings_removed = serializers.ListField(child=serializers.CharField())


class ComparisonSerializer(serializers.Serializer[dict[str, Any]]):
    version = serializers.IntegerField()
    against = serializers.IntegerField(allow_null=True)
    differences = DifferenceSerializer(many=True)


class AgainstSerializer(serializers.Serializer[None]):
    against = serializers.IntegerField(
        required=False, help_text="The id of another version. By default, the one that this one replaced."
    )


@extend_schema_view(get=extend_schema(summary="An application's submitted versions"))
class VersionList(generics.ListAPIView[Version]):
    queryset = Version.objects.none()
    serializer_class = VersionSerializer

    def get_queryset(self) -> QuerySet[Version]:
        application = application_or_404(caller(self.request), self.kwargs["pk"])
        return application.versions.select_related("submitted_by").prefetch_related("drawings__attachment")


@extend_schema_view(get=extend_schema(summary="A submitted version"))
class VersionView(generics.RetrieveAPIView[Version]):
    queryset = Version.objects.none()
    serializer_class = VersionSerializer

    def get_queryset(self) -> QuerySet[Version]:
        return selectors.versions(caller(self.request)).prefetch_related("drawings__attachment")


class DifferencesView(APIView):
    @extend_schema(
        summary="What changed in a version",
        parameters=[AgainstSerializer],
        responses=ComparisonSerializer,
    )
    def get(self, request: Request, pk: int) -> Response:
        visible = selectors.versions(caller(request))
        version = get_object_or_404(visible, pk=pk)
        query = AgainstSerializer(data=request.query_params)
        query.is_valid(raise_exception=True)
        against = query.validated_data.get("against")
        before = version.previous if against is None else visible.filter(pk=against).first()
        if against is not None and before is None:
            raise Invalid("There is no such version that you may see.", "against")
        comparison = {
            "version": version.pk,
            "against": before.pk if before else None,
            "differences": selectors.differences(before, version),
        }
        return Response(ComparisonSerializer(comparison).data)


class DrawingView(APIView):
    @extend_schema(summary="Download a submitted drawing", responses=ANY_FILE)
    def get(self, request: Request, pk: int) -> HttpResponse:
        return files.download(get_object_or_404(selectors.drawings(caller(request)), pk=pk).attachment)
