"""The work queue, a case page and the API's list with 100,000 approvals against 1,000, on PostgreSQL.

Each approval has its case, version, report with three runs, decision and timeline. They are copies of one
real case, with the large JSON columns emptied, for PostgreSQL stores those outside the table anyway. The same
200 cases are open at both sizes. Every figure is a whole request, signed in.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from statistics import median
from timeit import timeit
from types import ModuleType
from typing import Any

from django.db import connection, transaction
from django.db.models import Model
from django.test import Client, override_settings
from django.test.utils import CaptureQueriesContext

from benchmarks.databases import SIZES, installations, medians, set_up_django, use

GROWTH_TARGET, API_TARGET = 1.5, 2.0
OPEN_CASES, RUNS, EVENTS = 200, 3, 7
FIRST_COPY = 1000  # the copies' ids start above those of the real rows
COPY = f"n + {FIRST_COPY}"
EMPTY = "'{}'"
PAGES = {
    "Home page": "/",
    "Work queue": "/cases/",
    "Work queue, searched": "/cases/?view=open&search=example",
    "Closed cases": "/cases/?view=closed",
    "Search for a reference": "/cases/?search=2000-0500",
    "Case page, granted": "/cases/1/",
    "Case page, awaiting decision": "/cases/2/",
    "API, 50 cases": "/api/v1/applications/",
}
# Words are matched anywhere within a name, which no index helps, so this one grows with the table.
UNINDEXED = {"Search of all cases for a rare word": "/cases/?search=nonesuch"}

clients: dict[int, Client] = {}


def fill(size: int) -> None:
    from accounts import audit
    from accounts.services.tokens import create_token
    from approvals.workflow import State
    from homologa.demo.cases import case_in
    from homologa.demo.cast import create_cast

    cast = create_cast()
    case, waiting = case_in(State.GRANTED, cast), case_in(State.RECOMMENDED, cast)
    _, token = create_token(cast.officer, name="Benchmark")
    clients[size] = Client(headers={"Authorization": f"Bearer {token}"})
    clients[size].force_login(cast.officer)
    use_of_report, times = case.report_uses.get(), partial(copy, count=size)
    own = {"vehicle_type_id": COPY, "approval_id": COPY, "application_id": COPY, "version_id": COPY}
    judged = {"dossier": EMPTY, "result": EMPTY}
    # The copies point at each other, so they are checked together.
    with transaction.atomic():
        times(case.vehicle_type, name="'Type ' || n")
        times(
            case,
            **own,
            reference="'2000-' || to_char(n, 'FM990000')",
            closed_at="closed_at - n * interval '1 h'",
        )
        times(case.version, **own, answers=EMPTY, dossier=EMPTY, listing=EMPTY)
        times(case.approval, **own, stem="'s' || n", number="'s' || n", latest_id=COPY)
        times(case.decision, **own, **judged)
        times(case.recommendations.get(), **own)
        times(use_of_report.report, **judged, number="'r' || n", record=EMPTY)
        times(use_of_report, **own, report_id=COPY)
        for document in case.decision.documents.all()[:1]:
            times(document, decision_id=COPY, snapshot=EMPTY, code="'c' || n")
        run = use_of_report.report.entries.get(part="type_1.runs")
        copy(
            run, count=RUNS * size, report_id=f"n % {size} + {FIRST_COPY + 1}", number=f"(n - 1) / {size} + 1"
        )
        event = audit.history(case).first()
        copy(event, count=EVENTS * size, subject_id=f"n % {size} + {FIRST_COPY + 1}", previous_hash="n::text")
        copy(waiting, count=OPEN_CASES, id=f"{COPY} + {size}", reference="'open ' || n", state="'review'")


def copy(row: Model, count: int, **changes: str) -> None:
    """Inserts copies of a row. `changes` are SQL expressions, in which `n` counts the copies from 1."""
    table, columns = row._meta.db_table, [field.column for field in row._meta.concrete_fields]
    values = [({"id": COPY} | changes).get(column, f'"{column}"') for column in columns]
    names = ", ".join(f'"{column}"' for column in columns)
    with connection.cursor() as cursor:
        cursor.execute(
            f"INSERT INTO {table} ({names}) SELECT {', '.join(values)} "
            f"FROM {table}, generate_series(1, {count}) AS n WHERE id = {row.pk}"
        )


@contextmanager
def bare_list() -> Iterator[None]:
    """Adds /bare/: DRF's own list of the same table's columns, with no sign-in, filter, link or join."""
    from django.urls import path
    from rest_framework import generics, permissions, serializers

    from approvals.models import Application
    from homologa.urls import urlpatterns

    class Row(serializers.ModelSerializer):
        class Meta:
            model, fields = Application, "__all__"

    options: dict[str, Any] = {"authentication_classes": [], "permission_classes": [permissions.AllowAny]}
    view = generics.ListAPIView.as_view(queryset=Application.objects.all(), serializer_class=Row, **options)
    routes = ModuleType("routes")
    routes.urlpatterns = [path("api/v1/bare/", view), *urlpatterns]
    with override_settings(ROOT_URLCONF=routes):
        yield


def get(address: str, size: int) -> None:
    assert clients[size].get(address).status_code == 200


def growth(name: str, address: str) -> float:
    use(SIZES[-1])
    with CaptureQueriesContext(connection) as queries:
        get(address, SIZES[-1])
    count = len(queries)
    small, large = medians(partial(get, address))
    print(f"{name:38}{count:8}{small:7.1f} ms{large:7.1f} ms{large / small:7.2f}")
    return large / small


def against_bare_list() -> list[float]:
    """Milliseconds of the API's list and of the bare one, taking turns at the larger size."""
    use(SIZES[-1])
    lists = [partial(get, f"/api/v1/{name}/", SIZES[-1]) for name in ("applications", "bare")]
    with bare_list():
        rounds = [[timeit(work, number=1) * 1000 for work in lists] for _ in range(101)]
    return [median(times) for times in zip(*rounds, strict=True)]


def main() -> None:
    set_up_django()
    with installations(fill):
        print(f"{'':38}{'queries':>8}{SIZES[0]:>10,}{SIZES[1]:>10,}{'ratio':>7}")
        worst = max(growth(name, address) for name, address in PAGES.items())
        print(f"The worst ratio is {worst:.2f}. The target is at most {GROWTH_TARGET}. Outside that target:")
        for name, address in UNINDEXED.items():
            growth(name, address)
        ours, bare = against_bare_list()
        print(f"50 rows of the API: {ours:.1f} ms; of a bare list: {bare:.1f} ms.", end=" ")
        print(f"The ratio is {ours / bare:.2f}. The target is at most {API_TARGET}.")


if __name__ == "__main__":
    main()
