from datetime import date

import pytest
from django.urls import reverse
from playwright.sync_api import expect

from homologa.demo.testing import sample_report

pytestmark = [pytest.mark.browser, pytest.mark.django_db(transaction=True)]

RIG_REPORT = b"Pollutant;Unit;Test 1;Limit\nDate;;46083\nCO;g/km;1,9;2,2\nSumma;mg/km;450;500\n"


def test_a_file_is_uploaded_its_mapping_corrected_and_its_run_saved(cast, page_as):
    report = sample_report(cast)
    page = page_as(cast.engineer)
    page.goto(reverse("measurements:import-start", args=[report.pk]))
    page.get_by_label("Declared results").check()
    page.locator("[name=file]").set_input_files(
        {"name": "rig.csv", "mimeType": "text/csv", "buffer": RIG_REPORT}
    )
    page.get_by_role("button", name="Read the file").click()
    expect(page.get_by_text("Not read: row 4 “Summa mg/km”")).to_be_visible()

    page.get_by_text("Correct the sheet, columns or units").click()
    page.get_by_text("What was not found in the file").click()
    page.get_by_label("Row of HC+NOx").select_option("4")
    page.get_by_role("button", name="Read it again").click()
    expect(page.get_by_role("row", name="HC+NOx, g/km")).to_contain_text("from mg/km0.45")
    assert not report.entries.exists()

    page.get_by_role("button", name="Import", exact=True).click()
    expect(page.get_by_text("imported from “rig.csv”").first).to_be_visible()
    run = report.entries.get()
    assert (run.tested_on, run.readings["results"]) == (date(2026, 3, 2), {"co": "1.9", "hc_nox": "0.45"})
