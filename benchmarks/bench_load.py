"""Fifty people at once, for a minute, on the demo's SQLite server. It counts errors, and fails on any.

One in five writes an internal note; the others read pages and lists, and have the engine judge a dossier.
"""

import json
import sys
import tempfile
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import quantiles

import requests

from tests.fixtures.processes import BIN, ROOT, environment, serving

USERS = 50
SECONDS = 60
PAUSE_SECONDS = 0.5
ROLES = ("officer", "approver", "engineer", "manufacturer", "other_manufacturer")
DOSSIER = json.loads((ROOT / "examples/dossier.json").read_text())

Answer = tuple[str, float]


def sign_in(address: str, account: dict[str, str]) -> requests.Session:
    session = requests.Session()
    session.get(f"{address}/sign-in/")
    form = {"login": account["email"], "password": account["password"]}
    session.post(f"{address}/sign-in/", form | {"csrfmiddlewaretoken": session.cookies["csrftoken"]})
    session.headers["Authorization"] = f"Bearer {account['token']}"
    return session


def work(address: str, signed_in: requests.Session, writes: bool) -> list[Answer]:
    session = requests.Session()
    session.cookies, session.headers = signed_in.cookies.copy(), signed_in.headers
    cases = session.get(f"{address}/api/v1/applications/").json()["results"]
    case = next(case["id"] for case in cases if case["state"] == "granted")
    visits = [
        ("GET", "/", None),
        ("GET", "/cases/", None),
        ("GET", f"/cases/{case}/", None),
        ("GET", "/register/", None),
        ("GET", "/api/v1/applications/", None),
        ("POST", "/api/v1/evaluations/", DOSSIER),
        *([("POST", f"/api/v1/applications/{case}/note/", {"text": "A note"})] if writes else []),
    ]
    answers, end = [], time.monotonic() + SECONDS
    while time.monotonic() < end:
        method, path, body = visits[len(answers) % len(visits)]
        started = time.monotonic()
        try:
            reply = session.request(method, address + path, json=body, timeout=30, allow_redirects=False)
            outcome = "ok" if reply.status_code in (200, 201) else f"{reply.status_code} {path}"
        except requests.RequestException as error:
            outcome = f"{type(error).__name__} {path}"
        answers.append((outcome, time.monotonic() - started))
        time.sleep(PAUSE_SECONDS)
    return answers


def main() -> int:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        with serving([BIN / "homologa", "demo"], environment(folder), folder / "log") as address:
            accounts = json.loads((folder / "demo-accounts.json").read_text())
            sessions = {role: sign_in(address, accounts[role]) for role in ROLES}
            roles = [ROLES[user % len(ROLES)] for user in range(USERS)]
            with ThreadPoolExecutor(USERS) as pool:
                each = list(pool.map(lambda role: work(address, sessions[role], role == "officer"), roles))
    answers = [answer for own in each for answer in own]
    errors = Counter(outcome for outcome, _ in answers if outcome != "ok")
    times = quantiles([seconds for _, seconds in answers], n=20)
    print(f"{USERS} users for {SECONDS} s: {len(answers)} requests, {errors.total()} errors", *errors)
    print(f"median {times[9] * 1000:.0f} ms, 95th percentile {times[18] * 1000:.0f} ms")
    return 1 if errors else 0


if __name__ == "__main__":
    sys.exit(main())
