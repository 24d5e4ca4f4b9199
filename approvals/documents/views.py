"""Downloads, the public verification pages, and the administrator's page for seals."""

from contextlib import suppress

from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_safe

from accounts.acts import caller, require
from accounts.models import Role
from approvals.documents import downloads, keys, preview, selectors, verification
from approvals.documents.forms import KeyFileForm, TimestampServerForm, UploadForm
from approvals.documents.issuing import OnItsWay, file_of, held_up_by
from approvals.models import SealKey
from web.exports import download
from web.forms import Form
from web.pages import form_page, get_or_post


@require_safe
def pdf(request: HttpRequest, pk: int) -> HttpResponse:
    return downloads.pdf(caller(request), pk)


@require_safe
def certificate(request: HttpRequest, pk: int) -> HttpResponse:
    return downloads.certificate(caller(request), pk)


@require_safe
def package(request: HttpRequest, pk: int) -> FileResponse:
    return downloads.package(caller(request), pk)


@require_safe
def mark(request: HttpRequest, pk: int) -> HttpResponse:
    return downloads.mark(caller(request), pk)


@require_safe
def draft(request: HttpRequest, pk: int) -> HttpResponse:
    return preview.preview(caller(request), pk, request.GET.get("outcome", "granted"))


@require_safe
def state(request: HttpRequest, pk: int) -> HttpResponse:
    """What a page asks for every few seconds while a document is on its way."""
    document = selectors.document_for(caller(request), pk)
    with suppress(OnItsWay):
        file_of(document)
    return render(request, "documents/_state.html", {"document": selectors.document_for(caller(request), pk)})


@login_not_required
@get_or_post
def verify(request: HttpRequest, code: str = "") -> HttpResponse:
    named = verification.standing_of_code(code) if code else None
    form, found = UploadForm.of(request), None
    if form.is_valid():
        with form.refusals():
            found = verification.verify_upload(form.cleaned_data["file"])
    uploaded = found.standing if found else None
    context = {
        "form": form,
        "found": found,
        # Beside a file that is no original, the register's "valid" could be taken for the file's.
        "standing": uploaded if found else named,
        "is_another": bool(named and uploaded and named.document != uploaded.document),
        "code_is_unknown": bool(code) and named is None,
        "keys": selectors.seal_keys(),
    }
    return render(request, "documents/verify.html", context, status=404 if code and not named else 200)


@login_not_required
@require_safe
def key_certificate(request: HttpRequest, pk: int) -> HttpResponse:
    key = get_object_or_404(SealKey, pk=pk)
    return download(key.certificates.encode(), f"seal-{key.fingerprint[:16]}.pem", "application/x-pem-file")


@get_or_post
def seals(request: HttpRequest) -> HttpResponse:
    require(caller(request), Role.ADMINISTRATOR)
    form = TimestampServerForm.of(request, initial={"url": keys.timestamp_url()})
    if form.is_valid():
        with form.refusals():
            keys.name_timestamp_server(caller(request), form.cleaned_data["url"])
            messages.success(request, "Saved. It holds for the documents that are sealed from now on.")
            return redirect("documents:seals")
    context = {
        "form": form,
        "keys": selectors.seal_keys(),
        "trouble": keys.trouble(),
        "held_up_by": held_up_by(),
    }
    return render(request, "documents/seals.html", context)


@get_or_post
def new_key(request: HttpRequest) -> HttpResponse:
    require(caller(request), Role.ADMINISTRATOR)
    form = Form.of(request)
    if form.is_valid():
        keys.make_key(caller(request))
        return _key_changed(request)
    return _key_page(request, form, title="Make a new key", submit="Make the key and use it")


@get_or_post
def load_key(request: HttpRequest) -> HttpResponse:
    require(caller(request), Role.ADMINISTRATOR)
    form = KeyFileForm.of(request)
    if form.is_valid():
        with form.refusals():
            keys.load_key(caller(request), form.cleaned_data["file"], form.cleaned_data["password"])
            return _key_changed(request)
    return _key_page(request, form, title="Load the authority's own key", submit="Load the key and use it")


def _key_page(request: HttpRequest, form: Form, *, title: str, submit: str) -> HttpResponse:
    lead = "This retires the present key. The documents that it sealed remain originals."
    cancel_url = reverse("documents:seals")
    return form_page(
        request, form, title=title, submit=submit, eyebrow="Seals", lead=lead, cancel_url=cancel_url
    )


def _key_changed(request: HttpRequest) -> HttpResponse:
    messages.success(request, "The new key seals all documents from now on.")
    return redirect("documents:seals")
