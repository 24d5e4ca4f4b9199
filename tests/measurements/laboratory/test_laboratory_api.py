import json
from datetime import timedelta

from django.core.files.uploadedfile import SimpleUploadedFile

from homologa.demo.check_readings import READINGS
from homologa.demo.equipment import fuel_batch, instrument
from measurements.models import LaboratoryCheck
from tests.fixtures.errors import reply_paths
from web import clock

CHECKS = "/api/v1/laboratory-checks/"


def body(kind, **more):
    return {
        "regime": "r83-02",
        "kind": kind,
        "checked_on": str(clock.today()),
        "readings": READINGS[kind],
        **more,
    }


def test_an_instrument_is_registered_checked_and_falls_due(cast, api_as):
    api = api_as(cast.engineer)
    analyser = api.post("/api/v1/instruments/", {"name": "CLD", "kind": "nox_analyser"}).json()
    due = api.get("/api/v1/laboratory-checks-due/").json()["results"]
    assert [(each["duty"]["kind"], each["duty"]["state"]) for each in due] == [
        ("analyser_curve", "missing"),
        ("converter", "missing"),
    ]
    checks = [
        api.post(CHECKS, body(kind, instrument=analyser["id"])).json()
        for kind in ("analyser_curve", "converter")
    ]
    assert checks[1]["result"]["figures"][0]["value"] == "97.5"
    week = clock.today() + timedelta(days=7)
    standing = f"{analyser['url']}standing/"
    assert api.get(standing).json()["valid_through"] == str(week)
    assert not api.get(standing, {"day": week + timedelta(days=1), "regime": "70-220-euro3"}).json()["usable"]
    assert (
        api.post(f"{checks[1]['url']}void/", {"reason": "Mistyped"}).json()["voiding"]["reason"] == "Mistyped"
    )
    assert api.post(f"{checks[1]['url']}void/", {"reason": "Again"}).status_code == 409
    assert not api.get(standing).json()["usable"]
    assert api.patch(analyser["url"], {"serial_number": "7"}).json()["name"] == "CLD"
    assert len(api.get(CHECKS, {"instrument": analyser["id"]}).json()["results"]) == 2


def test_a_check_comes_with_its_file(cast, api_as):
    api = api_as(cast.engineer)
    form = body("coast_down", vehicle="Example 1.6", file=SimpleUploadedFile("times.csv", b"8.9"))
    check = api.post(CHECKS, form | {"readings": json.dumps(form["readings"])}, format="multipart").json()
    assert (check["verdict"], api.get(f"{check['url']}file/").content) == ("pass", b"8.9")


def test_a_check_must_fit_what_it_is_made_on(cast, api_as):
    api, own = api_as(cast.engineer), instrument(cast.engineer, "fid")
    petrol = fuel_batch(cast.engineer, "leaded_petrol", "r83-02", clock.today())
    foreign = instrument(cast.other_engineer, "nox_analyser")
    assert reply_paths(api.post(CHECKS, body("converter", instrument=own.pk))) == ["kind"]
    assert reply_paths(api.post(CHECKS, body("converter", instrument=foreign.pk))) == ["instrument"]
    assert reply_paths(api.post(CHECKS, body("fuel_certificate", fuel_batch=petrol.pk))) == ["readings.fuel"]
    assert reply_paths(api.post(CHECKS, body("coast_down", checked_on="1826-01-01"))) == [
        "checked_on",
        "vehicle",
    ]
    assert api_as(cast.officer).post(CHECKS, body("fid_response", instrument=own.pk)).status_code == 403
    assert LaboratoryCheck.objects.count() == 1


def test_any_token_can_compute_a_check_and_read_its_schema(cast, api_as):
    api = api_as(cast.manufacturer, read_only=True)
    asked = {"regime": "70-220-1978", "kind": "converter", "readings": READINGS["converter"]}
    assert api.post("/api/v1/laboratory-evaluations/", asked).json()["verdict"] == "pass"
    assert reply_paths(api.post("/api/v1/laboratory-evaluations/", asked | {"readings": []})) == ["readings"]
    kinds = {each["kind"]: each for each in api.get("/api/v1/laboratory-check-kinds/").json()["results"]}
    assert kinds["opacimeter_screen"]["regimes"] == ["72-306"]
    assert kinds["opacimeter_screen"]["readings"]["required"] == ["screen_per_m"]
    assert api.get(CHECKS).json()["results"] == []
