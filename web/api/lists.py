"""Paging and filters of the API's lists."""

import django_filters
from rest_framework.pagination import CursorPagination


class Cursor(CursorPagination):
    ordering = "-id"
    page_size = 50
    page_size_query_param = "page_size"
    max_page_size = 200


class ChangedSince(django_filters.FilterSet):
    """The base of a filter for a model with `updated_at`."""

    changed_since = django_filters.IsoDateTimeFilter(
        "updated_at", "gte", help_text="Only what changed at or after this time (ISO 8601)."
    )
