from functools import cache

import pytest

from approvals.models import Document
from homologa.demo.cases import granted
from reports.pdf import write_pdf


@cache
def one_page():
    return write_pdf("<title>A page</title><p>A page</p>")


@pytest.fixture
def renders(monkeypatch):
    """Puts one ready page in the place of every document, and lists the snapshots that were rendered."""
    rendered = []

    def render(snapshot, **options):
        rendered.append(snapshot)
        return one_page()

    monkeypatch.setattr("reports.rendering.render", render)
    return rendered


@pytest.fixture
def decision(cast):
    return granted(cast)


@pytest.fixture
def certificate(decision):
    return decision.documents.get(kind=Document.Kind.COMMUNICATION)
