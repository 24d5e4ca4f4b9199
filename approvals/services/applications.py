"""The applicant opens, submits and withdraws a case."""

from datetime import timedelta

import limits
from accounts import audit
from accounts.acts import act, next_number, require
from accounts.models import Role, User
from accounts.selectors import authority, manufacturers_of
from approvals.models import Application, Approval, VehicleType, Version
from approvals.selectors.applications import twins_of
from approvals.services.approvals import require_valid
from approvals.services.moves import begin, finish
from approvals.services.reports import follow_description, release_open_reports
from approvals.workflow import Act, State
from limits.terms import listing
from web import clock
from web.errors import Conflict, Forbidden, Invalid


@act
def create_application(
    actor: User,
    vehicle_type: VehicleType,
    regime: str,
    *,
    kind: Application.Kind = Application.Kind.NEW,
    approval: Approval | None = None,
) -> Application:
    require(actor, Role.MANUFACTURER)
    if not manufacturers_of(actor).filter(pk=vehicle_type.manufacturer_id).exists():
        raise Forbidden("You do not act for this manufacturer.")
    # A regime that is closed to new types still governs the approvals that were granted under it.
    if kind == Application.Kind.NEW and regime not in authority().open_regimes:
        raise Invalid("The authority takes no applications under this regime.", "regime")
    year = clock.today().year
    application = Application.objects.create(
        reference=f"{year}-{next_number(f'case {year}'):04}",
        kind=kind,
        regime=regime,
        vehicle_type=vehicle_type,
        manufacturer=vehicle_type.manufacturer,
        applicant=actor.organisation,
        approval=approval,
    )
    audit.record(actor, "case.start", application, f"Started a draft under {application.regime_title}")
    return application


@act
def submit_version(actor: User, application: Application, version: Version) -> Application:
    """Makes a version the one on which the case rests."""
    application.refresh_from_db()
    move = Act.SUBMIT if application.state == State.DRAFT else Act.RESUBMIT
    application = begin(actor, application, move)
    if application.approval:
        require_valid(application.approval)
    application.version = version
    if move == Act.SUBMIT:
        _start_clock(actor, application)
        summary = f"Submitted the {'modification' if application.is_modification else 'application'}"
    else:
        follow_description(actor, application)
        summary = f"Submitted version {version.number} of the information document"
    finish(actor, application, move, summary, details={"version": version.pk})
    if move == Act.SUBMIT and (twins := [twin.reference for twin in twins_of(application)]):
        summary = f"This vehicle type was applied for before under this regime, in {listing(twins)}"
        audit.record(None, "case.twin", application, summary, internal=True)
    return application


@act
def withdraw(actor: User, application: Application, *, reason: str = "") -> Application:
    application = begin(actor, application, Act.WITHDRAW)
    application.queries.filter(closed_at=None).update(closed_at=clock.now())
    release_open_reports(actor, application, "The application was withdrawn.")
    summary = "Withdrew the application" if application.submitted_at else "Discarded the draft"
    finish(actor, application, Act.WITHDRAW, summary, text=reason)
    return application


def _start_clock(actor: User, application: Application) -> None:
    settings = authority()
    if not application.is_modification and application.regime not in settings.open_regimes:
        title = limits.regime(application.regime).short_title
        raise Conflict(f"The authority no longer takes applications under {title}.")
    application.applicant = actor.organisation
    application.submitted_at = clock.now()
    application.due_on = clock.today() + timedelta(days=settings.days_to_decide)
