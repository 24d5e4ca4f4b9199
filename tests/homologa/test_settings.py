"""A wrong variable, folder, database or proxy is named, with its remedy."""

import os
import re
import tomllib

import pytest

from homologa import variables
from homologa.cli import main
from homologa.environment import SETTINGS_TO_BEGIN_WITH, folder_fault
from tests.fixtures.processes import ROOT, environment, free_port, homologa


@pytest.fixture
def file(tmp_path):
    return tmp_path / "settings.env"


@pytest.mark.parametrize(
    ("name", "value", "advice"),
    [
        ("HOMOLOGA_URL", "approvals.example", "such as https://"),
        ("HOMOLOGA_URL", "https://", "host or port"),
        ("HOMOLOGA_URL", "https://authority.example/approvals", "under a path"),
        ("HOMOLOGA_URL", "https://approvals.example # ours", "host or port"),
        ("HOMOLOGA_OTHER_HOSTS", "https://other.example", "bare host names"),
        ("HOMOLOGA_TIME_ZONE", "new york", "America/New_York"),
        ("HOMOLOGA_TIME_ZONE", "Africa", "time zone"),
        ("HOMOLOGA_RATE_LIMIT", "0", "1 or more"),
        ("HOMOLOGA_PROXIES", "yes", "whole number"),
        ("HOMOLOGA_LOG_LEVEL", "loud", "warning"),
        ("HOMOLOGA_ALLOWED_NETWORKS", "10.1.0.5/16", "10.1.0.0/16"),
        ("HOMOLOGA_MAIL_FROM", "Approvals", "email address"),
        ("HOMOLOGA_OIDC_ISSUER", "https://id.example", "CLIENT_ID and HOMOLOGA_OIDC_CLIENT_SECRET"),
        ("HOMOLOGA_S3_ENDPOINT", "https://storage.example", "HOMOLOGA_S3_BUCKET"),
        ("DATABASE_URL", "mysql://me:hush@db.example/name", "postgres://"),
        ("DATABASE_URL", "postgres://me:hush#1@db.example/name", "%23"),
        ("EMAIL_URL", "smtp+tls://me:hush/1@mail.example:587", "%2F"),
        ("REDIS_URL", "localhost:6379", "redis://"),
    ],
)
def test_a_wrong_value_is_named_without_its_password(file, name, value, advice):
    (fault,) = variables.load(file, {name: value})
    assert advice in fault
    assert "hush" not in fault


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("HOMOLOGA_URL", "http://[::1]:8000/"),
        ("HOMOLOGA_LOG_LEVEL", "INFO"),
        ("HOMOLOGA_PROXIES", "0"),
        ("HOMOLOGA_ALLOWED_NETWORKS", "10.1.0.0/16, fd00::/8"),
        ("HOMOLOGA_MAIL_FROM", "Type approval <approvals@authority.example>"),
        ("DATABASE_URL", "postgresql:///homologa?host=/run/postgresql"),
        ("EMAIL_URL", "smtp+ssl://me@authority.example:p%23ss@mail.example:465"),
    ],
)
def test_an_ordinary_value_is_taken(file, name, value):
    assert variables.load(file, {name: value}) == []


def test_the_environment_goes_before_the_file_and_empty_is_unset(file):
    file.write_bytes(
        b'\xef\xbb\xbfHOMOLOGA_URL = "https://a.example"\r\n\r\n# A note\r\n'
        b"export HOMOLOGA_TIME_ZONE=Africa/Accra\r\nAWS_SECRET_ACCESS_KEY=a#b=\r\nEMAIL_URL=\r\n"
    )
    given = {"HOMOLOGA_TIME_ZONE": "UTC", "HOMOLOGA_URL": "", "HOMOLOGA_RATE_LIMIT": ""}
    assert variables.load(file, given) == []
    assert given == {
        "HOMOLOGA_URL": "https://a.example",
        "HOMOLOGA_TIME_ZONE": "UTC",
        "AWS_SECRET_ACCESS_KEY": "a#b=",
    }


