"""Mail to those for whom a case waits, and events for their programs."""

from accounts import mail, webhooks
from accounts.models import Organisation, Role, User
from accounts.selectors import authority, people_with, representative_of
from approvals.models import Application
from approvals.selectors.acts import case_officers
from approvals.workflow import CLOSED, Act, State
from web.pages import absolute_url

REQUESTS = {
    State.SUBMITTED: "a new application waits for you",
    State.TESTING: "tests wait for you",
    State.QUERIED: "a query waits for your answer",
    State.REVIEW: "the case waits for your review",
    State.RECOMMENDED: "the case waits for your decision",
    State.GRANTED: "granted",
    State.REFUSED: "refused",
    State.WITHDRAWN: "withdrawn by the applicant",
}


def tell_who_is_next(actor: User, application: Application, summary: str, text: str) -> None:
    if application.submitted_at:
        tell(actor, _next_people(application), application, REQUESTS[State(application.state)], summary, text)


def offer_ten_tests(actor: User, application: Application) -> None:
    offer = "The three type I tests did not pass, but narrowly. You may ask for ten, whose mean then decides."
    applicants = people_with(Role.MANUFACTURER, *_applicants(application))
    tell(actor, applicants, application, "you may ask for ten tests", offer)


def tell(actor: User, people: list[User], application: Application, subject: str, *paragraphs: str) -> None:
    mail.tell(
        actor,
        people,
        f"{application.reference} {application.vehicle_type}: {subject}",
        f"Case {application.reference}: {application.vehicle_type}, {application.regime_title}",
        *paragraphs,
        absolute_url("approvals:case", application.pk),
    )


def officers_of(application: Application) -> list[User]:
    """The case's own officer, or all of them while it has none who can act."""
    officers = case_officers()
    return [application.officer] if application.officer in officers and application.officer else officers


def publish(application: Application, act: Act, *, moved: bool) -> None:
    data = {
        "id": application.pk,
        "url": absolute_url("api:application", application.pk),
        "reference": application.reference,
        "state": application.state,
        "act": act,
    }
    parties = [party.pk for party in (*_applicants(application), application.technical_service) if party]
    webhooks.publish(f"application.{application.state if moved else 'updated'}", data, to=parties)


def _applicants(application: Application) -> list[Organisation | None]:
    return [application.manufacturer, representative_of(application.manufacturer)]


def _next_people(application: Application) -> list[User]:
    if application.waits_for == Role.OFFICER:
        return officers_of(application)
    if application.waits_for == Role.APPROVER:
        return people_with(Role.APPROVER, authority().organisation)
    if application.waits_for == Role.ENGINEER:
        return people_with(Role.ENGINEER, application.technical_service)
    applicants = people_with(Role.MANUFACTURER, *_applicants(application))
    if application.state in CLOSED:
        return (
            applicants + officers_of(application) + people_with(Role.ENGINEER, application.technical_service)
        )
    return applicants
