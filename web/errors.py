"""How a service says no. Pages and the API turn these into their own kind of answer."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager

from django.http import Http404


class Refusal(Exception):
    """An act that was not carried out. Each error has a dotted `path` (or none) and a `message`."""

    status = 400

    def __init__(self, problem: str | Iterable[Mapping[str, str]], path: str = "") -> None:
        found = [{"path": path, "message": problem}] if isinstance(problem, str) else problem
        self.errors = [{"path": error["path"], "message": error["message"]} for error in found]
        super().__init__(" ".join(error["message"] for error in self.errors))


class Invalid(Refusal):
    """The input is wrong."""


class Forbidden(Refusal):
    """This person may not do that."""

    status = 403


class Conflict(Refusal):
    """The record is not in a state for that, or has changed since it was read."""

    status = 409


class Problems:
    """Gathers errors, so that all of them are reported at once."""

    def __init__(self) -> None:
        self.errors: list[dict[str, str]] = []

    def add(self, path: str, message: str) -> None:
        self.errors.append({"path": path, "message": message})

    def refuse_if_any(self) -> None:
        if self.errors:
            raise Invalid(self.errors)


@contextmanager
def as_not_found() -> Iterator[None]:
    """Someone who may not read a list finds none of its records."""
    try:
        yield
    except Forbidden as refusal:
        raise Http404 from refusal
