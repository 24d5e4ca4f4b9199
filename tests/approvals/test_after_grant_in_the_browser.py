"""What follows a grant, as its people click through it."""

import re

import pytest
from playwright.sync_api import expect

from homologa.demo.cases import granted
from tests.approvals.clicking import CONDITIONS, fill, follow, open_from_home, press
from web import clock

pytestmark = [pytest.mark.browser, pytest.mark.django_db(transaction=True)]

AMBIENT = {"temperature_c": "23", "pressure_kpa": "100.8", "relative_humidity_pct": "48"}


def open_approval(page):
    page.goto("/approvals/")
    follow(page, "020001")


def open_task(page, words):
    page.goto("/")
    follow(page, words)


def sign(engineer):
    follow(engineer, "Review and sign")
    press(engineer, "Sign the report")


def test_an_approval_is_extended_to_a_heavier_type(cast, page_as):
    granted(cast, name="Saloon", unladen_mass_kg="1100", max_mass_kg="1800")
    holder, officer, approver = map(page_as, (cast.manufacturer, cast.officer, cast.approver))

    open_approval(holder)
    follow(holder, "Modify or extend")
    holder.get_by_label("What changes, and why").fill("An estate, 150 kg heavier.")
    press(holder, "Continue to the information document")
    follow(holder, "Vehicle and manufacturer")
    fill(holder, "type", "Estate")
    fill(holder, "unladen_mass_kg", "1250")
    press(holder, "Save and continue")
    holder.goto(re.sub(r"/draft/.*", "/draft/", holder.url))
    follow(holder, "Check")
    press(holder, "Submit the modification")

    open_from_home(officer, "Example")
    follow(officer, "Rule on the modification")
    expect(officer.get_by_role("row", name=re.compile("Unladen mass.*1100.*1250"))).to_be_visible()
    expect(officer.locator(".notice.good")).to_contain_text("The inertia is 1 class higher.")
    expect(officer.get_by_label("A revision of the information package")).to_have_count(0)
    officer.get_by_label("An extension with no new test").check()
    press(officer, "Record the ruling")
    follow(officer, "Recommend a decision")
    press(officer, "Send to the approver")
    open_from_home(approver, "Example")
    approver.locator(".next .button.primary").click()
    with approver.expect_navigation():
        approver.locator("main form .button.primary").click()
    expect(approver.get_by_role("heading", name="Approval extended: 020001")).to_be_visible()

    visitor = page_as()
    visitor.goto("/register/?search=estate")
    follow(visitor, "020001")
    expect(visitor.locator(".timeline")).to_contain_text("020001, extension 1 · Example Estate")
    expect(visitor.locator(".facts")).to_contain_text("Example Saloon")


def enter_run(engineer, button, vin, hc_nox):
    follow(engineer, button)
    fill(engineer, "tested_on", clock.today().isoformat())
    fill(engineer, "vin", vin)
    engineer.get_by_label(re.compile("results", re.I)).first.check()
    # A vehicle from the series need not be run in (R83, 8.3.3).
    conditions = {name: text for name, text in CONDITIONS.items() if name != "odometer_km"}
    readings = {"results": {"co": "1.0", "hc_nox": hc_nox}, "ambient": AMBIENT, "conditions": conditions}
    for group, values in readings.items():
        for name, text in values.items():
            fill(engineer, f"readings.{group}.{name}", text)
    press(engineer, "Save")


def test_a_failed_production_check_ends_in_withdrawal(cast, page_as):
    granted(cast, name="Saloon")
    holder, officer, engineer = map(page_as, (cast.manufacturer, cast.officer, cast.engineer))

    open_approval(officer)
    follow(officer, "Plan a production check")
    officer.get_by_label("Technical service").select_option(label="Example Emissions Laboratory")
    press(officer, "Plan the check")

    # With the fixed factor of 1.2, these are 1.2, 1.26 and 1.32 g/km against a production limit of 1.13.
    open_task(engineer, "Test vehicles for production check")
    follow(engineer, "Open the test report")
    for hc_nox in ("1.00", "1.05", "1.10"):
        enter_run(engineer, "Enter a run", "XXXEXAMPLE0000001", hc_nox)
    sign(engineer)

    open_task(holder, "you may ask for a sample")
    follow(holder, "Ask for a sample")
    fill(holder, "size", "2")
    press(holder, "Ask for the sample")
    open_task(engineer, "Test vehicles for production check")
    follow(engineer, "Open the test report")
    enter_run(engineer, "Enter a sampled vehicle", "XXXEXAMPLE0000002", "0.95")
    sign(engineer)

    # The mean of 1.26 and 1.14 is 1.2, S is 0.08485, and k is 0.973.
    open_task(officer, "Conclude production check")
    expect(officer.get_by_role("img", name="The mean plus kS is 1.283")).to_be_visible()
    expect(officer.locator("main")).to_contain_text("XXXEXAMPLE0000002")
    follow(officer, "Conclude the check")
    press(officer, "Conclude, and require corrective action")
    follow(officer, "Propose to withdraw the approval")
    officer.get_by_label("Reasons").fill("The sample exceeds the limit of HC + NOx.")
    press(officer, "Propose the withdrawal")

    open_task(holder, "Comment on the proposed withdrawal")
    follow(holder, "Comment")
    holder.get_by_label("Your comment").fill("We cannot mend it.")
    press(holder, "Send the comment")
    approver = page_as(cast.approver)
    open_task(approver, "Decide on a withdrawal")
    follow(approver, "Decide on the withdrawal")
    expect(approver.locator("main")).to_contain_text("We cannot mend it.")
    press(approver, "Withdraw the approval")
    expect(approver.get_by_role("heading", name="Withdrawn on")).to_be_visible()

    partner = page_as(cast.partner)
    partner.goto("/")
    expect(partner.get_by_role("link", name="Approval withdrawn")).to_have_count(1)
    follow(partner, "Approval withdrawn")
    expect(partner.locator("main")).to_contain_text("The sample exceeds the limit of HC + NOx.")
    follow(partner, "Its history in the register")
    expect(partner.get_by_role("heading", level=1)).to_contain_text("Withdrawn")
