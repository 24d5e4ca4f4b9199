"""A whole case without a pointer, from signing in to the certificate."""

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from homologa.demo.applying import PISTON
from homologa.demo.casework import LEADED_CAR
from homologa.demo.readings import PLAIN_TESTS, WORKED_EXAMPLE
from limits import information
from limits.information.values import as_text
from tests.approvals.clicking import CONDITIONS
from tests.measurements.pages import typed
from tests.system.keyboard import Keyboard
from web import clock

pytestmark = [pytest.mark.browser, pytest.mark.django_db(transaction=True)]

PASSWORD = "no pointer at hand"
VEHICLE = {"make": "Example", "type": "Classic"}


@pytest.fixture
def signed_in(page_as):
    def sign_in(user):
        user.set_password(PASSWORD)
        user.save()
        person = Keyboard(page_as(locale="en-US"))
        person.page.set_default_timeout(120_000)
        person.page.goto("/")
        person.fill({"login": user.email, "password": PASSWORD})
        person.press("Sign in")
        return person

    return sign_in


def open_the_case(person):
    person.open(person.page.locator("a.brand"))
    person.follow("Example Classic")


def apply(maker):
    answers = information.sample_answers("r83-02", **LEADED_CAR) | VEHICLE
    maker.follow("Start an application")
    maker.fill(VEHICLE | {"regime": "r83-02"})
    maker.press("Start the draft")
    maker.follow("Vehicle and manufacturer")
    for section in information.document("r83-02").sections.values():
        if maker.page.get_by_role("heading", level=1).inner_text() != section.title:
            continue  # nothing in it applies to this car
        for fact in (item.fact for item in section.items if item.fact.needed and item.fact.is_asked):
            if fact.name in answers:
                expect(maker.main.locator(f'[name="{fact.name}"]').first).to_be_visible(timeout=60_000)
                maker.fill({fact.name: as_text(fact, answers[fact.name])})
        if section.key == "engine":
            maker.attach(
                "file-combustion_chamber", {"name": "a.svg", "mimeType": "image/svg+xml", "buffer": PISTON}
            )
        maker.press("Save and continue")
    maker.press("Submit the application")


def enter(engineer, test, readings):
    engineer.open(engineer.page.locator(f"#{test} .card-foot a"))
    answers = {"tested_on": clock.today().isoformat()} | typed(readings, "readings")
    in_order = engineer.main.locator("[name]").evaluate_all("boxes => boxes.map(box => box.name)")
    engineer.fill({name: answers[name] for name in sorted(answers, key=in_order.index)})
    engineer.press("Save")


def test_a_case_goes_from_application_to_certificate_by_keyboard_alone(cast, signed_in):
    maker = signed_in(cast.manufacturer)
    apply(maker)

    officer = signed_in(cast.officer)
    open_the_case(officer)
    officer.follow("Accept the application")
    officer.fill({"technical_service": str(cast.engineer.organisation_id)})
    officer.press("Accept and assign")

    engineer = signed_in(cast.engineer)
    open_the_case(engineer)
    engineer.follow("Open the test report")
    enter(engineer, "type_1", WORKED_EXAMPLE | {"conditions": CONDITIONS})
    enter(engineer, "type_2", PLAIN_TESTS["type_2"])
    enter(engineer, "type_3", PLAIN_TESTS["type_3"])
    engineer.follow("Review and sign")
    engineer.press("Sign the report")

    open_the_case(officer)
    officer.follow("Recommend a decision")
    officer.press("Send to the approver")

    approver = signed_in(cast.approver)
    open_the_case(approver)
    approver.follow("Grant")
    approver.press("Grant")

    open_the_case(maker)
    maker.reach(maker.page.locator("#documents").get_by_role("link", name="020001"))
    with maker.page.expect_download() as download:
        maker.keys.press("Enter")
    text = " ".join(page.extract_text() for page in PdfReader(download.value.path()).pages)
    assert all(words in text for words in ("020001", "83R", "Classic"))
