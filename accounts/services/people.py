from collections.abc import Sequence
from typing import Any

from allauth.account.forms import default_token_generator
from allauth.account.utils import user_pk_to_url_str
from allauth.mfa.models import Authenticator
from allauth.socialaccount.models import SocialAccount
from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError

from accounts import audit, mail
from accounts.acts import act
from accounts.models import ROLES_OF_KIND, Organisation, Role, User
from accounts.selectors import people_with
from accounts.selectors.directory import open_invitations
from accounts.services.changes import apply, require_manager
from accounts.services.tokens import revoke_token
from web import clock
from web.errors import Conflict, Problems
from web.pages import absolute_url


def check_email(email: str, problems: Problems) -> None:
    if User.objects.filter(email=email).exists():
        problems.add("email", "Someone already has an account with this address.")


def check_roles(organisation: Organisation, roles: Sequence[str], problems: Problems) -> None:
    open_roles = ROLES_OF_KIND[organisation.kind]
    if not roles or not set(roles) <= set(open_roles):
        problems.add("roles", f"Choose one or more of: {', '.join(open_roles)}.")


def create_person(
    organisation: Organisation, *, email: str, name: str, roles: Sequence[str], password: str
) -> User:
    """Part of another act, which checks the right to it and audits."""
    user = User(organisation=organisation, email=email.lower(), name=name, roles=list(roles))
    problems = Problems()
    check_email(user.email, problems)
    try:
        validate_password(password, user)
    except ValidationError as error:
        problems.add("password", " ".join(error.messages))
    problems.refuse_if_any()
    user.set_password(password)
    user.save()
    return user


@act
def change_person(actor: User, person: User, **values: Any) -> User:
    """`values` may hold `name`, `email`, `roles` and `is_active`. Anyone may change their own name."""
    person.refresh_from_db()
    if person != actor or values.keys() - {"name"}:
        require_manager(actor, person.organisation)
    problems = Problems()
    if "email" in values:
        values["email"] = values["email"].lower()
        if values["email"] != person.email:
            check_email(values["email"], problems)
    if "roles" in values:
        values["roles"] = list(dict.fromkeys(values["roles"]))
        check_roles(person.organisation, values["roles"], problems)
    problems.refuse_if_any()
    changes = apply(person, values)
    if person.in_authority and not people_with(Role.ADMINISTRATOR, person.organisation):
        raise Conflict("The authority must keep an administrator. Give the role to someone else first.")
    if "email" in changes:
        SocialAccount.objects.filter(user=person).delete()
    if changes:
        audit.record(
            actor, "person.changed", person.organisation, f"Changed the account of {person}", details=changes
        )
    if not person.is_active:
        _revoke_what_it_gave_out(actor, person)
    return person


def _revoke_what_it_gave_out(actor: User, person: User) -> None:
    """Otherwise its tokens and invitations would work again if the account were opened again."""
    for token in person.tokens.filter(revoked_at=None, expires_at__gt=clock.now()):
        revoke_token(actor, token)
    open_invitations().filter(invited_by=person).update(closed_at=clock.now())


@act
def appoint_administrator(person: User) -> None:
    """The operator's way out when no administrator is left, so that nobody acts in a leaver's name."""
    person.refresh_from_db()
    if not (person.in_authority and person.may_sign_in):
        raise Conflict(f"{person} has no open account at the authority, so cannot be its administrator.")
    if changes := apply(person, {"roles": list(dict.fromkeys([*person.roles, Role.ADMINISTRATOR.value]))}):
        audit.record(
            None, "person.changed", person.organisation, f"Made {person} an administrator", details=changes
        )


@act
def reset_access(actor: User | None, person: User) -> str:
    """Ends the password and second factor, and gives a link to choose anew. `None` is the operator."""
    person.refresh_from_db()
    if actor is not None:
        require_manager(actor, person.organisation)
    if not person.may_sign_in:
        raise Conflict(f"The account of {person} is closed, or their organisation is not active.")
    Authenticator.objects.filter(user=person).delete()
    # Ends their sessions too, so whoever holds a lost laptop is signed out.
    person.set_unusable_password()
    person.save()
    audit.record(actor, "person.access_reset", person.organisation, f"Reset the sign-in of {person}")
    key = default_token_generator.make_token(person)
    link = absolute_url("account_reset_password_from_key", user_pk_to_url_str(person), key)
    mail.send(
        [person],
        "Your sign-in was reset",
        f"{actor or 'The operator'} reset your password and your second factor.\n\n"
        f"Choose a new password within a day:\n{link}\n",
    )
    return link
