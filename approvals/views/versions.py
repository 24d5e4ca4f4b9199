"""Reading a submitted version, and comparing it with another."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.views.decorators.http import require_safe

from accounts import files
from accounts.acts import caller
from approvals.selectors import versions as selectors
from approvals.selectors.applications import may
from approvals.views.listing import sections_with_links
from approvals.workflow import Act
from limits import information


@require_safe
def version_page(request: HttpRequest, pk: int) -> HttpResponse:
    user = caller(request)
    version = get_object_or_404(selectors.versions(user), pk=pk)
    application = version.application
    may_ask = may(user, application, Act.QUERY) and version.pk == application.version_id

    def query_url(section: str, fact: str) -> str | None:
        return f"{reverse('approvals:query', args=[application.pk])}?fact={fact}" if may_ask else None

    context = {
        "title": f"Information document, version {version.number}",
        "version": version,
        "application": application,
        "document": information.document(application.regime),
        "versions": application.versions.only("application", "number", "submitted_at"),
        "sections": sections_with_links(version.listing, selectors.drawings_of(version), query_url),
    }
    return render(request, "approvals/versions/version.html", context)


@require_safe
def differences_page(request: HttpRequest, pk: int) -> HttpResponse:
    user = caller(request)
    version = get_object_or_404(selectors.versions(user), pk=pk)
    earlier = selectors.comparable_with(user, version)
    asked = request.GET.get("against")
    before = next((each for each in earlier if str(each.pk) == asked), None) if asked else version.previous
    if asked and before is None:
        raise Http404
    context = {
        "title": f"What changed in version {version.number}",
        "version": version,
        "application": version.application,
        "before": before,
        "earlier": earlier,
    }
    return render(request, "approvals/versions/differences.html", context)


@require_safe
def drawing(request: HttpRequest, pk: int) -> HttpResponse:
    return files.download(get_object_or_404(selectors.drawings(caller(request)), pk=pk).attachment)
