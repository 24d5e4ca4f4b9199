from collections.abc import Callable
from typing import Any

from django.db.models import QuerySet
from rest_framework import viewsets
from rest_framework.response import Response

from accounts.acts import caller
from accounts.models import User


class Records(viewsets.ReadOnlyModelViewSet):
    """A list and its items, narrowed by a selector to what the caller may see."""

    lookup_value_regex = "[0-9]+"
    selector: Callable[..., QuerySet]

    def get_queryset(self) -> QuerySet:
        if getattr(self, "swagger_fake_view", False):
            return self.get_serializer_class().Meta.model.objects.none()  # type: ignore[attr-defined]
        return type(self).selector(self.user)

    @property
    def user(self) -> User:
        return caller(self.request)

    def answer(self, record: Any, status: int = 200) -> Response:
        return Response(self.get_serializer(record).data, status)
