"""Takes one case from application to certificate, through the API alone.

Start `make demo`, then:

    .venv/bin/python examples/one_case.py

The readings in dossier.json are those of the worked example in UN R83, Annex 4, Appendix 8.
"""

import argparse
import json
import time
import uuid
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import Any

import requests
from requests.adapters import HTTPAdapter, Retry

HERE = Path(__file__).parent
Json = dict[str, Any]


class Api:
    """Homologa's API, as one person."""

    def __init__(self, address: str, token: str) -> None:
        self.root = f"{address.rstrip('/')}/api/v1/"
        self.session = requests.Session()
        self.session.headers["Authorization"] = f"Bearer {token}"
        # A server may close an idle connection just as it is used again.
        self.session.mount(self.root, HTTPAdapter(max_retries=Retry(3, allowed_methods=["GET", "POST"])))

    def send(self, method: str, path: str, **options: Any) -> requests.Response:
        url = path if "://" in path else self.root + path
        # A retry sends the same key again, so the act happens once.
        headers = {"Idempotency-Key": str(uuid.uuid4())} if method == "POST" else {}
        response = self.session.request(method, url, headers=headers, timeout=60, **options)
        if not response.ok:
            raise SystemExit(f"{method} {url}: {response.status_code} {response.text}")
        return response

    def get(self, path: str, **query: Any) -> Json:
        return self.send("GET", path, params=query).json()

    def post(self, path: str, **body: Any) -> Json:
        return self.send("POST", path, json=body).json()


def apply(manufacturer: Api, name: str) -> str:
    answers = json.loads((HERE / "answers.json").read_text()) | {"type": name}
    case = manufacturer.post("applications/", regime="r83-02", answers=answers)
    drawing = {"file": ("piston.svg", (HERE / "piston.svg").read_bytes())}
    manufacturer.send(
        "POST", f"{case['url']}draft/drawings/", data={"fact": "combustion_chamber"}, files=drawing
    )
    manufacturer.post(f"{case['url']}submit/")
    print(f"Applied: case {case['reference']}")
    return case["url"]


def accept(officer: Api, case_url: str, laboratory: int) -> None:
    officer.post(f"{case_url}accept/", technical_service=laboratory)


def enter_and_sign(engineer: Api, case_url: str) -> None:
    report = engineer.get(case_url)["reports"][0]["url"]
    tests = json.loads((HERE / "dossier.json").read_text(), parse_float=str)["tests"]
    yesterday = (datetime.now(UTC) - timedelta(days=1)).date().isoformat()
    entries = {
        "type_1.runs": tests["type_1"]["runs"][0],
        "type_2": tests["type_2"],
        "type_3": tests["type_3"],
    }
    for part, readings in entries.items():
        engineer.post(f"{report}entries/", part=part, tested_on=yesterday, readings=readings)
    signed = engineer.post(f"{report}sign/", revision=engineer.get(report)["revision"])
    print(f"Signed: report {signed['number']}, verdict {signed['verdict']}")


def decide(officer: Api, approver: Api, case_url: str) -> Json:
    officer.post(f"{case_url}recommend/", outcome="grant")
    decision = approver.post(f"{case_url}grant/")["decision"]
    print(f"Granted: approval {decision['number']}")
    return decision


def certificate(manufacturer: Api, decision: Json) -> bytes:
    """The decision stands at once, and its document follows in a moment."""
    for _ in range(180):
        for document in manufacturer.get("documents/", decision=decision["id"])["results"]:
            if document["kind"] == "communication" and document["is_issued"]:
                return manufacturer.send("GET", document["file_url"]).content
        time.sleep(1)
    raise SystemExit(
        "The certificate is still on its way. An administrator can see why under Background jobs."
    )


def main() -> None:
    parser = argparse.ArgumentParser(description="Take one case from application to certificate.")
    parser.add_argument("--address", default="http://127.0.0.1:8000")
    parser.add_argument("--accounts", type=Path, default=Path.home() / ".homologa/demo/demo-accounts.json")
    parser.add_argument("--out", type=Path, default=Path("certificate.pdf"))
    args = parser.parse_args()
    accounts = json.loads(args.accounts.read_text())
    manufacturer, officer, engineer, approver = (
        Api(args.address, accounts[role]["token"])
        for role in ("manufacturer", "officer", "engineer", "approver")
    )
    case_url = apply(manufacturer, f"Script {uuid.uuid4().hex[:6]}")
    accept(officer, case_url, laboratory=engineer.get("me/")["organisation"])
    enter_and_sign(engineer, case_url)
    decision = decide(officer, approver, case_url)
    args.out.write_bytes(certificate(manufacturer, decision))
    print(f"Saved: {args.out}")


if __name__ == "__main__":
    main()
