from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_safe

from accounts.acts import caller, require
from accounts.models import Role, User
from approvals.selectors.vehicle_types import matching, vehicle_types
from approvals.workflow import AUTHORITY
from web.forms import Form
from web.pages import page_of


class SearchForm(Form):
    search = forms.CharField(label="Make, type or manufacturer", required=False, widget=forms.SearchInput)


@require_safe
def type_list(request: HttpRequest) -> HttpResponse:
    user = caller(request)
    require(user, Role.MANUFACTURER, Role.ENGINEER, *AUTHORITY)
    found = matching(vehicle_types(user), request.GET.get("search", "")).order_by("make", "name", "id")
    context = {
        "title": "Vehicle types",
        "form": SearchForm(request.GET),
        "page": page_of(request, found),
        "may_apply": user.has(Role.MANUFACTURER),
        "approval_route": _approval_route(user),
    }
    return render(request, "approvals/vehicle_types/list.html", context)


@require_safe
def type_page(request: HttpRequest, pk: int) -> HttpResponse:
    user = caller(request)
    vehicle_type = get_object_or_404(vehicle_types(user), pk=pk)
    context = {
        "title": str(vehicle_type),
        "type": vehicle_type,
        "may_apply": user.has(Role.MANUFACTURER),
        "approval_route": _approval_route(user),
    }
    return render(request, "approvals/vehicle_types/type.html", context)


def _approval_route(user: User) -> str:
    """A technical service cannot open an approval's file."""
    return "approvals:register-entry" if user.has(Role.ENGINEER) else "approvals:approval"
