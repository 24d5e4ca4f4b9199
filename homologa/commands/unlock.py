"""Reset a person's password and second factor, and print a link to choose a new password."""

import argparse
import os

from homologa.commands import OK, CommandError, open_installation


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("email")
    parser.add_argument(
        "--administrator",
        action="store_true",
        help="instead, make this member of the authority an administrator; for when the last one has left",
    )


def run(args: argparse.Namespace) -> int:
    open_installation()
    from django.conf import settings

    from accounts.models import Role, User
    from accounts.services.people import appoint_administrator, reset_access
    from homologa.occupancy import last_address
    from web.errors import Refusal

    person = User.objects.filter(email=args.email.lower()).first()
    if person is None:
        known = [user.email for user in User.objects.filter(is_active=True) if user.has(Role.ADMINISTRATOR)]
        raise CommandError(
            f"No account has the address {args.email}. Administrators: {', '.join(known) or 'none'}."
        )
    if "HOMOLOGA_URL" not in os.environ:
        settings.PUBLIC_URL = last_address(settings.DATA_DIR) or settings.PUBLIC_URL
    try:
        if args.administrator:
            appoint_administrator(person)
            print(f"{person} is an administrator, and signs in as before.")
        else:
            print(f"This link works once, within a day:\n  {reset_access(None, person)}")
    except Refusal as refusal:
        raise CommandError(str(refusal)) from refusal
    return OK
