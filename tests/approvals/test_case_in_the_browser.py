"""Whole cases, as their people click through them."""

import re

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from approvals.workflow import State
from homologa.demo.applying import PISTON
from homologa.demo.cases import case_in
from homologa.demo.casework import LEADED_CAR
from homologa.demo.readings import PLAIN_TESTS, WORKED_EXAMPLE
from limits import information
from limits.information.values import as_text
from tests.approvals.clicking import CONDITIONS, fill, follow, open_from_home, press
from web import clock

pytestmark = [pytest.mark.browser, pytest.mark.django_db(transaction=True)]


def flat(value, path):
    if not isinstance(value, dict | list):
        return {path: value}
    parts = value.items() if isinstance(value, dict) else enumerate(value)
    return {name: text for key, inner in parts for name, text in flat(inner, f"{path}.{key}").items()}


def apply(page):
    answers = information.sample_answers("r83-02", **LEADED_CAR) | {"make": "Example", "type": "Classic"}
    page.goto("/")
    follow(page, "Start an application")
    for name, text in {"make": "Example", "type": "Classic", "regime": "r83-02"}.items():
        fill(page, name, text)
    press(page, "Start the draft")
    follow(page, "Vehicle and manufacturer")
    for section in information.document("r83-02").sections.values():
        if page.get_by_role("heading", level=1).inner_text() != section.title:
            continue  # nothing in it applies to this car
        for fact in (item.fact for item in section.items if item.fact.needed and item.fact.is_asked):
            if fact.name in answers:
                fill(page, fact.name, as_text(fact, answers[fact.name]))
        if section.key == "engine":
            drawing = {"name": "piston.svg", "mimeType": "image/svg+xml", "buffer": PISTON}
            page.locator('[name="file-combustion_chamber"]').set_input_files(drawing)
        press(page, "Save and continue")
    press(page, "Submit the application")


def enter(page, test, readings):
    page.locator(f"#{test} .card-foot a").first.click()
    fill(page, "tested_on", clock.today().isoformat())
    for name, text in flat(readings, "readings").items():
        # A decimal comma, as half the world types it.
        fill(page, name, text.replace(".", ","))
    press(page, "Save")


def test_a_case_goes_from_application_to_certificate(cast, page_as):
    maker = page_as(cast.manufacturer)
    apply(maker)
    expect(maker.get_by_role("heading", name="Waiting for a case officer")).to_be_visible()

    officer = page_as(cast.officer)
    open_from_home(officer, "Example Classic")
    follow(officer, "Accept the application")
    officer.get_by_label("Example Emissions Laboratory").check()
    press(officer, "Accept and assign")

    engineer = page_as(cast.engineer)
    open_from_home(engineer, "Example Classic")
    follow(engineer, "Open the test report")
    enter(engineer, "type_1", WORKED_EXAMPLE | {"conditions": CONDITIONS})
    enter(engineer, "type_2", PLAIN_TESTS["type_2"])
    enter(engineer, "type_3", PLAIN_TESTS["type_3"])
    follow(engineer, "See the verdict")
    for words in ("One test is enough", "Dilution factor", "8.09", "Annex 4, Appendix 8"):
        expect(engineer.locator("main")).to_contain_text(words)
    engineer.go_back()
    follow(engineer, "Review and sign")
    press(engineer, "Sign the report")

    open_from_home(officer, "Example Classic")
    follow(officer, "Recommend a decision")
    press(officer, "Send to the approver")
    approver = page_as(cast.approver)
    open_from_home(approver, "Example Classic")
    follow(approver, "Grant")
    approver.get_by_role("button", name="Grant").dblclick()
    expect(approver.get_by_role("heading", name="Approval granted: 020001")).to_be_visible()

    visitor = page_as()
    visitor.goto("/register/?search=02 0001")
    for words in ("020001", "Example Classic", "Valid"):
        expect(visitor.locator("tbody tr")).to_contain_text(words)
    maker.reload()
    with maker.expect_download() as download:
        maker.locator("#documents").get_by_role("link", name="020001").first.click()
    text = " ".join(page.extract_text() for page in PdfReader(download.value.path()).pages)
    assert all(words in text for words in ("020001", "83R", "Classic", "16.1"))


def test_a_query_is_answered_with_a_new_version_and_the_officer_sees_what_changed(cast, page_as):
    case_in(State.SUBMITTED, cast, name="Estate", seats=7)
    officer, maker = page_as(cast.officer), page_as(cast.manufacturer)
    open_from_home(officer, "Example Estate")
    follow(officer, "Information document, version 1")
    officer.locator("#item-seats").get_by_role("link").click()
    expect(officer.get_by_label("What it is about")).to_have_value("seats")
    officer.get_by_label("Question").fill("Seven seats in this body?")
    press(officer, "Send the query")
    expect(officer.locator(".next")).to_contain_text("The clock is stopped.")

    open_from_home(maker, "Example Estate")
    follow(maker, "Answer the queries")
    follow(maker, "change the information document")
    follow(maker, "Number of seats")
    fill(maker, "seats", "5")
    press(maker, "Save and continue")
    press(maker, "Submit version 2")
    follow(maker, "Answer the queries")
    maker.get_by_label("Answer").fill("Five. We have corrected it.")
    press(maker, "Send the answers")

    open_from_home(officer, "Example Estate")
    expect(officer.locator("#queries")).to_contain_text("Five. We have corrected it.")
    follow(officer, "See what changed")
    expect(officer.get_by_role("row", name=re.compile("Number of seats.*7.*5"))).to_be_visible()
