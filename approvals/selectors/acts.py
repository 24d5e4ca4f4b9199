"""What the table of states leaves open: whether an act fits this very case. Buttons and services ask here."""

from collections.abc import Callable

from django.db.models import QuerySet

from accounts.models import Organisation, Role, User
from accounts.selectors import authority, designated, people_with
from approvals.assessment import Assessment
from approvals.models import Application, Recommendation
from approvals.models.modifications import NEEDS_TESTS
from approvals.selectors.applications import may
from approvals.selectors.evidence import assess
from approvals.selectors.reports import tests_in
from approvals.workflow import Act, State
from web import clock
from web.errors import Conflict

RULING_FIRST = "A modification starts with the authority's ruling on it."
SECOND_PERSON = "You recommended this decision, so another approver must make it."


def open_acts(user: User, application: Application, assessment: Assessment | None) -> list[Act]:
    """`assessment` is None for a draft, and for a case that is closed."""
    allowed = [act for act in Act if may(user, application, act)]
    return [act for act in allowed if not (assessment and objection(application, act, assessment))]


def objection(application: Application, act: Act, assessment: Assessment) -> str:
    return OBJECTIONS[act](application, assessment) if act in OBJECTIONS else ""


def check_objections(application: Application, act: Act) -> None:
    if message := objection(application, act, assess(application)):
        raise Conflict(message)


def needs_second_person(user: User, recommendation: Recommendation) -> bool:
    return recommendation.made_by_id == user.pk and authority().second_person_rule


def technical_services_for(application: Application) -> QuerySet[Organisation]:
    return designated(application.regime, clock.today()).filter(status=Organisation.Status.ACTIVE)


def case_officers() -> list[User]:
    return people_with(Role.OFFICER, authority().organisation)


def _to_accepting(application: Application, assessment: Assessment) -> str:
    if application.is_modification:
        return RULING_FIRST
    if "evidence" in assessment.dossier:
        return "This application rests on other evidence, and needs no test."
    return ""


def _to_accepting_evidence(application: Application, assessment: Assessment) -> str:
    if application.is_modification:
        return RULING_FIRST
    if "evidence" in assessment.dossier or (assessment.reports and assessment.verdict != "incomplete"):
        return ""
    return "The case has neither signed reports that decide it nor other evidence."


def _to_ruling(application: Application, assessment: Assessment) -> str:
    return "" if application.is_modification else "Only a modification is ruled on."


def _to_more_tests(application: Application, assessment: Assessment) -> str:
    if application.is_modification:
        ruling = application.modification.ruling
        return "" if ruling and ruling.kind in NEEDS_TESTS else "Tests need a ruling that calls for them."
    if application.state == State.SUBMITTED:
        return "Accept the application first."
    return _to_accepting(application, assessment)


def _to_setting_aside(application: Application, assessment: Assessment) -> str:
    return "" if assessment.reports else "The case has no signed test report."


def _to_ten_tests(application: Application, assessment: Assessment) -> str:
    if assessment.may_extend_to_ten:
        return ""
    return "Ten tests can be asked for once, where the law allows it, after three signed tests narrowly fail."


def _to_choosing_durability(application: Application, assessment: Assessment) -> str:
    if application.is_modification or not assessment.of_test("type_5").get("required"):
        return "This case leaves no choice of the durability method."
    methods = {tests_in(report).get("type_5", {}).get("method") for report in assessment.reports}
    # Otherwise an ageing test that failed could be made to vanish behind the fixed factors.
    if methods & {"measured", "family"}:
        return "Measured factors are signed already, so the method can no longer change."
    return ""


def _to_granting(application: Application, assessment: Assessment) -> str:
    return " ".join(assessment.against_grant)


OBJECTIONS: dict[Act, Callable[[Application, Assessment], str]] = {
    Act.ACCEPT: _to_accepting,
    Act.ACCEPT_EVIDENCE: _to_accepting_evidence,
    Act.RULE: _to_ruling,
    Act.ORDER_TESTS: _to_more_tests,
    Act.SET_ASIDE_REPORT: _to_setting_aside,
    Act.ASK_FOR_TEN: _to_ten_tests,
    Act.CHOOSE_DURABILITY: _to_choosing_durability,
    Act.GRANT: _to_granting,
}
