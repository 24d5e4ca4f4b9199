"""Lists and single records, narrowed by a selector to what the caller may see."""

from collections.abc import Callable

from django.db.models import QuerySet
from rest_framework import generics

from accounts.acts import caller
from accounts.models import User


class Narrowed(generics.GenericAPIView):
    selector: Callable[[User], QuerySet]

    def get_queryset(self) -> QuerySet:
        return self.selector(caller(self.request))
