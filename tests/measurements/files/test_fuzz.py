"""Whatever a file holds, the reader gives values or a clear refusal."""

import contextlib
import json
import random
from datetime import date
from itertools import zip_longest

import pytest

import limits
from engine.screening import Screen
from limits.cycles import cycles
from measurements.files.fields import Answers
from measurements.files.kinds import kinds
from measurements.files.lists import screen_list
from measurements.files.logs import check_speed_trace
from measurements.files.overview import overview
from measurements.files.problems import Unreadable
from measurements.files.reader import read
from measurements.files.readings import readings_of
from tests.measurements.files.saving import as_ods, as_xls, as_xlsx

CELLS = [
    *(
        "",
        " ",
        '"',
        '""',
        "-",
        "*",
        "n/a",
        "inf",
        "=1+1",
        "\0",
        "\ud7ff",
        "٣",
        "²",
        "½",
        "sep=;",
        "(",
        "[x/y]",
    ),
    *(
        "0",
        "-0",
        "-1",
        "1,234",
        "1.234",
        "1 234,5",
        "1e308",
        "1e-999",
        "9" * 70,
        "1.2.3",
        ".",
        "5 km/h",
        "3 %",
    ),
    *("12:00:01", "99:99", "2026-03-27", "31/02/2026", "0000-00-00 1:00:00", "Total", "Petrol", "N1", "yes"),
    *("Time", "Speed", "CO", "[mph]", "mg/km", "°C", "Air", "Run", "Bag 1", "46108"),
]
DEBRIS = [b",", b";", b"\t", b" ", b"\n", b"\r", b'"', b"\xff\xfe", b"\x00", b"\xe9", b"PK\x03\x04"]


def rows_of(kind, chance):
    def usual(field, row):
        if field.text:
            return {"fuel": "Diesel", "tested_on": "2026-03-27", "category": "N1"}.get(field.key, str(row))
        return str(row if field.key == "time" else round(field.usual[0] * 1.1 + 1, 2))

    fields = [field for field in kind.fields if field.required or chance.random() < 0.8]
    return [
        [field.heading for field in fields],
        *([usual(field, row) for field in fields] for row in range(4)),
    ]


def spoilt_text(kind, chance):
    rows = rows_of(kind, chance)
    for _ in range(chance.randrange(4)):
        row = chance.choice(rows)
        at = chance.randrange(len(row) + 1)
        row[at : at + chance.randrange(2)] = chance.choices(CELLS, k=chance.randrange(3))
    if chance.random() < 0.2:
        rows = [list(column) for column in zip_longest(*rows, fillvalue="")]
    separator = chance.choice(",,;\t ")
    text = "\n".join(map(separator.join, rows[chance.random() < 0.1 :]))
    content = text.encode(chance.choice(["utf-8", "utf-16", "cp1252"]), "replace")
    at = chance.randrange(len(content) + 1)
    return content[:at] + chance.choice(DEBRIS) + content[at:] if chance.random() < 0.3 else content


def use(content, kind, answers):
    """True if the file gave values."""
    table = read(content, kind, answers)
    assert b"\\u0000" not in json.dumps(overview(table)).encode()
    assert all(len(problem.message) > 10 for problem in table.problems)
    with contextlib.suppress(Unreadable):
        if kind.key == "vehicles":
            return bool(screen_list(table, Screen(limits.regime("70-220-euro4"), date(2026, 3, 2))).as_json())
        if kind.key == "trace":
            cycle = cycles(limits.regime("r83-02"))["urban"]
            return bool(check_speed_trace(table, cycle, automatic=False).as_json())
        return bool(readings_of(table))
    return False


@pytest.mark.parametrize("key", kinds())
def test_spoilt_text(key):
    chance, kind = random.Random(key), kinds()[key]
    answers = [Answers()] * 3 + [Answers(skip_empty=True), Answers(columns={kind.fields[0].key: "B"})]
    outcomes = {use(spoilt_text(kind, chance), kind, chance.choice(answers)) for _ in range(100)}
    assert outcomes == {True, False}


@pytest.mark.parametrize("save", [lambda rows: as_xlsx(Log=rows), as_xls, as_ods], ids=["xlsx", "xls", "ods"])
def test_spoilt_workbooks(save):
    chance, kind = random.Random(6), kinds()["results"]
    whole = save(rows_of(kind, chance))
    outcomes = {use(whole, kind, Answers())}
    for _ in range(12):
        content = bytearray(whole[: chance.choice([len(whole), len(whole), chance.randrange(len(whole))])])
        for at in chance.choices(range(len(content)), k=chance.choice([1, 30])):
            content[at] = chance.randrange(256)
        outcomes.add(use(bytes(content), kind, Answers()))
    assert outcomes == {True, False}
