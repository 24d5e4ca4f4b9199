"""Instruments and fuel batches, where they stand, and what falls due."""

from typing import Any

import django_filters
from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework import generics, views
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.acts import caller, require
from accounts.models import Role
from engine.laboratory.instruments import INSTRUMENTS
from measurements.api import laboratory_serializers as shapes
from measurements.models import FuelBatch, Instrument
from measurements.models.laboratory import Item
from measurements.selectors import laboratory
from measurements.services.laboratory import add_item, describe_item, require_keeper
from web.api.lists import ChangedSince, whole_list
from web.api.serializers import Input


class ItemFilter(ChangedSince):
    in_use = django_filters.BooleanFilter("retired_on", "isnull", help_text="It has no last day in use.")


class InstrumentFilter(ItemFilter):
    kind = django_filters.ChoiceFilter(choices=list(INSTRUMENTS.items()))


@extend_schema(tags=["laboratory"])
class _Items(generics.GenericAPIView):
    model: type[Item]
    body: type[Input]

    def get_queryset(self) -> QuerySet[Any]:
        if getattr(self, "swagger_fake_view", False):
            return self.model.objects.none()
        return laboratory.visible(caller(self.request), self.model)

    def item(self, pk: int) -> Item:
        return get_object_or_404(self.get_queryset(), pk=pk)


class _Instruments(_Items):
    model = Instrument
    serializer_class = shapes.InstrumentSerializer


class _FuelBatches(_Items):
    model = FuelBatch
    serializer_class = shapes.FuelBatchSerializer


class _List(_Items, generics.ListAPIView):
    def post(self, request: Request) -> Response:
        require(caller(request), Role.ENGINEER)
        item = add_item(caller(request), self.model, **self.body.read(request))
        return Response(self.get_serializer(item).data, 201)


class _Describe(_Items):
    def post(self, request: Request, pk: int) -> Response:
        """What is left out stays as it is."""
        item = self.item(pk)
        require_keeper(caller(request), item)
        describe_item(caller(request), item, **self.body.read(request))
        return Response(self.get_serializer(item).data)


class _Standing(_Items):
    @extend_schema(parameters=[shapes.StandingQuery], responses=shapes.EquipmentStandingSerializer)
    def get(self, request: Request, pk: int) -> Response:
        """Whether a run of a given day could name it, and which checks that rests on."""
        item, query = self.item(pk), shapes.StandingQuery(data=request.query_params)
        query.is_valid(raise_exception=True)
        return Response(shapes.EquipmentStandingSerializer(laboratory.standing_of(item, **query.validated_data)).data)


@extend_schema_view(post=extend_schema(request=shapes.InstrumentInput, responses={201: shapes.InstrumentSerializer}))
class InstrumentList(_Instruments, _List):
    body = shapes.InstrumentInput
    filterset_class = InstrumentFilter


class InstrumentDetail(_Instruments, generics.RetrieveAPIView):
    pass


@extend_schema(request=shapes.InstrumentDescriptionInput)
class InstrumentDescribe(_Instruments, _Describe):
    body = shapes.InstrumentDescriptionInput


class InstrumentStanding(_Instruments, _Standing):
    pass


@extend_schema_view(post=extend_schema(request=shapes.FuelBatchInput, responses={201: shapes.FuelBatchSerializer}))
class FuelBatchList(_FuelBatches, _List):
    body = shapes.FuelBatchInput
    filterset_class = ItemFilter


class FuelBatchDetail(_FuelBatches, generics.RetrieveAPIView):
    pass


@extend_schema(request=shapes.FuelBatchDescriptionInput)
class FuelBatchDescribe(_FuelBatches, _Describe):
    body = shapes.FuelBatchDescriptionInput


class FuelBatchStanding(_FuelBatches, _Standing):
    pass


class Due(views.APIView):
    @extend_schema(tags=["laboratory"], responses=whole_list("ChecksDue", shapes.DueSerializer(many=True)))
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
        return Response({"results": shapes.DueSerializer(rows, many=True).data, "next": None})
