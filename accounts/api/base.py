"""Lists and single records, narrowed by a selector to what the caller may see.

The classes have no docstring, for the API reference would print it under every endpoint.
"""

from collections.abc import Callable
from typing import Any

from django.db.models import QuerySet
from rest_framework import generics, viewsets
from rest_framework.response import Response

from accounts.acts import caller
from accounts.models import User


class Narrowed(generics.GenericAPIView):
    selector: Callable[..., QuerySet]

    def get_queryset(self) -> QuerySet:
        return type(self).selector(caller(self.request))


class Records(Narrowed, viewsets.ReadOnlyModelViewSet):
    lookup_value_regex = "[0-9]+"

    def get_queryset(self) -> QuerySet:
        if getattr(self, "swagger_fake_view", False):
            return self.get_serializer_class().Meta.model.objects.none()  # type: ignore[attr-defined]
        return super().get_queryset()

    @property
    def user(self) -> User:
        return caller(self.request)

    def answer(self, record: Any, status: int = 200) -> Response:
        return Response(self.get_serializer(record).data, status)
