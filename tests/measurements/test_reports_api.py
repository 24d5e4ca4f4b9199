import pytest

import engine
from homologa.demo.readings import WORKED_EXAMPLE, passing_tests
from homologa.demo.testing import sample_dossier, sample_report, signed_report
from limits import regimes
from measurements.api.plan_schema import Plan
from measurements.models import Entry, FuelBatch
from web import clock

DOSSIER = sample_dossier("r83-02", fuel="diesel") | {"date": "2026-03-02"}


def error_paths(response):
    return {error["path"] for error in response.json()["errors"]}


def test_an_evaluation_keeps_a_json_number_exact_and_needs_only_a_read_only_token(cast, api_as):
    # In floats, 0.679 is above 0.70 × 0.97.
    tests = {
        "type_1": {"runs": [{"results": {"co": 0.6, "hc_nox": 0.679, "pm": 0.05}}]},
        "type_5": {"method": "fixed"},
    }
    response = api_as(cast.partner, read_only=True).post("/api/v1/evaluations/", DOSSIER | {"tests": tests})
    assert (response.status_code, response.json()["verdict"]) == (200, "pass")
    assert response.json()["tests"]["type_1"]["runs_used"] == 1


@pytest.mark.parametrize("route", ["evaluations", "plans"])
def test_a_refused_dossier_gets_every_error(cast, api_as, client, route):
    vehicle = DOSSIER["vehicle"] | {"of_road": True, "seats": "many"}
    response = api_as(cast.engineer).post(f"/api/v1/{route}/", DOSSIER | {"vehicle": vehicle})
    assert (response.status_code, error_paths(response)) == (400, {"vehicle.of_road", "vehicle.seats"})
    assert api_as(cast.engineer).post(f"/api/v1/{route}/", ["no", "dossier"]).status_code == 400
    assert client.post(f"/api/v1/{route}/", DOSSIER, "application/json").status_code == 401


@pytest.mark.parametrize("regime", [regime.id for regime in regimes()])
def test_the_plan_has_the_shape_that_the_schema_promises(regime):
    plan = engine.plan(sample_dossier(regime) | {"date": "2026-03-02"})
    assert list(Plan.model_validate(plan).tests) == plan["required_tests"]


def test_a_report_is_filled_in_corrected_and_voided_through_the_api(cast, api_as):
    api, report = api_as(cast.engineer), sample_report(cast, fuel="leaded_petrol")
    [row] = api.get("/api/v1/test-reports/?state=open").json()["results"]
    read = api.get(row["url"]).json()
    assert api.get(read["plan_url"]).json()["required_tests"] == ["type_1", "type_2", "type_3"]

    body = {"part": "type_1.runs", "tested_on": clock.today().isoformat(), "readings": WORKED_EXAMPLE}
    run, again = (api.post(read["entries_url"], body, HTTP_IDEMPOTENCY_KEY="run 1").json() for _ in range(2))
    assert (run, report.entries.count(), run["path"]) == (again, 1, "tests.type_1.runs.0")
    assert [each["entry"] for each in api.get(row["url"]).json()["obstacles"]] == [run["id"]]

    conditions = passing_tests(read["dossier"])["type_1"]["runs"][0]["conditions"]
    change = {
        "revision": 1,
        "reason": "Added the conditions",
        "readings": WORKED_EXAMPLE | {"conditions": conditions},
    }
    corrected = api.post(f"{run['url']}correct/", change).json()
    assert (corrected["revision"], corrected["tested_on"]) == (2, body["tested_on"])
    assert api.post(f"{run['url']}correct/", change).status_code == 409
    assert api.get(row["url"]).json()["obstacles"] == []

    assert (
        api.post(f"{run['url']}void/", {"reason": "Wrong vehicle"}).json()["void_reason"] == "Wrong vehicle"
    )
    history = api.get(f"{row['url']}history/").json()["results"]
    assert [event["action"] for event in history] == [
        "entry.voided",
        "entry.corrected",
        "entry.entered",
        "report.opened",
    ]


def test_another_laboratorys_equipment_is_as_unknown_as_none(cast, api_as):
    report = sample_report(cast)
    theirs = FuelBatch.objects.create(
        laboratory=cast.other_engineer.organisation, name="Theirs", fuel="diesel"
    )
    body = {"part": "type_5", "readings": {"method": "fixed"}, "instruments": [404], "fuel_batch": theirs.pk}
    response = api_as(cast.engineer).post(f"/api/v1/test-reports/{report.pk}/entries/", body)
    assert error_paths(response) == {"instruments", "fuel_batch"}
    assert not Entry.objects.exists()


def test_a_report_is_a_404_to_outsiders_and_read_only_to_the_authority(cast, api_as):
    report = signed_report(cast)
    url, entry = f"/api/v1/test-reports/{report.pk}/", f"/api/v1/entries/{report.entries.first().pk}/"
    outsider = api_as(cast.other_engineer)
    for address in (url, f"{url}entries/", f"{url}plan/", f"{url}history/", entry):
        assert outsider.get(address).status_code == 404
    assert api_as(cast.manufacturer).get(url).json()["signed_by"] == "Demo Engineer"
    assert api_as(cast.officer).post(f"{entry}void/", {"reason": "No"}).status_code == 403
