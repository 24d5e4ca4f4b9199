"""The menu, and what else every page's frame shows."""

from typing import Any, NamedTuple

from django.http import HttpRequest
from django.urls import reverse
from django.utils.functional import SimpleLazyObject

from accounts.models import Role, User
from accounts.selectors import find_authority

PUBLIC: frozenset[Role] = frozenset()
SIGNED_IN = frozenset(Role)
AUTHORITY = frozenset({Role.ADMINISTRATOR, Role.OFFICER, Role.APPROVER})
ADMINISTRATOR = frozenset({Role.ADMINISTRATOR})
MANUFACTURER = frozenset({Role.MANUFACTURER})
ENGINEER = frozenset({Role.ENGINEER})
MANAGER = frozenset({Role.MANAGER})
PARTNER = frozenset({Role.PARTNER})


class Entry(NamedTuple):
    label: str
    route: str
    roles: frozenset[Role]


MENU: dict[str, list[Entry]] = {
    "": [
        # Home, then the lists of work
        Entry("Home", "home", SIGNED_IN),
        Entry("Cases", "approvals:cases", AUTHORITY | MANUFACTURER | ENGINEER),
        Entry("Test reports", "measurements:reports", ENGINEER | AUTHORITY),
        Entry("Vehicle types", "approvals:vehicle-types", MANUFACTURER | AUTHORITY),
        Entry("Approvals", "approvals:approvals", MANUFACTURER | AUTHORITY),
        Entry("Production checks", "approvals:checks", MANUFACTURER | ENGINEER | AUTHORITY),
        Entry("Laboratory", "measurements:laboratory", ENGINEER),
        Entry("Laboratories", "measurements:laboratory", AUTHORITY),
        Entry("Notices to partners", "approvals:deliveries", AUTHORITY),
        Entry("Notices received", "approvals:deliveries", PARTNER),
        Entry("Overview", "approvals:overview", AUTHORITY),
    ],
    "Tools": [
        # Calculator, screening, speed traces
        Entry("Calculator", "measurements:calculator", SIGNED_IN),
        Entry("Screening", "measurements:screening", SIGNED_IN),
        Entry("Speed traces", "measurements:trace-check", SIGNED_IN),
    ],
    "Public": [
        # Register, rulebook, verification
        Entry("Register", "approvals:register", PUBLIC),
        Entry("Rulebook", "limits:rulebook", PUBLIC),
        Entry("Check a document", "documents:verify", PUBLIC),
    ],
    "Administration": [
        Entry("Seals", "documents:seals", ADMINISTRATOR),
        Entry("People", "accounts:own-organisation", ADMINISTRATOR),
        Entry("Your organisation", "accounts:own-organisation", MANAGER),
        Entry("Organisations", "accounts:organisations", AUTHORITY),
        Entry("Settings", "accounts:settings", ADMINISTRATOR),
        Entry("Audit log", "accounts:audit", ADMINISTRATOR),
        Entry("Background jobs", "accounts:jobs", ADMINISTRATOR),
        Entry("Webhooks", "accounts:webhooks", ADMINISTRATOR | MANAGER),
    ],
}


def frame(request: HttpRequest) -> dict[str, Any]:
    return {"authority": SimpleLazyObject(find_authority), "menu": SimpleLazyObject(lambda: _menu(request))}


def _menu(request: HttpRequest) -> list[dict[str, Any]]:
    user = getattr(request, "user", None)
    held = set(user.roles) if isinstance(user, User) else set()
    groups = {
        title: {
            reverse(entry.route): entry.label for entry in entries if not entry.roles or entry.roles & held
        }
        for title, entries in MENU.items()
    }
    urls = [url for links in groups.values() for url in links]
    around = [url for url in urls if request.path == url or (url != "/" and request.path.startswith(url))]
    current = max(around, key=len, default=None)
    return [
        {
            "title": title,
            "links": [{"url": u, "label": label, "current": u == current} for u, label in links.items()],
        }
        for title, links in groups.items()
        if links
    ]
