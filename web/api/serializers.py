from collections.abc import Mapping
from functools import cached_property
from typing import Any

from django.urls import reverse
from rest_framework import serializers
from rest_framework.request import Request


class Input(serializers.Serializer):
    """The body of an act. A misspelt key is an error, for ignoring it would lose what it held."""

    @classmethod
    def read(cls, request: Request, **options: Any) -> dict[str, Any]:
        serializer = cls(data=request.data, context={"request": request}, **options)
        serializer.is_valid(raise_exception=True)
        return dict(serializer.validated_data)

    def to_internal_value(self, data: Any) -> Any:
        keys = data if isinstance(data, Mapping) else ()
        unknown = {key: ["There is no such key."] for key in keys if key not in self.fields}
        try:
            value = super().to_internal_value(data)
        except serializers.ValidationError as error:
            raise serializers.ValidationError(
                {**serializers.as_serializer_error(error), **unknown}
            ) from error
        if unknown:
            raise serializers.ValidationError(unknown)
        return value


class Link(serializers.URLField):
    """The address of a record. The route is resolved once, which on a long list saves much of its time."""

    def __init__(self, route: str, source: str = "pk", **options: Any) -> None:
        self.route = route
        super().__init__(source=source, read_only=True, **options)

    @cached_property
    def around(self) -> tuple[str, str]:
        before, _, after = (
            self.context["request"].build_absolute_uri(reverse(self.route, args=[0])).rpartition("0")
        )
        return before, after

    def to_representation(self, value: Any) -> str:
        return f"{self.around[0]}{value}{self.around[1]}"
