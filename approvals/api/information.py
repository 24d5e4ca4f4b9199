"""What each regime's information document asks, so that a program can find its way."""

from typing import Any

from django.http import Http404
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from limits import RULEBOOK, information
from limits.information.documents import Item


def answers_field(help_text: str, **options: Any) -> serializers.DictField:
    return serializers.DictField(child=serializers.JSONField(allow_null=True), help_text=help_text, **options)


def _condition(help_text: str, source: str) -> serializers.DictField:
    options = serializers.ListField(child=serializers.CharField())
    return serializers.DictField(child=options, source=source, help_text=help_text)


class InformationItemSerializer(serializers.Serializer[Item]):
    fact = serializers.CharField(source="fact.name", help_text="Its key among the answers, in every regime.")
    number = serializers.CharField(allow_blank=True, help_text="The law's item number, if it has one.")
    reference = serializers.CharField()
    section = serializers.CharField()
    title = serializers.CharField(source="fact.label")
    hint = serializers.CharField(source="fact.help", allow_blank=True)
    kind = serializers.CharField(
        source="fact.kind",
        help_text="name, text or description (free text); number; count; numbers (a list); choice; yes_no.",
    )
    unit = serializers.CharField(source="fact.unit", allow_blank=True)
    choices = serializers.DictField(source="fact.choices", child=serializers.CharField())
    default_answer = serializers.CharField(source="fact.default", allow_null=True)
    asked = serializers.BooleanField(
        source="fact.is_asked", help_text="False if it follows from other answers."
    )
    applies_when = _condition("Each fact named must have one of the answers listed.", "fact.when")
    needed = serializers.BooleanField(source="fact.needed", help_text="Needed to submit, where it applies.")
    needed_when = _condition("If not empty, it is needed where this holds.", "fact.needed_when")
    takes_drawings = serializers.BooleanField(source="fact.takes_drawings")


class InformationDocumentSerializer(serializers.Serializer[dict[str, Any]]):
    regime = serializers.CharField()
    title = serializers.CharField()
    law = serializers.CharField()
    note = serializers.CharField(allow_blank=True)
    items = InformationItemSerializer(many=True)
    example = answers_field("Complete answers about an invented car.")


class InformationDocumentView(APIView):
    authentication_classes = []
    permission_classes = [AllowAny]

    @extend_schema(
        summary="The items of a regime's information document",
        parameters=[OpenApiParameter("regime", str, OpenApiParameter.PATH, enum=RULEBOOK.ids)],
        responses=InformationDocumentSerializer,
    )
    def get(self, request: Request, regime: str) -> Response:
        if regime not in RULEBOOK.ids:
            raise Http404
        document = information.document(regime)
        described = {
            "regime": regime,
            "title": document.title,
            "law": document.source,
            "note": document.note,
            "items": list(document.items.values()),
            "example": information.sample_answers(regime),
        }
        return Response(InformationDocumentSerializer(described).data)
