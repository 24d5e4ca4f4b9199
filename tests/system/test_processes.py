import io
import subprocess
import sys

import requests
from pypdf import PdfReader

from examples import one_case
from tests.fixtures.processes import BIN, ROOT, environment, homologa, wait_for

UNFINISHED = "accounts_job WHERE state <> 'done'"
RENDERING = "accounts_job WHERE state = 'waiting' AND attempts = 1 AND task = 'approvals.documents.make'"


def bring_to_review(stack, name):
    case_url = one_case.apply(stack.api("manufacturer"), name)
    one_case.accept(stack.api("officer"), case_url, stack.api("engineer").get("me/")["organisation"])
    one_case.enter_and_sign(stack.api("engineer"), case_url)
    wait_for(lambda: not stack.count(UNFINISHED))
    return case_url


def assert_made_once(stack, decision):
    pdf = one_case.certificate(stack.api("manufacturer"), decision)
    assert decision["number"] in PdfReader(io.BytesIO(pdf)).pages[0].extract_text()
    wait_for(lambda: not stack.count(UNFINISHED))
    issued = stack.count("accounts_auditentry WHERE action = 'document.issued'")
    assert issued == stack.count("approvals_document") > 0
    assert homologa(stack.env, "audit").returncode == 0


def test_the_compose_file_follows_its_schema():
    command = [
        BIN / "check-jsonschema",
        "--builtin-schema",
        "vendor.compose-spec",
        ROOT / "docker-compose.yml",
    ]
    assert subprocess.run(command).returncode == 0


def test_the_example_takes_a_case_to_its_certificate(stack, tmp_path):
    out = tmp_path / "certificate.pdf"
    options = ["--address", stack.address, "--accounts", stack.accounts, "--out", out]
    run = subprocess.run(
        [sys.executable, ROOT / "examples/one_case.py", *options], capture_output=True, text=True
    )
    assert "Granted: approval 020001" in run.stdout, run.stderr
    assert homologa(stack.env, "verify", out).returncode == 0
    assert homologa(stack.env, "evaluate", out).returncode == 0


def test_each_process_passes_its_health_check(stack):
    for name in ("web", "worker", "beat"):
        assert wait_for(lambda name=name: stack.is_healthy(name))


def test_a_worker_killed_in_mid_render_loses_and_doubles_nothing(stack):
    case_url = bring_to_review(stack, "Killed")
    stack.kill("worker")
    decision = one_case.decide(stack.api("officer"), stack.api("approver"), case_url)
    stack.start("worker")
    wait_for(lambda: stack.count(RENDERING))
    stack.kill("worker")
    assert stack.count(RENDERING)

    stack.start("worker")
    assert_made_once(stack, decision)
    assert stack.count("accounts_job WHERE attempts = 2")


def test_a_decision_made_while_redis_is_away_gets_its_document_afterwards(stack):
    case_url = bring_to_review(stack, "No broker")
    stack.kill("redis")
    decision = one_case.decide(stack.api("officer"), stack.api("approver"), case_url)
    assert requests.get(f"{stack.address}/sign-in/", timeout=30).ok
    readiness = requests.get(f"{stack.address}/readyz", timeout=30).json()
    assert (readiness["status"], readiness["broker"]) == ("degraded", False)
    assert stack.count(UNFINISHED)

    stack.start("redis")
    assert_made_once(stack, decision)


def test_the_deployment_checks_are_clean(tmp_path):
    env = environment(tmp_path, HOMOLOGA_URL="https://approvals.example")
    check = homologa(env, "check", "--deploy", "--fail-level", "WARNING")
    assert check.returncode == 0, check.stderr
