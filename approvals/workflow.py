"""The states of a case, and who may move it between them. Services, buttons and docs follow this table."""

from collections.abc import Set
from dataclasses import dataclass

from django.db.models import TextChoices

from accounts.models import Role


class State(TextChoices):
    DRAFT = "draft", "Draft"
    SUBMITTED = "submitted", "Submitted"
    TESTING = "testing", "In testing"
    QUERIED = "queried", "Query open"
    REVIEW = "review", "In review"
    RECOMMENDED = "recommended", "Awaiting decision"
    GRANTED = "granted", "Granted"
    REFUSED = "refused", "Refused"
    WITHDRAWN = "withdrawn", "Withdrawn by the applicant"


class Act(TextChoices):
    EDIT = "edit", "Change the information document"
    SUBMIT = "submit", "Submit the application"
    RESUBMIT = "resubmit", "Submit a new version"
    ACCEPT = "accept", "Accept the application"
    ACCEPT_EVIDENCE = "accept-evidence", "Accept on existing evidence"
    RULE = "rule", "Rule on the modification"
    ORDER_TESTS = "order-tests", "Order more tests"
    SIGN = "sign", "Sign the test report"
    CORRECT = "correct", "Correct the test report"
    USE_REPORT = "use-report", "Use an existing test report"
    SET_ASIDE_REPORT = "set-aside-report", "Set a test report aside"
    ASK_FOR_TEN = "ask-for-ten-tests", "Ask for ten tests"
    CHOOSE_DURABILITY = "choose-durability", "Choose the durability method"
    QUERY = "query", "Ask the applicant"
    ANSWER = "answer", "Answer the queries"
    CLOSE_QUERIES = "close-queries", "Close the queries unanswered"
    RECOMMEND = "recommend", "Recommend a decision"
    RETURN = "return", "Return to the case officer"
    GRANT = "grant", "Grant"
    REFUSE = "refuse", "Refuse"
    WITHDRAW = "withdraw", "Withdraw the application"
    ASSIGN = "assign", "Assign a case officer"
    SET_DUE_DATE = "set-due-date", "Change the due date"
    NOTE = "note", "Add an internal note"


@dataclass(frozen=True)
class Move:
    roles: tuple[Role, ...]
    sources: Set[State]
    target: State | None = None
    during_query: bool = False  # it goes on during a query, and changes the step to which the case returns
    ends_query: bool = False
    voids: bool = False  # the recommendation no longer stands after it


APPLICANT = (Role.MANUFACTURER,)
OFFICER = (Role.OFFICER,)
APPROVER = (Role.APPROVER,)
ENGINEER = (Role.ENGINEER,)
AUTHORITY = (Role.OFFICER, Role.APPROVER, Role.ADMINISTRATOR)

ACCEPTED = frozenset({State.TESTING, State.REVIEW, State.RECOMMENDED})
RUNNING = ACCEPTED | {State.SUBMITTED}
OPEN = RUNNING | {State.QUERIED}
CLOSED = frozenset({State.GRANTED, State.REFUSED, State.WITHDRAWN})

MOVES = {
    Act.EDIT: Move(APPLICANT, {State.DRAFT, State.QUERIED}),
    Act.SUBMIT: Move(APPLICANT, {State.DRAFT}, State.SUBMITTED),
    Act.RESUBMIT: Move(APPLICANT, {State.QUERIED}, voids=True),
    Act.ACCEPT: Move(OFFICER, {State.SUBMITTED}, State.TESTING),
    Act.ACCEPT_EVIDENCE: Move(OFFICER, {State.SUBMITTED, State.TESTING}, State.REVIEW),
    Act.RULE: Move(OFFICER, RUNNING, State.REVIEW, voids=True),
    Act.ORDER_TESTS: Move(OFFICER, RUNNING, State.TESTING, voids=True),
    Act.SIGN: Move(ENGINEER, ACCEPTED, State.REVIEW, during_query=True, voids=True),
    Act.CORRECT: Move(ENGINEER, ACCEPTED, State.TESTING, during_query=True, voids=True),
    Act.USE_REPORT: Move(OFFICER, RUNNING, voids=True),
    Act.SET_ASIDE_REPORT: Move(OFFICER, RUNNING, voids=True),
    Act.ASK_FOR_TEN: Move(APPLICANT, ACCEPTED, State.TESTING, during_query=True, voids=True),
    Act.CHOOSE_DURABILITY: Move(APPLICANT, OPEN, voids=True),
    Act.QUERY: Move(OFFICER, OPEN, State.QUERIED),
    Act.ANSWER: Move(APPLICANT, {State.QUERIED}, ends_query=True),
    Act.CLOSE_QUERIES: Move(OFFICER, {State.QUERIED}, ends_query=True),
    Act.RECOMMEND: Move(OFFICER, {State.SUBMITTED, State.TESTING, State.REVIEW}, State.RECOMMENDED),
    Act.RETURN: Move(APPROVER, {State.RECOMMENDED}, State.REVIEW, voids=True),
    Act.GRANT: Move(APPROVER, {State.RECOMMENDED}, State.GRANTED),
    Act.REFUSE: Move(APPROVER, {State.RECOMMENDED}, State.REFUSED),
    Act.WITHDRAW: Move(APPLICANT, OPEN | {State.DRAFT}, State.WITHDRAWN),
    Act.ASSIGN: Move(AUTHORITY, OPEN),
    Act.SET_DUE_DATE: Move(OFFICER, OPEN),
    Act.NOTE: Move(AUTHORITY, OPEN | CLOSED),
}

WAITS_FOR = {
    State.DRAFT: Role.MANUFACTURER,
    State.SUBMITTED: Role.OFFICER,
    State.TESTING: Role.ENGINEER,
    State.QUERIED: Role.MANUFACTURER,
    State.REVIEW: Role.OFFICER,
    State.RECOMMENDED: Role.APPROVER,
}
