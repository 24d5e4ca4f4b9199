"""Recording, reading and voiding the laboratory's checks."""

from datetime import datetime
from typing import Any

import django_filters
from django.db.models import Q, QuerySet
from django.http import Http404, HttpResponse
from drf_spectacular.utils import extend_schema
from rest_framework import parsers, views
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

import limits
from accounts import files
from accounts.acts import require
from accounts.api.base import Records
from accounts.models import Role, User
from engine.errors import DossierError
from engine.laboratory.catalogue import CHECKS
from engine.laboratory.evaluation import evaluate_check
from limits.laboratory import laboratory_rules
from measurements.api import laboratory_serializers as shapes
from measurements.models import FuelBatch, Instrument, LaboratoryCheck
from measurements.models.laboratory import Item
from measurements.selectors import laboratory
from measurements.services.laboratory import record_check, require_keeper, void_check
from web.api.lists import IdFilter, MomentFilter, one_page, whole_list
from web.api.parsers import ExactJSONParser
from web.api.schema import ANY_FILE
from web.errors import Invalid

Checks = QuerySet[LaboratoryCheck]


class CheckFilter(django_filters.FilterSet):
    changed_since = MomentFilter(method="since", help_text="Recorded or voided since then.")
    instrument = IdFilter()
    fuel_batch = IdFilter()
    kind = django_filters.CharFilter()
    verdict = django_filters.CharFilter()

    def since(self, found: Checks, name: str, moment: datetime) -> Checks:
        return found.filter(Q(recorded_at__gte=moment) | Q(voiding__voided_at__gte=moment))


class LaboratoryChecks(Records):
    """A laboratory sees its own checks, and the authority those of all. One check comes with its trace."""

    selector = laboratory.checks
    filterset_class = CheckFilter
    parser_classes = [ExactJSONParser, parsers.MultiPartParser]

    def get_serializer_class(self) -> type[shapes.LaboratoryCheckSummarySerializer]:
        return (
            shapes.LaboratoryCheckSummarySerializer
            if self.action == "list"
            else shapes.LaboratoryCheckSerializer
        )

    def get_queryset(self) -> Checks:
        found = super().get_queryset()
        return found.defer("readings", "result") if self.action == "list" else found

    @extend_schema(request=shapes.LaboratoryCheckInput, responses={201: shapes.LaboratoryCheckSerializer})
    def create(self, request: Request) -> Response:
        """Record a check of an `instrument`, a `fuel_batch`, or a `vehicle`'s road load. It never changes."""
        require(self.user, Role.ENGINEER)
        given = shapes.LaboratoryCheckInput.read(request)
        item = _named_item(self.user, given.pop("instrument", None), given.pop("fuel_batch", None))
        return self.answer(record_check(self.user, item, **given), 201)

    @extend_schema(request=shapes.VoidCheckInput)
    @action(detail=True, methods=["post"])
    def void(self, request: Request, pk: str) -> Response:
        """Take a check that was entered wrongly out of account."""
        check = self.get_object()
        require_keeper(self.user, check)
        void_check(self.user, check, **shapes.VoidCheckInput.read(request))
        return self.answer(self.get_object())

    @extend_schema(responses=ANY_FILE)
    @action(detail=True)
    def file(self, request: Request, pk: str) -> HttpResponse:
        """The certificate or printout that was recorded with the check."""
        if attachment := self.get_object().attachment:
            return files.download(attachment)
        raise Http404


class CheckEvaluation(views.APIView):
    stores_nothing = True

    @extend_schema(request=shapes.CheckReadingsInput, responses=shapes.CheckResultSerializer)
    def post(self, request: Request) -> Response:
        """Computes a check from its readings, and stores nothing."""
        given = shapes.CheckReadingsInput.read(request)
        try:
            return Response(evaluate_check(given["regime"], given["kind"], given["readings"]))
        except DossierError as refusal:
            raise Invalid(refusal.errors) from refusal


class CheckKinds(views.APIView):
    @extend_schema(responses=whole_list("LaboratoryCheckKinds", shapes.CheckKindSerializer(many=True)))
    def get(self, request: Request) -> Response:
        """Every kind of check, with the regimes that have it and the schema of its readings."""
        return one_page([_kind(name) for name in CHECKS])


def _kind(name: str) -> dict[str, Any]:
    return {
        "kind": name,
        "title": CHECKS[name].title,
        "subjects": CHECKS[name].subjects,
        "regimes": [each.id for each in limits.regimes() if name in laboratory_rules(each.id)],
        "readings": CHECKS[name].readings.model_json_schema(),
    }


def _named_item(user: User, instrument: int | None, fuel_batch: int | None) -> Item | None:
    if instrument and fuel_batch:
        raise Invalid("A check is of an instrument or of a fuel batch, not of both.", "fuel_batch")
    if not instrument and not fuel_batch:
        return None
    model: type[Item] = Instrument if instrument else FuelBatch
    item = laboratory.visible(user, model).filter(pk=instrument or fuel_batch).first()
    if item is None:
        raise Invalid(
            f"Your laboratory has no such {model.noun}.", "instrument" if instrument else "fuel_batch"
        )
    return item
