from drf_spectacular.utils import extend_schema
from rest_framework import parsers, views
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.acts import caller, require
from accounts.api import serializers
from accounts.models import Role
from accounts.selectors import authority
from accounts.services.authority import change_logo, change_settings


class Authority(views.APIView):
    @extend_schema(responses=serializers.AuthoritySerializer)
    def get(self, request: Request) -> Response:
        """The authority's settings, with the regimes that are open for applications."""
        return Response(serializers.AuthoritySerializer(authority()).data)

    @extend_schema(request=serializers.AuthoritySettings, responses=serializers.AuthoritySerializer)
    def patch(self, request: Request) -> Response:
        """Change settings. For administrators."""
        require(caller(request), Role.ADMINISTRATOR)
        changed = change_settings(
            caller(request), **serializers.AuthoritySettings.read(request, partial=True)
        )
        return Response(serializers.AuthoritySerializer(changed).data)


class Logo(views.APIView):
    parser_classes = [parsers.MultiPartParser]

    @extend_schema(request=serializers.Logo, responses={204: None})
    def post(self, request: Request) -> Response:
        """Set the logo that heads documents: PNG or JPEG, up to 1 MB."""
        require(caller(request), Role.ADMINISTRATOR)
        change_logo(caller(request), serializers.Logo.read(request)["logo"])
        return Response(status=204)

    @extend_schema(responses={204: None})
    def delete(self, request: Request) -> Response:
        """Issue documents without a logo."""
        change_logo(caller(request), None)
        return Response(status=204)
