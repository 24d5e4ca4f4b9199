"""The audit log, the outbox's jobs, and webhooks."""

from collections.abc import Callable

from django.conf import settings
from django.contrib import messages
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe

from accounts import audit, forms
from accounts.acts import caller
from accounts.models import User
from accounts.selectors import operations as selectors
from accounts.services import operations as services
from accounts.services.changes import require_manager
from accounts.views.secret import show_secret
from web.errors import as_not_found
from web.pages import Row, form_page, get_or_post, page_of


@require_safe
def audit_log(request: HttpRequest) -> HttpResponse:
    entries = selectors.audit_log(caller(request), request.GET.get("search", ""))
    page = page_of(request, entries)
    context = {
        "title": "Audit log",
        "page": page,
        "rows": selectors.with_subjects(page.rows),
        "head": audit.head(),
    }
    return render(request, "accounts/audit.html", context)


@require_safe
def jobs(request: HttpRequest) -> HttpResponse:
    page = page_of(request, selectors.unfinished_jobs(caller(request)))
    context = {
        "title": "Background jobs",
        "page": page,
        "stuck": set(selectors.stuck_jobs().values_list("pk", flat=True)),
        "has_broker": settings.OUTBOX_RUNNER == "broker",
        "mail_is_set_up": settings.MAIL_IS_SET_UP,
    }
    return render(request, "accounts/jobs.html", context)


@require_POST
def retry_job(request: HttpRequest, pk: int) -> HttpResponse:
    services.retry_job(caller(request), _record(selectors.unfinished_jobs, request, pk))
    messages.success(request, "The job will be tried again now.")
    return redirect("accounts:jobs")


@require_safe
def webhooks(request: HttpRequest) -> HttpResponse:
    user = caller(request)
    context = {
        "title": "Webhooks",
        "webhooks": selectors.webhooks(user),
        "page": page_of(request, selectors.deliveries(user)),
    }
    return render(request, "accounts/webhooks.html", context)


@get_or_post
def create_webhook(request: HttpRequest) -> HttpResponse:
    user = caller(request)
    require_manager(user, user.organisation)
    back = reverse("accounts:webhooks")
    form = forms.WebhookForm.of(request)
    if form.is_valid():
        with form.refusals():
            _, secret = services.create_webhook(user, **form.cleaned_data)
            lead = "The receiver checks each message with this secret, by the Standard Webhooks convention."
            return show_secret(request, title="Webhook added", lead=lead, secret=secret, back_url=back)
    lead = f"Each event of a case that {user.organisation} may see is posted to this address."
    return form_page(request, form, title="Add a webhook", lead=lead, submit="Add", cancel_url=back)


@require_POST
def remove_webhook(request: HttpRequest, pk: int) -> HttpResponse:
    services.remove_webhook(caller(request), _record(selectors.webhooks, request, pk))
    messages.success(request, "The webhook is removed.")
    return redirect("accounts:webhooks")


@require_POST
def replay(request: HttpRequest, pk: int) -> HttpResponse:
    services.replay(caller(request), _record(selectors.deliveries, request, pk))
    messages.success(request, "The message will be sent again.")
    return redirect("accounts:webhooks")


def _record(selector: Callable[[User], QuerySet[Row]], request: HttpRequest, pk: int) -> Row:
    with as_not_found():
        return get_object_or_404(selector(caller(request)), pk=pk)
