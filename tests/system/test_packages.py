"""Installed apart from the checkout, the demo still has its pages, styles, rulebook and documents."""

import json
import re
import subprocess
import sys

import pytest
import requests

from tests.fixtures.processes import BIN, ROOT, environment, serving


def uv(*arguments):
    subprocess.run([BIN / "uv", "--quiet", *arguments], check=True)


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_installed_package_runs_the_demo(source, tmp_path):
    package = f"git+{ROOT.as_uri()}"
    if source == "wheel":
        uv("build", "--wheel", "--out-dir", tmp_path, ROOT)
        (package,) = tmp_path.glob("*.whl")
    venv = tmp_path / "venv"
    uv("venv", "--python", sys.executable, venv)
    uv("pip", "install", "--python", venv, "--constraint", ROOT / "requirements.txt", package)

    with serving(
        [venv / "bin/homologa", "demo"], environment(tmp_path / "data"), tmp_path / "log"
    ) as address:
        page = requests.get(f"{address}/rulebook/r83-02/", timeout=60).text
        assert "2.72" in page
        for asset in re.findall(r'"(/static/[^"]+)"', page):
            assert requests.get(address + asset, timeout=60).ok, asset

        token = json.loads((tmp_path / "data/demo-accounts.json").read_text())["officer"]["token"]
        register = requests.get(f"{address}/api/v1/register/", timeout=60).json()["results"]
        assert len({approval["regime"] for approval in register}) == 7
        pdf = requests.get(
            register[0]["certificate_url"], headers={"Authorization": f"Bearer {token}"}, timeout=120
        )
        assert pdf.content.startswith(b"%PDF")
