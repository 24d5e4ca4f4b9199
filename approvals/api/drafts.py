"""Starting, editing and submitting an application."""

from typing import Any

from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework import parsers, serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.reverse import reverse
from rest_framework.views import APIView

from accounts import files
from accounts.acts import caller, require
from accounts.api.base import RecordId
from accounts.models import Role
from accounts.selectors import manufacturers_of
from approvals.api.information import answers_field
from approvals.api.versions import DifferenceSerializer, DrawingSerializer, VersionSerializer
from approvals.models import Application, DraftDrawing
from approvals.selectors.applications import applications
from approvals.selectors.drafts import Problem, Review, draft_or_404
from approvals.services.drafts import attach_drawing, remove_drawing, save_answers
from approvals.services.starting import start_application
from approvals.services.versions import submit
from web.api.schema import ANY_FILE
from web.api.serializers import Input
from web.errors import Invalid

REVISION = "The draft's revision when you last read it."


class StartInput(Input):
    regime = serializers.CharField()
    answers = answers_field(
        "By fact. `make` and `type` name the vehicle type; the rest may follow.", default=dict
    )
    copy_of = RecordId(applications, required=False, help_text="An application whose answers to start from.")
    manufacturer = RecordId(manufacturers_of, required=False, help_text="For a representative of several.")


class AnswersInput(Input):
    revision = serializers.IntegerField(
        min_value=1, required=False, help_text=f"{REVISION} Needed unless you send `If-Match`."
    )
    answers = answers_field("By fact. Null clears an answer, and one that is left out stays.")


class SubmitInput(Input):
    revision = serializers.IntegerField(required=False, help_text=f"{REVISION} A later one is not submitted.")


class DrawingInput(Input):
    fact = serializers.CharField()
    file = serializers.FileField(allow_empty_file=True)


class DraftDrawingSerializer(DrawingSerializer):
    url: Any = serializers.SerializerMethodField()

    def get_url(self, drawing: DraftDrawing) -> str:
        return reverse(
            "api:draft-drawing", [drawing.draft.application_id, drawing.pk], request=self.context["request"]
        )


class DraftProblemSerializer(serializers.Serializer[Problem]):
    path = serializers.CharField()
    message = serializers.CharField(source="worded")
    missing = serializers.BooleanField(source="is_missing")


class DraftSerializer(serializers.Serializer[Review]):
    application = serializers.IntegerField(source="draft.application_id")
    url = serializers.SerializerMethodField()
    regime = serializers.CharField(source="draft.application.regime")
    revision = serializers.IntegerField(source="draft.revision")
    updated_by = serializers.CharField(source="draft.updated_by")
    updated_at = serializers.DateTimeField(source="draft.updated_at")
    answers = answers_field(
        "As they were given, even if wrong or no longer asked for.", source="draft.answers"
    )
    drawings = DraftDrawingSerializer(many=True, source="attached")
    applying = serializers.SerializerMethodField(help_text="The facts that are asked of this vehicle.")
    problems = DraftProblemSerializer(many=True, help_text="It can be submitted once this is empty.")
    warnings = serializers.ListField(child=serializers.CharField(), help_text="Why it would not be approved.")
    required_tests = serializers.SerializerMethodField(help_text="Null while there are problems.")
    changes = DifferenceSerializer(many=True, help_text="Since the last submitted or the approved version.")

    def get_url(self, review: Review) -> str:
        return reverse("api:draft", [review.draft.application_id], request=self.context["request"])

    def get_applying(self, review: Review) -> list[str]:
        asked = (name for name, item in review.document.items.items() if item.fact.is_asked)
        return [name for name in asked if name in review.reading.applying]

    def get_required_tests(self, review: Review) -> list[str] | None:
        return review.plan["required_tests"] if review.plan else None


def start_from(request: Request) -> Application:
    """The body of `POST applications/`."""
    user = caller(request)
    require(user, Role.MANUFACTURER)
    return start_application(user, **StartInput.read(request))


class DraftView(APIView):
    @extend_schema(summary="An application's draft, and what it lacks", responses=DraftSerializer)
    def get(self, request: Request, pk: int) -> Response:
        review = Review(draft_or_404(caller(request), pk))
        return Response(DraftSerializer(review, context={"request": request}).data)

    @extend_schema(
        summary="Change some answers",
        description="Wrong answers are kept, and listed under `problems`. If someone changed one of the same "
        "answers after `revision`, nothing is saved and the reply is 409.",
        request={"application/json": AnswersInput},
        responses=DraftSerializer,
    )
    def patch(self, request: Request, pk: int) -> Response:
        draft = draft_or_404(caller(request), pk)
        data = AnswersInput.read(request)
        if "revision" not in data and "If-Match" not in request.headers:
            raise Invalid(
                "Send the draft's revision as you last read it, so that no one's work is lost.", "revision"
            )
        base = data.get("revision", draft.revision)
        draft = save_answers(caller(request), draft.application, data["answers"], base=base)
        return Response(DraftSerializer(Review(draft), context={"request": request}).data)


class DraftDrawingList(APIView):
    parser_classes = [parsers.MultiPartParser]

    @extend_schema(
        summary="Attach a file to an item",
        request=DrawingInput,
        responses={201: DraftDrawingSerializer},
    )
    def post(self, request: Request, pk: int) -> Response:
        application = draft_or_404(caller(request), pk).application
        data = DrawingInput.read(request)
        drawing = attach_drawing(caller(request), application, data["fact"], data["file"])
        return Response(DraftDrawingSerializer(drawing, context={"request": request}).data, 201)


class DraftDrawingView(APIView):
    @extend_schema(summary="Download a draft's file", responses=ANY_FILE)
    def get(self, request: Request, pk: int, drawing: int) -> HttpResponse:
        draft = draft_or_404(caller(request), pk)
        return files.download(get_object_or_404(draft.drawings, pk=drawing).attachment)

    @extend_schema(summary="Remove a file from the draft", responses={204: None})
    def delete(self, request: Request, pk: int, drawing: int) -> Response:
        draft = draft_or_404(caller(request), pk)
        remove_drawing(caller(request), draft.application, get_object_or_404(draft.drawings, pk=drawing))
        return Response(status=204)


class SubmitView(APIView):
    acts_on = "draft/"

    @extend_schema(
        summary="Submit the draft as a new version",
        request=SubmitInput,
        responses={201: VersionSerializer},
    )
    def post(self, request: Request, pk: int) -> Response:
        application = draft_or_404(caller(request), pk).application
        version = submit(caller(request), application, **SubmitInput.read(request))
        return Response(VersionSerializer(version, context={"request": request}).data, 201)
