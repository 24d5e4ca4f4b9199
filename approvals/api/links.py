from functools import cached_property
from typing import Any

from django.urls import reverse
from rest_framework import serializers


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
