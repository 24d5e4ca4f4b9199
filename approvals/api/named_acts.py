"""An act on a record, as a POST that answers with the record that it changed or made."""

from collections.abc import Callable, Sequence
from typing import Any

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework import serializers, views
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.acts import caller, require
from accounts.models import Role, User
from web.api.serializers import Input


def named_act(
    summary: str,
    roles: Sequence[Role],
    selector: Callable[[User], QuerySet],
    service: Callable[..., Any],
    body: type[Input] | None,
    answer: type[serializers.Serializer],
    *,
    status: int = 200,
    require_more: Callable[[User, Any], None] | None = None,
) -> Callable[..., Any]:
    """`require_more` refuses those who have a role, and still may not act on this record."""

    class ActView(views.APIView):
        @extend_schema(
            summary=summary,
            description=f"For the role of {' or '.join(roles)}.",
            request=body,
            responses={status: answer},
        )
        def post(self, request: Request, pk: int) -> Response:
            record = get_object_or_404(selector(caller(request)), pk=pk)
            require(caller(request), *roles)
            if require_more:
                require_more(caller(request), record)
            outcome = service(caller(request), record, **(body or Input).read(request))
            data = answer(outcome, context={"request": request}).data
            return Response(data, status, headers={"Location": data["url"]} if status == 201 else None)

    return ActView.as_view()
