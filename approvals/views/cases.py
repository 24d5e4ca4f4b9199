"""The case page."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from accounts.acts import caller
from approvals.selectors.applications import application_or_404, timeline


@require_safe
def case(request: HttpRequest, pk: int) -> HttpResponse:
    user = caller(request)
    application = application_or_404(user, pk)
    context = {"application": application, "timeline": timeline(user, application)}
    return render(request, "approvals/case/case.html", context)
