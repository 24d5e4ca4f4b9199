import re
import stat

import pytest
import requests

from accounts.models import AuditEntry, Role
from homologa.cli import main
from homologa.commands import CommandError
from homologa.commands.serve import reach
from homologa.demo.seeding import seed
from tests.fixtures.processes import BIN, environment, free_port, homologa, serving, wait_for


def test_an_empty_installation_makes_its_key_and_prints_a_link_that_sets_it_up(tmp_path):
    log, browser = tmp_path / "log", requests.Session()
    with serving([BIN / "homologa", "serve"], environment(tmp_path / "data"), log) as address:
        link = wait_for(lambda: re.search(r"http\S+/set-up/\S+", log.read_text()))[0]
        assert "not set up yet" in browser.get(address).text
        answers = {
            "csrfmiddlewaretoken": re.search(r'csrfmiddlewaretoken" value="(\w+)', browser.get(link).text)[1],
            "authority_name": "Vehicle Authority",
            "address": "1 Road",
            "place": "Accra",
            "national_prefix": "GH",
            "name": "First Person",
            "email": "first@authority.example",
            "password": "plain words in a row",
            "password_again": "plain words in a row",
        }
        assert "Getting started" in browser.post(link, answers).text
        assert browser.get(link).status_code == 404

        env = environment(tmp_path / "data")
        assert f"{address}/sign-in/" in homologa(env, "unlock", answers["email"]).stdout
        for command in (["serve", "--port", free_port()], ["restore", tmp_path / "any.zip"]):
            assert f"already running on {tmp_path / 'data'}, at {address}." in homologa(env, *command).stderr
    assert stat.S_IMODE((tmp_path / "data/settings.env").stat().st_mode) == 0o600
    assert stat.S_IMODE((tmp_path / "data/secret-key").stat().st_mode) == 0o600


def test_the_demo_never_enters_a_real_installation(cast):
    cast.officer.organisation.settings.is_demo = False
    cast.officer.organisation.settings.save()
    with pytest.raises(CommandError, match="needs one of its own"):
        seed()


def test_a_port_in_use_is_named(peer, capsys):
    assert main(["serve", "--port", str(peer.port)]) == 2
    assert f"port {peer.port}" in capsys.readouterr().err


def test_an_unknown_command_is_bad_input(capsys):
    assert main(["evalute"]) == 2
    assert "no command 'evalute'" in capsys.readouterr().err


def test_the_operator_unlocks_an_administrator(cast, client, capsys):
    assert main(["unlock", cast.administrator.email]) == 0
    link = capsys.readouterr().out.split()[-1]
    assert "password1" in client.get(link, follow=True).context["form"].fields


def test_the_operator_appoints_an_administrator_from_the_authority_alone(cast, capsys):
    assert main(["unlock", cast.engineer.email, "--administrator"]) == 2
    assert main(["unlock", cast.officer.email, "--administrator"]) == 0
    cast.officer.refresh_from_db()
    assert cast.officer.roles == [Role.OFFICER, Role.ADMINISTRATOR]
    assert AuditEntry.objects.latest("id").action == "person.changed"
    assert main(["unlock", "nobody@demo.example"]) == 2
    assert cast.administrator.email in capsys.readouterr().err


@pytest.mark.parametrize(
    ("address", "host", "advice"),
    [
        ("http://127.0.0.1:8000", "0.0.0.0", "until you set HOMOLOGA_URL"),
        ("https://approvals.example", "127.0.0.1", "A proxy must pass"),
        ("http://approvals.example:8000", "127.0.0.1", "--host 0.0.0.0"),
        ("http://approvals.example:8000", "0.0.0.0", "unencrypted"),
    ],
)
def test_the_start_says_what_others_need_to_reach_the_server(address, host, advice):
    assert advice in reach(address, host, 8000)[-1]
