"""Approval numbers, by the scheme that the rulebook gives each regime."""

from typing import NamedTuple

import limits
from accounts.acts import next_number
from accounts.selectors import authority
from web.errors import Conflict


class NewNumber(NamedTuple):
    stem: str
    serial: int
    issuer: str


def draw_number(regime: str) -> NewNumber:
    """One counter serves all the series of a regulation, or all the amendments of a directive."""
    scheme, issuer = limits.regime(regime).numbering, _issuer()
    if scheme["scheme"] == "un":
        serial = next_number(f"approval R{scheme['regulation']}")
        return NewNumber(f"{scheme['series']}{serial:04}", serial, issuer)
    serial = next_number(f"approval {scheme['base_act']}")
    state = f"e{issuer}" if issuer.isdecimal() else issuer
    amendment = scheme["amending_act"] + scheme.get("letter", "")
    return NewNumber(f"{state}*{scheme['base_act']}*{amendment}*{serial:04}", serial, issuer)


def printed_number(regime: str, stem: str, extension: int) -> str:
    """A UN communication gives the extension in a box of its own."""
    return stem if limits.regime(regime).numbering["scheme"] == "un" else f"{stem}*{extension:02}"


def _issuer() -> str:
    settings = authority()
    if not (settings.distinguishing_number or settings.national_prefix):
        raise Conflict("An administrator must first set the authority's distinguishing number or prefix.")
    return str(settings.distinguishing_number or settings.national_prefix)
