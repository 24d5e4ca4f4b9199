import csv
import io
from datetime import date

import pytest
from django.urls import reverse

from approvals import search_keys
from approvals.models import Ruling
from approvals.services import endings
from approvals.workflow import State
from homologa.demo import after_grant
from homologa.demo.cases import case_in, granted
from tests.fixtures.days import on

REGISTER = "/api/v1/register/"


def found(client, **query):
    response = client.get(REGISTER, query)
    assert response.status_code == 200, response.json()
    return [(row["number"], row["status"]) for row in response.json()["results"]]


def withdraw(cast, approval, reason="A secret fault of the converter."):
    endings.decide_ending(cast.approver, endings.propose_withdrawal(cast.officer, approval, reason=reason))


def test_an_entry_has_the_fixed_keys_and_its_certificate_needs_a_token(cast, client, api_as):
    granted(cast, make="Example", name="Aurora 1.6")

    (entry,) = client.get(REGISTER).json()["results"]

    shown = {key: entry[key] for key in ("number", "regime", "make", "type", "status")}
    assert shown == {
        "number": "020001",
        "regime": "r83-02",
        "make": "Example",
        "type": "Aurora 1.6",
        "status": "valid",
    }
    assert client.get(entry["url"]).json()["number"] == "020001"
    assert client.get(entry["certificate_url"]).status_code == 401
    assert api_as(cast.other_manufacturer).get(entry["certificate_url"]).status_code == 404
    assert api_as(cast.partner).get(entry["certificate_url"])["Content-Type"] == "application/pdf"


def test_search_finds_numbers_and_names_however_they_are_typed(cast, client):
    granted(cast, make="Škodová-Ɔkɔ", name="A4 Break 1.6")
    granted(cast, "70-220-euro4", make="Example", name="Ζέφυρος 205")
    un, ec = "020001", "e99*70/220*2003/76B*0001*00"
    expected = {
        un: [
            *(
                "020001",
                " 02 0001 ",
                "02-0001",
                "83R-020001",
                "E99 83 r - 02 0001 B",
                "e99*83R02/0001*00",
                "0200",
            ),
            *("skodova", "ŠKOD", "ɔkɔ", "a 4", "A4 1,6", "break skodova", "skodova 020001", "a4break"),
        ],
        ec: [
            *(ec, ec.upper(), "e99 70 220 2003 76b 0001 00", "e99*70/220*2003/76B*0001", "e99 70/220"),
            *("70/220*2003/76B*0001", "0001", "0001*00", "205", "ΖΕΦΥΡΟΣ", "example ζεφ"),
        ],
        None: ["020002", "example break", "reak", "%", "_", "'; --", "e99*70/220*2003/76A*0001*00"],
    }
    for number, searches in expected.items():
        for search in searches:
            assert found(client, search=search) == ([(number, "valid")] if number else []), search


def test_a_superseded_number_and_name_still_find_the_approval(cast, client):
    approval = granted(cast, "70-220-euro4", name="Saloon").approval
    after_grant.modified(cast, approval, Ruling.Kind.EXTENSION, type="Estate")

    for search in ("e99*70/220*2003/76B*0001*00", "e99*70/220*2003/76B*0001*01", "saloon", "estate"):
        assert found(client, search=search) == [("e99*70/220*2003/76B*0001*01", "valid")]


def test_the_status_on_a_day_turns_on_the_day_of_each_decision(cast, client):
    with on(2020, 3, 10):
        approval = granted(cast).approval
    with on(2022, 6, 1):
        withdraw(cast, approval)

    assert found(client, on="2020-03-09") == []
    assert found(client, on="2020-03-10") == found(client, on="2022-05-31") == [("020001", "valid")]
    assert found(client, on="2022-06-01") == found(client) == [("020001", "withdrawn")]
    assert found(client, on="2022-05-31", status="valid") == [("020001", "valid")]
    assert found(client, on="2022-05-31", status="withdrawn") == found(client, status="valid") == []
    assert client.get(f"{REGISTER}{approval.pk}/", {"on": "2020-03-09"}).json()["status"] is None
    page = client.get(reverse("approvals:register-entry", args=[approval.pk]), {"on": "2021-01-01"})
    assert "At the end of 1 Jan 2021: <strong>Valid</strong>" in page.text


