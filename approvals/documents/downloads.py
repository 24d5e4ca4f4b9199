"""Files as responses, for the pages and the API alike."""

from django.http import FileResponse, Http404, HttpResponse

from accounts import files
from accounts.models import User
from approvals.documents.issuing import file_of, filename
from approvals.documents.package import package_zip
from approvals.documents.selectors import certificate_for, document_for
from approvals.models import Document
from reports.certificate.plate import mark_of
from reports.snapshots import Communication
from web.exports import download


def pdf(user: User, pk: int) -> HttpResponse:
    return files.download(file_of(document_for(user, pk)))


def certificate(user: User, approval_id: int) -> HttpResponse:
    return files.download(file_of(certificate_for(user, approval_id)))


def package(user: User, pk: int) -> FileResponse:
    index = document_for(user, pk, kind=Document.Kind.PACKAGE_INDEX)
    name = filename(index.title.replace("Index to the ", ""), "zip")
    return FileResponse(package_zip(index), as_attachment=True, filename=name, content_type="application/zip")


def mark(user: User, pk: int) -> HttpResponse:
    document = document_for(user, pk)
    if not document.mark:
        raise Http404
    snapshot = Communication.model_validate(document.snapshot)
    name = filename(f"{document.get_mark_display()} {snapshot.number}", "svg")
    return download(mark_of(snapshot).encode(), name, "image/svg+xml")
