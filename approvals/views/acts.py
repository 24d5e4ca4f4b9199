"""The page on which each act on a case is confirmed."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import URLPattern, path

from accounts import audit
from accounts.acts import caller, require, writing
from approvals.forms import acts as forms
from approvals.selectors.acts import SECOND_PERSON, objection
from approvals.selectors.applications import application_or_404, twins_of
from approvals.selectors.case_file import CaseFile
from approvals.services.moves import not_now
from approvals.views.act_pages import PAGES
from approvals.workflow import MOVES, Act
from web.pages import get_or_post

TOWARDS_A_GRANT = (Act.ACCEPT, Act.ACCEPT_EVIDENCE, Act.RECOMMEND, Act.GRANT)


@get_or_post
def confirm(request: HttpRequest, pk: int, act: Act) -> HttpResponse:
    if request.method != "POST":
        return _confirm(request, pk, act)
    # Under the lock, so that a twin request reads the case as the first one left it.
    with writing():
        return _confirm(request, pk, act)


def _confirm(request: HttpRequest, pk: int, act: Act) -> HttpResponse:
    user, page = caller(request), PAGES[act]
    file = CaseFile(user, application_or_404(user, pk))
    require(user, *MOVES[act].roles)
    form = page.form.of(request, file=file, initial={"fact": request.GET.get("fact")})
    if act not in file.acts:
        if not form.is_bound or _was_just_done(file, act):
            messages.info(request, "That is done already." if form.is_bound else _why_not(file, act))
            return redirect("approvals:case", pk)
        form.add_error(None, _why_not(file, act))
    elif form.is_valid():
        with form.refusals():
            page.service(user, file.application, **form.arguments())
            messages.success(request, page.done)
            return redirect("approvals:case", pk)
    if form.is_bound and isinstance(form, forms.SeenForm):
        form.catch_up()
    context = {"file": file, "application": file.application, "act": act, "page": page, "form": form}
    context["twins"] = list(twins_of(file.application)) if act in TOWARDS_A_GRANT else []
    return render(request, f"approvals/acts/{page.template}", context)


def _why_not(file: CaseFile, act: Act) -> str:
    if not file.application.is_ready_for(act):
        return not_now(file.application, act)
    return (file.assessment and objection(file.application, act, file.assessment)) or SECOND_PERSON


def _was_just_done(file: CaseFile, act: Act) -> bool:
    last = audit.history(file.application).exclude(action__in=["case.void", "case.twin"]).first()
    return last is not None and (last.actor_id, last.action) == (file.user.pk, f"case.{act}")


urlpatterns: list[URLPattern] = [
    path(f"cases/<int:pk>/{act}/", confirm, {"act": act}, name=act.value) for act in PAGES
]
