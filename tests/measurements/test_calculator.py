import json
import re

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

import engine
import limits
from approvals.models import Application
from approvals.selectors.drafts import Review
from homologa.demo.testing import sample_dossier
from tests.measurements.pages import fields_of, submit, typed

DIESEL = typed(
    {"category": "M1", "fuel": "diesel", "unladen_mass_kg": 1250, "max_mass_kg": 1750, "seats": 5}, "vehicle"
)
RUN = typed({"co": "0,6", "hc_nox": "0,76", "pm": "0,05"}, "tests.type_1.runs.0.results")


@pytest.fixture
def person(cast, client_as):
    return client_as(cast.manufacturer)


@pytest.fixture
def planned(person):
    return submit(person, person.get("/calculator/?regime=r83-02"), DIESEL)


@pytest.mark.parametrize("regime", [regime.id for regime in limits.regimes()])
def test_a_vehicle_is_described_and_its_tests_are_listed(person, regime):
    assert f"?regime={regime}" in person.get("/calculator/").text
    dossier, page = sample_dossier(regime), person.get(f"/calculator/?regime={regime}")
    asked = {
        name: text for name, text in typed(dossier["vehicle"], "vehicle").items() if name in fields_of(page)
    }
    page = submit(person, page, asked)
    required = engine.plan(dossier | {"date": "2026-03-02"})["required_tests"]
    assert [form.name for form, _ in page.context["tests"]] == required
    assert submit(person, page).context["calculator"].result["verdict"] == "incomplete"


def test_results_give_the_verdict_and_the_highest_next_result_and_nothing_is_written(person, planned):
    assert "1360 kg" in planned.text
    with CaptureQueriesContext(connection) as queries:
        page = submit(person, planned, RUN)
    assert "Second test needed: HC + NOx is at 78 % of its limit" in page.text
    # 1.70 × 0.97 − 0.76
    assert "0.889" in page.text
    # 0.70 × 2.72 / 1.1 is 1.73090…, and 1.731 would not do.
    before_any_run = submit(person, planned).text
    assert re.findall(r"1\.73\d*", before_any_run) == ["1.73"]
    assert [query["sql"] for query in queries if not query["sql"].startswith("SELECT")] == []


def test_a_second_run_is_added_and_decides(person, planned):
    page = submit(person, planned, RUN, press={"add_row": "tests.type_1.runs"})
    second = {name.replace("runs.0", "runs.1"): text for name, text in RUN.items()}
    assert submit(person, page, second).context["calculator"].result["verdict"] == "pass"


def test_results_outlive_a_mistake_in_the_vehicle(person, planned):
    page = submit(person, planned, RUN | {"vehicle.max_mass_kg": "1,750"})
    assert "can be read in two ways" in page.text
    assert fields_of(page).items() >= RUN.items()
    assert "Second test needed" in submit(person, page, {"vehicle.max_mass_kg": "1750"}).text


def test_an_implausible_result_stands_at_its_field_and_gives_no_verdict(person, planned):
    name = "tests.type_1.runs.0.results.co"
    calculator = submit(person, planned, RUN | {name: "-1"}).context["calculator"]
    assert ([list(form.errors) for form in calculator.forms_with_errors], calculator.result) == (
        [[name]],
        None,
    )


def test_a_vehicle_outside_the_scope_is_told_so(person):
    page = submit(person, person.get("/calculator/?regime=r83-02"), DIESEL | {"vehicle.category": "N3"})
    assert "There is a problem" in page.text
    assert page.context["tests"] == []


def test_the_dossier_is_downloaded(person, planned):
    dossier = json.loads(submit(person, planned, RUN, press={"download": ""}).content)
    assert engine.evaluate(dossier)["tests"]["type_1"]["runs_used"] == 1


def apply_with(person, page, changes):
    return submit(person, page, changes, url=reverse("approvals:start-from-dossier"))


def test_the_vehicle_becomes_an_application_as_it_now_stands_in_the_form(person, planned):
    page = apply_with(
        person, planned, {"vehicle.unladen_mass_kg": "1310,5", "vehicle.direct_injection": "on"}
    )
    assert not Application.objects.exists()
    submit(person, page, {"make": "Example", "type": "Calculated"}, url=reverse("approvals:start"))
    described = Review(Application.objects.get().draft).dossier["vehicle"]
    assert (described["unladen_mass_kg"], described["direct_injection"]) == ("1310.5", True)


def test_a_mistake_in_the_vehicle_holds_up_the_application_and_loses_nothing(person, planned):
    changes = RUN | {"vehicle.max_mass_kg": "1,750"}
    page = apply_with(person, planned, changes)
    assert "can be read in two ways" in page.text
    assert 'action="/calculator/"' in page.text
    assert fields_of(page).items() >= changes.items()


def test_the_way_back_from_the_application_keeps_the_results(person, planned):
    unnamed = submit(person, apply_with(person, planned, RUN), url=reverse("approvals:start"))
    assert "Give an answer" in unnamed.text
    assert "Second test needed" in submit(person, unnamed, url="/calculator/").text
