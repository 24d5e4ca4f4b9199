"""Files: upload one, see what was understood, answer its questions, and confirm it."""

from itertools import islice
from typing import Any

import django_filters
from django.db.models import QuerySet
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import parsers, views
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.utils.urls import replace_query_param

from accounts import files
from accounts.acts import caller, require
from accounts.api.base import Records
from accounts.models import Role
from measurements.api import import_serializers as serializers
from measurements.downloads import blank_download, screening_export
from measurements.files.kinds import kinds
from measurements.files.kinds.results import RESULT_RANGES
from measurements.models import FileImport
from measurements.selectors.imports import imports, screened_vehicles
from measurements.selectors.reports import entries, reports
from measurements.selectors.traces import trace_of
from measurements.services import uploads
from measurements.services.imports import confirm_import, record_reasons
from reports.charts.screening import screening_chart
from reports.charts.speed_trace import speed_trace_chart
from web import exports
from web.api.lists import ChangedSince, IdFilter
from web.api.parsers import ExactJSONParser
from web.api.schema import ANY_FILE

CREATED = {201: serializers.Import}
VEHICLES_ON_A_PAGE = 1000


class ImportFilter(ChangedSince):
    kind = django_filters.ChoiceFilter(choices=[(key, kind.title) for key, kind in kinds().items()])
    state = django_filters.ChoiceFilter(choices=FileImport.State.choices)
    report = IdFilter()


class Imports(Records):
    """Uploaded files. While `state` is `reading`, ask again; while it is `questions`, post answers."""

    selector = imports
    filterset_class = ImportFilter
    parser_classes = [parsers.MultiPartParser]

    def get_serializer_class(self) -> Any:
        return serializers.ImportSummary if self.action == "list" else serializers.Import

    def get_queryset(self) -> QuerySet:
        found = super().get_queryset()
        return found.defer("understood", "outcome") if self.action == "list" else found

    @extend_schema(request=serializers.NewImport, responses=CREATED)
    def create(self, request: Request) -> Response:
        """Upload a file for a test report. Nothing is entered until it is confirmed."""
        require(self.user, Role.ENGINEER)
        given = serializers.NewImport.read(request)
        if "run" in given:
            run = get_object_or_404(entries(self.user), pk=given.pop("run"))
            return self.answer(uploads.upload_log(self.user, run, **given), 201)
        report = get_object_or_404(reports(self.user), pk=given.pop("report"))
        return self.answer(uploads.upload_readings(self.user, report, **given), 201)

    @extend_schema(request=serializers.FileAnswers)
    @action(detail=True, methods=["post"], parser_classes=[ExactJSONParser])
    def answers(self, request: Request, pk: str) -> Response:
        """Read the file anew. These answers take the place of all earlier ones."""
        return self.answer(uploads.answer(self.user, self._own(), serializers.FileAnswers.read(request)))

    @extend_schema(request=serializers.ImportConfirmation)
    @action(detail=True, methods=["post"], parser_classes=[ExactJSONParser])
    def confirm(self, request: Request, pk: str) -> Response:
        """Enter the file's readings, all or none, or attach its trace to the run."""
        upload = self._own()
        return self.answer(confirm_import(self.user, upload, **serializers.ImportConfirmation.read(request)))

    @extend_schema(request=None)
    @action(detail=True, methods=["post"], parser_classes=[ExactJSONParser])
    def discard(self, request: Request, pk: str) -> Response:
        """Set aside a file that was not imported."""
        return self.answer(uploads.discard(self.user, self.get_object()))

    @extend_schema(request=serializers.DeviationReasons, responses=OpenApiTypes.OBJECT)
    @action(detail=True, methods=["post"], parser_classes=[ExactJSONParser], url_path="deviation-reasons")
    def deviation_reasons(self, request: Request, pk: str) -> Response:
        """Record lawful reasons for an attached trace's deviations. Gives the trace as the run now has it."""
        trace = self._own()
        given = serializers.DeviationReasons.read(request)
        run = get_object_or_404(entries(self.user), pk=given["run"])
        reasons = {each["number"]: each["reason"] for each in given["reasons"]}
        record_reasons(self.user, run, trace_id=trace.pk, reasons=reasons, remarks=given["remarks"])
        return Response({key: value for key, value in trace_of(run).items() if key != "plot"})

    @extend_schema(responses=ANY_FILE)
    @action(detail=True)
    def original(self, request: Request, pk: str) -> HttpResponse:
        """The file as it was uploaded."""
        return files.download(self.get_object().original)

    @extend_schema(responses={(200, "image/svg+xml"): OpenApiTypes.BINARY})
    @action(detail=True)
    def chart(self, request: Request, pk: str) -> HttpResponse:
        """A trace in its band, or a screening's results against their limits."""
        outcome = self.get_object().outcome
        if "plot" in outcome:
            chart = speed_trace_chart(outcome["plot"])
        elif "screening" in outcome:
            chart = screening_chart(outcome["screening"]["tenths"])
        else:
            raise Http404
        return exports.download(chart.encode(), f"chart-{pk}.svg", "image/svg+xml")

    @extend_schema(parameters=[serializers.VehicleQuery], responses=serializers.ScreenedVehicles)
    @action(detail=True)
    def vehicles(self, request: Request, pk: str) -> Response:
        """A screening's verdict on each vehicle, in the order of the list."""
        screening, query = self.get_object(), _query(request, serializers.VehicleQuery)
        if screening.vehicles is None:
            raise Http404
        later = (
            each
            for each in screened_vehicles(screening, query.get("verdict", ""))
            if each["row"] > query["after_row"]
        )
        page = list(islice(later, VEHICLES_ON_A_PAGE))
        more = next(later, None) and replace_query_param(
            request.build_absolute_uri(), "after_row", page[-1]["row"]
        )
        return Response({"results": page, "next": more})

    @extend_schema(parameters=[serializers.ExportQuery], responses=ANY_FILE)
    @action(detail=True)
    def export(self, request: Request, pk: str) -> HttpResponse:
        """A screening as a table."""
        screening, query = self.get_object(), _query(request, serializers.ExportQuery)
        return screening_export(screening, query["export"], query.get("verdict", ""))

    def _own(self) -> FileImport:
        upload: FileImport = self.get_object()
        uploads.require_uploader(self.user, upload)
        return upload


