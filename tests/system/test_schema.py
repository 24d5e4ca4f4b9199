"""A seeded schemathesis run over every operation, inside this process, on the demo's records.

Each request is rolled back, no outbox job runs, and no name resolves, so nothing leaves the machine.
"""

import json
from random import Random

import pytest
import schemathesis
from django.core.signals import request_finished, request_started
from django.core.wsgi import get_wsgi_application
from django.db import close_old_connections, transaction
from drf_spectacular.generators import SchemaGenerator
from drf_spectacular.renderers import OpenApiJsonRenderer
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st
from schemathesis import GenerationMode
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi import checks

from accounts import outbound
from homologa.demo.seeding import seed

CHECKS = [
    not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_schema_conformance,
]
EXAMPLES = 8
# An operation that answers with a file may render several PDFs for each request.
EXAMPLES_OF_DOWNLOADS = 2
DOCUMENT = json.loads(OpenApiJsonRenderer().render(SchemaGenerator().get_schema(public=True)))
OPERATIONS = [(method.upper(), path) for path, methods in DOCUMENT["paths"].items() for method in methods]


@pytest.fixture(scope="module")
def tokens(django_db_setup, django_db_blocker):
    with django_db_blocker.unblock(), transaction.atomic():
        yield [account["token"] for account in seed().values()]
        transaction.set_rollback(True)


@pytest.fixture(scope="module")
def schema():
    schema = schemathesis.openapi.from_dict(DOCUMENT)
    schema.app = get_wsgi_application()
    # As Django's test client does, or the end of a request would close the tests' transaction.
    for signal in (request_started, request_finished):
        signal.disconnect(close_old_connections)
    yield schema
    for signal in (request_started, request_finished):
        signal.connect(close_old_connections)


@pytest.fixture(autouse=True)
def _no_names(monkeypatch):
    def resolve(host):
        raise OSError("No name resolves in this test")

    monkeypatch.setattr(outbound, "resolve", resolve)


def is_download(method, path):
    content = DOCUMENT["paths"][path][method.lower()]["responses"].get("200", {}).get("content", {})
    return bool(content) and "application/json" not in content


def call(case, token):
    with transaction.atomic():
        response = case.call(headers={"Authorization": f"Bearer {token}"}, base_url="http://localhost")
        transaction.set_rollback(True)
    case.validate_response(response, checks=CHECKS)
    return response.status_code


@pytest.mark.parametrize(("method", "path"), OPERATIONS)
def test_no_reply_is_a_500_or_outside_the_schema(tokens, schema, db, method, path):
    operation, random = schema[path][method], Random(path)

    @settings(
        max_examples=EXAMPLES_OF_DOWNLOADS if is_download(method, path) else EXAMPLES,
        derandomize=True,
        database=None,
        deadline=None,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
    )
    @given(st.one_of(*(operation.as_strategy(generation_mode=mode) for mode in GenerationMode)))
    def fuzz(case):
        call(case, random.choice(tokens))
        # A random id names no record, so the same input also goes to real ones, until someone is let in.
        for _ in range(12):
            case.path_parameters |= {
                name: random.randint(1, 24) for name in case.path_parameters.keys() & {"id"}
            }
            if call(case, random.choice(tokens)) not in (403, 404, 409):
                break

    fuzz()
