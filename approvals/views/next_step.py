"""The top of the case page: where the case stands, who must act next, and the one button for that act."""

from dataclasses import dataclass

from django.urls import reverse

from accounts.models import Role
from approvals.assessment import Assessment
from approvals.models import Application, Recommendation
from approvals.selectors.acts import SECOND_PERSON
from approvals.selectors.case_file import CaseFile
from approvals.workflow import CLOSED, Act, State
from measurements.selectors.reports import works_on
from web.templatetags.ui import day

STEPS = {
    State.DRAFT: "Application",
    State.SUBMITTED: "Acceptance",
    State.TESTING: "Tests",
    State.REVIEW: "Review",
    State.RECOMMENDED: "Decision",
}
# Acts whose pages belong to the information document, the test report or the modification.
OWN_ROUTES = {Act.EDIT: "approvals:draft", Act.RULE: "approvals:rule"}


@dataclass(frozen=True)
class NextStep:
    title: str
    text: str
    tone: str = "neutral"
    button: str = ""
    url: str = ""
    certificate_url: str = ""


def next_step(file: CaseFile) -> NextStep:
    if file.application.state in CLOSED:
        return _outcome(file)
    return _my_turn(file) or _waiting(file)


def progress(file: CaseFile) -> list[dict[str, object]]:
    """Nothing for a withdrawn case, which reached no end. Tests are left out where a case had none."""
    application = file.application
    if application.state == State.WITHDRAWN:
        return []
    steps = STEPS | ({State.SUBMITTED: "Ruling"} if application.is_modification else {})
    if application.step not in (State.DRAFT, State.SUBMITTED, State.TESTING) and not file.has_signed_report:
        del steps[State.TESTING]
    here = list(steps).index(application.step) if application.step in steps else len(steps)
    return [
        {"label": label, "done": index < here, "current": index == here}
        for index, label in enumerate(steps.values())
    ]


def url_of(application: Application, act: Act) -> str:
    return reverse(OWN_ROUTES.get(act, f"approvals:{act}"), args=[application.pk])


def approval_url(file: CaseFile) -> str:
    """A technical service sees of an approval what the public does."""
    route = "approvals:register-entry" if file.user.has(Role.ENGINEER) else "approvals:approval"
    return reverse(route, args=[file.application.approval_id]) if file.application.approval_id else ""


def _step(file: CaseFile, act: Act, title: str, text: str, button: str = "") -> NextStep | None:
    if act not in file.acts:
        return None
    return NextStep(title, text, "info", button or act.label, url_of(file.application, act))


def _my_turn(file: CaseFile) -> NextStep | None:
    state, assessment = file.application.state, file.assessment
    if assessment is None:
        text = (
            "Describe the vehicle type and attach its drawings. The authority sees nothing until you submit."
        )
        return _step(file, Act.EDIT, "Finish and submit the application", text, "Continue the draft")
    if state == State.QUERIED:
        text = "The case goes on, and its clock runs again, once you have answered."
        return _step(file, Act.ANSWER, "The authority has a question", text)
    if Act.ASK_FOR_TEN in file.acts:
        text = (
            "The three type I tests narrowly failed. Until the decision, you may have them extended to ten."
        )
        return _step(file, Act.ASK_FOR_TEN, "You may ask for ten tests", text)
    if state == State.SUBMITTED:
        return _to_accept(file)
    if state == State.TESTING:
        return _to_test(file)
    return _to_review(file, assessment) if state == State.REVIEW else _to_decide(file)


def _to_accept(file: CaseFile) -> NextStep | None:
    read = "Read the information document."
    return (
        _step(
            file,
            Act.RULE,
            "Rule on the modification",
            "Read what differs, then say whether it is a revision, an extension or needs new tests.",
        )
        or _step(file, Act.ACCEPT_EVIDENCE, "Check the evidence", f"{read} The case may need no new test.")
        or _step(file, Act.ACCEPT, "Check the application", f"{read} If it is in order, assign the tests.")
    )


def _to_test(file: CaseFile) -> NextStep | None:
    for report in (use.report for use in file.live_uses):
        if report.is_open and works_on(file.user, report):
            text = f"Enter the readings in report {report}, check the verdict, and sign."
            url = reverse("measurements:report", args=[report.pk])
            return NextStep("Test the vehicle", text, "info", "Open the test report", url)
    return None


def _to_review(file: CaseFile, assessment: Assessment) -> NextStep | None:
    if assessment.allows_grant:
        text = "The verdict is a pass, and nothing stands in the way of a grant."
        return _step(file, Act.RECOMMEND, "Review the evidence and recommend", text)
    if assessment.verdict == "fail":
        text = "The verdict is a fail, so the case cannot be granted."
        if assessment.may_extend_to_ten:
            text += " The manufacturer may still ask for ten tests."
        return _step(file, Act.RECOMMEND, "Review the evidence and recommend", text)
    if file.ruled_refusal:
        text = "The modification is to be refused. An approver makes that decision."
        return _step(file, Act.RECOMMEND, "Recommend the refusal", text)
    # A modification that passes lacks a ruling that fits, and not a test.
    remedies = [Act.RULE] if assessment.verdict == "pass" else []
    for act in (*remedies, Act.ORDER_TESTS, Act.RULE, Act.QUERY):
        if act in file.acts:
            return _step(file, act, "The evidence is not yet enough", "The verdict says what is missing.")
    return None


def _to_decide(file: CaseFile) -> NextStep | None:
    advice = file.recommendation
    if advice is None or file.needs_second_person:
        return None
    if advice.outcome == Recommendation.Outcome.REFUSE:
        return _step(file, Act.REFUSE, "Decide the case", f"{advice.made_by} recommends a refusal.")
    lapsed = "A grant was recommended, but judged as of today the case no longer allows one."
    return _step(file, Act.GRANT, "Decide the case", f"{advice.made_by} recommends a grant.") or _step(
        file, Act.RETURN, "The case cannot be granted today", lapsed
    )


def _waiting(file: CaseFile) -> NextStep:
    application = file.application
    text = f"Since {day(application.waiting_since)}."
    if application.clock_is_stopped:
        text += " The clock is stopped."
    if application.state == State.RECOMMENDED and file.user.has(Role.APPROVER) and file.needs_second_person:
        text += f" {SECOND_PERSON}"
    return NextStep(f"Waiting for {application.waits_for_whom}", text)


def _outcome(file: CaseFile) -> NextStep:
    application, decision = file.application, file.decision
    if decision is None:
        return NextStep(
            "Withdrawn by the applicant", f"Closed on {day(application.closed_at)}, with no decision."
        )
    text = f"Decided on {day(decision.decided_on)}."
    if application.state == State.REFUSED:
        return NextStep(decision.title, text, "bad")
    approval = application.approval
    if approval and approval.ended_on:
        text += f" Since {day(approval.ended_on)}: {approval.get_status_display().lower()}."
    title = f"{decision.title}: {decision.number}"
    return NextStep(title, text, "good", "Open the approval", approval_url(file), _certificate_url(file))


def _certificate_url(file: CaseFile) -> str:
    """Only while this case's certificate is the approval's current one."""
    approval, decision = file.application.approval, file.decision
    if file.user.has(Role.ENGINEER) or not (approval and decision) or approval.latest_id != decision.pk:
        return ""
    return reverse("documents:certificate", args=[approval.pk])
