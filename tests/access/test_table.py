"""tests/system/test_access.py asks every route of the table as every person, which takes a minute."""

from tests.access.table import LINES, routes


def test_the_table_has_every_route_and_no_other():
    assert {line.route for line in LINES} == set(routes())
