"""The engine behind the API. Nothing is stored."""

from collections.abc import Callable
from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

import engine
from measurements.api.schema import DossierBody, PlanBody, ResultBody
from web.errors import Invalid


class Evaluations(APIView):
    stores_nothing = True

    @extend_schema(summary="Judge a dossier", request=DossierBody, responses=ResultBody)
    def post(self, request: Request) -> Response:
        """Gives the verdict, with every step and its paragraph. A verdict of `fail` is a 200 too."""
        return _answer(engine.evaluate, request)


class Plans(APIView):
    stores_nothing = True

    @extend_schema(summary="Plan a vehicle's tests", request=DossierBody, responses=PlanBody)
    def post(self, request: Request) -> Response:
        """Gives the tests that the vehicle needs, with their limits, settings and the readings to take."""
        return _answer(engine.plan, request)


def _answer(question: Callable[[Any], dict[str, Any]], request: Request) -> Response:
    try:
        return Response(question(request.data))
    except engine.DossierError as refusal:
        raise Invalid(refusal.errors) from refusal
