"""Documents and their files."""

from typing import Any

import django_filters
from django.db.models import Q, QuerySet
from django.http import FileResponse, HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiResponse, extend_schema, extend_schema_view
from rest_framework import generics, serializers
from rest_framework.request import Request
from rest_framework.reverse import reverse
from rest_framework.views import APIView

from accounts.acts import caller
from accounts.api.base import Narrowed
from approvals.documents import downloads, preview, selectors
from approvals.models import Document
from web.api.lists import ChangedSince, IdFilter
from web.api.schema import ERRORS_REF
from web.pages import absolute_url

ON_ITS_WAY = "The document is on its way. Try again in a few seconds."


def a_file(media_type: str, conflict: str = ON_ITS_WAY) -> dict[Any, Any]:
    return {(200, media_type): OpenApiTypes.BINARY, 409: OpenApiResponse(ERRORS_REF, conflict)}


class DocumentSerializer(serializers.ModelSerializer):
    url = serializers.HyperlinkedIdentityField("api:document")
    is_issued = serializers.BooleanField(help_text="False while it is on its way.")
    issued_at = serializers.DateTimeField(source="issue.issued_at", allow_null=True)
    sha256 = serializers.CharField(source="issue.file.sha256", allow_null=True)
    size = serializers.IntegerField(source="issue.file.size", allow_null=True)
    updated_at = serializers.DateTimeField()
    file_url = serializers.HyperlinkedIdentityField("api:document-file")
    package_url = serializers.SerializerMethodField(help_text="Of an index: the whole package as a ZIP.")
    mark_url = serializers.SerializerMethodField(help_text="The approval mark or smoke symbol, as SVG.")
    verification_url = serializers.SerializerMethodField(help_text="The public page behind its QR code.")

    class Meta:
        model = Document
        fields = [
            *("id", "url", "kind", "title", "decision", "version", "report", "production_check"),
            *("ordered_at", "is_issued", "issued_at", "updated_at", "sha256", "size"),
            *("file_url", "package_url", "mark_url", "verification_url"),
        ]

    def get_package_url(self, document: Document) -> str | None:
        is_index = document.kind == Document.Kind.PACKAGE_INDEX
        return self._link("api:document-package", document) if is_index else None

    def get_mark_url(self, document: Document) -> str | None:
        return self._link("api:document-mark", document) if document.mark else None

    def get_verification_url(self, document: Document) -> str:
        return absolute_url("documents:standing", document.code)

    def _link(self, route: str, document: Document) -> str:
        return reverse(route, args=[document.pk], request=self.context["request"])


class DocumentFilter(ChangedSince):
    kind = django_filters.ChoiceFilter(choices=Document.Kind.choices)
    application = IdFilter("id", method="of_application", help_text="Its information documents and decision.")
    approval = IdFilter("decision__approval")
    decision = IdFilter("decision")
    report = IdFilter("report")
    production_check = IdFilter("production_check")

    def of_application(self, found: QuerySet[Document], _: str, pk: int) -> QuerySet[Document]:
        return found.filter(Q(decision__application=pk) | Q(version__application=pk))


class Documents(Narrowed):
    serializer_class = DocumentSerializer
    queryset = Document.objects.none()
    selector = selectors.documents


@extend_schema_view(get=extend_schema(summary="The official documents that the caller may read"))
class DocumentList(Documents, generics.ListAPIView):
    filterset_class = DocumentFilter


@extend_schema_view(get=extend_schema(summary="A document, and whether it is issued yet"))
class DocumentDetail(Documents, generics.RetrieveAPIView):
    pass


class DocumentFile(APIView):
    @extend_schema(summary="The sealed PDF", responses=a_file("application/pdf"))
    def get(self, request: Request, pk: int) -> HttpResponse:
        return downloads.pdf(caller(request), pk)


class Certificate(APIView):
    @extend_schema(summary="An approval's latest communication", responses=a_file("application/pdf"))
    def get(self, request: Request, pk: int) -> HttpResponse:
        return downloads.certificate(caller(request), pk)


class Package(APIView):
    @extend_schema(summary="The information package of an index", responses=a_file("application/zip"))
    def get(self, request: Request, pk: int) -> FileResponse:
        return downloads.package(caller(request), pk)


class Mark(APIView):
    @extend_schema(summary="The mark for the plate", responses={(200, "image/svg+xml"): OpenApiTypes.BINARY})
    def get(self, request: Request, pk: int) -> HttpResponse:
        return downloads.mark(caller(request), pk)


class PreviewQuery(serializers.Serializer):
    outcome = serializers.ChoiceField([outcome.value for outcome in preview.OUTCOMES], required=False)


class Preview(APIView):
    @extend_schema(
        summary="A draft of the communication",
        parameters=[PreviewQuery],
        responses=a_file("application/pdf", "The case is not yet submitted, or is already decided."),
    )
    def get(self, request: Request, pk: int) -> HttpResponse:
        return preview.preview(caller(request), pk, request.query_params.get("outcome", "granted"))
