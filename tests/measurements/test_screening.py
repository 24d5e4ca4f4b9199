"""Files that belong to no test report: lists to screen, and traces to check."""

import io

from django.core.files.base import ContentFile
from django.urls import reverse
from python_calamine import CalamineWorkbook

from homologa.demo.files import speed_log
from measurements.api import imports

LIST = (
    "Make,Fuel,CO,HC,NOx\n"
    "=cmd|' /c calc'!A0,Petrol,1.00001,0.05,0.03\n"
    "<b>Bold</b>,Petrol,1.0,0.05,0.03\n"
    "Example,Petrol,0.5,0.05,0.03\n"
)


def file(text=LIST):
    return ContentFile(text.encode(), "list.csv")


def test_the_page_counts_charts_and_filters(cast, client_as):
    client = client_as(cast.officer)
    url = client.post(
        reverse("measurements:screening"), {"file": file(), "regime": "70-220-euro4", "category": "M1"}
    ).url
    page = client.get(url).text
    assert "2 vehicles are below or at their limits, 1 above." in page
    assert ">1.00001<" in page
    assert page.count("listed-vehicle") == 1
    assert 'vehicle">&lt;b&gt;Bold' in client.get(f"{url}?verdict=at").text
    assert client_as(cast.approver).get(url).status_code == 200
    assert client_as(cast.manufacturer).get(url).status_code == 404


def test_exported_cells_never_become_formulas(cast, api_as):
    api = api_as(cast.officer)
    url = api.post(
        "/api/v1/screenings/", {"file": file(), "regime": "70-220-euro4"}, format="multipart"
    ).json()["url"]
    assert api.get(f"{url}export/?verdict=above").text.splitlines()[1].startswith("2,'=cmd|")
    book = CalamineWorkbook.from_filelike(io.BytesIO(api.get(f"{url}export/?export=xlsx").content))
    assert book.get_sheet_by_index(0).to_python()[1][:6] == [
        2,
        "=cmd|' /c calc'!A0",
        "Petrol",
        "above",
        1.00001,
        1,
    ]


def test_the_api_asks_and_then_pages_through_the_vehicles(cast, api_as, monkeypatch):
    monkeypatch.setattr(imports, "VEHICLES_ON_A_PAGE", 2)
    api = api_as(cast.manufacturer)
    body = {"file": file(LIST.replace("CO", "CO [mg/km]")), "regime": "70-220-euro4"}
    asked = api.post("/api/v1/screenings/", body, format="multipart").json()
    assert (asked["state"], api.get(f"{asked['url']}vehicles/").status_code) == ("questions", 404)
    done = api.post(f"{asked['url']}answers/", {"units": {"co": "g/km"}}).json()
    assert done["outcome"]["screening"]["counts"] == {
        "below": 1,
        "at": 1,
        "above": 1,
        "incomplete": 0,
        "unreadable": 0,
    }
    first = api.get(f"{asked['url']}vehicles/").json()
    second = api.get(first["next"]).json()
    assert [each["verdict"] for each in first["results"] + second["results"]] == ["above", "at", "below"]
    assert second["next"] is None


def test_a_regime_without_such_limits_is_refused_at_its_key(cast, api_as):
    refused = api_as(cast.officer).post(
        "/api/v1/screenings/", {"file": file(), "regime": "72-306"}, format="multipart"
    )
    assert (refused.status_code, refused.json()["errors"][0]["path"]) == (400, "regime")


def test_a_trace_is_checked_on_its_own(cast, client_as):
    client, url = client_as(cast.manufacturer), reverse("measurements:trace-check")
    log = speed_log("70-220-euro4", "nedc")
    body = {"regime": "70-220-euro4", "cycle": "ftp75", "file": ContentFile(log, "log.txt")}
    assert "no such cycle" in client.post(url, body).text
    body |= {"cycle": "nedc", "file": ContentFile(log, "log.txt")}
    assert "Within the band" in client.post(url, body, follow=True).text
