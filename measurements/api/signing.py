"""The bodies of the two acts that the case serves: signing a report, and starting its correction."""

from collections.abc import Callable
from typing import Any

from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.acts import caller
from measurements.api.reports import ParticularsSerializer, TestReportSerializer
from measurements.models import TestReport
from measurements.selectors.reports import require_laboratory
from web.api.serializers import Input


class SignatureInput(Input):
    revision = serializers.IntegerField(help_text="The report's `revision`, as the signer read it.")
    accept_undecided = serializers.BooleanField(
        default=False, help_text="Needed, with remarks, to sign a report whose verdict is `incomplete`."
    )
    remarks = serializers.CharField(default="", allow_blank=True, max_length=10_000)
    particulars = ParticularsSerializer(required=False)

    def validate_particulars(self, given: dict[str, Any]) -> dict[str, str]:
        return {name: str(value) for name, value in given.items() if value}


class ReportCorrectionInput(Input):
    reason = serializers.CharField(max_length=10_000)


def sign(request: Request, report: TestReport, service: Callable[..., object]) -> Response:
    """`service` takes what `sign_report` takes."""
    require_laboratory(caller(request), report)
    service(caller(request), report, **SignatureInput.read(request))
    report.refresh_from_db()
    return Response(TestReportSerializer(report, context={"request": request}).data)


def correct(request: Request, report: TestReport, service: Callable[..., TestReport]) -> Response:
    require_laboratory(caller(request), report)
    opened = service(caller(request), report, **ReportCorrectionInput.read(request))
    return Response(TestReportSerializer(opened, context={"request": request}).data, status=201)
