"""What every act on a case shares. An act calls `begin`, does its own work, and calls `finish`."""

from collections.abc import Iterable
from datetime import timedelta
from typing import Any

from django.db.models import Model
from django.utils import timezone

from accounts import audit
from accounts.acts import require
from accounts.models import Role, User
from approvals.models import Application, Recommendation
from approvals.selectors.applications import applications
from approvals.services import notices
from approvals.workflow import CLOSED, MOVES, Act, Move, State
from limits.terms import in_sentence
from web import clock
from web.errors import Conflict, Forbidden, Invalid


def begin(actor: User, application: Application, act: Act, *, revision: int | None = None) -> Application:
    """The case as it stands now, if the table allows the act. `revision` is the one that the actor saw."""
    require(actor, *MOVES[act].roles)
    current = applications(actor).filter(pk=application.pk).first()
    if current is None:
        raise Forbidden("This case is not yours.")
    if not current.is_ready_for(act):
        raise Conflict(not_now(current, act))
    if revision not in (None, current.revision):
        raise Conflict("The case has changed since you opened it. Read it again before you go on.")
    return current


def not_now(application: Application, act: Act) -> str:
    return f"You cannot {in_sentence(act.label)} now: the case's state is “{State(application.state).label}”."


def required(text: str, path: str, message: str) -> str:
    if not text.strip():
        raise Invalid(message, path)
    return text.strip()


def finish(
    actor: User,
    application: Application,
    act: Act,
    summary: str,
    *,
    text: str = "",
    details: dict[str, Any] | None = None,
    internal: bool = False,
    seals: Iterable[Model] = (),
    stay: bool = False,
) -> None:
    """Moves and saves the case, and tells those concerned. `text` is what the actor wrote."""
    move, before = MOVES[act], (application.state, application.waiting_since)
    if not stay:
        _move(application, move)
    if application.officer_id is None and move.roles == (Role.OFFICER,):
        application.officer = actor
    voided = _void_recommendation(application, summary) if move.voids else None
    details = {**(details or {}), "state": application.state, **({"text": text} if text else {})}
    application.revision += 1
    application.updated_at = clock.now()
    application.save()
    seals = [*seals, *_closed_file(application)]
    audit.record(actor, f"case.{act}", application, summary, details=details, internal=internal, seals=seals)
    if voided:
        words = "The recommendation no longer stands"
        audit.record(actor, "case.void", application, words, internal=True, seals=[voided])
    if (application.state, application.waiting_since) != before:
        notices.tell_who_is_next(actor, application, summary, text)
    if application.submitted_at:
        notices.publish(application, act, moved=application.state != before[0])


def _closed_file(application: Application) -> list[Model]:
    """What no act changes once the case is closed."""
    if application.closed_at is None:
        return []
    parts = (application.queries, application.report_uses, application.recommendations)
    return [application, *(record for part in parts for record in part.order_by("id"))]


def _move(application: Application, move: Move) -> None:
    if move.ends_query:
        _enter(application, application.step)
    elif move.target and move.during_query:
        _continue_at(application, move.target)
    elif move.target and not (move.target == application.state == State.QUERIED):
        _enter(application, move.target)


def _continue_at(application: Application, step: State) -> None:
    if application.state == State.QUERIED:
        application.interrupted = step
    elif application.state != step:
        _enter(application, step)


def _enter(application: Application, state: State) -> None:
    if application.clock_is_stopped:
        _restart_clock(application)
    application.interrupted = application.state if state == State.QUERIED else ""
    application.state = state
    application.waiting_since = clock.now()
    if state in CLOSED:
        application.closed_at = clock.now()


def _restart_clock(application: Application) -> None:
    days = (clock.today() - timezone.localdate(application.waiting_since)).days
    application.stopped_days += days
    if application.due_on:
        application.due_on += timedelta(days=days)


def _void_recommendation(application: Application, reason: str) -> Recommendation | None:
    recommendation = application.recommendations.filter(voided_at=None).first()
    if recommendation is None:
        return None
    recommendation.voided_at, recommendation.void_reason = clock.now(), reason
    recommendation.save()
    if application.step == State.RECOMMENDED:
        _continue_at(application, State.REVIEW)
    return recommendation
