"""What every write has in common: one transaction, one writer at a time, and a check of the role."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import ParamSpec, TypeVar

from django.db import connection, transaction
from django.http import HttpRequest
from rest_framework.request import Request

from accounts.models import Counter, Role, User
from web import clock
from web.errors import Forbidden

Arguments = ParamSpec("Arguments")
Outcome = TypeVar("Outcome")

WRITE_LOCK = 0x486F6D6F6C6F6761


@contextmanager
def writing() -> Iterator[None]:
    """A transaction that holds the installation's write lock, as SQLite's `BEGIN IMMEDIATE` does."""
    with transaction.atomic():
        if connection.vendor == "postgresql":
            with connection.cursor() as cursor:
                cursor.execute("SELECT pg_advisory_xact_lock(%s)", [WRITE_LOCK])
        yield


def act(service: Callable[Arguments, Outcome]) -> Callable[Arguments, Outcome]:
    """Runs a service under the write lock. It must read again the rows that it was handed."""
    return _acting()(service)


@contextmanager
def _acting() -> Iterator[None]:
    """An act takes place at one moment, so it cannot judge on one day and decide on the next."""
    with writing(), clock.at(clock.now()):
        yield


def require(actor: User, *roles: Role) -> None:
    if not (actor.may_sign_in and actor.has(*roles)):
        names = " or ".join(Role(role).label.lower() for role in roles)
        raise Forbidden(f"This needs the role of {names}.")


def caller(request: HttpRequest | Request) -> User:
    """The signed-in person behind a page's or an endpoint's request."""
    if not isinstance(request.user, User):
        raise Forbidden("Sign in first.")
    return request.user


@act
def next_number(series: str) -> int:
    """Counts from 1. An act that fails gives its number back, so there are no gaps."""
    counter, _ = Counter.objects.get_or_create(name=series)
    counter.value += 1
    counter.save()
    return counter.value
