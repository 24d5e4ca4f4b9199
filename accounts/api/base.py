"""Lists and single records, narrowed by a selector to what the caller may see.

The classes have no docstring, for the API reference would print it under every endpoint.
"""

from collections.abc import Callable
from typing import Any

from django.db.models import BigIntegerField, QuerySet
from rest_framework import generics, serializers, viewsets
from rest_framework.response import Response

from accounts.acts import caller, require
from accounts.models import Organisation, Role, User
from accounts.services.changes import require_manager
from web.errors import as_not_found


class RecordId(serializers.IntegerField):
    # A record that a body names. One that the caller may not see is like one that does not exist.

    def __init__(self, selector: Callable[[User], QuerySet], **options: Any) -> None:
        self.selector = selector
        options["allow_null"] = options.get("required") is False
        super().__init__(min_value=1, max_value=BigIntegerField.MAX_BIGINT, **options)

    def run_validation(self, data: Any = serializers.empty) -> Any:
        pk = super().run_validation(data)
        if pk is None:
            return None
        record = self.selector(caller(self.context["request"])).filter(pk=pk).first()
        if record is None:
            raise serializers.ValidationError("Nothing that you may see has this id.")
        return record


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

    def get_object(self) -> Any:
        with as_not_found():
            return super().get_object()

    def managed(self, organisation: Organisation) -> Organisation:
        """An act asks this before it reads its body, so that a refusal never depends on what was sent."""
        require_manager(self.user, organisation)
        return organisation

    def administered(self) -> Any:
        """The record, for an act that is the administrator's alone."""
        record = self.get_object()
        require(self.user, Role.ADMINISTRATOR)
        return record

    @property
    def user(self) -> User:
        return caller(self.request)

    def answer(self, record: Any, status: int = 200) -> Response:
        return Response(self.get_serializer(record).data, status)
