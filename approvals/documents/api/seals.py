"""The keys of the seal, whose certificates are public, and the timestamp server."""

from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework import generics, serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.acts import caller, require
from accounts.models import Role
from approvals.documents import keys, selectors
from approvals.documents.api.verification import Public
from approvals.models import SealKey
from web.api.serializers import Input


class SealKeySerializer(serializers.ModelSerializer):
    class Meta:
        model = SealKey
        fields = [
            "id",
            "holder",
            "fingerprint",
            "certificates",
            "loaded",
            "added_at",
            "expires_at",
            "retired_at",
        ]


class KeyFile(Input):
    file = serializers.FileField(help_text="PKCS#12.")
    password = serializers.CharField(default="", allow_blank=True, trim_whitespace=False)


class TimestampServerSerializer(Input):
    url = serializers.CharField(allow_blank=True, max_length=500, help_text="RFC 3161. Empty for none.")


@extend_schema_view(get=extend_schema(summary="Every key that has sealed this authority's documents"))
class KeyList(Public, generics.ListAPIView):
    serializer_class = SealKeySerializer
    queryset = selectors.seal_keys()


class MakeKey(APIView):
    @extend_schema(
        summary="Make a new key and retire the old", request=None, responses={201: SealKeySerializer}
    )
    def post(self, request: Request) -> Response:
        return Response(SealKeySerializer(keys.make_key(caller(request))).data, 201)


class LoadKey(APIView):
    parser_classes = [MultiPartParser]

    @extend_schema(
        summary="Load a key and retire the old", request=KeyFile, responses={201: SealKeySerializer}
    )
    def post(self, request: Request) -> Response:
        require(caller(request), Role.ADMINISTRATOR)
        given = KeyFile.read(request)
        return Response(
            SealKeySerializer(keys.load_key(caller(request), given["file"], given["password"])).data, 201
        )


class TimestampServer(APIView):
    @extend_schema(summary="The timestamp server", responses=TimestampServerSerializer)
    def get(self, request: Request) -> Response:
        require(caller(request), Role.ADMINISTRATOR)
        return Response({"url": keys.timestamp_url()})

    @extend_schema(
        summary="Name a timestamp server; it is tried first",
        request=TimestampServerSerializer,
        responses=TimestampServerSerializer,
    )
    def put(self, request: Request) -> Response:
        require(caller(request), Role.ADMINISTRATOR)
        keys.name_timestamp_server(caller(request), TimestampServerSerializer.read(request)["url"])
        return self.get(request)
