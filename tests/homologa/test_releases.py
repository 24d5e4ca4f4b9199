"""What a release stored opens, whole, today. Each file in releases/ is a backup of that release's demo.

It was made on SQLite, so on PostgreSQL this is also the move from one to the other. Never make one anew.
"""

import json
from pathlib import Path
from zipfile import ZipFile

import pytest
from django.apps import apps
from django.urls import reverse

from accounts import files
from accounts.models import User
from approvals.documents.issuing import issue
from approvals.documents.verification import verify
from approvals.models import Decision, Document
from homologa.backup import format
from homologa.cli import main

RELEASES = sorted(Path(__file__).with_name("releases").glob("*.zip"))
PAGES = {
    "approvals.Approval": "approvals:approval",
    "approvals.Version": "approvals:version",
    "approvals.ProductionCheck": "approvals:check",
    "measurements.TestReport": "measurements:report-verdict",
}


def stored_rows(backup):
    with ZipFile(backup) as archive:
        for table in json.loads(archive.read(format.MANIFEST))["rows"]:
            columns, *rows = map(json.loads, archive.read(format.table_entry(table)).splitlines())
            yield table, columns, rows


@pytest.mark.django_db(transaction=True)
@pytest.mark.parametrize("backup", RELEASES, ids=lambda path: path.stem)
def test_a_release_is_restored_migrated_and_read(backup, settings, client_as, tmp_path):
    # A restore replaces the secret key, which must not outlast this test.
    settings.SECRET_KEY, settings.DATA_DIR = "before the restore", tmp_path
    assert main(["restore", str(backup)]) == 0
    assert main(["audit"]) == 0

    models = format.tables(apps)
    for table, columns, rows in stored_rows(backup):
        found = list(models[table]._base_manager.order_by("pk").values_list(*columns))
        assert json.loads(json.dumps(found, default=format.as_text)) == rows, table

    officer = client_as(User.objects.get(email="officer@demo.example"))
    urls = [
        reverse(route, args=[pk])
        for model, route in PAGES.items()
        for pk in apps.get_model(model).objects.values_list("pk", flat=True)
    ]
    cases = Decision.objects.exclude(application=None).values_list("application", flat=True)
    urls += [reverse(route, args=[pk]) for pk in cases for route in ("approvals:case", "approvals:verdict")]
    assert {url: status for url in urls if (status := officer.get(url).status_code) != 200} == {}

    # One that the release sealed, and one that it had only ordered.
    communications = Document.objects.filter(kind="communication")
    for document in (communications.exclude(issue=None).first(), communications.filter(issue=None).first()):
        assert verify(files.read(issue(document))).check.status == "original"
