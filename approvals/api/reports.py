"""Signing a test report and correcting it, which also moves the case or the production check it serves."""

from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework import views
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.acts import caller
from approvals.services import signing as services
from measurements.api import signing
from measurements.api.reports import TestReportSerializer
from measurements.selectors.reports import reports


class SignReport(views.APIView):
    @extend_schema(
        summary="Sign a test report", request=signing.SignatureInput, responses=TestReportSerializer
    )
    def post(self, request: Request, pk: int) -> Response:
        return signing.sign(request, get_object_or_404(reports(caller(request)), pk=pk), services.sign)


class CorrectReport(views.APIView):
    @extend_schema(
        summary="Open the next version of a signed test report",
        request=signing.ReportCorrectionInput,
        responses={201: TestReportSerializer},
    )
    def post(self, request: Request, pk: int) -> Response:
        return signing.correct(request, get_object_or_404(reports(caller(request)), pk=pk), services.correct)
