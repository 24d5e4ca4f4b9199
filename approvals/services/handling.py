"""Who has a case, when it is due, and what the authority notes for itself."""

from datetime import date

from accounts import audit
from accounts.acts import act
from accounts.models import User
from approvals.models import Application
from approvals.selectors.acts import case_officers
from approvals.services import notices
from approvals.services.moves import begin, finish, required
from approvals.workflow import Act
from web import clock
from web.errors import Invalid, Problems
from web.templatetags.ui import day

MAX_DAYS_AHEAD = 3650


@act
def assign(actor: User, application: Application, *, officer: User) -> Application:
    application = begin(actor, application, Act.ASSIGN)
    if officer not in case_officers():
        raise Invalid("This person is not one of the authority's case officers.", "officer")
    if officer != application.officer:
        application.officer = officer
        summary = "Took the case" if officer == actor else f"Assigned the case to {officer}"
        finish(actor, application, Act.ASSIGN, summary, details={"officer": officer.pk})
        notices.tell(actor, [officer], application, "assigned to you")
    return application


@act
def set_due_date(actor: User, application: Application, *, due_on: date, reason: str) -> Application:
    application = begin(actor, application, Act.SET_DUE_DATE)
    problems = Problems()
    if not 0 <= (due_on - clock.today()).days <= MAX_DAYS_AHEAD:
        problems.add("due_on", "Choose a day between today and ten years from now.")
    if not reason.strip():
        problems.add("reason", "Say why the date changes.")
    problems.refuse_if_any()
    summary = f"Moved the due date from {day(application.due_on)} to {day(due_on)}"
    application.due_on = due_on
    finish(actor, application, Act.SET_DUE_DATE, summary, text=reason.strip())
    return application


@act
def add_note(actor: User, application: Application, *, text: str) -> Application:
    """A note is an entry of the audit log that only the authority sees. A closed case takes notes too."""
    application = begin(actor, application, Act.NOTE)
    details = {"text": required(text, "text", "Write the note.")}
    audit.record(actor, f"case.{Act.NOTE}", application, "Added a note", details=details, internal=True)
    return application
