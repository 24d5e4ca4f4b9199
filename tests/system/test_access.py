"""Every route answers every person as tests/access/table.md says."""

import re
from collections import defaultdict
from copy import copy
from functools import cache

import pytest
from django.http import JsonResponse
from django.urls import resolve, reverse

from accounts.api import authentication
from accounts.models import Job, WebhookDelivery
from accounts.signin import Backend
from tests.access.callers import Callers
from tests.access.table import EVERYONE, KNOWN_TO, LINES
from tests.access.world import secret
from web import failures

ACTS = ("POST", "PUT", "PATCH", "DELETE")
# It cannot be read, so an answer other than 400 was given before the body was looked at.
BROKEN_JSON = "{"
# Whose answer to a public route could hold most that it should not.
OUTSIDERS = ("nobody", "other_manufacturer")
NEXT_PAGE = re.compile(r'"next":"http://testserver([^"]+)')
LINK = re.compile(r'<a [^>]*href="(/[^"#]*)')


@pytest.fixture
def _quick(monkeypatch, settings):
    """Most requests are refusals, whose time would go into the same look-ups and the same page's frame."""

    def once(look_up):
        found = cache(look_up)
        return lambda *arguments: copy(found(*arguments))

    user_of = once(Backend().get_user)
    monkeypatch.setattr(Backend, "get_user", lambda _, pk: user_of(pk))
    monkeypatch.setattr(authentication, "live_token", once(authentication.live_token))
    monkeypatch.setattr(failures, "render", lambda _, __, words, status: JsonResponse(words, status=status))
    settings.SESSION_ENGINE = "django.contrib.sessions.backends.signed_cookies"


@pytest.mark.usefixtures("_quick")
def test_every_route_answers_every_person_as_the_table_says(world):
    """One test, because the world takes seconds to make. It lists every fault."""
    sweep = Sweep(world)
    for line in LINES:
        sweep.ask_everyone(line)
    sweep.read_messages()
    unseen = [f"The secret “{name}” was shown to no one." for name in KNOWN_TO.keys() - sweep.secrets_seen]
    faults = "\n".join(sweep.faults + unseen)
    assert not faults, faults


class Sweep:
    def __init__(self, world):
        self.world, self.callers = world, Callers(world.people)
        self.faults, self.secrets_seen = [], set()
        self.readers = defaultdict(set)
        for line in LINES:
            self.readers[world.address(line)].update(line.who("GET"))

    def ask_everyone(self, line):
        address = self.world.address(line)
        for method in ("GET", *ACTS):
            if not self._serves(line, address, method):
                continue
            if not line.who(method):
                self.faults.append(f"{line} takes a {method}, which the table does not list.")
            elif "nobody" in line.who(method):
                for person in OUTSIDERS[: 1 if line.is_api else None]:
                    self._ask(line, person, method, address)
            else:
                for person in EVERYONE:
                    self._ask(line, person, method, address)
                if line.is_api:
                    self._ask(line, line.who(method)[0], method, address, read_only=True)

    def read_messages(self):
        for name, user in self.world.people.items():
            for job in Job.objects.filter(arguments__to=user.email):
                self._search(f"Mail to {name}", name, f"{job.arguments['subject']} {job.arguments['body']}")
            for message in WebhookDelivery.objects.filter(webhook__organisation=user.organisation):
                self._search(f"Webhook {message.event} to {name}", name, message.body)

    def _serves(self, line, address, method):
        view = resolve(address.partition("?")[0]).func
        if line.is_api:
            return method.lower() in getattr(view, "actions", dir(view.cls))
        if method not in ("GET", "POST"):
            return False
        if line.read if method == "GET" else line.act:
            return True
        # The wrong method is refused before any record is read, so an outsider finds out fastest.
        return self.callers.ask("partner", method, address).status != 405

    def _ask(self, line, person, method, address, read_only=False):
        expected = _expected(line, person, method, read_only)
        body = "" if method == "GET" or not line.is_api else "{}" if "in" in expected else BROKEN_JSON
        answer = self.callers.ask(person, method, address, body, read_only=read_only)
        where = f"{method} {line} as {person}{', read-only' if read_only else ''}"
        if not expected & _outcomes(method, answer):
            self.faults.append(f"{where}: {answer.status}, expected {' or '.join(sorted(expected))}.")
        self._search(where, person, f"{answer.headers} {answer.text}")
        later = answer
        while more := NEXT_PAGE.search(later.text):
            later = self.callers.ask(person, method, more[1])
            self._search(where, person, later.text)
        for link in set(LINK.findall(answer.text)):
            if link in self.readers and person not in self.readers[link] and person != "nobody":
                self.faults.append(f"{where} links to {link}, which they cannot open.")

    def _search(self, where, person, text):
        text = text.lower()
        for name in (name for name in KNOWN_TO if secret(name) in text):
            self.secrets_seen.add(name)
            if person not in KNOWN_TO[name]:
                self.faults.append(f"{where} shows the secret “{name}”.")


def _expected(line, person, method, read_only):
    if person == "nobody" and person not in line.who(method):
        return {"sign in"}
    if line.record == "spent" and method == "POST":
        return {"404", "302"}  # the second of a double click is sent on to sign in
    if person not in line.seen_by:
        return {"404"}
    if read_only and method != "GET" and line.act != "computes":
        return {"403"}
    return {"in"} if person in line.who(method) else {"403", "empty"}


def _outcomes(method, answer):
    """A caller who is let in may still be told that the body is wrong, or that now is not the time."""
    if answer.status == 401 or answer.headers.get("Location", "").startswith(
        f"{reverse('account_login')}?next="
    ):
        return {"sign in"}
    if answer.status < 400 or (method != "GET" and answer.status in (400, 409, 415)):
        is_json = answer.headers.get("Content-Type") == "application/json"
        is_empty = is_json and answer.content.count(b'"results":[]') == 1
        return {"in", "empty" if is_empty else str(answer.status)}
    return {str(answer.status)}
