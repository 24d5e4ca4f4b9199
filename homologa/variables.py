"""The variables that configure an installation: read from its settings file, and checked before use."""

import difflib
import ipaddress
import os
import re
import zoneinfo
from collections.abc import Callable, Iterator, Mapping, MutableMapping
from email.utils import parseaddr
from pathlib import Path
from urllib.parse import urlsplit

# Gives what is wrong with a value, or nothing. It never repeats an address, which may hold a password.
Check = Callable[[str], str]

LINE = re.compile(r"(?:export\s+)?(\w+)\s*=\s*(.*)")
OPENID = ("HOMOLOGA_OIDC_ISSUER", "HOMOLOGA_OIDC_CLIENT_ID", "HOMOLOGA_OIDC_CLIENT_SECRET")


def _any(value: str) -> str:
    return ""


def _one_of(*choices: str) -> Check:
    return lambda value: "" if value.lower() in choices else f"must be one of {', '.join(choices)}."


def _whole_number(least: int) -> Check:
    fault = f"must be a whole number, {least} or more."
    return lambda value: "" if value.isdecimal() and int(value) >= least else fault


def _address(example: str, *other_schemes: str, hostless: tuple[str, ...] = ()) -> Check:
    schemes = (urlsplit(example).scheme, *other_schemes, *hostless)

    def check(value: str) -> str:
        scheme = value.partition("://")[0]
        if scheme not in schemes or "://" not in value:
            return f"must be an address such as {example}."
        try:
            parts = urlsplit(value)
            whole = parts.port != 0 and (parts.hostname or scheme in hostless) and not parts.fragment
        except ValueError:
            whole = False
        if whole and not re.search(r"\s", value):
            return ""
        advice = " In a password, write # as %23, / as %2F and ? as %3F." if "@" in value else ""
        return f"has a host or port that cannot be read. Write it as {example}.{advice}"

    return check


def _public_address(value: str) -> str:
    if fault := _address("https://approvals.authority.example", "http")(value):
        return fault
    parts = urlsplit(value)
    if parts.path.strip("/") or parts.query or parts.username:
        return "must hold only a host name, and a port if need be. Homologa cannot be served under a path."
    return ""


def _time_zone(value: str) -> str:
    try:
        zoneinfo.ZoneInfo(value)
    except (zoneinfo.ZoneInfoNotFoundError, ValueError, OSError):
        town = value.rpartition("/")[2].replace(" ", "_").lower()
        alike = sorted(zone for zone in zoneinfo.available_timezones() if zone.lower().endswith(f"/{town}"))
        return f"must be a time zone such as {alike[0] if alike else 'Europe/Paris'}, not “{value}”."
    return ""


def _networks(value: str) -> str:
    try:
        for network in filter(None, value.split(",")):
            ipaddress.ip_network(network.strip())
    except ValueError as error:
        return f"must list networks such as 10.1.0.0/16, with commas between: {error}."
    return ""


def _hosts(value: str) -> str:
    return (
        "must list bare host names, with commas between and no spaces." if re.search(r"[/\s]", value) else ""
    )


def _sender(value: str) -> str:
    return "" if re.fullmatch(r"\S+@\S+", parseaddr(value)[1]) else "must be an email address."


CHECKS: dict[str, Check] = {
    "HOMOLOGA_URL": _public_address,
    "HOMOLOGA_OTHER_HOSTS": _hosts,
    "HOMOLOGA_PROXIES": _whole_number(0),
    "HOMOLOGA_TIME_ZONE": _time_zone,
    "HOMOLOGA_SECRET_KEY": _any,
    "DATABASE_URL": _address(
        "postgres://user:password@host/name", hostless=("postgres", "postgresql", "sqlite")
    ),
    "REDIS_URL": _address("redis://host:6379/0", "rediss"),
    "EMAIL_URL": _address("smtp+tls://user:password@host:587", "smtp", "smtp+ssl"),
    "HOMOLOGA_MAIL_FROM": _sender,
    "HOMOLOGA_S3_BUCKET": _any,
    "HOMOLOGA_S3_ENDPOINT": _address("https://storage.authority.example", "http"),
    "HOMOLOGA_OIDC_ISSUER": _address("https://sign-in.authority.example", "http"),
    "HOMOLOGA_OIDC_CLIENT_ID": _any,
    "HOMOLOGA_OIDC_CLIENT_SECRET": _any,
    "HOMOLOGA_OIDC_NAME": _any,
    "HOMOLOGA_OIDC_TRUST_EMAIL": _one_of("true", "false"),
    "HOMOLOGA_ALLOWED_NETWORKS": _networks,
    "HOMOLOGA_RATE_LIMIT": _whole_number(1),
    "HOMOLOGA_PUBLIC_RATE_LIMIT": _whole_number(1),
    "HOMOLOGA_JOB_LEASE_SECONDS": _whole_number(1),
    "HOMOLOGA_LOG_LEVEL": _one_of("debug", "info", "warning", "error"),
}


def load(file: Path, variables: MutableMapping[str, str] = os.environ) -> list[str]:
    """Adds the file's values where none is set, and gives every fault. An empty value counts as not set."""
    written, faults = _read(file) if file.exists() else ({}, [])
    for name in {*CHECKS, *written}:
        if value := variables.get(name) or written.get(name):
            variables[name] = value
        else:
            variables.pop(name, None)
    return [*faults, *_faults(variables)]


def _read(file: Path) -> tuple[dict[str, str], list[str]]:
    """Not django-environ's reader, which passes over a line that it cannot read."""
    written, faults = {}, []
    lines = file.read_text(encoding="utf-8-sig", errors="replace").splitlines()
    for number, line in enumerate(map(str.strip, lines), start=1):
        if not line or line.startswith("#"):
            continue
        found = LINE.fullmatch(line)
        if found is None:
            faults.append(f"Line {number} of {file} must read NAME=value, or begin with #.")
        elif found[1] in CHECKS or found[1].startswith("AWS_"):
            written[found[1]] = re.sub(r"""^(["'])(.*)\1$""", r"\2", found[2])
        else:
            alike = difflib.get_close_matches(found[1].upper(), CHECKS, n=1, cutoff=0.8)
            advice = f" Did you mean {alike[0]}?" if alike else ""
            faults.append(f"Line {number} of {file}: {found[1]} cannot be set here.{advice}")
    return written, faults


def _faults(variables: Mapping[str, str]) -> Iterator[str]:
    for name, check in CHECKS.items():
        if name in variables and (fault := check(variables[name])):
            yield f"{name} {fault}"
    missing = [name for name in OPENID if name not in variables]
    if 0 < len(missing) < len(OPENID):
        yield f"OpenID Connect also needs {' and '.join(missing)}."
    if "HOMOLOGA_S3_ENDPOINT" in variables and "HOMOLOGA_S3_BUCKET" not in variables:
        yield "HOMOLOGA_S3_ENDPOINT also needs HOMOLOGA_S3_BUCKET."
