"""Public: what the register says of a document, and whether a file is an original."""

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.exceptions import NotFound
from rest_framework.parsers import MultiPartParser
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from approvals.documents import verification
from approvals.models import Approval, Document
from reports.seals.status import Status
from web.api.serializers import Input


class StandingSerializer(serializers.Serializer):
    kind = serializers.ChoiceField(Document.Kind.choices, source="document.kind")
    title = serializers.CharField(source="document.title")
    date = serializers.DateField(source="document.day")
    sha256 = serializers.CharField(source="document.issue.file.sha256", allow_null=True)
    approval_number = serializers.CharField(
        source="approval.number", allow_null=True, help_text="As of today."
    )
    approval_status = serializers.ChoiceField(
        Approval.Status.choices, source="approval.status", allow_null=True
    )
    replaced_by = serializers.CharField(allow_null=True, help_text="The title of the latest issue.")
    in_force = serializers.BooleanField(
        source="is_in_force", help_text="It is the latest certificate of an approval that is valid today."
    )


class SealSerializer(serializers.Serializer):
    holder = serializers.CharField(help_text="As its certificate claims.")
    fingerprint = serializers.CharField()
    timestamp = serializers.DateTimeField(allow_null=True)


class VerificationSerializer(serializers.Serializer):
    status = serializers.ChoiceField([status.value for status in Status], source="check.status")
    message = serializers.CharField(source="check.message")
    seal = SealSerializer(source="check.seal", allow_null=True)
    document = StandingSerializer(source="standing", allow_null=True, help_text="Of an original.")


class FileToVerify(Input):
    file = serializers.FileField()


class Public(APIView):
    authentication_classes = []
    permission_classes = [AllowAny]


class VerifyFile(Public):
    parser_classes = [MultiPartParser]

    @extend_schema(
        summary="Check a PDF; it is not kept", request=FileToVerify, responses=VerificationSerializer
    )
    def post(self, request: Request) -> Response:
        found = verification.verify_upload(FileToVerify.read(request)["file"])
        return Response(VerificationSerializer(found).data)


class VerifyCode(Public):
    @extend_schema(summary="The standing of the document with this code", responses=StandingSerializer)
    def get(self, request: Request, code: str) -> Response:
        standing = verification.standing_of_code(code)
        if standing is None:
            raise NotFound("No document has this code.")
        return Response(StandingSerializer(standing).data)
