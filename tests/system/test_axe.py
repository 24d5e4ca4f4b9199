"""axe finds nothing on any page of tests/access/table.md, and none scrolls sideways at 360 px."""

import re
from collections import defaultdict
from urllib.parse import urlencode

import pytest
from allauth.mfa.totp.internal import auth as totp
from django.core.files.base import ContentFile
from django.urls import reverse

from accounts.services.authority import setup_key
from tests.access.callers import Callers
from tests.access.table import LINES
from tests.access.world import reset_link_of
from tests.measurements.pages import fields_of, submit, typed
from tests.system.inspector import Inspector
from web import failures

pytestmark = pytest.mark.browser

ROLES = ("administrator", "officer", "approver", "manufacturer", "engineer", "partner")
PASSWORD = "a long enough password"
PARTS = re.compile(r'<(\w+)(?:[^>]*? class="([^"]*)")?')
HIDDEN = re.compile(r'<input type="hidden" name="([^"]+)"')


@pytest.fixture
def faults_in(request, peer):
    """Chromium starts once the pages are made: beside it, Django cannot see the test's transaction."""

    def inspect(pages, **options):
        inspector = Inspector(request.getfixturevalue("browser"), peer, **options)
        return "".join(
            f"\n{name}: {fault}" for name, html in pages.items() for fault in inspector.faults_in(html)
        )

    return inspect


def is_page(answer):
    return answer.headers.get("Content-Type", "").startswith("text/html") and "<html" in answer.text


def states_of(line, address, callers):
    """The page as each role sees it, and then with its form left empty and filled in wrongly."""
    who = line.who("GET")
    viewers = ["nobody"] if "nobody" in who else [person for person in who if person in ROLES]
    for person in viewers if line.read else viewers[:1]:
        page = callers.ask(person, "GET", address)
        yield f"as {person}", page
    yield from refused_forms(line, address, callers, person, page)


def refused_forms(line, address, callers, person, page):
    actor = person if person in line.who("POST") else next(iter(line.who("POST")), None)
    fields = fields_of(page) if is_page(page) else {}
    kept = {name: fields[name] for name in HIDDEN.findall(page.text)}
    asked = set(re.findall(r'<(?:input|select|textarea)[^>]* name="([^"]+)"', page.text)) - kept.keys()
    for state, text in (("empty", ""), ("wrong", "?")):
        form = urlencode(dict.fromkeys(asked, text) | kept)
        if actor:
            yield state, callers.ask(actor, "POST", address, form)
        elif asked and text:
            yield state, callers.ask(person, "GET", f"{address.partition('?')[0]}?{form}")


def test_every_page_of_the_table(world, faults_in):
    pages = {}
    callers, seen = Callers(world.people), defaultdict(set)
    for line in (line for line in LINES if not line.is_api and line.route != "api-docs"):
        for state, answer in states_of(line, world.address(line), callers):
            assert answer.status < 500, f"{line}, {state}"
            # A further state of a route is worth its seconds only if it has a kind of element that is new.
            parts = set(PARTS.findall(answer.text)) if is_page(answer) else set()
            if not parts <= seen[line.route]:
                seen[line.route] |= parts
                pages[f"{line}, {state}"] = answer.text
    assert not faults_in(pages)


def test_the_reference_of_the_api(db, client, faults_in):
    schema = reverse("api:schema")
    served = {schema: ("application/json", client.get(schema, {"format": "json"}).content)}
    assert not faults_in(
        {"api-docs": client.get(reverse("api-docs")).text}, served=served, wait_for=".opblock-tag[aria-level]"
    )


def test_setting_up(db, client, faults_in):
    pages = {}
    address = reverse("set-up", args=[setup_key()])
    pages["new"] = client.get(address).text
    pages["empty"] = client.post(address).text
    assert not faults_in(pages)


def test_signing_in_with_a_second_factor(cast, client, faults_in):
    pages = {}

    def visit(route):
        """With its form's errors, which a button alone cannot have."""
        page = client.get(reverse(route))
        assert page.status_code == 200, route
        pages[route] = page.text
        if {"code", "password", "password1"} & fields_of(page).keys():
            pages[f"{route}, empty"] = submit(client, page).text

    cast.officer.set_password(PASSWORD)
    cast.officer.save()
    credentials = {"login": cast.officer.email, "password": PASSWORD}
    client.post(reverse("account_login"), credentials)
    visit("account_reauthenticate")
    client.post(reverse("account_reauthenticate"), credentials)
    for route in ("account_change_password", "mfa_activate_totp"):
        visit(route)
    secret = client.get(reverse("mfa_activate_totp")).context["form"].secret
    code = totp.format_hotp_value(totp.hotp_value(secret, next(totp.yield_hotp_counters_from_time())))
    pages["activated"] = client.post(reverse("mfa_activate_totp"), {"code": code}, follow=True).text
    for route in ("mfa_index", "mfa_reauthenticate", "mfa_generate_recovery_codes", "mfa_deactivate_totp"):
        visit(route)
    client.logout()
    client.post(reverse("account_login"), credentials)
    visit("mfa_authenticate")
    assert not faults_in(pages)


def test_a_new_password_by_link(cast, client, faults_in):
    pages = {}
    address = reverse("account_reset_password_from_key", args=reset_link_of(cast.officer))
    page = client.get(address, follow=True)
    pages["new"] = page.text
    pages["empty"] = submit(client, page).text
    pages["spent"] = client.get(reverse("account_reset_password_from_key", args=["1", "spent"])).text
    client.force_login(cast.officer)
    pages["first password"] = client.get(reverse("account_set_password")).text
    assert not faults_in(pages)


def test_results_that_are_not_stored(cast, client_as, faults_in):
    pages = {}
    client = client_as(cast.manufacturer)
    car = {"category": "M1", "fuel": "diesel", "unladen_mass_kg": 1250, "max_mass_kg": 1750, "seats": 5}
    planned = submit(client, client.get("/calculator/?regime=r83-02"), typed(car, "vehicle"))
    run = typed({"co": "0.6", "hc_nox": "0.76", "pm": "0.05"}, "tests.type_1.runs.0.results")
    pages["calculator"] = submit(client, planned, run).text
    verified = client.post(reverse("documents:verify"), {"file": ContentFile(b"%PDF-1.7", "copy.pdf")})
    pages["verification"] = verified.text
    assert not faults_in(pages)


def test_the_pages_of_failure(cast, client_as, faults_in):
    pages = {}
    request = client_as(cast.officer).get("/").wsgi_request
    for status in failures.TITLES:
        pages[status] = failures.failure(request, status, "The cause.").text
    pages[500] = failures.server_error(request).text
    assert not faults_in(pages)
