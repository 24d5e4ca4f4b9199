"""The officer asks, and the applicant answers. The clock stands still in between."""

from collections.abc import Mapping

from accounts.acts import act
from accounts.models import Role, User
from approvals.models import Application, Query
from approvals.selectors.applications import items_of
from approvals.services import notices
from approvals.services.moves import begin, finish, required
from approvals.workflow import Act, State
from web import clock
from web.errors import Problems


@act
def ask(actor: User, application: Application, *, question: str, fact: str = "") -> Query:
    """`fact` names an item of the information document; without it the query is about the whole."""
    application = begin(actor, application, Act.QUERY)
    items, problems = items_of(application), Problems()
    if fact and fact not in items:
        problems.add("fact", "The information document has no such item.")
    if not question.strip():
        problems.add("question", "Write your question.")
    problems.refuse_if_any()
    query = application.queries.create(
        fact=fact,
        item=items.get(fact, ""),
        question=question.strip(),
        asked_by=actor,
        version_asked=application.versions.latest("number"),
    )
    summary = f"Asked about: {query.item}" if fact else "Asked the applicant a question"
    is_further = application.state == State.QUERIED
    finish(actor, application, Act.QUERY, summary, text=query.question, details={"query": query.pk})
    if is_further:
        notices.tell_who_is_next(actor, application, summary, query.question)
    return query


@act
def answer(actor: User, application: Application, *, answers: Mapping[int, str]) -> Application:
    """`answers` holds the text for each open query, by its id. The case then goes back to where it was."""
    application = begin(actor, application, Act.ANSWER)
    queries = list(application.queries.filter(closed_at=None))
    _check_answers(queries, answers)
    for query in queries:
        query.answer, query.answered_by = answers[query.pk].strip(), actor
        query.version_answered, query.closed_at = application.version, clock.now()
        query.save()
    summary = "Answered the query" if len(queries) == 1 else f"Answered {len(queries)} queries"
    text = "\n\n".join(query.answer for query in queries)
    finish(actor, application, Act.ANSWER, summary, text=text, seals=queries)
    if application.waits_for != Role.OFFICER:
        notices.tell(actor, notices.officers_of(application), application, "your query is answered", text)
    return application


@act
def close_queries(actor: User, application: Application, *, reason: str) -> Application:
    """Takes the case back: a question has become needless, or the applicant does not answer."""
    application = begin(actor, application, Act.CLOSE_QUERIES)
    reason = required(reason, "reason", "Say why no answer is awaited any longer.")
    application.queries.filter(closed_at=None).update(closed_at=clock.now())
    finish(actor, application, Act.CLOSE_QUERIES, "Closed the queries unanswered", text=reason)
    return application


def _check_answers(queries: list[Query], answers: Mapping[int, str]) -> None:
    problems = Problems()
    for query in queries:
        if not answers.get(query.pk, "").strip():
            problems.add(f"answers.{query.pk}", "Answer this query.")
    for unknown in answers.keys() - {query.pk for query in queries}:
        problems.add(f"answers.{unknown}", "The case has no such open query.")
    problems.refuse_if_any()
