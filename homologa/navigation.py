"""The menu, and what else every page's frame shows."""

from typing import Any, NamedTuple

from django.conf import settings
from django.http import HttpRequest
from django.urls import reverse
from django.utils.functional import SimpleLazyObject

from accounts.models import Role, User
from accounts.selectors import find_authority

PUBLIC: frozenset[Role] = frozenset()
SIGNED_IN = frozenset(Role)
ADMINISTRATOR = frozenset({Role.ADMINISTRATOR})
CASEWORK = frozenset({Role.OFFICER, Role.APPROVER})
AUTHORITY = ADMINISTRATOR | CASEWORK
MANUFACTURER = frozenset({Role.MANUFACTURER})
ENGINEER = frozenset({Role.ENGINEER})
MANAGER = frozenset({Role.MANAGER})
PARTNER = frozenset({Role.PARTNER})


class Entry(NamedTuple):
    label: str
    route: str
    roles: frozenset[Role]


# Who is offered a page in their daily work. Who may open it is for its view to say.
MENU: dict[str, list[Entry]] = {
    "": [
        Entry("Home", "home", SIGNED_IN - PARTNER - MANAGER),
        Entry("Cases", "approvals:cases", AUTHORITY | MANUFACTURER | ENGINEER),
        Entry("Vehicle types", "approvals:vehicle-types", MANUFACTURER | CASEWORK),
        Entry("Test reports", "measurements:reports", ENGINEER | CASEWORK),
        Entry("Approvals", "approvals:approvals", MANUFACTURER | AUTHORITY),
        Entry("Production checks", "approvals:checks", MANUFACTURER | ENGINEER | CASEWORK),
        Entry("Laboratory", "measurements:laboratory", ENGINEER),
        Entry("Laboratories", "measurements:laboratory", CASEWORK),
        Entry("Notices to partners", "approvals:deliveries", AUTHORITY),
        Entry("Notices received", "approvals:deliveries", PARTNER),
        Entry("Overview", "approvals:overview", AUTHORITY),
    ],
    "Tools": [
        Entry("Calculator", "measurements:calculator", SIGNED_IN),
        Entry("Screening", "measurements:screening", SIGNED_IN - ADMINISTRATOR),
        Entry("Speed traces", "measurements:trace-check", SIGNED_IN - ADMINISTRATOR),
    ],
    "Public": [
        Entry("Register of approvals", "approvals:register", PUBLIC),
        Entry("Rulebook", "limits:rulebook", PUBLIC),
        Entry("Check a document", "documents:verify", PUBLIC),
    ],
    "Administration": [
        Entry("People", "accounts:own-organisation", ADMINISTRATOR),
        Entry("Your organisation", "accounts:own-organisation", MANAGER),
        Entry("Organisations", "accounts:organisations", AUTHORITY),
        Entry("Settings", "accounts:settings", ADMINISTRATOR),
        Entry("Seals", "documents:seals", ADMINISTRATOR),
        Entry("Webhooks", "accounts:webhooks", ADMINISTRATOR | MANAGER),
        Entry("Background jobs", "accounts:jobs", ADMINISTRATOR),
        Entry("Audit log", "accounts:audit", ADMINISTRATOR),
    ],
}
# Pages that lie outside the address of the entry that they belong to.
BELONGS_TO = {"entries": "/test-reports/", "versions": "/cases/"}


def frame(request: HttpRequest) -> dict[str, Any]:
    authority = SimpleLazyObject(find_authority)
    return {
        "authority": authority,
        "sends_mail": settings.MAIL_IS_SET_UP,
        "masthead": SimpleLazyObject(lambda: _masthead(getattr(request, "user", None), authority)),
        "menu": SimpleLazyObject(lambda: _menu(request)),
    }


def _masthead(user: Any, authority: Any) -> dict[str, Any]:
    """Someone who is signed in brings these along, which spares every page a query."""
    if hasattr(user, "authority_name"):
        return {"name": user.authority_name, "is_demo": user.in_demo}
    return {"name": authority.organisation.name, "is_demo": authority.is_demo} if authority else {}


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
    path = BELONGS_TO.get(request.path.split("/")[1], request.path)
    around = [url for url in urls if path == url or (url != "/" and path.startswith(url))]
    current = max(around, key=len, default=None)
    return [
        {
            "title": title,
            "links": [{"url": u, "label": label, "current": u == current} for u, label in links.items()],
        }
        for title, links in groups.items()
        if links
    ]
