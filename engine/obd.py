"""On-board diagnostics: the technical service's finding is recorded, and nothing is computed."""

from engine.assessment import Assessment, Outcome, failed, not_recorded, not_valid, passed
from engine.dossier.tests import Obd
from engine.validity import exclusions


def judge_obd(assessment: Assessment, test: Obd, path: str) -> Outcome:
    law, shown = assessment.regime["obd"], {"finding": test.finding, "report": test.report}
    if reasons := exclusions(test):
        return not_valid(reasons, law).showing(shown)
    if test.finding is None:
        return not_recorded(law, "Record the technical service's finding and its report.").showing(shown)
    assessment.has(test, path, "report")
    assessment.rely_on(law, path)
    if test.finding == "pass":
        return passed(
            f"The technical service finds the requirements met (report {test.report}).", law
        ).showing(shown)
    summary = f"The technical service finds the requirements not met (report {test.report})."
    return failed("obd_fails", summary, law).showing(shown)
