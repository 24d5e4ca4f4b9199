"""Instruments and fuel batches, where they stand, and what falls due."""

from functools import partial

import django_filters
from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework import views
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.acts import caller, require
from accounts.api.base import Records
from accounts.models import Role
from engine.laboratory.instruments import INSTRUMENTS
from measurements.api import laboratory_serializers as shapes
from measurements.models import FuelBatch, Instrument
from measurements.models.laboratory import Item
from measurements.selectors import laboratory
from measurements.services.laboratory import add_item, describe_item, require_keeper
from web.api.lists import ChangedSince, one_page, whole_list
from web.api.serializers import Input


class ItemFilter(ChangedSince):
    in_use = django_filters.BooleanFilter("retired_on", "isnull", help_text="It has no last day in use.")


class InstrumentFilter(ItemFilter):
    kind = django_filters.ChoiceFilter(choices=list(INSTRUMENTS.items()))


class _Items(Records):
    model: type[Item]
    new: type[Input]
    change: type[Input]

    def create(self, request: Request) -> Response:
        """Add it to your laboratory's register."""
        require(self.user, Role.ENGINEER)
        return self.answer(add_item(self.user, self.model, **self.new.read(request)), 201)

    def partial_update(self, request: Request, pk: str) -> Response:
        """Change its particulars, or set its last day in use."""
        item = self.get_object()
        require_keeper(self.user, item)
        return self.answer(describe_item(self.user, item, **self.change.read(request, partial=True)))

    @extend_schema(parameters=[shapes.StandingQuery], responses=shapes.EquipmentStandingSerializer)
    @action(detail=True)
    def standing(self, request: Request, pk: str) -> Response:
        """Whether a run of a given day could name it, and which checks that rests on."""
        item, query = self.get_object(), shapes.StandingQuery(data=request.query_params)
        query.is_valid(raise_exception=True)
        return Response(
            shapes.EquipmentStandingSerializer(laboratory.standing_of(item, **query.validated_data)).data
        )


@extend_schema_view(
    create=extend_schema(request=shapes.InstrumentInput, responses={201: shapes.InstrumentSerializer}),
    partial_update=extend_schema(request=shapes.InstrumentDescriptionInput),
)
class Instruments(_Items):
    """A laboratory sees its own instruments, and the authority those of all."""

    model, new, change = Instrument, shapes.InstrumentInput, shapes.InstrumentDescriptionInput
    selector = partial(laboratory.visible, model=Instrument)
    serializer_class = shapes.InstrumentSerializer
    filterset_class = InstrumentFilter


@extend_schema_view(
    create=extend_schema(request=shapes.FuelBatchInput, responses={201: shapes.FuelBatchSerializer}),
    partial_update=extend_schema(request=shapes.FuelBatchDescriptionInput),
)
class FuelBatches(_Items):
    """A laboratory sees its own fuel batches, and the authority those of all."""

    model, new, change = FuelBatch, shapes.FuelBatchInput, shapes.FuelBatchDescriptionInput
    selector = partial(laboratory.visible, model=FuelBatch)
    serializer_class = shapes.FuelBatchSerializer
    filterset_class = ItemFilter


class Due(views.APIView):
    @extend_schema(responses=whole_list("ChecksDue", shapes.DueSerializer(many=True)))
    def get(self, request: Request) -> Response:
        """The checks that have failed, are missing or overdue, or fall due within two weeks."""
        rows = [
            {
                "instrument": standing.item.pk if isinstance(standing.item, Instrument) else None,
                "fuel_batch": standing.item.pk if isinstance(standing.item, FuelBatch) else None,
                "name": standing.item.name,
                "regime": standing.regime.id,
                "duty": duty,
            }
            for standing, duty in laboratory.due_for(caller(request))
        ]
        return one_page(shapes.DueSerializer(rows, many=True).data)
