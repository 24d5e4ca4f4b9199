"""Refused input."""

from typing import NamedTuple


class DossierError(ValueError):
    """A dossier cannot be judged. `errors` lists every reason, each with its `path` and `message`."""

    def __init__(self, errors: list[dict[str, str]]) -> None:
        super().__init__(errors)
        self.errors = errors

    def __str__(self) -> str:
        return "\n".join(f"{error['path']}: {error['message']}".removeprefix(": ") for error in self.errors)


class Problem(NamedTuple):
    path: str
    message: str
    # Keys that would have served as well. If one of them was refused, this problem only follows from that.
    instead: tuple[str, ...] = ()


def refusal(problems: list[Problem]) -> DossierError:
    unique = dict.fromkeys((problem.path, problem.message) for problem in problems)
    return DossierError([{"path": path, "message": message} for path, message in unique])
