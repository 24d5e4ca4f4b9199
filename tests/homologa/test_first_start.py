import re
import stat

import pytest
import requests

from homologa.cli import main
from homologa.commands import CommandError
from homologa.demo.seeding import seed
from tests.fixtures.processes import BIN, environment, serving, wait_for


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
