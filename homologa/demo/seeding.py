"""Fills an empty database with the demo, and hands out its accounts."""

import json
import secrets
from dataclasses import fields
from datetime import timedelta

from django.conf import settings
from django.contrib.auth.hashers import make_password

from accounts.acts import writing
from accounts.api.authentication import live_token
from accounts.models import User
from accounts.selectors import find_authority
from accounts.services.tokens import MAX_DAYS, create_token
from homologa.commands import CommandError
from homologa.demo import STEPS
from homologa.demo.cast import Cast, create_cast, email_of
from web import clock

ACCOUNTS_FILE = "demo-accounts.json"

Accounts = dict[str, dict[str, str]]


def seed() -> Accounts:
    """Seeds once; a later start keeps what was done in the demo meanwhile."""
    with writing():
        authority = find_authority()
        if authority is None:
            with clock.at(clock.now() - timedelta(days=3 * 365)):
                cast = create_cast()
            for step in STEPS:
                step(cast)
        elif not authority.is_demo:
            raise CommandError(
                f"This database belongs to {authority}. The demo needs one of its own: "
                "unset HOMOLOGA_DATA_DIR and DATABASE_URL, or name an empty folder."
            )
        return _known_accounts() or _new_accounts()


def _known_accounts() -> Accounts | None:
    try:
        accounts: Accounts = json.loads((settings.DATA_DIR / ACCOUNTS_FILE).read_text())
        return accounts if live_token(accounts["administrator"]["token"]) else None
    except (OSError, ValueError, KeyError):
        return None


def _new_accounts() -> Accounts:
    password = f"demo-{secrets.token_hex(4)}"
    hashed = make_password(password)
    accounts = {}
    for role in (field.name for field in fields(Cast)):
        user = User.objects.get(email=email_of(role))
        user.password = hashed
        user.save()
        _, token = create_token(user, name="Demo", days=MAX_DAYS)
        accounts[role] = {"email": user.email, "password": password, "token": token}
    path = settings.DATA_DIR / ACCOUNTS_FILE
    path.touch(mode=0o600)
    path.write_text(json.dumps(accounts, indent=2) + "\n")
    return accounts
