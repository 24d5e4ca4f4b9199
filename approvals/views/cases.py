"""The case page, and its verdict in full."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

from accounts.acts import caller
from approvals.selectors.applications import application_or_404, timeline
from approvals.selectors.case_file import CaseFile
from approvals.views.act_pages import PAGES
from approvals.views.next_step import OWN_ROUTES, approval_url, next_step, progress, url_of
from approvals.workflow import Act


@require_safe
def case(request: HttpRequest, pk: int) -> HttpResponse:
    user = caller(request)
    application = application_or_404(user, pk)
    file = CaseFile(user, application)
    step = next_step(file)
    links = {
        url_of(application, act): _label(file, act) for act in file.acts if act in PAGES or act in OWN_ROUTES
    }
    context = {
        "application": application,
        "file": file,
        "next": step,
        "other_acts": {url: label for url, label in links.items() if url != step.url},
        "approval_url": approval_url(file),
        "progress": progress(file),
        "timeline": timeline(user, application),
    }
    return render(request, "approvals/case/case.html", context)


def _label(file: CaseFile, act: Act) -> str:
    """What the act would do in this case, where its usual name promises more."""
    if act == Act.RECOMMEND and not (file.assessment and file.assessment.allows_grant):
        return "Recommend a refusal"
    if act == Act.ASSIGN and file.application.officer_id:
        return "Change the case officer"
    return act.label


@require_safe
def verdict(request: HttpRequest, pk: int) -> HttpResponse:
    file = CaseFile(caller(request), application_or_404(caller(request), pk))
    if file.assessment is None or file.assessment.result is None:
        return redirect("approvals:case", pk)
    return render(request, "approvals/case/verdict.html", {"application": file.application, "file": file})
