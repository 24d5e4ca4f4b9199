"""The public rulebook as JSON. The serializers only describe it, for the schema."""

from drf_spectacular.utils import extend_schema, inline_serializer
from rest_framework import serializers
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.reverse import reverse
from rest_framework.views import APIView

import limits
from limits import contents
from limits.views import regime_or_404
from web.api.lists import one_page, whole_list


def _texts(*names: str) -> dict[str, serializers.Field]:
    return {name: serializers.CharField() for name in names}


def _table(help_text: str) -> serializers.ListField:
    return serializers.ListField(
        child=serializers.ListField(child=serializers.CharField()), help_text=help_text
    )


class ProvisionSerializer(serializers.Serializer):
    key = serializers.CharField()
    case = serializers.CharField()
    anchor = serializers.CharField(help_text="Its place on the regime's page; findings and steps name it.")
    title = serializers.CharField()
    act = serializers.CharField()
    amended_by = serializers.CharField()
    paragraph = serializers.CharField()
    unit = serializers.CharField()
    standing = serializers.CharField(help_text=", ".join(limits.STANDINGS))
    reason = serializers.CharField()
    readings = serializers.ListField(child=serializers.IntegerField())
    condition = serializers.CharField(help_text="When it holds, in words; empty if always.")
    dates = inline_serializer("ProvisionDate", _texts("of", "bound", "date"), many=True)
    values = inline_serializer("ProvisionValue", _texts("key", "label", "value"), many=True)
    columns = serializers.ListField(child=serializers.CharField())
    rows = _table("In the order of the columns.")

    def get_fields(self) -> dict[str, serializers.Field]:
        # `source` is a name that a serializer has for itself.
        return {**super().get_fields(), **_texts("source")}


class RegimeSummarySerializer(serializers.Serializer):
    id = serializers.CharField()
    url = serializers.URLField()
    title = serializers.CharField()
    short_title = serializers.CharField()
    subject = serializers.CharField()
    act = serializers.CharField()
    amended_by = serializers.CharField()
    amends = serializers.CharField(help_text="The regime whose provisions it starts from, or empty.")
    digest = serializers.CharField(help_text="As `rulebook` in a result.")
    standings = inline_serializer(
        "RegimeStanding",
        {**_texts("standing", "meaning"), "provisions": serializers.IntegerField()},
        many=True,
    )


class CyclePartSerializer(serializers.Serializer):
    title = serializers.CharField()
    manual = _table("Corner points of second and km/h, with straight lines between them.")
    automatic = _table("The same for an automatic transmission.")


class RegimeSerializer(RegimeSummarySerializer):
    sections = inline_serializer(
        "RegimeSection", {**_texts("id", "title"), "provisions": ProvisionSerializer(many=True)}, many=True
    )
    cycles = inline_serializer(
        "DrivingCycle", {**_texts("id", "title"), "parts": CyclePartSerializer(many=True)}, many=True
    )


class LegalReadingSerializer(serializers.Serializer):
    number = serializers.IntegerField()
    applies_to = serializers.CharField()
    title = serializers.CharField()
    text = serializers.CharField()
    provisions = inline_serializer(
        "CitedProvision", _texts("regime", "regime_title", "title", "anchor", "source"), many=True
    )


@extend_schema(tags=["rulebook"])
class _Public(APIView):
    authentication_classes = []
    permission_classes = [AllowAny]


class Regimes(_Public):
    @extend_schema(
        operation_id="regimes_list", responses=whole_list("Regimes", RegimeSummarySerializer(many=True))
    )
    def get(self, request: Request) -> Response:
        """Every regime of the rulebook."""
        found = [contents.summary(each) | _url(request, each) for each in limits.regimes()]
        return one_page(found)


class RegimeDetail(_Public):
    @extend_schema(responses=RegimeSerializer)
    def get(self, request: Request, id: str) -> Response:
        """A regime's tables, dates and paragraphs, with the standing of each figure."""
        regime = regime_or_404(id)
        return Response(contents.details(regime) | _url(request, regime))


class Readings(_Public):
    @extend_schema(
        operation_id="readings_list",
        responses=whole_list("LegalReadings", LegalReadingSerializer(many=True)),
    )
    def get(self, request: Request) -> Response:
        """How misprinted, garbled or silent passages are read. No authority has confirmed these readings."""
        return one_page(contents.readings())


def _url(request: Request, regime: limits.Regime) -> dict[str, str]:
    return {"url": reverse("api:regime", [regime.id], request=request)}
