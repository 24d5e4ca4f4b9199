import django_filters
from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework import generics, serializers

from accounts.api.base import Narrowed
from approvals.models import Application, Approval, VehicleType
from approvals.selectors.vehicle_types import matching, vehicle_types
from web.api.lists import ChangedSince


class TypeApprovalSerializer(serializers.Serializer[Approval]):
    id = serializers.IntegerField()
    number = serializers.CharField()
    regime = serializers.CharField()
    status = serializers.CharField()


class TypeApplicationSerializer(serializers.Serializer[Application]):
    id = serializers.IntegerField()
    reference = serializers.CharField()
    regime = serializers.CharField()
    state = serializers.CharField()


class VehicleTypeSerializer(serializers.Serializer[VehicleType]):
    id = serializers.IntegerField()
    url = serializers.HyperlinkedIdentityField("api:vehicle-type")
    manufacturer = serializers.IntegerField(source="manufacturer_id")
    manufacturer_name = serializers.CharField(source="manufacturer.name")
    make = serializers.CharField()
    type = serializers.CharField(source="name")
    approvals = TypeApprovalSerializer(many=True)
    applications = TypeApplicationSerializer(many=True, source="visible_applications")
    updated_at = serializers.DateTimeField(help_text="When it was added or renamed.")


class VehicleTypeFilter(ChangedSince):
    search = django_filters.CharFilter(
        method="by_words", help_text="Words of the make, type or manufacturer."
    )

    def by_words(self, types: QuerySet[VehicleType], name: str, text: str) -> QuerySet[VehicleType]:
        return matching(types, text)


class VisibleTypes(Narrowed):
    queryset = VehicleType.objects.none()
    serializer_class = VehicleTypeSerializer
    selector = vehicle_types


@extend_schema_view(get=extend_schema(summary="Vehicle types, with their approvals"))
class VehicleTypeList(VisibleTypes, generics.ListAPIView[VehicleType]):
    filterset_class = VehicleTypeFilter


@extend_schema_view(get=extend_schema(summary="A vehicle type"))
class VehicleTypeView(VisibleTypes, generics.RetrieveAPIView[VehicleType]):
    pass
