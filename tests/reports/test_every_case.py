"""Whatever the engine can find, passed or not, the documents can say."""

import re

from django.utils.html import escape

import engine
import limits
from reports.rendering import html_of
from reports.snapshots import Evaluation, ProductionReport, TestReport
from tests.engine.dossiers import CASES
from tests.reports.samples import REPORT, communication

# Only a test's verdict is set in these words alone.
SHOWN = {"passed": "pass", "failed": "fail", "not completed": "incomplete"}


def evaluations():
    for case in CASES:
        if "expect" in case:
            yield Evaluation(dossier=case["dossier"], result=engine.evaluate(case["dossier"]))


def test_a_certificate_gives_each_required_tests_verdict():
    sample = communication("r83-02")
    for evaluation in evaluations():
        dossier, result = evaluation.dossier, evaluation.result
        if result["purpose"] == "production":
            continue
        changes = {
            "form": limits.regime(dossier["regime"]).form,
            "particulars": dossier["vehicle"] | {"make": "Specimen", "type": "SP-16"},
            "evaluation": evaluation,
        }
        html = html_of(sample.model_copy(update=changes))
        shown = [SHOWN[words] for words in re.findall(f">({'|'.join(SHOWN)})<", html)]
        assert shown == [
            test["verdict"] for name, test in result["tests"].items() if test["required"] and name != "smoke"
        ]
        assert "None" not in html


def test_a_report_gives_the_verdict_and_each_tests_summary():
    sample = communication("r83-02").model_dump(
        include={"authority", "regime_title", "date", "manufacturer", "signatory"}
    )
    sample |= {"technical_service": REPORT.technical_service, "vehicle_name": "Specimen SP-16", "remarks": ""}
    sample |= {"facts": [], "vehicle": [], "records": []}
    for evaluation in evaluations():
        if evaluation.result["purpose"] == "production":
            html = html_of(ProductionReport(**sample, evaluation=evaluation, reference="PC-2026-0001"))
        else:
            html = html_of(TestReport(**sample, evaluation=evaluation, number="TR-2026-0001"))
        for said in (evaluation.result, *evaluation.result["tests"].values()):
            # A sentence that only repeats the verdict stands once, as its heading, with no full stop.
            for sentence in said["summary"].removesuffix(".").split(". "):
                assert escape(sentence).replace("⁻¹", "<sup>−1</sup>") in html
