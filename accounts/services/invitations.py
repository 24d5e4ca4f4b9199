from collections.abc import Sequence
from datetime import timedelta
from secrets import token_urlsafe

from accounts import audit, mail, secrets
from accounts.acts import act
from accounts.models import Invitation, Organisation, User
from accounts.selectors import authority
from accounts.selectors.directory import invitation_for
from accounts.services.changes import require_manager
from accounts.services.people import check_email, check_roles, create_person
from web import clock
from web.errors import Conflict, Problems
from web.pages import absolute_url

VALID_DAYS = 14


@act
def invite(
    actor: User, organisation: Organisation, *, email: str, roles: Sequence[str]
) -> tuple[Invitation, str]:
    """The invitation and its link, which is mailed, and shown once for installations without mail."""
    organisation.refresh_from_db()
    require_manager(actor, organisation)
    if organisation.status != Organisation.Status.ACTIVE:
        raise Conflict(f"{organisation} is not active, so nobody can be invited to it.")
    email = email.lower()
    problems = Problems()
    check_email(email, problems)
    check_roles(organisation, roles, problems)
    problems.refuse_if_any()
    organisation.invitations.filter(email=email, closed_at=None).update(closed_at=clock.now())
    secret = token_urlsafe(32)
    invitation = Invitation.objects.create(
        organisation=organisation,
        email=email,
        roles=list(dict.fromkeys(roles)),
        digest=secrets.digest(secret),
        invited_by=actor,
        expires_at=clock.now() + timedelta(days=VALID_DAYS),
    )
    audit.record(actor, "invitation.sent", organisation, f"Invited {email}", details={"roles": roles})
    link = absolute_url("accounts:accept-invitation", secret)
    mail.send(
        [email],
        f"Your account at {authority()}",
        f"{actor} invites you to work for {organisation} in the type-approval system of {authority()}.\n\n"
        f"Choose your password within {VALID_DAYS} days:\n{link}\n",
    )
    return invitation, link


@act
def revoke_invitation(actor: User, invitation: Invitation) -> None:
    invitation.refresh_from_db()
    require_manager(actor, invitation.organisation)
    if invitation.closed_at is None:
        invitation.closed_at = clock.now()
        invitation.save()
        summary = f"Revoked the invitation of {invitation.email}"
        audit.record(actor, "invitation.revoked", invitation.organisation, summary)


@act
def accept_invitation(secret: str, *, name: str, password: str) -> User:
    invitation = invitation_for(secret)
    if invitation is None:
        raise Conflict("This invitation was used, was revoked or has expired. Ask for a new one.")
    user = create_person(
        invitation.organisation, email=invitation.email, name=name, roles=invitation.roles, password=password
    )
    invitation.closed_at = clock.now()
    invitation.save()
    summary = f"{user} joined as {', '.join(user.role_labels).lower()}"
    audit.record(user, "invitation.accepted", invitation.organisation, summary)
    return user
