"""The register's search with 100,000 approvals against 1,000, as whole requests on PostgreSQL.

Each search finds as many rows, up to a page, at both sizes, so that the ratio shows the search alone.
"""

import random
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, timedelta
from functools import partial

from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext

from benchmarks.databases import SIZES, installations, medians, set_up_django, use

TARGET = 1.5
MAKES = ["Example", "Specimen", "Sample Motors", "Exemplar", "Modelo", "Muster"]
SYLLABLES = ["au", "ro", "ra", "ve", "ga", "co", "met", "ze", "ni", "th", "so", "lis", "ma", "ri", "on"]
SEARCHES = {
    "No search": {},
    "A number, spaced": {"search": "E99 83R - 02 0500"},
    "An EC number": {"search": "E99*70/220*2003/76b*0501*00"},
    "One letter": {"search": "s"},
    "A make": {"search": "example"},
    "A make and a common word": {"search": "example estate"},
    "A make and a rare type": {"search": "example quasar"},
    "Two common words that never meet": {"search": "muster estate"},
    "Three words, one of them rare": {"search": "estate example quasar"},
    "A word that is not there": {"search": "nonesuch"},
    "A make, valid on a day": {"search": "example", "status": "valid", "on": "2024-01-01"},
    "Withdrawn": {"status": "withdrawn"},
}


def fill(size: int) -> None:
    """The register reads approvals, their manufacturers and their keys, and no other table."""
    from approvals.models import Approval, RegisterKey, VehicleType
    from approvals.services.publishing import register_keys
    from homologa.demo.cast import create_cast

    manufacturer = create_cast().manufacturer.organisation
    vehicle_type = VehicleType.objects.create(manufacturer=manufacturer, make="Example", name="Any")
    dice = random.Random(1)
    approvals = [
        Approval(vehicle_type=vehicle_type, manufacturer=manufacturer, **_facts(serial, size, dice))
        for serial in range(1, size + 1)
    ]
    Approval.objects.bulk_create(approvals, batch_size=2000)
    table = RegisterKey._meta.db_table
    load = f"COPY {table} (key, is_number, approval_id) FROM STDIN"
    with _without_constraints(table), connection.cursor() as cursor, cursor.copy(load) as copy:
        for approval in approvals:
            for row in register_keys(approval, [approval.make, approval.type_name]).items():
                copy.write_row((*row, approval.pk))


@contextmanager
def _without_constraints(table: str) -> Iterator[None]:
    """Millions of rows load far quicker if their indexes are built afterwards."""
    with connection.cursor() as cursor:
        cursor.execute(
            "SELECT conname, pg_get_constraintdef(oid) FROM pg_constraint "
            "WHERE conrelid = %s::regclass AND contype IN ('f', 'p', 'u')",
            [table],
        )
        constraints = cursor.fetchall()
        for name, _ in constraints:
            cursor.execute(f'ALTER TABLE {table} DROP CONSTRAINT "{name}"')
        yield
        for name, definition in constraints:
            cursor.execute(f'ALTER TABLE {table} ADD CONSTRAINT "{name}" {definition}')


def _facts(serial: int, size: int, dice: random.Random) -> dict[str, object]:
    make, model = dice.choice(MAKES), "".join(dice.sample(SYLLABLES, 3)).title()
    body = "Van" if make == "Muster" else dice.choice(["Saloon", "Estate"])
    if serial == 500:
        make, model, body = "Example", "Quasar", "Estate"
    is_un = serial % 2 == 0
    stem = f"02{serial:04}" if is_un else f"e99*70/220*2003/76B*{serial:04}"
    granted_on = date(2000, 1, 1) + timedelta(days=9000 * serial // size)
    withdrawn = dice.random() < 0.08
    return {
        "regime": "r83-02" if is_un else "70-220-euro4",
        "stem": stem,
        "number": stem if is_un else f"{stem}*00",
        "serial": serial,
        "issuer": "99",
        "letter": "B",
        "make": make,
        "type_name": f"{model} {dice.randrange(10, 30) / 10} {body}",
        "granted_on": granted_on,
        "status": "withdrawn" if withdrawn else "valid",
        "ended_on": granted_on + timedelta(days=300) if withdrawn else None,
    }


def get(client: Client, path: str, query: dict[str, str], size: int) -> None:
    assert client.get(path, query).status_code == 200


def main() -> None:
    set_up_django()
    client, worst = Client(), 0.0
    with installations(fill):
        print(f"{'':40}{'rows':>6}{'queries':>9}{SIZES[0]:>10,}{SIZES[1]:>10,}{'ratio':>7}")
        for name, query in SEARCHES.items():
            found = set()
            for size in SIZES:
                use(size)
                found.add(len(client.get("/api/v1/register/", query).json()["results"]))
            (rows,) = found
            for kind, path in (("page", "/register/"), ("API", "/api/v1/register/")):
                with CaptureQueriesContext(connection) as queries:
                    client.get(path, query)
                count = len(queries)
                small, large = medians(partial(get, client, path, query))
                worst = max(worst, large / small)
                times = f"{small:7.1f} ms{large:7.1f} ms{large / small:7.2f}"
                print(f"{f'{name}, {kind}':40}{rows:6}{count:9}{times}")
    print(f"The worst ratio is {worst:.2f}. The target is at most {TARGET}.")


if __name__ == "__main__":
    main()
