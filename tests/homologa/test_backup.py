import sqlite3
from contextlib import closing
from zipfile import ZipFile

import pytest
from django.conf import settings
from django.core.files.storage import default_storage

from accounts import files
from approvals.documents.issuing import issue
from approvals.documents.keys import current_key
from homologa.cli import main
from homologa.demo.cases import granted
from tests.fixtures.processes import environment, homologa

pytestmark = pytest.mark.django_db(transaction=True)


def contents(path):
    with ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist() if name != "manifest.json"}


def test_a_restored_installation_has_every_record_file_and_key(cast, tmp_path):
    """Run on PostgreSQL, this goes from there to SQLite; tests/system goes the other way."""
    certificate = files.read(issue(granted(cast).documents.get(kind="communication")))
    (tmp_path / "certificate.pdf").write_bytes(certificate)
    assert main(["backup", str(tmp_path / "first.zip")]) == 0

    env = environment(tmp_path / "new")
    restored = homologa(env, "restore", tmp_path / "first.zip")
    assert restored.returncode == 0, restored.stderr
    assert homologa(env, "backup", tmp_path / "second.zip").returncode == 0
    first = contents(tmp_path / "first.zip")
    assert contents(tmp_path / "second.zip") == first
    assert certificate in first.values()
    assert (tmp_path / "new/secret-key").read_text() == settings.SECRET_KEY
    assert homologa(env, "verify", tmp_path / "certificate.pdf").returncode == 0
    with closing(sqlite3.connect(tmp_path / "new/homologa.sqlite3")) as database:
        assert database.execute("SELECT number FROM approvals_decision").fetchall() == [("020001",)]
        with pytest.raises(sqlite3.IntegrityError):
            database.execute("UPDATE approvals_decision SET number = '1'")


def test_neither_a_backup_nor_a_restore_replaces_anything(cast, tmp_path, capsys):
    target = str(tmp_path / "backup.zip")
    assert [main(["backup", target]), main(["backup", target]), main(["restore", target])] == [0, 2, 2]
    errors = capsys.readouterr().err
    assert "exists already" in errors
    assert "holds records" in errors


def test_a_lost_file_is_named_and_the_rest_is_saved(cast, tmp_path, capsys):
    lost = files.store("lost.pdf", b"%PDF lost")
    files.store("kept.pdf", b"%PDF kept")
    default_storage.delete(f"{lost.sha256[:2]}/{lost.sha256}")
    assert main(["backup", str(tmp_path)]) == 1
    assert "“lost.pdf”" in capsys.readouterr().err
    assert b"%PDF kept" in contents(next(tmp_path.glob("homologa-*.zip"))).values()


def test_a_backup_that_was_cut_short_is_refused(cast, tmp_path, capsys):
    target = tmp_path / "backup.zip"
    main(["backup", str(target)])
    target.write_bytes(target.read_bytes()[:-200])
    assert main(["restore", str(target)]) == 2
    assert "not a whole Homologa backup" in capsys.readouterr().err


def test_a_folder_that_is_not_there_is_not_taken_for_a_file(cast, tmp_path, capsys):
    assert main(["backup", str(tmp_path / "unmounted")]) == 2
    assert "There is no folder" in capsys.readouterr().err
    assert not (tmp_path / "unmounted").exists()


def test_a_secret_key_that_opens_no_seal_fails_the_backup_and_the_audit(cast, tmp_path, settings, capsys):
    current_key()
    settings.SECRET_KEY = "made anew, after the file was lost"
    assert [main(["backup", str(tmp_path)]), main(["audit"])] == [1, 1]
    assert all("secret key is not the one" in text for text in capsys.readouterr())


def test_a_restore_into_another_database_leaves_the_folder_its_key(cast, tmp_path):
    main(["backup", str(tmp_path / "backup.zip")])
    folder = tmp_path / "in use"
    folder.mkdir()
    (folder / "secret-key").write_text("its own")
    with closing(sqlite3.connect(folder / "homologa.sqlite3")) as database:
        database.execute("CREATE TABLE accounts_organisation AS SELECT 1")
    env = environment(folder, DATABASE_URL=f"sqlite:///{tmp_path}/empty.sqlite3")
    assert "holds another installation" in homologa(env, "restore", tmp_path / "backup.zip").stderr
    assert (folder / "secret-key").read_text() == "its own"
