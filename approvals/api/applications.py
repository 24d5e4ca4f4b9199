"""Reading cases: the list, one case, its verdict, its timeline, and what its acts can choose from."""

import django_filters
from django.db.models import F, QuerySet
from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework import generics, views
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.acts import caller, require
from accounts.models import AuditEntry
from approvals.api.case_serializers import (
    ApplicationSerializer,
    AssessmentSerializer,
    CandidatesSerializer,
    CaseSerializer,
    TimelineEntrySerializer,
)
from approvals.api.drafts import StartInput, start_from
from approvals.models import Application, ReportUse
from approvals.selectors import queues
from approvals.selectors.acts import case_officers, technical_services_for
from approvals.selectors.applications import application_or_404, applications, timeline
from approvals.selectors.case_file import CaseFile
from approvals.selectors.reports import reusable_reports
from approvals.workflow import AUTHORITY, WAITS_FOR, State
from web.api.lists import ChangedSince, IdFilter
from web.errors import Conflict

Cases = QuerySet[Application]


class ApplicationFilter(ChangedSince):
    search = django_filters.CharFilter(
        method="by_words", help_text="Words of the reference, make, type, manufacturer or approval number."
    )
    state = django_filters.MultipleChoiceFilter(choices=State.choices, distinct=False)
    kind = django_filters.ChoiceFilter(choices=Application.Kind.choices)
    regime = django_filters.CharFilter()
    reference = django_filters.CharFilter()
    waits_for = django_filters.ChoiceFilter(
        method="by_role", choices=[(role.value, role.label) for role in sorted(set(WAITS_FOR.values()))]
    )
    open = django_filters.BooleanFilter("closed_at", "isnull", help_text="Neither decided nor withdrawn.")
    overdue = django_filters.BooleanFilter(method="by_lateness")
    mine = django_filters.BooleanFilter(method="by_turn", help_text="It waits for you, as on your home page.")
    report = IdFilter(
        "report_uses__report", method="by_report", help_text="A test report that it uses, or once used."
    )
    manufacturer = IdFilter()
    vehicle_type = IdFilter()
    approval = IdFilter()
    officer = IdFilter()
    technical_service = IdFilter()

    def by_words(self, cases: Cases, name: str, text: str) -> Cases:
        return queues.search(cases, text)

    def by_role(self, cases: Cases, name: str, role: str) -> Cases:
        return cases.filter(queues.waiting_for(role))

    def by_turn(self, cases: Cases, name: str, mine: bool) -> Cases:
        waiting = queues.waiting_for_me(caller(self.request))
        return cases.filter(waiting, closed_at=None) if mine else cases.exclude(waiting)

    def by_report(self, cases: Cases, name: str, report: int) -> Cases:
        return cases.filter(pk__in=ReportUse.objects.filter(report=report).values("application"))

    def by_lateness(self, cases: Cases, name: str, late: bool) -> Cases:
        return cases.filter(queues.overdue() if late else ~queues.overdue())


@extend_schema_view(get=extend_schema(summary="List the applications that you may see"))
class ApplicationList(generics.ListAPIView):
    queryset = Application.objects.none()
    serializer_class = ApplicationSerializer
    filterset_class = ApplicationFilter

    def get_queryset(self) -> Cases:
        # Four joined columns cost far less than four joined models.
        cases = applications(caller(self.request)).select_related(None)
        return cases.annotate(
            make=F("vehicle_type__make"),
            type=F("vehicle_type__name"),
            manufacturer_name=F("manufacturer__name"),
            approval_number=F("approval__number"),
        )

    @extend_schema(summary="Start an application", request=StartInput, responses={201: CaseSerializer})
    def post(self, request: Request) -> Response:
        response = case_response(request, start_from(request).pk)
        return Response(response.data, status=201, headers={"Location": response.data["url"]})


class ApplicationDetail(views.APIView):
    @extend_schema(summary="Read a case, with the acts that are open to you", responses=CaseSerializer)
    def get(self, request: Request, pk: int) -> Response:
        return case_response(request, pk)


class ApplicationAssessment(views.APIView):
    @extend_schema(summary="Read a case's dossier and its result", responses=AssessmentSerializer)
    def get(self, request: Request, pk: int) -> Response:
        assessment = CaseFile(caller(request), application_or_404(caller(request), pk)).assessment
        if assessment is None:
            raise Conflict("This case has no verdict: it is a draft, or it was closed without one.")
        return Response(AssessmentSerializer(assessment).data)


@extend_schema(summary="List what happened in a case, newest first")
class ApplicationTimeline(generics.ListAPIView):
    queryset = AuditEntry.objects.none()
    serializer_class = TimelineEntrySerializer

    def get_queryset(self) -> QuerySet[AuditEntry]:
        user = caller(self.request)
        return timeline(user, application_or_404(user, self.kwargs["pk"]))


class ApplicationCandidates(views.APIView):
    @extend_schema(summary="List whom and what a case can be given", responses=CandidatesSerializer)
    def get(self, request: Request, pk: int) -> Response:
        application = application_or_404(caller(request), pk)
        require(caller(request), *AUTHORITY)
        candidates = {
            "officers": case_officers(),
            "technical_services": technical_services_for(application),
            "reports": reusable_reports(application),
        }
        return Response(CandidatesSerializer(candidates, context={"request": request}).data)


def case_response(request: Request, pk: int) -> Response:
    application = application_or_404(caller(request), pk)
    return Response(CaseSerializer(application, context={"request": request}).data)