def test_no_line_of_the_file_is_passed_over(file):
    file.write_text("HOMOLOGA_TIMEZONE=UTC\nHOMOLOGA_URL: https://a.example\n")
    misspelt, unreadable = variables.load(file, {})
    assert "Did you mean HOMOLOGA_TIME_ZONE?" in misspelt
    assert unreadable.startswith("Line 2 ")


def test_each_line_of_the_first_file_works_once_its_mark_is_taken_away(file):
    file.write_text(re.sub(r"# (?=\w+=)", "", SETTINGS_TO_BEGIN_WITH))
    given = {}
    assert variables.load(file, given) == []
    assert len(given) == 4


def test_every_variable_that_the_settings_read_can_stand_in_the_file():
    source = "".join(path.read_text() for path in (ROOT / "homologa/settings").glob("*.py"))
    assert set(re.findall(r'env\.\w+\(\s*"(\w+)"', source)) == variables.CHECKS.keys()


def test_a_command_reads_the_file_and_says_why_postgresql_cannot_be_reached(file):
    file.write_text(f"DATABASE_URL=postgres://me@127.0.0.1:{free_port()}/homologa")
    run = homologa(environment(file.parent), "audit")
    assert run.returncode == 2
    assert "check DATABASE_URL" in run.stderr
    assert "refused" in run.stderr


def test_a_mistyped_folder_is_not_made(tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("HOMOLOGA_DATA_DIR", str(tmp_path / "mistyped"))
    monkeypatch.delenv("DATABASE_URL", raising=False)
    assert main(["backup", str(tmp_path)]) == 2
    assert "no installation" in capsys.readouterr().err
    assert not (tmp_path / "mistyped").exists()


def test_a_folder_that_cannot_hold_an_installation_is_named(tmp_path, file, monkeypatch):
    file.touch()
    assert folder_fault(tmp_path / "new/data") == ""
    assert f"{file} is a file" in folder_fault(file / "data")
    # Root may write anywhere, whatever a folder's mode.
    monkeypatch.setattr(os, "access", lambda path, rights: path.exists() and not rights & os.W_OK)
    assert f"may not write to {tmp_path}." in folder_fault(tmp_path / "new/data")


def test_the_server_is_not_ready_without_its_data_folder(db, client, settings, tmp_path):
    assert client.get("/readyz").status_code == 200
    settings.DATA_DIR = tmp_path / "unmounted"
    answer = client.get("/readyz")
    assert (answer.status_code, answer.json()["files"]) == (503, False)


@pytest.mark.parametrize(
    ("headers", "advice"),
    [
        ({"Host": "other.example"}, "HOMOLOGA_OTHER_HOSTS"),
        ({}, "X-Forwarded-Proto"),
        ({"X-Forwarded-Proto": "https", "X-Forwarded-For": "192.0.2.1"}, "HOMOLOGA_PROXIES is 2"),
    ],
)
def test_a_proxy_that_is_set_up_wrongly_is_named(db, client, settings, headers, advice):
    settings.SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    settings.ALLAUTH_TRUSTED_PROXY_COUNT = 2
    page = client.get("/sign-in/", headers=headers)
    assert page.status_code == 400
    assert advice in page.text
    assert advice in client.get("/api/v1/me/", headers=headers).json()["errors"][0]["message"]
    right = {"X-Forwarded-Proto": "https", "X-Forwarded-For": "192.0.2.1, 192.0.2.2"}
    assert client.get("/sign-in/", headers=right).status_code == 200
    assert client.get("/healthz").status_code == 200


def test_the_image_is_given_all_that_the_wheel_is_built_from():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())
    wheel = project["tool"]["hatch"]["build"]["targets"]["wheel"]
    needed = {
        *wheel["packages"],
        *wheel["force-include"],
        project["project"]["readme"],
        *project["project"]["license-files"],
    }
    assert needed <= set(re.findall(r"^!(.+)", (ROOT / ".dockerignore").read_text(), re.MULTILINE))
