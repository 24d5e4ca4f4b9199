"""Checks of an entry that look beyond its readings: at its instruments, its fuel or its speed trace."""

from collections.abc import Callable
from typing import Any, NamedTuple

from measurements.models import Entry
from measurements.selectors.equipment import equipment
from measurements.selectors.imports import files_of
from measurements.selectors.traces import trace_of


class Check(NamedTuple):
    # Gives plain JSON, which signing freezes. Its "findings" have the engine's form. One that blocks
    # names in "kind" the exclusion under which the engine sets the entry aside, and stops the signing.
    of: Callable[[Entry], dict[str, Any]]
    # Shown on the entry's page, with `entry`, `check` (that JSON) and `may_edit`.
    template: str


CHECKS: dict[str, Check] = {
    "trace": Check(trace_of, "measurements/imports/_run_trace.html"),
    "equipment": Check(equipment, "measurements/laboratory/_entry.html"),
    "files": Check(files_of, "measurements/imports/_run_files.html"),
}


def checks_of(entry: Entry) -> dict[str, dict[str, Any]]:
    if entry.kind.is_options:
        return {}
    return {key: check.of(entry) for key, check in CHECKS.items()}


def findings_in(checks: dict[str, dict[str, Any]]) -> list[dict[str, str]]:
    return [finding for check in checks.values() for finding in check.get("findings", [])]


def blocking(checks: dict[str, dict[str, Any]]) -> list[dict[str, str]]:
    return [finding for finding in findings_in(checks) if finding["severity"] == "blocks"]