class Screenings(views.APIView):
    parser_classes = [parsers.MultiPartParser]

    @extend_schema(request=serializers.NewScreening, responses=CREATED)
    def post(self, request: Request) -> Response:
        """Screen a list of vehicles against a regime. Your organisation alone sees the result."""
        return _created(
            request, uploads.upload_list(caller(request), **serializers.NewScreening.read(request))
        )


class TraceChecks(views.APIView):
    parser_classes = [parsers.MultiPartParser]

    @extend_schema(request=serializers.NewTraceCheck, responses=CREATED)
    def post(self, request: Request) -> Response:
        """Check a speed trace that belongs to no run. Your organisation alone sees the result."""
        return _created(
            request, uploads.upload_trace(caller(request), **serializers.NewTraceCheck.read(request))
        )


class Workbook(views.APIView):
    @extend_schema(
        parameters=[
            OpenApiParameter("kind", str, "path", enum=list(kinds())),
            OpenApiParameter("unit", str, enum=list(RESULT_RANGES), description="Of the limits: g/km."),
        ],
        responses=ANY_FILE,
    )
    def get(self, request: Request, kind: str) -> HttpResponse:
        """A workbook to fill in."""
        return blank_download(kind, request.query_params.get("unit", "g/km"))


def _created(request: Request, upload: FileImport) -> Response:
    return Response(serializers.Import(upload, context={"request": request}).data, 201)


def _query(request: Request, form: Any) -> dict[str, Any]:
    query = form(data=request.query_params)
    query.is_valid(raise_exception=True)
    return dict(query.validated_data)
