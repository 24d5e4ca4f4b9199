"""Paging and filters of the API's lists."""

import re
from datetime import UTC, datetime
from typing import Any

import django_filters
from django import forms
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db.models import BigIntegerField
from django_filters.fields import IsoDateTimeField
from drf_spectacular.utils import inline_serializer
from rest_framework import serializers
from rest_framework.pagination import CursorPagination
from rest_framework.response import Response

EARLIEST_MOMENT, LATEST_MOMENT = datetime.min.replace(tzinfo=UTC), datetime.max.replace(tzinfo=UTC)
# In an address, the plus of an offset reads as a space.
UNESCAPED_PLUS = re.compile(r"(T[\d:.]+) (\d\d(:?\d\d)?)$")


class Cursor(CursorPagination):
    ordering = "-id"
    page_size = 50
    page_size_query_param = "page_size"
    max_page_size = 200

    def get_paginated_response_schema(self, schema: dict[str, Any]) -> dict[str, Any]:
        # DRF writes OpenAPI 3.0's `nullable`, which 3.1 does not have.
        link = {"type": ["string", "null"], "format": "uri"}
        properties = {"results": schema, "next": link, "previous": link}
        return {"type": "object", "required": ["results", "next"], "properties": properties}


def whole_list(name: str, results: serializers.BaseSerializer) -> serializers.Serializer:
    """The schema of a list that is short enough to come in one page."""
    return inline_serializer(name, {"results": results, "next": serializers.URLField(allow_null=True)})


def one_page(results: Any) -> Response:
    """The answer that `whole_list` describes."""
    return Response({"results": results, "next": None})


class IdFilter(django_filters.Filter):
    field_class = forms.IntegerField

    def __init__(self, *args: Any, **options: Any) -> None:
        # SQLite cannot even compare a foreign key with a larger number.
        super().__init__(*args, min_value=0, max_value=BigIntegerField.MAX_BIGINT, **options)


class _MomentField(IsoDateTimeField):
    # A time at either end of the calendar cannot be turned into UTC.
    default_validators = [MinValueValidator(EARLIEST_MOMENT), MaxValueValidator(LATEST_MOMENT)]

    def clean(self, value: Any) -> datetime | None:
        moment: datetime | None = super().clean(value and UNESCAPED_PLUS.sub(r"\1+\2", value))
        # PostgreSQL takes no offset of 16 hours or more.
        return moment and moment.astimezone(UTC)


class MomentFilter(django_filters.IsoDateTimeFilter):
    field_class = _MomentField


class ChangedSince(django_filters.FilterSet):
    """The base of a filter for a model with `updated_at`."""

    changed_since = MomentFilter(
        "updated_at", "gte", help_text="Only what changed at or after this time (ISO 8601)."
    )
