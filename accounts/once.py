"""A POST that is sent twice acts once: a double click on a page, or a program's retry."""

import base64
import hashlib
import json
from collections.abc import Container
from dataclasses import dataclass
from datetime import timedelta

from django.http import HttpRequest, HttpResponse
from django.utils import timezone

from accounts import secrets
from accounts.acts import writing
from accounts.api.authentication import token_of
from accounts.models import Reply
from web.api.errors import error_response, is_api
from web.middleware import FORM_TYPES, Middleware

MAX_KEY_LENGTH = 200
KEPT_HEADERS = ("Content-Type", "Content-Disposition", "Location", "Cache-Control")
# A page that has acted redirects, or shows a new secret once.
PAGE_ACTED = (201, 302, 303)


@dataclass(frozen=True)
class Claim:
    key: str
    request_digest: str
    lasts: timedelta
    statuses: Container[int]


class ActOnce(Middleware):
    def __call__(self, request: HttpRequest) -> HttpResponse:
        if request.method != "POST":
            return self.get_response(request)
        if len(request.headers.get("Idempotency-Key", "")) > MAX_KEY_LENGTH:
            return error_response(f"An Idempotency-Key may have up to {MAX_KEY_LENGTH} characters.", 400)
        claim = _program_claim(request) if is_api(request) else _page_claim(request)
        if claim is None:
            return self.get_response(request)
        # The reply is stored in the act's own transaction, and a twin waits at the lock until it is there.
        with writing():
            reply = Reply.objects.filter(key=claim.key, expires_at__gt=timezone.now()).first()
            if reply is None:
                return _remember(claim, self.get_response(request))
        if reply.request_digest != claim.request_digest:
            return error_response("This Idempotency-Key was already used for a different request.", 422)
        return _replay(reply)


def _program_claim(request: HttpRequest) -> Claim | None:
    key = request.headers.get("Idempotency-Key")
    token = token_of(request) if key else None
    if token is None:
        return None
    return Claim(secrets.digest(f"{token.pk} {key}"), _digest(request), timedelta(days=1), range(200, 300))


def _page_claim(request: HttpRequest) -> Claim | None:
    if not (request.POST.get("once") and request.user.is_authenticated):
        return None
    # The body is part of the key: going back and changing a form makes a new request.
    digest = _digest(request)
    return Claim(secrets.digest(f"{request.user.pk} {digest}"), digest, timedelta(minutes=2), PAGE_ACTED)


def _digest(request: HttpRequest) -> str:
    if request.content_type not in FORM_TYPES:
        return hashlib.sha256(request.get_full_path().encode() + b"\n" + request.body).hexdigest()
    # A multipart body has a new boundary each time, so its parts are compared.
    parts: list[object] = [request.get_full_path(), sorted(request.POST.lists())]
    for field, uploads in request.FILES.lists():
        for upload in uploads:
            parts.append([field, upload.name, hashlib.sha256(upload.read()).hexdigest()])
            upload.seek(0)
    return secrets.digest(json.dumps(parts))


def _remember(claim: Claim, response: HttpResponse) -> HttpResponse:
    if response.status_code in claim.statuses and not response.streaming:
        stored = {
            "status": response.status_code,
            "headers": {name: response[name] for name in KEPT_HEADERS if name in response},
            "content": base64.b64encode(response.content).decode(),
        }
        values = {
            "request_digest": claim.request_digest,
            "response": secrets.encrypt(json.dumps(stored).encode()),
            "expires_at": timezone.now() + claim.lasts,
        }
        Reply.objects.update_or_create(key=claim.key, defaults=values)
    return response


def _replay(reply: Reply) -> HttpResponse:
    stored = json.loads(secrets.decrypt(reply.response))
    headers = {**stored["headers"], "Idempotent-Replayed": "true"}
    return HttpResponse(base64.b64decode(stored["content"]), status=stored["status"], headers=headers)
