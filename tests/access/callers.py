"""Requests as any person of the table. Each is rolled back, so all of them meet the same world."""

import io
import zipfile
from dataclasses import dataclass
from functools import cached_property

from django.core.cache import cache
from django.core.handlers.base import BaseHandler
from django.db import transaction
from django.test import Client, RequestFactory

from accounts.services.tokens import create_token

FORM, JSON = "application/x-www-form-urlencoded", "application/json"


@dataclass(frozen=True)
class Answer:
    status: int
    headers: dict
    content: bytes

    @cached_property
    def text(self):
        """That of a ZIP or a workbook is the names and contents of its members."""
        if not self.content.startswith(b"PK"):
            return self.content.decode(errors="replace")
        with zipfile.ZipFile(io.BytesIO(self.content)) as archive:
            return " ".join(
                f"{name} {archive.read(name).decode(errors='replace')}" for name in archive.namelist()
            )


class Callers:
    """Past Django's test client, which keeps a copy of every template's context."""

    def __init__(self, people):
        self.handler = BaseHandler()
        self.handler.load_middleware()
        self.sessions = {name: session_of(user) for name, user in people.items()}
        self.tokens = {
            (name, read_only): create_token(user, name="Test", read_only=read_only)[1]
            for name, user in people.items()
            for read_only in (False, True)
        }

    def ask(self, person, method, address, body="", *, read_only=False):
        is_api, headers = address.startswith("/api/v1/"), {}
        if person != "nobody" and is_api:
            headers["Authorization"] = f"Bearer {self.tokens[person, read_only]}"
        elif person != "nobody":
            headers["Cookie"] = f"sessionid={self.sessions[person]}"
        kind = JSON if is_api else FORM
        request = RequestFactory().generic(method, address, body, CONTENT_TYPE=kind, headers=headers)
        request._dont_enforce_csrf_checks = True
        cache.clear()  # the limits on signing in
        with transaction.atomic():
            response = self.handler.get_response(request)
            answer = Answer(response.status_code, dict(response.headers), response.getvalue())
            transaction.set_rollback(True)
        return answer


def session_of(user):
    client = Client()
    client.force_login(user)
    return client.cookies["sessionid"].value
