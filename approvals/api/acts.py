"""The acts on a case, each a POST to `applications/<id>/<act>/` that answers with the case."""

from collections.abc import Callable
from typing import Any, NamedTuple

from django.urls import URLPattern, path
from rest_framework import serializers

from accounts.api.base import RecordId
from accounts.models import User
from accounts.selectors.directory import organisations, people
from approvals.api.case_serializers import CaseSerializer
from approvals.api.named_acts import named_act
from approvals.models import Application, Recommendation
from approvals.selectors.applications import application_or_404
from approvals.selectors.applications import applications as visible_cases
from approvals.services import applications, deciding, handling, queries, reports, testing
from approvals.workflow import MOVES, Act
from measurements.selectors.reports import reports as test_reports
from web.api.serializers import Input

MAX_TEXT = 10_000


def text(help_text: str, *, required: bool = True) -> serializers.CharField:
    return serializers.CharField(
        max_length=MAX_TEXT, required=required, allow_blank=not required, help_text=help_text
    )


class Reasoned(Input):
    reason = text("It stays on the case's timeline.")


class Acceptance(Input):
    technical_service = RecordId(organisations)
    instructions = text("For the technical service.", required=False)


class TestOrder(Acceptance):
    instructions = text("What is to be tested, and why.")


class ReportChoice(Input):
    report = RecordId(test_reports)


class SettingAside(ReportChoice, Reasoned):
    """A report that is not to count, and why."""


class DurabilityChoice(Input):
    method = serializers.ChoiceField(Application.Durability.choices)


class Question(Input):
    question = text("For the applicant.")
    fact = serializers.CharField(required=False, allow_blank=True, help_text="The item that it is about.")


class Answer(Input):
    query = serializers.IntegerField()
    answer = text("To change an item, first submit a new version of the information document.")


class Answers(Input):
    answers = Answer(many=True, help_text="One for each open query.")

    def validate_answers(self, answers: list[dict]) -> dict[int, str]:
        by_query = {each["query"]: each["answer"] for each in answers}
        if len(by_query) < len(answers):
            raise serializers.ValidationError("A query is answered twice.")
        return by_query


class Seen(Input):
    revision = serializers.IntegerField(
        required=False,
        help_text="The case's revision as you read it. If it has changed since, nothing is done.",
    )


class Advice(Seen):
    outcome = serializers.ChoiceField(Recommendation.Outcome.choices)
    reason = text("Required for a refusal. Only the authority sees it.", required=False)


class Grant(Seen):
    remarks = text("Printed on the communication.", required=False)


class Refusal(Grant):
    reason = text("Printed on the communication.")


class Withdrawal(Input):
    reason = text("For the authority.", required=False)


class Assignment(Input):
    officer = RecordId(people)


class DueDate(Reasoned):
    due_on = serializers.DateField()


class Note(Input):
    text = text("Only the authority sees it.")


class Endpoint(NamedTuple):
    service: Callable[..., object]
    body: type[Input] | None = None


ENDPOINTS = {
    Act.ACCEPT: Endpoint(testing.accept, Acceptance),
    Act.ACCEPT_EVIDENCE: Endpoint(testing.accept_evidence),
    Act.ORDER_TESTS: Endpoint(testing.order_more_tests, TestOrder),
    Act.USE_REPORT: Endpoint(reports.use_report, ReportChoice),
    Act.SET_ASIDE_REPORT: Endpoint(reports.set_report_aside, SettingAside),
    Act.ASK_FOR_TEN: Endpoint(testing.ask_for_ten_tests),
    Act.CHOOSE_DURABILITY: Endpoint(testing.choose_durability, DurabilityChoice),
    Act.QUERY: Endpoint(queries.ask, Question),
    Act.ANSWER: Endpoint(queries.answer, Answers),
    Act.CLOSE_QUERIES: Endpoint(queries.close_queries, Reasoned),
    Act.RECOMMEND: Endpoint(deciding.recommend, Advice),
    Act.RETURN: Endpoint(deciding.return_to_officer, Reasoned),
    Act.GRANT: Endpoint(deciding.grant, Grant),
    Act.REFUSE: Endpoint(deciding.refuse, Refusal),
    Act.WITHDRAW: Endpoint(applications.withdraw, Withdrawal),
    Act.ASSIGN: Endpoint(handling.assign, Assignment),
    Act.SET_DUE_DATE: Endpoint(handling.set_due_date, DueDate),
    Act.NOTE: Endpoint(handling.add_note, Note),
}


def _route(act: Act, endpoint: Endpoint) -> URLPattern:
    def move(actor: User, application: Application, **body: Any) -> Application:
        endpoint.service(actor, application, **body)
        return application_or_404(actor, application.pk)

    view = named_act(act.label, MOVES[act].roles, visible_cases, move, endpoint.body, CaseSerializer)
    return path(f"applications/<int:pk>/{act}/", view, name=f"application-{act}")


urlpatterns = [_route(act, endpoint) for act, endpoint in ENDPOINTS.items()]
