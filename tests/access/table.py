"""Reads table.md."""

from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

from django.urls import URLResolver, get_resolver


def _tables():
    """The rows of all the tables, by the heading of their first column."""
    rows = defaultdict(list)
    for block in Path(__file__).with_suffix(".md").read_text().split("\n\n"):
        if block.startswith("|"):
            head, _, *body = (
                [cell.strip() for cell in line.split("|")[1:-1]] for line in block.strip().splitlines()
            )
            rows[head[0]] += body
    return rows


TABLES = _tables()
GROUPS = dict(TABLES["Group"]) | {"computes": "signed-in"}


def people(names):
    """In the order in which they are named."""
    found = (people(GROUPS[name]) if name in GROUPS else [name] for name in names.split())
    return list(dict.fromkeys(person for group in found for person in group))


EVERYONE = people("public")
SEEN_BY = {record: people(who) for records, who in TABLES["Record"] for record in records.split(", ")}
KNOWN_TO = {secret: people(who) for secret, who in TABLES["Secret"]}


@dataclass(frozen=True)
class Line:
    route: str
    record: str
    query: str
    read: str
    act: str

    def __str__(self):
        return f"{self.route} {self.record}{self.query}".strip()

    @property
    def is_api(self):
        return self.route.startswith("api:")

    @property
    def seen_by(self):
        return SEEN_BY[self.record] if self.record else EVERYONE

    def who(self, method):
        """Those who are listed for it."""
        names = (self.read or self.act) if method == "GET" else self.act
        return self.seen_by if names == "all" else people(names)


def _lines():
    for page, api, records, read, act in TABLES["Page"]:
        for route in filter(None, (page, api and f"api:{api}")):
            for each in records.split(", "):
                record, mark, query = each.removeprefix("-").partition("?")
                yield Line(route, record, mark + query, read, act)


LINES = list(_lines())


def routes(resolver=None, prefix=""):
    """The names of all the application's routes. One without a name is given by its path."""
    for pattern in (resolver or get_resolver()).url_patterns:
        if isinstance(pattern, URLResolver):
            yield from routes(pattern, f"{prefix}{pattern.namespace}:" if pattern.namespace else prefix)
        else:
            yield prefix + (pattern.name or str(pattern.pattern))
