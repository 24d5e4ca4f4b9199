"""Reset a person's password and second factor, and print a link to choose a new password."""

import argparse

from homologa.commands import OK, CommandError, open_installation


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("email")


def run(args: argparse.Namespace) -> int:
    open_installation()
    from accounts.models import User
    from accounts.services.people import reset_access
    from web.errors import Refusal

    person = User.objects.filter(email=args.email.lower()).first()
    if person is None:
        raise CommandError(f"No account has the address {args.email}.")
    try:
        print(f"This link works once, within a day:\n  {reset_access(None, person)}")
    except Refusal as refusal:
        raise CommandError(str(refusal)) from refusal
    return OK