def test_it_shows_no_undecided_case_no_refusal_and_no_reason(cast, client):
    case_in(State.RECOMMENDED, cast, name="Undecided")
    case_in(State.REFUSED, cast, name="Turned down")
    approval = granted(cast, name="Public").approval
    after_grant.modified(cast, approval, Ruling.Kind.REFUSAL, "A secret prototype.", type="Prototype")
    after_grant.notified(cast, approval, "A secret facelift.", type="Facelift")
    withdraw(cast, approval)

    entry = client.get(f"{REGISTER}{approval.pk}/")
    everything = [
        entry.text,
        client.get(REGISTER).text,
        client.get(f"{REGISTER}export/").text,
        client.get(reverse("approvals:register")).text,
        client.get(reverse("approvals:register-entry", args=[approval.pk])).text,
    ]

    assert [event["outcome"] for event in entry.json()["history"]] == ["granted", "withdrawn"]
    for text in everything:
        assert "Public" in text
        for hidden in ("Undecided", "Turned down", "Prototype", "Facelift", "secret", "Demo Approver"):
            assert hidden not in text
    assert found(client, search="prototype") == found(client, search="facelift") == []


def test_the_export_follows_the_search_and_keeps_text_as_text(cast, client):
    with on(2021, 5, 4):
        granted(cast, make="=SUM(A1)", name="One")
        granted(cast, name="Two")

    response = client.get(reverse("approvals:register"), {"search": "one", "export": "csv"})

    (row,) = csv.DictReader(io.StringIO(response.content.decode("utf-8-sig")))
    assert (row["Number"], row["Make"], row["Status"], row["Granted"]) == (
        "020001",
        "'=SUM(A1)",
        "Valid",
        "2021-05-04",
    )
    assert client.get(f"{REGISTER}export/", {"export": "xlsx"}).content.startswith(b"PK")


@pytest.mark.parametrize(
    ("query", "path"),
    [
        ({"on": "yesterday"}, "on"),
        ({"on": date.max.isoformat()}, "on"),
        ({"status": "lapsed"}, "status"),
        ({"regime": "r49"}, "regime"),
        ({"search": "a b c d e f g h"}, "search"),
    ],
)
def test_a_bad_search_names_its_fault(cast, client, query, path):
    response = client.get(REGISTER, query)

    assert (response.status_code, response.json()["errors"][0]["path"]) == (400, path)
    assert client.get(reverse("approvals:register"), query).context["form"].errors.keys() == {path}


def test_a_search_takes_the_same_few_queries_however_much_it_finds(cast, client, django_assert_num_queries):
    for name in ("Aurora One", "Aurora Two", "Aurora Three"):
        granted(cast, name=name)

    for search, rows in (("example aurora", 3), ("aurora two", 1)):
        with django_assert_num_queries(2):
            assert len(found(client, search=search)) == rows
        with django_assert_num_queries(3):
            assert len(client.get(reverse("approvals:register"), {"search": search}).context["rows"]) == rows


def test_an_old_name_and_a_new_one_are_not_mixed(cast, client):
    approval = granted(cast, make="Example", name="Saloon").approval
    after_grant.modified(cast, approval, Ruling.Kind.EXTENSION, make="Specimen", type="Estate")

    assert found(client, search="example saloon") == found(client, search="est spec") == [("020001", "valid")]
    assert found(client, search="example estate") == []


def test_every_key_fits_its_column():
    keys = search_keys.name_keys("ß" * 200) | search_keys.name_keys("ﷺ" * 200)

    assert max(map(len, keys)) == search_keys.KEY_LENGTH
